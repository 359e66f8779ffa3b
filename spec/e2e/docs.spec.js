const { useBrowser, pageWith } = require('./helpers/browser');
const { readExamples } = require('./helpers/examples');

// These run in the page.
const TOOLS = `
  function get(name) { return angular.element(document.querySelector('[ng-app]')).injector().get(name); }
  function call(url) { get('$rootScope').$apply(function () { get('$http').get(url); }); }`;
const PRELUDE = `${TOOLS}
  var app = angular.module('app').config(['$httpProvider', function (provider) {
    provider.interceptors.push('httpSpinnerInterceptor');
  }]);`;
const SLOW_ROUTE = `{ url: '/slow', template: '', resolve: { a: ['$timeout', function (t) { return t(900); }] } }`;

describe('the example under', () => {
  const open = useBrowser();
  const examples = readExamples();
  const covered = [];
  let page, waiting;

  const run = (code) => page.evaluate(code);
  const upAfter = (ms, selector = '#main') =>
    page.clock.runFor(ms).then(() => page.isVisible(selector));

  /** Answers the next request, and returns it once the page has had the response. */
  async function answer(json = {}, status = 200) {
    while (!waiting.length) await run('0');
    const route = waiting.shift();
    const before = await run('window.answers');
    await route.fulfill({ status, json });
    while ((await run('window.answers')) === before);
    return route.request();
  }

  function countAnswers() {
    window.answers = 0;
    const { send } = XMLHttpRequest.prototype;
    XMLHttpRequest.prototype.send = function (body) {
      this.addEventListener('loadend', () => window.answers++);
      send.call(this, body);
    };
    const { json } = Response.prototype;
    Response.prototype.json = function () {
      return json.call(this).finally(() => window.answers++);
    };
  }

  /** Declares the spec that runs the code under a heading, as it is printed. */
  function example(heading, { scripts = [], modules = [], setup = '', build }, check) {
    covered.push(heading);
    it(`"${heading}" works`, async () => {
      const { html, js } = examples[heading];
      const head = scripts.map((file) => `<script src="/modules/${file}"></script>`).join('');
      const body = `<spinner id="main"></spinner>${html}<script>${PRELUDE};${setup};${js}</script>`;
      waiting = [];
      page = await open('test', {
        html: build
          ? build(html, js)
          : pageWith(body, { head, modules: ['httpSpinner', ...modules] }),
        async prepare(each) {
          await each.addInitScript(countAnswers);
          await each.route('**/api/**', (route) => waiting.push(route));
        },
      });
      await check(js);
      expect(page.errors.filter((error) => !error.includes('status of 401'))).toEqual([]);
    });
  }

  const fromReadme = (html) =>
    `<!doctype html><link rel="icon" href="data:,">${html}<script>${TOOLS}</script>`
      .replace('angular.js', '/modules/angular/angular.js')
      .replace('http-spinner.min.js', '/dist/http-spinner.min.js');

  example('angularjs-http-spinner', { build: fromReadme }, async () => {
    await run("call('/api/a')");
    await answer();
    expect([await upAfter(2900, 'spinner'), await upAfter(200, 'spinner')]).toEqual([true, false]);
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

  async function expectSlowRoute() {
    await run("get('$rootScope').$apply(() => void get('$location').path('/moved'))");
    expect([await upAfter(800), await upAfter(200)]).toEqual([true, false]);
  }

  example(
    'UI-Router',
    {
      scripts: ['@uirouter/angularjs/release/angular-ui-router.js'],
      modules: ['ui.router'],
      setup: `app.config(['$stateProvider', (p) => void p.state('slow', ${SLOW_ROUTE}).state('moved', { url: '/moved', redirectTo: 'slow' })])`,
    },
    expectSlowRoute,
  );

  example(
    'ngRoute',
    {
      scripts: ['angular-route/angular-route.js'],
      modules: ['ngRoute'],
      setup: `app.config(['$routeProvider', (p) => void p.when('/slow', ${SLOW_ROUTE}).when('/moved', { redirectTo: '/slow' })])`,
    },
    async () => {
      await expectSlowRoute();
      await run(
        "void get('$rootScope').$on('$routeChangeStart', (event) => event.preventDefault())",
      );
      await run("get('$rootScope').$apply(() => void get('$location').path('/refused'))");
      expect(await upAfter(1000)).toBe(false);
    },
  );

  example('jQuery and fetch', { scripts: ['jquery/dist/jquery.js'] }, async () => {
    for (const request of ["jQuery.get('/api/a')", "get('fetchJson')('/api/a')"]) {
      await run(`void ${request}`);
      expect(await upAfter(200)).toBe(true);
      await answer();
      expect(await upAfter(500)).toBe(false);
    }
  });

  example('Uploads', {}, async () => {
    // The real server, since only a real upload reports progress.
    await page.unrouteAll();
    await page.evaluate(() => {
      const scope = angular.element(document.querySelector('spinner-bar')).scope();
      const file = new Blob([new Uint8Array(1e5)], { type: 'image/png' });
      window.sent = Promise.resolve(scope.$apply(() => scope.vm.upload(file)));
      // Keeps the bar up however soon the upload ends.
      window.get('httpSpinner').begin('upload');
    });
    expect([await upAfter(200, 'spinner-bar'), await page.isVisible('#main')]).toEqual([
      true,
      false,
    ]);
    expect(await run('sent.then((response) => response.data)')).toEqual({ bytes: 1e5 });
    expect(await page.getAttribute('spinner-bar', 'aria-valuenow')).toBe('100');
  });

  example('A button that is busy while it saves', {}, async () => {
    await page.click('button');
    expect([await page.isDisabled('button'), await upAfter(200, 'button spinner')]).toEqual([
      true,
      true,
    ]);
    await answer();
    expect([await page.isDisabled('button'), await upAfter(400, 'button spinner')]).toEqual([
      false,
      false,
    ]);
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
    return pageWith(`<script>${PRELUDE};${js}</script>`, { head });
  };

  example('Testing an app that uses us', { build: underJasmine }, async () => {
    await page.clock.resume();
    expect(await run('jasmine.getEnv().execute().then((result) => result.overallStatus)')).toBe(
      'passed',
    );
  });

  // This one is for the console, so it is not part of the page.
  const plain = () => pageWith(`<script>${PRELUDE}</script>`);

  example('Why a spinner does not show, or does not hide', { build: plain }, async (js) => {
    await run("call('/api/a')");
    await page.clock.runFor(50);
    expect(await run(js)).toEqual([{ method: 'GET', url: '/api/a', age: 50 }]);
  });

  it('every heading has a spec here', () => {
    expect(covered).toEqual(jasmine.arrayWithExactContents(Object.keys(examples)));
  });
});
