// Loads a file from the folder "features" when the page first holds something that needs it.
job('features', () => {
  const NEEDED_BY = {
    conditions: '[data-crispy-when], [data-crispy-closes], [data-crispy-required]',
    files: 'input[type=file]:is([data-crispy-upload], [data-crispy-max-size], [data-crispy-wrong-type])',
    live: '[data-crispy-field]',
    'native-panels': '[data-crispy-tabs], [data-crispy-exclusive], [data-crispy-dialog], dialog[data-crispy-panel]',
    search: 'select[data-crispy-search]',
    session: '[data-crispy-ping]',
    steps: 'form[data-crispy-async] [name=_step]',
    typing: '[data-crispy-count], [data-crispy-reveal]',
    unsaved: 'form[data-crispy-unsaved]',
  };
  const { src, nonce } = document.currentScript ?? {};
  const asked = new Set();
  const loading = new Set();

  /** A feature's file hands a function to its own script element, and that function gets these. */
  const tools = {
    actionOf, addHook, all, announce, askServer, attempt, attribute, beforeSubmit, defaultButton, emit, enhance, formValues, isPost,
    liveHeader, matches, noticeOf, onClick, parseAnswer, requestSubmit, runHooks, setUp, showSessionEnded,
  };

  function load(name) {
    if (asked.has(name)) return;
    asked.add(name);
    const define = feature => {
      job(name, () => feature(tools));
      enhance(document);
    };
    const url = new URL(`features/${name}.js`, src);
    const loaded = new Promise((onload, onerror) => document.head.append(
      Object.assign(document.createElement('script'), { src: url, nonce, define, onload, onerror }))).catch(() => {
      // With this class, crispy.css shows what it would show without JavaScript.
      document.documentElement.classList.add(`crispy-without-${name}`);
      console.error(`crispy.js could not load ${url}. The page goes on without that feature.`);
    });
    loading.add(loaded);
    loaded.then(() => loading.delete(loaded));
  }

  Object.entries(NEEDED_BY).forEach(([name, selector]) => setUp(selector, () => load(name)));
  beforeSubmit(() => !loading.size || Promise.all(loading).then(() => true));
});
