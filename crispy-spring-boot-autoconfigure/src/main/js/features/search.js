// Turns a searchable select into a combobox, with Tom Select. Its files are loaded when a page first needs them.
document.currentScript.define(({ all, announce, askServer, attempt, attribute, emit, setUp }) => {
  const nonce = document.currentScript?.nonce;
  let loading;

  function load(tag, property, location) {
    const [url, integrity] = location.split(' ');
    return new Promise((onload, onerror) => document.head.prepend(Object.assign(document.createElement(tag),
      { [property]: url, nonce, onload, onerror }, tag === 'link' && { rel: 'stylesheet' }, integrity && { integrity, crossOrigin: 'anonymous' })));
  }

  const element = (tag, className, textContent) => Object.assign(document.createElement(tag), { className, textContent });

  const isClipped = ({ parentElement: around }) =>
    around !== null && around !== document.body && (getComputedStyle(around).overflow !== 'visible' || isClipped(around));

  /** A dialog or a panel would cut the results off, so there they float above the page and follow their control. */
  function floatIfClipped(widget) {
    const { control, dropdown, wrapper } = widget;
    if (!dropdown.showPopover || dropdown.popover || !isClipped(wrapper)) return;
    dropdown.popover = 'manual';
    dropdown.showPopover();
    (function follow() {
      const { top, bottom, left, width } = control.getBoundingClientRect();
      const height = dropdown.offsetHeight;
      const above = bottom + height > window.innerHeight && top > height;
      const floats = widget.isOpen && wrapper.isConnected;
      const place = { position: 'fixed', inset: `${above ? top - height - 8 : bottom}px auto auto ${left}px`, width: `${width}px` };
      Object.keys(place).forEach(name => { dropdown.style[name] = floats ? place[name] : ''; });
      if (floats) requestAnimationFrame(follow);
      else dropdown.popover = null;
    })();
  }

  /** The Escape that closes the results must not close a dialog too. Bootstrap 2's listens for the key's release. */
  function keepEscape(widget) {
    let closes = false;
    widget.wrapper.addEventListener('keydown', event => { closes = event.key === 'Escape' && widget.isOpen; }, true);
    widget.wrapper.addEventListener('keyup', event => { if (closes) event.stopPropagation(); });
  }

  function create(select) {
    if (!select.isConnected || select.tomselect) return;
    const focused = document.activeElement === select;
    let matching = [];
    const note = element('div', 'crispy-search-note', '');
    const widget = new window.TomSelect(select, {
      plugins: select.multiple ? { remove_button: { title: select.dataset.crispyRemoveLabel } } : {},
      placeholder: select.dataset.placeholder,
      // The server has searched already, also in properties that the label does not show.
      searchField: [],
      // A chosen option stays among the widget's own, and must not pass for a match.
      score: () => option => (matching.includes(option.value) ? 1 / (matching.indexOf(option.value) + 1) : 0),
      shouldLoad: () => false,
      copyClassesToDropdown: false,
      closeAfterSelect: true,
      refreshThrottle: 0,
      render: { no_results: () => element('div', 'crispy-visually-hidden', '') },
    });
    widget.wrapper.className = [...widget.wrapper.classList].filter(name => !select.classList.contains(name)).join(' ');
    widget.wrapper.classList.add('ts-wrapper', 'crispy-search', select.multiple ? 'multi' : 'single');
    widget.dropdown.append(note);
    select.ariaHidden = 'true';
    describe(select);
    widget.on('dropdown_open', () => floatIfClipped(widget));
    keepEscape(widget);
    if (focused) widget.focus();

    let request;
    let pause;
    function search(text) {
      request?.abort();
      request = new AbortController();
      const { signal } = request;
      askServer(select.form, select.dataset.crispySearch, { ask: 'search', name: select.name, text: text.slice(0, 200) }, { signal })
        .then(answer => signal.aborted || show(answer.firstElementChild))
        .catch(error => {
          if (signal.aborted) return;
          widget.clearOptions();
          tell(select.dataset.crispyFailureLabel);
          emit(select, 'check-failed', { error });
        });
    }

    function show(found) {
      widget.clearOptions();
      matching = [...found.options].map(option => option.value);
      widget.addOptions([...found.options].map(option => ({ value: option.value, text: option.text, disabled: option.disabled })));
      tell(found.options.length ? found.dataset.more ?? '' : found.dataset.count, `${found.dataset.count} ${found.dataset.more ?? ''}`);
    }

    function tell(seen, heard = seen) {
      note.textContent = seen;
      widget.lastQuery = null;
      if (!widget.isFocused) return;
      widget.refreshOptions(true);
      announce(heard);
    }

    widget.on('focus', () => search(widget.inputValue()));
    widget.on('type', text => {
      // Enter must not pick from the results of an older text.
      request?.abort();
      widget.clearOptions();
      matching = [];
      widget.refreshOptions(false);
      clearTimeout(pause);
      pause = setTimeout(search, 100, text);
    });
    widget.on('item_add', () => widget.setTextboxValue(''));
    new MutationObserver(() => {
      if (select.disabled !== widget.isDisabled) widget.setDisabled(select.disabled);
    }).observe(select, { attributeFilter: ['disabled'] });
  }

  /** The widget's own input is what a screen reader meets. */
  function describe(select) {
    const input = select.tomselect?.control_input;
    if (!input) return;
    ['aria-describedby', 'aria-invalid'].forEach(name =>
      (select.hasAttribute(name) ? input.setAttribute(name, attribute(select, name)) : input.removeAttribute(name)));
    input.ariaRequired = select.required ? 'true' : select.ariaRequired;
    select.tomselect.wrapper.classList.toggle('crispy-invalid', select.ariaInvalid === 'true');
  }

  document.addEventListener('crispy:validity', ({ target }) => describe(target));

  setUp('select[data-crispy-search]', select => {
    loading ??= Promise.all([
      load('link', 'href', select.dataset.crispyStylesheet),
      window.TomSelect || load('script', 'src', select.dataset.crispyScript),
    ]);
    // If the files cannot be had, the text input for visitors without the script does the job.
    const plain = all(select.form, `[name="_search:${CSS.escape(select.name)}"]`)[0]?.closest('.crispy-other');
    loading.then(() => {
      attempt('set up a search', create, select);
      plain?.remove();
    }, () => { select.required = false; });
  });
});
