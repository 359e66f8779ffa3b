// What one release has broken, and no later one may.
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const commonjs = require('@rollup/plugin-commonjs');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const browserify = require('browserify');
const esbuild = require('esbuild');
const { rollup } = require('rollup');
const { useApps, script } = require('../../e2e/helpers/app');
const { useBrowser } = require('../../e2e/helpers/browser');
const { ROOT, useScratch, bundleIn } = require('./helpers');

const MODULES = path.join(ROOT, 'node_modules');
const SCRIPTS = fs.readdirSync(path.join(ROOT, 'dist')).filter((name) => name.endsWith('.js'));

describe('an app that bundles its own AngularJS', () => {
  const scratch = useScratch();
  const open = useBrowser({ '/scratch/': scratch });
  const files = SCRIPTS.filter((name) => !name.includes('.min'));
  const entry = path.join(scratch, 'entry.js');

  /** In the page: starts an app on some of our modules. */
  const START = `function start(angular, names) {
    const { get } = angular.bootstrap(document.body, names.slice());
    get('$rootScope').$apply(() => get('$http').get('/api/a'));
    window.startedWith = names;
  }`;

  async function expectStarted(scripts) {
    const page = await open('test', {
      html: `<!doctype html><link rel="icon" href="data:,"><body><spinner show="true"></spinner><script>${START}</script>${scripts}`,
      prepare: (each) => each.route('**/api/**', () => {}),
    });
    for (let tries = 0; tries < 500 && !(await page.evaluate('window.startedWith')); tries++)
      await page.clock.runFor(10);
    await page.clock.runFor(300);
    expect({ shown: await page.isVisible('.hs-ring'), errors: page.errors }).toEqual({
      shown: true,
      errors: [],
    });
    return page;
  }

  /** For a page that has another AngularJS than the app's, or none. */
  async function expectStartedApart(scripts) {
    const page = await expectStarted(scripts);
    const leaked = await page.evaluate(
      'startedWith.filter((name) => { try { return angular.module(name); } catch {} })',
    );
    expect(leaked).withContext("our modules on the page's own AngularJS").toEqual([]);
  }

  beforeAll(() => {
    const names = files.map((name) => `require(${JSON.stringify(path.join(ROOT, 'dist', name))})`);
    fs.symlinkSync(MODULES, path.join(scratch, 'node_modules'), 'junction');
    fs.writeFileSync(
      entry,
      `var own = window.angular; window.angular = undefined;
      var angular = require('angular');
      window.angular = own;
      start(angular, [${names}]);`,
    );
  });

  Object.entries({
    webpack: async () => fs.readFileSync(path.join(scratch, await bundleIn(scratch, 'entry.js'))),
    esbuild: async () =>
      (await esbuild.build({ entryPoints: [entry], bundle: true, write: false })).outputFiles[0]
        .text,
    browserify() {
      const bundler = browserify(entry);
      return promisify(bundler.bundle).call(bundler);
    },
  }).forEach(([bundler, bundle]) => {
    it(`starts when ${bundler} has put back the page's own AngularJS, or none`, async () => {
      fs.writeFileSync(path.join(scratch, `${bundler}.js`), await bundle());
      for (const own of [script('angular-1.5/angular.js'), ''])
        await expectStartedApart(`${own}<script src="/scratch/${bundler}.js"></script>`);
    });
  });

  it('starts on the AngularJS of a script tag, though the bundle has a copy too', async () => {
    fs.writeFileSync(
      path.join(scratch, 'beside.js'),
      `start(angular, [require(${JSON.stringify(ROOT)})]);`,
    );
    await expectStarted(
      `${script('angular/angular.js')}<script src="/scratch/${await bundleIn(scratch, 'beside.js')}"></script>`,
    );
  });

  it("starts when RequireJS has put back the page's own AngularJS", async () => {
    const config = { paths: { angular: '/modules/angular/angular', ours: '/dist/http-spinner' } };
    await expectStartedApart(`${script('angular-1.5/angular.js')}${script('requirejs/require.js')}<script>
      var own = angular; window.angular = undefined;
      require.config(Object.assign(${JSON.stringify(config)}, { shim: { angular: { exports: 'angular' } } }));
      require(['angular'], (theirs) => { window.angular = own; require(['ours'], (name) => start(theirs, [name])); });
    </script>`);
  });

  const LOADER = `${script('requirejs/require.js')}<script>requirejs.onError = console.error;</script>`;

  it("tells RequireJS's onError nothing when AngularJS came by a script tag", () =>
    expectStarted(`${script('angular/angular.js')}${LOADER}
      <script>require(['/dist/http-spinner.js'], (name) => start(angular, [name]));</script>`));

  const STUB = script('angular-loader/angular-loader.js');

  it('starts when RequireJS brings AngularJS to a page that has angular-loader', () => {
    const config = {
      paths: { angular: '/modules/angular/angular', ours: '/dist/http-spinner.min' },
      shim: { angular: { exports: 'angular' } },
    };
    return expectStarted(`${STUB}${LOADER}<script>require.config(${JSON.stringify(config)});
      require(['ours'], (name) => start(angular, [name]));</script>`);
  });

  SCRIPTS.forEach((name) => {
    it(`is told by ${name} that AngularJS is missing, if the page has only angular-loader`, async () => {
      const errors = [];
      await open('test', {
        html: `${STUB}<script src="/dist/${name}"></script>`,
        onError: (error) => errors.push(error.message),
      });
      expect(errors).toEqual([jasmine.stringContaining('AngularJS is missing')]);
    });
  });

  Object.entries({
    'a script tag': [script('angular/angular.js'), {}],
    'a script tag, and is a module too': [
      `${script('angular/angular.js')}${LOADER}<script>define('angular', [], () => angular);</script>`,
      {},
    ],
    'a shim': [
      '',
      {
        paths: { angular: '/modules/angular/angular' },
        shim: { angular: { exports: 'angular' }, vendor: ['angular'] },
      },
    ],
  }).forEach(([way, [before, config]]) => {
    it(`has both of two files that are joined for RequireJS, where AngularJS came by ${way}`, () => {
      const joined = ['busy.min.js', 'http-spinner.min.js'].map((name) =>
        fs.readFileSync(path.join(ROOT, 'dist', name)),
      );
      fs.writeFileSync(path.join(scratch, 'vendor.js'), joined.join('\n'));
      return expectStarted(`${before}${before.includes(LOADER) ? '' : LOADER}<script>
        require.config(${JSON.stringify({ baseUrl: '/scratch', ...config })});
        require(['vendor'], () => start(angular, ['cgBusy', 'httpSpinner']));</script>`);
    });
  });
});

describe('Rollup', () => {
  SCRIPTS.forEach((name) => {
    it(`bundles ${name} with no warning`, async () => {
      const warnings = [];
      const bundle = await rollup({
        input: path.join(ROOT, 'dist', name),
        external: ['angular'],
        plugins: [nodeResolve(), commonjs()],
        onwarn: ({ code }) => warnings.push(code),
      });
      await bundle.generate({ format: 'es' });
      expect(warnings).toEqual([]);
    });
  });
});

describe('with the built file', () => {
  const start = useApps();

  it("a progress handler reads its XMLHttpRequest's text under a preset", async () => {
    const code = `app.config(['$httpProvider', 'httpLatencyProvider', ({ interceptors }, latency) => {
      interceptors.push('httpLatencyInterceptor'); latency.defaults({ preset: 'fast-4g' }); }]);`;
    const user = await start('', { modules: ['httpSpinner'], code });
    await user.apply(`get('$http').get('/dist/busy.d.ts', { eventHandlers: {
      progress: (event) => (root.vm = { text: event.target.responseText, computable: event.lengthComputable }) } })
      .then(() => (window.done = true))`);
    await user.until('window.done');
    // The server sends its files with no Content-Length.
    expect([await user.vm(), user.page.errors]).toEqual([
      { text: jasmine.stringContaining('cgBusy'), computable: false },
      [],
    ]);
  });

  it('work that was released is let go, though it never ends', async () => {
    const user = await start('<spinner></spinner><p spinner-overlay>Orders</p>');
    await user.run("void get('httpSpinner').begin()");
    // The names of a work's groups are one object that only the work holds.
    await user.run(`window.groups = []; const { filter } = Array.prototype;
      Array.prototype.filter = function (...args) { const kept = filter.apply(this, args);
        if (kept[0] === 'default') groups.push(new WeakRef(kept)); return kept; };
      for (let n = 0; n < 9; n++) get('httpSpinner').begin(), get('httpSpinner').track(get('$q').defer());
      void (Array.prototype.filter = filter)`);
    const countKept = async () => {
      await user.settle();
      await user.page.requestGC();
      return user.run('groups.filter((each) => each.deref()).length');
    };
    const counting = await countKept();
    await user.run("get('httpSpinner').release()");
    expect([counting, await countKept()]).toEqual([18, 0]);
  });

  it('a busy button is free when its own work ends, though a click tracker has had no answer', async () => {
    const user = await start('<button id="go" spinner-button ng-click="save()">Save</button>');
    await user.run(
      `document.addEventListener('click', () => get('$http').post('/api/track', {}, { ignoreLoadingBar: true }))`,
    );
    await user.click('#go').then(user.settle);
    const answered = (await user.answer()).url();
    await user.settle();
    await user.click('#go').then(user.settle);
    expect([answered, await user.sent()]).toEqual([jasmine.stringContaining('/api/save'), 4]);
  });
});
