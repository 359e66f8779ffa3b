// The lines around each built file. webpack's own UMD will not do, since it takes a page's global
// `exports` or `define` for a loader's, and then never registers the module.
const { BannerPlugin } = require('webpack');
const { name, version, license } = require('../package.json');

const header = (moduleName) => `/*! ${name} ${version} | ${license} | generated from src */
(function (name, register, amd) {
  // However the file was loaded, a page that has AngularJS gets the module at once.
  var registered = window.angular && window.angular.module && !register();
  var script = document.currentScript;
  function load() {
    if (!registered) register();
    return name;
  }

  // RequireJS throws on an anonymous module that it did not ask for. Its optimizer writes a name
  // into the call of this function below, and a named module is always safe.
  function define(id, needs) {
    needs = registered ? [] : ['angular'];
    if (typeof id === 'string') amd(id, needs, load);
    else if (!registered || !script || script.hasAttribute('data-requiremodule')) amd(needs, load);
  }

  if (typeof module === 'object' && module && module.exports && module !== window.module) {
    if (!registered) require('angular');
    module.exports = load();
  } else if (amd) {
    /*#__NOINLINE__*/ define(['angular'], load);
  } else {
    load();
  }
})('${moduleName}', function () {`;

const FOOTER = "}, typeof define === 'function' && define.amd && define);";

/** webpack plugins. `files` has the name of the module that each built file exports. */
module.exports = (files) =>
  [
    { banner: ({ chunk }) => header(files[chunk.name.replace('.min', '')].module) },
    { banner: FOOTER, footer: true },
  ].map((options) => new BannerPlugin({ ...options, raw: true, test: /\.js$/ }));
