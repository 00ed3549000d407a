// Enter presses an unseen stand-in for the default button. The button itself takes over, with its handlers and its state.
job('default-button', () => {
  document.addEventListener('click', event => {
    if (!matches(event.target, '[data-crispy-enter]')) return;
    const button = all(document, '[data-crispy-default]').find(candidate => candidate.form === event.target.form);
    if (!button) return;
    event.preventDefault();
    event.stopPropagation();
    button.click();
  }, true);
});
