const os = require('node:os');
const path = require('node:path');
const { DefinePlugin } = require('webpack');
const { findBrowser, LEAN_FLAGS } = require('./scripts/find-browser');
const { echoMiddleware } = require('./spec/servers/echo');
const { module: rules, resolve, entry } = require('./webpack.config');

/** What the specs find on the page. */
const LIBRARIES = [
  'node_modules/angular/angular.js',
  'node_modules/angular-mocks/angular-mocks.js',
  'node_modules/angular-resource/angular-resource.js',
  'node_modules/angular-route/angular-route.js',
  'node_modules/angular-http-auth/src/http-auth-interceptor.js',
  'node_modules/@uirouter/angularjs/release/angular-ui-router.js',
  require.resolve('lodash', { paths: [require.resolve('restangular')] }),
  'node_modules/restangular/dist/restangular.js',
];

/** Where karma-webpack puts the code of all the entries. */
const BUNDLE = path.join(os.tmpdir(), '_karma_webpack_*/commons.js');

/** The variables are described in docs/testing.md. */
module.exports = async (config) => {
  const {
    MINIFIED = config.minified,
    SLIM,
    GREP,
    PROPERTY_RUNS = config.watch ? 10 : 300,
    PROPERTY_SEED = 1,
  } = process.env;
  const otherFile = SLIM ? 'http-spinner' : 'http-spinner.slim';
  const built = Object.keys(entry).filter((name) => !name.endsWith('.min') && name !== otherFile);

  process.env.CHROME_BIN = await findBrowser();

  config.set({
    basePath: __dirname,
    frameworks: ['jasmine', 'webpack'],
    plugins: [
      'karma-jasmine',
      'karma-webpack',
      'karma-sourcemap-loader',
      'karma-chrome-launcher',
      { 'middleware:echo': ['value', echoMiddleware] },
    ],
    files: [
      ...LIBRARIES,
      ...built.map((name) => (MINIFIED ? `dist/${name}.min.js` : entry[name])),
      'spec/unit/index.js',
    ].map((pattern) => ({ pattern, watched: false, type: 'js' })),
    preprocessors: {
      'src/**/index.ts': ['webpack'],
      'spec/unit/index.js': ['webpack'],
      [BUNDLE]: ['sourcemap'],
    },
    webpack: {
      mode: 'development',
      // With a map, a failure names the line of the source file.
      devtool: MINIFIED ? false : 'inline-source-map',
      output: { devtoolModuleFilenameTemplate: '[absolute-resource-path]' },
      stats: 'errors-only',
      // @sinonjs/fake-timers asks for this module of Node's, which it does not need in a browser.
      resolve: { ...resolve, fallback: { util: false } },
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
    browsers: ['Chromium'],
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
    singleRun: !config.watch,
    autoWatch: !!config.watch,
  });
};
