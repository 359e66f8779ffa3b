const { useApps, appPage } = require('./helpers/app');
const { readExamples } = require('./helpers/examples');

// These run in the page.
const TOOLS = `
  function get(name) { return angular.element(document.querySelector('[ng-app]')).injector().get(name); }
  function call(url) { get('$rootScope').$apply(function () { get('$http').get(url); }); }`;
const SLOW_ROUTE = `{ template: '', resolve: { a: ['$timeout', function (t) { return t(900); }] } }`;

const served = (html) =>
  html
    .replace('angular.js', '/modules/angular/angular.js')
    .replace(/http-spinner[.\w]*\.js/g, '/dist/$&');

describe('the example under', () => {
  const start = useApps();
  const examples = readExamples();
  const covered = [];
  let user, page;

  const run = (code) => page.evaluate(code);
  const answer = (...response) => user.answer(...response);
  const upAfter = (ms, selector = '#main') =>
    page.clock.runFor(ms).then(() => page.isVisible(selector));

  /** Declares the spec that runs the code under a heading, as it is printed. */
  function example(heading, { libraries, setup = '', build }, check) {
    covered.push(heading);
    it(`"${heading}" works`, async () => {
      const { html, js } = examples[heading];
      const body = `<spinner id="main"></spinner>${served(html)}`;
      user = await start(body, {
        libraries,
        code: `${TOOLS};${setup};${js}`,
        html: build?.(html, js),
      });
      ({ page } = user);
      await check(js);
      expect(page.errors.filter((error) => !error.includes('status of 401'))).toEqual([]);
    });
  }

  const fromReadme = (html) =>
    `<!doctype html><link rel="icon" href="data:,">${served(html)}<p>Below</p><script>${TOOLS}</script>`;

  example('angularjs-http-spinner', { build: fromReadme }, async () => {
    const below = await page.locator('p').boundingBox();
    await run("get('$rootScope').searching = true, call('/api/a')");
    await answer();
    expect([await upAfter(299, 'spinner'), await upAfter(1, 'spinner')]).toEqual([false, true]);
    expect(await page.locator('p').boundingBox()).toEqual(below);
    expect([await upAfter(2600, 'spinner-bar'), await upAfter(400, 'spinner-bar')]).toEqual([
      true,
      false,
    ]);
  });

  example('`httpSpinnerProvider`', {}, async () => {
    await run("call('/api/suggest'), call('/api/orders')");
    expect([await upAfter(1000), await run("get('httpSpinner').isLoading('orders')")]).toEqual([
      false,
      true,
    ]);
    await run("call('/api/a')");
    expect([await upAfter(299), await upAfter(1)]).toEqual([false, true]);
  });

  example('`delayLinger`', {}, async () => {
    const syncingAfter = (ms) => page.clock.runFor(ms).then(() => run("get('$rootScope').syncing"));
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
    await page.clock.runFor(34);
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
    expect(await page.textContent('.hsp-pending')).toContain('GET /api/a');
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
    await page.fill('input', 'B-17');
    await user.click('button', { clickCount: 2 });
    await user.wait();
    await user.click('.hs-overlay button');
    expect([await user.sent(), await user.vm(), await page.innerText('.hs-overlay')]).toEqual([
      1,
      { cancelled: true },
      'Booking B-17 Cancel',
    ]);
  });

  example('A translated label', {}, async () => {
    await answer({ loading: 'Lädt' });
    expect(await page.getAttribute('#main', 'aria-label')).toBe('Lädt');
  });

  example('Messages, progress and failures', {}, async () => {
    expect([await upAfter(200), await page.textContent('#main')]).toEqual([
      true,
      'Saving the order',
    ]);
    await answer();
    // The real server, since only a real upload reports progress.
    await page.unrouteAll();
    await run("void get('$rootScope').upload(new Blob([new Uint8Array(3e7)]))");
    await user.until(async () =>
      /^[1-9]\d$/.test(await page.getAttribute('spinner-bar', 'aria-valuenow')),
    );
  });

  example('The busy button', {}, async () => {
    for (const name of ['Save', 'Book']) await user.click(`text=${name}`, { clickCount: 2 });
    await user.apply('root.sending = true');
    await user.wait();
    expect([await user.sent(), await page.locator('button .hs-ring').count()]).toEqual([2, 3]);
  });

  example('Polling', {}, async () => {
    expect(await upAfter(6000)).toBe(false);
    expect((await answer()).url()).toContain('/api/stock');
  });

  example('Token refresh', {}, async () => {
    await run("call('/api/a')");
    expect(await upAfter(1000)).toBe(true);
    await answer({}, 401);
    expect(await upAfter(10)).toBe(true);
    await answer({ token: 'fresh' });
    expect(await upAfter(10)).toBe(true);
    expect((await answer()).headers().authorization).toBe('Bearer fresh');
    expect(await upAfter(10)).toBe(false);
  });

  const underJasmine = (html, js) => {
    const head = `<script src="/modules/jasmine-core/lib/jasmine-core/jasmine.js"></script>
      <script>var core = jasmineRequire.core(jasmineRequire);
        Object.assign(window, jasmineRequire.interface(core, core.getEnv()));</script>
      <script src="/modules/angular-mocks/angular-mocks.js"></script>`;
    return appPage('', { head, code: js });
  };

  example('Testing an app that uses us', { build: underJasmine }, async () => {
    await page.clock.resume();
    expect(await run('jasmine.getEnv().execute().then((result) => result.overallStatus)')).toBe(
      'passed',
    );
  });

  // This one is for the console, so it is not part of the page.
  const plain = () => appPage('', { code: TOOLS });

  example('Why a spinner does not show, or does not hide', { build: plain }, async (js) => {
    await run("call('/api/a')");
    await page.clock.runFor(50);
    expect(await run(js)).toEqual([{ method: 'GET', url: '/api/a', age: 50 }]);
  });

  it('every heading has a spec here', () => {
    expect(covered).toEqual(jasmine.arrayWithExactContents(Object.keys(examples)));
  });
});
