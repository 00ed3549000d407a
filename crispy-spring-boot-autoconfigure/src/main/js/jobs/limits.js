// Stops a post that the server would refuse for its size, and says why. The form keeps all that was entered.
job('limits', () => {
  /** About what a browser writes around each part. */
  const PART = 100;
  const sum = numbers => numbers.reduce((total, number) => total + number, 0);

  beforeSubmit((form, submitter) => {
    if (typeof noticeOf(form, 'notice') !== 'string' || !isPost(form, submitter)) return true;
    const entries = [...new FormData(form), ...(submitter?.name ? [[submitter.name, submitter.value]] : [])];
    const multipart = submitSetting(form, submitter, 'enctype') === 'multipart/form-data';
    const texts = entries.filter(([, value]) => typeof value === 'string');
    const length = multipart ? new Blob(texts.flat()).size : formValues(form, submitter).toString().length;
    const sizes = {
      parameters: entries.length,
      text: length,
      parts: multipart && entries.length,
      bytes: multipart && length + sum(entries.map(([, value]) => PART + (value.size ?? 0))),
    };
    const over = Object.keys(sizes).map(name => [sizes[name], ...noticeOf(form, `most-${name}`)?.split(/ (.*)/s) ?? []]).find(([size, most]) => size > Number(most));
    if (!over) return true;
    showNotice(form, over[2])?.focus();
    return false;
  });
});
