const fs = require('node:fs');
const path = require('node:path');
const { DefinePlugin } = require('webpack');
const { findBrowser, LEAN_FLAGS } = require('./scripts/find-browser');
const { findMiniBrowser } = require('./scripts/other-engines');
const { echoMiddleware } = require('./spec/servers/echo');
const { module: rules, resolve, entry } = require('./webpack.config');

function WebKitLauncher(baseBrowserDecorator) {
  baseBrowserDecorator(this);
  this.name = 'WebKit';
  this._getCommand = findMiniBrowser;
}

/** The variables are described in docs/testing.md. */
module.exports = async (config) => {
  const { ANGULAR = '1.8', EXTRAS, MINIFIED, SLIM, FIREFOX, WEBKIT, GREP } = process.env;
  const { PROPERTY_RUNS = 300, PROPERTY_SEED = 1 } = process.env;
  const otherFile = SLIM ? 'http-spinner' : 'http-spinner.slim';
  const built = Object.keys(entry).filter((name) => !name.endsWith('.min') && name !== otherFile);
  const inModules = (file) => path.join(__dirname, 'node_modules', file);
  // An early patch release borrows the modules of its minor version. 1.2.16 came only minified.
  const ofVersion = (name) =>
    [
      `${name}-${ANGULAR}/${name}.js`,
      `${name}-${ANGULAR}/lib/${name}.min.js`,
      ANGULAR === '1.8' ? `${name}/${name}.js` : `${name}-${ANGULAR.slice(0, 3)}/${name}.js`,
    ]
      .map(inModules)
      .find(fs.existsSync);
  if (!ofVersion('angular')) throw new Error(`ANGULAR is ${ANGULAR}, which is not in package.json`);

  if (!FIREFOX && !WEBKIT) process.env.CHROME_BIN = await findBrowser();

  config.set({
    frameworks: ['jasmine', 'webpack'],
    plugins: [
      'karma-jasmine',
      'karma-webpack',
      'karma-chrome-launcher',
      'karma-firefox-launcher',
      { 'launcher:WebKit': ['type', WebKitLauncher] },
      { 'middleware:echo': ['value', echoMiddleware] },
    ],
    files: [
      EXTRAS && inModules('jquery/dist/jquery.js'),
      ...['angular', 'angular-mocks', 'angular-resource', 'angular-route'].map(ofVersion),
      EXTRAS && inModules('angular-animate/angular-animate.js'),
      inModules('angular-http-auth/src/http-auth-interceptor.js'),
      inModules('@uirouter/angularjs/release/angular-ui-router.js'),
      require.resolve('lodash', { paths: [inModules('restangular')] }),
      inModules('restangular/dist/restangular.js'),
      ...built.map((name) => (MINIFIED ? `dist/${name}.min.js` : entry[name])),
      'spec/unit/index.js',
    ]
      .filter(Boolean)
      .map((pattern) => ({ pattern, watched: false, type: 'js' })),
    preprocessors: { 'src/**/index.ts': ['webpack'], 'spec/unit/index.js': ['webpack'] },
    webpack: {
      mode: 'development',
      devtool: false,
      stats: 'errors-only',
      resolve,
      plugins: [
        require('./scripts/define-version')(),
        new DefinePlugin({ LOADED_ANGULAR: 'window.angular' }),
      ],
      // The built files need no compiler, and checking the types takes longer than the rest.
      module: MINIFIED
        ? { rules: [{ test: /\.ts$/, loader: 'ts-loader', options: { transpileOnly: true } }] }
        : rules,
    },
    beforeMiddleware: ['echo'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    client: {
      args: GREP ? ['--grep', GREP] : [],
      jasmine: { failSpecWithNoExpectations: true },
      slim: !!SLIM,
      property: { runs: Number(PROPERTY_RUNS), seed: Number(PROPERTY_SEED) },
    },
    browsers: [FIREFOX ? 'FirefoxHeadless' : WEBKIT ? 'WebKit' : 'Chromium'],
    customLaunchers: {
      Chromium: {
        base: 'ChromeHeadless',
        flags: [
          '--disable-component-update',
          '--disable-sync',
          ...LEAN_FLAGS,
          '--remote-debugging-port=0',
          // Chromium will not start as root with its sandbox on.
          ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ],
      },
    },
    reporters: ['dots'],
    logLevel: config.LOG_WARN,
    browserNoActivityTimeout: 120000,
    // On a busy machine a long spec keeps the browser from answering for a while.
    pingTimeout: 120000,
    browserDisconnectTimeout: 60000,
    singleRun: true,
  });
};
