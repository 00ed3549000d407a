// Help with typing: the count of characters, the button that shows a password, and pasted text.
job('character counts', () => {
  const update = count => { count.textContent = document.getElementById(count.dataset.crispyCount)?.value.length ?? 0; };
  setUp('[data-crispy-count]', update);

  let pause;
  document.addEventListener('input', ({ target }) => {
    const count = target.id && document.querySelector(`[data-crispy-count="${CSS.escape(target.id)}"]`);
    if (!count) return;
    update(count);
    // A screen reader hears it near the limit, and only when the typing pauses.
    clearTimeout(pause);
    if (target.maxLength > 0 && target.value.length >= target.maxLength * 0.9) {
      pause = setTimeout(() => announce(count.parentElement.textContent), 800);
    }
  });
});

job('showing passwords', () => {
  const controlOf = button => document.getElementById(button.getAttribute('aria-controls'));
  function toggle(button) {
    const control = controlOf(button);
    control.type = control.type === 'password' ? 'text' : 'password';
    control.spellcheck = false;
    control.autocapitalize = 'none';
    [button.textContent, button.dataset.crispyReveal] = [button.dataset.crispyReveal, button.textContent];
  }

  onClick('[data-crispy-reveal]', toggle);
  // A browser would remember the value of a text input.
  document.addEventListener('submit', ({ target }) =>
    all(target, '[data-crispy-reveal]').filter(button => controlOf(button).type !== 'password').forEach(toggle), true);
});

// The server drops the same characters, but the browser's own check comes first, and would refuse them.
job('pasted text', () => {
  document.addEventListener('input', ({ target, inputType }) => {
    if (inputType !== 'insertFromPaste' || !matches(target, '[id^=div_] input:is([type=email], [type=url], [type=tel])')) return;
    const trimmed = target.value.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, '');
    const clean = target.type === 'tel' ? trimmed.normalize('NFKC').replace(/\p{Cf}/gu, '').replace(/[\u2010-\u2015\u2212]/g, '-') : trimmed;
    if (clean !== target.value) target.value = clean;
  });
});

// Firefox and Safari have no control for a month, and show a text input.
job('months', () => setUp('[id^=div_] input[type=month]', input => {
  if (input.type !== 'month') input.placeholder ||= new Date().toISOString().slice(0, 7);
}));
