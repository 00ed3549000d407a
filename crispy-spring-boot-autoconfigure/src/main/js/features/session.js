// Before a form that talks to the server is submitted, makes sure that its session is still there. Otherwise the browser
// would leave for a login page, and all that was entered would be gone.
document.currentScript.define(({ askServer, attribute, beforeSubmit, isPost, noticeOf, showSessionEnded }) => {
  const PATIENCE = 3000;
  const warned = new WeakSet();

  beforeSubmit((form, submitter) => {
    const look = noticeOf(form, 'ping');
    if (!look || !isPost(form, submitter) || attribute(form, 'data-crispy-async') !== null || attribute(submitter, 'formaction') !== null) return true;
    return askServer(form, look, { ask: 'ping' }, { signal: AbortSignal.timeout(PATIENCE) }).then(() => true, error => {
      // A guess stops the submit only once.
      if (!error.sessionEnded || (!error.certain && warned.has(form))) return true;
      warned.add(form);
      showSessionEnded(form)?.focus();
      return false;
    });
  });
});
