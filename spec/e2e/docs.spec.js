const esbuild = require('esbuild');
const { useApps, appPage, script } = require('./helpers/app');
const { styleOf } = require('./helpers/browser');
const { seekAnimations } = require('./helpers/pixels');
const { readExamples } = require('./helpers/examples');

// These run in the page.
const TOOLS = `
  function get(name) { return angular.element(document.querySelector('[ng-app]')).injector().get(name); }
  function call(url) { get('$rootScope').$apply(function () { get('$http').get(url); }); }`;
const SLOW_ROUTE = `{ template: '', resolve: { a: ['$timeout', function (t) { return t(900); }] } }`;

const served = (html) => html.replace(/http-spinner[.\w]*\.(js|css)/g, '/dist/$&');

describe('the example under', () => {
  const start = useApps();
  const examples = readExamples();
  const covered = new Set();
  let user, page;

  const run = (code) => page.evaluate(code);
  const answer = (...response) => user.answer(...response);
  const upAfter = (ms, selector = '#main') =>
    page.clock.runFor(ms).then(() => page.isVisible(selector));

  /** Declares the spec that runs the code under a heading, as it is printed. */
  function example(heading, { libraries, setup = '', build, scene = '' }, check) {
    covered.add(heading);
    it(`"${heading}" works ${scene}`, async () => {
      const { html, js } = examples[heading];
      const body = `<spinner id="main"></spinner>${served(html)}`;
      user = await start(body, {
        libraries,
        code: `${TOOLS};${setup};${js}`,
        html: build?.(html, js),
      });
      ({ page } = user);
      await check(js);
      expect(page.errors.filter((error) => !/status of (401|500)/.test(error))).toEqual([]);
    });
  }

  const visibleTexts = (selector) =>
    run(
      `[...document.querySelectorAll('${selector}')].map((each) => each.offsetHeight > 0 && each.textContent.trim())`,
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
    const [onWindow, inPanel] = [
      await user.boxOf('spinner-bar'),
      await user.boxOf('div spinner-bar'),
    ];
    expect([
      onWindow.y,
      inPanel.y,
      await page.getAttribute('div spinner-bar', 'aria-valuenow'),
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
    const opacityAfter = (ms) => user.wait(ms).then(() => styleOf(page, 'table', 'opacity'));
    expect([await opacityAfter(199), await opacityAfter(1)]).toEqual(['1', '0.4']);
  });

  example('A delay for ng-if', {}, async () => {
    await user.apply('root.busy = true');
    const opacityAt = (ms) =>
      page.evaluate(seekAnimations, ms).then(() => styleOf(page, 'em', 'opacity'));
    expect([await styleOf(page, 'em', 'animationDelay'), await opacityAt(500)]).toEqual([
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
      await styleOf(page, '[style] > .hs-ring', 'color'),
    ]).toEqual([32, 'rgb(0, 128, 128)']);
  });

  example('Failures', {}, async () => {
    await user.click('button').then(user.settle);
    await answer({}, 500).then(user.settle);
    expect([
      await styleOf(page, '.hs-fill', 'backgroundColor'),
      await styleOf(page, 'button', 'filter'),
    ]).toEqual(['rgb(220, 20, 60)', jasmine.stringContaining('rgb(220, 20, 60)')]);
  });

  Object.entries({
    'on the window': (html) => html,
    'in a wrapper': (html) => `<div style="position: relative; height: 900px">${html}</div>`,
  }).forEach(([scene, wrap]) => {
    const header = '<nav style="position: fixed; inset: 0 0 auto; height: 50px; z-index: 9"></nav>';
    const build = (html) => appPage(header + wrap(html), { on: 'style="margin: 0"' });

    example('A bar below a fixed header', { build, scene }, async () => {
      await user.apply('root.load()').then(user.settle);
      expect((await user.boxOf('spinner-bar')).y).toBe(50);
    });
  });

  Object.entries({
    'on a first load': '',
    'on a first load of a list that begins empty': 'scope.orders = [];',
  }).forEach(([scene, before]) => {
    const setup = `app.run(['$rootScope', '$http', (scope, $http) => { ${before}
      $http.get('/api/a').then(({ data }) => (scope.orders = data)); }])`;

    example('A skeleton, or holding content back', { setup, scene }, async () => {
      const after = (ms) => user.wait(ms).then(() => visibleTexts('.skeleton, .content'));
      if (!before) expect(await page.innerText('section')).toBe('');
      const seen = [await after(1)];
      await answer([]);
      expect([...seen, await after(397), await after(3)]).toEqual([
        ['', false],
        ['', false],
        [false, 'No orders'],
      ]);
    });
  });

  example('A spinner for each row', {}, async () => {
    await user.apply('root.orders = [{ id: 1 }, { id: 2 }]');
    await user.click('text=Ship 2').then(user.settle);
    expect(await visibleTexts('spinner')).toEqual([false, false, '']);
  });

  example('A button that asks first and then sends', { libraries: ['uib'] }, async () => {
    const seen = [];
    for (const name of ['Delete', 'No', 'Delete', 'Yes']) {
      await page.getByRole('button', { name }).click().then(user.settle);
      seen.push([await user.sent(), (await visibleTexts('button .hs-ring')).length]);
    }
    expect(seen).toEqual([
      [0, 0],
      [0, 0],
      [0, 0],
      [1, 1],
    ]);
  });

  const view = (name, more = '') => `{ url: '/${name}', ${more}
    template: '<a id="slow" href="#!/slow" ui-sref="slow">Slow</a>',
    controller: ['$http', function ($http) { $http.get('/api/${name}'); }] }`;
  const SLOW = "resolve: { a: ['$http', ($http) => $http.get('/api/resolve')] },";
  const STATES = `app.config(['$stateProvider', '$urlRouterProvider', (p, urls) => { urls.otherwise('/home'); p.state('home', ${view('home')})
    .state('next', ${view('next')}).state('slow', ${view('slow', SLOW)}).state('shut', ${view('shut')}); }]);`;
  const preventing = (name) =>
    `app.run(['$rootScope', (scope) => scope.$on('${name}', (event, to) => to.url === '/shut' && event.preventDefault())]);`;
  const ROUTERS = {
    ngRoute: `app.config(['$routeProvider', (p) => void p.when('/home', ${view('home')}).when('/next', ${view('next')})
      .when('/slow', ${view('slow', SLOW)}).when('/shut', ${view('shut')}).otherwise('/home')]); ${preventing('$routeChangeStart')}`,
    uiRouter: `${STATES} app.run(['$transitions', '$state', ($transitions, $state) => { $state.defaultErrorHandler(() => {});
      $transitions.onStart({ to: 'shut' }, () => false); }]);`,
    uiRouter0: STATES + preventing('$stateChangeStart'),
  };

  Object.entries({
    'Leaving a view of ngRoute': ['ngRoute', 'ng-view'],
    'Leaving a view of UI-Router': ['uiRouter', 'ui-view'],
    'Leaving a view of UI-Router 0.x': ['uiRouter0', 'ui-view'],
  }).forEach(([heading, [library, attribute]]) => {
    const go = (name) => user.apply(`get('$location').path('/${name}')`).then(user.settle);
    const build = (html, js) =>
      appPage(`<spinner id="main"></spinner><div ${attribute}></div>`, {
        libraries: [library],
        code: `${ROUTERS[library]}; app.run(['$http', ($http) => void $http.get('/api/start')]); ${js}`,
      });

    Object.entries({
      "with a run block's request, and a redirect at the start": [() => {}, 'start home'],
      'as one view follows another': [() => go('next'), 'next'],
      'with a change that the app prevents': [() => go('shut'), 'start home'],
      'with a second click on a link whose view is slow': [
        async () => {
          await answer().then(() => answer());
          for (let click = 0; click < 2; click++) await user.click('#slow').then(user.settle);
        },
        'resolve',
      ],
    }).forEach(([scene, [act, counted]]) =>
      example(heading, { build, scene }, async () => {
        await user.settle().then(act);
        expect([
          await upAfter(1000),
          await run(
            "[...new Set(get('httpSpinner').pending().map(({ url }) => url.slice(5)))].join(' ')",
          ),
        ]).toEqual([true, counted]);
      }),
    );
  });

  example('Counting only chosen requests, or none on one page', {}, async () => {
    const showsFor = async (flag) => {
      await user.apply(`get('$http').get('/api/a', { showSpinner: ${flag} })`);
      const up = await upAfter(200);
      return answer()
        .then(user.settle)
        .then(() => up);
    };
    const seen = [await showsFor(false), await showsFor(true)];
    await user.apply("get('$location').path('/dashboard')");
    expect([...seen, await showsFor(true)]).toEqual([false, true, false]);
  });

  example('One indicator for two groups', {}, async () => {
    await user.apply(`const send = (spinnerGroup) => get('$http').get('/api/a', { spinnerGroup });
      send('orders').then(() => send('berths')).then(() => send('other'))`);
    const seen = [await upAfter(1000, '[show]')];
    for (let n = 0; n < 2; n++) seen.push(await answer().then(() => upAfter(10, '[show]')));
    expect(seen).toEqual([true, true, false]);
  });

  const notStarted = (html) => appPage(served(html)).replace('ng-app="app"', '');

  example('A placeholder before the app has started', { build: notStarted }, async () => {
    const look = () => visibleTexts('p, .hs-ring, spinner');
    const seen = [await look()];
    await run("void angular.bootstrap(document, ['app'])");
    seen.push(await look());
    await user.apply('root.load()').then(user.settle);
    expect([...seen, await look()]).toEqual([
      ['Starting', '', false],
      [false],
      ['Fetching the orders'],
    ]);
  });

  example('Counting axios', { libraries: ['axios'] }, async () => {
    await run("void axios.get('/api/a').then(({ data }) => (window.data = data))");
    const during = await upAfter(600);
    await answer({ id: 7 });
    await user.until('window.data');
    expect([during, await upAfter(10), await run('data')]).toEqual([true, false, { id: 7 }]);
  });

  function hybrid(html, js) {
    const contents = `${js}
      import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
      import { NgModule } from '@angular/core';
      import { BrowserModule } from '@angular/platform-browser';
      import { platformBrowserDynamic } from '@angular/platform-browser-dynamic';
      class AppModule { ngDoBootstrap() {} }
      NgModule({ imports: [BrowserModule, UpgradeModule], providers: [provideHttpClient(withInterceptors([countRequests]))] })(AppModule);
      platformBrowserDynamic().bootstrapModule(AppModule).then(({ injector }) => {
        injector.get(UpgradeModule).bootstrap(document.documentElement, ['app']);
        window.client = injector.get(HttpClient);
      });`;
    const stdin = {
      contents: `import 'zone.js'; import '@angular/compiler'; ${contents}`,
      resolveDir: __dirname,
    };
    const { text } = esbuild.buildSync({ stdin, bundle: true, minify: true, write: false })
      .outputFiles[0];
    const source = `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`;
    return appPage(`<spinner id="main"></spinner><script src="${source}"></script>`).replace(
      'ng-app="app"',
      '',
    );
  }

  example("Counting Angular's HttpClient in a hybrid app", { build: hybrid }, async () => {
    await user.until('!!window.client');
    await run(
      "client.get('/api/a').subscribe(), void (window.second = client.get('/api/b').subscribe())",
    );
    const seen = [await upAfter(600)];
    await answer();
    seen.push(await upAfter(10));
    await run('second.unsubscribe()');
    expect([...seen, await upAfter(10)]).toEqual([true, true, false]);
  });

  const blocked = (html, js) => appPage('<p spinner-overlay>Orders</p>', { code: js });

  example(
    'Waiting in Playwright or Cypress until loading is over',
    { build: blocked },
    async (js) => {
      await user.apply('root.load()');
      const seen = [await run('isSettled(window)')];
      await user.wait(250);
      await answer();
      seen.push(await run('isSettled(window)'));
      await page.clock.resume();
      await page.waitForFunction(new Function(`return ${js}`)());
      expect([seen, await user.isCovered('p')]).toEqual([[false, false], false]);
    },
  );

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

  example('Messages', {}, async () => {
    await user.apply('root.count = 3').then(user.settle);
    expect(await visibleTexts('spinner')).toEqual(['Saving the order', 'Saving 3 orders']);
  });

  example('Upload and download progress', {}, async () => {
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
    expect([...covered]).toEqual(jasmine.arrayWithExactContents(Object.keys(examples)));
  });
});
