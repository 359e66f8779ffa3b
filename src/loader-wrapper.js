// The lines around each built file. webpack's own UMD will not do, since it takes a page's global
// `exports` or `define` for a loader's, and then never registers the module.
(function (name, register, amd) {
  var script = document.currentScript;
  // angular-loader's stub has no version.
  var onPage = window.angular && window.angular.version && window.angular;
  var registeredOn;

  // A RequireJS shim without "exports" hands over nothing, and early npm releases an empty object.
  function load(given) {
    var angular = given && given.module ? given : window.angular;
    if (!angular || angular !== registeredOn) register((registeredOn = angular));
    return name;
  }

  // Where the page has AngularJS from a script tag, the loader may know nothing of it. RequireJS
  // would tell the app's `onError` that we had asked.
  function loadFrom(loader) {
    var given;
    try {
      given = (!loader.defined || loader.defined('angular')) && loader('angular');
    } catch (error) {
      if (!onPage) throw error;
    }
    return load(given);
  }

  // RequireJS throws on an anonymous module that it did not ask for. Its optimizer writes a name
  // into the call of this function below, and a named module is always safe.
  function define(id, needs) {
    var loader = window.requirejs;
    var asked = script && script.hasAttribute('data-requiremodule');
    needs = ['require'];
    if (!onPage || (loader && loader.specified && loader.specified('angular')))
      needs.push('angular');
    // Of the anonymous modules in one script, RequireJS runs only the first. So we do not wait for it.
    if (onPage && asked && loader) loadFrom(loader);
    else if (onPage) load();
    if (typeof id === 'string') amd(id, needs, loadFrom);
    else if (!onPage || !script || asked) amd(needs, loadFrom);
  }

  if (typeof module === 'object' && module && module.exports && module !== window.module) {
    module.exports = loadFrom(function () {
      return require('angular');
    });
  } else if (amd) {
    /*#__NOINLINE__*/ define(['angular'], loadFrom);
  } else {
    load();
  }
})(
  MODULE_NAME,
  function (LOADED_ANGULAR) {
    BUNDLE(LOADED_ANGULAR);
  },
  typeof define === 'function' && define.amd && define
);
