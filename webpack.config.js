const path = require('node:path');
const TerserPlugin = require('terser-webpack-plugin');
const { BannerPlugin } = require('webpack');

// webpack's own UMD output brings a module loader that a single chunk has no use for. The fallback
// to `window.angular` is for a RequireJS shim without `exports`, which hands over nothing.
const UMD_HEAD = `(function (factory) {
  if (typeof exports === 'object' && typeof module === 'object') module.exports = factory(require('angular'));
  else if (typeof define === 'function' && define.amd) define(['angular'], factory);
  else factory();
})(function (angular) {
'use strict';
angular = angular || window.angular;`;
const UMD_FOOT = `return 'httpSpinner';
});`;

// Members that only our own objects have, shortened in the minified file. A name that AngularJS,
// the DOM or the public interface also uses must not be listed.
const PRIVATE_MEMBERS = `
  accepts announced announcing attempt before box callerEnd countShown countUsers draw finished
  follows gate groupRules groups holdBack holders ignored networkEnd onCall onHide onProgress
  onReceive onRegistered onRequest onSend onSettle onShow openTicket options read registered reset
  restyle rootScope rules seat setBusy setProgress since started tickets timer unfinished warnOnce`;

const entry = './src/index.ts';

module.exports = {
  mode: 'production',
  target: ['web', 'es5'],
  devtool: 'source-map',
  entry: { 'http-spinner': entry, 'http-spinner.min': entry },
  output: { path: path.join(__dirname, 'dist'), clean: true, iife: false },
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
        terserOptions: {
          ecma: 5,
          compress: { passes: 3, pure_getters: true },
          mangle: {
            properties: {
              builtins: true,
              regex: new RegExp(`^(${PRIVATE_MEMBERS.trim().split(/\s+/).join('|')})$`),
            },
          },
        },
      }),
    ],
  },
  plugins: [
    new BannerPlugin({ test: /\.js$/, raw: true, banner: UMD_HEAD }),
    new BannerPlugin({ test: /\.js$/, raw: true, banner: UMD_FOOT, footer: true }),
    require('./scripts/emit-declarations'),
  ],
};
