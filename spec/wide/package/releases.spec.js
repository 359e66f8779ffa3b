// A page for each released version, on today's build, by each way of loading. Once its app has
// started, what has the class "up" or is named in its <meta> must be seen, and "down" must not.
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const requirejs = require('requirejs');
const { script } = require('../../e2e/helpers/app');
const { useBrowser } = require('../../e2e/helpers/browser');
const { ROOT, INSTALL_TIME, mustRun, tool, useScratch, bundleIn } = require('./helpers');
const { RELEASES } = require('./released');

const ANGULAR = script('angular/angular.js');
const REQUIRE_JS = script('requirejs/require.js');
const tag = (file) => `<script src="${file}"></script>`;
const inline = (code) => `<script>${code}</script>`;

/** What other scripts have left on a page, none of which is a loader that asked for us. */
const GLOBALS = {
  'var exports': inline('var exports = {};'),
  'var module and exports': inline('var module = { exports: {} }, exports = module.exports;'),
  "a module and require such as Electron's": inline(
    "var module = { exports: {} }; function require(name) { throw new Error('No ' + name); }",
  ),
  'const module': inline('const module = { exports: {} };'),
  'elements with those ids': '<i id="module"></i><i id="exports"></i><i id="define"></i>',
  'a Zone and an event of its own': inline("var Zone = { current: 'Europe' }, event = 'Regatta';"),
  'require.js': REQUIRE_JS,
};

describe("on today's build", () => {
  const scratch = useScratch();
  const open = useBrowser({ '/scratch/': scratch });
  const inRoot = (file) => path.join(ROOT, file);
  let bundles = 0;

  async function bundled(source, extension) {
    const entry = `entry-${++bundles}.${extension}`;
    fs.writeFileSync(path.join(scratch, entry), source);
    return tag(`/scratch/${await bundleIn(scratch, entry, { modules: [inRoot('node_modules')] })}`);
  }

  const byRequireJs = (config) =>
    REQUIRE_JS + inline(`require.config(${JSON.stringify(config)}); require(['ours'], start);`);
  // A later call of `require` is where RequireJS complains of a stray anonymous module.
  const byTag = (file, module) =>
    ANGULAR + tag(`/dist/${file}.js`) + inline(`window.requirejs?.([]); start('${module}');`);

  /** For each way, the scripts that load a file and call `start` with the name of its module. */
  const WAYS = {
    'a script tag': byTag,
    'a script tag for the minified file': (file, module) => byTag(`${file}.min`, module),
    ...Object.fromEntries(
      Object.entries(GLOBALS).map(([what, html]) => [
        `a script tag after ${what}`,
        (...args) => html + byTag(...args),
      ]),
    ),
    require: (file) => bundled(`start(require(${JSON.stringify(inRoot(`dist/${file}`))}));`, 'js'),
    import: (file) =>
      bundled(`import name from ${JSON.stringify(inRoot(`dist/${file}.js`))}; start(name);`, 'mjs'),
    RequireJS: (file) =>
      byRequireJs({ paths: { angular: '/modules/angular/angular', ours: `/dist/${file}.min` } }),
    'RequireJS with AngularJS under another name': (file) =>
      byRequireJs({
        paths: { ng: '/modules/angular/angular', ours: `/dist/${file}.min` },
        shim: { ours: ['ng'] },
      }),
    async "RequireJS's optimizer"(file) {
      const out = `optimized-${++bundles}.js`;
      await promisify((done) =>
        requirejs.optimize(
          {
            baseUrl: ROOT,
            name: 'ours',
            paths: { angular: 'empty:', ours: `dist/${file}.min` },
            optimize: 'none',
            out: path.join(scratch, out),
          },
          () => done(),
          done,
        ),
      )();
      return ANGULAR + REQUIRE_JS + tag(`/scratch/${out}`) + inline("require(['ours'], start);");
    },
  };

  async function openPage(markup, scripts) {
    const starter = inline(`function start(name) { defineApp(name);
      angular.bootstrap(document.body, ['app'], { strictDi: true }); window.started = true; }`);
    const page = await open('test', {
      html: `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>${markup}${starter}${scripts}`,
      prepare: (each) => each.route('**/api/**', () => {}),
    });
    for (let tries = 0; tries < 500 && !(await page.evaluate('window.started')); tries++)
      await page.clock.runFor(10);
    await page.clock.runFor(600);
    return page;
  }

  async function expectAsPromised(page) {
    const wrong = await page.evaluate(() => {
      const shows = (element) => !!element?.checkVisibility();
      const named = document.querySelector('meta[itemprop=up]')?.content.split(', ') ?? [];
      return [
        ...named.filter((selector) => !shows(document.querySelector(selector))),
        ...[...document.querySelectorAll('.up, .down')]
          .filter((each) => shows(each) !== each.matches('.up'))
          .map((each) => each.outerHTML),
      ];
    });
    expect([await page.evaluate('window.started'), wrong, page.errors]).toEqual([true, [], []]);
  }

  const pageOf = (name) => fs.readFileSync(path.join(__dirname, 'releases', name), 'utf8');
  const DROP_INS = {
    'loading-bar': ['angular-loading-bar', '#loading-bar .bar'],
    'block-ui': ['blockUI', '.block-ui-visible .block-ui-message'],
    busy: ['cgBusy', '.cg-busy-default-sign'],
  };
  const SLIM = { 'http-spinner.slim': ['httpSpinner', '.hs-ring'] };
  const dropInPage = (
    selector,
    more = [],
  ) => `<meta itemprop="up" content="${selector}"><spinner show="work"></spinner><p cg-busy="work">Text</p>
    ${inline(`function defineApp(name) { angular.module('app', [name].concat(${JSON.stringify(more)}))
      .run(['$rootScope', '$http', function (scope, $http) { scope.work = $http.get('/api/a'); }]); }`)}`;

  Object.entries(WAYS).forEach(([way, scriptsFor]) => {
    fs.readdirSync(path.join(__dirname, 'releases')).forEach((name) => {
      it(`the page of ${path.basename(name, '.html')} works by ${way}`, async () =>
        expectAsPromised(
          await openPage(pageOf(name), await scriptsFor('http-spinner', 'httpSpinner')),
        ));
    });

    Object.entries({ ...DROP_INS, ...SLIM }).forEach(([file, [module, selector]]) => {
      it(`${file}.js works by ${way}`, async () =>
        expectAsPromised(await openPage(dropInPage(selector), await scriptsFor(file, module))));
    });
  });

  Object.entries(RELEASES).forEach(([release, commit]) =>
    describe(`beside the files of ${release}`, () => {
      beforeAll(async () => {
        const old = path.join(scratch, release);
        await mustRun(scratch, 'git', 'clone', '--quiet', ROOT, old);
        await mustRun(old, 'git', 'checkout', '--quiet', commit);
        if (fs.existsSync(path.join(old, 'dist'))) return;
        fs.symlinkSync(inRoot('node_modules'), path.join(old, 'node_modules'), 'junction');
        await mustRun(old, tool('webpack'), '--mode', 'none');
      }, INSTALL_TIME);

      const FOLDERS = { old: `/scratch/${release}/dist`, new: '/dist' };
      const selectors = [
        '.hs-bar',
        ...Object.values(DROP_INS).map(([, selector]) => selector),
      ].join(', ');
      const modules = Object.values(DROP_INS).map(([module]) => module);

      [
        ['old', 'new'],
        ['new', 'old'],
      ].forEach(([main, dropIns]) =>
        ['first', 'last'].forEach((place) => {
          it(`the ${main} main file, loaded ${place}, and the ${dropIns} drop-ins each work`, async () => {
            const files = [
              `${FOLDERS[main]}/http-spinner.js`,
              ...Object.keys(DROP_INS).map((file) => `${FOLDERS[dropIns]}/${file}.js`),
            ];
            const names = ['httpSpinner.auto', ...modules];
            if (place === 'last') [files, names].forEach((list) => list.reverse());
            const scripts = ANGULAR + files.map(tag).join('') + inline(`start('${names[0]}')`);
            await expectAsPromised(await openPage(dropInPage(selectors, names.slice(1)), scripts));
          });
        }),
      );

      [
        ['old', 'new', 'http-spinner.js'],
        ['new', 'old', 'http-spinner.js'],
        ['new', 'old', 'http-spinner.slim.js'],
      ].forEach(([main, panel, file]) => {
        it(`the ${panel} panel lets an app with the ${main} ${file} start`, async () => {
          const files = [`${FOLDERS[main]}/${file}`, `${FOLDERS[panel]}/http-spinner.panel.js`];
          const scripts = ANGULAR + files.map(tag).join('') + inline("start('httpSpinner.auto')");
          await expectAsPromised(
            await openPage(dropInPage('.hs-bar', ['httpSpinner.panel']), scripts),
          );
        });
      });

      if (release >= '0.4.0')
        it('the main file gives everything once after the old slim one', async () => {
          const files = [`${FOLDERS.old}/http-spinner.slim.js`, '/dist/http-spinner.js'];
          const page = await openPage(
            `<p spinner-overlay>Orders</p>${dropInPage('.hs-bar, .hs-overlay')}`,
            ANGULAR + files.map(tag).join('') + inline("start('httpSpinner.auto')"),
          );
          await expectAsPromised(page);
          expect(await page.locator('.hs-bar, spinner > .hs-ring').count()).toBe(2);
        });
    }),
  );
});
