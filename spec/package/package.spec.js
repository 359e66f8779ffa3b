const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { promisify } = require('node:util');
const acorn = require('acorn');
const webpack = require('webpack');
const { name, version, devDependencies } = require('../../package.json');
const { useBrowser } = require('../e2e/helpers/browser');

const ROOT = path.join(__dirname, '../..');
const INSTALL_TIME = 600000;
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'http-spinner-'));
const tarball = path.join(scratch, `${name}-${version}.tgz`);

/** Resolves to what went wrong, or to '' if nothing did. */
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd }).then(
    () => '',
    (error) => error.message + error.stdout,
  );
const tool = (command) => path.join(ROOT, 'node_modules/.bin', command);

async function npm(cwd, ...args) {
  const problem = await run(cwd, 'npm', ...args);
  if (problem) throw new Error(problem);
}

describe('the package', () => {
  beforeAll(() => npm(ROOT, 'pack', '--pack-destination', scratch), INSTALL_TIME);
  afterAll(() => fs.rmSync(scratch, { recursive: true }));

  it('is clean under publint', async () => {
    expect(await run(ROOT, tool('publint'), 'run', tarball, '--strict')).toBe('');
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
          const peers = ['angular', '@types/angular'].map(
            (peer) => `${peer}@${devDependencies[peer]}`,
          );
          await npm(consumer, 'install', '--prefer-offline', '--no-audit', source, ...peers);
        }, INSTALL_TIME);

        async function expectSpinner(scripts, inline = '') {
          const tags = ['/consumer/app.js', ...scripts].map(
            (src) => `<script src="${src}"></script>`,
          );
          const html = `<!doctype html><body>${tags.join('')}<script>${inline}</script>`;
          const page = await open('test', {
            html,
            prepare: (each) => each.route('**/api/**', () => {}),
            realClock: true,
          });
          await page.locator('.hs-ring').waitFor();
          expect(await page.evaluate(() => window.moduleName)).toBe('httpSpinner');
        }

        it('has its files, in ES5, and brings no dependency', () => {
          expect(fs.readdirSync(dist).sort()).toEqual(
            ['css', 'd.ts', 'js', 'js.map', 'min.js', 'min.js.map'].map(
              (end) => `http-spinner.${end}`,
            ),
          );
          ['http-spinner.js', 'http-spinner.min.js'].forEach((file) => {
            expect(() =>
              acorn.parse(fs.readFileSync(path.join(dist, file), 'utf8'), { ecmaVersion: 5 }),
            ).not.toThrow();
          });
          const installed = fs
            .readdirSync(path.join(consumer, 'node_modules'))
            .filter((dir) => dir[0] !== '.');
          expect(installed.sort()).toEqual(['@types', 'angular', name]);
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
            const output = { path: consumer, filename: `${entry}.bundle.js` };
            const stats = await promisify(webpack)({
              mode: 'none',
              context: consumer,
              entry: `./${entry}`,
              output,
            });
            expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
            await expectSpinner([`/consumer/${output.filename}`]);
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
              ['/modules/requirejs/require.js'],
              `require.config(${config}); require(['spinner'], function (name) { startApp(angular, name); })`,
            );
          });
        });

        Object.entries({ node16: 'node16', bundler: 'esnext' }).forEach(([resolution, module]) => {
          it(`has declarations that compile under strict, resolved as ${resolution}`, async () => {
            const flags = `--strict --noEmit --target es2020 --module ${module} --moduleResolution ${resolution}`;
            expect(await run(consumer, tool('tsc'), ...flags.split(' '), 'types.ts')).toBe('');
          });
        });
      });
    },
  );
});
