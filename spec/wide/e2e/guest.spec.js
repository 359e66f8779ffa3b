const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const webpack = require('webpack');
const { script } = require('../../e2e/helpers/app');
const { useBrowser, pageWith } = require('../../e2e/helpers/browser');

const GET = `<script>function get(name) { return angular.element(document.body).injector().get(name); }</script>`;

describe('in an app that was there first', () => {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'hybrid-'));
  const open = useBrowser({ '/hybrid/': scratch });
  afterAll(() => fs.rmSync(scratch, { recursive: true }));

  it('the script alone changes nothing on the page, and takes no global name', async () => {
    const html = pageWith('<spinner>own</spinner>', { modules: [] });
    const snapshots = [];
    for (const each of [html, html.replace(/<script src="\/dist.*/, '')]) {
      const page = await open('test', { html: each });
      snapshots.push([
        await page.isVisible('spinner'),
        await page.evaluate(() => [
          Object.keys(window),
          document.styleSheets.length,
          document.body.innerHTML,
        ]),
      ]);
    }
    expect(snapshots[0]).toEqual(snapshots[1]);
  });

  it('its own spinner directive and httpSpinner.auto both work, against a real server', async () => {
    const body = `<spinner></spinner><button ng-click="load()">Load</button><output>{{n}}</output>
      <script>angular.module('app')
        .directive('spinner', function () { return { restrict: 'E', template: '<b>own</b>' }; })
        .run(['$rootScope', '$http', function (scope, $http) {
          scope.load = function () { $http.get('/api/orders?ms=300').then(function (r) { scope.n = r.data.length; }); };
        }]);</script>`;
    const warnings = [];
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const page = await open('test', {
      html: pageWith(body, {
        modules: ['httpSpinner.auto'],
        head: '<link rel="stylesheet" href="/dist/http-spinner.css">',
      }),
      prepare: (each) => each.on('console', (message) => warnings.push(message.text())),
    });
    await page.route('**/api/**', (route) => released.then(() => route.continue()));
    await page.click('button');
    await page.clock.runFor(200);
    expect(await page.isVisible('spinner-bar')).toBe(true);
    release();
    await page.getByText('4').waitFor();
    await page.clock.runFor(600);
    expect([
      await page.isVisible('spinner-bar'),
      await page.isVisible('spinner'),
      await page.innerHTML('spinner'),
    ]).toEqual([false, true, '<b>own</b>']);
    expect(warnings).toEqual([jasmine.stringContaining('<http-spinner>')]);
  });

  it('whenStable, which Protractor waits for, does not wait for the slow label', async () => {
    const page = await open('test', {
      html: pageWith(`${GET}<div ng-show="false"><spinner show="true"></spinner></div>`),
    });
    await page.evaluate("get('$$testability').whenStable(() => (window.stable = true))");
    await page.clock.runFor(600);
    expect(await page.evaluate('window.stable')).toBe(true);
    await page.clock.runFor(9400);
    expect(await page.textContent('spinner')).toBe('Still loading');
  });

  Object.entries({
    'a request': "get('$http').get('/api/orders').timeout(100).catch(() => (window.gaveUp = true))",
    'a request that has yet to be sent':
      "get('$http').get('/api/orders').finally(() => (window.gaveUp = true)).cancel()",
    'a tracked promise':
      "[get('httpSpinner').track(new (get('$q'))(() => {}))].map((p) => (p.finally(() => (window.gaveUp = true)), p.cancel()))",
  }).forEach(([what, code]) => {
    it(`${what} that Bluebird cancels ends its wait`, async () => {
      const head =
        script('bluebird/js/browser/bluebird.js') +
        script('angular-bluebird-promises/dist/angular-bluebird-promises.js');
      const body = `${GET}<script>Promise.noConflict(); angular.module('app').config(['Bluebird', function (Bluebird) {
        Bluebird.config({ cancellation: true }); }]);</script>`;
      const page = await open('test', {
        html: pageWith(body, { head, modules: ['mwl.bluebird', 'httpSpinner.auto'] }),
        prepare: (each) => each.route('**/api/**', () => {}),
      });
      await page.evaluate(`void ${code}`);
      await page.clock.runFor(2000);
      expect([
        await page.evaluate("[window.gaveUp, get('httpSpinner').isLoading()]"),
        await page.isVisible('spinner-bar'),
      ]).toEqual([[true, false], false]);
    });
  });

  it('a hybrid app with zone.js runs no more digests for 50 indicators than for none', async () => {
    const stats = await promisify(webpack)({
      mode: 'none',
      entry: path.join(__dirname, 'pages/hybrid.mjs'),
      output: { path: scratch },
    });
    expect(stats.compilation.errors).toEqual([]);

    async function digestsWith(markup) {
      const html = pageWith(`${markup}<script src="/hybrid/main.js"></script>`, {
        head: script('zone.js/bundles/zone.umd.js'),
      });
      const page = await open('test', { html: html.replace('ng-app="app"', '') });
      const route = new Promise((resolve) => page.route('**/api/**', resolve));
      await page.evaluate('hybrid.ready');
      await page.clock.runFor(100);
      await page.evaluate('hybrid.request()');
      await page.clock.runFor(1000);
      const up = await page.locator('.hs-ring:visible').count();
      await (await route).fulfill({ json: {} });
      await page.evaluate('hybrid.answered');
      await page.clock.runFor(1000);
      return [
        await page.evaluate('hybrid.digests'),
        up,
        await page.locator('.hs-ring:visible').count(),
      ];
    }

    const [digests] = await digestsWith('');
    const indicators = `${'<spinner></spinner>'.repeat(49)}<p spinner-overlay>Text</p>`;
    expect(await digestsWith(indicators)).toEqual([digests, 50, 0]);
    expect(digests).toBeLessThan(7);
  });
});
