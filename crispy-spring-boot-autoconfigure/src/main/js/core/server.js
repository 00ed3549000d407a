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

/**
 * Resolves to the answer's content.
 * @param look what the page has said of itself
 * @param question the entries of the header that say what is asked
 */
async function askServer(form, look, question, { more = {}, signal } = {}) {
  const submitter = defaultButton(form);
  const values = formValues(form, submitter);
  Object.entries(more).forEach(([name, value]) => values.set(name, value));
  const url = new URL(attribute(submitter, 'formaction') ?? attribute(form, 'action') ?? location.href, document.baseURI);
  const post = attribute(form, 'method')?.toLowerCase() === 'post';
  if (!post) url.search = values;
  const response = await fetch(url, {
    method: post ? 'POST' : 'GET',
    body: post ? values : undefined,
    headers: { 'Crispy-Live': `${look}&${new URLSearchParams(question)}` },
    mode: 'same-origin',
    redirect: 'manual',
    cache: 'no-store',
    signal,
  });
  if (response.headers.get('Crispy-Live') !== 'answer') {
    throw Object.assign(new Error(`The server answered ${response.status}`), { response });
  }
  const holder = document.createElement('template');
  holder.innerHTML = await response.text();
  return holder.content;
}
