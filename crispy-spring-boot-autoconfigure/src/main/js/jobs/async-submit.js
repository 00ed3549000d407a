// Submits a form without a reload, and shows the answer.
// The hook "beforeRemove" gets the form that is about to leave the page, and "answered" gets the parsed answer.
job('async-submit', () => {
  /** What the browser itself would send. */
  function body(form, submitter) {
    const data = new FormData(form);
    if (submitter?.name) data.append(submitter.name, submitter.value);
    if (submitSetting(form, submitter, 'enctype') === 'multipart/form-data') return data;
    return new URLSearchParams([...data].map(([name, value]) => [name, value.name ?? value.replace(/\r?\n/g, '\r\n')]));
  }

  const post = (form, submitter) => fetch(actionOf(form, submitter), {
    method: 'POST',
    body: body(form, submitter),
    headers: { Accept: 'text/html, */*;q=0.8', 'Crispy-Async': 'true' },
  });

  const hasPassword = html => /type=["']?password/i.test(html);

  /** A handler's redirect comes as a 204. One that was followed is a filter's, such as that to a login page. */
  async function postInSession(form, submitter, mayRetry) {
    const response = await post(form, submitter).catch(error => ({ error }));
    const redirected = response.redirected && response.status !== 204;
    if (!response.error && !redirected && !wasTurnedAway(response)) return response;
    // A login form is answered by a filter, and signing in or out renews the token.
    if (redirected && /\/log(in|out)\b/.test(actionOf(form, submitter).pathname)) return response;
    const session = await renewSession(form);
    const atLogin = redirected && hasPassword(await response.clone().text());
    if (session === 'renewed' && mayRetry && (atLogin || response.status === 403)) return postInSession(form, submitter, false);
    if (session === 'ended' || atLogin || response.status === 401) {
      throw Object.assign(new Error('The session has ended'), { sessionEnded: true, url: session !== 'ended' && atLogin ? response.url : undefined });
    }
    if (response.error) throw response.error;
    return response;
  }

  async function send(form, submitter) {
    const response = await postInSession(form, submitter, true);
    const next = response.redirected ? response.url : response.status === 204 && response.headers.get('Location');
    if (next) {
      go(new URL(next, response.url)); // The form stays busy until the next page is there.
      return;
    }
    const html = response.headers.get('Content-Type')?.includes('html') ? await response.clone().text() : '';
    const page = new DOMParser().parseFromString(html, 'text/html');
    if (new URL(response.url).origin === location.origin) runHooks('answered', page);
    const answer = page.querySelector(`form[data-crispy-async="${CSS.escape(attribute(form, 'data-crispy-async'))}"]`);
    // An error page may hold the same form too, but empty.
    if (answer && (response.ok || answer.querySelector('[data-crispy-errors]') || [400, 422].includes(response.status) && all(answer, '[name=_step]').length)) {
      swap(form, answer);
    } else if (!response.ok) {
      throw new Error(`The server answered ${response.status}`);
    } else {
      form.removeAttribute('aria-busy');
      emit(form, 'sent', { response });
      if (/<(!doctype|html|body)\b/i.test(html)) showPage(page);
      else if (page.body.childNodes.length) showFragment(form, page);
    }
  }

  function go(url) {
    if (!/^https?:$/.test(url.protocol)) throw new Error(`Not a page: ${url}`);
    const samePage = url.hash && url.href.split('#')[0] === location.href.split('#')[0];
    location.assign(url);
    if (samePage) location.reload();
  }

  function showPage(page) {
    document.title = page.title || document.title;
    document.body.replaceWith(page.body);
    runHooks('inserted', document.body);
    scrollTo(0, 0);
  }

  function showFragment(form, page) {
    const holder = Object.assign(document.createElement('div'), { tabIndex: -1 });
    holder.append(...page.body.childNodes);
    replace(form, holder);
    holder.focus();
  }

  function swap(form, answer) {
    // A page never holds files or passwords, but here the visitor need not give them again.
    const rejected = answer.querySelector('[data-crispy-errors]');
    const given = new Map(all(form, '[type=file], [type=password]').map(input => [input.name, input]));
    for (const fresh of rejected ? all(answer, '[type=file], [type=password]') : []) {
      const old = given.get(postedName(fresh));
      if (!old || fresh.dataset.crispyUpload) continue;
      if (old.type === 'file') fresh.files = old.files;
      else fresh.value = old.value;
      if (fresh.files?.length) fresh.closest('[id^=div_]')?.querySelector('.crispy-file-again')?.remove();
    }
    const focused = matches(form, ':focus-within') && document.activeElement;
    replace(form, answer);
    enhance(answer);
    if (focused && !matches(answer, ':focus-within')) {
      const same = focused.id && answer.querySelector(`#${CSS.escape(focused.id)}`);
      (same || answer.querySelector(CONTROLS))?.focus();
    }
    emit(answer, 'swapped', { form: answer });
  }

  /** The name that a control had before the server closed the gaps between rows. */
  function postedName(control) {
    const indexes = [];
    for (let row = control; (row = row.parentElement.closest('[data-crispy-row]'));) {
      indexes.push(row.dataset.crispyPosted);
    }
    return control.name.replace(/\[\d+]/g, index => (indexes.length ? `[${indexes.pop()}]` : index));
  }

  function replace(form, next) {
    runHooks('beforeRemove', form);
    form.replaceWith(next);
    runHooks('inserted', next);
  }

  document.addEventListener('submit', event => {
    const { target: form, submitter } = event;
    if (attribute(form, 'data-crispy-async') === null || event.defaultPrevented) return;
    if (!isPost(form, submitter) || submitSetting(form, submitter, 'target')) return;
    event.preventDefault();
    if (attribute(form, 'aria-busy')) return;
    form.setAttribute('aria-busy', 'true');
    clearNotice(form);
    send(form, submitter).catch(error => {
      form.removeAttribute('aria-busy');
      (error.sessionEnded ? showSessionEnded(form, error.url) : showNotice(form))?.focus();
      emit(form, 'failed', { error });
    });
  });

  window.addEventListener('pageshow', event => {
    if (event.persisted) all(document, '[data-crispy-async]').forEach(form => form.removeAttribute('aria-busy'));
  });
});
