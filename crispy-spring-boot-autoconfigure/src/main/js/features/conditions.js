// Shows a field only while its condition holds. The server's Conditions class has the same rules.
// The hook "refresh" gets a form whose fields have come or gone.
document.currentScript.define(({ addHook, all, setUp }) => {
  const WHEN = '[data-crispy-when]';
  const UNSEEN = /^[\s\p{Cf}\p{Cc}]+|[\s\p{Cf}\p{Cc}]+$/gu;
  const scopeOf = element => element.closest('form') ?? document.body;

  function canonical(given, kind) {
    const text = given.replace(UNSEEN, '');
    if (kind === 'boolean') return /^(true|on|yes|1)$/i.test(text) ? 'true' : /^(false|off|no|0)$/i.test(text) ? 'false' : text;
    return kind === 'number' && text && Number.isFinite(Number(text)) ? String(Number(text)) : text;
  }

  function textsOf(control) {
    if (control.selectedOptions) return [...control.selectedOptions].map(option => option.value);
    return ['checkbox', 'radio'].includes(control.type) && !control.checked ? [] : [control.value];
  }

  function evaluate(scope) {
    const byName = Map.groupBy(all(scope, 'input[name], select[name], textarea[name]'), control => control.name);
    const known = new Map();

    function isShown(element) {
      const conditional = element?.closest(WHEN);
      if (!conditional) return true;
      if (!known.has(conditional)) {
        known.set(conditional, conditional.dataset.crispyWhen.split(' ').every(holds) && isShown(conditional.parentElement));
      }
      return known.get(conditional);
    }

    function holds(query) {
      const condition = new URLSearchParams(query);
      const controls = byName.get(condition.get('name'));
      if (!controls) return condition.get('holds') === 'true';
      if (!isShown(controls[0])) return false;
      const kind = condition.get('kind');
      const held = controls.flatMap(textsOf).map(text => canonical(text, kind)).filter(Boolean);
      const values = [...condition.getAll('is'), ...condition.getAll('not')].map(text => canonical(text, kind));
      if (!values.length) return kind === 'boolean' ? held.includes('true') : held.length > 0;
      const meant = !held.length && kind === 'boolean' && controls.some(control => control.type === 'checkbox') ? ['false'] : held;
      return meant.some(text => values.includes(text)) !== condition.has('not');
    }

    all(scope, WHEN).forEach(element => show(element, isShown(element)));
    all(scope, '[data-crispy-closes]').forEach(container => {
      container.hidden = all(container, `${WHEN}, [data-crispy-state]`)
        .every(field => field === container || field.type === 'hidden' || field.matches('[data-crispy-closes]') || isHidden(field, container));
    });
  }

  const isHidden = (field, container) => container.contains(field.closest(`${WHEN}[hidden], [data-crispy-state=absent]`));

  /** A hidden control is disabled, so that it is not posted and the browser does not check it. */
  function show(element, shown) {
    if (element.type === 'hidden') return;
    element.hidden = !shown || element.dataset.crispyState === 'absent';
    for (const control of all(element, 'input:not([type=hidden]), select, textarea')) {
      if (control.closest(WHEN) !== element) continue;
      if (!shown && !control.disabled) {
        control.disabled = true;
        control.dataset.crispyOff = '';
      } else if (shown && 'crispyOff' in control.dataset) {
        control.disabled = false;
        delete control.dataset.crispyOff;
      }
    }
  }

  const pending = new Set();
  function schedule(element) {
    if (!pending.size) {
      queueMicrotask(() => {
        const scopes = [...pending];
        pending.clear();
        scopes.filter(scope => all(scope, `${WHEN}, [data-crispy-closes]`).length).forEach(evaluate);
      });
    }
    pending.add(scopeOf(element));
  }

  setUp(WHEN, schedule);
  setUp('[data-crispy-required]', control => { control.required = true; });
  addHook('refresh', schedule);
  ['input', 'change'].forEach(type => document.addEventListener(type, ({ target }) => target.closest?.('form') && schedule(target)));
  document.addEventListener('reset', ({ target }) => setTimeout(() => schedule(target)));
  // After Back, a browser puts the old values in without any event.
  window.addEventListener('pageshow', () => all(document, WHEN).forEach(schedule));
});
