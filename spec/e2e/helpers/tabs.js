// One browser for all the specs of a suite. A new tab costs more than most specs do, so a tab is
// used again unless its spec has changed it in a way that outlives the page.
const { launchBrowser, LEAN_FLAGS } = require('../../../scripts/find-browser');

/**
 * Chromium turns a ring on another thread, and tells that thread of a new angle only if it differs
 * from the one that the page last worked out. So a ring that a spec sets back to its start could be
 * drawn at any angle, in every later screenshot too. With one thread, a picture is what the page says.
 */
const ONE_THREAD = '--disable-threaded-animation';

const spare = [];
let launched;

const callsWithLastingEffect = (page) => [
  [page, 'emulateMedia'],
  [page, 'setViewportSize'],
  [page, 'goBack'],
  [page.clock, 'resume'],
  [page.clock, 'setFixedTime'],
  [page.keyboard, 'down'],
  [page.context(), 'newCDPSession'],
];

async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60000);
  // Playwright's own methods would replay every step on each later page of the tab.
  for (const method of ['runFor', 'fastForward']) {
    const step = `window.__pwClock?.controller.${method}`;
    page.clock[method] = (ms) =>
      Promise.all(
        page.frames().map((frame) => {
          const stepped = frame.evaluate(`${step}(${ms})`);
          // An inner frame may be gone by now.
          return frame.parentFrame() ? stepped.catch(() => {}) : stepped;
        }),
      );
  }
}

async function createTab({ realClock, ...options }) {
  const page = await (
    await (launched ??= launchBrowser([...LEAN_FLAGS, ONE_THREAD]))
  ).newPage(options);
  const tab = { page, initScripts: [], reusable: !realClock && !Object.keys(options).length };
  page.setDefaultTimeout(20000);
  if (!realClock) await stopClock(page);

  const addInitScript = page.addInitScript.bind(page);
  page.addInitScript = async (script) => tab.initScripts.push(await addInitScript(script));
  for (const [owner, name] of callsWithLastingEffect(page)) {
    const original = owner[name].bind(owner);
    owner[name] = (...args) => ((tab.reusable = false), original(...args));
  }
  return tab;
}

async function giveBack(tab) {
  const { page, initScripts } = tab;
  if (!tab.reusable || page.isClosed()) return page.close();
  ['pageerror', 'console'].forEach((event) => page.removeAllListeners(event));
  await page.evaluate('window.origin !== "null" && sessionStorage.clear()');
  await page.goto('about:blank');
  await Promise.all([
    page.mouse.move(-1, -1).then(() => page.mouse.up()),
    page.unrouteAll({ behavior: 'ignoreErrors' }),
    ...initScripts.splice(0).map((script) => script.dispose()),
  ]);
  spare.push(tab);
}

/**
 * Returns a blank page and the function that gives it back. Its timers stand still until
 * `page.clock` runs them, unless `realClock` is among the options. The others are Playwright's.
 */
async function takeTab(options) {
  const tab = (!Object.keys(options).length && spare.pop()) || (await createTab(options));
  return { page: tab.page, giveBack: () => giveBack(tab) };
}

async function closeBrowser() {
  const browser = await launched;
  launched = undefined;
  spare.length = 0;
  await browser?.close();
}

module.exports = { takeTab, closeBrowser };
