const { appPage, script } = require('./helpers/app');
const { styleOf } = require('./helpers/browser');
const { seekAnimations } = require('./helpers/pixels');
const { useExamples, served, TOOLS } = require('./helpers/examples');

const SLOW_ROUTE = `{ template: '', resolve: { a: ['$timeout', function (t) { return t(900); }] } }`;

describe('the example under', () => {
  const { example, user, run, answer, upAfter, visibleTexts } = useExamples(
    (file) => !['docs/recipes.md', 'docs/migrating.md'].includes(file),
  );

  const twoLines = (html) =>
    `<!doctype html><link rel="icon" href="data:,">${script('angular/angular.js')}${served(html)}<script>${TOOLS}</script><body ng-app="app">`;

  example('A loading bar in two lines', { build: twoLines }, async () => {
    await run("call('/api/a')");
    expect([await upAfter(199, 'spinner-bar'), await upAfter(1, 'spinner-bar')]).toEqual([
      false,
      true,
    ]);
  });

  const unregistered = (html, js) =>
    appPage(`${html}<p id="below">Below</p>`, { modules: ['httpSpinner'], code: `${TOOLS};${js}` });

  example('A spinner where you want one', { build: unregistered }, async () => {
    const after = (ms) => user.wait(ms).then(() => visibleTexts('spinner'));
    const below = await user.boxOf('#below');
    const seen = [await after(1000)];
    await run("get('$rootScope').searching = true, call('/api/a')");
    seen.push(await after(299), await after(1));
    expect([seen, Math.abs((await user.boxOf('#below')).y - below.y) < 2]).toEqual([
      [
        [false, false],
        ['', false],
        ['', ''],
      ],
      true,
    ]);
  });

  example('See it on a slow network', {}, async () => {
    await run("call('/api/a')");
    await answer();
    expect([await upAfter(2990), await upAfter(20)]).toEqual([true, false]);
  });

  example('The bar', {}, async () => {
    await user.apply('root.load()').then(user.settle);
    const [onWindow, inContainer] = [
      await user.boxOf('spinner-bar'),
      await user.boxOf('div spinner-bar'),
    ];
    expect([
      onWindow.y,
      inContainer.y,
      await user.page.getAttribute('div spinner-bar', 'aria-valuenow'),
    ]).toEqual([0, (await user.boxOf('div')).y, '40']);
  });

  example('The spinner', {}, async () => {
    await user.apply("root.what = 'orders'; root.load()").then(user.settle);
    expect([await visibleTexts('spinner'), await visibleTexts('.hs-dots')]).toEqual([
      ['', '', '', 'Fetching orders'],
      [''],
    ]);
  });

  example('A class of your own', {}, async () => {
    await user.apply('root.load()');
    const opacityAfter = (ms) => user.wait(ms).then(() => styleOf(user.page, 'table', 'opacity'));
    expect([await opacityAfter(199), await opacityAfter(1)]).toEqual(['1', '0.4']);
  });

  example('A delay for ng-if', {}, async () => {
    await user.apply('root.busy = true');
    const opacityAt = (ms) =>
      user.page.evaluate(seekAnimations, ms).then(() => styleOf(user.page, 'em', 'opacity'));
    expect([await styleOf(user.page, 'em', 'animationDelay'), await opacityAt(500)]).toEqual([
      '0.3s',
      '1',
    ]);
  });

  example('Timing', {}, async () => {
    await user.apply('root.load()');
    const after = (ms) => user.wait(ms).then(() => visibleTexts('spinner'));
    expect([await after(299), await after(1), await after(200), await after(4500)]).toEqual([
      [false, false],
      ['', false],
      ['', ''],
      ['', 'Still adding up'],
    ]);
  });

  example('A flag or a promise', {}, async () => {
    await user.apply("root.vm.saving = get('$timeout')(900)");
    expect([await upAfter(200, '[show]'), await upAfter(710, '[show]')]).toEqual([true, false]);
  });

  example('Groups', {}, async () => {
    await run("call('/api/orders')");
    expect([
      await upAfter(200, '[group]'),
      await upAfter(0),
      await run("get('httpSpinner').pending('orders').length"),
    ]).toEqual([true, false, 2]);
  });

  example('Leaving requests out', {}, async () => {
    await run("call('/api/suggest')");
    const quiet = await upAfter(1000);
    await run("call('/api/analytics')");
    expect([quiet, await upAfter(200)]).toEqual([false, true]);
  });

  example('The `httpSpinner` service', {}, async () => {
    expect([await upAfter(200), await upAfter(1790), await upAfter(20)]).toEqual([
      true,
      true,
      false,
    ]);
  });

  example('Events', {}, async () => {
    await run("call('/api/a')");
    const during = await run('root.status');
    await answer();
    expect([during, await run('root.status')]).toEqual(['Working', 'Done']);
  });

  example('Theming', {}, async () => {
    await user.apply('root.load()').then(user.settle);
    expect([
      (await user.boxOf('[style] > .hs-ring')).width,
      await styleOf(user.page, '[style] > .hs-ring', 'color'),
    ]).toEqual([32, 'rgb(0, 128, 128)']);
  });

  example('Failures', {}, async () => {
    await user.click('button').then(user.settle);
    await answer({}, 500).then(user.settle);
    expect([
      await styleOf(user.page, '.hs-fill', 'backgroundColor'),
      await styleOf(user.page, 'button', 'filter'),
    ]).toEqual(['rgb(220, 20, 60)', jasmine.stringContaining('rgb(220, 20, 60)')]);
  });

  example('`delayLinger`', {}, async () => {
    const syncingAfter = (ms) =>
      user.page.clock.runFor(ms).then(() => run("get('$rootScope').syncing"));
    expect(await syncingAfter(200)).toBe(true);
    await answer();
    expect(await syncingAfter(400)).toBe(false);
  });

  example('Simulated latency', {}, async () => {
    await run("call('/api/stock')");
    await answer();
    expect([await upAfter(1900), await upAfter(200)]).toEqual([true, false]);
  });

  example('Request log', {}, async () => {
    await run(
      "lines = [], get('$log').info = (line) => lines.push(line), call('/api/reports'), call('/api/stock?item=7')",
    );
    await user.page.clock.runFor(34);
    await answer();
    await answer();
    expect(await run('lines')).toEqual(['GET /api/stock?item=*** 200 34ms']);
  });

  example('Simulated failures', {}, async () => {
    await run(
      "void get('$http').post('/api/orders').catch(({ status, data }) => (window.seen = [status, data]))",
    );
    await user.wait(600);
    expect([await run('seen'), await user.sent()]).toEqual([[422, { field: 'berth' }], 0]);
  });

  example('The panel', {}, async () => {
    await run("call('/api/a')");
    await user.wait();
    expect(await user.page.textContent('.hsp-pending')).toContain('GET /api/a');
  });

  example(
    'Routes, jQuery and fetch',
    {
      libraries: ['ngRoute', 'jquery3'],
      setup: `app.config(['$routeProvider', (p) => void p.when('/slow', ${SLOW_ROUTE})])`,
    },
    async () => {
      await user.apply("get('$location').path('/slow')");
      expect([await upAfter(800), await upAfter(200)]).toEqual([true, false]);
      for (const request of ["jQuery.get('/api/a')", "fetch('/api/a')"]) {
        await run(`void ${request}`);
        expect(await upAfter(200)).toBe(true);
        await answer();
        expect(await upAfter(500)).toBe(false);
      }
    },
  );

  example('The overlay', {}, async () => {
    await user.apply('root.cancel = () => (root.vm.cancelled = true)');
    await user.page.fill('input', 'B-17');
    await user.click('button', { clickCount: 2 });
    await user.wait();
    await user.click('.hs-overlay button');
    expect([await user.sent(), await user.vm(), await user.page.innerText('.hs-overlay')]).toEqual([
      1,
      { cancelled: true },
      'Booking B-17 Cancel',
    ]);
  });

  example('Messages', {}, async () => {
    await user.apply('root.count = 3').then(user.settle);
    expect(await visibleTexts('spinner')).toEqual(['Saving the order', 'Saving 3 orders']);
  });

  example('The busy button', {}, async () => {
    for (const name of ['Save', 'Book']) await user.click(`text=${name}`, { clickCount: 2 });
    await user.apply('root.sending = true');
    await user.wait();
    expect([await user.sent(), await user.page.locator('button .hs-ring').count()]).toEqual([2, 3]);
  });

  // This one is for the console, so it is not part of the page.
  const plain = () => appPage('', { code: TOOLS });

  example('Why a spinner does not show, or does not hide', { build: plain }, async (js) => {
    await run("call('/api/a')");
    await user.page.clock.runFor(50);
    expect(await run(js)).toEqual([{ method: 'GET', url: '/api/a', age: 50 }]);
  });
});
