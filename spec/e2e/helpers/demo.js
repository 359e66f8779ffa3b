const { useBrowser } = require('./browser');

/**
 * In the page: has the real server answer at once, and keeps each answer until the page's clock has
 * run for its `?ms=`, or else for 30 ms for the stock and 1 s for the rest.
 */
function answerByTheClock() {
  const traffic = (window.traffic = { sent: [], onWire: 0, held: 0 });
  const { open, send, abort } = XMLHttpRequest.prototype;
  const { fetch } = window;

  function hurry(address) {
    const url = new URL(address, location.href);
    const ms = url.searchParams.get('ms') ?? (url.pathname.endsWith('stock') ? 30 : 1000);
    url.searchParams.set('ms', 0);
    traffic.sent.push(address);
    return { url, due: Date.now() + Number(ms) };
  }

  /** Returns the function that ends the wait early, and tells whether there was one. */
  function holdUntil(due, deliver) {
    let isHeld = true;
    const timer = setTimeout(() => end() && deliver(), due - Date.now());
    function end() {
      if (!isHeld) return false;
      isHeld = false;
      clearTimeout(timer);
      traffic.held--;
      return true;
    }
    traffic.held++;
    return end;
  }

  Object.assign(XMLHttpRequest.prototype, {
    open(method, address) {
      this.plan = hurry(address);
      open.call(this, method, this.plan.url);
    },
    send(body) {
      for (const name of ['onload', 'onerror']) {
        const deliver = this[name];
        this[name] = () => (this.endHold = holdUntil(this.plan.due, deliver));
      }
      traffic.onWire++;
      this.addEventListener('loadend', () => traffic.onWire--);
      if (!(body instanceof Blob)) return send.call(this, body);
      // The server would take seconds to read the demo's 32 MB, so a file stays half sent.
      send.call(this);
      const half = { lengthComputable: true, loaded: body.size / 2, total: body.size };
      setTimeout(() => this.upload.dispatchEvent(new ProgressEvent('progress', half)));
    },
    abort() {
      if (this.endHold?.()) this.onabort();
      else abort.call(this);
    },
  });

  window.fetch = async (address) => {
    const { url, due } = hurry(address);
    traffic.onWire++;
    const body = await (await fetch(url)).json();
    traffic.onWire--;
    await new Promise((resolve) => holdUntil(due, resolve));
    return { ok: true, json: async () => body };
  };
}

/** In the page: runs the clock for so long, or without `ms` until nothing has been out for 2.5 s. */
async function passTime(ms) {
  const { traffic, __pwClock: clock } = window;
  const realPause = () => new Promise((resolve) => clock.builtins.setTimeout(resolve, 1));
  const step = ms === undefined ? 500 : 50;
  let left = ms ?? 2500;
  for (let steps = 0; left > 0; steps++) {
    if (steps > 400) throw new Error(`The requests do not end: ${traffic.sent.slice(-3)}`);
    while (traffic.onWire) await realPause();
    await clock.controller.runFor(Math.min(step, left));
    left = ms === undefined && (traffic.onWire || traffic.held) ? 2500 : left - step;
  }
}

/** In the page: the indicators that are up, other than the comparison's. */
function indicatorsUp() {
  const all = 'spinner, spinner-bar, .hs-overlay, .hs-button-ring, .blurred, .live b';
  return [...document.querySelectorAll(all)]
    .filter((each) => each.checkVisibility() && !each.closest('#comparison'))
    .filter((each) => each.textContent !== 'Idle')
    .map((each) => {
      const title = each.closest('.card')?.querySelector('h3, h4').textContent.trim();
      return `${each.localName} in ${title ?? 'the window'}`;
    });
}

/** In the page: what the clipboard gets if the whole of an element is selected. */
function copyOf(element) {
  getSelection().selectAllChildren(element);
  return getSelection().toString();
}

/** In the page: whether a click on the middle of an element would reach it, with no scrolling. */
function isInSight(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

/** In the page: scrolls a control to beneath any sticky heading, and returns its middle. */
function reach(name) {
  // A busy button has its message after its name.
  const control = [...document.querySelectorAll('button, a, label')]
    .filter((each) => each.textContent.trim().startsWith(name) && each.checkVisibility())
    .sort((one, other) => one.textContent.trim().length - other.textContent.trim().length)[0];
  if (!control) throw new Error(`There is no "${name}" to press`);
  if (!control.closest('[sign-in]')) control.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = control.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The browser reports each failed request, and angular-loading-bar the failure that it sticks on. */
const EXPECTED_ERRORS =
  /^(Failed to load resource: .*(status of (401|50[023])|net::)|Broken inter)/;

function visitorAt(page) {
  return {
    page,
    press: async (name, options) =>
      page.mouse.click(...(await page.evaluate(reach, name)), options),
    choose: (control, label) => page.getByLabel(control).selectOption({ label }),
    wait: (ms) => page.evaluate(passTime, ms),
    settle: () => page.evaluate(passTime),
    up: () => page.evaluate(indicatorsUp),
    sent: () => page.evaluate('traffic.sent'),
    text: (selector) => page.$eval(selector, (element) => element.innerText.trim()),
    errors: () => page.errors.filter((error) => !EXPECTED_ERRORS.test(error)),
  };
}

/**
 * Gives a suite `visit`, which opens the demo, or the given `html`, and returns its visitor. Time
 * passes only when the visitor waits, for the server too.
 */
function useDemo() {
  const open = useBrowser();

  async function prepare(page) {
    await page.addInitScript(answerByTheClock);
    // The first screen's motion is slow to draw.
    await page.route('**/showcase.html', (route) => route.fulfill());
  }

  return async function visit(options = {}) {
    const visitor = visitorAt(await open(options.html ? 'blank' : '', { prepare, ...options }));
    if (!options.html) await visitor.settle();
    return visitor;
  };
}

module.exports = { useDemo, copyOf, isInSight };
