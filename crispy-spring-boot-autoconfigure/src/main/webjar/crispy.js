/*
 * Crispy Forms in the browser: formset rows, panels that hide an error, range sliders, submitting without a reload,
 * and the CSRF header. Every form works without it. It listens on the document and watches for new content, so forms
 * that are swapped in later need no call.
 */
(() => {
  'use strict';
  if (window.crispyForms) return;
  window.crispyForms = true;

  const CONTROLS = 'input:not([type=hidden]):enabled, select:enabled, textarea:enabled';
  // A control named "action" or "matches" hides the form's property of that name, but never a prototype's method.
  const attribute = (element, name) => element && Element.prototype.getAttribute.call(element, name);
  const matches = (node, selector) => node instanceof Element && Element.prototype.matches.call(node, selector);
  const all = (root, selector) => [...(matches(root, selector) ? [root] : []), ...root.querySelectorAll(selector)];
  const emit = (target, name, detail, cancelable = false) =>
    target.dispatchEvent(new CustomEvent(`crispy:${name}`, { bubbles: true, cancelable, detail }));
  const onClick = (selector, action) => document.addEventListener('click', event => {
    const target = event.target.closest?.(selector);
    if (target) action(target, event);
  });

  // Panels

  const openerOf = panel => document.querySelector(`[aria-controls="${CSS.escape(panel.id)}"]`);

  function toggleModal(modal, action) {
    if (window.bootstrap?.Modal?.getOrCreateInstance) window.bootstrap.Modal.getOrCreateInstance(modal)[action]();
    else window.jQuery?.(modal).modal?.(action);
  }

  const openModal = modal => toggleModal(modal, 'show');

  /** Opens every tab, group and modal around an element, from the outside in. */
  function reveal(element) {
    const panel = element.parentElement?.closest('[data-crispy-panel], details');
    if (!panel) return;
    reveal(panel);
    if (panel.matches('details')) panel.open = true;
    else if (panel.getClientRects().length) return;
    else if (panel.matches('.modal')) openModal(panel);
    else openerOf(panel)?.click();
  }

  // The browser reports every invalid control in one go, and then tries to focus the first.
  let revealed = false;
  document.addEventListener('invalid', event => {
    if (revealed) return;
    revealed = true;
    setTimeout(() => { revealed = false; });
    reveal(event.target);
  }, true);

  onClick('[data-crispy-errors] a[href^="#"]', (link, event) => {
    const target = document.getElementById(link.getAttribute('href').slice(1));
    if (!target) return;
    event.preventDefault();
    reveal(target);
    (document.getElementById(`div_${target.id}`) ?? target).scrollIntoView({ block: 'center' });
    target.focus({ preventScroll: true });
  });

  // Bootstrap 3 does not keep aria-selected up to date.
  onClick('.crispy-tabs a[role=tab]', tab => all(tab.closest('[role=tablist]'), '[role=tab]')
    .forEach(other => other.setAttribute('aria-selected', other === tab)));

  onClick('[data-crispy-dismiss]', button => button.parentElement.remove());

  // Formsets. A row keeps its index for good: the server closes gaps, and a hidden input gives it the order.

  const formsetOf = element => element.closest('[data-crispy-formset]');
  const own = (formset, selector) => all(formset, selector).find(element => formsetOf(element) === formset);
  const rowsOf = formset => [...own(formset, '[data-crispy-rows]').children].filter(row => 'crispyRow' in row.dataset);

  function refresh(formset) {
    const rows = rowsOf(formset);
    rows.forEach((row, index) => {
      const inRow = selector => all(row, selector).filter(element => element.closest('[data-crispy-row]') === row);
      inRow('[data-crispy-position]').forEach(position => {
        position.textContent = index + Number(position.dataset.crispyPosition);
      });
      // Not "disabled", which would take the focus from a button that has just moved its row to the end.
      inRow('[data-crispy-up]').forEach(up => up.setAttribute('aria-disabled', index === 0));
      inRow('[data-crispy-down]').forEach(down => down.setAttribute('aria-disabled', index === rows.length - 1));
    });
    const indexes = rows.map(row => Number(row.dataset.crispyRow));
    const order = own(formset, '[data-crispy-order]');
    if (order) order.value = indexes.some((index, at) => index < indexes[at - 1]) ? indexes.join() : 'on';
    const add = own(formset, '[data-crispy-add]');
    if (add) add.disabled = rows.length >= Number(formset.dataset.crispyMax);
  }

  onClick('[data-crispy-add]', button => {
    const formset = formsetOf(button);
    const token = formset.dataset.crispyToken;
    const index = formset.dataset.crispyNext++;
    const copy = document.createElement('template');
    copy.innerHTML = own(formset, '[data-crispy-template]').innerHTML
      .replaceAll(`${token}n`, index + 1).replaceAll(token, index);
    const row = copy.content.firstElementChild;
    own(formset, '[data-crispy-rows]').append(row);
    enhance(row);
    refresh(formset);
    row.querySelector(CONTROLS)?.focus();
    emit(row, 'row-added', { formset, row });
  });

  onClick('[data-crispy-remove]', button => {
    const formset = formsetOf(button);
    const row = button.closest('[data-crispy-row]');
    const neighbour = row.nextElementSibling ?? row.previousElementSibling;
    if (!emit(row, 'row-removing', { formset, row }, true)) return;
    row.remove();
    refresh(formset);
    formset.tabIndex = -1;
    (neighbour?.querySelector(CONTROLS) ?? own(formset, '[data-crispy-add]') ?? formset).focus();
    emit(formset, 'row-removed', { formset, row });
  });

  onClick('[data-crispy-up], [data-crispy-down]', button => {
    const formset = formsetOf(button);
    const row = button.closest('[data-crispy-row]');
    const up = 'crispyUp' in button.dataset;
    const neighbour = up ? row.previousElementSibling : row.nextElementSibling;
    if (!neighbour) return;
    // Moving the neighbour leaves the focus where it is.
    if (up) row.after(neighbour); else row.before(neighbour);
    refresh(formset);
    button.scrollIntoView({ block: 'nearest' });
    emit(row, 'row-moved', { formset, row });
  });

  // Ranges. Two native sliders lie on one track and drive the two inputs. A handle at its end leaves that end open.

  const DAY = 86400000;

  function slider(range) {
    range.querySelector('.crispy-slider')?.remove(); // A copy of the page, as in htmx's history, holds a dead one.
    const inputs = all(range, 'input:not([type=hidden])');
    const dates = /^\d+-\d+-\d+$/.test(range.dataset.min);
    const toNumber = text => (dates ? Date.parse(text) / DAY : parseFloat(text));
    const toText = number => (dates ? new Date(number * DAY).toISOString().slice(0, 10) : String(number));
    const ends = [toNumber(range.dataset.min), toNumber(range.dataset.max)];
    const span = ends[1] - ends[0];
    if (!(span > 0)) return;
    const track = document.createElement('div');
    track.className = 'crispy-slider';
    const handles = inputs.map(input => {
      const handle = Object.assign(document.createElement('input'), { type: 'range', min: ends[0], max: ends[1] });
      handle.step = dates ? 1 : parseFloat(range.dataset.step) || `1e${Math.floor(Math.log10(span / 100))}`;
      handle.disabled = input.disabled || input.readOnly;
      handle.setAttribute('aria-label', input.labels[0]?.firstChild.textContent ?? '');
      return track.appendChild(handle);
    });
    const draw = () => handles.forEach((handle, end) => {
      const typed = toNumber(inputs[end].value);
      handle.value = Number.isNaN(typed) ? ends[end] : typed;
      handle.setAttribute('aria-valuetext', toText(handle.valueAsNumber));
      const share = (handle.valueAsNumber - ends[0]) / span;
      track.style.setProperty(end ? '--high' : '--low', share);
      // Where the handles meet, the one with room to move lies on top.
      if (!end) handle.classList.toggle('crispy-on-top', share > 0.5);
    });
    handles.forEach((handle, end) => handle.addEventListener('input', () => {
      const value = (end ? Math.max : Math.min)(handle.valueAsNumber, handles[1 - end].valueAsNumber);
      inputs[end].value = value === ends[end] && !inputs[end].required ? '' : toText(value);
      draw();
    }));
    inputs.forEach(input => input.addEventListener('input', draw));
    inputs[0].form?.addEventListener('reset', () => setTimeout(draw));
    range.prepend(track);
    draw();
  }

  document.addEventListener('formdata', event => all(event.target, '[data-crispy-omit-blank]')
    .filter(input => !input.value).forEach(input => event.formData.delete(input.name)), true);

  // Submitting without a reload

  /** What the browser itself would send. */
  function body(form, submitter) {
    const data = new FormData(form);
    if (submitter?.name) data.append(submitter.name, submitter.value);
    if ((attribute(submitter, 'formenctype') ?? attribute(form, 'enctype')) === 'multipart/form-data') return data;
    return new URLSearchParams([...data].map(([name, value]) => [name, value.name ?? value.replace(/\r?\n/g, '\r\n')]));
  }

  async function send(form, submitter) {
    const response = await fetch(attribute(submitter, 'formaction') ?? attribute(form, 'action') ?? location.href, {
      method: 'POST',
      body: body(form, submitter),
      headers: { Accept: 'text/html, */*;q=0.8', 'Crispy-Async': 'true' },
    });
    const next = response.redirected ? response.url : response.status === 204 && response.headers.get('Location');
    if (next) {
      go(new URL(next, response.url)); // The form stays busy until the next page is there.
      return;
    }
    const html = response.headers.get('Content-Type')?.includes('html') ? await response.clone().text() : '';
    const page = new DOMParser().parseFromString(html, 'text/html');
    const answer = page.querySelector(`form[data-crispy-async="${CSS.escape(attribute(form, 'data-crispy-async'))}"]`);
    // An error page may hold the same form too, but empty.
    if (answer && (response.ok || answer.querySelector('[data-crispy-errors]'))) {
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
      if (old?.type === 'file') fresh.files = old.files;
      else if (old) fresh.value = old.value;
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

  /** An open modal that just vanished would leave its backdrop over the page. */
  function replace(form, next) {
    all(form, '.modal.show, .modal.in').forEach(modal => {
      modal.classList.remove('fade');
      toggleModal(modal, 'hide');
    });
    form.replaceWith(next);
  }

  document.addEventListener('submit', event => {
    const { target: form, submitter } = event;
    const setting = name => attribute(submitter, `form${name}`) ?? attribute(form, name);
    if (attribute(form, 'data-crispy-async') === null || event.defaultPrevented) return;
    if (setting('method')?.toLowerCase() !== 'post' || setting('target')) return;
    event.preventDefault();
    if (attribute(form, 'aria-busy')) return;
    form.setAttribute('aria-busy', 'true');
    form.querySelector('[data-crispy-failed]')?.remove();
    send(form, submitter).catch(error => {
      form.removeAttribute('aria-busy');
      const template = form.querySelector('[data-crispy-failure]');
      template?.after(template.content.cloneNode(true));
      form.querySelector('[data-crispy-failed]')?.focus();
      emit(form, 'failed', { error });
    });
  });

  window.addEventListener('pageshow', event => {
    if (event.persisted) all(document, '[data-crispy-async]').forEach(form => form.removeAttribute('aria-busy'));
  });

  // The CSRF header for the page's own calls, if it has <crispy:csrf/>. Other origins never get it.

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

  // Setting up, now and for whatever arrives later

  const enhanced = new WeakSet();
  const once = (root, selector, action) => all(root, selector).forEach(element => {
    if (enhanced.has(element)) return;
    enhanced.add(element);
    action(element);
  });

  function enhance(root) {
    once(root, '[data-crispy-js]', element => { element.hidden = false; });
    once(root, '[data-crispy-no-js]', element => element.remove());
    once(root, '[data-crispy-formset]', refresh);
    once(root, '[data-crispy-range]', slider);
    once(root, '[data-crispy-errors]', summary => {
      // Never from under someone who is typing, nor from an earlier summary.
      if (!document.activeElement?.matches(`${CONTROLS}, [data-crispy-errors]`) || document.activeElement.autofocus) {
        summary.focus();
      }
    });
    once(root, '[data-crispy-open]', modal => {
      modal.classList.remove(...modal.dataset.crispyOpen.split(' '));
      reveal(modal);
      openModal(modal);
    });
  }

  function start() {
    shareToken();
    enhance(document);
    new MutationObserver(changes => changes.forEach(change => change.addedNodes.forEach(node => {
      if (node.nodeType === Node.ELEMENT_NODE && node.isConnected) enhance(node);
    }))).observe(document.documentElement, { childList: true, subtree: true });
  }

  shareToken();
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
})();
