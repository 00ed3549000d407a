// Short ways to read the document and to listen to it. Every job can use them.

const CONTROLS = 'input:not([type=hidden]):enabled, select:enabled, textarea:enabled';
// A control named "action" or "matches" hides the form's property of that name, but never a prototype's method.
const attribute = (element, name) => element && Element.prototype.getAttribute.call(element, name);
const matches = (node, selector) => node instanceof Element && Element.prototype.matches.call(node, selector);
const all = (root, selector) => [...(matches(root, selector) ? [root] : []), ...(root instanceof Element ? Element.prototype : root).querySelectorAll.call(root, selector)];
const emit = (target, name, detail, cancelable = false) =>
  target.dispatchEvent(new CustomEvent(`crispy:${name}`, { bubbles: true, cancelable, detail }));
const onClick = (selector, action) => document.addEventListener('click', event => {
  const target = event.target.closest?.(selector);
  if (target) action(target, event);
});
