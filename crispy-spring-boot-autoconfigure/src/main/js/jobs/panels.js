// Leads the visitor to an error, also when a tab, a group or a modal hides it.
// The hook "openPanel" gets a closed panel, and returns true if it has opened it. Otherwise its button is clicked.
// The hook "reveal" lets another job open all that is around an element.
job('panels', () => {
  const openerOf = panel => document.querySelector(`[aria-controls="${CSS.escape(panel.id)}"]`);

  /** Opens every tab, group and modal around an element, from the outside in. */
  function reveal(element) {
    const panel = element.parentElement?.closest('[data-crispy-panel], details');
    if (!panel) return;
    reveal(panel);
    if (panel.matches('details')) panel.open = true;
    else if (panel.checkVisibility({ visibilityProperty: true })) return;
    else if (!runHooks('openPanel', panel)) openerOf(panel)?.click();
  }

  addHook('reveal', reveal);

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

  setUp('[data-crispy-errors]', summary => {
    // Never from under someone who is typing, nor from an earlier summary.
    if (!document.activeElement?.matches(`${CONTROLS}, [data-crispy-errors]`) || document.activeElement.autofocus) {
      summary.focus();
    }
  });

  // The server shows such a panel through the classes that the attribute names. The pack's script takes over from them.
  setUp('[data-crispy-open]', panel => {
    panel.classList.remove(...panel.dataset.crispyOpen.split(' '));
    reveal(panel);
    runHooks('openPanel', panel);
  });
});
