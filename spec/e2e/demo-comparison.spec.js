const fs = require('node:fs');
const { useBrowser } = require('./helpers/browser');
const { useDemo, copyOf } = require('./helpers/demo');

describe('our spinner beside a plain counter, in the demo', () => {
  const open = useBrowser();
  const NEITHER = { plain: false, ours: false };
  const BOTH = { plain: true, ours: true };
  const ONLY_PLAIN = { plain: true, ours: false };
  const ONLY_OURS = { plain: false, ours: true };
  let page;
  let held;

  const press = (name) => page.getByRole('button', { name }).click();
  const bothSides = async (read) => ({
    plain: await read('[side=plain]'),
    ours: await read('[side=ours]'),
  });
  const textOf = (part) => bothSides((side) => page.textContent(`${side} ${part}`));

  async function shownAfter(ms) {
    await page.clock.runFor(ms);
    return bothSides((side) => page.isVisible(`${side} .stage > *`));
  }

  /** Has the server answer one request of each side at once, and returns their URLs. */
  async function answer() {
    while (held.length < 2) await page.evaluate('0');
    const routes = held.splice(0);
    const urls = routes.map((route) => route.request().url());
    const before = await page.evaluate('answers');
    for (const route of routes)
      await route.continue({
        url: route
          .request()
          .url()
          .replace(/(\?.*)?$/, '?ms=0'),
      });
    await page.waitForFunction((count) => window.answers === count, before + 2);
    return urls.map((url) => url.split('/api/')[1]);
  }

  beforeEach(async () => {
    held = [];
    // The first screen's motion is slow to draw, and the order list is not compared.
    page = await open('', {
      prepare: (each) => each.route(/showcase.html|api\/orders/, (route) => route.fulfill()),
    });
    await page.route('**/api/**', (route) => held.push(route));
    await page.evaluate(() => {
      const { send } = XMLHttpRequest.prototype;
      window.answers = 0;
      XMLHttpRequest.prototype.send = function (body) {
        this.addEventListener('loadend', () => window.answers++);
        send.call(this, body);
      };
    });
  });

  it('shows nothing for a quick answer, where the counter flashes', async () => {
    await press('Get a quick answer');
    const during = await shownAfter(80);
    const sent = await answer();
    expect({ sent, during, after: await shownAfter(1000), seen: await textOf('.seen') }).toEqual({
      sent: ['stock?ms=80', 'stock?ms=80'],
      during: ONLY_PLAIN,
      after: NEITHER,
      seen: { plain: 'Shown once, for 80 ms in all.', ours: 'Not shown.' },
    });
  });

  it('stays up along a chain, where the counter blinks', async () => {
    await press('Send four requests in a row');
    const steps = [];
    while (steps.length < 4) {
      steps.push({ forToken: await shownAfter(149), forServer: await shownAfter(301) });
      await answer();
    }
    const later = { forToken: ONLY_OURS, forServer: BOTH };
    expect({ steps, after: await shownAfter(10), seen: await textOf('.seen') }).toEqual({
      steps: [{ forToken: NEITHER, forServer: BOTH }, later, later, later],
      after: NEITHER,
      seen: {
        plain: 'Shown 4 times, for 1200 ms in all.',
        ours: jasmine.stringMatching(/^Shown once, for 160\d ms/),
      },
    });
  });

  it('shows and goes for a slow error, as the counter does', async () => {
    await press('Get a slow error');
    const during = await shownAfter(900);
    await answer();
    expect({ during, after: await shownAfter(10), answers: await textOf('.answer') }).toEqual({
      during: BOTH,
      after: NEITHER,
      answers: { plain: 'Failed with status 500.', ours: 'Failed with status 500.' },
    });
  });

  it('goes when the session has expired, where the counter sticks until it is reset', async () => {
    await press('Let the session expire');
    const during = await shownAfter(800);
    await answer();
    const aMinuteLater = await shownAfter(60000);
    const answers = await textOf('.answer');
    await press('Reset both sides');
    const afterReset = await shownAfter(0);
    await press('Get a slow error');
    expect({ during, aMinuteLater, answers, afterReset, next: await shownAfter(200) }).toEqual({
      during: BOTH,
      aMinuteLater: ONLY_PLAIN,
      answers: { plain: 'Failed with status 401.', ours: 'Failed with status 401.' },
      afterReset: NEITHER,
      next: BOTH,
    });
  });

  it('shows the whole of the code that each side runs, and a copy keeps its indentation', async () => {
    const codeOf = (name) => fs.readFileSync(`demo/public/compare/${name}.js`, 'utf8').trim();
    await page.click('main summary');
    const copies = [];
    for (const pre of await page.$$('#comparison pre'))
      copies.push((await pre.evaluate(copyOf)).trim());
    expect(copies).toEqual([
      '<span ng-show="pending > 0">Loading…</span>',
      codeOf('plain'),
      '<spinner>Loading…</spinner>',
      codeOf('ours'),
      codeOf('other-interceptors'),
    ]);
  });
});

describe("a press of the demo's comparison", () => {
  const visit = useDemo();
  let visitor;

  const lines = () => visitor.page.locator('.sides :is(h3, .answer, .seen)').allTextContents();
  const shown = (times) => jasmine.stringMatching(`^Shown ${times}, for`);

  beforeEach(async () => {
    visitor = await visit();
  });

  it('starts both sides afresh, after a stuck counter and amid an earlier press', async () => {
    await visitor.press('Let the session expire');
    await visitor.settle();
    await visitor.press('Get a slow error');
    await visitor.wait(300);
    await visitor.press('Send four requests in a row', { clickCount: 2 });
    await visitor.settle();
    expect({ lines: await lines(), errors: visitor.errors() }).toEqual({
      lines: ['A plain counter', 'Answered.', shown('4 times'), 'Ours', 'Answered.', shown('once')],
      errors: [],
    });
  });

  it("leaves angular-loading-bar up after a proxy's error page, where ours goes", async () => {
    await visitor.press("Get a proxy's error page");
    await visitor.settle();
    await visitor.page.clock.runFor(20000);
    const failed = 'Failed with an error.';
    expect({
      lines: await lines(),
      bar: await visitor.page.isVisible('.stage #loading-bar .bar'),
    }).toEqual({
      lines: ['angular-loading-bar', failed, 'Showing now.', 'Ours', failed, shown('once')],
      bar: true,
    });
  });
});
