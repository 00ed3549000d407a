// Checks chosen files. For a FormFile it sends each ahead of the submit, which then posts only the file's token.
// A file that cannot be sent ahead goes back into its input, and so goes with the form.
document.currentScript.define(({ actionOf, all, announce, beforeSubmit, defaultButton, emit, formValues, liveHeader, matches, parseAnswer, runHooks, setUp }) => {
  const INPUTS = 'input[type=file]:is([data-crispy-upload], [data-crispy-max-size], [data-crispy-wrong-type])';
  /** Tomcat takes 50 parts. */
  const MOST_VALUES = 40;
  const AT_ONCE = 3;
  const uploads = new WeakMap();
  const lanes = Array.from({ length: AT_ONCE }, () => Promise.resolve());

  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };
  const named = (text, file) => text.replace('{0}', () => file.name);
  const wrapperOf = input => input.closest('[id^=div_]') ?? input.parentElement;
  const uploadsOf = input => uploads.get(input) ?? uploads.set(input, new Set()).get(input);

  function setFiles(input, files) {
    const transfer = new DataTransfer();
    files.forEach(file => transfer.items.add(file));
    input.files = transfer.files;
  }

  /** Never stricter than the server, which also knows types by their endings. */
  function refusalOf(input, file) {
    const unsure = !file.type || /octet-stream|vnd\.ms-excel|\/x-|xml/.test(file.type);
    const accepts = wanted => (wanted.startsWith('.') ? file.name.toLowerCase().endsWith(wanted)
      : unsure || (wanted.endsWith('/*') ? file.type.startsWith(wanted.slice(0, -1)) : file.type === wanted.replace('/x-', '/')));
    if (input.dataset.crispyWrongType && !input.accept.split(',').some(accepts)) return named(input.dataset.crispyWrongType, file);
    return file.size > Number(input.dataset.crispyMaxSize) ? named(input.dataset.crispyTooLarge, file) : undefined;
  }

  function listOf(input) {
    const [own] = all(wrapperOf(input), '[data-crispy-chosen]');
    if (own) return own;
    const list = element('ul', { className: 'crispy-files' });
    list.dataset.crispyChosen = '';
    const group = input.closest('.input-group');
    (wrapperOf(input).contains(group) ? group : input).before(list);
    return list;
  }

  function refuse(input, sentence) {
    listOf(input).append(element('li', { className: 'crispy-file-error', tabIndex: -1 }, element('span', { role: 'alert' }, sentence)));
  }

  function chosen(input, files) {
    all(wrapperOf(input), '.crispy-file-error').forEach(old => old.remove());
    const taken = files.filter(file => {
      const refusal = refusalOf(input, file);
      if (refusal) refuse(input, refusal);
      return !refusal;
    });
    if (taken.length) all(wrapperOf(input), '.crispy-file-again').forEach(note => note.remove());
    if (!input.dataset.crispyUpload) {
      if (taken.length < files.length) setFiles(input, taken);
      return;
    }
    if (taken.length && !input.multiple) [...uploadsOf(input)].forEach(upload => upload.remove());
    const isSame = (one, other) => ['name', 'size', 'lastModified'].every(property => one[property] === other[property]);
    taken.filter(file => ![...uploadsOf(input)].some(upload => isSame(upload.file, file))).forEach(file => start(input, file));
    refresh(input);
  }

  /** The input holds only the files that could not go ahead, and asks for none while the list has one. */
  function refresh(input) {
    const own = [...uploadsOf(input)];
    setFiles(input, own.filter(upload => upload.failed).map(upload => upload.file));
    input.needed ||= input.required;
    input.required = Boolean(input.needed) && !own.length;
    wrapperOf(input).classList.toggle('crispy-replacing', !input.multiple && own.length > 0);
    const sent = own.filter(upload => upload.answer).map(upload => [upload.file.name, upload.answer.outerHTML]);
    history.replaceState({ ...history.state, crispyFiles: { ...history.state?.crispyFiles, [input.id]: sent } }, '');
  }

  /** A canvas needs no blob: URL, which a strict policy would block. */
  function preview(file, item) {
    if (!file.type.startsWith('image/')) return;
    createImageBitmap(file, { resizeHeight: 96 }).then(image => {
      const canvas = element('canvas', { width: image.width, height: image.height, ariaHidden: 'true' });
      canvas.getContext('2d').drawImage(image, 0, 0);
      item.prepend(canvas);
    }, () => {});
  }

  /** @param known the server's answer, for a file that was sent before the visitor left the page and came back */
  function start(input, file, known) {
    const labels = input.dataset;
    const progress = element('progress', { max: 1, value: 0, ariaLabel: file.name });
    const button = element('button', { type: 'button', ariaLabel: `${labels.crispyCancelLabel} ${file.name}` }, labels.crispyCancelLabel);
    const item = element('li', { className: 'crispy-file' }, element('span', { className: 'crispy-file-name', dir: 'auto' }, file.name), progress, button);
    const request = new XMLHttpRequest();
    const upload = {
      file,
      progress,
      remove() {
        uploadsOf(input).delete(upload);
        request.abort();
        if (item.contains(document.activeElement)) input.focus();
        item.remove();
        refresh(input);
      },
    };
    button.addEventListener('click', () => {
      upload.remove();
      runHooks('files', input);
    });
    request.upload.addEventListener('progress', ({ loaded, total }) => { progress.value = loaded / total; });
    uploadsOf(input).add(upload);
    listOf(input).append(item);
    preview(file, item);

    /** Resolves to whether a waiting submit may go on. */
    upload.done = lanes.shift().then(() => uploadsOf(input).has(upload) && (known ?? send(request, input, file))).catch(() => null).then(answer => {
      if (!uploadsOf(input).has(upload)) return false;
      if (answer && !answer.dataset.token) {
        upload.remove();
        refuse(input, answer.textContent);
        return false;
      }
      Object.assign(upload, { failed: !answer, answer });
      progress.replaceWith(element('span', { className: 'crispy-file-note' }, answer?.textContent ?? labels.crispyLaterLabel));
      Object.assign(button, { textContent: labels.crispyRemoveLabel, ariaLabel: `${labels.crispyRemoveLabel} ${file.name}` });
      if (answer) item.append(element('input', { type: 'hidden', name: `_file:${input.name}`, value: answer.dataset.token }));
      announce(answer ? named(labels.crispyDoneLabel, file) : `${file.name}: ${labels.crispyLaterLabel}`);
      refresh(input);
      emit(input, 'uploaded', { file, ahead: Boolean(answer) });
      runHooks('files', input);
      return true;
    });
    lanes.push(upload.done);
  }

  /** Resolves to the server's answer, or to null. As many values go along as fit, first those that are not the form's fields. */
  function send(request, input, file) {
    const { form } = input;
    const submitter = defaultButton(form);
    const first = new Set([submitter, ...all(form, '[type=hidden]:not([name*=":"], [id^=div_] *)')].map(control => control?.name));
    const body = new FormData();
    [...formValues(form, submitter)].sort(([one], [other]) => first.has(other) - first.has(one))
      .slice(0, MOST_VALUES).forEach(([name, value]) => body.append(name, value));
    body.append('_live:file', file);
    const url = actionOf(form, submitter);
    if (url.origin !== location.origin) return null;
    request.open('POST', url);
    request.setRequestHeader('Crispy-Live', liveHeader(input.dataset.crispyUpload, { ask: 'upload', name: input.name }));
    request.send(body);
    return new Promise(resolve => request.addEventListener('loadend', () =>
      resolve(request.getResponseHeader('Crispy-Live') === 'answer' ? parseAnswer(request.responseText).firstElementChild : null)));
  }

  // Before other listeners, which should not see a file that was refused.
  document.addEventListener('change', ({ target }) => matches(target, INPUTS) && chosen(target, [...target.files]), true);
  document.addEventListener('reset', ({ target }) => all(target, INPUTS).forEach(input => [...uploadsOf(input)].forEach(upload => upload.remove())));

  // After Back a browser restores what was typed and ticked, but not what the script has added.
  if (performance.getEntriesByType('navigation')[0]?.type === 'back_forward') {
    all(document, 'form:not([autocomplete=off]) [data-crispy-upload]').forEach(input => history.state?.crispyFiles?.[input.id]
      ?.forEach(([name, html]) => start(input, { name, type: '' }, parseAnswer(html).firstElementChild)));
  }

  setUp('input[data-crispy-upload]', input => {
    const wrapper = wrapperOf(input);
    input.classList.add('crispy-dropzone');
    ['dragover', 'dragleave', 'drop'].forEach(type => wrapper.addEventListener(type, event => {
      if (input.disabled || !event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      input.classList.toggle('crispy-dragging', type === 'dragover');
      if (type === 'drop') chosen(input, [...event.dataTransfer.files].slice(0, input.multiple ? undefined : 1));
    }));
  });

  const running = form => all(form, INPUTS).filter(input => !input.disabled).flatMap(input => [...uploadsOf(input)]).filter(upload => upload.progress.isConnected);

  function chooseEncoding(form) {
    const inputs = all(form, '[type=file]:enabled');
    const multipart = inputs.some(input => !input.dataset.crispyUpload || input.files.length);
    Element.prototype.setAttribute.call(form, 'enctype', multipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded');
  }

  async function finish(form) {
    const note = element('p', { className: 'crispy-file-note', role: 'status' });
    const [input] = all(form, '[data-crispy-upload]');
    running(form)[0].progress.closest('ul').after(note);
    setTimeout(() => { note.textContent = input.dataset.crispyWaitingLabel; }, 50);
    running(form)[0].progress.scrollIntoView({ block: 'nearest' });
    let whole = true;
    while (whole && running(form).length) whole = (await Promise.all(running(form).map(upload => upload.done))).every(Boolean);
    note.remove();
    if (!whole) all(form, '.crispy-file-error')[0]?.focus();
    chooseEncoding(form);
    return whole;
  }

  beforeSubmit(form => {
    if (!all(form, '[data-crispy-upload]').length) return true;
    chooseEncoding(form);
    return !running(form).length || finish(form);
  }, { first: true }); // The other gates need to know the encoding.
});
