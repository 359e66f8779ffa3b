// Each way in which an app gets the files. A git URL gives the last commit, not the working tree.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { name } = require('../../../package.json');
const { useBrowser } = require('../../e2e/helpers/browser');
const { ROOT, INSTALL_TIME, mustRun, npm, useScratch } = require('./helpers');

/** They are not among our own dependencies, where this npm would take the place of the real one. */
const TOOLS = ['npm@6.14.18', 'yarn@1.22.22', 'bower@1.8.14', 'wiredep@4.0.0'];
const FILES = ['http-spinner.min.js', 'http-spinner.slim.min.js'];
const GIT_URL = `git+${pathToFileURL(ROOT)}`;
const ANGULAR = path.join(ROOT, 'node_modules/angular/angular.js');

describe('an app shows the bar with the file from', () => {
  const scratch = useScratch();
  const open = useBrowser({ '/apps/': scratch });
  const tools = path.join(scratch, 'tools/node_modules');
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
  let apps = 0;

  function createFolder(files, folder = `app-${++apps}`) {
    const dir = path.join(scratch, folder);
    fs.mkdirSync(dir);
    for (const [file, content] of Object.entries(files))
      fs.writeFileSync(
        path.join(dir, file),
        typeof content === 'string' ? content : JSON.stringify(content),
      );
    return dir;
  }

  const pageWith = (scripts, module) => `<!doctype html><body ng-app="app">\n${scripts}\n<script>
    angular.module('app', ['${module}']).run(['$http', function ($http) { $http.get('/api/a'); }]);</script>`;

  async function expectBar(dir, selector = 'spinner-bar', file = 'index.html') {
    const page = await open(`apps/${path.basename(dir)}/${file}`, {
      prepare: (each) => each.route('**/api/**', () => {}),
    });
    await page.clock.runFor(300);
    expect(await page.isVisible(selector)).toBe(true);
  }

  async function expectBarFromBoth(dir) {
    await expectBar(dir);
    await expectBar(dir, undefined, 'slim.html');
  }

  /** Its `index.html` loads the main file from a folder, and its `slim.html` the slim one. */
  function createApp(folder = `node_modules/${name}/dist`) {
    const pageFor = (file) =>
      pageWith(
        `<script src="angular.js"></script><script src="${folder}/${file}"></script>`,
        'httpSpinner.auto',
      );
    return createFolder({
      'package.json': { name: 'app', version: '1.0.0' },
      'angular.js': fs.readFileSync(ANGULAR, 'utf8'),
      'index.html': pageFor(FILES[0]),
      'slim.html': pageFor(FILES[1]),
    });
  }

  beforeAll(
    () =>
      npm(
        createFolder({ 'package.json': {} }, 'tools'),
        'install',
        '--prefer-offline',
        '--no-audit',
        '--ignore-scripts',
        ...TOOLS,
      ),
    INSTALL_TIME,
  );

  it('a copy', async () => {
    const dir = createApp('.');
    await mustRun(dir, 'git', 'clone', '--quiet', pathToFileURL(ROOT).href, 'clone');
    for (const file of FILES)
      fs.copyFileSync(path.join(dir, 'clone/dist', file), path.join(dir, file));
    fs.rmSync(path.join(dir, 'clone'), { recursive: true });
    await expectBarFromBoth(dir);
  });

  // With an empty cache and no network, npm could not fetch a development package if it tried.
  const offline = ['--offline', '--legacy-peer-deps', '--no-audit', '--cache', '.cache'];

  Object.entries({
    npm: ['npm', 'install', ...offline],
    'npm with --ignore-scripts': ['npm', 'install', '--ignore-scripts', ...offline],
    'npm 6': ['node', `${tools}/npm/bin/npm-cli.js`, 'install', '--no-audit', '--cache', '.cache'],
    'yarn 1': [
      'node',
      `${tools}/yarn/bin/yarn.js`,
      'add',
      '--non-interactive',
      '--cache-folder',
      '.cache',
    ],
  }).forEach(([way, command]) => {
    it(`${way}, which installs nothing else`, async () => {
      const dir = createApp();
      await mustRun(dir, ...command, `${GIT_URL}#${commit}`);
      expect(
        fs.readdirSync(path.join(dir, 'node_modules')).filter((each) => each[0] !== '.'),
      ).toEqual([name]);
      await expectBarFromBoth(dir);
    });
  });

  it("npm, beside a vendor's patched AngularJS", async () => {
    const patched = createFolder({
      'package.json': { name: 'angular', version: '1.5.11-angularjs-1.5.28' },
    });
    const dir = createApp();
    await npm(patched, 'pack');
    const install = ['install', '--offline', '--no-audit', '--cache', '.cache'];
    await npm(dir, ...install, path.join(patched, 'angular-1.5.11-angularjs-1.5.28.tgz'));
    await npm(dir, ...install, `${GIT_URL}#${commit}`);
    await expectBarFromBoth(dir);
  });

  Object.entries({
    'the main file': [{}, 'httpSpinner.auto', 'spinner-bar'],
    'the slim file by overrides': [
      { [name]: { main: 'dist/http-spinner.slim.js' } },
      'httpSpinner.auto',
      'spinner-bar',
    ],
    'a drop-in by overrides': [
      { [name]: { main: 'dist/loading-bar.js' } },
      'angular-loading-bar',
      '#loading-bar .bar',
    ],
  }).forEach(([what, [overrides, module, selector]]) => {
    it(`Bower and wiredep, for ${what}`, async () => {
      const angular = createFolder({
        'bower.json': { name: 'angular', version: '1.8.3', main: 'angular.js' },
        'angular.js': fs.readFileSync(ANGULAR, 'utf8'),
      });
      const dir = createFolder({
        '.bowerrc': {
          registry: { search: [] },
          storage: { packages: '.cache', registry: '.cache', links: '.cache' },
        },
        'bower.json': { name: 'app', overrides },
        'index.html': pageWith('<!-- bower:js -->\n<!-- endbower -->', module),
      });
      // Bower copies a local repository whole, which for the checkout would include node_modules.
      await mustRun(dir, 'git', 'clone', '--quiet', ROOT, 'clone');
      // With AngularJS in place, Bower asks no registry for it.
      for (const source of [`angular=${angular}`, `${name}=${path.join(dir, 'clone')}#${commit}`])
        await mustRun(
          dir,
          'node',
          `${tools}/bower/bin/bower`,
          'install',
          '--save',
          '--allow-root',
          source,
        );
      await mustRun(
        dir,
        'node',
        '-e',
        `require(${JSON.stringify(`${tools}/wiredep`)})({ src: 'index.html' })`,
      );
      expect(fs.readdirSync(path.join(dir, 'bower_components', name)).sort()).toEqual([
        '.bower.json',
        'CHANGELOG.md',
        'LICENSE',
        'README.md',
        'bower.json',
        'dist',
        'docs',
      ]);
      await expectBar(dir, selector);
    });
  });
});
