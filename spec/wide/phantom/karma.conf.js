// The built files in the real PhantomJS 2.1.1, set up as a legacy app's suite would be: ES5, ngMock
// and no polyfill. The variables are those of the unit suite.

module.exports = (config) => {
  // Its OpenSSL cannot read the configuration of a newer one.
  process.env.OPENSSL_CONF = '/dev/null';
  const { ANGULAR, MINIFIED, SLIM } = process.env;
  const built = SLIM
    ? ['http-spinner.slim']
    : ['http-spinner', 'http-spinner.panel', 'loading-bar', 'block-ui', 'busy'];

  config.set({
    frameworks: ['jasmine'],
    plugins: [require('karma-jasmine'), require('karma-phantomjs-launcher')],
    files: [
      ...['angular', 'angular-mocks', 'angular-route'].map((name) =>
        require.resolve(`${ANGULAR ? `${name}-${ANGULAR}` : name}/${name}.js`)
      ),
      ...built.map((name) => `../../../dist/${name}${MINIFIED ? '.min' : ''}.js`),
      // After AngularJS, which then keeps to jqLite. It is there for `follow('jquery')`.
      require.resolve('jquery-1/dist/jquery.js'),
      'app.js',
      'slim.spec.js',
      ...(SLIM ? [] : ['main.spec.js', 'drop-ins.spec.js']),
    ],
    client: { jasmine: { failSpecWithNoExpectations: true } },
    browsers: ['PhantomJS'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    reporters: ['dots'],
    logLevel: config.LOG_WARN,
    singleRun: true,
  });
};
