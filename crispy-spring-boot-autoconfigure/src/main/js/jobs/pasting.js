// The server drops the same characters, but the browser's own check comes first, and would refuse them.
job('pasted text', () => {
  document.addEventListener('input', ({ target, inputType }) => {
    if (inputType !== 'insertFromPaste' || !matches(target, '[id^=div_] input:is([type=email], [type=url], [type=tel])')) return;
    const trimmed = target.value.replace(/^[\s\p{Cf}]+|[\s\p{Cf}]+$/gu, '');
    const clean = target.type === 'tel' ? trimmed.normalize('NFKC').replace(/\p{Cf}/gu, '').replace(/[\u2010-\u2015\u2212]/g, '-') : trimmed;
    if (clean !== target.value) target.value = clean;
  });
});
