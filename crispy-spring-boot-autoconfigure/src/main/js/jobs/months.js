// Firefox and Safari have no control for a month, and show a text input.
job('months', () => setUp('[id^=div_] input[type=month]', input => {
  if (input.type !== 'month') input.placeholder ||= new Date().toISOString().slice(0, 7);
}));
