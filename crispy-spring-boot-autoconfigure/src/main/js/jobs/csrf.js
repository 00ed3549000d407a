// The CSRF header for the page's own calls, if it has <crispy:csrf/>. Other origins never get it.
job('csrf', () => {
  const META = 'meta[data-crispy-csrf]';
  const HEADER = 'meta[name=_csrf_header]';
  const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)/i;
  const isOwn = url => new URL(url, document.baseURI).origin === location.origin;
  const parameter = () => document.querySelector(META)?.dataset.crispyParameter ?? '_csrf';
  const headerIn = (headers, name) =>
    Object.entries(headers ?? {}).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  const tokenInputs = root => all(root, `form input[type=hidden][name="${CSS.escape(parameter())}"]`)
    .filter(input => isOwn(attribute(input.closest('form'), 'action') ?? ''));

  let cookieName; // A cookie that has held the token stays right when another tab signs in.

  function currentToken() {
    const meta = document.querySelector(META);
    const token = meta.dataset.crispyCsrf === 'unmask' ? unmask(meta.content) : meta.content;
    const cookies = document.cookie.split('; ').map(cookie => cookie.split(/=(.*)/));
    cookieName ??= cookies.find(([, value]) => value === token)?.[0];
    return cookies.find(([name]) => name === cookieName)?.[1] || token;
  }

  const needsToken = (url, method) =>
    document.querySelector(META) && !/^(GET|HEAD|OPTIONS|TRACE)$/i.test(method ?? 'GET') && isOwn(url);

  /** A header would win over the body's token. A servlet container reads only the body of a POST. */
  function bodyHasToken(method, body, type) {
    if (!/^POST$/i.test(method) || (type && !FORM_TYPE.test(type))) return false;
    const fields = typeof body === 'string' && type ? new URLSearchParams(body) : body;
    return (fields instanceof URLSearchParams || fields instanceof FormData) && Boolean(fields.get(parameter()));
  }

  const headerName = () => document.querySelector(HEADER).content;

  /** Signing in changes the token. An answer that is swapped into the page has the new one, but its head is thrown away. */
  function learn(page) {
    const [meta, header] = [META, HEADER].map(selector => page.querySelector(selector));
    if (meta && header) {
      all(document, `${META}, ${HEADER}`).forEach(old => old.remove());
      document.head.append(meta.cloneNode(), header.cloneNode());
    }
    const token = meta?.content ?? tokenInputs(page)[0]?.value;
    if (!token || !document.querySelector(META)) return;
    document.querySelector(META).content = token;
    tokenInputs(document).forEach(input => { input.value = token; });
    shareToken();
  }

  function learnFrom(url, type, text) {
    if (url && isOwn(url) && type?.includes('html') && (text.includes('data-crispy-csrf') || text.includes(parameter()))) {
      learn(new DOMParser().parseFromString(text, 'text/html'));
    }
  }

  function learnFromRequest(xhr) {
    if (['', 'text'].includes(xhr?.responseType)) {
      learnFrom(xhr.responseURL, xhr.getResponseHeader('Content-Type'), xhr.responseText);
    }
  }

  // By now the page's own listeners and extensions have set their headers, such as a JSON content type.
  document.addEventListener('htmx:beforeRequest', ({ detail: { xhr, requestConfig } }) => {
    const { path, verb, headers, parameters } = requestConfig;
    if (!needsToken(path, verb) || headerIn(headers, headerName())) return;
    const fields = new URLSearchParams({ [parameter()]: parameters[parameter()] ?? '' });
    if (!bodyHasToken(verb, fields, headerIn(headers, 'Content-Type'))) xhr.setRequestHeader(headerName(), currentToken());
  });
  document.addEventListener('htmx:beforeOnLoad', ({ detail }) => learnFromRequest(detail.xhr));
  addHook('answered', learn);
  addHook('token', ({ name, value }) => name === parameter() && all(document, META).forEach(meta => { meta.content = value; }));

  function patchFetch() {
    const plain = window.fetch;
    window.fetch = async (input, init) => {
      const method = init?.method ?? input.method;
      if (!needsToken(input.url ?? input, method)) return plain(input, init);
      const headers = new Headers(init?.headers ?? input.headers);
      const type = headers.get('Content-Type');
      const body = init?.body
        ?? (input instanceof Request && FORM_TYPE.test(type) ? await input.clone().formData().catch(() => null) : null);
      if (!headers.has(headerName()) && !bodyHasToken(method, body, type)) headers.set(headerName(), currentToken());
      // In this mode a redirect to another origin fails, where it would take the token along.
      const response = await plain(input, { mode: 'same-origin', ...init, headers });
      // Signing in ends in a redirect. Any other answer may be a stream, which must not be waited for.
      if (response.redirected && response.headers.get('Content-Type')?.includes('html')) {
        learnFrom(response.url, 'html', await response.clone().text().catch(() => ''));
      }
      return response;
    };
  }

  function patchJQuery(jQuery) {
    jQuery.ajaxPrefilter((options, given, request) => {
      if (!needsToken(options.url, options.type)) return;
      if (!bodyHasToken(options.type, options.data, headerIn(options.headers, 'Content-Type') ?? options.contentType)) {
        request.setRequestHeader(headerName(), currentToken());
      }
      // jQuery's own request object does not tell where a redirect has led.
      const create = options.xhr;
      let xhr;
      options.xhr = () => { xhr = create.call(options); return xhr; };
      request.always(() => attempt('read the token in an answer', learnFromRequest, xhr));
    });
  }

  let patchedFetch = false;
  let patchedJQuery; // A page may load its own jQuery after ours.

  function shareToken() {
    if (!document.querySelector(META)) return;
    if (!patchedFetch) {
      patchedFetch = true;
      patchFetch();
    }
    if (patchedJQuery !== window.jQuery && window.jQuery?.ajaxPrefilter) {
      patchedJQuery = window.jQuery;
      patchJQuery(window.jQuery);
    }
    currentToken(); // It finds the cookie while that still holds this page's token.
  }

  setUp(META, shareToken);
  shareToken();
});
