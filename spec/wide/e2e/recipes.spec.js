const path = require('node:path');
const esbuild = require('esbuild');
const { appPage, script } = require('../../e2e/helpers/app');
const { styleOf } = require('../../e2e/helpers/browser');
const { useExamples, served, TOOLS } = require('../../e2e/helpers/examples');

/** A script tag that holds this program and all that it imports. */
function bundled(contents) {
  const [{ text }] = esbuild.buildSync({
    stdin: { contents, resolveDir: __dirname },
    alias: { 'angularjs-http-spinner': path.join(__dirname, '../../..') },
    bundle: true,
    minify: true,
    write: false,
  }).outputFiles;
  return `<script src="data:text/javascript;base64,${Buffer.from(text).toString('base64')}"></script>`;
}

describe('the example under', () => {
  const { example, user, run, answer, upAfter, visibleTexts } = useExamples(
    (file) => file === 'docs/recipes.md',
  );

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
    const setup = `app.run(['$rootScope', (scope) => { ${before} }])`;

    example('A skeleton, or holding content back', { setup, scene }, async () => {
      const after = (ms) => user.wait(ms).then(() => visibleTexts('.skeleton, .content'));
      if (!before) expect(await user.page.innerText('section')).toBe('');
      const seen = [await after(1)];
      await answer([]);
      expect([...seen, await after(397), await after(3)]).toEqual([
        ['', false],
        ['', false],
        [false, 'No orders'],
      ]);
    });
  });

  const beforeStart = (html, js) => appPage(html, { code: js }).replace('ng-app="app"', '');

  example(
    'A skeleton, or holding content back',
    { build: beforeStart, scene: 'before the app has started' },
    async () => {
      expect(await user.page.isVisible('text=No orders')).toBe(false);
    },
  );

  const withField = (html, js) =>
    appPage(
      html.replace(
        '<div class="content">',
        '<div class="content" id="list" style="height: 99px; overflow: auto"><input id="note">',
      ),
      { code: js },
    );

  example(
    'A skeleton, or holding content back',
    { build: withField, scene: 'beside an unrelated request, and for a second load' },
    async () => {
      const skeletonAfter = (ms) => upAfter(ms, '.skeleton');
      await answer(Array.from({ length: 30 }, (_, id) => ({ id }))).then(user.settle);
      await user.click('#note');
      await user.type('a');
      await run('list.scrollTop = 9');
      await user.apply('root.load()');
      const skeleton = [await skeletonAfter(30)];
      await user.type('b');
      skeleton.push(await answer().then(() => skeletonAfter(100)));
      expect({
        skeleton,
        focus: await user.focused(),
        ...(await run('({ text: note.value, scrolled: list.scrollTop > 0 })')),
      }).toEqual({
        skeleton: [false, false],
        focus: 'note',
        text: 'ab',
        scrolled: true,
      });
      await user.apply("root.firstLoad = get('$http').get('/api/orders')");
      expect(await skeletonAfter(1)).toBe(true);
    },
  );

  const onlyABar = (html) =>
    `<!doctype html><link rel="icon" href="data:,">${script('angular/angular.js')}${served(html)}<script>${TOOLS}
      angular.module('app').run(['$http', ($http) => void $http.get('/api/first')]);</script><body ng-app="app">`;

  example('Only a bar, in the fewest bytes', { build: onlyABar }, async () => {
    const barAfter = (ms) => upAfter(ms, '#loading-bar .bar');
    const seen = { early: await barAfter(99), first: await barAfter(1) };
    seen.ring = await user.page.locator('#loading-bar-spinner').count();
    await answer();
    await run("void get('$http').get('/api/poll', { ignoreLoadingBar: true })");
    seen.ignored = await barAfter(1000);
    await run("call('/api/second')");
    seen.second = await barAfter(100);
    expect(seen).toEqual({ early: false, first: true, ring: 0, ignored: false, second: true });
  });

  Object.entries({
    'by require': (js) => js,
    'by import': (js) => js.replace(/^require\((.*)\)/m, 'import $1'),
  }).forEach(([scene, rewrite]) => {
    const build = (html, js) =>
      `<!doctype html><link rel="icon" href="data:,">${bundled(rewrite(js))}<script>${TOOLS}</script><body ng-app="app" ng-strict-di>`;

    example('`httpSpinner.auto` with a bundler', { build, scene }, async () => {
      await run("call('/api/a')");
      const during = await upAfter(200, 'spinner-bar');
      await answer();
      expect({ during, after: await upAfter(700, 'spinner-bar') }).toEqual({
        during: true,
        after: false,
      });
    });
  });

  Object.entries({
    'beside a bar': ['<spinner-bar></spinner-bar>', '.hs-bar > .hs-slow'],
    'on an overlay': ['<p spinner-overlay style="height: 9em"></p>', '.hs-overlay > .hs-spinner'],
  }).forEach(([where, [indicator, ground]]) => {
    const build = (html) => appPage(html + indicator, { on: 'style="background: #111"' });

    example('A dark theme', { build, scene: `for the slow label ${where}` }, async () => {
      await user.apply('root.load()');
      await user.wait(11000);
      expect({
        label: await visibleTexts('.hs-slow'),
        text: await styleOf(user.page, '.hs-slow', 'color'),
        ground: await styleOf(user.page, ground, 'backgroundColor'),
        covers: await run(
          "[...document.querySelectorAll('.hs-overlay')].map((each) => getComputedStyle(each).backgroundColor)",
        ),
      }).toEqual({
        label: ['Still loading'],
        text: 'rgb(238, 238, 238)',
        ground: 'rgb(51, 51, 51)',
        covers: indicator.includes('overlay') ? ['rgba(0, 0, 0, 0.6)'] : [],
      });
    });
  });

  example("An upload's percentage as text", {}, async () => {
    const text = () =>
      run("getComputedStyle(document.querySelector('.upload'), '::after').content");
    // The real server, since only a real upload reports progress.
    await user.page.unrouteAll();
    await user.page.route('**/api/load', () => {});
    await user.apply('root.load()').then(user.settle);
    for (let upload = 0; upload < 2; upload++) {
      expect(await user.page.isVisible('.upload'))
        .withContext('before the upload')
        .toBe(false);
      await run('void (window.upload = root.upload(new Blob([new Uint8Array(3e7)])))');
      await user.until(async () => /^"Uploading [1-9]\d%"$/.test(await text()));
      await run('new Promise((done) => upload.then(() => done()))').then(user.settle);
    }
  });

  example('Locking Cancel while Save is busy', {}, async () => {
    await user.apply('root.vm.cancels = 0; root.cancel = () => root.vm.cancels++');
    const cancelWorks = async () => {
      const { cancels } = await user.vm();
      await user.click('[ng-disabled]');
      return (await user.vm()).cancels > cancels;
    };
    await user.apply('root.load()');
    expect(await cancelWorks())
      .withContext('during an unrelated request')
      .toBe(true);
    await answer();
    for (const status of [200, 500]) {
      await user.click('[spinner-button]');
      const during = await cancelWorks();
      await answer({}, status).then(user.settle);
      expect({ during, after: await cancelWorks() }).toEqual({ during: false, after: true });
    }
    // The recipe leaves a failure for the app to handle.
    expect(user.page.errors.pop()).toContain('Possibly unhandled rejection');
  });

  example('A spinner for each row', {}, async () => {
    await user.apply('root.orders = [{ id: 1 }, { id: 2 }]');
    await user.click('text=Ship 2').then(user.settle);
    expect(await visibleTexts('spinner')).toEqual([false, false, '']);
  });

  example('A button that asks first and then sends', { libraries: ['uib'] }, async () => {
    const seen = [];
    for (const name of ['Delete', 'No', 'Delete', 'Yes']) {
      await user.page.getByRole('button', { name }).click().then(user.settle);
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
  const LISTED =
    "{ orders: ['$resource', ($resource) => window.resolveWith($resource('/api/listed').query())] }";
  const STATES = `app.config(['$stateProvider', '$urlRouterProvider', (p, urls) => { urls.otherwise('/home'); p.state('home', ${view('home')})
    .state('next', ${view('next')}).state('slow', ${view('slow', SLOW)}).state('shut', ${view('shut')})
    .state('home.child', { url: '/child' }).state('listed', { url: '/listed', resolve: ${LISTED} }); }]);`;
  const preventing = (name) =>
    `app.run(['$rootScope', (scope) => scope.$on('${name}', (event, to) => to.url === '/shut' && event.preventDefault())]);`;
  const ROUTERS = {
    ngRoute: `app.config(['$routeProvider', (p) => void p.when('/home', ${view('home')}).when('/next', ${view('next')})
      .when('/slow', ${view('slow', SLOW)}).when('/shut', ${view('shut')}).when('/listed', { template: '', resolve: ${LISTED} }).otherwise('/home')]); ${preventing('$routeChangeStart')}`,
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
        libraries: [library, 'ngResource'],
        code: `${ROUTERS[library]}; app.run(['$http', ($http) => void $http.get('/api/start')]); ${js}`,
      });

    Object.entries({
      "with a run block's request, and a redirect at the start": [() => {}, 'start home'],
      'as one view follows another': [() => go('next'), 'next'],
      ...(attribute === 'ui-view' && {
        "as a child state opens while its parent's request is out": [
          () => go('home/child'),
          'start home',
        ],
        'as a state is reloaded': [
          () => user.apply("get('$state').reload()").then(user.settle),
          'home',
        ],
      }),
      "with a resolve that returns a resource's $promise": [
        () => run('void (resolveWith = (orders) => orders.$promise)').then(() => go('listed')),
        'start home listed',
      ],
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

  Object.entries({ 'is not counted': false, 'is counted by a second block': true }).forEach(
    ([what, repeated]) => {
      const build = (html, js) =>
        appPage('<spinner id="main"></spinner>', {
          libraries: ['axios'],
          code: `var api = axios.create(); ${js} ${repeated ? js.replaceAll('axios.defaults', 'api.defaults') : ''}`,
        });

      example(
        'Counting axios',
        { build, scene: `so that an earlier instance ${what}` },
        async () => {
          await run("void api.get('/api/a').then(() => (window.answered = true))");
          const during = await upAfter(600);
          await answer();
          await user.until('window.answered');
          expect({ during, after: await upAfter(10) }).toEqual({ during: repeated, after: false });
        },
      );
    },
  );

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
    const program = bundled(`import 'zone.js'; import '@angular/compiler'; ${contents}`);
    return appPage(`<spinner id="main"></spinner>${program}`).replace('ng-app="app"', '');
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
      await user.page.clock.resume();
      await user.page.waitForFunction(new Function(`return ${js}`)());
      expect([seen, await user.isCovered('p')]).toEqual([[false, false], false]);
    },
  );

  const onDiv = (html, js) =>
    `<!doctype html><link rel="icon" href="data:,">${script('angular/angular.js')}<script src="/dist/http-spinner.min.js"></script>
      <script>${TOOLS}${js}</script><div ng-app="httpSpinner.auto"></div>`;

  example(
    'Waiting in Playwright or Cypress until loading is over',
    { build: onDiv, scene: 'with ng-app on a div' },
    async () => {
      const atRest = await run('isSettled()');
      await run("call('/api/a')");
      const during = await run('isSettled()');
      await answer();
      expect({ atRest, during, after: await run('isSettled()') }).toEqual({
        atRest: true,
        during: false,
        after: true,
      });
    },
  );

  example('A translated label', {}, async () => {
    await answer({ loading: 'Lädt' });
    expect(await user.page.getAttribute('#main', 'aria-label')).toBe('Lädt');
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
    await user.page.clock.resume();
    expect(await run('jasmine.getEnv().execute().then((result) => result.overallStatus)')).toBe(
      'passed',
    );
  });
});
