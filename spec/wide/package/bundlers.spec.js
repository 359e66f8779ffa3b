// The built files under bundlers and RequireJS, on pages that have another AngularJS too, or none.
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const commonjs = require('@rollup/plugin-commonjs');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const browserify = require('browserify');
const esbuild = require('esbuild');
const { rollup } = require('rollup');
const { script } = require('../../e2e/helpers/app');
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
