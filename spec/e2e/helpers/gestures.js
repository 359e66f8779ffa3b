// Input in several steps, as the browser gets it from a mouse, a finger or an input method.
const sessions = new WeakMap();

async function devtools({ page }, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  return sessions.get(page).send(method, parameters);
}

/** Each presses where an element is, runs the page's clock for so many ms, and lets go. */
const POINTERS = {
  async mouse(user, selector, ms, options) {
    await user.page.mouse.move(...(await user.middleOf(selector)));
    await user.page.mouse.down(options);
    await user.wait(ms);
    await user.page.mouse.up(options);
  },
  /** The page needs `browser: { hasTouch: true }`. */
  async finger(user, selector, ms) {
    const [x, y] = await user.middleOf(selector);
    // The browser goes by these times, so a busy machine makes no long press of a tap.
    const timestamp = Date.now() / 1000;
    await devtools(user, 'Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x, y }],
      timestamp,
    });
    await user.wait(ms);
    await devtools(user, 'Input.dispatchTouchEvent', {
      type: 'touchEnd',
      touchPoints: [],
      timestamp: timestamp + ms / 1000,
    });
  },
};

/** A key that an input method takes for itself has this code. */
const keyFor = (user, key) =>
  devtools(user, 'Input.dispatchKeyEvent', { type: 'rawKeyDown', windowsVirtualKeyCode: 229, key });

/** Shows each text in turn as the word that is being composed. */
async function compose(user, texts, key = 'Process') {
  for (const text of texts) {
    await keyFor(user, key);
    await devtools(user, 'Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  }
}

async function commit(user, text) {
  await keyFor(user, 'Process');
  await devtools(user, 'Input.insertText', { text });
}

const writeJapanese = (user) => compose(user, ['に', 'にほん']).then(() => commit(user, '日本'));

module.exports = { POINTERS, devtools, compose, commit, writeJapanese };
