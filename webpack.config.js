const path = require('node:path');
const TerserPlugin = require('terser-webpack-plugin');

/** Each built file, and its entry. Its declarations are the `public.d.ts` beside that. */
const FILES = {
  'http-spinner': './src/index.ts',
  'http-spinner.panel': './src/devtools/panel/index.ts',
  'loading-bar': './src/drop-ins/loading-bar/index.ts',
  'block-ui': './src/drop-ins/block-ui/index.ts',
  busy: './src/drop-ins/busy/index.ts',
};

module.exports = {
  mode: 'production',
  target: ['web', 'es5'],
  devtool: 'source-map',
  entry: Object.fromEntries(
    Object.entries(FILES).flatMap(([name, entry]) => [
      [name, entry],
      [`${name}.min`, entry],
    ]),
  ),
  output: {
    path: path.join(__dirname, 'dist'),
    clean: true,
    globalObject: "typeof window === 'undefined' ? this : window",
    library: {
      type: 'umd',
      export: 'default',
      // UMD must put a script tag's export somewhere. Under `angular` it takes no global name.
      name: { root: ['angular', '$$hsLastLoaded'], commonjs: 'moduleName' },
    },
  },
  externals: { angular: 'angular' },
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      { test: /\.ts$/, loader: 'ts-loader' },
      { test: /\.css$/, loader: require.resolve('./scripts/css-loader') },
    ],
  },
  optimization: {
    minimizer: [
      new TerserPlugin({
        test: /\.min\.js$/,
        terserOptions: { compress: { passes: 3, hoist_funs: true } },
      }),
    ],
  },
  plugins: [require('./scripts/emit-declarations')(FILES)],
};
