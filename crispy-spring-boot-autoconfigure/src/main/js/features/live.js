// In a live form, asks the server when the visitor leaves or changes a field, and brings the page up to date.
// Only what has changed is touched, so the focus, the caret and newer typing stay. If the request fails, nothing happens.
document.currentScript.define(({ addHook, all, announce, askServer, attribute, emit, enhance, matches, runHooks, setUp }) => {
  const FIELD = '[data-crispy-field]';
  const INPUTS = 'input:not([type=hidden]), select, textarea';
  const visited = new WeakSet();
  const requests = new WeakMap();
  const starting = new Set();
  const own = (field, selector) => all(field, selector).filter(element => element.closest(FIELD) === field);
  const controlsOf = field => own(field, INPUTS).filter(control => control.name === field.dataset.crispyField);
  const valueOf = field => JSON.stringify(controlsOf(field)
    .map(control => (control.selectedOptions ? [...control.selectedOptions].map(option => option.value) : [control.value, control.checked])));
  const labelOf = field => (own(field, 'legend, label')[0]?.textContent ?? '').replace(/\*$/, '').trim();
  const classes = (field, name) => new URLSearchParams(field.dataset.crispyLive).get(name)?.split(' ') ?? [];

  function check(from) {
    const form = from.closest('form');
    if (!form || attribute(form, 'aria-busy')) return;
    const look = from.dataset.crispyLive;
    const fields = all(form, FIELD).filter(field => field.dataset.crispyLive === look);
    const asked = new Map(fields.map(field => [field, valueOf(field)]));
    const states = fields.flatMap(field => [
      `${field.dataset.crispyState ?? ''} ${field.dataset.crispyField}`,
      ...(!field.querySelector(FIELD) && controlsOf(field).every(control => /radio|checkbox/.test(control.type)) ? [`boxes .${field.dataset.crispyField}`] : []),
    ]);
    requests.get(form)?.abort();
    const request = new AbortController();
    requests.set(form, request);
    askServer(form, look, { ask: 'check' }, { more: { '_live:states': states.join('\n') }, signal: request.signal })
      .then(async answer => {
        await pointerReleased;
        if (!request.signal.aborted && form.isConnected) apply(form, answer, asked);
      })
      .catch(error => request.signal.aborted || emit(form, 'check-failed', { error }));
  }

  // A message that appears between press and release would move the button away from under the pointer.
  let pointerReleased;
  document.addEventListener('pointerdown', ({ target }) => {
    if (target.closest?.('select')) return;
    pointerReleased = new Promise(resolve => {
      ['pointerup', 'pointercancel'].forEach(type => document.addEventListener(type, () => setTimeout(resolve), { once: true }));
      setTimeout(resolve, 1000);
    });
  }, true);

  function apply(form, answer, asked) {
    const global = answer.querySelector('[data-global]');
    const pieces = new Map([...answer.children].filter(piece => piece.dataset.name).map(piece => [piece.dataset.name, piece]));
    const news = [];
    const reset = [];
    for (const [field, value] of asked) {
      const piece = pieces.get(field.dataset.crispyField);
      if (!piece || !field.isConnected) continue;
      const current = valueOf(field) === value;
      const list = piece.dataset.list && answer.querySelector(`[data-options="${piece.dataset.list}"]`);
      const fresh = piece.querySelector(':scope > template')?.content.querySelector(FIELD);
      const before = valueOf(field);
      const restated = restate(field, piece.dataset.state, fresh);
      if (restated || (list && offer(field, list, fresh))) news.push(global.dataset.changed.replace('{0}', labelOf(fresh ?? field)));
      if (list && field.isConnected && lostChoice(before, field)) reset.push(field);
      else if (current && visited.has(field) && field.isConnected) news.push(showErrors(field, piece.querySelector(':scope > [data-errors] > *'), global));
    }
    news.push(showGlobal(form, global, [...asked.keys()]));
    runHooks('refresh', form);
    if (news.some(Boolean)) announce(news.filter(Boolean).join(' '));
    // What depends on a choice that is gone has to follow in turn.
    reset.forEach(field => {
      visited.delete(field);
      showErrors(field, null, global);
    });
    if (reset.length) check(reset[0]);
    emit(form, 'checked', { form });
  }

  const chosenIn = value => JSON.parse(value).flatMap(entry => (typeof entry[1] === 'boolean' ? (entry[1] ? [entry[0]] : []) : entry)).filter(Boolean);
  const lostChoice = (before, field) => chosenIn(before).some(text => !chosenIn(valueOf(field)).includes(text));

  /** Follows the rules. A field that comes or goes is replaced whole; any other keeps its control. */
  function restate(field, state, fresh) {
    const old = field.dataset.crispyState;
    if (!old || old === state) return false;
    const container = own(field, INPUTS).length === 0 && field.querySelector(FIELD) && !field.matches('[data-crispy-formset]');
    if (container || (field.matches('fieldset') && !fresh && state !== 'absent')) {
      field.dataset.crispyState = state;
      field.hidden = state === 'absent';
      return false;
    } else if (state === 'absent') {
      const place = document.createElement('div');
      Object.assign(place.dataset, { crispyField: field.dataset.crispyField, crispyLive: field.dataset.crispyLive, crispyState: state });
      place.hidden = true;
      place.replaced = field; // What was typed is there again if the field comes back.
      field.replaceWith(place);
    } else if (old === 'absent') {
      const back = field.replaced ?? fresh;
      if (!back) return false;
      field.replaceWith(back);
      if (back !== fresh) restate(back, state, fresh);
      enhance(back);
      runHooks('inserted', back);
    } else if (fresh) {
      copyState(field, fresh, state);
    }
    return true;
  }

  function copyState(field, fresh, state) {
    field.dataset.crispyState = state;
    const model = controlsOf(fresh);
    controlsOf(field).forEach(control => {
      const like = model.find(one => one.value === control.value) ?? model[0];
      if (!like) return;
      const typed = !control.matches('select, [type=checkbox], [type=radio], [type=file], [type=range], [type=color]');
      control.readOnly = typed && state === 'locked';
      control.disabled = 'crispyOff' in control.dataset || (!typed && state === 'locked');
      control.required = like.required || 'crispyRequired' in like.dataset;
      control.ariaRequired = like.ariaRequired;
      // The server keeps the loaded value of a locked field, so the page must not show another.
      if (state === 'locked' && typed) control.value = like.value;
      if (state === 'locked' && !typed) adoptChoice(control, model);
    });
    const markers = 'input[type=hidden]:not([name^="_file:"])';
    own(field, markers).forEach(marker => marker.remove());
    field.append(...own(fresh, markers));
    own(field, '.asteriskField').forEach(mark => mark.remove());
    const [mark] = own(fresh, '.asteriskField');
    if (mark) own(field, 'legend, label')[0]?.append(mark);
  }

  function adoptChoice(control, model) {
    const chosen = model.flatMap(one => (one.selectedOptions ? [...one.selectedOptions] : one.checked ? [one] : [])).map(one => one.value);
    if (control.options) [...control.options].forEach(option => { option.selected = chosen.includes(option.value); });
    else control.checked = chosen.includes(control.value);
  }

  /** Gives a field other choices. Those that are chosen stay so, if they are still on offer. */
  function offer(field, list, fresh) {
    const controls = controlsOf(field);
    const shown = controls.flatMap(control => [...(control.options ?? [control])]).map(one => one.value).filter(Boolean);
    const offered = [...list.options].map(option => option.value).filter(Boolean);
    const chosen = chosenIn(valueOf(field));
    // A stored choice that is no longer on offer stays for as long as the list does.
    const extra = shown.filter(text => !offered.includes(text));
    const same = offered.length === shown.length - extra.length && extra.every(text => chosen.includes(text)) && !field.offered;
    const signature = list.innerHTML;
    if (field.offered === signature || (same && (offered.length || !extra.length))) {
      field.offered = signature;
      return false;
    }
    field.offered = signature;
    const [select] = controls;
    if (select?.options) {
      delete select.dataset.crispyOptions;
      const blank = [...select.options].filter(option => !option.value && !list.querySelector('[value=""]'));
      select.replaceChildren(...blank, ...list.cloneNode(true).children);
      [...select.options].forEach(option => { option.selected = chosen.includes(option.value); });
      if (!select.multiple && select.selectedIndex < 0) select.selectedIndex = 0;
    } else if (fresh && !fresh.querySelector('select')) {
      const focused = field.contains(document.activeElement) && document.activeElement.value;
      const legend = own(field, 'legend')[0];
      if (legend) own(fresh, 'legend')[0]?.replaceWith(legend);
      controlsOf(fresh).forEach(box => {
        if (offered.includes(box.value) || !box.value) box.checked = chosen.includes(box.value);
        else (box.closest('label') ?? box.parentElement).remove();
      });
      field.replaceChildren(...fresh.childNodes);
      controlsOf(field).find(box => box.value === focused)?.focus({ preventScroll: true });
    }
    return true;
  }

  /** Returns what a screen reader should hear, if anything has changed. */
  function showErrors(field, errors, global) {
    const id = `${field.id.replace(/^div_/, '')}-errors`;
    const old = document.getElementById(id);
    const unsent = controlsOf(field).some(input => input.type === 'file' && (!input.dataset.crispyUpload || input.files.length || field.querySelector('progress')));
    if (!old || unsent || old.textContent === (errors?.textContent ?? '')) return '';
    old.replaceWith(Object.assign(errors ?? Object.assign(document.createElement('div'), { hidden: true }), { id }));
    if (field.id.startsWith('div_')) classes(field, 'wrapper').forEach(name => field.classList.toggle(name, Boolean(errors)));
    controlsOf(field).forEach(control => {
      classes(field, 'control').forEach(name => control.classList.toggle(name, Boolean(errors)));
      control.ariaInvalid = errors ? 'true' : null;
      const others = (attribute(control, 'aria-describedby') ?? '').split(' ').filter(one => one && one !== id);
      const ids = errors ? [id, ...others] : others;
      if (ids.length) control.setAttribute('aria-describedby', ids.join(' ')); else control.removeAttribute('aria-describedby');
      emit(control, 'validity', { invalid: Boolean(errors) });
    });
    // The summary of an earlier submit must not go on naming what has been mended.
    all(field.closest('form'), `[data-crispy-errors] a[href="#${CSS.escape(id.slice(0, -7))}"]`).forEach(link => {
      const summary = link.closest('[data-crispy-errors]');
      if (!errors) link.closest('li').remove();
      if (!summary.querySelector('li')) summary.remove();
    });
    return errors ? `${labelOf(field)}: ${errors.textContent}` : global.dataset.mended.replace('{0}', labelOf(field));
  }

  /** An error of the whole form may be about a field that the visitor has yet to reach, so it waits for the required ones. */
  function showGlobal(form, global, fields) {
    const old = all(form, '[data-crispy-global]')[0];
    const waiting = fields.some(field => field.isConnected && !visited.has(field) && !field.closest('[hidden]')
      && (field.dataset.crispyState === 'required' || controlsOf(field)[0]?.type === 'password')
      && controlsOf(field).some(control => control.matches('[required], [type=password]') && !control.value));
    const said = all(form, '[data-crispy-errors]').some(summary => all(global, 'li').every(line => summary.textContent.includes(line.textContent)));
    const errors = waiting || said ? null : global.firstElementChild;
    if ((old?.textContent ?? '') === (errors?.textContent ?? '')) return '';
    old?.remove();
    if (!errors) return '';
    errors.dataset.crispyGlobal = '';
    Element.prototype.prepend.call(form, errors);
    return errors.textContent;
  }

  document.addEventListener('focusout', ({ target, relatedTarget }) => {
    const field = target.closest?.(FIELD);
    if (!field || !matches(target, INPUTS) || target.type === 'file' || field.contains(relatedTarget) || !document.hasFocus()) return;
    // An object or a list counts as visited once the visitor has left all of it.
    for (let left = field; left && !left.contains(relatedTarget); left = left.parentElement.closest(FIELD)) visited.add(left);
    check(field);
  });

  document.addEventListener('change', ({ target }) => {
    const field = target.closest?.(FIELD);
    if (!field || !matches(target, 'select, [type=checkbox], [type=radio], [type=range], [type=color]')) return;
    visited.add(field);
    check(field);
  });

  ['row-added', 'row-removed', 'row-moved'].forEach(name => document.addEventListener(`crispy:${name}`, ({ detail: { formset } }) => {
    if (formset.matches(FIELD)) check(formset);
  }));
  // A select with no blank option shows a choice that the server has not seen yet.
  setUp(`${FIELD} select:not([multiple], :disabled, :has([selected]))`, select => {
    const { form } = select;
    if (!select.value || starting.has(form)) return;
    starting.add(form);
    setTimeout(() => starting.delete(form) && check(select.closest(FIELD)));
  });
  addHook('files', input => {
    const field = input.closest(FIELD);
    if (field && visited.add(field)) check(field);
  });
  document.addEventListener('submit', ({ target }) => requests.get(target)?.abort());
});
