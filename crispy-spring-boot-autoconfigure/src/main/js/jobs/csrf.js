// The CSRF header for the page's own calls, if it has <crispy:csrf/>. Other origins never get it.
job('csrf', () => {
  function addToken(url, method, set) {
    const token = document.querySelector('meta[data-crispy-csrf]');
    const safe = /^(GET|HEAD|OPTIONS|TRACE)$/i.test(method ?? 'GET');
    if (token && !safe && new URL(url, document.baseURI).origin === location.origin) {
      set(document.querySelector('meta[name=_csrf_header]').content, token.content);
    }
  }

  document.addEventListener('htmx:configRequest', ({ detail }) =>
    addToken(detail.path, detail.verb, (name, value) => { detail.headers[name] ??= value; }));

  let patchedFetch = false;
  let patchedJQuery; // A page may load its own jQuery after ours.

  function shareToken() {
    if (!document.querySelector('meta[data-crispy-csrf]')) return;
    if (!patchedFetch) {
      patchedFetch = true;
      const plain = window.fetch;
      window.fetch = async (input, init) => {
        let options = init;
        addToken(input.url ?? input, init?.method ?? input.method, (name, value) => {
          // In this mode a redirect to another origin fails, where it would take the header along.
          options = { mode: 'same-origin', ...init, headers: new Headers(init?.headers ?? input.headers) };
          if (!options.headers.has(name)) options.headers.set(name, value);
        });
        return plain(input, options);
      };
    }
    if (patchedJQuery !== window.jQuery && window.jQuery?.ajaxPrefilter) {
      patchedJQuery = window.jQuery;
      window.jQuery.ajaxPrefilter((options, given, request) =>
        addToken(options.url, options.type, (name, value) => request.setRequestHeader(name, value)));
    }
  }

  onStart(shareToken);
  shareToken();
});
