const path = require('node:path');
const TerserPlugin = require('terser-webpack-plugin');

/** Each built file, with its folder in `src` and the name of the module that it exports. */
const FILES = {
  'http-spinner': { folder: './src', module: 'httpSpinner' },
  'http-spinner.slim': { folder: './src/slim', types: './src', module: 'httpSpinner' },
  'http-spinner.panel': { folder: './src/devtools/panel', module: 'httpSpinner.panel' },
  'loading-bar': { folder: './src/drop-ins/loading-bar', module: 'angular-loading-bar' },
  'block-ui': { folder: './src/drop-ins/block-ui', module: 'blockUI' },
  busy: { folder: './src/drop-ins/busy', module: 'cgBusy' },
};

module.exports = {
  mode: 'production',
  target: ['web', 'es5'],
  entry: Object.fromEntries(
    Object.entries(FILES).flatMap(([name, { folder }]) =>
      [name, `${name}.min`].map((file) => [file, `${folder}/index.ts`]),
    ),
  ),
  output: { path: path.join(__dirname, 'dist'), clean: true },
  // The limit is meant for what a page loads, and the plain file is for reading.
  performance: { assetFilter: (name) => name.endsWith('.min.js') },
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      { test: /\.ts$/, use: [require.resolve('./scripts/null-checks-loader'), 'ts-loader'] },
      { test: /\.css$/, loader: require.resolve('./scripts/css-loader') },
    ],
  },
  optimization: {
    minimizer: [
      new TerserPlugin({
        test: /\.min\.js$/,
        extractComments: false,
        terserOptions: {
          compress: { passes: 4, inline: 1 },
          // RequireJS's optimizer looks for this name; see src/loader-wrapper.js.
          mangle: { reserved: ['define'] },
        },
      }),
    ],
  },
  plugins: [
    require('./scripts/define-version')(),
    require('./scripts/emit-companions')(FILES),
    ...require('./scripts/wrapper')(FILES),
  ],
};
