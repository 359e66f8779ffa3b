const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const acorn = require('acorn');
const { anchorOf } = require('../../../demo/manual');
const { name, version, scripts, devDependencies } = require('../../../package.json');
const wide = require('../package.json');
const { useBrowser } = require('../../e2e/helpers/browser');
const { ROOT, INSTALL_TIME, run, tool, npm, useScratch, bundleIn } = require('./helpers');

/** Each drop-in's file, the package that it replaces, its module, and what shows that it is up. */
const DROP_INS = [
  ['loading-bar', 'angular-loading-bar', 'angular-loading-bar', '#loading-bar .bar'],
  ['block-ui', 'angular-block-ui', 'blockUI', '.block-ui-visible .block-ui-message'],
  ['busy', 'angular-busy', 'cgBusy', '.cg-busy-default-sign'],
];
const FILES = [
  'http-spinner',
  'http-spinner.slim',
  'http-spinner.panel',
  ...DROP_INS.map(([file]) => file),
];

/** The file and the heading that each link or picture of a Markdown page names. */
function linksOf(page) {
  const found = fs.readFileSync(page, 'utf8').matchAll(/(?:\]\(|<img src=")([^)"#]*)#?([^)"]*)/g);
  return [...found].map(([, file, heading]) => ({
    file: file ? path.resolve(page, '..', file) : page,
    heading,
  }));
}

function leadsNowhere({ file, heading }) {
  if (!fs.existsSync(file) || !heading) return !fs.existsSync(file);
  return !fs
    .readFileSync(file, 'utf8')
    .match(/^#+ .*/gm)
    .map((line) => anchorOf(line.replace(/^#+ /, '')))
    .includes(heading);
}

describe('the package', () => {
  const scratch = useScratch();
  const tarball = path.join(scratch, `${name}-${version}.tgz`);
  beforeAll(() => npm(ROOT, 'pack', '--pack-destination', scratch), INSTALL_TIME);

  it('is clean under publint', async () => {
    expect(await run(ROOT, tool('publint'), 'run', tarball, '--strict')).toBe('');
  });

  it('has no script that a git install would run, and names no source map', () => {
    const hooks = ['prepare', 'prepack', 'build', 'install', 'preinstall', 'postinstall'];
    const dist = path.join(ROOT, 'dist');
    expect(hooks.filter((script) => script in scripts)).toEqual([]);
    expect(
      fs
        .readdirSync(dist)
        .filter((file) => fs.readFileSync(path.join(dist, file)).includes('sourceMappingURL')),
    ).toEqual([]);
  });

  it('is clean under attw', async () => {
    expect(await run(ROOT, tool('attw'), tarball)).toBe('');
  });

  // A git URL installs the last commit, not the working tree.
  Object.entries({ tarball, 'git URL': `git+${pathToFileURL(ROOT)}` }).forEach(
    ([kind, source], index) => {
      describe(`installed from a ${kind}`, () => {
        const consumer = path.join(scratch, `consumer-${index}`);
        const dist = path.join(consumer, 'node_modules', name, 'dist');
        const open = useBrowser({ '/consumer/': consumer });

        beforeAll(async () => {
          fs.cpSync(path.join(__dirname, 'consumer'), consumer, { recursive: true });
          fs.writeFileSync(path.join(consumer, 'package.json'), '{}');
          const peers = [
            'angular',
            '@types/angular',
            '@types/angular-loading-bar',
            '@types/jquery',
          ].map((peer) => `${peer}@${devDependencies[peer] ?? wide.devDependencies[peer]}`);
          await npm(consumer, 'install', '--prefer-offline', '--no-audit', source, ...peers);
        }, INSTALL_TIME);

        function openWith(scripts, inline = '') {
          const tags = ['/consumer/app.js', ...scripts].map(
            (src) => `<script src="${src}"></script>`,
          );
          const html = `<!doctype html><body>${tags.join('')}<script>${inline}</script>`;
          return open('test', {
            html,
            prepare: (each) => each.route('**/api/**', () => {}),
            realClock: true,
          });
        }

        const bundle = async (...args) => `/consumer/${await bundleIn(consumer, ...args)}`;

        async function expectSpinner(scripts, inline) {
          const page = await openWith(scripts, inline);
          await page.locator('.hs-ring').waitFor();
          expect(await page.evaluate(() => window.moduleName)).toBe('httpSpinner');
        }

        it('has its files, in ES5, and brings no dependency', () => {
          expect(fs.readdirSync(dist).sort()).toEqual(
            FILES.flatMap((file) =>
              ['css', 'd.ts', 'js', 'min.js'].map((end) => `${file}.${end}`),
            ).sort(),
          );
          FILES.flatMap((file) => [`${file}.js`, `${file}.min.js`]).forEach((file) => {
            expect(() =>
              acorn.parse(fs.readFileSync(path.join(dist, file), 'utf8'), { ecmaVersion: 5 }),
            ).not.toThrow();
          });
          const installed = fs
            .readdirSync(path.join(consumer, 'node_modules'))
            .filter((dir) => dir[0] !== '.');
          expect(installed.sort()).toEqual(['@types', 'angular', name]);
        });

        it('has every page, heading and picture that its README and its manual link to', () => {
          const home = path.dirname(dist);
          const pages = ['README.md', 'CHANGELOG.md'].concat(
            fs
              .readdirSync(path.join(home, 'docs'))
              .flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
          );
          const links = pages.flatMap((page) => linksOf(path.join(home, page)));
          expect([links.length > 50, links.filter(leadsNowhere)]).toEqual([true, []]);
        });

        it('works by script tag', () =>
          expectSpinner(
            [
              '/consumer/node_modules/angular/angular.js',
              `/consumer/node_modules/${name}/dist/http-spinner.js`,
            ],
            "startApp(angular, 'httpSpinner')",
          ));

        ['commonjs.js', 'es-import.mjs'].forEach((entry) => {
          it(`works from ${entry} through webpack`, async () => {
            await expectSpinner([await bundle(entry)]);
          });
        });

        const MAIN = ['http-spinner', name, 'httpSpinner', '.hs-ring'];
        const SLIM = [
          'http-spinner.slim',
          `${name}/dist/http-spinner.slim`,
          'httpSpinner',
          '.hs-ring',
        ];
        const PANEL = [
          'http-spinner.panel',
          `${name}/dist/http-spinner.panel`,
          'httpSpinner.panel',
          'summary',
        ];
        const lineUps = [
          ...DROP_INS.map((one) => [one]),
          [SLIM],
          DROP_INS,
          [MAIN, PANEL, ...DROP_INS],
          [...DROP_INS.toReversed(), MAIN],
        ];

        (kind === 'tarball' ? lineUps : []).forEach((lineUp, number) => {
          const [files, peers, modules, selectors] = [0, 1, 2, 3].map((part) =>
            lineUp.map((each) => each[part]),
          );

          function bundleOf(way, requests, resolve) {
            const entry = `${way}-${number}.js`;
            const names = requests.map((request) => `require('${request}')`);
            fs.writeFileSync(
              path.join(consumer, entry),
              `startWith(require('angular'), [${names}]);`,
            );
            return bundle(entry, resolve).then((file) => openWith([file]));
          }

          const paths = files.map((file) => `${name}/dist/${file}`);
          const alias = Object.fromEntries(
            DROP_INS.map(([file, peer]) => [`${peer}$`, `${name}/dist/${file}`]),
          );

          Object.entries({
            'script tag': () =>
              openWith(
                ['angular/angular', ...paths].map((file) => `/consumer/node_modules/${file}.js`),
                `startWith(angular, ${JSON.stringify(modules)})`,
              ),
            require: () => bundleOf('require', paths),
            "a bundler's alias": () => bundleOf('alias', peers, { alias }),
          }).forEach(([way, load]) => {
            it(`has ${files.join(' + ')} working by ${way}`, async () => {
              const page = await load();
              for (const selector of selectors) await page.locator(selector).waitFor();
              expect([await page.evaluate(() => window.moduleNames), page.errors]).toEqual([
                modules,
                [],
              ]);
            });
          });
        });

        Object.entries({ with: { exports: 'angular' }, without: [] }).forEach(([word, angular]) => {
          it(`works with RequireJS, ${word} exports in the shim`, () => {
            const paths = { angular: 'angular/angular', spinner: `${name}/dist/http-spinner.min` };
            const config = JSON.stringify({
              baseUrl: '/consumer/node_modules',
              paths,
              shim: { angular },
            });
            return expectSpinner(
              ['/wide-modules/requirejs/require.js'],
              `require.config(${config}); require(['spinner'], function (name) { startApp(angular, name); })`,
            );
          });
        });

        it('has declarations that need no esModuleInterop when imported by require', async () => {
          const source = `import httpSpinner = require('${name}'); export const name: 'httpSpinner' = httpSpinner;`;
          fs.writeFileSync(path.join(consumer, 'no-interop.ts'), source);
          const flags = '--strict --noEmit --target es2020 --module commonjs no-interop.ts';
          expect(await run(consumer, tool('tsc'), ...flags.split(' '))).toBe('');
        });

        Object.entries({ node16: 'node16', bundler: 'esnext' }).forEach(([resolution, module]) => {
          it(`has declarations that compile under strict, resolved as ${resolution}`, async () => {
            const flags = `--strict --noEmit --target es2020 --module ${module} --moduleResolution ${resolution}`;
            expect(
              await run(consumer, tool('tsc'), ...flags.split(' '), 'types.ts', 'peer-types.ts'),
            ).toBe('');
          });
        });
      });
    },
  );
});
