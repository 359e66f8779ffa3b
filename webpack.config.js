const path = require('node:path');
const TerserPlugin = require('terser-webpack-plugin');

const entry = './src/index.ts';

module.exports = {
  mode: 'production',
  target: ['web', 'es5'],
  devtool: 'source-map',
  entry: { 'http-spinner': entry, 'http-spinner.min': entry },
  externals: { angular: 'angular' },
  output: {
    path: path.join(__dirname, 'dist'),
    clean: true,
    library: { type: 'umd', export: 'default' },
    globalObject: 'this',
  },
  resolve: { extensions: ['.ts', '.js'] },
  module: {
    rules: [
      { test: /\.ts$/, loader: 'ts-loader' },
      { test: /\.css$/, loader: require.resolve('./scripts/css-loader') },
    ],
  },
  optimization: {
    minimizer: [
      new TerserPlugin({ test: /\.min\.js$/, terserOptions: { ecma: 5, compress: { passes: 3 } } }),
    ],
  },
  plugins: [require('./scripts/emit-declarations')],
};
