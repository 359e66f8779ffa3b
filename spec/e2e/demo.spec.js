const { useBrowser, shrinkUploads } = require('./helpers/browser');

describe('the demo, with the minified file and its real server', () => {
  const open = useBrowser();
  let page;

  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const spinnerIsUp = () => page.isVisible('#main-spinner');
  const result = (text) => page.locator('.result', { hasText: text }).waitFor();

  /** Keeps a request from its server until the returned function is called. */
  async function hold(pattern) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(pattern, (route) => released.then(() => route.fallback()));
    return release;
  }

  async function upAfter(ms) {
    await page.clock.runFor(ms);
    return spinnerIsUp();
  }

  /** The server answers at once, and the first screen's motion, which is slow to draw, is left out. */
  async function hurry(each) {
    await each.route('**/showcase.html', (route) => route.fulfill());
    await each.route('**/api/**', (route) => {
      const url = new URL(route.request().url());
      url.searchParams.set('ms', 0);
      return route.continue({ url: url.href });
    });
  }

  beforeEach(async () => {
    page = await open('', { prepare: hurry });
    await result('4 orders loaded');
    await page.clock.runFor(2000);
  });

  it('shows the spinner and the bar for a slow call, after the delay', async () => {
    const release = await hold('**/api/orders');
    await press('Load the orders slowly');
    expect({
      before: await upAfter(199),
      after: await upAfter(1),
      bar: await page.isVisible('.hs-landmark .hs-bar'),
    }).toEqual({ before: false, after: true, bar: true });
    release();
    await result('4 orders loaded');
    expect({ held: await upAfter(399), later: await upAfter(1) }).toEqual({
      held: true,
      later: false,
    });
  });

  it('shows nothing for a quick call', async () => {
    await press('Check the stock quickly');
    await page.clock.runFor(50);
    await result('in stock');
    expect({ at200: await upAfter(150), at400: await upAfter(200) }).toEqual({
      at200: false,
      at400: false,
    });
  });

  it('hides after a failed call, while the error report goes out unseen', async () => {
    const release = await hold('**/api/invoices');
    const report = page.waitForRequest('**/api/reports');
    await hold('**/api/reports');
    await press('Get a server error');
    expect(await upAfter(200)).toBe(true);
    release();
    expect((await report).postDataJSON()).toEqual({ url: 'api/invoices', status: 500 });
    expect(await upAfter(400)).toBe(false);
  });

  it('shows nothing for a request with nointercept', async () => {
    const release = await hold('**/api/orders');
    await press('Sync in the background');
    expect(await upAfter(1000)).toBe(false);
    release();
    await result('Synced');
  });

  it('shows for a quick call under simulated latency', async () => {
    await page.getByLabel('Network').selectOption('Fixed latency');
    const response = page.waitForResponse('**/api/stock*');
    await press('Check the stock quickly');
    await (await response).finished();
    await page.waitForFunction(
      () => !angular.element(document.body).injector().get('$http').pendingRequests.length,
    );
    const after = async (ms) => ({
      shown: await upAfter(ms),
      text: await page.textContent('#desk-result'),
    });
    expect(await after(999)).toEqual({ shown: true, text: '' });
    expect(await after(10)).toEqual({ shown: false, text: '214 items in stock.' });
  });

  it('ends every fault hidden', async () => {
    const names = (await page.locator('#faults .trials button').allTextContents()).map((name) =>
      name.trim(),
    );
    expect(names.length).toBe(10);
    for (const name of names) {
      const release = await hold('**/api/**');
      await press(name);
      await page.clock.runFor(name === 'Run out of time' ? 800 : 200);
      release();
      if (name === 'Be asked to sign in') {
        await page.getByRole('button', { name: 'Sign in', exact: true }).waitFor();
        expect(await upAfter(400))
          .withContext('while parked')
          .toBe(false);
        await press('Sign in');
      }
      await result(/The caller (got|was rejected)/);
      expect(await upAfter(400))
        .withContext(name)
        .toBe(false);
    }
  });

  it('draws the request and the time that the spinner was up on the timeline', async () => {
    await page.getByLabel(/^delay/).fill('500');
    await hold('**/api/orders');
    await press('Load the orders slowly');
    await page.clock.runFor(500);
    await page.clock.runFor(1000);
    const lefts = await page.$$eval('.hsp-span', (spans) =>
      spans.map(({ style }) => parseFloat(style.left)),
    );
    // The first load came and went at once; then a pause of 300 ms is drawn, and the slow call.
    expect(lefts.map(Math.round)).toEqual([44, 0, 17]);
  });

  it('has a busy button, and follows a route change and a fetch', async () => {
    const release = await hold('**/api/**');
    await page.getByRole('link', { name: 'Berth A' }).click();
    expect({
      during: await upAfter(1100),
      after: await upAfter(200),
      view: await page.textContent('[ng-view]'),
    }).toEqual({ during: true, after: false, view: 'A is free.' });
    await press('Load with fetch');
    await press('Book a berth');
    expect({
      spinner: await upAfter(200),
      button: await page.isVisible('[spinner-button] .hs-ring'),
    }).toEqual({ spinner: true, button: true });
    release();
  });

  it('shows an indicator for each button of the gallery that promises one', async () => {
    await shrinkUploads(page);
    await hold('**/api/**');
    const pageWide = /Load with fetch|Refresh the orders|Search the stock/;
    const ending = /Cancel it|Stop waiting/;
    for (const button of await page
      .locator('.gallery button', { hasNotText: pageWide })
      .filter({ hasNotText: ending })
      .all())
      await button.click();
    await page.clock.runFor(200);
    expect({
      hidden: await page.locator('.gallery :is(spinner, spinner-bar):not(:visible)').count(),
      overlay: await page.isVisible('.gallery .hs-overlay'),
      word: await page.isVisible('.live b:text-is("Syncing")'),
      pageSpinner: await spinnerIsUp(),
      errors: page.errors,
    }).toEqual({ hidden: 0, overlay: true, word: true, pageSpinner: false, errors: [] });
  });

  it('jumps from its index to each group of examples, which links to the manual', async () => {
    const links = await page.locator('.gallery nav a').all();
    expect(links.length).toBe(await page.locator('.group').count());
    for (const link of links) {
      const name = await link.textContent();
      const group = page.locator('.group', { has: page.getByRole('heading', { name }) });
      await link.click();
      await page.clock.runFor(10);
      const { y } = await group.boundingBox();
      const isAtEnd = await page.evaluate(
        'scrollY + innerHeight >= document.body.scrollHeight - 1',
      );
      expect({
        name,
        reached: Math.abs(y) < 1 || (y > 0 && isAtEnd),
        hasManual: (await group.locator('a[href^="docs/"]').count()) > 0,
      }).toEqual({ name, reached: true, hasManual: true });
    }
  });

  it('keeps the page clear of the open panel, on either side', async () => {
    const covered = [];
    for (const side of ['right', 'left']) {
      if (side === 'left') await press('Move to the other side');
      for (const width of [1280, 800]) {
        await page.setViewportSize({ width, height: 800 });
        const panel = await page.locator('http-spinner-panel').boundingBox();
        const main = await page.locator('main').boundingBox();
        if (panel.x < main.x + main.width && main.x < panel.x + panel.width)
          covered.push({ side, width });
      }
    }
    expect(covered).toEqual([]);
  });

  it('breaks no name in a code sample, and needs no scrollbar for one, on a desk or a phone', async () => {
    await page.click('main summary');
    for (const width of [1280, 360]) {
      await page.setViewportSize({ width, height: 800 });
      const faults = await page.$$eval('pre', (all) =>
        all.flatMap((pre) => {
          const texts = document.createNodeIterator(pre, NodeFilter.SHOW_TEXT);
          const broken = pre.scrollWidth > pre.clientWidth ? [pre.textContent] : [];
          for (let text; (text = texts.nextNode());) {
            for (const { 0: name, index } of text.data.matchAll(/[\w$-]+/g)) {
              const range = new Range();
              range.setStart(text, index);
              range.setEnd(text, index + name.length);
              if (range.getClientRects().length > 1) broken.push(name);
            }
          }
          return broken;
        }),
      );
      expect(faults).withContext(`${width} px`).toEqual([]);
    }
  });
});
