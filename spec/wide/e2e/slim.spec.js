const { useApps, appPage, script } = require('../../e2e/helpers/app');

const [SLIM, MAIN] = ['/dist/http-spinner.slim.min.js', '/dist/http-spinner.min.js'];
const WARNINGS = 'var warnings = []; console.warn = (text) => warnings.push(text);';

describe('the slim file in a real browser', () => {
  const start = useApps();
  const shown = (user, selector) =>
    user.run(
      `[...document.querySelectorAll('${selector}')].filter((each) => each.offsetHeight).length`,
    );

  Object.entries({ 1.2: 'angular-1.2', 1.8: 'angular' }).forEach(([version, folder]) => {
    it(`runs the interceptor, <spinner show delay>, the bar and nointercept on AngularJS ${version}`, async () => {
      const body = `<spinner-bar></spinner-bar><spinner show="vm.searching" delay="300"></spinner>
        <button id="go" ng-click="vm.searching = true; load()">Search</button>`;
      const html = appPage(body, { files: [SLIM], code: WARNINGS }).replace(
        script('angular/angular.js'),
        script(`${folder}/angular.js`),
      );
      const user = await start('', { html });
      const after = async (ms) => (
        await user.wait(ms),
        [await shown(user, '.hs-bar'), await shown(user, '.hs-ring')]
      );
      await user.apply("get('$http').get('/api/quiet', { nointercept: true })");
      const seen = [await after(1000)];
      await user.answer();
      await user.click('#go');
      seen.push(await after(199), await after(1), await after(100));
      await user.answer();
      await user.apply('root.vm.searching = false');
      seen.push(await after(700));
      expect([
        await user.run('[angular.version.full.slice(0, 3), warnings]'),
        seen,
        user.page.errors,
      ]).toEqual([
        [version, []],
        [
          [0, 0],
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 0],
        ],
        [],
      ]);
    });
  });

  it('listens to no key or click with its indicators up, unlike the main file', async () => {
    const code = `var types = []; const { addEventListener } = EventTarget.prototype;
      EventTarget.prototype.addEventListener = function (...args) { types.push(args[0]); addEventListener.apply(this, args); };`;
    const listens = [];
    for (const file of [SLIM, MAIN]) {
      const user = await start(
        '<p spinner-toggle-class="a" spinner-reveal><spinner></spinner><spinner-bar></spinner-bar></p>',
        { files: [file], code },
      );
      await user.run("void get('httpSpinner').begin()").then(user.settle);
      listens.push(/key|click|mouse|pointer|touch/.test(await user.run('types.join()')));
    }
    expect(listens).toEqual([false, true]);
  });

  it('is styled by its own CSS file under ng-csp, which has no rule of the overlay', async () => {
    const head = '<link rel="stylesheet" href="/dist/http-spinner.slim.css">';
    const html = appPage(
      '<spinner-bar></spinner-bar><spinner></spinner><p id="x" class="hs-overlay"></p>',
      { files: [SLIM], head },
    );
    const user = await start('', { html: html.replace('<html', '<html ng-csp') });
    await user.apply('root.load()').then(user.settle);
    expect([
      await shown(user, '.hs-bar, .hs-ring, #x'),
      await user.run('document.styleSheets.length'),
    ]).toEqual([2, 1]);
  });

  Object.entries({ before: [SLIM, MAIN], after: [MAIN, SLIM] }).forEach(([place, files]) => {
    it(`loaded ${place} the main file gives the app everything once`, async () => {
      const code = `${WARNINGS} app.config(['$httpProvider', 'httpSpinnerProvider', 'httpLatencyProvider', (http, spinner, latency) => {
        http.interceptors.push('httpLatencyInterceptor'); spinner.follow('fetch'); latency.defaults({ delay: 2000 }); }]);`;
      const user = await start(
        '<spinner></spinner><p spinner-overlay>Orders</p><button id="go" spinner-button ng-click="save()">Save</button>',
        {
          files: [...files, '/dist/http-spinner.panel.min.js'],
          modules: ['httpSpinner.auto', 'httpSpinner.panel'],
          code,
        },
      );
      await user.click('#go', { clickCount: 2 });
      await user.answer().then(user.settle);
      await user.run("void fetch('/api/a')");
      expect([
        await Promise.all(
          ['.hs-bar', 'spinner > *', '.hs-overlay', '#go .hs-ring', 'http-spinner-panel'].map(
            (each) => user.run(`document.querySelectorAll('${each}').length`),
          ),
        ),
        await user.isCovered('p'),
        await user.run(
          "[get('httpSpinner').pending().length, [...document.styleSheets].filter((each) => each.ownerNode.textContent.includes('.hs-')).length, warnings]",
        ),
      ]).toEqual([
        [1, 1, 1, 1, 1],
        true,
        [2, 1, [jasmine.stringContaining('simulated latency is on')]],
      ]);
    });
  });
});
