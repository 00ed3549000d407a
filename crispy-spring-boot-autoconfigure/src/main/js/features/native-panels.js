// Tabs, accordions and dialogs for the packs that load no script of their own.
document.currentScript.define(({ addHook, all, attribute, matches, onClick, runHooks, setUp }) => {
  const TAB = '[data-crispy-tabs] [role=tab]';
  const targetOf = opener => document.getElementById(attribute(opener, 'aria-controls'));
  const tabsBeside = tab => all(tab.closest('[role=tablist]'), '[role=tab]');

  onClick(TAB, (chosen, event) => {
    event.preventDefault();
    tabsBeside(chosen).forEach(tab => {
      Object.assign(tab, { ariaSelected: String(tab === chosen), tabIndex: tab === chosen ? 0 : -1 });
      [tab.parentElement, targetOf(tab)].forEach(element => element.classList.toggle('is-active', tab === chosen));
    });
  });

  document.addEventListener('keydown', event => {
    if (!matches(event.target, TAB)) return;
    const tabs = tabsBeside(event.target);
    const at = tabs.indexOf(event.target);
    const right = matches(event.target, ':dir(rtl)') ? -1 : 1;
    const next = { ArrowRight: at + right, ArrowLeft: at - right, Home: 0, End: -1, ' ': at }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    tabs.at(next % tabs.length).focus();
    tabs.at(next % tabs.length).click();
  });

  onClick('details[data-crispy-exclusive] > summary', ({ parentElement: opening }) =>
    [...opening.parentElement.children].filter(other => other !== opening).forEach(other => { other.open = false; }));

  function show(dialog) {
    if (!matches(dialog, 'dialog')) return false;
    if (!dialog.matches(':modal')) {
      dialog.open = false;
      dialog.showModal();
    }
    return true;
  }

  onClick('[data-crispy-dialog]', button => show(targetOf(button)));
  onClick('[data-crispy-close]', button => button.closest('dialog').close());
  addHook('openPanel', show);

  // The server opens the dialog that holds the first error. As a modal one, it must not lie in a closed panel.
  setUp('dialog[data-crispy-panel][open]', dialog => {
    dialog.open = false;
    runHooks('reveal', dialog.firstElementChild);
  });
});
