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
    await page.route(pattern, (route) => released.then(() => route.continue()));
    return release;
  }

  async function upAfter(ms) {
    await page.clock.runFor(ms);
    return spinnerIsUp();
  }

  beforeEach(async () => {
    page = await open('');
    await result('4 orders loaded');
    await page.clock.runFor(2000);
  });

  it('shows the spinner and the bar for a slow call, after the delay', async () => {
    const release = await hold('**/api/orders');
    await press('Slow call');
    expect([await upAfter(199), await upAfter(1), await page.isVisible('#page-bar')]).toEqual([
      false,
      true,
      true,
    ]);
    release();
    await result('4 orders loaded');
    expect([await upAfter(399), await upAfter(1)]).toEqual([true, false]);
  });

  it('shows <spinner show delay> for a slow request, after its own delay', async () => {
    await hold('**/api/orders');
    await page.click('[ng-click="vm.save()"]');
    const after = (ms) => page.clock.runFor(ms).then(() => page.isVisible('spinner[show][delay]'));
    expect([await after(99), await after(1)]).toEqual([false, true]);
  });

  it('shows nothing for a quick call', async () => {
    await press('Quick call');
    await page.clock.runFor(50);
    await result('in stock');
    expect([await upAfter(150), await upAfter(200)]).toEqual([false, false]);
  });

  it('hides after a failed call, while the error report goes out unseen', async () => {
    const release = await hold('**/api/invoices');
    const report = page.waitForRequest('**/api/reports');
    await hold('**/api/reports');
    await press('Failing call');
    expect(await upAfter(200)).toBe(true);
    release();
    expect((await report).postDataJSON()).toEqual({ url: 'api/invoices', status: 500 });
    expect(await upAfter(400)).toBe(false);
  });

  it('shows nothing for nointercept', async () => {
    const release = await hold('**/api/orders');
    await press('nointercept');
    expect(await upAfter(1000)).toBe(false);
    release();
    await result('Synced');
  });

  it('shows for a quick call under simulated latency', async () => {
    await page.getByLabel('Network').selectOption('Fixed latency');
    const response = page.waitForResponse('**/api/stock');
    await press('Quick call');
    await (await response).finished();
    await page.waitForFunction(
      () => !angular.element(document.body).injector().get('$http').pendingRequests.length,
    );
    expect([await upAfter(999), await page.textContent('#desk-result')]).toEqual([true, '']);
    expect([await upAfter(10), await page.textContent('#desk-result')]).toEqual([
      false,
      '214 items in stock.',
    ]);
  });

  it('ends every fault hidden', async () => {
    const names = (await page.locator('#faults button').allTextContents()).map((name) =>
      name.trim(),
    );
    expect(names.length).toBe(10);
    for (const name of names) {
      const release = await hold('**/api/**');
      await press(name);
      await page.clock.runFor(name === 'Timeout' ? 800 : 200);
      release();
      if (name.startsWith('401')) {
        await page.getByRole('button', { name: 'Sign in' }).waitFor();
        expect(await upAfter(400))
          .withContext('while parked')
          .toBe(false);
        await press('Sign in and replay');
      }
      await result(`${name}: the caller`);
      expect(await upAfter(400))
        .withContext(name)
        .toBe(false);
      await page.unrouteAll({ behavior: 'ignoreErrors' });
    }
  });

  it('draws the request and the time that the spinner was up on the timeline', async () => {
    await page.getByLabel(/^delay/).fill('500');
    await hold('**/api/orders');
    await press('Slow call');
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
    expect([await upAfter(1100), await upAfter(200), await page.textContent('[ng-view]')]).toEqual([
      true,
      false,
      'Berth A is free.',
    ]);
    await press('fetch');
    await press('Book it');
    expect([await upAfter(200), await page.isVisible('[spinner-button] .hs-ring')]).toEqual([
      true,
      true,
    ]);
    release();
  });

  it('shows an indicator for each button of the gallery that promises one', async () => {
    await shrinkUploads(page);
    await hold('**/api/**');
    for (const button of await page.locator('.gallery button:not(:text-is("fetch"))').all())
      await button.click();
    await page.clock.runFor(200);
    const hidden = await page.locator('.gallery :is(spinner, spinner-bar):not(:visible)').count();
    expect([
      hidden,
      await page.isVisible('.gallery .hs-overlay'),
      await page.isVisible('.gallery .tag'),
    ]).toEqual([0, true, true]);
    expect([await spinnerIsUp(), page.errors]).toEqual([false, []]);
  });

  it('dims the content of one card, and stops waiting in another', async () => {
    await hold('**/api/**');
    for (const name of ['Reload', 'Export']) await press(name);
    await page.clock.runFor(700);
    const seen = () =>
      Promise.all(
        ['.live .dimmed', '.live spinner[group=export]'].map((each) => page.isVisible(each)),
      );
    const during = await seen();
    await page.getByRole('link', { name: 'Stop waiting' }).click();
    await page.clock.runFor(10);
    expect([during, await seen()]).toEqual([
      [true, true],
      [true, false],
    ]);
  });

  it('breaks no name in a code sample, and needs no scrollbar for one, on a desk or a phone', async () => {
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
