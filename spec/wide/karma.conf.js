// The unit suite on another AngularJS or in another browser, and beside older libraries.
// The variables are described in docs/testing.md.
const fs = require('node:fs');
const path = require('node:path');
const configureUnit = require('../../karma.conf');
const { findMiniBrowser } = require('./helpers/other-engines');

const { ANGULAR = '1.8', EXTRAS, FIREFOX, WEBKIT, SLIM } = process.env;
const OLD_LIBRARIES = 'spec/wide/unit/old-libraries.spec.js';

function WebKitLauncher(baseBrowserDecorator) {
  baseBrowserDecorator(this);
  this.name = 'WebKit';
  this._getCommand = findMiniBrowser;
}

/** An early patch release borrows the modules of its minor version. 1.2.16 came only minified. */
function ofVersion(file) {
  const name = /^node_modules\/(angular(-mocks|-resource|-route)?)\//.exec(file)?.[1];
  if (!name || ANGULAR === '1.8') return file;
  const found = [
    `${name}-${ANGULAR}/${name}.js`,
    `${name}-${ANGULAR}/lib/${name}.min.js`,
    `${name}-${ANGULAR.slice(0, 3)}/${name}.js`,
  ]
    .map((each) => path.join(__dirname, 'node_modules', each))
    .find(fs.existsSync);
  if (!found) throw new Error(`ANGULAR is ${ANGULAR}, which is not installed in spec/wide`);
  return found;
}

module.exports = async (config) => {
  await configureUnit(config);
  const [angular, ...others] = config.files.map(({ pattern }) => ofVersion(pattern));
  const withExtras = [
    'node_modules/jquery/dist/jquery.js',
    angular,
    'node_modules/angular-animate/angular-animate.js',
  ];

  config.set({
    files: [...(EXTRAS ? withExtras : [angular]), ...others, ...(SLIM ? [] : [OLD_LIBRARIES])].map(
      (pattern) => ({ pattern, watched: false, type: 'js' }),
    ),
    preprocessors: { [OLD_LIBRARIES]: ['webpack'] },
    plugins: [
      ...config.plugins,
      require('karma-firefox-launcher'),
      { 'launcher:WebKit': ['type', WebKitLauncher] },
    ],
    browsers: [FIREFOX ? 'FirefoxHeadless' : WEBKIT ? 'WebKit' : 'Chromium'],
  });
};
