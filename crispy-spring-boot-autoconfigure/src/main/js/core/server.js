// Asks the server about a form that is still being filled in. The answer comes from the library, and never from the handler.

/** What the browser would send for a form, without its files. */
function formValues(form, submitter) {
  const data = new FormData(form);
  if (submitter?.name) data.append(submitter.name, submitter.value);
  return new URLSearchParams([...data].filter(([, value]) => typeof value === 'string')
    .map(([name, value]) => [name, value.replace(/\r?\n/g, '\r\n')]));
}

/** The button that Enter would press, since its name or action may decide on the handler. */
const defaultButton = form => all(form, 'button:not([type]), [type=submit]')[0];

const actionOf = (form, submitter) => new URL(submitSetting(form, submitter, 'action') ?? location.href, document.baseURI);

/**
 * The header of a live request.
 * @param look what the page has said of itself
 * @param question the entries that say what is asked
 */
const liveHeader = (look, question) => `${look}&${new URLSearchParams(question)}`;

const parseAnswer = html => Object.assign(document.createElement('template'), { innerHTML: html }).content;

/** Resolves to the answer's content. If the session has ended, it says so in the form, and its error has `sessionEnded`. */
async function askServer(form, look, question, { more = {}, signal } = {}) {
  function send() {
    const submitter = defaultButton(form);
    const values = formValues(form, submitter);
    Object.entries(more).forEach(([name, value]) => values.set(name, value));
    const url = actionOf(form, submitter);
    const post = isPost(form);
    if (!post) url.search = values;
    return fetch(url, {
      method: post ? 'POST' : 'GET',
      body: post ? values : undefined,
      headers: { 'Crispy-Live': liveHeader(look, question) },
      mode: 'same-origin',
      redirect: 'manual',
      cache: 'no-store',
      signal,
    });
  }

  let response = await send();
  const session = wasTurnedAway(response) && await renewSession(form);
  if (session === 'renewed' || (session === 'same' && response.status === 403)) response = await send();
  if (response.headers.get('Crispy-Live') !== 'answer') {
    // No handler has run, so a redirect is most likely one to a login page.
    const sessionEnded = session === 'ended' || response.type === 'opaqueredirect' || response.status === 401;
    if (sessionEnded) showSessionEnded(form);
    throw Object.assign(new Error(`The server answered ${response.status}`), { response, sessionEnded, certain: session === 'ended' });
  }
  all(form, '[data-crispy-failed]:has(.crispy-sign-in)').forEach(notice => notice.remove());
  return parseAnswer(await response.text());
}
