// Lets jobs stop a submit, or hold it until they are ready. The page's own listeners see only a submit that has passed.

const gates = [];
const heldForms = new WeakSet();
const passedGates = new WeakMap();

/** A gate gets the form, the button and the event. It returns false to stop the submit, or a promise of whether to go on. */
function beforeSubmit(gate, { first } = {}) {
  gates.splice(first ? 0 : gates.length, 0, gate);
}

/** An attribute of the form, such as "method", unless the button has its own. */
const submitSetting = (form, submitter, name) => attribute(submitter, `form${name}`) ?? attribute(form, name);
const isPost = (form, submitter) => submitSetting(form, submitter, 'method')?.toLowerCase() === 'post';
const requestSubmit = (form, submitter) => HTMLFormElement.prototype.requestSubmit.call(form, submitter?.form === form ? submitter : null);

window.addEventListener('submit', event => {
  const { target: form, submitter } = event;
  const passed = passedGates.get(form) ?? [];
  let verdict = !heldForms.has(form);
  const stopper = verdict && gates.filter(gate => !passed.includes(gate))
    .find(gate => (verdict = attempt('check a submit', gate, form, submitter, event) ?? true) !== true);
  if (verdict === true) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (!verdict) return;
  heldForms.add(form);
  // A form ignores a request to submit while it is still handling one.
  verdict.catch(() => true).then(goOn => setTimeout(() => {
    heldForms.delete(form);
    if (!goOn || !form.isConnected) return;
    passedGates.set(form, [...passed, stopper]);
    attempt('go on with a submit', requestSubmit, form, submitter);
    passedGates.delete(form);
  }));
}, true);

/** One of the things that the server has said about the ways in which a form's submit can fail. */
const noticeOf = (form, name) => attribute(all(form, '[data-crispy-notice]')[0], `data-crispy-${name}`);

function clearNotice(form) {
  all(form, '[data-crispy-failed]').forEach(notice => notice.remove());
}

/** Shows an alert at the top of a form, and returns it. With no content, it is the one for an async submit that has failed. */
function showNotice(form, ...content) {
  clearNotice(form);
  const notice = content.length
    ? Object.assign(document.createElement('div'), { className: noticeOf(form, 'notice') ?? '', role: 'alert', tabIndex: -1 })
    : all(form, '[data-crispy-failure]')[0]?.content.querySelector('[data-crispy-failed]')?.cloneNode(true);
  if (!notice) return undefined;
  notice.dataset.crispyFailed = '';
  notice.append(...content);
  Element.prototype.prepend.call(form, notice);
  return notice;
}
