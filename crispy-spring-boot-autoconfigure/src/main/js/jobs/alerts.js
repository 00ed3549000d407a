// Closes an alert in a pack whose framework has no script for that.
job('alerts', () => {
  onClick('[data-crispy-dismiss]', button => button.parentElement.remove());
});
