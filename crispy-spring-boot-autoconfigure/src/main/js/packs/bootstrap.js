// What Bootstrap 2 to 5 need. No other file knows a framework.
job('bootstrap', () => {
  function toggleModal(modal, action) {
    if (window.bootstrap?.Modal?.getOrCreateInstance) window.bootstrap.Modal.getOrCreateInstance(modal)[action]();
    else window.jQuery?.(modal).modal?.(action);
  }

  addHook('openPanel', panel => {
    if (!panel.matches('.modal, [data-crispy-open]')) return false;
    toggleModal(panel, 'show');
    return true;
  });

  // An open modal that just vanished would leave its backdrop over the page.
  addHook('beforeRemove', root => all(root, '.modal.show, .modal.in').forEach(modal => {
    modal.classList.remove('fade');
    toggleModal(modal, 'hide');
  }));

  // Bootstrap 2 does not keep aria-expanded up to date.
  onClick('.accordion-toggle[aria-expanded]', toggle => setTimeout(() => all(toggle.closest('.accordion'), '.accordion-toggle').forEach(other =>
    other.setAttribute('aria-expanded', document.getElementById(attribute(other, 'aria-controls')).classList.contains('in')))));

  // Bootstrap 2 and 3 do not keep aria-selected up to date.
  onClick('.crispy-tabs a[role=tab]', tab => all(tab.closest('[role=tablist]'), '[role=tab]')
    .forEach(other => other.setAttribute('aria-selected', other === tab)));
});
