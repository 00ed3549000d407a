// Tells a screen reader of a change that moves no focus.

let statusRegion;

function announce(text) {
  if (!statusRegion?.isConnected) {
    statusRegion = Object.assign(document.createElement('div'), { className: 'crispy-visually-hidden' });
    statusRegion.setAttribute('role', 'status');
    statusRegion.dataset.crispyStatus = '';
    document.body.append(statusRegion);
  }
  // A region must exist, and be empty, before its text counts as news.
  statusRegion.textContent = '';
  setTimeout(() => { statusRegion.textContent = text; }, 50);
}
