// Ignores a second submit while the first is under way. A download ends that by deleting the cookie: see DownloadFilter.
job('once', () => {
  const COOKIE = 'crispy-sending';
  const DOUBLE_CLICK = 500;
  const PATIENCE = 20_000;
  const sending = new Map();

  function release(form) {
    clearInterval(sending.get(form)?.timer);
    sending.delete(form);
    Element.prototype.removeAttribute.call(form, 'data-crispy-sending');
  }

  function releaseAll() {
    if (sending.size) document.cookie = `${COOKIE}=; Path=/; Max-Age=0`;
    [...sending.keys()].forEach(release);
  }

  const hasCookie = () => document.cookie.split('; ').includes(`${COOKIE}=1`);

  beforeSubmit((form, submitter, event) => {
    if (sending.get(form)?.event.defaultPrevented === false) return false;
    // Every field of ours stands in an element with such an id.
    if (!isPost(form, submitter) || !matches(form, ':has([id^=div_]):not([data-crispy-repeat])')) return true;
    release(form);
    const started = Date.now();
    const elsewhere = !['', '_self'].includes(submitSetting(form, submitter, 'target') ?? '');
    const patience = elsewhere ? 2 * DOUBLE_CLICK : all(form, '[type=file]').some(input => input.files.length) ? 15 * PATIENCE : PATIENCE;
    document.cookie = `${COOKIE}=1; Path=/; SameSite=Lax; Max-Age=${patience / 1000}`;
    const watched = hasCookie();
    const timer = setInterval(() => {
      const waited = Date.now() - started;
      if (event.defaultPrevented || waited > patience || (waited > DOUBLE_CLICK && watched && !hasCookie())) release(form);
      else Element.prototype.setAttribute.call(form, 'data-crispy-sending', '');
    }, 50);
    sending.set(form, { event, timer });
    return true;
  });

  ['pagehide', 'pageshow'].forEach(type => window.addEventListener(type, releaseAll));
  // The visitor has stopped the page from loading.
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && releaseAll());
});
