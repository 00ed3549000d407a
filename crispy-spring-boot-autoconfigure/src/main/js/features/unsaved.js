// Has the browser ask before the visitor leaves a form with changes that were not sent.
document.currentScript.define(({ all, attribute, matches, setUp }) => {
  const FORMS = 'form[data-crispy-unsaved]';
  const saved = new WeakMap();
  let lastSubmit;

  /** Hidden inputs may change by themselves, as a CSRF token does. Those for rows and files are the visitor's doing. */
  const contentOf = form => JSON.stringify(all(form, 'input[name]:not([type=hidden]), select[name], textarea[name], [name^="_rows:"], [name^="_file:"]')
    .map(control => [control.name, control.selectedOptions ? [...control.selectedOptions].map(option => option.value).join()
      : /radio|checkbox/.test(control.type) && !control.checked ? '' : control.value])
    .filter(([, value]) => value));

  // A rejected form holds changes from the start.
  setUp(FORMS, form => attribute(form, 'data-crispy-unsaved') || saved.set(form, contentOf(form)));
  document.addEventListener('crispy:sent', ({ target }) => saved.set(target, contentOf(target)));
  window.addEventListener('submit', event => { lastSubmit = event; });
  ['input', 'click'].forEach(type => document.addEventListener(type, () => { lastSubmit = undefined; }, true));

  window.addEventListener('beforeunload', event => {
    const leaving = form => attribute(form, 'aria-busy') || matches(form, '.htmx-request') || (lastSubmit?.target === form && !lastSubmit.defaultPrevented);
    const changed = form => saved.get(form) !== contentOf(form) || all(form, 'progress').length;
    if (all(document, FORMS).some(form => !leaving(form) && changed(form))) event.preventDefault();
  });
});
