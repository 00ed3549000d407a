// Help with typing: the count of characters, and the button that shows a password.
document.currentScript.define(({ all, announce, onClick, setUp }) => {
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
