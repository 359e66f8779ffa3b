// Puts src/loader-wrapper.js around each built file, with the bundle in the place of `BUNDLE(…)`.
const fs = require('node:fs');
const { BannerPlugin } = require('webpack');
const { name, version, license } = require('../package.json');

const NOTICE = `/*! ${name} ${version} | ${license} | generated from src */\n`;
const [before, after] = fs
  .readFileSync(require.resolve('../src/loader-wrapper.js'), 'utf8')
  .split(/\s*BUNDLE\(.*\n/);

const header = (moduleName) => NOTICE + before.replace('MODULE_NAME', `'${moduleName}'`);

/** webpack plugins. `files` has the name of the module that each built file exports. */
module.exports = (files) =>
  [
    { banner: ({ chunk }) => header(files[chunk.name.replace('.min', '')].module) },
    { banner: after.trimEnd(), footer: true },
  ].map((options) => new BannerPlugin({ ...options, raw: true, test: /\.js$/ }));
