// A long list of options stands once in a page with many rows. A select gets its copy when the visitor turns to it.
job('shared options', () => {
  function fill({ target: select }) {
    const list = matches(select, 'select[data-crispy-options]') && document.getElementById(select.dataset.crispyOptions)?.firstElementChild;
    if (!list) return;
    delete select.dataset.crispyOptions;
    const chosen = new Set([...select.selectedOptions].map(option => option.value));
    const offered = new Set([...list.options].map(option => option.value));
    const own = [...select.options].filter(option => !offered.has(option.value));
    select.replaceChildren(...own, ...list.cloneNode(true).children);
    for (const option of select.options) {
      option.selected = option.defaultSelected = chosen.has(option.value);
      // A browser does not post a disabled option.
      if (option.selected && !select.multiple) option.disabled = false;
    }
  }

  document.addEventListener('pointerdown', fill, true);
  document.addEventListener('focusin', fill);
});
