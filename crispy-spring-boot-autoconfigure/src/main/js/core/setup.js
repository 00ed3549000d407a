// How a job joins in. Whatever one job or one element throws goes to the console and stops nothing else.

const setUps = [];
const hooks = [];

function attempt(what, action, ...args) {
  try {
    return action(...args);
  } catch (error) {
    console.error(`crispy.js could not ${what}.`, error, ...args);
    return undefined;
  }
}

/** Runs a job at once. Its function keeps its names from the other files. */
function job(name, define) {
  attempt(`start the job ${name}`, define);
}

/** Runs an action once for each element that matches, now or whenever it arrives. */
function setUp(selector, action) {
  setUps.push({ selector, action, done: new WeakSet() });
}

/** Lets a pack do a step in its framework's way. The job that calls `runHooks` says what the name means. */
function addHook(name, action) {
  hooks.push({ name, action });
}

/** Runs every hook of a name, and tells whether one of them returned true. */
function runHooks(name, element) {
  return hooks.filter(hook => hook.name === name)
    .map(hook => attempt(`run the hook ${name}`, hook.action, element))
    .includes(true);
}

/** Sets up new content at once, for a job that cannot wait for the observer. */
function enhance(root) {
  setUps.forEach(({ selector, action, done }) => attempt(`find ${selector}`, () => {
    for (const element of all(root, selector)) {
      if (done.has(element)) continue;
      done.add(element);
      attempt(`set up ${selector}`, action, element);
    }
  }));
}

function start() {
  enhance(document);
  new MutationObserver(changes => changes.forEach(change => change.addedNodes.forEach(node => {
    if (node.nodeType === Node.ELEMENT_NODE && node.isConnected) enhance(node);
  }))).observe(document.documentElement, { childList: true, subtree: true });
}

/** The last line of the joined file calls this, when every job is known. */
function startWhenParsed() {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
}

// These come before any job's set-up, which may measure or focus what they show.
setUp('[data-crispy-js]', element => { element.hidden = false; });
setUp('[data-crispy-no-js]', element => element.remove());
