/*
 * Crispy Forms in the browser: rows, panels and careful submits. Every form works without it. It listens on the document
 * and watches for new content, so forms that are swapped in later need no call. It loads the files in the folder
 * "features" beside it, such as those for conditions and uploads, on a page that needs them.
 *
 * The build joins it from the files in src/main/js: core, then jobs, then packs. A new job is a new file in jobs.
 */
(() => {
  'use strict';
  if (window.crispyForms) return;
  window.crispyForms = true;

  // @sources@

  startWhenParsed();
})();
