// A form in steps is an async form. This job moves the focus to each new step, and gives it an entry in the browser's history.
document.currentScript.define(({ all, attribute, emit, matches, onClick, requestSubmit, setUp }) => {
  const FORMS = 'form[data-crispy-async]:has([name=_step])';
  const idOf = form => attribute(form, 'data-crispy-async');
  const pageOf = form => parseInt(all(form, '[name=_step]')[0].value, 10);
  const notedPage = form => history.state?.crispySteps?.[idOf(form)];

  /** The page of each form, by id, that Back or Forward has asked for. */
  const asked = new Map();
  const known = new Set();

  function note(form, method) {
    history[method]({ ...history.state, crispySteps: { ...history.state?.crispySteps, [idOf(form)]: pageOf(form) } }, '');
  }

  function follow(form) {
    const page = notedPage(form);
    if (page === undefined || page === pageOf(form)) return;
    asked.set(idOf(form), attribute(form, 'aria-busy') ? undefined : page);
    if (attribute(form, 'aria-busy')) return;
    const button = Object.assign(document.createElement('button'), { name: '_go', value: page, formNoValidate: true, hidden: true });
    Element.prototype.append.call(form, button);
    requestSubmit(form, button);
  }

  setUp(FORMS, form => {
    if (!known.has(idOf(form))) note(form, 'replaceState');
    known.add(idOf(form));
  });

  // The second click of a double click may land on the next step's button.
  onClick('button[data-crispy-next], [data-crispy-back]', (button, event) => event.detail > 1 && event.preventDefault());

  window.addEventListener('popstate', () => all(document, FORMS).forEach(follow));

  document.addEventListener('crispy:swapped', ({ target: form }) => {
    if (!matches(form, FORMS)) return;
    const travelling = asked.has(idOf(form));
    const overtaken = travelling && asked.get(idOf(form)) === undefined;
    asked.delete(idOf(form));
    if (overtaken) follow(form);
    else note(form, travelling || notedPage(form) === pageOf(form) ? 'replaceState' : 'pushState');
    if (all(form, '[data-crispy-errors]').length) return;
    all(form, '[data-crispy-step-heading]')[0]?.focus({ preventScroll: true });
    if (Element.prototype.getBoundingClientRect.call(form).top < 0) Element.prototype.scrollIntoView.call(form, { behavior: 'instant' });
    emit(form, 'step', { form, page: pageOf(form) + 1 });
  });
});
