// Puts src/loader-wrapper.js around each built file, with the bundle in the place of `BUNDLE(…)`.
const fs = require('node:fs');
const { BannerPlugin } = require('webpack');
const { name, version, license } = require('../package.json');

const NOTICE = `/*! ${name} ${version} | ${license} | generated from src */\n`;
const WRAPPER = require.resolve('../src/loader-wrapper.js');

/** Read for each build, since `npm start` makes many. */
const halves = () => fs.readFileSync(WRAPPER, 'utf8').split(/\s*BUNDLE\(.*\n/);
const header = (moduleName) => NOTICE + halves()[0].replace('MODULE_NAME', `'${moduleName}'`);

const watchWrapper = (compiler) =>
  compiler.hooks.thisCompilation.tap('wrapper', ({ fileDependencies }) =>
    fileDependencies.add(WRAPPER),
  );

/** webpack plugins. `files` has the name of the module that each built file exports. */
module.exports = (files) =>
  [
    { banner: ({ chunk }) => header(files[chunk.name.replace('.min', '')].module) },
    { banner: () => halves()[1].trimEnd(), footer: true },
  ]
    .map((options) => new BannerPlugin({ ...options, raw: true, test: /\.js$/ }))
    .concat(watchWrapper);
