// Adds, removes and moves rows.
// A row keeps its index for good: the server closes gaps, and a hidden input gives it the order.
job('formsets', () => {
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
    pending.add(formset.closest('form') ?? formset);
    queueMicrotask(applyLimit);
  }

  // The server's limit counts the rows of all formsets in a form, at any depth.
  const pending = new Set();
  function applyLimit() {
    pending.forEach(form => {
      const total = all(form, '[data-crispy-row]').length;
      all(form, '[data-crispy-add]').forEach(add => {
        const formset = formsetOf(add);
        add.disabled = total >= Number(formset.dataset.crispyLimit) || rowsOf(formset).length >= Number(formset.dataset.crispyMax);
      });
    });
    pending.clear();
  }

  onClick('[data-crispy-add]', button => {
    const formset = formsetOf(button);
    const token = formset.dataset.crispyToken;
    formset.dataset.crispyNextRow ??= formset.dataset.crispyNext; // A page of 0.1.0 has the second.
    const index = formset.dataset.crispyNextRow++;
    const copy = document.createElement('template');
    copy.innerHTML = own(formset, '[data-crispy-template]').innerHTML
      .replaceAll(`${token}n`, index + 1).replaceAll(token, index);
    const row = copy.content.firstElementChild;
    own(formset, '[data-crispy-rows]').append(row);
    enhance(row);
    refresh(formset);
    runHooks('inserted', row);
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

  setUp('[data-crispy-formset]', refresh);
  // The rules have locked this row, so the server would keep it.
  setUp('[data-crispy-kept]', row => all(row, '[data-crispy-remove]').forEach(button => button.remove()));

  // After Back, a browser puts typed values into the controls of the same names, which may be other rows by then.
  setUp('form[method=post i]:not([autocomplete]) [data-crispy-formset]',
    formset => Element.prototype.setAttribute.call(formset.closest('form'), 'autocomplete', 'off'));
});
