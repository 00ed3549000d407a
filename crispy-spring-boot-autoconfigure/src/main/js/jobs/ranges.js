// Two native sliders lie on one track and drive the two inputs. A handle at its end leaves that end open.
job('ranges', () => {
  const DAY = 86400000;

  function slider(range) {
    range.querySelector('.crispy-slider')?.remove(); // A copy of the page, as in htmx's history, holds a dead one.
    const inputs = all(range, 'input:not([type=hidden])');
    const dates = /^\d+-\d+-\d+$/.test(range.dataset.min);
    const toNumber = text => (dates ? Date.parse(text) / DAY : parseFloat(text));
    const toText = number => (dates ? new Date(number * DAY).toISOString().slice(0, 10) : String(number));
    const ends = [toNumber(range.dataset.min), toNumber(range.dataset.max)];
    const span = ends[1] - ends[0];
    if (!(span > 0)) return;
    const track = document.createElement('div');
    track.className = 'crispy-slider';
    const handles = inputs.map(input => {
      const handle = Object.assign(document.createElement('input'), { type: 'range', min: ends[0], max: ends[1] });
      handle.step = dates ? 1 : parseFloat(range.dataset.step) || `1e${Math.floor(Math.log10(span / 100))}`;
      handle.disabled = input.disabled || input.readOnly;
      handle.setAttribute('aria-label', input.labels[0]?.firstChild.textContent ?? '');
      return track.appendChild(handle);
    });
    const draw = () => handles.forEach((handle, end) => {
      const typed = toNumber(inputs[end].value);
      handle.value = Number.isNaN(typed) ? ends[end] : typed;
      handle.setAttribute('aria-valuetext', toText(handle.valueAsNumber));
      const share = (handle.valueAsNumber - ends[0]) / span;
      track.style.setProperty(end ? '--high' : '--low', share);
      // Where the handles meet, the one with room to move lies on top.
      if (!end) handle.classList.toggle('crispy-on-top', share > 0.5);
    });
    handles.forEach((handle, end) => handle.addEventListener('input', () => {
      const value = (end ? Math.max : Math.min)(handle.valueAsNumber, handles[1 - end].valueAsNumber);
      inputs[end].value = value === ends[end] && !inputs[end].required ? '' : toText(value);
      draw();
    }));
    inputs.forEach(input => input.addEventListener('input', draw));
    inputs[0].form?.addEventListener('reset', () => setTimeout(draw));
    range.prepend(track);
    draw();
  }

  document.addEventListener('formdata', event => all(event.target, '[data-crispy-omit-blank]')
    .filter(input => !input.value).forEach(input => event.formData.delete(input.name)), true);

  setUp('[data-crispy-range]', slider);
});
