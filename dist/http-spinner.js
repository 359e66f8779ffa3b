/*! angularjs-http-spinner 1.1.0 | MIT | generated from src */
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
  'httpSpinner',
  function (LOADED_ANGULAR) {
/******/ (function() { // webpackBootstrap
/******/ 	"use strict";

;// ./src/support/angular.ts
var angular = LOADED_ANGULAR;
// angular-loader's stub has `module`, but no `version`.
if (!angular || !angular.version) {
    throw new Error('httpSpinner: AngularJS is missing; load angular.js before http-spinner.js');
}
var isArray = angular.isArray, isFunction = angular.isFunction, isObject = angular.isObject, isString = angular.isString, noop = angular.noop;
/** Whether the running AngularJS is 1.`minor`.`dot` or later. */
function isAtLeast(minor, dot) {
    if (dot === void 0) { dot = 0; }
    var version = angular.version;
    return version.minor > minor || (version.minor === minor && version.dot >= dot);
}

;// ./src/support/after-promises.ts
/**
 * Another library may also put itself back on the queue until it is last. Without a limit, the two
 * would take turns for ever.
 */
var MOST_TURNS = 1000;
/**
 * Calls back in this digest, or in a new one, once every promise callback has run. That is still
 * ahead of the watchers, so what the callback changes is drawn with no further pass over them.
 */
function afterPromises($rootScope, callback, turn) {
    if (turn === void 0) { turn = 0; }
    var queue = $rootScope.$$asyncQueue || [];
    $rootScope.$evalAsync(function () {
        // Older versions shift a task off the queue to run it; newer ones leave it there.
        var last = queue[queue.length - 1];
        if (last && last !== task && turn < MOST_TURNS)
            afterPromises($rootScope, callback, turn + 1);
        else
            callback();
    });
    var task = queue[queue.length - 1];
}

;// ./src/support/objects.ts
// AngularJS's own `forEach` and `extend` are unsafe on objects that are not ours. Before 1.4 they
// throw on one with no prototype, and every version takes one with a `length` for a list.
/** A map in which any string is a safe key. */
function createMap() {
    return Object.create(null);
}
function eachEntry(object, visit) {
    if (object)
        Object.keys(Object(object)).forEach(function (key) { return visit(object[key], key); });
}
function values(map) {
    return Object.keys(map).map(function (key) { return map[key]; });
}
function objects_assign(target) {
    var sources = [];
    for (var _i = 1; _i < arguments.length; _i++) {
        sources[_i - 1] = arguments[_i];
    }
    sources.forEach(function (source) {
        return eachEntry(source, function (value, key) {
            target[key] = value;
        });
    });
    return target;
}
function toArray(list) {
    return Array.prototype.slice.call(list);
}
function includes(list, item) {
    return list.indexOf(item) >= 0;
}
/** Returns whether the item was there. */
function remove(list, item) {
    var index = list.indexOf(item);
    if (index >= 0)
        list.splice(index, 1);
    return index >= 0;
}
/** Gives a wrapper a member of the original, which stays the original's when it is read or set. */
function forwardMember(wrapper, original, name) {
    var members = original;
    Object.defineProperty(wrapper, name, {
        configurable: true,
        enumerable: true,
        get: function () { return members[name]; },
        set: function (value) { return (members[name] = value); },
    });
}

;// ./src/support/zone.ts
function angularZone() {
    var _a, _b, _c;
    // A page may have a global `Zone` that is something else.
    return (_c = (_b = (_a = window.Zone) == null ? void 0 : _a.current) == null ? void 0 : _b.getZoneWith) == null ? void 0 : _c.call(_b, 'isAngularZone');
}
/** Runs code so that the timers and listeners that it sets cause no change detection. */
function outsideAngular(action) {
    var zone = angularZone();
    return zone ? zone.parent.run(action) : action();
}
/** For a callback that changes the app's state, and so needs change detection wherever it is called. */
function keepZone(callback) {
    var zone = angularZone();
    return zone ? function () { return zone.run(callback); } : callback;
}

;// ./src/support/timer.ts


var nativeTimer = function (callback, delay) {
    var id = outsideAngular(function () { return setTimeout(callback, delay); });
    return function () { return clearTimeout(id); };
};
function createTimers(_a) {
    var get = _a.get;
    var defer = function () { return get('$browser').defer; };
    var underMock = function () { var _a; return !!((_a = defer()) == null ? void 0 : _a.flush); };
    var deferTimer = function (callback, delay) {
        if (!defer())
            return nativeTimer(callback, delay);
        var id = outsideAngular(function () { return defer()(callback, delay); });
        return function () { return defer().cancel(id); };
    };
    function canUse($timeout) {
        // An app's spec may have stubbed $timeout, to count its own calls or to run them at once.
        var stubbed = !isFunction($timeout === null || $timeout === void 0 ? void 0 : $timeout.cancel) || (underMock() && !$timeout.flush);
        // From 1.6.0 to 1.6.4, `$timeout.cancel` starts another timer, which would outlive the wait.
        return !stubbed && (!isAtLeast(6) || isAtLeast(6, 5));
    }
    var timer = function (callback, delay) {
        var $timeout = get('$timeout');
        if (!canUse($timeout))
            return deferTimer(callback, delay);
        var promise = outsideAngular(function () { return $timeout(callback, delay, false); });
        return function () { return $timeout.cancel(promise); };
    };
    return {
        timer: timer,
        underMock: underMock,
        now: function () { var _a, _b; return (_b = (_a = defer()) == null ? void 0 : _a.now) != null ? _b : Date.now(); },
        backgroundTimer: function (callback, delay) { return (underMock() ? deferTimer : nativeTimer)(callback, delay); },
        unlistedTimer: function (callback, delay) { return (underMock() ? deferTimer : timer)(callback, delay); },
    };
}

;// ./src/support/runtime.ts



/** Runs code whose errors are reported elsewhere, or mean only that a feature is missing. */
function ignoreErrors(action) {
    try {
        return action();
    }
    catch (_a) {
        return undefined;
    }
}
function createRuntime($injector) {
    var get = $injector.get, has = $injector.has;
    var warned = createMap();
    var reported = [];
    /**
     * Callbacks of `afterPromises`. Each wants to be last in the digest's queue, so if each had a
     * task of its own there, they would keep putting themselves behind one another. They share one.
     */
    var waitingForPromises = [];
    var rootScope = function () { return get('$rootScope'); };
    var queuedTasks = function () { var _a; return ((_a = rootScope().$$asyncQueue) == null ? void 0 : _a.length) || 0; };
    function tryAndReport(action, origin) {
        try {
            return action();
        }
        catch (error) {
            origin = origin || ignoreErrors(function () { return String(error); });
            if (includes(reported, origin))
                return;
            reported.push(origin);
            // A handler may rethrow, as ngMock's does. That must not fail a request either.
            ignoreErrors(function () { return get('$exceptionHandler')(error); });
        }
    }
    function runAfterPromises(callback) {
        if (waitingForPromises.push(callback) === 1)
            afterPromises(rootScope(), runWaiting);
    }
    function runWaiting() {
        waitingForPromises.splice(0).forEach(function (callback) { return tryAndReport(callback); });
    }
    return objects_assign(createTimers($injector), {
        get: get,
        has: has,
        rootScope: rootScope,
        queuedTasks: queuedTasks,
        digestIsRunningOrDue: function () { return !!rootScope().$$phase || queuedTasks() > 0; },
        tryAndReport: tryAndReport,
        warnOnce: function (message) {
            if (warned[message])
                return;
            warned[message] = true;
            get('$log').warn('httpSpinner: ' + message);
        },
        afterPromises: runAfterPromises,
        afterNativePromises: function (callback) {
            var before = queuedTasks();
            nativeTimer(function () { return (queuedTasks() > before ? runAfterPromises(callback) : callback()); }, 0);
        },
        afterDigest: function (callback) {
            var $rootScope = rootScope();
            if ($rootScope.$$postDigest)
                $rootScope.$$postDigest(callback);
            else
                $rootScope.$evalAsync(callback);
        },
        onDestroy: function (callback) {
            // An app's specs may have stubbed the root scope.
            ignoreErrors(function () { return rootScope().$on('$destroy', callback); });
        },
    });
}

;// ./src/support/define-module.ts


function createModule(name, requires) {
    return angular.module(name, requires);
}
/**
 * Defines a module and returns its name. Each built file brings the modules that it needs, so on a
 * page with several, or with one twice, the first definition serves them all.
 */
function defineModule(name, requires, wire) {
    if (wire === void 0) { wire = noop; }
    // Looking up a module that does not exist throws.
    if (!ignoreErrors(function () { return angular.module(name); }))
        wire(createModule(name, requires));
    return name;
}
/**
 * The name of a private module or service. Files of one release share these. A file of another
 * release expects other members in them, so it must get its own.
 */
function privateName(name) {
    return ('$$hs' + name + "1.1.0");
}

;// ./src/support/injection.ts
// AngularJS's injection, typed so that the compiler checks the wiring. At run time a name is a plain
// string, and an annotated function is a plain array.
/** Annotates a function. A wrong order, a missing name or an extra one does not compile. */
function inject(annotation) {
    return annotation;
}
var INJECTOR = '$injector';
var PROVIDE = '$provide';
var TEMPLATE_CACHE = '$templateCache';

;// ./src/support/module.ts



var RUNTIME = privateName('Runtime');
var supportModule = defineModule(privateName('Support'), [], function (module) {
    return module.factory(RUNTIME, inject([INJECTOR, createRuntime]));
});

;// ./src/support/around-build.ts

/** Steps in when a service is first needed, which is after every config block. `build` makes it. */
function aroundBuild(provider, step) {
    var $get = provider.$get;
    provider.$get = inject([
        INJECTOR,
        function ($injector) { return step(function () { return $injector.invoke($get, provider); }, $injector); },
    ]);
}

;// ./src/support/promises.ts

function isThenable(value) {
    return !!value && isFunction(value.then);
}
/** The promise in a value: that of a `$resource` result, the value itself, or that of a deferred. */
function promiseIn(value) {
    var _a = (value || {}), $promise = _a.$promise, promise = _a.promise;
    return [$promise, value, promise].filter(isThenable)[0];
}
/**
 * A cancelled Bluebird promise calls no handler. Its `finally` would hear, but would also count as
 * a consumer and so stop the cancellation; this is the hook behind its `onCancel`, which does not.
 */
function whenCancelled(promise, cancelled) {
    var _a;
    var bluebird = promise;
    (_a = bluebird === null || bluebird === void 0 ? void 0 : bluebird._attachCancellationCallback) == null ? void 0 : _a.call(bluebird, cancelled);
}
/**
 * Calls back when a promise settles, and says whether it was rejected. From 1.6 any handler on a `$q`
 * promise silences "Possibly unhandled rejection", so where only we were listening, the rejection
 * is passed on to be reported.
 */
function whenSettled(runtime, promise, settled) {
    var state = promise.$$state || {};
    var handledBefore = state.pur;
    var onFulfilled = function () { return settled(); };
    onFulfilled.$$hsOurs = true;
    function onRejected(reason) {
        settled(true, reason);
        var unheard = !handledBefore && state.pur && (waiting === null || waiting === void 0 ? void 0 : waiting.every(function (_a) {
            var handler = _a[1];
            return handler === null || handler === void 0 ? void 0 : handler.$$hsOurs;
        }));
        // AngularJS never reports a cancelled $timeout or $interval.
        if (!unheard || reason === 'canceled')
            return;
        // The app has until the end of the digest's promises to add a handler, which sets this again.
        state.pur = false;
        runtime.afterPromises(function () {
            if (!state.pur)
                runtime.get('$q').reject(reason);
            state.pur = true;
        });
    }
    promise.then(onFulfilled, onRejected);
    var waiting = state.pending;
    whenCancelled(promise, function () { return settled(); });
}

;// ./src/core/http/observer.ts
/** Sets both response hooks. They pass the outcome on as it came, unless `see` returns a promise. */
function setResponseHooks(runtime, hooks, see) {
    hooks.response = function (outcome) { return see(outcome, false) || outcome; };
    hooks.responseError = function (outcome) { return see(outcome, true) || runtime.get('$q').reject(outcome); };
    return hooks;
}

;// ./src/core/http/chain-hooks.ts



var HOOKS = ['request', 'requestError', 'response', 'responseError'];
function createChainHooks(runtime) {
    var registered = [];
    var callerEnd = {};
    var wire = {};
    /** Its `request` is the first hook that $http reads for a call. */
    var callDetector = {
        get request() {
            if (registered.length)
                bindToNewCall();
            return undefined;
        },
    };
    var chain = { callerEnd: callerEnd, networkEnd: [wire, callDetector], hooksFor: hooksFor, registered: registered };
    function hooksFor(interceptor) {
        var _a, _b, _c;
        var owner = (_a = interceptor === null || interceptor === void 0 ? void 0 : interceptor.request) == null ? void 0 : _a.$$hsOwner;
        // A file of another release has hooks of its own in the chain.
        if ((owner === null || owner === void 0 ? void 0 : owner.runtime) !== runtime)
            return interceptor;
        var placeholder = {};
        var bind = function (onRequest) {
            // A decorator or a spy of the app's may have wrapped any hook, and expects to be called.
            HOOKS.forEach(function (name) {
                var hook = interceptor[name] === owner.hooks[name] ? undefined : interceptor[name];
                placeholder[name] = hook;
                if (hook)
                    owner.wrapped = true;
            });
            var request = placeholder.request;
            placeholder.request = request ? function (config) { return request(onRequest(config)); } : onRequest;
        };
        if (!registered.some(function (each) { return each.owner === owner; })) {
            registered.push({ owner: owner, bind: bind });
            (_c = (_b = owner.createObserver).onRegistered) == null ? void 0 : _c.call(_b);
        }
        return placeholder;
    }
    function bindToNewCall() {
        var observers = registered.map(function (_a) {
            var owner = _a.owner, bind = _a.bind;
            var observer = owner.createObserver();
            bind(function (config) { return showConfig([observer], 'onRequest', config); });
            return observer;
        });
        var merged;
        /** An error in one observer reaches neither the others nor the request. */
        function tell(these, stage) {
            these.forEach(function (observer) { return runtime.tryAndReport(function () { return stage(observer); }); });
            registered.forEach(function (_a) {
                var owner = _a.owner;
                return merged && owner.takeOver(merged);
            });
        }
        function showConfig(to, stage, actual) {
            var config = (merged = objects_assign({}, merged, actual));
            tell(to, function (observer) { var _a; return (_a = observer[stage]) == null ? void 0 : _a.call(observer, config, actual); });
            return actual;
        }
        function settle(outcome, failed) {
            tell(observers, function (observer) { var _a; return (_a = observer.onSettle) == null ? void 0 : _a.call(observer, outcome, failed); });
            // The hooks of the latest call stay in the chain until the next, and would keep the request's
            // body in memory.
            merged = undefined;
        }
        chain.onCall = function (config, promise) {
            whenCancelled(promise, settle);
            showConfig(observers, 'onCall', config);
        };
        wire.request = function (config) { return showConfig(observers, 'onSend', config); };
        var delaying = observers.filter(function (observer) { return observer.delayResponse; })[0];
        if (delaying) {
            setResponseHooks(runtime, callDetector, function (outcome, failed) {
                return runtime.tryAndReport(function () { return delaying.delayResponse(outcome, failed); });
            });
        }
        setResponseHooks(runtime, wire, function (outcome, failed) {
            return tell(observers, function (observer) { var _a; return (_a = observer.onReceive) == null ? void 0 : _a.call(observer, outcome, failed); });
        });
        setResponseHooks(runtime, callerEnd, settle);
    }
    return chain;
}

;// ./src/core/http/decorator.ts

/** The shortcut methods, each with whether it takes a body between the URL and the config. */
var TAKES_BODY = {
    get: false,
    delete: false,
    head: false,
    jsonp: false,
    post: true,
    put: true,
    patch: true,
};
/**
 * Wraps $http so that a request counts from the call, not from the next digest. Arguments and
 * results pass through untouched.
 */
function decorateHttp($http, defaults, chain) {
    var original = $http;
    /** Matchers expect a method and headers, which $http adds only to its own copy of the config. */
    function complete(given) {
        var method = String(given.method || 'get');
        var headers = (defaults.headers || {});
        return objects_assign({}, given, {
            method: method.toUpperCase(),
            headers: objects_assign({}, headers.common, headers[method.toLowerCase()], given.headers),
        });
    }
    function wrap(send, configOf) {
        return function () {
            var args = [];
            for (var _i = 0; _i < arguments.length; _i++) {
                args[_i] = arguments[_i];
            }
            chain.onCall = undefined;
            var promise = send.apply(this, args);
            // Another decorator of $http may put the real call off, and then there is no `onCall` yet.
            // The chain's hooks start counting the request when it is made.
            var onCall = chain.onCall;
            chain.onCall = undefined;
            if (onCall)
                onCall(complete(configOf(args) || {}), promise);
            return promise;
        };
    }
    function forward(name) {
        var takesBody = TAKES_BODY[name];
        if (takesBody !== undefined) {
            // Shortcut methods call the undecorated $http, so each needs its own wrapper.
            decorated[name] = wrap(original[name], function (args) {
                return objects_assign({}, args[takesBody ? 2 : 1], { method: name, url: args[0] }, takesBody && { data: args[1] });
            });
        }
        else {
            // $http reads `pendingRequests` from itself, and an app may assign a new one.
            forwardMember(decorated, original, name);
        }
    }
    var decorated = wrap(original, function (args) { return args[0]; });
    for (var name_1 in original)
        forward(name_1);
    return decorated;
}

;// ./src/core/http/install.ts





/** Gives a list new items, and returns the old ones. */
function replaceItems(list, items) {
    var old = list.splice(0, list.length);
    items.forEach(function (item) { return list.push(item); });
    return old;
}
/**
 * Has $http built with our chain hooks before and after its interceptors. If the app registered
 * none of our interceptors, the hooks are empty and $http is returned as it is.
 */
function installChainHooks(provider) {
    // $http holds on to these very lists, and ignores any that a config block assigns in their place.
    var defaults = provider.defaults, interceptors = provider.interceptors, _a = provider.responseInterceptors, responseInterceptors = _a === void 0 ? [] : _a;
    aroundBuild(provider, function (build, $injector) {
        var runtime = $injector.get(RUNTIME);
        var chain = createChainHooks(runtime);
        function instantiate(factory) {
            return isString(factory)
                ? $injector.get(factory)
                : $injector.invoke(factory);
        }
        /**
         * AngularJS 1.2 runs its older `responseInterceptors` nearest the network, where they could
         * hide a failure from our hooks. So they join the chain as ordinary interceptors, in the same
         * order.
         */
        function asInterceptor(factory) {
            var $q = runtime.get('$q');
            var intercept = instantiate(factory);
            return {
                response: function (outcome) { return intercept($q.when(outcome)); },
                responseError: function (outcome) { return intercept($q.reject(outcome)); },
            };
        }
        var legacy = replaceItems(responseInterceptors, []);
        var registered = replaceItems(interceptors, [function () { return chain.callerEnd; }].concat(interceptors.map(function (factory) { return function () { return chain.hooksFor(instantiate(factory)); }; }), legacy.map(function (factory) { return function () { return asInterceptor(factory); }; }).reverse(), chain.networkEnd.map(function (hooks) { return function () { return hooks; }; })));
        try {
            var $http = build();
            return chain.registered.length ? decorateHttp($http, defaults, chain) : $http;
        }
        finally {
            replaceItems(interceptors, registered);
            replaceItems(responseInterceptors, legacy);
        }
    });
}

;// ./src/core/http/provider.ts
var HTTP_PROVIDER = '$httpProvider';

;// ./src/core/http/module.ts





/** `$http.defaults`, which an app's decorator of `$http` may have left behind. */
var HTTP_DEFAULTS = privateName('HttpDefaults');
function hookIn($provide, provider) {
    $provide.value(HTTP_DEFAULTS, provider.defaults);
    installChainHooks(provider);
}
var httpModule = defineModule(privateName('Http'), [supportModule], function (module) {
    return module.config(inject([PROVIDE, HTTP_PROVIDER, hookIn]));
});

;// ./src/support/register.ts


/** The provider of a plain service. */
function providerOf($get) {
    return inject([function () { return ({ $get: $get }); }]);
}
/** Registers a feature's settings, and returns the public provider that shares them with its service. */
function featureProvider(module, feature) {
    var settingsName = feature.settingsName, createSettings = feature.createSettings, createProvider = feature.createProvider, $get = feature.$get;
    module.provider(settingsName, function () {
        var settings = createSettings();
        return { settings: settings, $get: function () { return settings; } };
    });
    return inject([
        (settingsName + 'Provider'),
        function (_a) {
            var settings = _a.settings;
            return objects_assign(createProvider(settings), { $get: $get });
        },
    ]);
}
/**
 * Registers providers under public names, except for those that the app has already. Since the app
 * may replace such a service, our own code never injects one.
 *
 * Call it once for a module: ocLazyLoad skips a config block whose source text it has run before.
 */
function registerPublic(module, providers) {
    function register($injector, $provide) {
        eachEntry(providers, function (provider, name) {
            if (!$injector.has(name))
                $provide.provider(name, provider);
        });
    }
    module.config(inject([INJECTOR, PROVIDE, register]));
}

;// ./src/core/http/interceptor.ts
// The interceptor that an app registers, and what its hooks do when they are called as they are.


/** The query is left out, since an interceptor may add a new one each time that it is called. */
function addressOf(config) {
    return String((config === null || config === void 0 ? void 0 : config.method) || 'GET').toUpperCase() + String(config === null || config === void 0 ? void 0 : config.url).split('?')[0];
}
/**
 * Makes an ordinary interceptor, which finds a response's request by `response.config`. That is how
 * it works when a spec or a mock library calls the hooks, or a decorator wraps `request`. Otherwise
 * `chain-hooks.ts` runs the same stages in their place, and needs no config to find the request.
 */
function createInterceptor(runtime, createObserver) {
    var unanswered = [];
    var hooks = {};
    var owner = { runtime: runtime, createObserver: createObserver, hooks: hooks, takeOver: takeOver };
    function likeIt(config) {
        return unanswered.filter(function (_a) {
            var address = _a.address;
            return address === addressOf(config);
        });
    }
    /** Another interceptor may have copied the config. A request that is still out has had no answer. */
    function answeredBy(config) {
        var isOut = function (request) {
            return includes(runtime.get('$http').pendingRequests || [], request.config);
        };
        return (unanswered.filter(function (each) { return each.config === config; })[0] ||
            likeIt(config).filter(function (each) { return !isOut(each); })[0]);
    }
    // protractor-http-mock shows us a copy of each config. If it then lets the request go to the
    // server, no response ever comes for that copy.
    function takeOver(config) {
        likeIt(config).forEach(function (request) {
            remove(unanswered, request);
            runtime.tryAndReport(function () { var _a, _b; return (_b = (_a = request.observer).onSettle) == null ? void 0 : _b.call(_a); });
        });
    }
    hooks.request = function (config) {
        // The chain is observing this request already.
        if (owner.wrapped)
            return config;
        var observer = createObserver();
        unanswered.push({ config: config, observer: observer, address: addressOf(config) });
        runtime.tryAndReport(function () { var _a; return (_a = observer.onRequest) == null ? void 0 : _a.call(observer, config, config); });
        runtime.tryAndReport(function () { return observer.onSend(config, config); });
        return config;
    };
    hooks.request.$$hsOwner = owner;
    setResponseHooks(runtime, hooks, function (outcome, failed) {
        if (owner.wrapped)
            return undefined;
        var request = answeredBy(outcome === null || outcome === void 0 ? void 0 : outcome.config);
        var observer = remove(unanswered, request) ? request.observer : createObserver();
        runtime.tryAndReport(function () { var _a; return (_a = observer.onReceive) == null ? void 0 : _a.call(observer, outcome, failed); });
        runtime.tryAndReport(function () { var _a; return (_a = observer.onSettle) == null ? void 0 : _a.call(observer, outcome, failed); });
        return runtime.tryAndReport(function () { var _a; return (_a = observer.delayResponse) == null ? void 0 : _a.call(observer, outcome, failed); });
    });
    // A copy, since a decorator may assign to it.
    return objects_assign({}, hooks);
}

;// ./src/support/validation.ts



function valueType(accepts, test) {
    return { accepts: accepts, read: function (value) { return (test(value) ? value : undefined); } };
}
function oneOf(words) {
    var quoted = words.map(function (word) { return '"' + word + '"'; }).join(', ');
    return valueType(quoted.replace(/, (?!.*, )/, ' or '), function (value) {
        return includes(words, value);
    });
}
// These are written out, so that a file which does not use them is built without them.
var validation_text = {
    accepts: 'a string',
    read: function (value) { return (isString(value) ? value : undefined); },
};
var flag = {
    accepts: 'true or false',
    read: function (value) { return (value === !!value ? value : undefined); },
};
/** Browsers keep a timer's delay in 32 bits, and fire at once when given more than this. */
var LONGEST_TIMER = 0x7fffffff;
var duration = {
    accepts: 'a duration from 0 to 2147483647 ms, such as 200, "200ms" or "0.5s"',
    read: function (value) {
        var parts = isString(value) && /^\s*(\d*\.?\d+)\s*(ms|(s))?\s*$/i.exec(value);
        var ms = parts ? +(parts[1] + (parts[3] ? 'e3' : '')) : value;
        return typeof ms === 'number' && ms >= 0 && ms <= LONGEST_TIMER ? ms : undefined;
    },
};
function isBlank(value) {
    return value === undefined || (isString(value) && !value.trim());
}
function describeBadValue(name, value, accepts) {
    // `JSON.stringify` misprints NaN and functions, and throws on a cycle, so those go to `String`.
    var json = (isString(value) || isObject(value)) && ignoreErrors(function () { return JSON.stringify(value); });
    return name + ' must be ' + accepts + ', got ' + (json || String(value));
}
function throwBadValue(name, value, accepts) {
    throw new Error('httpSpinner: ' + describeBadValue(name, value, accepts));
}
/** Reads an argument of a provider or service: a bad one throws. */
function readArgument(type, name, value) {
    var result = type.read(value);
    return result === undefined ? throwBadValue(name, value, type.accepts) : result;
}
/** Reads an attribute or request flag: an empty one is the fallback, and a bad one warns too. */
function readOrWarn(runtime, type, name, value, fallback) {
    if (value === null || isBlank(value))
        return fallback;
    var result = type.read(value);
    if (result !== undefined)
        return result;
    runtime.warnOnce(describeBadValue(name, value, type.accepts) + '; using the default');
    return fallback;
}
/** Reads an options object into `target`: all of it, or none if any option is bad. */
function readOptions(target, types, where, options) {
    var names = Object.keys(types);
    var read = {};
    if (!isObject(options) || isArray(options))
        throwBadValue(where + ' options', options, 'an object');
    Object.keys(options).forEach(function (name) {
        var value = options[name];
        var option = where + ' option';
        if (names.indexOf(name) < 0)
            throwBadValue(option, name, 'one of ' + names.join(', '));
        if (!isBlank(value))
            read[name] = readArgument(types[name], option + ' ' + name, value);
    });
    return objects_assign(target, read);
}

;// ./src/support/matcher.ts


var urlPattern = valueType('a string or a RegExp', isUrlPattern);
function isUrlPattern(value) {
    return isString(value) || value instanceof RegExp;
}
/** A `$sce`-trusted URL is an object that prints as its URL. */
function urlOf(config) {
    return String(config.url);
}
function sameName(one, other) {
    return one.toUpperCase() === other.toUpperCase();
}
function hasUrl(config, url) {
    // Unlike `test`, `search` keeps no state on a global RegExp.
    return (isString(url) ? urlOf(config).indexOf(url) : urlOf(config).search(url)) >= 0;
}
function hasHeader(_a, header) {
    var _b = _a.headers, headers = _b === void 0 ? {} : _b;
    // A header may be given as a function, which $http runs later and which may return nothing. Until
    // then the header does not count as set.
    return Object.keys(headers).some(function (name) { return sameName(name, header) && headers[name] != null && !isFunction(headers[name]); });
}
/**
 * Returns a function that runs a matcher's test on this request. A test that throws does not match,
 * and its error is reported the first time.
 */
function matching(runtime, config) {
    return function (test) { return !!runtime.tryAndReport(function () { return test(config); }, test); };
}
/** Checks a matcher now, and returns its test. `where` names the method that was given it. */
function compileMatcher(where, matcher) {
    if (isFunction(matcher))
        return matcher;
    if (isArray(matcher)) {
        var tests_1 = matcher.map(function (item) { return compileMatcher(where, item); });
        return function (config) { return tests_1.some(function (test) { return test(config); }); };
    }
    var fields = isUrlPattern(matcher) ? { url: matcher } : typeof matcher === 'object' && matcher;
    var _a = readOptions({}, { method: validation_text, url: urlPattern, header: validation_text }, where + ' matcher', fields || {}), method = _a.method, url = _a.url, header = _a.header;
    if (!(method || url || header)) {
        throwBadValue(where + ' matcher', matcher, 'part of a URL, a RegExp, { method, url, header }, a function or a list of these');
    }
    return function (config) {
        return (!method || sameName(config.method, method)) &&
            (!url || hasUrl(config, url)) &&
            (!header || hasHeader(config, header));
    };
}

;// ./src/support/url.ts



function queryOf(_a) {
    var params = _a.params, paramSerializer = _a.paramSerializer;
    if (isFunction(paramSerializer))
        return paramSerializer(params);
    // Before 1.4 a config has no `paramSerializer`, so we build the query ourselves.
    var pairs = [];
    eachEntry(params, function (value, name) {
        if (value == null)
            return;
        var printed = isObject(value) ? angular.toJson(value) : value;
        pairs.push(encodeURIComponent(name) + '=' + encodeURIComponent(printed));
    });
    return pairs.join('&');
}
/** The URL with its `params`, and without the fragment, which is never sent. */
function fullUrl(config) {
    var url = urlOf(config).split('#')[0];
    var query = queryOf(config);
    return query ? url + (url.indexOf('?') < 0 ? '?' : '&') + query : url;
}
/** Masks credentials and query values. A part with no `=` may be a bare token, so it goes too. */
function maskUrl(url) {
    return url
        .replace(/^([^/?]*\/\/)[^/?]*@/, '$1***@')
        .replace(/\?[^]*/, function (query) { return query.replace(/(^\?|&)([^&=]*=)?[^&]*/g, '$1$2***'); });
}

;// ./src/devtools/log/interceptor.ts



/** Writes one line for each call, with the status that the network gave. */
function createLogInterceptor(runtime, settings) {
    function isLeftOut(config) {
        return (config.nointercept ||
            config.cache === runtime.get('$templateCache') ||
            settings.ignored.some(matching(runtime, config)));
    }
    function createObserver() {
        var since = Date.now();
        var config;
        function remember(latest) {
            config = latest;
        }
        function onReceive(outcome, failed) {
            if (!config || isLeftOut(config))
                return;
            var url = fullUrl(config);
            // A request that had no answer has the status -1, or 0 on an older AngularJS.
            var status = outcome && outcome.status;
            var line = [
                config.method,
                settings.showQuery ? url : maskUrl(url),
                typeof status === 'number' && status > 0 ? status : 'failed',
                Date.now() - since + 'ms',
            ];
            runtime.get('$log')[failed ? 'warn' : 'info'](line.join(' '));
        }
        return { onCall: remember, onRequest: remember, onSend: remember, onReceive: onReceive };
    }
    return createInterceptor(runtime, createObserver);
}

;// ./src/devtools/log/names.ts
// A private service, named apart from the wiring so that the panel can inject it.

var LOG_SETTINGS = privateName('LogSettings');

;// ./src/devtools/log/provider.ts


function createLogSettings() {
    return { ignored: [] };
}
function createLogProvider(settings) {
    var provider = {
        defaults: function (options) {
            readOptions(settings, { showQuery: flag }, 'httpLogProvider.defaults', options);
            return provider;
        },
        ignore: function (matcher) {
            settings.ignored.push(compileMatcher('httpLogProvider.ignore', matcher));
            return provider;
        },
    };
    return provider;
}

;// ./src/devtools/log/module.ts









var logModule = defineModule(privateName('Log'), [httpModule], function (module) {
    registerPublic(module, {
        httpLogInterceptor: providerOf(inject([RUNTIME, LOG_SETTINGS, createLogInterceptor])),
        httpLog: featureProvider(module, {
            settingsName: LOG_SETTINGS,
            createSettings: createLogSettings,
            createProvider: createLogProvider,
            $get: inject([noop]),
        }),
    });
});

;// ./src/support/with-locals.ts
/**
 * Builds a service, and hands chosen factories other dependencies than the app's. A decorator would
 * change those dependencies for the whole app, and could not get beneath decorators that were
 * registered earlier. AngularJS calls every factory through `$injector.invoke`, so we step in there
 * for as long as `build` runs.
 *
 * @param change Gets the `this` of each call, which for a provider's `$get` is the provider.
 */
function withLocals($injector, change, build) {
    var injector = $injector;
    var invoke = injector.invoke;
    injector.invoke = function (factory, self, locals, serviceName) {
        return invoke(factory, self, change(self, locals), serviceName);
    };
    try {
        return build();
    }
    finally {
        injector.invoke = invoke;
    }
}

;// ./src/core/http/backend.ts



/**
 * Puts something between `$http` and its backend. A decorator would change the `$httpBackend` that
 * the app and its specs see, and would be bypassed by ngMockE2E's, so only `$http` is handed this.
 */
function wrapBackend(provider, wrap) {
    aroundBuild(provider, function (build, $injector) {
        function addBackend(self, locals) {
            if (self !== provider)
                return locals;
            var backend = ((locals === null || locals === void 0 ? void 0 : locals.$httpBackend) || $injector.get('$httpBackend'));
            return objects_assign({}, locals, { $httpBackend: wrap(backend, $injector) });
        }
        return withLocals($injector, addBackend, build);
    });
}

;// ./src/devtools/simulator/settings.ts


/** A terabit a second stands for `Infinity`, with which no time could be worked out. */
var FASTEST = 1e9;
/** What `false` is read as. On a request or in a rule it spares the bandwidth's time too. */
var NO_LATENCY = [0, 0];
/** The figures of Chrome's DevTools, whose throttling slows a failure like any other answer. */
var PRESETS = {
    '3g': { delay: [2000, 2000], bandwidth: [400, 400], delayErrors: true },
    'slow-4g': { delay: [563, 563], bandwidth: [1440, 675], delayErrors: true },
    'fast-4g': { delay: [165, 165], bandwidth: [8100, 1350], delayErrors: true },
};
function asPair(value) {
    return isArray(value) ? value : [value, value];
}
var latencyRange = {
    accepts: duration.accepts + ', [min, max] or false',
    read: function (value) {
        if (value === false)
            return NO_LATENCY;
        var ends = asPair(value);
        var _a = ends.map(duration.read), min = _a[0], max = _a[1];
        return ends.length === 2 && min <= max ? [min, max] : undefined;
    },
};
var bandwidth = {
    accepts: 'kbit/s above 0, [down, up] or false',
    read: function (value) {
        if (value === false)
            return value;
        var speeds = asPair(value);
        var valid = speeds.length === 2 && speeds.every(function (speed) { return typeof speed === 'number' && speed > 0; });
        return valid
            ? speeds.map(function (speed) { return Math.min(speed, FASTEST); })
            : undefined;
    },
};
/** Whether the settings alone would slow or fail a request. */
function isSimulating(_a) {
    var enabled = _a.enabled, delay = _a.delay, bandwidth = _a.bandwidth, offline = _a.offline, rules = _a.rules, failures = _a.failures;
    return enabled && !!(delay[1] || bandwidth || offline || rules.length || failures.length);
}
function createLatencySettings() {
    return {
        delay: [3000, 3000],
        bandwidth: false,
        offline: false,
        delayErrors: false,
        enabled: true,
        rules: [],
        failures: [],
    };
}

;// ./src/devtools/simulator/timeouts.ts




/**
 * Calls back, with the `xhrStatus` of the running version, when a request's `timeout` is up.
 * Returns the function that drops its timer.
 */
function onTimeout(runtime, timeout, abort) {
    var timeUp = keepZone(function () { return abort(isAtLeast(6, 10) ? 'timeout' : 'abort'); });
    if (isThenable(timeout))
        timeout.then('$$timeoutId' in timeout ? timeUp : function () { return abort('abort'); }, noop);
    var ms = timeout;
    return ms > 0 ? runtime.timer(timeUp, ms) : noop;
}
/** What the running version of $http rejects with when a request is cut short. */
function abortedResponse(config, xhrStatus) {
    // Earlier releases turn the status of a request that got no answer into 0.
    var keepsMinusOne = angular.version.minor === 3 ? isAtLeast(3, 19) : isAtLeast(4, 6);
    return objects_assign({
        data: null,
        status: keepsMinusOne ? -1 : 0,
        headers: function (name) { return (name ? null : {}); },
        config: config,
        statusText: '',
    }, isAtLeast(6, 6) && { xhrStatus: xhrStatus });
}

;// ./src/devtools/simulator/interceptor.ts








var OFFLINE = { test: function () { return true; }, how: 'network', rate: 1 };
/** Holds each response back at the network end of the chain, as a slow network would. */
function createLatencyInterceptor(runtime, settings, state, network) {
    /** The request's own latency, or else that of the first rule that matches. */
    function ownRange(config) {
        // With the simulator switched off by the app, only the panel can have brought us here.
        if (!settings.enabled)
            return undefined;
        var ruled;
        settings.rules.some(function (rule) { return matching(runtime, config)(rule.test) && (ruled = rule.delay); });
        return readOrWarn(runtime, latencyRange, 'latency', config.latency, ruled);
    }
    function pickFailure(config) {
        var _a = state.inForce(), offline = _a.offline, failures = _a.failures;
        if (offline)
            return OFFLINE;
        for (var _i = 0, failures_1 = failures; _i < failures_1.length; _i++) {
            var rule = failures_1[_i];
            if (matching(runtime, config)(rule.test) && (rule.rate === 1 || state.random() < rule.rate))
                return rule;
        }
    }
    function createObserver() {
        var sent = false;
        var latency = 0;
        var plan;
        var maybeCached;
        var abortedBy;
        var endWait = noop;
        var dropTimeout = noop;
        var forgetPlan = noop;
        function onSend(config, actual) {
            sent = true;
            var inForce = state.inForce();
            if (!inForce.enabled || config.nointercept || !(config.latency || isSimulating(inForce)))
                return;
            runtime.warnOnce('simulated latency is on; remove httpLatencyInterceptor for production');
            var own = ownRange(config);
            var _a = own || inForce.delay, min = _a[0], max = _a[1];
            latency = min < max ? Math.round(min + state.random() * (max - min)) : min;
            plan = {
                pickFailure: function () { return pickFailure(config); },
                bandwidth: own !== NO_LATENCY && inForce.bandwidth,
            };
            forgetPlan = network.expect(actual, plan);
            if (!latency && !plan.bandwidth)
                return;
            // Cache hits get no latency. A cache answers within this digest and a network never does, so
            // we tell them apart by time. The cache's key would be hard to rebuild: it differs by version
            // and by paramSerializer.
            maybeCached = config.cache || runtime.get(HTTP_DEFAULTS).cache;
            runtime.afterDigest(function () { return (maybeCached = false); });
            dropTimeout = onTimeout(runtime, config.timeout, function (why) {
                abortedBy = why;
                endWait();
            });
        }
        function delayResponse(outcome, failed) {
            // An app's spec may call the response hook alone, with no request before it.
            var config = (outcome === null || outcome === void 0 ? void 0 : outcome.config) || {};
            if (!sent && !failed)
                onSend(config, config);
            forgetPlan();
            var paced = plan === null || plan === void 0 ? void 0 : plan.paced;
            // A request that really timed out has had its wait.
            var spared = failed && (abortedBy || !state.inForce().delayErrors);
            if (!(latency || paced) || maybeCached || spared) {
                paced === null || paced === void 0 ? void 0 : paced.cancel();
                dropTimeout();
                return undefined;
            }
            var held = runtime.get('$q').defer();
            var onArrival = keepZone(function () { return endWait(); });
            var dropWait = paced ? paced.cancel : runtime.timer(onArrival, latency);
            paced === null || paced === void 0 ? void 0 : paced.deliver(latency, onArrival);
            // Settling a $q promise asks for the digest that delivers it.
            endWait = function () {
                dropWait();
                dropTimeout();
                if (abortedBy)
                    held.reject(abortedResponse(outcome === null || outcome === void 0 ? void 0 : outcome.config, abortedBy));
                else
                    held[failed ? 'reject' : 'resolve'](outcome);
            };
            if (abortedBy)
                endWait();
            return held.promise;
        }
        return { onSend: onSend, delayResponse: delayResponse, onSettle: function () { return forgetPlan(); } };
    }
    return createInterceptor(runtime, createObserver);
}

;// ./src/devtools/simulator/names.ts

var LATENCY_SETTINGS = privateName('LatencySettings');
var SIMULATOR_STATE = privateName('SimulatorState');
var LATENCY_INTERCEPTOR = privateName('LatencyInterceptor');

;// ./src/core/http/backend-notes.ts



/** Gives the list in which to look for a note. PhantomJS has no `WeakMap`, and so one list for all. */
function createLists() {
    var common = [];
    var own = typeof WeakMap === 'function' && new WeakMap();
    return function (headers) {
        if (!own || !isObject(headers))
            return common;
        if (!own.get(headers))
            own.set(headers, []);
        return own.get(headers);
    };
}
function createBackendNotes() {
    var listFor = createLists();
    return {
        leave: function (config, value) {
            var note = { config: config, headers: config.headers, value: value };
            var notes = listFor(note.headers);
            notes.push(note);
            return function () { return remove(notes, note); };
        },
        take: function (_a) {
            var url = _a[1], headers = _a[4];
            var notes = listFor(headers);
            for (var _i = 0, notes_1 = notes; _i < notes_1.length; _i++) {
                var note = notes_1[_i];
                if (isObject(note.headers) && note.headers !== headers)
                    continue;
                // An interceptor may have given several requests the same object, so the URL has to fit too.
                if (String(url).indexOf(urlOf(note.config)) !== 0)
                    continue;
                remove(notes, note);
                return note.value;
            }
        },
    };
}

;// ./src/devtools/simulator/channel.ts
var __spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};



/** Browsers send progress events about this often, in ms. */
var PROGRESS_EVERY = 50;
function createChannel(_a) {
    var timer = _a.timer, now = _a.now;
    var transfers = [];
    var cancelStep = noop;
    var advancedAt = 0;
    var msLeft = function (_a) {
        var bits = _a.bits, speed = _a.speed;
        return (bits * transfers.length) / speed;
    };
    function advance(atLeast) {
        if (atLeast === void 0) { atLeast = 0; }
        var ms = Math.max(now() - advancedAt, atLeast);
        advancedAt = now();
        transfers.forEach(function (each) { return (each.bits -= (ms * each.speed) / transfers.length); });
    }
    function schedule() {
        cancelStep();
        if (!transfers.length)
            return;
        var longest = transfers.some(function (_a) {
            var onProgress = _a.onProgress;
            return onProgress;
        }) ? PROGRESS_EVERY : LONGEST_TIMER;
        var ms = Math.max(0, Math.round(Math.min.apply(Math, __spreadArray([longest], transfers.map(msLeft), false))));
        cancelStep = timer(function () { return step(ms); }, ms);
    }
    function step(ms) {
        advance(ms);
        var done = transfers.filter(function (each) { return msLeft(each) <= 0.5; });
        done.forEach(function (each) { return remove(transfers, each); });
        schedule();
        transfers.slice().forEach(function (each) { var _a; return (_a = each.onProgress) == null ? void 0 : _a.call(each); });
        done.forEach(function (each) { return each.onDone(-each.bits / each.speed); });
    }
    return function (transfer) {
        advance();
        transfers.push(transfer);
        schedule();
        return function () {
            advance();
            if (remove(transfers, transfer))
                schedule();
        };
    };
}

;// ./src/devtools/simulator/failures.ts





var REASONS = {
    400: 'Bad Request',
    401: 'Unauthorized',
    403: 'Forbidden',
    404: 'Not Found',
    408: 'Request Timeout',
    409: 'Conflict',
    422: 'Unprocessable Entity',
    429: 'Too Many Requests',
    500: 'Internal Server Error',
    502: 'Bad Gateway',
    503: 'Service Unavailable',
    504: 'Gateway Timeout',
};
function readReply(given) {
    var status = given.status, _a = given.data, data = _a === void 0 ? '' : _a, _b = given.headers, headers = _b === void 0 ? {} : _b;
    var body = isString(data) ? data : ignoreErrors(function () { return JSON.stringify(data); });
    var known = Object.keys(given).every(function (key) { return /^(status|data|headers)$/.test(key); });
    if (typeof status !== 'number' || !/^[2-5]\d\d$/.test(String(status)))
        return undefined;
    if (!known || body === undefined || !isObject(headers))
        return undefined;
    var lines = '';
    eachEntry(headers, function (value, name) { return (lines += name + ': ' + value + '\r\n'); });
    if (!isString(data) && !/^content-type:/im.test(lines))
        lines += 'Content-Type: application/json\r\n';
    return { status: status, body: body, headers: lines };
}
var failure = {
    accepts: 'a status from 200 to 599, { status, data, headers }, "network" or "hang"',
    read: function (value) {
        if (value === 'network' || value === 'hang')
            return value;
        return readReply(isObject(value) ? value : { status: value });
    },
};
/** An old browser has no `TextEncoder`. */
function utf8Of(text) {
    var bytes = unescape(encodeURIComponent(text)).split('');
    return new Uint8Array(bytes.map(function (byte) { return byte.charCodeAt(0); })).buffer;
}
/** What an XMLHttpRequest makes of a body. */
function asType(body, headers, responseType) {
    var _a, _b;
    if (responseType === 'json')
        return (_a = ignoreErrors(function () { return JSON.parse(body); })) != null ? _a : null;
    if (responseType === 'blob')
        return new Blob([body], { type: (_b = /^content-type:\s*([^;\r]*)/im.exec(headers)) == null ? void 0 : _b[1] });
    return responseType === 'arraybuffer' ? utf8Of(body) : body;
}
/** What `$httpBackend` would hand to `$http`. */
function outcomeOf(how, method, responseType) {
    // A script element tells only that it failed.
    if (method === 'JSONP') {
        if (!isAtLeast(2, 17))
            return [0, undefined, '', '', 'error'];
        return [404, isAtLeast(5, 8) ? false : undefined, '', 'error', 'complete'];
    }
    if (how === 'network') {
        // 1.2 reads the failed XMLHttpRequest as it would any other.
        return !isAtLeast(3)
            ? [0, responseType ? null : '', '', '', 'error']
            : [-1, null, null, '', 'error'];
    }
    return [
        how.status,
        asType(method === 'HEAD' ? '' : how.body, how.headers, responseType),
        how.headers,
        REASONS[how.status] || '',
        'complete',
    ];
}
/**
 * Answers in place of the backend, so that all else is done by `$http` itself, as for a real
 * failure. A request that hangs loses its connection when `whenUndone` calls back.
 */
function simulateFailure(runtime, how, call, whenUndone) {
    var method = call[0], answer = call[3], timeout = call[5], responseType = call[7];
    var answered = false;
    function answerOnce(outcome) {
        if (answered)
            return;
        answered = true;
        dropTimeout();
        dropAnswer();
        answer.apply(void 0, outcome);
    }
    var dropTimeout = onTimeout(runtime, timeout, function (why) { return answerOnce([-1, null, null, '', why]); });
    var outcomeAs = function (type) {
        return outcomeOf(how === 'hang' ? 'network' : how, method, type);
    };
    // A body that cannot be given in the type that was asked for is still given as text.
    var fail = keepZone(function () {
        return answerOnce(runtime.tryAndReport(function () { return outcomeAs(responseType); }) || outcomeAs());
    });
    var dropAnswer = how === 'hang' ? whenUndone(fail) : runtime.timer(fail, 0);
}

;// ./src/support/bytes.ts


function count(body) {
    var _a;
    if (body === undefined || body === null)
        return 0;
    if (isString(body))
        return /[\u0080-\uffff]/.test(body) ? new Blob([body]).size : body.length;
    if (body instanceof Blob)
        return body.size;
    if (!(body instanceof FormData))
        return (_a = body.byteLength) != null ? _a : count(JSON.stringify(body));
    var bytes = 0;
    body.forEach(function (value, name) { return (bytes += count(name) + count(value)); });
    return bytes;
}
/** The size of a request's or a response's body, or 0 if the browser does not let us look into it. */
function bytesIn(body) {
    return ignoreErrors(function () { return count(body); }) || 0;
}

;// ./src/devtools/simulator/paced-events.ts



/** An event that was never dispatched has no target of its own, and an old browser cannot make one. */
function createProgressEvent(members) {
    var event = ignoreErrors(function () { return new ProgressEvent('progress'); }) || { type: 'progress' };
    eachEntry(members, function (value, name) { return Object.defineProperty(event, name, { value: value }); });
    return event;
}
function paceEvents(runtime, given) {
    if (!given)
        return { release: noop };
    var held = [];
    var target = null;
    var realSize = 0;
    /** A compressed answer has no total. */
    var hasTotal;
    function hold(type, event) {
        var handler = given[type];
        if (handler && held)
            held.push(function () { return handler(event); });
        else
            handler === null || handler === void 0 ? void 0 : handler(event);
    }
    var handlers = objects_assign({}, given, {
        loadstart: function (event) {
            var _a;
            (target = event.target, realSize = event.total);
            (_a = given.loadstart) == null ? void 0 : _a.call(given, event);
        },
        progress: function (event) {
            (target = event.target);
            hasTotal = hasTotal !== null && hasTotal !== void 0 ? hasTotal : event.lengthComputable;
        },
        load: function (event) {
            realSize = event.loaded;
            hold('load', event);
        },
        loadend: function (event) { return hold('loadend', event); },
    });
    function progress(done, bytes) {
        var size = realSize || bytes;
        var lengthComputable = hasTotal !== null && hasTotal !== void 0 ? hasTotal : true;
        var event = createProgressEvent({
            target: target,
            currentTarget: target,
            srcElement: target,
            lengthComputable: lengthComputable,
            loaded: Math.round((size * done) / bytes),
            total: lengthComputable ? size : 0,
        });
        runtime.tryAndReport(function () { return given.progress(event); });
    }
    return {
        handlers: handlers,
        progress: given.progress && progress,
        release: function () {
            var due = held || [];
            held = undefined;
            due.forEach(function (call) { return runtime.tryAndReport(call); });
        },
    };
}

;// ./src/devtools/simulator/pacing.ts




/**
 * Starts a request's upload, and changes `call` so that the backend reports to us. The whole takes
 * the upload's time, the server's own, the latency and the download's, one after the other.
 */
function paceRequest(runtime, channels, bandwidth, call) {
    var _a;
    var sentAt = runtime.now();
    var requestBody = call[2], answer = call[3];
    var events = [call[8 /* Argument.EventHandlers */], call[9 /* Argument.UploadEventHandlers */]].map(function (handlers) { return paceEvents(runtime, handlers); });
    var responseBody;
    var cancelPhase = noop;
    var uploadMs;
    var afterUpload = noop;
    /** What the upload's rounding to whole ms has added, and the download makes up for. */
    var lateBy = 0;
    function transfer(direction, body, then) {
        var bytes = bytesIn(body);
        var speed = bandwidth[direction];
        var _a = events[direction], progress = _a.progress, release = _a.release;
        function onDone(late) {
            lateBy = late;
            if (bytes)
                progress === null || progress === void 0 ? void 0 : progress(bytes, bytes);
            release();
            then();
        }
        if (!bytes)
            return onDone(0);
        var moving = {
            bits: bytes * 8 - lateBy * speed,
            speed: speed,
            onProgress: progress && (function () { return progress(Math.max(0, Math.floor(bytes - moving.bits / 8)), bytes); }),
            onDone: onDone,
        };
        cancelPhase = channels[direction](moving);
    }
    call[3 /* Argument.Answer */] = function () {
        var outcome = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            outcome[_i] = arguments[_i];
        }
        responseBody = outcome[1];
        answer.apply(void 0, outcome);
    };
    _a = events.map(function (_a) {
        var handlers = _a.handlers;
        return handlers;
    }), call[8 /* Argument.EventHandlers */] = _a[0], call[9 /* Argument.UploadEventHandlers */] = _a[1];
    transfer(1, requestBody, function () {
        uploadMs = runtime.now() - sentAt;
        afterUpload();
    });
    return {
        deliver: function (latency, onDelivered) {
            var serverMs = runtime.now() - sentAt;
            afterUpload = function () {
                // The upload and the server's work ran side by side, so the shorter is still owed.
                var ms = Math.min(latency + Math.min(uploadMs, serverMs), LONGEST_TIMER);
                cancelPhase = runtime.timer(function () { return transfer(0, responseBody, onDelivered); }, ms);
            };
            if (uploadMs !== undefined)
                afterUpload();
        },
        cancel: function () {
            afterUpload = noop;
            cancelPhase();
            events.forEach(function (_a) {
                var release = _a.release;
                return release();
            });
        },
    };
}

;// ./src/devtools/simulator/network.ts





function createNetwork(runtime, state) {
    var plans = createBackendNotes();
    var channels = [createChannel(runtime), createChannel(runtime)];
    function whenUndone(rule, callback) {
        return state.changed.listen(function () { return includes(state.inForce().failures, rule) || callback(); });
    }
    return {
        expect: plans.leave,
        wrap: function (backend) {
            return function () {
                var call = [];
                for (var _i = 0; _i < arguments.length; _i++) {
                    call[_i] = arguments[_i];
                }
                var plan = plans.take(call);
                var rule = plan === null || plan === void 0 ? void 0 : plan.pickFailure();
                // A simulated failure has no XMLHttpRequest, and so no events.
                if (rule)
                    call[8 /* Argument.EventHandlers */] = call[9 /* Argument.UploadEventHandlers */] = undefined;
                var bandwidth = plan === null || plan === void 0 ? void 0 : plan.bandwidth;
                if (bandwidth)
                    plan.paced = runtime.tryAndReport(function () { return paceRequest(runtime, channels, bandwidth, call); });
                if (!rule)
                    return backend.apply(void 0, call);
                simulateFailure(runtime, rule.how, call, function (callback) { return whenUndone(rule, callback); });
            };
        },
    };
}

;// ./src/devtools/simulator/random.ts
var MODULUS = 0x7fffffff;
/** A Lehmer generator of numbers in (0, 1). Its products fit a double, so every browser agrees. */
function createRandom(seed) {
    if (seed === undefined)
        return Math.random;
    var state = ((seed >>> 0) % (MODULUS - 1)) + 1;
    var next = function () { return (state = (state * 48271) % MODULUS) / MODULUS; };
    // The first draw from a small seed is always small.
    next();
    return next;
}

;// ./src/devtools/simulator/provider.ts






var optionTypes = {
    preset: oneOf(Object.keys(PRESETS)),
    delay: latencyRange,
    bandwidth: bandwidth,
    offline: flag,
    delayErrors: flag,
    seed: valueType('an integer', function (value) { return typeof value === 'number' && value % 1 === 0; }),
    enabled: flag,
};
var share = valueType('a number from 0 to 1', function (value) { return typeof value === 'number' && value >= 0 && value <= 1; });
function configure(settings, where, options) {
    var given = readOptions({}, optionTypes, where, options);
    objects_assign(settings, given.preset && PRESETS[given.preset], given);
    if (given.preset || given.delay)
        settings.delayGiven = true;
    return given;
}
/** Returns the undo. */
function addFailure(settings, where, matcher, how, rate) {
    if (rate === void 0) { rate = 1; }
    var rule = {
        test: compileMatcher(where, matcher),
        how: readArgument(failure, where + ' how', how),
        rate: readArgument(share, where + ' rate', rate),
    };
    settings.failures.push(rule);
    return function () { return remove(settings.failures, rule); };
}
function createLatencyProvider(settings) {
    var provider = {
        defaults: function (options) {
            configure(settings, 'httpLatencyProvider.defaults', options);
            return provider;
        },
        rule: function (matcher, delay) {
            settings.rules.push({
                test: compileMatcher('httpLatencyProvider.rule', matcher),
                delay: readArgument(latencyRange, 'httpLatencyProvider.rule delay', delay),
            });
            return provider;
        },
        fail: function (matcher, how, rate) {
            addFailure(settings, 'httpLatencyProvider.fail', matcher, how, rate);
            return provider;
        },
    };
    return provider;
}
function createLatencyService(settings, state) {
    return {
        configure: function (options) {
            var seed = configure(settings, 'httpLatency.configure', options).seed;
            if (seed !== undefined)
                state.random = createRandom(seed);
            state.changed.emit();
        },
        fail: function (matcher, how, rate) {
            var undo = addFailure(settings, 'httpLatency.fail', matcher, how, rate);
            state.changed.emit();
            return function () {
                undo();
                state.changed.emit();
            };
        },
    };
}

;// ./src/support/emitter.ts

function createEmitter() {
    var listeners = createMap();
    var lastId = 0;
    var size = 0;
    return {
        size: function () { return size; },
        listen: function (listener) {
            var id = ++lastId;
            listeners[id] = listener;
            size++;
            return function () {
                if (listeners[id])
                    size--;
                delete listeners[id];
            };
        },
        // One listener may stop another while they are being called.
        emit: function () { return Object.keys(listeners).forEach(function (id) { var _a; return (_a = listeners[id]) == null ? void 0 : _a.call(listeners); }); },
    };
}

;// ./src/devtools/simulator/state.ts




function createSimulatorState(settings) {
    var state = {
        random: createRandom(settings.seed),
        override: {},
        changed: createEmitter(),
        inForce: function () {
            var _a = state.override, network = _a.network, failure = _a.failure;
            if (!network && !failure)
                return settings;
            // The panel works even if the app has switched the simulator off. The app's rules sleep on.
            var base = settings.enabled
                ? settings
                : objects_assign(createLatencySettings(), { delay: NO_LATENCY });
            return objects_assign({}, base, network, {
                failures: base.failures.concat(failure || []),
            });
        },
    };
    return state;
}

;// ./src/devtools/simulator/module.ts













var NETWORK = privateName('Network');
function addNetwork(provider) {
    wrapBackend(provider, function (backend, $injector) { return $injector.get(NETWORK).wrap(backend); });
}
var latencyModule = defineModule(privateName('Latency'), [httpModule], function (module) {
    module
        .config(inject([HTTP_PROVIDER, addNetwork]))
        .factory(SIMULATOR_STATE, inject([LATENCY_SETTINGS, createSimulatorState]))
        .factory(NETWORK, inject([RUNTIME, SIMULATOR_STATE, createNetwork]))
        .factory(LATENCY_INTERCEPTOR, inject([RUNTIME, LATENCY_SETTINGS, SIMULATOR_STATE, NETWORK, createLatencyInterceptor]));
    registerPublic(module, {
        httpLatencyInterceptor: providerOf(inject([LATENCY_INTERCEPTOR, function (hooks) { return hooks; }])),
        httpLatency: featureProvider(module, {
            settingsName: LATENCY_SETTINGS,
            createSettings: createLatencySettings,
            createProvider: createLatencyProvider,
            $get: inject([LATENCY_SETTINGS, SIMULATOR_STATE, createLatencyService]),
        }),
    });
});

;// ./src/service/names.ts

var SETTINGS = privateName('Settings');
var OPTIONS_CHANGED = privateName('OptionsChanged');
var HTTP_CALLS = privateName('HttpCalls');
var SPINNER_INTERCEPTOR = privateName('SpinnerInterceptor');
var BYTE_PROGRESS = privateName('ByteProgress');
var PENDING_LIST = privateName('PendingList');
var GATE_TIMERS = privateName('GateTimers');

;// ./src/page/dom.ts



/** A new `span` of the given class, appended to `parent` if there is one. */
function createPart(className, parent) {
    var part = document.createElement('span');
    part.className = className;
    if (parent)
        parent.appendChild(part);
    return part;
}
function detach(node) {
    if (node.parentNode)
        node.parentNode.removeChild(node);
}
/** Sets an attribute, or removes it for `null`. */
function setAttribute(element, name, value) {
    if (value === null)
        element.removeAttribute(name);
    else
        element.setAttribute(name, value);
}
/** An app may compile a part of the page again, and would run a `{{ }}` in a text that we drew. */
function keepFromCompiler(element) {
    setAttribute(element, 'ng-non-bindable', '');
    return element;
}
/** The attribute also works on a page that has not linked our styles. */
function setShown(element, shown) {
    setAttribute(element, 'hidden', shown ? null : '');
}
/** False, too, for a selector that the browser does not know. */
function matches(element, selector) {
    return !!ignoreErrors(function () {
        return (element.matches || element.msMatchesSelector || element.webkitMatchesSelector).call(element, selector);
    });
}
/** The native modal dialog that the user is in, if one is open. */
function openModal() {
    var open = toArray(document.getElementsByTagName('dialog')).filter(function (dialog) {
        return matches(dialog, ':modal');
    });
    // Only the topmost can hold the focus.
    return open.filter(function (dialog) { return dialog.contains(document.activeElement); }).pop() || open.pop();
}
function queryAll(root, selector) {
    return toArray(root.querySelectorAll(selector));
}
/** The element itself or its nearest ancestor that passes a test. */
function closest(element, test) {
    while (element && !test(element))
        element = element.parentElement;
    return element || undefined;
}
function rectOf(element) {
    return element.getBoundingClientRect();
}
/** Everything at a point of the window, covered or not. */
function elementsAt(x, y) {
    return document.elementsFromPoint ? document.elementsFromPoint(x, y) : [];
}
/** Everything at the middle of an element, topmost first. */
function elementsOver(element) {
    // The middle of a link that wraps may lie between its lines.
    var _a = element.getClientRects()[0] || rectOf(element), left = _a.left, top = _a.top, width = _a.width, height = _a.height;
    return elementsAt(left + width / 2, top + height / 2);
}
/** Whether something that passes a test lies over a control. For one out of sight, the browser cannot say. */
function liesBeneath(control, test) {
    var stack = elementsOver(control);
    var depth = stack.indexOf(control);
    return depth < 0 ? undefined : stack.slice(0, depth).some(test);
}
function takesPointer(element) {
    return getComputedStyle(element).pointerEvents !== 'none';
}
function isFixed(element) {
    return getComputedStyle(element).position === 'fixed';
}
/** Marks a cover or another element of ours, so that no app or file of ours takes it for part of the page. */
function markCover(cover) {
    cover.$$hsCover = true;
}
function isCover(element) {
    return !!element.$$hsCover;
}
function isInCover(element) {
    return !!closest(element, isCover);
}
/** Whether it is out of the flow, and floats over its neighbours. */
function isPositioned(element) {
    return /absolute|fixed/.test(getComputedStyle(element).position);
}
function isSubmitButton(element) {
    return /^(submit|image)$/.test(element.type);
}
/** Hears the named events on their way down, ahead of the page's handlers. Returns the undo. */
function listenAll(types, listener) {
    var each = function (method) {
        return types.split(' ').forEach(function (type) { return window[method](type, listener, true); });
    };
    outsideAngular(function () { return each('addEventListener'); });
    return function () { return each('removeEventListener'); };
}

;// ./src/page/live-region.ts



function createLiveRegion() {
    var region = keepFromCompiler(createPart('hs-live'));
    var upChanged = createEmitter();
    var users = 0;
    var shown = 0;
    var saidSlow = false;
    markCover(region);
    setAttribute(region, 'role', 'status');
    setAttribute(region, 'aria-live', 'polite');
    // An overlay on `body` marks the page busy, which asks screen readers to hold changes back.
    setAttribute(region, 'aria-busy', 'false');
    region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;opacity:0';
    function attach() {
        // Nothing outside a native modal dialog is in the accessibility tree.
        var home = openModal() || document.body;
        if (users && home && region.parentNode !== home)
            home.appendChild(region);
        // A scripted modal dialog hides its siblings from screen readers as it opens.
        setAttribute(region, 'aria-hidden', null);
    }
    function say(text) {
        attach();
        if (region.textContent !== text)
            region.textContent = text;
    }
    function announce(text) {
        var first = !shown++;
        var current = first ? text : '';
        if (first) {
            saidSlow = false;
            say(text);
            upChanged.emit();
        }
        return {
            change: function (next, fromRequest) {
                if ((first || fromRequest) && next !== current)
                    say((current = next));
            },
            slow: function (label) {
                if (!saidSlow)
                    say(label);
                saidSlow = true;
            },
            end: function () {
                if (--shown)
                    return;
                say('');
                upChanged.emit();
            },
        };
    }
    function join() {
        users++;
        if (!region.parentNode)
            attach();
        return function () {
            if (!--users)
                detach(region);
        };
    }
    return { join: join, attach: attach, announce: announce, upChanged: upChanged, isUp: function () { return shown > 0; } };
}
var LIVE_REGION = privateName('LiveRegion');
var liveRegionModule = defineModule(privateName('LiveRegion'), [], function (module) {
    return module.factory(LIVE_REGION, createLiveRegion);
});

;// ./src/page/styles.ts
/* unused harmony import specifier */ var styles_detach;

/** By AngularJS's rule: a bare `ng-csp` forbids inline styles, and one with a value may name them. */
function inlineStylesAllowed() {
    var marked = document.querySelector('[ng-csp],[data-ng-csp]');
    var rules = marked && (marked.getAttribute('ng-csp') || marked.getAttribute('data-ng-csp'));
    return !marked || (!!rules && rules.indexOf('no-inline-style') < 0);
}
/** Puts a `style` ahead of the page's own, so that those win. */
function attachStyle(style) {
    if (!style.parentNode && inlineStylesAllowed())
        document.head.insertBefore(style, document.head.firstChild);
}
/** Nothing is added until it is called, so a page whose app does not depend on us gets none. */
function createStylesheet(css) {
    var style = document.createElement('style');
    style.textContent = css;
    return function (wanted) {
        if (wanted === void 0) { wanted = true; }
        return (wanted ? attachStyle : styles_detach)(style);
    };
}

;// ./src/support/linked-list.ts
function createLinkedList() {
    // The links form a ring, which this empty one closes.
    var end = {};
    end.older = end.newer = end;
    return {
        add: function (item) {
            var link = { item: item, older: end.older, newer: end };
            end.older = link;
            link.older.newer = link;
            return function () {
                link.older.newer = link.newer;
                link.newer.older = link.older;
            };
        },
        newest: function () { return end.older.item; },
        oldest: function () { return end.newer.item; },
    };
}

;// ./src/core/gate-timers.ts
// Each timer is a task of its own, and the browser may draw a frame between any two. So one that
// fires takes along the others that are due, and what they draw comes up and is measured together.



function createGateTimers(runtime) {
    var afterwards;
    function runTogether(action) {
        var due = (afterwards = []);
        try {
            action();
        }
        finally {
            afterwards = undefined;
            due.forEach(function (callback) { return callback(); });
        }
    }
    function forGates(timer) {
        /** The timers of one length are due in the order in which they were set. */
        var byLength = createMap();
        function start(callback, delay) {
            var queue = (byLength[delay] = byLength[delay] || createLinkedList());
            var dueAt = runtime.now() + delay;
            var cancelOwn = noop;
            var leaveQueue = queue.add({ dueAt: dueAt, takeAlong: takeAlong });
            function leave() {
                if (!leaveQueue)
                    return;
                leaveQueue();
                leaveQueue = undefined;
                if (!queue.oldest())
                    delete byLength[delay];
            }
            function cancel() {
                leave();
                cancelOwn();
            }
            function takeAlong(now) {
                cancel();
                callback(now - dueAt);
            }
            function fire() {
                // A spec may flush more time than is due. That freezes no page, and makes nothing else due.
                var now = runtime.underMock() ? dueAt : runtime.now();
                leave();
                callback(now - dueAt);
                for (var next = void 0; (next = queue.oldest()) && next.dueAt <= now;)
                    next.takeAlong(now);
            }
            cancelOwn = timer(function () { return runTogether(fire); }, delay);
            return cancel;
        }
        // A timer of 0 ms means "after what the app has queued", so it keeps that place and is never late.
        return function (callback, delay) {
            return delay ? start(callback, delay) : timer(function () { return callback(0, runtime.queuedTasks() > 0); }, 0);
        };
    }
    return {
        timer: forGates(runtime.timer),
        backgroundTimer: forGates(runtime.backgroundTimer),
        unlistedTimer: forGates(runtime.unlistedTimer),
        afterDue: function (callback) {
            if (!afterwards)
                callback();
            else if (!includes(afterwards, callback))
                afterwards.push(callback);
        },
    };
}

;// ./src/core/pending/digest-policy.ts
/** @param isHeard Whether the app has a listener for the end of a group's wait. */
function createDigestPolicy(runtime, isHeard) {
    var readByBinding = false;
    var inOwnDigest = false;
    /**
     * While watchers run, a task on the digest's queue costs another pass over them all. Before 1.6
     * the queue is also empty during its last task, but then the work is known to be a promise's.
     */
    function watchersMayBeRunning(_a) {
        var kind = _a.kind;
        var inDigest = runtime.rootScope().$$phase === '$digest';
        return inDigest && !runtime.queuedTasks() && kind !== 'http' && kind !== 'route';
    }
    /**
     * A request that starts while watchers run may be the report of a binding's error. A digest at its
     * end would raise the error again, and so on for ever. So it gets one only if the app would
     * otherwise show something stale, and never if it started in such a digest itself.
     */
    function digestsAfterReport(_a) {
        var groups = _a.groups;
        if (!readByBinding && !groups.some(isHeard))
            return false;
        inOwnDigest = true;
        runtime.afterDigest(function () { return (inOwnDigest = false); });
        return true;
    }
    return {
        atStart: function (work) {
            var startedInWatcher = watchersMayBeRunning(work);
            var startedInOwnDigest = inOwnDigest;
            function digestsAtEnd() {
                // A promise ends in a callback of its own, which is never a watcher.
                var endsInWatcher = work.kind !== 'promise' && watchersMayBeRunning(work);
                if (endsInWatcher)
                    return false;
                var mayBeErrorReport = startedInWatcher && work.kind === 'request';
                var needsNewDigest = !runtime.rootScope().$$phase;
                if (mayBeErrorReport && needsNewDigest)
                    return !startedInOwnDigest && digestsAfterReport(work);
                return true;
            }
            return { digests: !startedInWatcher, digestsAtEnd: digestsAtEnd };
        },
        noteRead: function () {
            readByBinding = readByBinding || runtime.rootScope().$$phase === '$digest';
        },
    };
}

;// ./src/core/pending/groups.ts

/** The page-wide group. An empty name means it too. */
var DEFAULT_GROUP = 'default';
var groupNames = {
    accepts: 'a string or a list of strings',
    read: function (value) {
        var names = [].concat(value);
        if (!names.every(isString))
            return undefined;
        return (names.length ? names : [''])
            .map(function (name) { return name || DEFAULT_GROUP; })
            .filter(function (name, index, all) { return all.indexOf(name) === index; });
    },
};

;// ./src/core/pending/events.ts

var STARTED = 'loading-started';
var COMPLETE = 'loading-complete';
function eventName(event, group) {
    return group === DEFAULT_GROUP ? event : event + ':' + group;
}
/**
 * Listens to a group's event, and returns the function that stops it. Listening on the root scope
 * keeps a broadcast from walking down to the indicator, past every row that shares its scope.
 */
function listen($rootScope, event, group, listener) {
    var name = eventName(event, group);
    listener.$$hsOurs = true;
    var stop = $rootScope.$on(name, listener);
    return function () {
        stop();
        // AngularJS keeps the emptied list, which adds up where groups are named after records.
        var $$listeners = $rootScope.$$listeners, $$listenerCount = $rootScope.$$listenerCount;
        if ($$listenerCount && !$$listenerCount[name])
            delete $$listeners[name];
    };
}

;// ./src/core/pending/rounds.ts

var MOST_ROUNDS_IN_DIGEST = 20;
/** Native promises can string digests together, and the browser gets no turn between those. */
var MOST_ROUNDS_IN_TASK = 1000;
function createRounds(runtime) {
    var latest = 0;
    var inTask = 0;
    function begin(round) {
        if (!latest)
            runtime.afterDigest(function () { return (latest = 0); });
        latest = round;
        // Not from the first, so that an app's specs meet no timer of ours.
        if (++inTask === MOST_ROUNDS_IN_TASK / 2)
            nativeTimer(function () { return (inTask = 0); }, 0);
    }
    return {
        next: function () { return latest + 1; },
        enter: function (round) {
            if (round > MOST_ROUNDS_IN_DIGEST || inTask >= MOST_ROUNDS_IN_TASK)
                return false;
            if (round > latest)
                begin(round);
            return true;
        },
    };
}

;// ./src/core/pending/late-listeners.ts
// A widget's link function runs after the controller above it has made its request, so its listener
// misses the broadcast of `loading-started`. A second broadcast would reach the others twice, and a
// later one would not come within the call. So such a listener is told by itself.



/** AngularJS 1.2 does not mark the isolate scopes within a destroyed one. */
function isDestroyed(scope) {
    return !!scope && (scope.$$destroyed || isDestroyed(scope.$parent));
}
function createLateListeners(runtime) {
    /** The waits that are going on, by the name of the event that began them. */
    var waits = createMap();
    var rounds = createRounds(runtime);
    /** A listener that is added by a late one is like one that is added during the broadcast. */
    var telling = false;
    var wrapped = false;
    function tell(listener, name, currentScope) {
        var event = {
            name: name,
            targetScope: runtime.rootScope(),
            currentScope: currentScope,
            preventDefault: function () { return void (event.defaultPrevented = true); },
            defaultPrevented: false,
        };
        telling = true;
        runtime.tryAndReport(function () { return listener(event); });
        telling = false;
    }
    function withLateStart($on) {
        return function () {
            var _this = this;
            var _a, _b;
            var args = [];
            for (var _i = 0; _i < arguments.length; _i++) {
                args[_i] = arguments[_i];
            }
            var name = args[0];
            var wait = waits[name];
            if (!wait || telling)
                return $on.apply(this, args);
            var countBefore = ((_a = this.$$listeners[name]) == null ? void 0 : _a.length) || 0;
            var stop = $on.apply(this, args);
            // What a broadcast would call. If the app has wrapped `$on` too, that may be another function.
            var listener = (_b = this.$$listeners[name]) == null ? void 0 : _b[countBefore];
            if (!listener || listener.$$hsOurs)
                return stop;
            var round = rounds.next();
            var removed = false;
            var tellIfDue = function () {
                var isDue = !removed && waits[name] === wait && !isDestroyed(_this);
                if (isDue && rounds.enter(round))
                    tell(listener, name, _this);
            };
            // After the last answer, the wait goes on only if a promise callback starts more work.
            runtime
                .rootScope()
                .$evalAsync(function () { return (wait.tally.isBusy() ? tellIfDue() : runtime.afterPromises(tellIfDue)); });
            return function () {
                removed = true;
                stop();
            };
        };
    }
    /** Every scope of this app has the root's prototype, isolate scopes too, and no other app's has. */
    function wrapOn() {
        var prototype = Object.getPrototypeOf(runtime.rootScope());
        // A spec may have stubbed the root scope, or put a spy there, whose members have to stay.
        if (Object.prototype.hasOwnProperty.call(prototype, '$on'))
            prototype.$on = objects_assign(withLateStart(prototype.$on), prototype.$on);
    }
    return {
        noteStart: function (name, broadcast, tally) {
            // Where a spec has stubbed `$broadcast`, no listener has heard the start, or will hear the end.
            if (!(broadcast === null || broadcast === void 0 ? void 0 : broadcast.targetScope))
                return;
            waits[name] = { tally: tally };
            // An app may have made `$on` read-only.
            if (!wrapped)
                ignoreErrors(wrapOn);
            wrapped = true;
        },
        noteEnd: function (name) { return delete waits[name]; },
    };
}

;// ./src/core/pending/failures.ts

function createFailures() {
    /** Under each key of work that failed, all its keys. The work itself is let go. */
    var failed = createMap();
    var failedKeys = 0;
    function add(work) {
        work.retryKeys.forEach(function (key) {
            if (!failed[key])
                failedKeys++;
            failed[key] = work.retryKeys;
        });
    }
    function forgive(retry) {
        var _a;
        (_a = failed[retry.retryKeys[0]]) == null ? void 0 : _a.forEach(function (key) {
            if (failed[key])
                failedKeys--;
            delete failed[key];
        });
    }
    return { add: add, forgive: forgive, any: function () { return failedKeys > 0; } };
}

;// ./src/core/pending/tally.ts



/** @param onChange Called when work changes its message or its bytes, or fails. */
function createTally(onChange) {
    var failures = createFailures();
    var messages = createLinkedList();
    var started = 0;
    var pending = 0;
    var finishedWithoutSize = 0;
    var sized = { count: 0, size: 0, done: 0, moving: 0 };
    function countBytes(bytes, sign) {
        if (!bytes)
            return;
        sized.count += sign;
        sized.size += sign * bytes.size;
        sized.done += sign * bytes.size * bytes.share;
        if (bytes.moving)
            sized.moving += sign;
    }
    function add(work) {
        var bytes;
        var message = '';
        var dropMessage = noop;
        var over = false;
        var failureMatters = true;
        /** Returns whether either differs from what was counted before. */
        function count(nextBytes, nextMessage) {
            var changed = nextBytes !== bytes || nextMessage !== message;
            countBytes(bytes, -1);
            countBytes((bytes = nextBytes), 1);
            if (nextMessage !== message) {
                dropMessage();
                message = nextMessage;
                dropMessage = message ? messages.add(message) : noop;
            }
            return changed;
        }
        function end(finalBytes) {
            over = true;
            pending--;
            count(finalBytes, '');
        }
        started++;
        pending++;
        failures.forgive(work);
        count(work.bytes, work.message);
        work.watchers.push(function () {
            if (work.failed && failureMatters) {
                failures.add(work);
                onChange(work);
            }
            else if (!over && count(work.bytes, work.message)) {
                onChange(work);
            }
        });
        return {
            work: work,
            finish: function () {
                if (!bytes)
                    finishedWithoutSize++;
                end(bytes && { size: bytes.size, share: 1, moving: false });
            },
            withdraw: function () {
                started--;
                failureMatters = false;
                end();
            },
        };
    }
    /** Each piece of work is one part of the whole. Those with a size pool their parts, and fill them by bytes. */
    function share() {
        var filledByBytes = sized.count ? (sized.count * sized.done) / sized.size : 0;
        return (finishedWithoutSize + filledByBytes) / Math.max(1, started);
    }
    return {
        add: add,
        isBusy: function () { return pending > 0; },
        share: share,
        isMeasured: function () { return sized.moving > 0; },
        message: function () { return messages.newest() || ''; },
        hasFailure: failures.any,
    };
}

;// ./src/core/pending/work.ts

function createWork(kind, method, url, groups) {
    return {
        kind: kind,
        method: method,
        url: url,
        retryKeys: [method + url],
        groups: groups,
        since: Date.now(),
        message: '',
        watchers: [],
    };
}
function isRequest(_a) {
    var kind = _a.kind;
    return kind === 'http' || kind === 'request';
}
/** The groups in which it counts now. */
function countingGroups(_a) {
    var groups = _a.groups, released = _a.released;
    return released ? groups.filter(function (name) { return !includes(released, name); }) : groups;
}
function updateWork(work, changes) {
    objects_assign(work, changes).watchers.forEach(function (watcher) { return watcher(); });
}

;// ./src/core/pending/pending-list.ts








function createPendingList(runtime, settings) {
    var groups = createMap();
    var progress = createMap();
    var listings = createMap();
    var observers = [];
    var policy = createDigestPolicy(runtime, isHeard);
    var lateListeners = createLateListeners(runtime);
    var changed;
    var lastId = 0;
    var failedRequests = 0;
    /** Each indicator that follows a group has one listener for its end, and one for its progress. */
    function isHeard(name) {
        var _a;
        var count = runtime.rootScope().$$listenerCount[eventName(COMPLETE, name)] || 0;
        return count > (((_a = progress[name]) == null ? void 0 : _a.size()) || 0);
    }
    function createGroup(name) {
        var tally = createTally(function (work) {
            var _a;
            // While the wait goes on, a failure is told at its end. One may also come after that, from an
            // interceptor that took its time.
            var isToldAtEnd = work.failed && groups[name];
            if (!isToldAtEnd)
                (_a = progress[name]) == null ? void 0 : _a.emit();
        });
        return (groups[name] = { entries: {}, tally: tally, announced: false, announcing: false });
    }
    function add(work) {
        var id = ++lastId;
        var listedFor = work.groups;
        var names = countingGroups(work);
        var listing = (listings[id] = {
            work: work,
            onRemove: observers.map(function (observer) { return observer(work); }),
        });
        var _a = policy.atStart(work), digests = _a.digests, digestsAtEnd = _a.digestsAtEnd;
        var over = false;
        names.forEach(function (name) {
            var _a = groups[name] || createGroup(name), entries = _a.entries, tally = _a.tally;
            entries[id] = tally.add(work);
        });
        if (isRequest(work))
            work.watchers.push(function () { return countIfFailed(work); });
        if (digests)
            names.forEach(markChanged);
        names.forEach(digests ? sendEvents : sendEventsAndProgress);
        return function () {
            if (over)
                return;
            over = true;
            delete listings[id];
            listing.onRemove.forEach(function (callback) { return callback === null || callback === void 0 ? void 0 : callback(); });
            // Work whose groups have changed is listed anew, and has not finished.
            var regrouped = listedFor !== work.groups;
            names.forEach(function (name) { return takeOut(name, id, regrouped ? 'withdraw' : 'finish'); });
            if (digestsAtEnd())
                noteEnd(names);
            else
                names.forEach(sendEventsAndProgress);
        };
    }
    function countIfFailed(request) {
        if (request.failed && countingGroups(request).length)
            failedRequests++;
    }
    function release(name) {
        if (!groups[name])
            return;
        eachEntry(groups[name].entries, function (_a, id) {
            var work = _a.work;
            if (work.kind === 'route')
                return;
            takeOut(name, id, 'withdraw');
            updateWork(work, { released: [name].concat(work.released || []) });
            // It may never end. Whoever can still end it holds all that is needed for that.
            if (!countingGroups(work).length)
                delete listings[id];
        });
        noteEnd([name]);
    }
    function takeOut(name, id, how) {
        var _a;
        var entries = (_a = groups[name]) == null ? void 0 : _a.entries;
        if (!(entries === null || entries === void 0 ? void 0 : entries[id]))
            return;
        entries[id][how]();
        delete entries[id];
    }
    function noteEnd(names) {
        names.forEach(markChanged);
        // Within a digest the caller's callbacks have yet to run, and may start the next request. So
        // there `loading-complete` waits for `reportMarkedGroups`.
        if (!runtime.rootScope().$$phase)
            names.forEach(sendEvents);
    }
    /** Outside a digest this also asks for one, to draw what listeners change. */
    function markChanged(name) {
        if (!changed) {
            changed = createMap();
            runtime.afterPromises(reportMarkedGroups);
        }
        changed[name] = name;
    }
    function reportMarkedGroups() {
        var names = values(changed);
        changed = undefined;
        names.forEach(sendEventsAndProgress);
    }
    function sendEventsAndProgress(name) {
        var _a;
        sendEvents(name);
        (_a = progress[name]) == null ? void 0 : _a.emit();
    }
    /** Broadcasts the start or the end, if the group has turned busy or idle since its last event. */
    function sendEvents(name) {
        var group = groups[name];
        // A listener may start or end work while the event is being broadcast. The loop below sends the
        // next event once every listener has heard this one.
        if (!group || group.announcing)
            return;
        group.announcing = true;
        while (group.announced !== group.tally.isBusy()) {
            group.announced = !group.announced;
            if (group.announced)
                broadcastStart(name, group);
            else
                broadcastEnd(name);
        }
        group.announcing = false;
        if (!group.announced)
            delete groups[name];
    }
    function broadcastStart(name, _a) {
        var tally = _a.tally;
        var started = eventName(STARTED, name);
        var event = broadcast(started);
        if (settings.lateStart)
            lateListeners.noteStart(started, event, tally);
    }
    function broadcastEnd(name) {
        lateListeners.noteEnd(eventName(STARTED, name));
        broadcast(eventName(COMPLETE, name));
    }
    /** $broadcast reports a listener's error itself, and throws only if $exceptionHandler does. */
    function broadcast(event) {
        return ignoreErrors(function () { return runtime.rootScope().$broadcast(event); });
    }
    function onAdd(observer) {
        observers.push(observer);
        eachEntry(listings, function (_a) {
            var work = _a.work, onRemove = _a.onRemove;
            return onRemove.push(observer(work));
        });
    }
    function onProgress(name, listener) {
        var emitter = progress[name] || (progress[name] = createEmitter());
        var stop = emitter.listen(listener);
        return function () {
            stop();
            if (!emitter.size())
                delete progress[name];
        };
    }
    return {
        groups: groups,
        failedRequests: function () { return failedRequests; },
        noteRead: policy.noteRead,
        add: add,
        release: release,
        onAdd: onAdd,
        onProgress: onProgress,
    };
}

;// ./src/service/byte-progress.ts
// `spinnerProgress`. $http runs a digest after each of a config's `eventHandlers`, so ours are added
// beneath it, on the way to the backend.









/** While a body goes up, the size of the response is not known. It is taken for this many bytes. */
var USUAL_RESPONSE = 2000;
var backendTakesHandlers = isAtLeast(5, 5);
function withProgress(handlers, ours) {
    function progress(event) {
        var _a;
        ours(event);
        (_a = handlers === null || handlers === void 0 ? void 0 : handlers.progress) == null ? void 0 : _a.call(handlers, event);
    }
    return objects_assign({}, handlers, { progress: progress });
}
function addListeners(xhr, _a) {
    var _b, _c;
    var down = _a.down, up = _a.up;
    // An app's own factory may make something less than an XMLHttpRequest.
    (_b = xhr.addEventListener) == null ? void 0 : _b.call(xhr, 'progress', down);
    if (up)
        (_c = xhr.upload) == null ? void 0 : _c.addEventListener('progress', up);
}
/** An upload listener makes a cross-origin request preflight, so there is none without a body. */
function listenersFor(work, body) {
    var sent = bytesIn(body);
    var uploadPart = function () { return sent / (sent + USUAL_RESPONSE); };
    function report(size, share, moving) {
        updateWork(work, { bytes: { size: size, share: share, moving: moving } });
    }
    function up(_a) {
        var lengthComputable = _a.lengthComputable, loaded = _a.loaded, total = _a.total;
        if (!lengthComputable || !total)
            return;
        sent = total;
        report(sent + USUAL_RESPONSE, uploadPart() * Math.min(1, loaded / total), loaded < total);
    }
    function down(_a) {
        var _b;
        var lengthComputable = _a.lengthComputable, loaded = _a.loaded, total = _a.total;
        // A compressed answer has no total, or in some browsers one that the unpacked bytes outgrow.
        var sizeIsKnown = lengthComputable && total && loaded <= total;
        if (sizeIsKnown) {
            var downloaded = ((1 - uploadPart()) * loaded) / total;
            report(sent + total, uploadPart() + downloaded, loaded < total);
        }
        else if ((_b = work.bytes) == null ? void 0 : _b.moving) {
            report(work.bytes.size, work.bytes.share, false);
        }
    }
    // Small uploads may be over before a large one has reported its size.
    if (sent)
        report(sent + USUAL_RESPONSE, 0, false);
    return { down: down, up: body == null ? undefined : up };
}
function createByteProgress(runtime) {
    var expected = createBackendNotes();
    var beingSent;
    return {
        isWanted: function (config) {
            return readOrWarn(runtime, flag, 'spinnerProgress', config.spinnerProgress, false);
        },
        expect: function (config, work) {
            if (!runtime.has('$xhrFactory'))
                runtime.warnOnce('spinnerProgress needs AngularJS 1.4.7 or later; the request counts as usual');
            return expected.leave(config, work);
        },
        listenTo: function (xhr, work, body) { return addListeners(xhr, listenersFor(work, body)); },
        onXhr: function (xhr) { return beingSent && addListeners(xhr, beingSent); },
        wrap: function (backend) {
            return function () {
                var call = [];
                for (var _i = 0; _i < arguments.length; _i++) {
                    call[_i] = arguments[_i];
                }
                var work = expected.take(call);
                if (!work)
                    return backend.apply(void 0, call);
                beingSent = listenersFor(work, call[2 /* Argument.Body */]);
                var down = beingSent.down, up = beingSent.up;
                call[8 /* Argument.EventHandlers */] = withProgress(call[8 /* Argument.EventHandlers */], down);
                if (up)
                    call[9 /* Argument.UploadEventHandlers */] = withProgress(call[9 /* Argument.UploadEventHandlers */], up);
                try {
                    return backend.apply(void 0, call);
                }
                finally {
                    beingSent = undefined;
                }
            };
        },
    };
}
/** A config block. From 1.4.7 to 1.5.4 the backend takes no handlers, but has a `$xhrFactory`. */
function hookInByteProgress($injector, $provide, provider) {
    wrapBackend(provider, function (backend, _a) {
        var get = _a.get;
        return get(BYTE_PROGRESS).wrap(backend);
    });
    if (backendTakesHandlers || !$injector.has('$xhrFactory'))
        return;
    function decorate(create, _a) {
        var onXhr = _a.onXhr;
        return function () {
            var args = [];
            for (var _i = 0; _i < arguments.length; _i++) {
                args[_i] = arguments[_i];
            }
            var xhr = create.apply(void 0, args);
            onXhr(xhr);
            return xhr;
        };
    }
    $provide.decorator('$xhrFactory', inject(['$delegate', BYTE_PROGRESS, decorate]));
}

;// ./src/core/gate.ts
/** A timer that is later than this, in ms, has found the page frozen. */
var FROZEN = 100;
/** On a page that stays slow, or in a hidden tab, every timer is late. */
var MOST_EXTENSIONS = 3;
/** An app that always has a digest coming must not keep an indicator up. */
var gate_MOST_TURNS = 20;
/**
 * Decides when an indicator is up. Each wait ends with one `onClose`, whether or not `onOpen` ran.
 * Both are only ever called from a timer, and so never inside a digest.
 *
 * @param timing Read whenever a timer starts, so it may change in place.
 */
function createGate(timer, timing, onOpen, onClose) {
    var state = 0 /* State.Idle */;
    var busy = false;
    var extensions = 0;
    /** Cancels the timer that ends the state Waiting or Held. */
    var cancelPhase;
    /**
     * Cancels the timer that starts when the work ends. It runs even at 0 ms, so that work which
     * follows at once joins this wait and does not start a new one.
     */
    var cancelHideDelay;
    function setBusy(now) {
        if (now === busy)
            return;
        busy = now;
        stopHideDelay();
        if (!busy) {
            startHideDelay(state === 1 /* State.Waiting */ ? 0 : timing.hideDelay, 0);
        }
        else if (state === 0 /* State.Idle */) {
            state = 1 /* State.Waiting */;
            extensions = 0;
            cancelPhase = timer(endDelay, timing.delay);
        }
    }
    function endDelay(lateBy) {
        if (lateBy === void 0) { lateBy = 0; }
        if (!busy)
            return close();
        // Answers that arrived while the page was frozen are queued behind this timer.
        if (lateBy > FROZEN && extensions++ < MOST_EXTENSIONS)
            cancelPhase = timer(endDelay, FROZEN);
        else
            open();
    }
    function open() {
        state = 2 /* State.Held */;
        cancelPhase = timer(endHold, timing.minDuration);
        onOpen();
    }
    function endHold() {
        state = 3 /* State.Open */;
        if (!busy && !cancelHideDelay)
            close();
    }
    function startHideDelay(ms, turn) {
        cancelHideDelay = timer(function (_lateBy, digestIsComing) {
            // Each native promise between two requests puts the second off to a later digest.
            if (digestIsComing && turn < gate_MOST_TURNS)
                return startHideDelay(0, turn + 1);
            cancelHideDelay = undefined;
            if (state !== 2 /* State.Held */)
                close();
        }, ms);
    }
    function stopHideDelay() {
        if (cancelHideDelay)
            cancelHideDelay();
        cancelHideDelay = undefined;
    }
    function reset() {
        stopHideDelay();
        if (cancelPhase)
            cancelPhase();
        state = 0 /* State.Idle */;
        busy = false;
    }
    function close() {
        reset();
        onClose();
    }
    return { setBusy: setBusy, reset: reset };
}

;// ./src/service/delay-linger.ts





var callback = valueType('a function', isFunction);
function createDelayLinger(runtime, settings, _a) {
    var timer = _a.timer;
    var waits = createMap();
    function inDigest(action) {
        return keepZone(function () {
            runtime.rootScope().$apply(function () { return action(); });
        });
    }
    function createWait(name) {
        var shown = false;
        var wait = {
            unfinished: 0,
            gate: createGate(timer, settings.options, function () {
                shown = true;
                wait.onShow();
            }, function () {
                delete waits[name];
                if (shown)
                    wait.onHide();
            }),
        };
        return wait;
    }
    return {
        start: function (name, show) {
            readArgument(validation_text, 'delayLinger.start name', name);
            readArgument(callback, 'delayLinger.start show', show);
            var wait = waits[name] || (waits[name] = createWait(name));
            if (!wait.unfinished++)
                wait.onShow = inDigest(show);
            wait.gate.setBusy(true);
        },
        finish: function (name, hide) {
            readArgument(validation_text, 'delayLinger.finish name', name);
            readArgument(callback, 'delayLinger.finish hide', hide);
            var wait = waits[name];
            if (wait && wait.unfinished) {
                wait.onHide = inDigest(hide);
                wait.gate.setBusy(--wait.unfinished > 0);
            }
            else {
                runtime.warnOnce('delayLinger.finish("' + name + '") has no matching start');
            }
        },
    };
}

;// ./src/service/http-calls.ts
function createHttpCalls(runtime) {
    var intercepted = false;
    return {
        observers: [],
        areIntercepted: function () {
            // AngularJS looks up the interceptors only when something first asks for $http.
            runtime.get('$http');
            return intercepted;
        },
        markIntercepted: function () {
            intercepted = true;
        },
    };
}

;// ./src/core/http/counting.ts
/** The one rule for how long a request is loading, whichever indicator it drives. */
function countRequest(count) {
    var received;
    var stage = 0 /* Stage.Called */;
    /**
     * A listener of `loading-started` may run a digest, which takes the request down the chain before
     * the other observers have heard of the call. A stage that comes late is dropped.
     */
    function reach(next) {
        stage = Math.max(stage, next);
        return stage === next;
    }
    function end() {
        if (stage === 3 /* Stage.Over */)
            return;
        stage = 3 /* Stage.Over */;
        count.onEnd(received);
    }
    return {
        onCall: function (config, actual) { return reach(0 /* Stage.Called */) && count.onCall(config, actual); },
        onRequest: function (config, actual) { return reach(1 /* Stage.Requested */) && count.onRequest(config, actual); },
        onSend: function (config, actual) { return reach(2 /* Stage.Sent */) && count.onSend(config, actual); },
        // An interceptor may hold a 401 until the person signs in, which may be never. So a failure on
        // the wire ends the count here, before any interceptor sees it. A rejection from a `request`
        // hook, with no status, is different: the app may be about to answer it from its own cache.
        onReceive: function (outcome, failed) {
            received = outcome;
            count.onReceive();
            if (failed && (stage === 2 /* Stage.Sent */ || (outcome === null || outcome === void 0 ? void 0 : outcome.status)))
                end();
        },
        onSettle: function (_outcome, failed) {
            var _a;
            if (failed)
                (_a = count.onRejected) == null ? void 0 : _a.call(count, received);
            end();
            received = undefined;
        },
    };
}

;// ./src/core/pending/rejections.ts
// Tells work that has failed from work that was called off.


/**
 * What `$timeout`, UI Bootstrap and ngDialog reject with when they are dismissed, and the "cancel"
 * of UI Bootstrap's manual. Angular Material gives no reason at all.
 */
var DISMISSAL = /^(cancel(l?ed)?|backdrop click|escape key press|\$(uibUnscheduledDestruction|escape|document|closeButton))$/i;
/** Whether this is what `$http` rejects with when its request is aborted, and not for a time limit. */
function isAbortedResponse(rejection) {
    var _a;
    var _b = (rejection || {}), status = _b.status, config = _b.config, xhrStatus = _b.xhrStatus;
    var timeout = config === null || config === void 0 ? void 0 : config.timeout;
    // Before 1.6.10, a request that runs out of time has the `xhrStatus` "abort" too.
    var abortMayBeTimeLimit = xhrStatus === 'abort' && timeout && !isAtLeast(6, 10);
    if (xhrStatus && !abortMayBeTimeLimit)
        return xhrStatus === 'abort';
    var wasAnswered = status > 0;
    // A promise in `timeout` is a way to abort. One from $timeout is a real time limit.
    if (wasAnswered || !isThenable(timeout) || '$$timeoutId' in timeout)
        return false;
    var isStillPending = ((_a = timeout.$$state) == null ? void 0 : _a.status) === 0;
    return !isStillPending;
}
function isCalledOff(reason) {
    if (reason == null)
        return true;
    if (isString(reason))
        return DISMISSAL.test(reason);
    var _a = reason, name = _a.name, statusText = _a.statusText;
    return name === 'AbortError' || statusText === 'abort' || isAbortedResponse(reason);
}
/**
 * Call this as work starts. It returns whether a rejection of that work is a failure. One that was
 * only called off may still stand for a request that failed, whose error the app has swallowed.
 */
function judgeRejection(pendingList) {
    var failedBefore = pendingList.failedRequests();
    return function (reason) { return !isCalledOff(reason) || pendingList.failedRequests() > failedBefore; };
}
/** Calls back when a promise settles, and says whether it failed. */
function followPromise(runtime, pendingList, promise, settled) {
    var isFailure = judgeRejection(pendingList);
    whenSettled(runtime, promise, function (rejected, reason) { return settled(!!rejected && isFailure(reason)); });
}

;// ./src/service/rules.ts


/** The groups that the provider's rules give a request, or none if they leave it out. */
function groupsByRule(settings, matches) {
    if (settings.ignored.some(matches))
        return [];
    var names = settings.groupRules.filter(function (rule) { return matches(rule.test); }).map(function (rule) { return rule.name; });
    return groupNames.read(names);
}
function isFlaggedOut(config) {
    return !!(config.nointercept || config.ignoreLoadingBar);
}
/** The groups of a request, once its own flags are applied to those that the rules gave it. */
function groupsByFlag(runtime, config, ruled) {
    if (isFlaggedOut(config) || !ruled.length)
        return [];
    return readOrWarn(runtime, groupNames, 'spinnerGroup', config.spinnerGroup, ruled);
}
function messageOf(runtime, config) {
    return readOrWarn(runtime, validation_text, 'spinnerMessage', config.spinnerMessage, '');
}

;// ./src/service/interceptor.ts








/** It does not use the config's `paramSerializer`, which the config of a call does not have yet. */
function retryKeyOf(config) {
    var params = (isObject(config.params) ? config.params : {});
    var pairs = Object.keys(params)
        .filter(function (name) { return params[name] != null; })
        .sort()
        .map(function (name) { return [name, params[name]]; });
    return (config.method + urlOf(config) + (pairs.length ? ignoreErrors(function () { return angular.toJson(pairs); }) : ''));
}
/**
 * Keeps a request on the pending list while it counts as loading. The provider's `ignore` and
 * `group` rules decide at our place in the chain, where they see what earlier interceptors did. The
 * request counts from the call, though, so the rules also run then, for a first answer. A request
 * flag applies wherever it is set.
 */
function createSpinnerInterceptor(runtime, settings, pendingList, httpCalls, byteProgress) {
    function createObserver() {
        var work = createWork('http', '', '', []);
        var ruled = [];
        var unlist = noop;
        var onEnd = [];
        var forgetProgress = noop;
        var isFailure = judgeRejection(pendingList);
        var isFirstConfig = true;
        var sent = false;
        var over = false;
        /** Brings the work up to date with a config. Returns whether it has to be listed anew. */
        function updateFrom(config) {
            var groups = groupsByFlag(runtime, config, ruled);
            var message = messageOf(runtime, config);
            if (message !== work.message)
                updateWork(work, { message: message });
            if (isFirstConfig)
                work.retryKeys = [retryKeyOf(config)];
            else if (angular.equals(groups, work.groups))
                return false;
            isFirstConfig = false;
            updateWork(work, { method: config.method, url: urlOf(config), groups: groups });
            return true;
        }
        function relist() {
            // Adding before removing keeps the wait of a group that it stays in unbroken.
            var unlistNew = pendingList.add(work);
            unlist();
            unlist = unlistNew;
            // A listener of `loading-started` may have run a digest, in which the request ended.
            if (over)
                unlist();
        }
        return countRequest({
            onCall: function (config) {
                // A matcher runs again on the finished config, and that is where its error is reported.
                ruled = groupsByRule(settings, function (test) { return ignoreErrors(function () { return test(config); }); });
                updateFrom(config);
                if (!config.nointercept)
                    onEnd = httpCalls.observers.map(function (observer) { return observer(work); });
                relist();
            },
            onRequest: function (config) {
                // Flagged requests skip the matchers. One may be the report of a matcher's own error.
                if (!isFlaggedOut(config))
                    ruled = groupsByRule(settings, matching(runtime, config));
                if (updateFrom(config))
                    relist();
            },
            onSend: function (config, actual) {
                sent = true;
                work.retryKeys.push(retryKeyOf(config));
                updateWork(work, { sentAt: Date.now(), cache: config.cache });
                if (updateFrom(config))
                    relist();
                if (work.groups.length && byteProgress.isWanted(config))
                    forgetProgress = byteProgress.expect(actual, work);
            },
            onRejected: function (received) {
                // A `request` hook may have asked the person, who said no.
                if (!isAbortedResponse(received) && (sent || isFailure(received)))
                    updateWork(work, { failed: true });
            },
            onReceive: function () { return updateWork(work, { sentAt: undefined }); },
            onEnd: function () {
                over = true;
                forgetProgress();
                unlist();
                onEnd.forEach(function (callback) { return callback === null || callback === void 0 ? void 0 : callback(); });
            },
        });
    }
    createObserver.onRegistered = httpCalls.markIntercepted;
    return createInterceptor(runtime, createObserver);
}

;// ./src/service/settings.ts

/** An attribute gives `false` as text. */
var durationOrFalse = {
    accepts: 'false or ' + duration.accepts,
    read: function (value) { return (value === false || value === 'false' ? false : duration.read(value)); },
};
var settings_optionTypes = {
    delay: duration,
    minDuration: duration,
    hideDelay: duration,
    label: validation_text,
    slowAfter: durationOrFalse,
    slowLabel: validation_text,
};
function createSettings() {
    return {
        options: {
            delay: 200,
            minDuration: 400,
            hideDelay: 0,
            label: 'Loading',
            slowAfter: 10000,
            slowLabel: 'Still loading',
        },
        ignored: [],
        groupRules: [],
        sources: [],
        lateStart: true,
    };
}

;// ./src/service/provider.ts




var source = oneOf(['routes', 'jquery', 'fetch']);
function createSpinnerProvider(settings) {
    var provider = {
        defaults: function (options) {
            readOptions(settings.options, settings_optionTypes, 'httpSpinnerProvider.defaults', options);
            return provider;
        },
        ignore: function (matcher) {
            settings.ignored.push(compileMatcher('httpSpinnerProvider.ignore', matcher));
            return provider;
        },
        follow: function () {
            var sources = [];
            for (var _i = 0; _i < arguments.length; _i++) {
                sources[_i] = arguments[_i];
            }
            sources
                .map(function (given) { return readArgument(source, 'httpSpinnerProvider.follow source', given); })
                .forEach(function (name) { return includes(settings.sources, name) || settings.sources.push(name); });
            return provider;
        },
        lateStart: function (enabled) {
            settings.lateStart = readArgument(flag, 'httpSpinnerProvider.lateStart value', enabled);
            return provider;
        },
        group: function (name, matcher) {
            settings.groupRules.push({
                name: readArgument(validation_text, 'httpSpinnerProvider.group name', name),
                test: compileMatcher('httpSpinnerProvider.group', matcher),
            });
            return provider;
        },
    };
    return provider;
}

;// ./src/service/service.ts







function createSpinnerService(runtime, settings, pendingList, httpCalls, optionsChanged) {
    function groupName(method, name) {
        if (name === void 0) { name = ''; }
        return readArgument(validation_text, method + ' group', name) || DEFAULT_GROUP;
    }
    function findGroup(method, name) {
        pendingList.noteRead();
        return pendingList.groups[groupName(method, name)];
    }
    function workFor(kind, method, names) {
        if (names === void 0) { names = ''; }
        return createWork(kind, method, '', readArgument(groupNames, method + ' group', names));
    }
    return {
        isLoading: function (name) { var _a; return !!((_a = findGroup('isLoading', name)) == null ? void 0 : _a.tally.isBusy()); },
        pending: function (name) {
            var _a;
            var entries = ((_a = findGroup('pending', name)) == null ? void 0 : _a.entries) || {};
            if (!httpCalls.areIntercepted()) {
                runtime.warnOnce('httpSpinnerInterceptor is not in $httpProvider.interceptors');
            }
            return values(entries).map(function (_a) {
                var _b = _a.work, method = _b.method, url = _b.url, since = _b.since;
                return ({
                    method: method,
                    url: url,
                    age: Date.now() - since,
                });
            });
        },
        track: function (value, names) {
            var promise = promiseIn(value) ||
                throwBadValue('track promise', value, 'a promise or a $resource result');
            var work = workFor('promise', 'track', names);
            var end = pendingList.add(work);
            followPromise(runtime, pendingList, promise, function (failed) {
                if (failed)
                    updateWork(work, { failed: failed });
                end();
            });
            return value;
        },
        configure: function (options) {
            readOptions(settings.options, settings_optionTypes, 'httpSpinner.configure', options);
            optionsChanged.emit();
        },
        begin: function (names) { return pendingList.add(workFor('manual', 'begin', names)); },
        release: function (name) { return pendingList.release(groupName('release', name)); },
    };
}

;// ./src/service/module.ts

















var serviceModule = defineModule(privateName('Service'), [httpModule], function (module) {
    module.config(inject([INJECTOR, PROVIDE, HTTP_PROVIDER, hookInByteProgress]));
    module.factory(PENDING_LIST, inject([RUNTIME, SETTINGS, createPendingList]));
    module.factory(BYTE_PROGRESS, inject([RUNTIME, createByteProgress]));
    module.factory(GATE_TIMERS, inject([RUNTIME, createGateTimers]));
    module.factory(OPTIONS_CHANGED, createEmitter);
    module.factory(HTTP_CALLS, inject([RUNTIME, createHttpCalls]));
    module.factory(SPINNER_INTERCEPTOR, inject([RUNTIME, SETTINGS, PENDING_LIST, HTTP_CALLS, BYTE_PROGRESS, createSpinnerInterceptor]));
    registerPublic(module, {
        httpSpinnerInterceptor: providerOf(inject([SPINNER_INTERCEPTOR, function (hooks) { return hooks; }])),
        delayLinger: providerOf(inject([RUNTIME, SETTINGS, GATE_TIMERS, createDelayLinger])),
        httpSpinner: featureProvider(module, {
            settingsName: SETTINGS,
            createSettings: createSettings,
            createProvider: createSpinnerProvider,
            $get: inject([
                RUNTIME,
                SETTINGS,
                PENDING_LIST,
                HTTP_CALLS,
                OPTIONS_CHANGED,
                createSpinnerService,
            ]),
        }),
    });
});

;// ./src/indicators/shared/attributes.ts




/** A long list looks each of them up thousands of times. */
var prefixedNames = {};
/** Where an indicator's attribute is in `attrs`: under the `spinner-` prefix, if that is there. */
function keyOf(attrs, name) {
    var prefixed = (prefixedNames[name] =
        prefixedNames[name] || 'spinner' + name.charAt(0).toUpperCase() + name.slice(1));
    return prefixed in attrs ? prefixed : name;
}
/** The group that an indicator follows. One with `show` follows none. */
function groupOf(attrs) {
    if (keyOf(attrs, 'show') in attrs)
        return undefined;
    return attrs[keyOf(attrs, 'group')] || DEFAULT_GROUP;
}
/** An attribute's name as the page wrote it, for messages. */
function writtenName(attrs, key) {
    return attrs.$attr[key];
}
/**
 * Calls back now, and whenever an interpolated attribute changes. That includes `class`: its first
 * interpolation wipes the classes that a directive added, which must then add them again. Literal
 * attributes cost nothing.
 */
function onAttributes(attrs, callback) {
    // Interpolation has listed its attributes here by the time a directive links.
    eachEntry(attrs.$$observers, function (_, name) { return attrs.$observe(name, callback); });
    callback();
}
function isInterpolated(attrs, key) {
    var _a, _b;
    return !!((_b = (_a = attrs.$$observers) == null ? void 0 : _a[key]) == null ? void 0 : _b.$$inter);
}
/** XHTML and Pug write an attribute that has no value with its own name for one. */
function attributes_valueOf(attrs, key) {
    var value = attrs[key];
    return value === writtenName(attrs, key) ? '' : value;
}
/** An interpolated attribute holds a printed value, which is never run as an expression. */
function printedValueOf(attrs, key) {
    var printed;
    var value;
    // A watcher calls this on every pass, and parsing throws for empty or plain text.
    return function () {
        if (printed !== attrs[key]) {
            printed = attrs[key];
            value = ignoreErrors(function () { return JSON.parse(printed); });
        }
        return value === undefined ? printed : value;
    };
}
/**
 * Follows an attribute that holds an expression, with one watcher, until the returned function is
 * called. `listener` gets what `convert` makes of the value, whenever that or its items change.
 */
function watchAttribute(runtime, _a, key, convert, listener) {
    var scope = _a.scope, attrs = _a.attrs;
    var source = attrs[key];
    var parsed = isInterpolated(attrs, key) ? undefined : runtime.get('$parse')(source);
    var evaluate = parsed || printedValueOf(attrs, key);
    var oneTime = parsed && /^\s*::/.test(source);
    var value;
    /** AngularJS's rule for `::`: a value that is defined, in all its items, at the end of a digest. */
    function stopIfFinal() {
        var items = parsed.literal && isArray(value) ? value : [value];
        if (items.indexOf(undefined) < 0)
            stop();
    }
    function read() {
        value = evaluate(scope);
        if (oneTime)
            runtime.afterDigest(stopIfFinal);
        return convert(value);
    }
    var unwatch = scope.$watchCollection(read, function (next) { return listener(next); });
    function stop() {
        unwatch();
        unwatch = noop;
    }
    return stop;
}

;// ./src/indicators/shared/label.ts


var WORD_JOINER = '\u2060';
/**
 * Gives an element its accessible name, in a way that stays text if the app compiles the element
 * again. The element may be the app's own, so it is kept from the compiler only while it must be.
 */
function setLabel(runtime, element, text) {
    var $interpolate = runtime.get('$interpolate');
    var symbol = $interpolate.startSymbol();
    var looksBound = text.indexOf(symbol) >= 0;
    if (looksBound)
        keepFromCompiler(element);
    else if (element.$$hsKept)
        setAttribute(element, 'ng-non-bindable', null);
    element.$$hsKept = looksBound;
    // Even under ng-non-bindable, AngularJS parses the element's own attributes, and throws if it
    // cannot. An invisible character within the symbol keeps it from trying.
    var throws = looksBound && !ignoreErrors(function () { return $interpolate(text); });
    var broken = throws && text.split(symbol).join(symbol.split('').join(WORD_JOINER));
    setAttribute(element, 'aria-label', broken || text);
}

;// ./src/indicators/shared/caption.ts


/** Gives a part its text, and makes the part if it is not there yet. */
function fill(part, className, text) {
    part = part || keepFromCompiler(createPart(className));
    if (part.textContent !== text)
        part.textContent = text;
    return part;
}
function createCaption(_a, options) {
    var runtime = _a.runtime, timers = _a.timers, liveRegion = _a.liveRegion, addSlowLabel = _a.addSlowLabel;
    var leave = liveRegion.join();
    var place;
    /** Unset if the page gave the element an `aria-label` of its own, which stays. */
    var named;
    var messagePart;
    /** Set once the wait has turned slow. */
    var slowLabel;
    var forgetSlowLabel;
    var cancelSlow;
    var announcement;
    var ownMessage = '';
    var requestMessage = '';
    var label = function () { return ownMessage || requestMessage || options.label; };
    function drawMessage() {
        if (!place)
            return;
        var message = !place.isBar && (ownMessage || requestMessage);
        if (named)
            setLabel(runtime, named, label());
        if (message) {
            var holder = place.holder();
            messagePart = fill(messagePart, 'hs-message', message);
            if (messagePart.parentNode !== holder)
                holder.insertBefore(messagePart, (slowLabel === null || slowLabel === void 0 ? void 0 : slowLabel.parentNode) === holder ? slowLabel : null);
        }
        else if (messagePart) {
            detach(messagePart);
        }
        announcement === null || announcement === void 0 ? void 0 : announcement.change(label(), !ownMessage && !!requestMessage);
    }
    function setRequestMessage(text) {
        if (text === requestMessage)
            return;
        requestMessage = text;
        drawMessage();
    }
    function placeSlowLabel(at) {
        if (!slowLabel)
            return;
        forgetSlowLabel === null || forgetSlowLabel === void 0 ? void 0 : forgetSlowLabel();
        detach(slowLabel);
        forgetSlowLabel = at && addSlowLabel(at.holder().appendChild(slowLabel), at.isBar);
    }
    function turnSlow() {
        // It may have been turned off during the wait.
        if (options.slowAfter === false)
            return;
        slowLabel = fill(slowLabel, 'hs-slow', options.slowLabel);
        placeSlowLabel(place);
        announcement.slow(options.slowLabel);
    }
    function hide() {
        cancelSlow === null || cancelSlow === void 0 ? void 0 : cancelSlow();
        placeSlowLabel(undefined);
        announcement === null || announcement === void 0 ? void 0 : announcement.end();
        announcement = slowLabel = undefined;
        setRequestMessage('');
    }
    return {
        setRequestMessage: setRequestMessage,
        hide: hide,
        prepare: liveRegion.attach,
        setPlace: function (next) {
            var _a;
            place = next;
            named = ((_a = next === null || next === void 0 ? void 0 : next.named) == null ? void 0 : _a.hasAttribute('aria-label')) ? undefined : next === null || next === void 0 ? void 0 : next.named;
            drawMessage();
            placeSlowLabel(place);
        },
        setOwnMessage: function (text) {
            ownMessage = text;
            if (slowLabel)
                fill(slowLabel, 'hs-slow', options.slowLabel);
            drawMessage();
        },
        show: function () {
            announcement = liveRegion.announce(label());
            drawMessage();
            if (options.slowAfter === false)
                return;
            // Protractor waits for ordinary timers, and would sit out these ten seconds even for an
            // indicator in a hidden tab.
            cancelSlow = timers.backgroundTimer(turnSlow, Math.max(0, options.slowAfter - options.delay));
        },
        destroy: function () {
            hide();
            leave();
        },
    };
}

;// ./src/indicators/shared/controller.ts



function createController(context, timer, hasText) {
    var options = {};
    var caption = hasText ? createCaption(context, options) : undefined;
    /** Made at the first wait, which most indicators in a long list never have. */
    var gate;
    var view;
    var busy = false;
    var shown = false;
    var failed = false;
    var destroyed = false;
    function drawShown(atOnce) {
        view === null || view === void 0 ? void 0 : view.draw(true, atOnce);
        if (view === null || view === void 0 ? void 0 : view.layOut)
            context.timers.afterDue(view.layOut);
    }
    function open() {
        shown = true;
        caption === null || caption === void 0 ? void 0 : caption.show();
        drawShown();
    }
    function close() {
        var _a, _b;
        if (shown)
            view === null || view === void 0 ? void 0 : view.draw(false);
        shown = false;
        caption === null || caption === void 0 ? void 0 : caption.hide();
        (_a = view === null || view === void 0 ? void 0 : view.onClose) == null ? void 0 : _a.call(view);
        (_b = view === null || view === void 0 ? void 0 : view.onProgress) == null ? void 0 : _b.call(view, 0);
    }
    /** A failure shows once the work is over, and new work takes its place. */
    function showOrClearFailure() {
        var _a;
        if (busy)
            failed = false;
        (_a = view === null || view === void 0 ? void 0 : view.onFailed) == null ? void 0 : _a.call(view, failed);
    }
    function setView(next) {
        var _a, _b, _c;
        view === null || view === void 0 ? void 0 : view.draw(false, true);
        (_a = view === null || view === void 0 ? void 0 : view.onClose) == null ? void 0 : _a.call(view);
        view = next;
        caption === null || caption === void 0 ? void 0 : caption.setPlace(view === null || view === void 0 ? void 0 : view.text);
        // The new view goes through what the old one has: the work began, and may have ended.
        if (busy || shown)
            (_b = view === null || view === void 0 ? void 0 : view.onBusy) == null ? void 0 : _b.call(view, true);
        if (!busy && shown)
            (_c = view === null || view === void 0 ? void 0 : view.onBusy) == null ? void 0 : _c.call(view, false);
        if (shown)
            drawShown(true);
    }
    return {
        options: options,
        setView: setView,
        setProgress: function (share, measured) { var _a; return (_a = view === null || view === void 0 ? void 0 : view.onProgress) == null ? void 0 : _a.call(view, share, measured); },
        setMessage: function (text) {
            // The last message stays while the indicator lingers, or its text would flash.
            if (text || busy)
                caption === null || caption === void 0 ? void 0 : caption.setRequestMessage(text);
        },
        setFailed: function (now) {
            var _a;
            if (now === failed)
                return;
            failed = now;
            if (!busy)
                (_a = view === null || view === void 0 ? void 0 : view.onFailed) == null ? void 0 : _a.call(view, failed);
        },
        setBusy: function (now) {
            var _a;
            // A button's press may outlive the button.
            if (now === busy || destroyed)
                return;
            busy = now;
            if (busy)
                caption === null || caption === void 0 ? void 0 : caption.prepare();
            gate = gate || createGate(timer, options, open, close);
            // The view hears first, since a spec's `$timeout` may open the gate at once.
            (_a = view === null || view === void 0 ? void 0 : view.onBusy) == null ? void 0 : _a.call(view, busy);
            gate.setBusy(busy);
            if (failed)
                showOrClearFailure();
        },
        setOwnMessage: (caption === null || caption === void 0 ? void 0 : caption.setOwnMessage) || noop,
        destroy: function () {
            destroyed = true;
            setView();
            gate === null || gate === void 0 ? void 0 : gate.reset();
            caption === null || caption === void 0 ? void 0 : caption.destroy();
        },
    };
}

;// ./src/indicators/shared/slow-labels.ts


function isDrawn(element) {
    return !!(element === null || element === void 0 ? void 0 : element.getClientRects().length);
}
/** A bar's label floats over the page, so it gives way to any other that a person can see. */
function createSlowLabels(_a) {
    var afterDue = _a.afterDue, backgroundTimer = _a.backgroundTimer;
    var firm = [];
    var yielding = [];
    var cancelChoice;
    function choose() {
        cancelChoice === null || cancelChoice === void 0 ? void 0 : cancelChoice();
        cancelChoice = undefined;
        if (!yielding.length)
            return;
        var isOnDrawnBar = function (label) { return isDrawn(label.parentElement); };
        var chosen = firm.some(isDrawn) ? undefined : yielding.filter(isOnDrawnBar)[0];
        yielding.forEach(function (each) { return setShown(each, each === chosen); });
    }
    return function (label, givesWay) {
        var list = givesWay ? yielding : firm;
        list.push(label);
        afterDue(choose);
        return function () {
            remove(list, label);
            // Choosing costs a layout, and the labels of a long list go one by one.
            if (yielding.length && firm.length + yielding.length > 1)
                cancelChoice = cancelChoice || backgroundTimer(choose, 0);
            else
                choose();
        };
    };
}

;// ./src/indicators/shared/sources.ts





/** Follows a group's events, from its present state on. Returns the function that stops. */
function followGroup(runtime, pendingList, name, listener) {
    var _a;
    var $rootScope = runtime.rootScope();
    /** That of the latest wait, which may have a failure added to it after it is over. */
    var tally;
    var stops = [
        listen($rootScope, STARTED, name, function () { return listener.setBusy(true); }),
        listen($rootScope, COMPLETE, name, onComplete),
        pendingList.onProgress(name, reportProgress),
    ];
    function onComplete() {
        var _a;
        tally = (_a = pendingList.groups[name]) == null ? void 0 : _a.tally;
        listener.setFailed(!!(tally === null || tally === void 0 ? void 0 : tally.hasFailure()));
        listener.setBusy(false);
    }
    function reportProgress() {
        var _a;
        var current = (_a = pendingList.groups[name]) == null ? void 0 : _a.tally;
        if (!current)
            return tally && listener.setFailed(tally.hasFailure());
        listener.setProgress(current.share(), current.isMeasured());
        listener.setMessage(current.message());
    }
    listener.setBusy(!!((_a = pendingList.groups[name]) == null ? void 0 : _a.announced));
    reportProgress();
    return function () { return stops.forEach(function (stop) { return stop(); }); };
}
/** Each promise in a value, and `true` for anything else that is truthy. */
function workIn(value) {
    // A $resource array is one promise, not a list.
    var items = isArray(value) && !promiseIn(value) ? value : [value];
    return items.filter(Boolean).map(function (item) { return promiseIn(item) || true; });
}
/** Follows an attribute such as `show`, with one watcher. Returns the function that stops. */
function followExpression(runtime, pendingList, host, key, listener) {
    var generation = 0;
    var unwatch = watchAttribute(runtime, host, key, workIn, function (items) {
        var current = ++generation;
        var left = items.length;
        listener.setBusy(left > 0);
        items.forEach(function (item) {
            var promise = promiseIn(item);
            if (!promise)
                return;
            followPromise(runtime, pendingList, promise, function (failed) {
                if (current !== generation)
                    return;
                if (failed)
                    listener.setFailed(true);
                if (--left)
                    listener.setProgress(1 - left / items.length);
                else
                    listener.setBusy(false);
            });
        });
    });
    return function () {
        generation++;
        unwatch();
    };
}

;// ./src/indicators/shared/link.ts








var OPTION_NAMES = Object.keys(settings_optionTypes);
/** Calls back once, when the scope or the element is destroyed: either may go without the other. */
function onDestroy(_a, callback) {
    var scope = _a.scope, element = _a.element, replaced = _a.replaced;
    var destroyed = false;
    function destroy() {
        if (destroyed)
            return;
        destroyed = true;
        callback();
        stopListening();
    }
    var stopListening = scope.$on('$destroy', destroy);
    element.on('$destroy', destroy);
    replaced === null || replaced === void 0 ? void 0 : replaced.listen(destroy);
}
/** For each kind of indicator on an element, the scope that it is linked to. */
function claimsOf(element) {
    var node = element[0];
    return (node.$$hsClaims = node.$$hsClaims || {});
}
/**
 * An app may compile a part of the page a second time. An indicator that is there already goes on,
 * and must not get a twin. Returns whether this is the first link of this kind to this scope.
 */
function claim(_a, kind) {
    var scope = _a.scope, element = _a.element;
    var claims = claimsOf(element);
    var first = claims[kind] !== scope;
    claims[kind] = scope;
    return first;
}
function dropClaims(_a) {
    var scope = _a.scope, element = _a.element;
    var claims = claimsOf(element);
    eachEntry(claims, function (claimant, kind) {
        if (claimant === scope)
            delete claims[kind];
    });
}
function createLinkIndicator(runtime, settings, optionsChanged, pendingList, liveRegion, timers) {
    var context = { runtime: runtime, timers: timers, liveRegion: liveRegion, addSlowLabel: createSlowLabels(timers) };
    function readOptions(options, attrs) {
        OPTION_NAMES.forEach(function (name) {
            var key = keyOf(attrs, name);
            var fallback = settings.options[name];
            options[name] =
                key in attrs
                    ? readOrWarn(runtime, settings_optionTypes[name], writtenName(attrs, key), attrs[key], fallback)
                    : fallback;
        });
    }
    return function (host, view, _a) {
        var _b = _a === void 0 ? {} : _a, expressionIn = _b.expressionIn, toldByCaller = _b.toldByCaller, handover = _b.handover, unlisted = _b.unlisted;
        var attrs = host.attrs;
        var controller = (handover === null || handover === void 0 ? void 0 : handover.pop()) ||
            createController(context, unlisted ? timers.unlistedTimer : timers.timer, !!view.text);
        var stopSource = noop;
        var group;
        var destroyed = false;
        function restyle() {
            var _a, _b;
            if (destroyed)
                return;
            readOptions(controller.options, attrs);
            var message = ((_a = view.text) == null ? void 0 : _a.isBar) ? '' : attrs.spinnerMessage;
            controller.setOwnMessage(message || '');
            (_b = view.restyle) == null ? void 0 : _b.call(view, controller.options);
        }
        function regroup() {
            var wanted = groupOf(attrs);
            if (destroyed || wanted === group)
                return;
            group = wanted;
            stopSource();
            stopSource = followGroup(runtime, pendingList, group, controller);
        }
        function followSource() {
            if (!expressionIn && groupOf(attrs) !== undefined)
                return onAttributes(attrs, regroup);
            var key = expressionIn || keyOf(attrs, 'show');
            stopSource = followExpression(runtime, pendingList, host, key, controller);
        }
        function handOver(to) {
            controller.setView();
            to.push(controller);
            runtime.afterDigest(function () { return to.splice(0).forEach(function (left) { return left.destroy(); }); });
        }
        onAttributes(attrs, restyle);
        controller.setView(view);
        if (!toldByCaller)
            followSource();
        var stopRestyling = optionsChanged.listen(restyle);
        onDestroy(host, function () {
            destroyed = true;
            dropClaims(host);
            stopRestyling();
            stopSource();
            if (handover && runtime.rootScope().$$phase)
                handOver(handover);
            else
                controller.destroy();
        });
        return controller;
    };
}

;// ./src/indicators/shared/shared.css
/* harmony default export */ var shared = (".hs-spinner[hidden]{display:none!important}.hs-ring,.hs-dots{position:relative;display:inline-block;flex:none;contain:layout;box-sizing:border-box;width:1em;height:1em;vertical-align:-.15em;font-size:var(--hs-size, 1em);color:var(--hs-color, inherit)}.hs-ring{border:.15em solid;border-right-color:transparent;border-image:linear-gradient(transparent,transparent)1!important;border-radius:50%;animation:hs-spin .8s linear infinite}.hs-ring::before{content:\"\";position:absolute;top:-9em;right:-9em;bottom:-9em;left:-9em;box-sizing:content-box!important;width:100%;height:100%;margin:auto;border:inherit;border-image:none;border-radius:inherit;animation:inherit;animation-name:hs-turn}@supports (-moz-appearance:none){.hs-ring{overflow:clip;overflow-clip-margin:.15em;overflow-clip-margin:border-box}}.hs-dots{width:1.5em;background:radial-gradient(circle,currentColor .15em,transparent .18em)}.hs-dots::before,.hs-dots::after{content:\"\";position:absolute;top:0;left:-.55em;width:100%;height:100%;background:inherit;animation:hs-reveal .5s infinite alternate}.hs-dots::after{left:.55em;animation-delay:-.5s}.hs-message,.hs-slow{margin:0 .5em}.hs-overlay>.hs-spinner,.hs-bar>.hs-slow{display:inline-block;margin:.75em;padding:.75em;border:1px solid transparent;border-radius:2em;line-height:1;color:CanvasText;background:#fff;background:Canvas;box-shadow:0 1px 6px rgba(0,0,0,.3)}@media (prefers-reduced-motion:reduce){.hs-ring::before,.hs-dots::before,.hs-dots::after{animation:none}.hs-ring,.hs-dots{animation:hs-fade 1.5s ease-in-out infinite alternate}}@media (forced-colors:active){.hs-ring,.hs-dots{forced-color-adjust:none;color:CanvasText}}@keyframes hs-turn{to{transform:rotate(1turn)}}@keyframes hs-fade{to{opacity:.3}}@keyframes hs-reveal{0%{opacity:0}}");
;// ./src/indicators/shared/module.ts









var LINK_INDICATOR = privateName('LinkIndicator');
/** One `style` element for the page, which has the rules of each indicator that an app has loaded. */
var STYLE = privateName('Style');
function addStyles(module, css) {
    var added = false;
    function run(style) {
        if (!added)
            style.textContent += css;
        added = true;
        attachStyle(style);
    }
    module.run(inject([STYLE, run]));
}
var sharedModule = defineModule(privateName('Indicators'), [serviceModule, liveRegionModule], function (module) {
    module.value(STYLE, document.createElement('style'));
    module.factory(LINK_INDICATOR, inject([
        RUNTIME,
        SETTINGS,
        OPTIONS_CHANGED,
        PENDING_LIST,
        LIVE_REGION,
        GATE_TIMERS,
        createLinkIndicator,
    ]));
    addStyles(module, shared);
});
/** Defines the private module of one indicator, and returns its name. */
function defineIndicator(name, wire, css) {
    return defineModule(privateName(name), [sharedModule], function (module) {
        if (css)
            addStyles(module, css);
        wire(module);
    });
}

;// ./src/indicators/shared/register.ts
var register_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};



/** `inject` for `registerDirective`. After its services, the factory may take the directive's name. */
var injectDirective = inject;
/** Whether a short name such as `spinnerBar` is ours in this app. */
function isOurs(runtime, name) {
    return !!runtime.get(name + 'Directive')[0].$$hsOurs;
}
function asWritten(name) {
    return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}
/**
 * If the app has a directive of this name, ours is taken off the list. The app's own decorators and
 * specs then find only what they expect.
 */
function giveWay(name, otherName) {
    function decorate(all, runtime) {
        var theirs = all.filter(function (definition) { return !definition.$$hsOurs; });
        if (!theirs.length)
            return all;
        var ours = asWritten(otherName).replace(/.*spinner$/, '<$&>');
        runtime.warnOnce('the app has its own ' + asWritten(name) + ' directive; write ' + ours + ' for ours');
        return theirs;
    }
    return inject(['$delegate', RUNTIME, decorate]);
}
/**
 * Registers a directive under its name, and under the same with `http` before it. We give up either
 * one if the app has a directive of that name.
 *
 * Call it once for a module: ocLazyLoad skips a config block whose source text it has run before.
 *
 * @param factories One for each definition.
 */
function registerDirective(module, shortName) {
    var factories = [];
    for (var _i = 2; _i < arguments.length; _i++) {
        factories[_i - 2] = arguments[_i];
    }
    var names = [shortName, 'httpS' + shortName.slice(1)];
    function register(name, annotated) {
        var dependencies = annotated.slice(0, -1);
        var create = annotated[dependencies.length];
        var factory = function () {
            var services = [];
            for (var _i = 0; _i < arguments.length; _i++) {
                services[_i] = arguments[_i];
            }
            return objects_assign(create.apply(void 0, register_spreadArray(register_spreadArray([], services, false), [name], false)), { $$hsOurs: true });
        };
        module.directive(name, dependencies.concat(factory));
    }
    names.forEach(function (name) { return factories.forEach(function (annotated) { return register(name, annotated); }); });
    module.config(inject([
        PROVIDE,
        function ($provide) {
            return names.forEach(function (name, index) {
                return $provide.decorator(name + 'Directive', giveWay(name, names[1 - index]));
            });
        },
    ]));
}

;// ./src/indicators/button/button.css
/* harmony default export */ var button_button = ("[data-hs-spinning]{-webkit-text-fill-color:transparent;text-shadow:none!important;cursor:progress!important}[data-hs-spinning]>:not(.hs-button-ring){opacity:0!important}.hs-button-ring{position:absolute;top:0;left:0;z-index:3;display:flex;align-items:center;justify-content:center;white-space:nowrap;-webkit-text-fill-color:currentColor;pointer-events:none}.hs-button-ring[data-hs-apart]{z-index:2147482000}.hs-button-ring>*{flex:none;color:inherit}.hs-button-ring>.hs-message{margin:0;margin-inline-start:.5em}.hs-button-ring>.hs-slow{display:none}:where(.hs-failed:not(.hs-bar)){filter:drop-shadow(0 0 1px var(--hs-failed-color)) drop-shadow(0 0 1px var(--hs-failed-color))}");
;// ./src/support/shared-list.ts


/** @param start Called as the first item is added. What it returns is called when the last goes. */
function createSharedList(start) {
    var items = [];
    var stop = noop;
    return {
        items: items,
        add: function (item) {
            if (items.push(item) === 1)
                stop = start();
            return function () {
                if (remove(items, item) && !items.length)
                    stop();
            };
        },
    };
}

;// ./src/page/layout.ts
// Keeps every cover on the page in its place, with one observer and one set of listeners.



/** How often new covers are placed at once in one frame. Each time costs layouts of its own. */
var PLACED_AT_ONCE = 8;
var mutations;
var sizes;
var layout_frame = 0;
var version = 0;
var newCovers = 0;
var jobs = createSharedList(function () {
    outsideAngular(function () {
        mutations = new MutationObserver(onMutation);
        sizes = window.ResizeObserver && new ResizeObserver(notePageChange);
    });
    mutations.observe(document, {
        subtree: true,
        childList: true,
        attributes: true,
        attributeFilter: ['class', 'style', 'hidden', 'open', 'spinner-exempt'],
    });
    var stops = [
        listenAll('resize transitionend animationend focusin focusout', notePageChange),
        // On the next frame a cover would be seen to lag behind its host.
        listenAll('scroll', layOutNow),
    ];
    version++;
    return function () {
        stops.forEach(function (stop) { return stop(); });
        mutations.disconnect();
        sizes === null || sizes === void 0 ? void 0 : sizes.disconnect();
        cancelAnimationFrame(layout_frame);
        layout_frame = 0;
        newCovers = 0;
    };
});
/** Runs a job's steps whenever something may have come, gone or moved. Returns the undo. */
var addLayoutJob = jobs.add;
/** A cover that comes, or a message within one, may move the covers but opens no dialog. */
function isOurOwn(_a) {
    var type = _a.type, target = _a.target, addedNodes = _a.addedNodes, removedNodes = _a.removedNodes;
    var onlyAddsCover = type === 'childList' &&
        !removedNodes.length &&
        addedNodes.length === 1 &&
        isCover(addedNodes[0]);
    return onlyAddsCover || isInCover(target);
}
function onMutation(records) {
    jobs.items.forEach(function (job) { var _a; return (_a = job.onMutation) == null ? void 0 : _a.call(job); });
    if (records.every(isOurOwn))
        layOutSoon();
    else
        notePageChange();
}
function notePageChange() {
    version++;
    layOutSoon();
}
/** A number that grows whenever the page may have changed. It needs a job to be running. */
function pageVersion() {
    var records = mutations.takeRecords();
    if (records.length)
        onMutation(records);
    return version;
}
/** Notices a change of an element's size too, for as long as any job is running. */
function watchSize(element) {
    if (element.$$hsSizes !== sizes)
        sizes === null || sizes === void 0 ? void 0 : sizes.observe(element);
    element.$$hsSizes = sizes;
}
function onFrame() {
    layout_frame = newCovers = 0;
    layOutNow();
}
function layOutSoon() {
    if (jobs.items.length)
        layout_frame = layout_frame || outsideAngular(function () { return requestAnimationFrame(onFrame); });
}
/** For covers that have just come up. If many come one by one, most wait for the next frame. */
function layOutNewCovers() {
    if (++newCovers <= PLACED_AT_ONCE)
        layOutNow();
    layOutSoon();
}
function layOutNow() {
    pageVersion();
    var running = jobs.items.slice();
    var _loop_1 = function (step) {
        running.map(function (job) { return job.steps[step](); }).forEach(function (write) { return write && write(); });
        running = running.filter(function (job) { return job.steps[step + 1]; });
        // What we have just written is no change of the page's.
        mutations.takeRecords();
    };
    for (var step = 0; running.length; step++) {
        _loop_1(step);
    }
}

;// ./src/indicators/shared/shape.ts


/** Adds the ring or the dots to a box. Returns the function that picks one by `type`. */
function addShape(box, attrs) {
    var shape = createPart('', box);
    return function () {
        shape.className = attrs[keyOf(attrs, 'type')] === 'dots' ? 'hs-dots' : 'hs-ring';
    };
}

;// ./src/indicators/button/buttons.ts
// Finds the busy button that an event presses, whichever directive or listener will handle it.



var DATA_KEY = '$$hsButton';
/** The latest click that got past a lock. Another listener may have made its button busy since. */
var allowedClick;
var buttons = createSharedList(function () { return listenAll('click submit', onEvent); });
function buttonAt(element) {
    return element ? angular.element(element).data(DATA_KEY) : undefined;
}
/** Where the browser does not say, it is the button with the focus, or else the form's first. */
function submitterOf(event) {
    var submitter = (event.originalEvent || event).submitter;
    if (submitter)
        return submitter;
    var all = queryAll(event.target, 'button,input').filter(isSubmitButton);
    return all.filter(function (button) { return button === document.activeElement; })[0] || all[0];
}
function onEvent(event) {
    var _a;
    if (!event.target.nodeType)
        return;
    if (event.type === 'submit')
        return (_a = buttonAt(submitterOf(event))) == null ? void 0 : _a.onEvent(event);
    var button = buttonAt(closest(event.target, buttonAt));
    allowedClick = button && !button.isLocked() ? event : undefined;
    if (allowedClick)
        button.onEvent(event);
}
/** Runs the expression of any ng-click or ng-submit in the app. */
function runHandler(event, handler) {
    if (!event || !buttons.items.length)
        return handler();
    var submits = event.type === 'submit' && !!event.target;
    var button = buttonAt(submits ? submitterOf(event) : (event.currentTarget || event.target));
    if (!button)
        return handler();
    // ngAria, ngTouch and `triggerHandler` call the handler with no click that the lock could stop.
    var allowed = submits || !button.isLocked() || (event.originalEvent || event) === allowedClick;
    return allowed ? button.runHandler(handler) : undefined;
}
/** Returns the function that forgets the button. */
function addButton(element, button) {
    element.data(DATA_KEY, button);
    return buttons.add(button);
}

;// ./src/page/blocking/text-fields.ts


var NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;
/** Outside a shadow root, its host stands for whatever has the focus within. */
function innermost(element) {
    var _a;
    var inner = (_a = element.shadowRoot) == null ? void 0 : _a.activeElement;
    return inner ? innermost(inner) : element;
}
function isTextField(element) {
    var field = innermost(element);
    if (matches(field, 'input,textarea'))
        return !NOT_TEXT.test(field.type) && !field.readOnly;
    // A rich text editor types into a frame. A frame from another origin does not let us look.
    var body = ignoreErrors(function () { var _a; return (_a = element.contentDocument) == null ? void 0 : _a.body; });
    return (body || field).isContentEditable;
}
/** The text field that has the focus, if one has. */
function focusedField() {
    var focused = document.activeElement;
    return focused && isTextField(focused) ? focused : undefined;
}
/** A code editor draws its text itself, and takes the keys in a textarea that cannot be seen. */
function isHiddenField(field) {
    var parent = field.parentElement;
    var clipped = parent && !parent.offsetHeight && getComputedStyle(parent).overflow === 'hidden';
    return clipped || getComputedStyle(field).opacity === '0';
}
/** A field that is filled in by choosing, and not by typing. */
function isChoice(element) {
    return matches(innermost(element), 'select,input[type=checkbox],input[type=radio]');
}

;// ./src/page/blocking/commands.ts
// Tells a command from typing. Typing is entering or deleting text, and moving to or within a text
// field. Any other act of the person's is a command.


var TAB = 9;
var ENTER = 13;
var ESCAPE = 27;
/** With Ctrl or Cmd: Backspace, the keys that move the caret, Insert, Delete, A, C, V, X, Y and Z. */
var EDITING_KEYS = /^(8|3[5-9]|4[056]|6[57]|8[689]|90)$/;
/** With Ctrl or Cmd, in rich text: B, I and U. */
var FORMATTING_KEYS = /^(66|73|85)$/;
function isShortcut(event) {
    var keyCode = event.keyCode, key = event.key, ctrlKey = event.ctrlKey, metaKey = event.metaKey, altKey = event.altKey;
    var target = event.target;
    if (keyCode >= 112 && keyCode <= 123)
        return true;
    if (!isTextField(target))
        return ctrlKey || metaKey || altKey;
    // Many keyboards type characters such as @ with Alt, or with Ctrl and Alt.
    if (altKey)
        return /^([a-z\d]|Enter)$/i.test(key);
    var edits = EDITING_KEYS.test('' + keyCode) ||
        (target.isContentEditable && FORMATTING_KEYS.test('' + keyCode));
    return (ctrlKey || metaKey) && !edits;
}
function makesNewLine(event, field) {
    if (matches(field, 'input'))
        return false;
    // A chat box takes Enter for itself. So does an editor, but that goes on to make the line.
    return !event.defaultPrevented || !matches(field, 'textarea') || isHiddenField(field);
}
function isCommandKey(event) {
    var keyCode = event.keyCode;
    var field = innermost(event.target);
    if (keyCode === TAB || event.isComposing)
        return false;
    if (isShortcut(event) || !isTextField(field))
        return true;
    if (keyCode === ENTER)
        return !makesNewLine(event, field);
    return (keyCode === 38 || keyCode === 40) && /^(number|date|time|month|week)/.test(field.type);
}
/** Widgets draw their own text fields, and give the focus to a real one when they are clicked. */
function movesToField(_a) {
    var target = _a.target, clientX = _a.clientX, clientY = _a.clientY;
    var clicked = target;
    var label = closest(clicked, function (each) { return matches(each, 'label'); });
    if (isTextField((label === null || label === void 0 ? void 0 : label.control) || clicked) || getComputedStyle(clicked).cursor === 'text')
        return true;
    var field = focusedField();
    if (!field)
        return false;
    // The field has taken the place of what was clicked, or is the search field of a list below that.
    var _b = rectOf(field), left = _b.left, top = _b.top, right = _b.right, bottom = _b.bottom;
    var lined = clientX >= left && clientX <= right && clientY <= bottom;
    if (field.hasAttribute('aria-owns'))
        return lined && clientY >= top - 2 * (bottom - top);
    return lined && clientY >= top && field.parentNode.contains(clicked);
}
/** Judges an act that is over, so it can go by what the page did with it. */
function wasCommand(act) {
    var target = act.target;
    if (act.type === 'input') {
        // The arrows in a number field send an `input` too.
        var typed = /^(insert(Text|From|Comp)|delete|history)/.test(act.inputType);
        return target.type === 'number' && !typed;
    }
    // Opening a select box that has a search field is moving to that field.
    if (!isTextField(target) && closest(target, function (each) { return matches(each, '[role=combobox]'); }))
        return !!closest(target, function (each) { return matches(each, '[role=listbox]'); });
    return act.type === 'keydown'
        ? isCommandKey(act)
        : !movesToField(act);
}

;// ./src/page/hold-attribute.ts



var NAMES = ['aria-busy', 'aria-disabled', 'readonly', 'tabindex'];
var observer;
var holds = createSharedList(function () {
    observer = outsideAngular(function () { return new MutationObserver(keepAppsValues); });
    return function () { return observer.disconnect(); };
});
/** A binding of the app's may write the attribute while we hold it. That value is for afterwards. */
function keepAppsValues(records) {
    if (records === void 0) { records = observer.takeRecords(); }
    var written = records.map(function (_a) {
        var target = _a.target, attributeName = _a.attributeName;
        var element = target;
        var hold = element['$$hs-' + attributeName];
        if (hold)
            hold.theirs = element.getAttribute(attributeName);
        return function () { return hold && setAttribute(element, attributeName, hold.ours); };
    });
    written.forEach(function (setOurs) { return setOurs(); });
    observer.takeRecords();
}
function write(element, name, value) {
    setAttribute(element, name, value);
    observer.takeRecords();
}
/**
 * Sets an attribute, and returns the function that lets go. Two indicators may set the same one on
 * an element, so the app's value is put back only when the last has let go.
 */
function holdAttribute(element, name, ours) {
    var held = element;
    var key = '$$hs-' + name;
    var leave = holds.add(element);
    keepAppsValues();
    var hold = (held[key] = held[key] || { holders: 0, ours: ours, theirs: element.getAttribute(name) });
    hold.holders++;
    write(element, name, ours);
    observer.observe(element, { attributes: true, attributeFilter: NAMES.slice() });
    return function () {
        keepAppsValues();
        if (!--hold.holders) {
            delete held[key];
            write(element, name, hold.theirs);
        }
        leave();
    };
}

;// ./src/indicators/button/lock.ts





/** Enter in one of these submits its form. */
var FIELD = 'input:not([type=button]):not([type=reset]):not([aria-expanded=true])';
var listeners = createSharedList(function () {
    return listenAll('click keydown', function (event) {
        return listeners.items.slice().forEach(function (each) { return each(event); });
    });
});
/** Whether an event would press a button again, or send the form that the button is sending. */
function pressesAgain(button, _a) {
    var type = _a.type, target = _a.target, keyCode = _a.keyCode;
    var element = target;
    if (!element.nodeType || (type !== 'click' && keyCode !== ENTER))
        return false;
    if (button.contains(element))
        return true;
    if (!isSubmitButton(button) || !button.form)
        return false;
    var sender = type === 'click' ? closest(element, isSubmitButton) : matches(element, FIELD) && element;
    return !!sender && sender.form === button.form;
}
function createLock(button) {
    var state = 0 /* State.Free */;
    var releaseAttribute = noop;
    var stopListening = noop;
    /** The latest submit, unless it has led to work of the button's. */
    var idleSubmit;
    function onEvent(event) {
        var continues = (event.repeat || event.detail > 1) && !(idleSubmit === null || idleSubmit === void 0 ? void 0 : idleSubmit.defaultPrevented);
        if (state === 2 /* State.RestOfGesture */ && !continues)
            return free();
        if (!pressesAgain(button, event))
            return;
        event.preventDefault();
        event.stopImmediatePropagation();
    }
    function unlock() {
        if (state !== 1 /* State.Locked */)
            return;
        state = 2 /* State.RestOfGesture */;
        releaseAttribute();
    }
    function free() {
        unlock();
        state = 0 /* State.Free */;
        stopListening();
    }
    return {
        unlock: unlock,
        free: free,
        isLocked: function () { return state === 1 /* State.Locked */; },
        lock: function () {
            if (state === 0 /* State.Free */)
                stopListening = listeners.add(onEvent);
            if (state !== 1 /* State.Locked */)
                releaseAttribute = holdAttribute(button, 'aria-disabled', 'true');
            state = 1 /* State.Locked */;
            idleSubmit = undefined;
        },
        noteSubmit: function (event) {
            if (state !== 0 /* State.Free */)
                return;
            stopListening = listeners.add(onEvent);
            state = 2 /* State.RestOfGesture */;
            idleSubmit = event;
        },
    };
}

;// ./src/page/rects.ts
function rect(left, top, right, bottom) {
    return { left: left, top: top, right: right, bottom: bottom };
}
function windowRect() {
    return rect(0, 0, window.innerWidth, window.innerHeight);
}
function hasArea(_a) {
    var left = _a.left, top = _a.top, right = _a.right, bottom = _a.bottom;
    return right > left && bottom > top;
}
function combine(a, b, start, end) {
    return rect(start(a.left, b.left), start(a.top, b.top), end(a.right, b.right), end(a.bottom, b.bottom));
}
function intersection(a, b) {
    return combine(a, b, Math.max, Math.min);
}
function union(a, b) {
    return combine(a, b, Math.min, Math.max);
}
function overlap(a, b) {
    return hasArea(intersection(a, b));
}
function isSame(a, b) {
    return a.left === b.left && a.top === b.top && a.right === b.right && a.bottom === b.bottom;
}

;// ./src/page/boxes.ts
// Where an element is on the screen, whether or not it has a box of its own.



/** A host lower or narrower than this, in pixels, has nothing to cover and no room for a ring. */
var LEAST_ROOM = 12;
function clips(element) {
    return getComputedStyle(element).overflow !== 'visible';
}
/** Whether content may reach beyond an element's own box. An inline element has no way to say. */
function overflows(_a) {
    var clientHeight = _a.clientHeight, scrollHeight = _a.scrollHeight;
    return !clientHeight || scrollHeight > clientHeight + 1;
}
/** An element's box, grown by content that it does not enclose: floats, or blocks in an inline. */
function boxOf(element) {
    var own = rectOf(element);
    if (!overflows(element) || clips(element))
        return own;
    var inFlow = toArray(element.children).filter(function (child) { return !isPositioned(child); });
    var boxes = inFlow.map(boxOf).concat(own).filter(hasArea);
    return boxes.length ? boxes.reduce(union) : own;
}
/** Within the borders and scrollbars. */
function viewportOf(element) {
    var _a = rectOf(element), left = _a.left, top = _a.top, right = _a.right, bottom = _a.bottom;
    var clientLeft = element.clientLeft, clientTop = element.clientTop, clientWidth = element.clientWidth, clientHeight = element.clientHeight, offsetWidth = element.offsetWidth, offsetHeight = element.offsetHeight;
    return rect(left + clientLeft, top + clientTop, right - (offsetWidth - clientWidth - clientLeft), bottom - (offsetHeight - clientHeight - clientTop));
}
/** The part of an area that can be seen through an element and its ancestors, up to `last`. */
function visiblePart(area, element, last) {
    if (!element || element === document.body)
        return area;
    var seen = clips(element) && element.clientHeight >= LEAST_ROOM
        ? intersection(area, viewportOf(element))
        : area;
    return element === last || isFixed(element)
        ? seen
        : visiblePart(seen, element.parentElement, last);
}
/** The part of an area that a person can see, where it lies within an element. */
function inSight(area, element) {
    return visiblePart(intersection(area, windowRect()), element, null);
}

;// ./src/page/layers.ts

/** Checking every element of a long list would cost more than the rest of the wait. */
var MANY = 500;
/** What goes unchecked is taken to be raised as far as Bootstrap raises a control. */
var USUAL_HIGHEST = 3;
/**
 * The lowest `z-index` at which a last child lies over an element's content. With no more than that,
 * whatever floats over the element stays above the child too.
 *
 * @param isLeftOut Picks the elements that are no content, with all that is in them.
 */
function layerOver(root, isLeftOut) {
    var left = MANY;
    var highest = 0;
    function visit(parent) {
        for (var child = parent.firstElementChild; child && left-- > 0; child = child.nextElementSibling) {
            var _a = getComputedStyle(child), display = _a.display, position = _a.position, zIndex = _a.zIndex;
            if (display === 'none' || isCover(child) || (isLeftOut === null || isLeftOut === void 0 ? void 0 : isLeftOut(child)))
                continue;
            highest = Math.max(highest, +zIndex || 0);
            // What is within a positioned element that has a layer cannot rise above that.
            if (zIndex === 'auto' || position === 'static')
                visit(child);
        }
    }
    visit(root);
    if (left < 0)
        highest = Math.max(highest, USUAL_HIGHEST);
    return highest && highest + 1;
}

;// ./src/page/placement.ts
// Lays an element over a host by measuring both, so that nothing on the page has to move for it.






/** The ring's disc with its margins, in pixels at the usual font size. */
var RING_ROOM = 56;
var SHOWS_NO_CHILD = 'input,select,textarea,img,iframe,canvas,video,audio,object,svg,svg *';
/** Where a child goes in an element. Directly in a table or a row it would make a cell of its own. */
function roomIn(element, cover) {
    var display = getComputedStyle(element).display;
    if (matches(element, SHOWS_NO_CHILD + ',colgroup'))
        return undefined;
    if (!/^(inline-)?table(-row|-\w+-group)?$/.test(display))
        return element;
    for (var child = element.lastElementChild; child; child = child.previousElementSibling) {
        var room = child !== cover && child.getClientRects().length && roomIn(child, cover);
        if (room)
            return room;
    }
}
function firstElementsIn(host) {
    var all = host.getElementsByTagName('*');
    var first = [];
    while (first.length < MANY && all[first.length])
        first.push(all[first.length]);
    return first;
}
/**
 * Whether to make the host `position: relative`, so that the cover scrolls along with it. That
 * would move a host that has offsets, and any content that is positioned against something further
 * out. It also makes the browser paint a large host anew, which is worth it only inside a scrolling
 * container, where the wheel must reach that container.
 */
function shouldAnchor(host) {
    var _a = getComputedStyle(host), position = _a.position, top = _a.top, right = _a.right, bottom = _a.bottom, left = _a.left;
    if (position !== 'static' || [top, right, bottom, left].some(function (offset) { return offset !== 'auto'; }))
        return false;
    var content = firstElementsIn(host);
    var inScroller = closest(host, function (each) { return each === document.body || clips(each); }) !== document.body;
    var reachesOut = function (each) {
        return getComputedStyle(each).position === 'absolute' &&
            each.offsetParent &&
            !host.contains(each.offsetParent);
    };
    return (content.length < MANY || inScroller) && !content.some(reachesOut);
}
/** Where a cover belongs, in its own pixels, and how much room that leaves for a ring. */
function measure(host, cover) {
    // An empty `display: contents` element has no position at all, so its parent's is used.
    var own = boxOf(host);
    var box = hasArea(own) || host.getClientRects().length ? own : boxOf(host.parentElement || host);
    var room = Math.min(box.right - box.left, box.bottom - box.top);
    var bare = room < LEAST_ROOM;
    var wanted = bare
        ? rect(box.left, box.top, Math.max(box.right, box.left + RING_ROOM), box.top + RING_ROOM)
        : box;
    var from = host.contains(cover) ? host : host.parentElement;
    var area = visiblePart(wanted, from, cover.offsetParent);
    // A dialog that is zooming in scales the cover along with the host.
    var _a = rectOf(host), width = _a.width, height = _a.height;
    var scale = host.offsetWidth && Math.abs(width - host.offsetWidth) > 1 ? width / host.offsetWidth : 1;
    var now = rectOf(cover);
    return {
        fit: bare ? 'bare' : room < RING_ROOM ? 'tight' : null,
        left: (parseFloat(cover.style.left) || 0) + (area.left - now.left) / scale,
        top: (parseFloat(cover.style.top) || 0) + (area.top - now.top) / scale,
        width: Math.max(0, area.right - area.left) / scale,
        height: Math.max(0, area.bottom - area.top) / scale,
        isHostBox: area.right - area.left === width && area.bottom - area.top === height,
    };
}
function createPlacement(host, cover, _a) {
    var _b = _a.spansWindow, spansWindow = _b === void 0 ? function () { return false; } : _b, apart = _a.apart;
    var style = cover.style;
    var anchored;
    var home = host;
    var overWindow;
    /** Whether the cover is displayed, and so its parent will do. */
    var housed = false;
    /** Whether the cover is exactly the host's box. It is then in place for as long as they agree. */
    var isHostBox = false;
    var unsettled = false;
    function findHome() {
        if (apart)
            return closest(host, function (each) { return matches(each, ':modal'); }) || document.body;
        var modal = overWindow && openModal();
        // Outside a native modal dialog the cover could be neither clicked nor read.
        if (modal && host.contains(modal))
            return modal;
        var holder = closest(host, function (each) { return roomIn(each, cover); });
        return (holder && roomIn(holder, cover)) || host;
    }
    function reattach() {
        if (cover.parentNode !== home)
            home.appendChild(cover);
    }
    var house = function () {
        var changed = overWindow !== spansWindow();
        if (housed && !changed)
            return;
        overWindow = spansWindow();
        if (!overWindow)
            watchSize(host);
        anchored = anchored !== null && anchored !== void 0 ? anchored : (!apart && host !== document.body && shouldAnchor(host));
        home = findHome();
        return function () {
            if (anchored)
                angular.element(host).addClass('hs-anchor');
            reattach();
            if (!changed)
                return;
            setAttribute(cover, 'data-hs-fit', overWindow ? 'window' : null);
            style.display = style.left = style.top = style.opacity = '';
            style.width = style.height = overWindow ? '' : '0';
        };
    };
    var position = function () {
        unsettled = false;
        if (overWindow)
            housed = false;
        if (overWindow || (isHostBox && isSame(rectOf(host), rectOf(cover)) && !overflows(host)))
            return;
        housed = cover.getClientRects().length > 0;
        // A cover that is not displayed cannot be measured, and would drift with each try.
        if (!housed || !(host.contains(cover) || host.getClientRects().length)) {
            isHostBox = false;
            return function () { return (style.opacity = style.width = style.height = '0'); };
        }
        var at = measure(host, cover);
        isHostBox = at.isHostBox;
        return function () {
            // A bare cover is `position: fixed`, so it has to be measured anew from another origin.
            var moved = (at.fit === 'bare') !== (cover.getAttribute('data-hs-fit') === 'bare');
            setAttribute(cover, 'data-hs-fit', at.fit);
            ['left', 'top', 'width', 'height'].forEach(function (side) { return (style[side] = at[side] + 'px'); });
            style.opacity = at.width && at.height ? '' : '0';
            unsettled = moved;
        };
    };
    // Until the first step has found its parent, it must not take part in the layout.
    style.display = 'none';
    reattach();
    return {
        steps: [house, position, function () { return (unsettled ? position() : undefined); }],
        reattach: reattach,
        remove: function () {
            detach(cover);
            if (anchored)
                angular.element(host).removeClass('hs-anchor');
        },
    };
}

;// ./src/indicators/button/ring.ts
var ring_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};





/** An icon button may hide its label with a `font-size` below this, in pixels. */
var SMALLEST_RING = 8;
var USUAL_RING = 16;
/** `:hover` and `:active` may change a colour that a ring cannot inherit, or make it clear. */
var rings = createSharedList(function () {
    return listenAll('mouseover mouseout mousedown mouseup keydown keyup', layOutSoon);
});
/** As `rgba(0, 0, 0, 0)` is, or `oklch(0.5 0.2 20 / 0)`. */
var isClear = function (colour) { return /(^rgba.*,|\/) 0\)$/.test(colour); };
/**
 * Lays a ring over a button's label, which turns clear and so goes on giving the button its size.
 * Returns the function that takes it off.
 */
function showRing(button, ring) {
    // An `input` takes no children. Beside it, the ring would change what is `:last-child` in a group.
    var apart = matches(button, 'input');
    var placement = createPlacement(button, ring, { apart: apart });
    var matched = false;
    var fallbackColour = '';
    var ownStyle = {};
    var ownPadding;
    var matchLabel = function () {
        if (matched)
            return;
        matched = true;
        var style = getComputedStyle(button);
        var fontSize = style.fontSize, fontFamily = style.fontFamily, fontWeight = style.fontWeight;
        var size = style.getPropertyValue('--hs-size');
        var iconSize = Math.min(USUAL_RING, button.clientHeight * 0.75 || USUAL_RING) + 'px';
        return function () {
            ring.style.fontSize = parseFloat(fontSize) < SMALLEST_RING ? iconSize : fontSize;
            objects_assign(ring.style, { fontFamily: fontFamily, fontWeight: fontWeight });
            ring.style.setProperty('--hs-size', size);
        };
    };
    var matchColour = function () {
        var color = getComputedStyle(button).color;
        // A page may make the text clear, from the start or for the wait.
        fallbackColour = fallbackColour || (isClear(color) ? 'gray' : color);
        var own = button.contains(ring) ? 'inherit' : color;
        return function () { return (ring.style.color = isClear(color) ? fallbackColour : own); };
    };
    /** The button grows if a message needs more room, and does not shrink until the ring has gone. */
    var makeRoom = function () {
        var message = ring.querySelector('.hs-message');
        if (!(message === null || message === void 0 ? void 0 : message.offsetWidth))
            return;
        var _a = getComputedStyle(button), display = _a.display, boxSizing = _a.boxSizing, paddingLeft = _a.paddingLeft, paddingRight = _a.paddingRight;
        var fontSize = ring.style.fontSize;
        var edges = parseFloat(paddingLeft) + parseFloat(paddingRight) + 2 * button.clientLeft;
        var needed = ring.firstChild.offsetWidth + parseFloat(fontSize) / 2 + message.offsetWidth;
        var labelWidth = button.offsetWidth - edges;
        ownPadding = ownPadding !== null && ownPadding !== void 0 ? ownPadding : parseFloat(paddingRight);
        var grownBy = display === 'inline' ? parseFloat(paddingRight) - ownPadding : 0;
        // The measurements are rounded.
        if (needed <= labelWidth + grownBy + 1)
            return;
        // An inline element takes no `min-width`, and would change its height as an inline block.
        var _b = display === 'inline'
            ? ['paddingRight', ownPadding + needed - labelWidth]
            : ['minWidth', needed + (boxSizing === 'border-box' ? edges : 0)], name = _b[0], size = _b[1];
        return function () {
            var _a;
            ownStyle[name] = (_a = ownStyle[name]) != null ? _a : button.style[name];
            button.style[name] = size + 'px';
            layOutSoon();
        };
    };
    markCover(ring);
    setAttribute(ring, 'data-hs-apart', apart ? '' : null);
    setAttribute(button, 'data-hs-spinning', '');
    var stopWatching = rings.add(ring);
    var stop = addLayoutJob({
        steps: ring_spreadArray(ring_spreadArray([matchLabel], placement.steps, true), [matchColour, makeRoom], false),
        onMutation: placement.reattach,
    });
    return function () {
        stop();
        stopWatching();
        placement.remove();
        objects_assign(button.style, ownStyle);
        setAttribute(button, 'data-hs-spinning', null);
    };
}

;// ./src/indicators/button/directive.ts










function createView(runtime, _a, lock) {
    var element = _a.element, attrs = _a.attrs;
    var ring = createPart('hs-button-ring');
    var pickShape = addShape(ring, attrs);
    var removeRing = noop;
    var hideDelay = 0;
    var failed = false;
    var cancelUnlock = noop;
    /** Whether the gate will close sooner than `hide-delay` after the work, as it does with no ring. */
    var closesEarly = true;
    // The button keeps its own name, and the live region tells of the wait.
    setAttribute(ring, 'aria-hidden', 'true');
    element.on('$destroy', function () {
        hideDelay = 0;
        cancelUnlock();
        lock.free();
    });
    return {
        text: { holder: function () { return ring; } },
        layOut: layOutNewCovers,
        onFailed: function (now) { return element.toggleClass('hs-failed', (failed = now)); },
        restyle: function (options) {
            (hideDelay = options.hideDelay);
            pickShape();
            if (failed)
                element.addClass('hs-failed');
        },
        draw: function (shown, atOnce) {
            removeRing();
            removeRing = shown ? showRing(element[0], ring) : noop;
            closesEarly = !!atOnce;
        },
        onBusy: function (busy) {
            if (!busy)
                return;
            cancelUnlock();
            lock.lock();
        },
        onClose: function () {
            // A dialog that fades out can still be pressed, even once its scope has been destroyed.
            cancelUnlock();
            if (closesEarly && hideDelay && lock.isLocked())
                cancelUnlock = runtime.timer(lock.unlock, hideDelay);
            else
                lock.unlock();
            closesEarly = true;
        },
    };
}
/** A button with no value follows the work of each press. */
function followPresses(presses, button, listener) {
    var press;
    function current() {
        if (press === null || press === void 0 ? void 0 : press.isLive())
            return press;
        // A request of an earlier press may still be out, or be held by an interceptor and fail later.
        var own = presses.start(button, function () { return (press === own ? listener : undefined); });
        return (press = own);
    }
    return {
        onEvent: function (event) { return current().handle(event); },
        runHandler: function (handler) {
            var result = current().runHandler(handler);
            if (!promiseIn(result))
                presses.checkInterceptor();
            return result;
        },
    };
}
function buttonDirective(runtime, presses, linkIndicator, name) {
    function pre(_scope, element) {
        // On 1.2, the event that `triggerHandler` makes does not name its element.
        element.on('click', function (event) {
            if (!event.target)
                event.target = element[0];
        });
    }
    function post(scope, element, attrs) {
        var host = { scope: scope, element: element, attrs: attrs };
        if (!claim(host, 'button'))
            return;
        var lock = createLock(element[0]);
        // An interpolated value may be empty for now.
        var hasValue = isInterpolated(attrs, name) || !!attributes_valueOf(attrs, name);
        var source = hasValue ? { expressionIn: name } : { toldByCaller: true };
        var listener = linkIndicator(host, createView(runtime, host, lock), source);
        var followed = hasValue ? undefined : followPresses(presses, element[0], listener);
        var button = {
            isLocked: lock.isLocked,
            onEvent: function (event) {
                listener.setFailed(false);
                if (event.type === 'submit')
                    lock.noteSubmit(event);
                followed === null || followed === void 0 ? void 0 : followed.onEvent(event);
            },
            runHandler: function (handler) {
                listener.setFailed(false);
                return followed ? followed.runHandler(handler) : handler();
            },
        };
        onDestroy(host, addButton(element, button));
    }
    return { restrict: 'A', link: { pre: pre, post: post } };
}

;// ./src/indicators/button/handlers.ts
var handlers_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};
// Lets a busy button see what its ng-click, or its form's ng-submit, returns. Those directives drop
// that value, so they are built with a $parse whose expressions show it to us on the way. Their
// attributes, their compile functions and the app's own $parse stay as they are.




function showingResults($parse) {
    return objects_assign(function () {
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        var parsed = $parse.apply(void 0, args);
        var expression = function (scope, locals) {
            var rest = [];
            for (var _i = 2; _i < arguments.length; _i++) {
                rest[_i - 2] = arguments[_i];
            }
            return runHandler(locals === null || locals === void 0 ? void 0 : locals.$event, function () { return parsed.apply(void 0, handlers_spreadArray([scope, locals], rest, false)); });
        };
        return objects_assign(expression, parsed);
    }, $parse);
}
/** A config block. */
function watchHandlers(ngClick, ngSubmit) {
    [ngClick, ngSubmit].forEach(function (provider) {
        return aroundBuild(provider, function (build, $injector) {
            var $parse = showingResults($injector.get('$parse'));
            // A directive's factory, or a decorator, is called with no `this`.
            var addParse = function (self, locals) {
                return self ? locals : objects_assign({ $parse: $parse }, locals);
            };
            return withLocals($injector, addParse, build);
        });
    });
}

;// ./src/indicators/button/press.ts







/** UI-Router's links change the state from a timer, so that an ng-click beside them runs first. */
var ROUTER_LINK = '[ui-sref],[data-ui-sref],[ui-state],[data-ui-state]';
/** Following a native promise marks its rejection as handled, so we raise that anew. */
function keepUnhandled(promise) {
    if (Object.prototype.toString.call(promise) === '[object Promise]')
        void promise.then();
}
/** Whether the listener that is running is on the button or its form, and not further up. */
function isAtButton(_a, button) {
    var currentTarget = _a.currentTarget;
    var at = currentTarget;
    var form = button.form || closest(button, function (each) { return matches(each, 'form'); });
    return !!(at === null || at === void 0 ? void 0 : at.nodeType) && (button.contains(at) || at === form);
}
function createPress(_a, button, listener) {
    var runtime = _a.runtime, pendingList = _a.pendingList, listening = _a.listening;
    var requests = createTally(report);
    /** For each `Reason`, how many times it holds now. */
    var reasons = [0, 0, 0, 0];
    var event;
    /** Set once its handler has returned a promise, which it then follows in place of the requests. */
    var outcome;
    /** How many promises and route changes it waits for. */
    var others = 0;
    var isBusy = function () { return others > 0 || (!outcome && requests.isBusy()); };
    var holds = function (reason) { return reasons[reason] > 0; };
    /** Whether its click or submit is passing through the page's listeners at this moment. */
    var isHandled = function () { return !!(event === null || event === void 0 ? void 0 : event.eventPhase); };
    function report() {
        var _a, _b, _c;
        (_a = listener()) == null ? void 0 : _a.setBusy(isBusy());
        (_b = listener()) == null ? void 0 : _b.setMessage(requests.message());
        (_c = listener()) == null ? void 0 : _c.setFailed(outcome ? !!outcome.failed : requests.hasFailure());
    }
    /** Counts a reason until `later` calls back. */
    function listenFor(reason, later) {
        remove(listening, press);
        listening.push(press);
        reasons[reason]++;
        later(function () {
            reasons[reason]--;
            if (!reasons.some(Boolean))
                remove(listening, press);
        });
    }
    /** `$location.path()` changes the route only when the watchers run, after the promise callbacks. */
    function takeRoutesInThisDigest() {
        if (runtime.digestIsRunningOrDue())
            listenFor(3 /* Reason.Route */, runtime.afterDigest);
    }
    /** `$resource` and many services make their request from a promise callback. */
    function takeWhatFollows(reason) {
        listenFor(reason, runtime.afterPromises);
        takeRoutesInThisDigest();
    }
    /** @param own Whether to keep it even if a flag or a rule leaves it out of every group. */
    function takeRequest(work, own) {
        var entry = requests.add(work);
        var held = true;
        work.watchers.push(function () {
            var isLeftOut = !own && !work.groups.length;
            if (!held || !isLeftOut)
                return;
            held = false;
            entry.withdraw();
            report();
        });
        report();
        return function () {
            if (!held)
                return;
            held = false;
            entry.finish();
            takeWhatFollows(2 /* Reason.Callbacks */);
            report();
        };
    }
    function takeOther() {
        others++;
        report();
        return function () {
            others--;
            takeRoutesInThisDigest();
            report();
        };
    }
    function takePromise(promise) {
        outcome = {};
        var end = takeOther();
        listenFor(3 /* Reason.Route */, function (stop) {
            return followPromise(runtime, pendingList, promise, function (failed) {
                outcome = { failed: failed };
                end();
                stop();
            });
        });
        keepUnhandled(promise);
    }
    var press = {
        isLive: function () { return isBusy() || isHandled(); },
        handle: function (next) {
            event = next;
            listenFor(1 /* Reason.Event */, function (stop) {
                return nativeTimer(function () {
                    // A listener that runs no digest leaves its promise callbacks for the next one.
                    if (runtime.queuedTasks())
                        takeWhatFollows(2 /* Reason.Callbacks */);
                    stop();
                }, 0);
            });
            // The link sets its timer after our first, and before our second.
            if (closest(next.target, function (each) { return matches(each, ROUTER_LINK); }))
                listenFor(3 /* Reason.Route */, function (stop) { return nativeTimer(function () { return nativeTimer(stop, 0); }, 0); });
        },
        runHandler: function (handler) {
            takeWhatFollows(0 /* Reason.Handler */);
            var result = handler();
            var promise = promiseIn(result);
            if (promise)
                takePromise(promise);
            return result;
        },
        offer: function (work) {
            if (work.kind === 'route') {
                var comesOfPress = holds(3 /* Reason.Route */) || isHandled();
                return comesOfPress ? takeOther() : undefined;
            }
            if (!isRequest(work))
                return undefined;
            var madeAtButton = holds(0 /* Reason.Handler */) || (isHandled() && isAtButton(event, button));
            // Neither a click tracker's ignored request nor a poll that a callback starts may hold it.
            var isCounted = work.groups.length > 0;
            var followsPress = holds(2 /* Reason.Callbacks */) || isHandled();
            return madeAtButton || (isCounted && followsPress)
                ? takeRequest(work, madeAtButton)
                : undefined;
        },
    };
    return press;
}

;// ./src/indicators/button/presses.ts

/** One app's presses. It offers them the work that starts. */
function createPresses(runtime, pendingList, httpCalls) {
    var listening = [];
    var offer = function (work) {
        if (!listening.length)
            return undefined;
        var ends = listening.map(function (press) { return press.offer(work); });
        return function () { return ends.forEach(function (end) { return end === null || end === void 0 ? void 0 : end(); }); };
    };
    httpCalls.observers.push(offer);
    pendingList.onAdd(function (work) { return (work.kind === 'http' ? undefined : offer(work)); });
    return {
        start: function (button, listener) { return createPress({ runtime: runtime, pendingList: pendingList, listening: listening }, button, listener); },
        checkInterceptor: function () {
            if (httpCalls.areIntercepted())
                return;
            runtime.warnOnce('spinner-button needs a promise from its handler, or httpSpinnerInterceptor in $httpProvider.interceptors');
        },
    };
}

;// ./src/indicators/button/module.ts










var PRESSES = privateName('Presses');
var NG_CLICK = 'ngClickDirectiveProvider';
var NG_SUBMIT = 'ngSubmitDirectiveProvider';
function wire(module) {
    module.factory(PRESSES, inject([RUNTIME, PENDING_LIST, HTTP_CALLS, createPresses]));
    module.config(inject([NG_CLICK, NG_SUBMIT, watchHandlers]));
    registerDirective(module, 'spinnerButton', injectDirective([RUNTIME, PRESSES, LINK_INDICATOR, buttonDirective]));
}
var buttonModule = defineIndicator('Button', wire, button_button);

;// ./src/page/blocking/held-press.ts
// The first half of a press may start work, as when a field checks itself on blur. The block which
// that brings must not take the second half, or the click on Save would be lost. A press of the
// mouse or a finger is known by its `pointerdown`.


var PRESS_EVENTS = 'pointerdown pointerup pointercancel mousedown mouseup';
/**
 * A tap's `mousedown` and `mouseup` follow its `pointerup` within this many ms, unless a library
 * that makes its own clicks has prevented them.
 */
var REST_OF_TAP = 50;
var onRelease = [];
var latest;
var held;
function release() {
    onRelease.splice(0).forEach(function (callback) { return callback(); });
    held = undefined;
}
/** A frame keeps a release to itself, and so may the list of a `select`, or an `alert`. */
function releaseIfLost(event) {
    var _a = event, type = _a.type, pointerType = _a.pointerType, buttons = _a.buttons, target = _a.target;
    var isLost = type === 'pointermove' ? !buttons : matches(target, 'iframe');
    if (isLost && pointerType === 'mouse')
        release();
}
function forgetPress() {
    release();
    latest = undefined;
}
/** Takes the `PRESS_EVENTS` and `keydown`, and ignores others. */
function notePress(event) {
    var type = event.type;
    // The last release may have been lost, with no move since.
    if (type === 'keydown' || type === 'pointerdown')
        forgetPress();
    if (type === 'pointerdown') {
        latest = event;
        onRelease.push(listenAll('pointermove pointerover', releaseIfLost));
    }
    if (type === 'pointerdown' || type === 'mousedown')
        held = latest;
    if (type === 'pointerup')
        onRelease.push(nativeTimer(release, REST_OF_TAP));
    if (type === 'mouseup' || type === 'pointercancel')
        release();
}
/** The press that a `mouseup` or a `click` belongs to. */
function latestPress() {
    return latest;
}
function heldPress() {
    return held;
}
/** Has a cover let the pointer through until a press is released, if that is still held. */
function spareUntilReleased(press, setSpared) {
    if (!press || press !== held)
        return;
    setSpared(true);
    onRelease.push(function () { return setSpared(false); });
}

;// ./src/page/blocking/last-act.ts
/* unused harmony import specifier */ var last_act_matches;
/* unused harmony import specifier */ var last_act_wasCommand;
/* unused harmony import specifier */ var last_act_focusedField;





var SPACE = 32;
var MODIFIER = /^(Shift|Control|Alt|Meta|OS|CapsLock)/;
var last;
/** The keys whose press was stopped. One that went down before a block keeps its release. */
var stopped = {};
var pressedCode = 0;
var last_act_listeners = createSharedList(function () {
    var stop = listenAll('keydown keypress keyup input ' + PRESS_EVENTS, last_act_onEvent);
    return function () {
        stop();
        forgetPress();
        last = undefined;
    };
});
var addKeyRule = last_act_listeners.add;
/** A run block. The click that brings a host onto the page comes before that host is linked. */
function rememberActs(runtime) {
    runtime.onDestroy(last_act_listeners.add(undefined));
}
/** Keys that work no control keep their meaning to the browser: reload, find, go back, scroll. */
function worksControl(event) {
    var target = innermost(event.target);
    if (event.keyCode === ENTER || event.keyCode === SPACE)
        return target !== document.body;
    return !isShortcut(event) && (matches(target, 'input,select,textarea') || isTextField(target));
}
function onKey(event) {
    var type = event.type, keyCode = event.keyCode;
    if (type === 'keydown') {
        pressedCode = keyCode;
        if (keyCode === ESCAPE || MODIFIER.test(event.key))
            return;
        stopped[keyCode] = keyCode !== TAB && last_act_listeners.items.some(function (rule) { return rule === null || rule === void 0 ? void 0 : rule(event); });
        if (!stopped[keyCode])
            last = event;
    }
    // A `keypress` has the code of the character, and not of the key.
    if (!stopped[type === 'keypress' ? pressedCode : keyCode])
        return;
    event.stopImmediatePropagation();
    if (worksControl(event))
        event.preventDefault();
}
function isAct(_a, target) {
    var type = _a.type, pointerType = _a.pointerType;
    if (type === 'input')
        return isTextField(target);
    // Libraries that make their own clicks from taps keep the browser from sending `mousedown`.
    var isTap = type === 'pointerup' && pointerType === 'touch';
    return (type === 'mousedown' || isTap) && !isInCover(target);
}
function last_act_onEvent(event) {
    var target = event.target;
    if (!event.isTrusted || !target.nodeType)
        return;
    notePress(event);
    if (/^key/.test(event.type))
        onKey(event);
    else if (isAct(event, target))
        last = event;
}
function lastAct() {
    return last;
}
/** Whether the person is typing in the field that has the focus. A script may have put it there. */
function isTyping() {
    var field = last_act_focusedField();
    // We hear nothing of what is done within a frame.
    return !!field && (last_act_matches(field, 'iframe') || (!!last && !last_act_wasCommand(last)));
}
/** As a wait begins: the key that the app is acting on, or that it took from the browser. */
function keyBehindWait() {
    var _a;
    var handling = /^(key|click|submit)/.test(((_a = window.event) == null ? void 0 : _a.type) || '');
    var taken = (last === null || last === void 0 ? void 0 : last.type) === 'keydown' && (handling || last.defaultPrevented);
    return taken ? last : undefined;
}
/** Whether a key is the same Enter or shortcut as an earlier act. */
function repeats(event, earlier) {
    var parts = ['type', 'keyCode', 'ctrlKey', 'metaKey', 'altKey', 'shiftKey'];
    return (parts.every(function (part) { return event[part] === (earlier === null || earlier === void 0 ? void 0 : earlier[part]); }) &&
        (event.keyCode === ENTER || isShortcut(earlier)) &&
        wasCommand(earlier));
}

;// ./src/indicators/shared/host-directive.ts
// For an indicator whose host may be any element of the app's.









/** Above that of Ionic's `ion-nav-view`, and of any other directive that we know of. */
var HIGHEST_PRIORITY = 100000;
/** These directives destroy their element, and link a new copy, for each view. */
function isSwapped(template, attrs) {
    return ('ngView' in attrs ||
        'uiView' in attrs ||
        'ngInclude' in attrs ||
        matches(template, 'ng-view,ui-view,ng-include,.ng-view,.ui-view'));
}
function ordinary(linkIndicator, createView, name) {
    return {
        restrict: 'A',
        compile: function (template, templateAttrs) {
            var handover = isSwapped(template[0], templateAttrs)
                ? []
                : undefined;
            return function (scope, element, attrs) {
                var _a;
                var host = { scope: scope, element: element, attrs: attrs };
                if (!claim(host, name))
                    return;
                // A `terminal` directive may compile its element later, on a scope of its own.
                (_a = element.data(privateName(name))) == null ? void 0 : _a.emit();
                linkIndicator(host, createView(host, name), { handover: handover });
            };
        },
    };
}
/**
 * A `terminal` directive keeps those of a lower priority from its element, interpolation among them.
 * This definition stands in for the ordinary one there. It cannot serve alone, since it comes before
 * `ng-if` and the routers' views, and so meets only their placeholder.
 */
function standIn(runtime, linkIndicator, createView, name) {
    function link(scope, element, attrs) {
        if (element[0].nodeType !== 1 || claimsOf(element)[name] || 'ngNonBindable' in attrs)
            return;
        var host = { scope: scope, element: element, attrs: attrs, replaced: createEmitter() };
        element.data(privateName(name), host.replaced);
        var symbol = runtime.get('$interpolate').startSymbol();
        if (values(attrs).some(function (value) { return isString(value) && value.indexOf(symbol) >= 0; }))
            runtime.warnOnce(asWritten(name) +
                ' cannot be interpolated beside a terminal directive; put it on a wrapper');
        else if (claim(host, name))
            linkIndicator(host, createView(host, name));
    }
    return { restrict: 'A', priority: HIGHEST_PRIORITY, link: link };
}
function registerHostDirective(module, name, viewFactory) {
    var view = privateName(name + 'View');
    module.factory(view, viewFactory);
    registerDirective(module, name, injectDirective([LINK_INDICATOR, view, ordinary]), injectDirective([RUNTIME, LINK_INDICATOR, view, standIn]));
}

;// ./src/indicators/overlay/overlay.css
/* harmony default export */ var overlay = (".hs-anchor{position:relative}.hs-overlay{position:absolute;top:0;left:0;width:100%;height:100%;z-index:1000;z-index:var(--hs-overlay-z-index, var(--hs-layer, 1000));display:flex;align-items:center;justify-content:center;background:rgba(128,128,128,.3);background:var(--hs-overlay-color, rgba(128, 128, 128, 0.3));border-radius:inherit;cursor:wait}.hs-overlay[popover]{margin:0;padding:0;border:0}[data-hs-fit=window],[data-hs-fit=bare]{position:fixed}[data-hs-fit=window]{z-index:2147483000;z-index:var(--hs-overlay-z-index, 2147483000);border-radius:0}[data-hs-fit=bare]{z-index:var(--hs-overlay-z-index, 1000);background:0 0;pointer-events:none}[data-hs-fit=tight]>.hs-spinner{margin:0;padding:.15em;white-space:nowrap}[data-hs-ground=light]>.hs-spinner{color:#000;background:#fff}[data-hs-ground=dark]>.hs-spinner{color:#fff;background:#222}.hs-content{display:inline-block;line-height:normal;cursor:auto;pointer-events:auto}.hs-overlay[data-hs-passive],.hs-overlay[data-hs-passive] *{pointer-events:none}@media print{.hs-overlay{display:none!important}}");
;// ./src/indicators/overlay/templates.ts
/** A dialog that is found within this many ms of a template's arrival is taken to be that template. */
var JUST_ARRIVED = 500;
/** No dialog is asked about longer after it was found than this, in ms. */
var REMEMBERED = 10000;
/**
 * Returns a function that tells when the template of a dialog that was found at some time was asked
 * for. If none had just arrived, that is the same time.
 */
function watchTemplates(runtime, pendingList) {
    var recent = [];
    pendingList.onAdd(function (work) { return function () {
        if (!work.cache || work.cache !== runtime.get('$templateCache'))
            return;
        var arrivedAt = Date.now();
        recent.push({ askedAt: work.since, arrivedAt: arrivedAt });
        while (recent[0].arrivedAt < arrivedAt - REMEMBERED)
            recent.shift();
    }; });
    return function (foundAt) {
        return recent
            .filter(function (_a) {
            var arrivedAt = _a.arrivedAt;
            return arrivedAt <= foundAt && foundAt - arrivedAt <= JUST_ARRIVED;
        })
            .reduce(function (earliest, _a) {
            var askedAt = _a.askedAt;
            return Math.min(earliest, askedAt);
        }, foundAt);
    };
}

;// ./src/indicators/overlay/requests.ts





function createLedger() {
    return { sentAt: createLinkedList(), requests: 0, others: 0 };
}
/** Returns the undo. */
function enter(ledger, work) {
    var kind = isRequest(work) ? 'requests' : 'others';
    var leaveWire = work.sentAt === undefined ? undefined : ledger.sentAt.add(work.sentAt);
    ledger[kind]++;
    return function () {
        leaveWire === null || leaveWire === void 0 ? void 0 : leaveWire();
        ledger[kind]--;
    };
}
/**
 * A wait that consists of requests has just those. We cannot see inside a promise, a flag or a route
 * change, so a wait for one of these is taken to have all of the app's counted requests.
 */
function createWatchRequests(runtime, pendingList) {
    var all = createLedger();
    var byGroup = createMap();
    var templateAskedAt = watchTemplates(runtime, pendingList);
    /** Grows with each change of a counted request. */
    var changes = 0;
    function ledgersOf(work) {
        var ledgers = countingGroups(work).map(function (name) { return (byGroup[name] = byGroup[name] || createLedger()); });
        return ledgers.length && isRequest(work) ? ledgers.concat(all) : ledgers;
    }
    function dropIfEmpty(name) {
        var _a, _b;
        if (!((_a = byGroup[name]) == null ? void 0 : _a.requests) && !((_b = byGroup[name]) == null ? void 0 : _b.others))
            delete byGroup[name];
    }
    pendingList.onAdd(function (work) {
        var groups = work.groups;
        var entered = {};
        var ledgers = [];
        var undos = [];
        var endedAt;
        function update(over) {
            var before = undos;
            if (includes(ledgers, all))
                changes++;
            if (!over)
                ledgers = ledgersOf(work);
            entered = { sentAt: work.sentAt, released: work.released };
            undos = over ? [] : ledgers.map(function (ledger) { return enter(ledger, work); });
            before.forEach(function (undo) { return undo(); });
            groups.forEach(dropIfEmpty);
            layOutSoon();
        }
        work.watchers.push(function () {
            // Work whose groups have changed is added anew.
            if (work.groups !== groups)
                return;
            if (work.failed && isRequest(work))
                ledgers.forEach(function (ledger) { return (ledger.failedAt = endedAt !== null && endedAt !== void 0 ? endedAt : Date.now()); });
            else if (endedAt === undefined &&
                (entered.sentAt !== work.sentAt || entered.released !== work.released))
                update();
        });
        update();
        return function () {
            endedAt = Date.now();
            update(true);
        };
    });
    return function (group) {
        var changesBefore = changes;
        function ledger() {
            var name = group();
            var own = name === undefined ? undefined : byGroup[name];
            return own && !own.others ? own : all;
        }
        return {
            templateAskedAt: templateAskedAt,
            hasHadAny: function () { return all.requests > 0 || changes > changesBefore; },
            newestSentAt: function () { return ledger().sentAt.newest(); },
            lastFailedAt: function () { return ledger().failedAt; },
        };
    };
}

;// ./src/page/blocking/dialog-rules.ts
// Which dialogs an overlay leaves usable. Each function is one rule of docs/overlay.md.


/** A dialog that opens this long after the newest request, in ms, is not loading its own data. */
var LATE = 1000;
function openedAt(_a, dialog) {
    var _b;
    var requests = _a.requests;
    return (dialog.openedAt = (_b = dialog.openedAt) != null ? _b : requests.templateAskedAt(dialog.since));
}
function openedLate(wait, dialog) {
    return openedAt(wait, dialog) - wait.requests.newestSentAt() >= LATE;
}
function tellsOfFailure(wait, dialog) {
    return wait.failedAt !== undefined && openedAt(wait, dialog) >= wait.failedAt;
}
function isUsable(wait, dialog) {
    var isNew = !includes(wait.old, dialog);
    switch (wait.state) {
        case 0 /* State.OnWire */:
            return isNew && (openedLate(wait, dialog) || tellsOfFailure(wait, dialog));
        case 1 /* State.Held */:
            return isNew || dialog.as !== 3 /* Found.Popup */;
        default:
            return isNew;
    }
}
function dialogsWithin(host, dialogs) {
    return dialogs.filter(function (_a) {
        var element = _a.element;
        return element !== host && host.contains(element);
    });
}
function isBox(_a) {
    var as = _a.as;
    return as === 0 /* Found.Marked */ || as === 1 /* Found.Unmarked */;
}
function isInDialog(host, dialogs) {
    return dialogs.some(function (_a) {
        var element = _a.element, as = _a.as;
        return as === 0 /* Found.Marked */ && element.contains(host);
    });
}
function usableDialogs(wait, dialogs) {
    return dialogsWithin(wait.host, dialogs).filter(function (dialog) { return isUsable(wait, dialog); });
}
/** A modal dialog that needs the person guards the page itself. The host may be within that dialog. */
function standsAside(_a, dialogs, usable) {
    var host = _a.host, state = _a.state;
    return usable.some(function (_a) {
        var modal = _a.modal;
        return modal;
    }) || (state === 1 /* State.Held */ && isInDialog(host, dialogs));
}
function holdsModal(host, dialogs) {
    return dialogsWithin(host, dialogs).some(function (dialog) { return isBox(dialog) && dialog.modal; });
}
/** A cover on a region cannot lie over the whole of a dialog, and must not cut across one. */
function dialogsBeyondRegion(host, dialogs) {
    var around = isInDialog(host, dialogs)
        ? []
        : dialogs.filter(function (_a) {
            var as = _a.as, modal = _a.modal;
            return as === 0 /* Found.Marked */ && !modal;
        });
    return dialogsWithin(host, dialogs).filter(isBox).concat(around);
}
/** A dialog that leaves the focus where it was guards the page from the pointer, but not from keys. */
function liesBeneathDialog(control, dialogs, usable) {
    var _a;
    var others = dialogs.filter(function (_a) {
        var element = _a.element;
        return !element.contains(control) && !control.contains(element);
    });
    return ((_a = liesBeneath(control, function (above) { return others.some(function (_a) {
        var element = _a.element;
        return element.contains(above);
    }); })) != null ? _a : others.some(function (_a) {
        var element = _a.element, modal = _a.modal;
        return modal && includes(usable, element);
    }));
}

;// ./src/page/blocking/dialogs.ts
// Finds what may be asking the person something. Apps have dialogs of every make, so this goes by
// how one looks as well as by its markup. Whether it is then usable is for `block.ts` to say.



/** A search reads the whole page, so one that repeats does so no more often than this, in ms. */
var SEARCH_EVERY = 250;
var DIALOG = 'dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true],.modal';
var CONTROL = 'a,button,input,select,textarea,iframe,[ng-click]:not([role=option])';
function isOnScreen(element) {
    return (getComputedStyle(element).visibility === 'visible' && overlap(rectOf(element), windowRect()));
}
/** Ionic turns the pointer off on `body` while it shows a popup, and everything inherits that. */
function isSolid(element) {
    return takesPointer(element) || !takesPointer(document.body);
}
function isOpen(element) {
    return isSolid(element) && isOnScreen(element);
}
function hasControl(element) {
    return matches(element, 'iframe') || !!element.querySelector(CONTROL);
}
function isPageContent(element) {
    return !!element && !element.contains(document.body) && !isInCover(element);
}
/** Whether a dialog, or its backdrop, keeps the person from the rest of the page by itself. */
function isModal(dialog) {
    var _a = rectOf(dialog), width = _a.width, height = _a.height;
    var _b = windowRect(), right = _b.right, bottom = _b.bottom;
    return matches(dialog, ':modal') || (width > right * 0.9 && height > bottom * 0.9);
}
function markedDialogs() {
    return queryAll(document, DIALOG).filter(isOpen);
}
/** A dialog with no markup to say so is fixed over the middle of the window, or beside what is. */
function unmarkedDialogs(mayBeOne) {
    if (mayBeOne === void 0) { mayBeOne = isPageContent; }
    var _a = windowRect(), right = _a.right, bottom = _a.bottom;
    var layers = elementsAt(right / 2, bottom / 2)
        .filter(isFixed)
        .filter(mayBeOne);
    var beside = layers.map(function (layer) { return layer.nextElementSibling; }).filter(isPageContent);
    var all = layers.concat(beside.filter(isPositioned).filter(isOpen).filter(mayBeOne));
    return all.some(hasControl) ? all : [];
}
/** An app may ask for a password in the page itself. */
function signInForms() {
    var hasButton = function (element) {
        return element.querySelector('button,[type=submit],[type=button]');
    };
    return queryAll(document, 'input[type=password]')
        .filter(function (field) { return field.offsetWidth; })
        .map(function (field) { return field.form || closest(field, hasButton) || field; });
}
/** Toasts, menus and dialogs off the middle: what floats on `body`, or has been given the focus. */
function popups(mayBeOne) {
    var _a;
    var layers = toArray(document.body.children)
        .concat(closest(document.activeElement, isFixed))
        .filter(isPageContent)
        .filter(isPositioned);
    // A layer that lets the pointer through only holds the popup in its place.
    var boxes = layers.map(function (layer) { return (isSolid(layer) ? [layer] : toArray(layer.children)); });
    return (_a = [])
        .concat.apply(_a, boxes).filter(function (box) { return hasControl(box) && isOpen(box) && mayBeOne(box); });
}

;// ./src/page/blocking/suggestions.ts
// What a text field offers as one types: the list that its markup names, or one that has come to
// float right below it since it got the focus.





/** The field that has the focus, and what floated below it when it got that. */
var atFocus;
var users = createSharedList(function () {
    // A field may have had the focus before we began to listen. Its first key is then the best we have.
    var stop = listenAll('focus keydown blur', suggestions_onEvent);
    return function () {
        stop();
        atFocus = undefined;
    };
});
/** Keeps track of the focus until the returned function is called. */
var watchFocus = users.add;
function floatingBelow(field) {
    var _a = rectOf(field), left = _a.left, bottom = _a.bottom;
    return elementsAt(left + 10, bottom + 10)
        .filter(isPageContent)
        .filter(isPositioned);
}
function suggestions_onEvent(_a) {
    var type = _a.type;
    // A field keeps the focus while its window is in the background.
    var field = focusedField();
    if (field !== (atFocus === null || atFocus === void 0 ? void 0 : atFocus.field))
        atFocus = field && type !== 'blur' ? { field: field, below: floatingBelow(field) } : undefined;
}
function namedLists(field) {
    var combobox = closest(field, function (each) { return matches(each, '[role=combobox]'); }) || field;
    return [field, combobox]
        .map(function (each) { return each.getAttribute('aria-owns') + ' ' + each.getAttribute('aria-controls'); })
        .join(' ')
        .split(' ')
        .map(function (id) { return document.getElementById(id); })
        .filter(function (list) { return !!list && list.offsetHeight > 0; });
}
function cameAfterFocus(field, list) {
    return (atFocus === null || atFocus === void 0 ? void 0 : atFocus.field) === field && !includes(atFocus.below, list);
}
function suggestionsOf(field) {
    return floatingBelow(field)
        .filter(function (each) { return cameAfterFocus(field, each) || matches(each, '[role=listbox]'); })
        .filter(function (each) { return !isModal(each) && !matches(each, 'button,input,select,textarea'); })
        .concat(namedLists(field))
        .filter(function (list) { return !list.contains(field) && list.textContent.trim(); });
}

;// ./src/page/blocking/views.ts


var ROUTER_VIEW = 'ng-view,ui-view,ion-nav-view,.ng-view,.ui-view,[ng-view],[ui-view],[data-ng-view],[data-ui-view]';
/** A router's view may lie over the whole window, as a dialog does. So may whatever holds the view. */
function isNoView(element) {
    return (isPageContent(element) && !matches(element, ROUTER_VIEW) && !element.querySelector(ROUTER_VIEW));
}

;// ./src/page/blocking/open-dialogs.ts
// Keeps one list of what is open on the page, for all blocks.









var NOTHING = { dialogs: [], suggestions: [] };
var findings = NOTHING;
/** These include what can be seen but not clicked for now, which is not new when it comes back. */
var known = [];
var searchedVersion = 0;
var nextSearchAt = 0;
var cancelRetry;
/** Set from when a wait begins until the next frame. */
var beforeWait;
var open_dialogs_users = createSharedList(function () {
    var stop = addLayoutJob({ steps: [searchIfDue] });
    return function () {
        stop();
        cancelRetry === null || cancelRetry === void 0 ? void 0 : cancelRetry();
        findings = NOTHING;
        known = [];
        searchedVersion = 0;
        beforeWait = undefined;
    };
});
/** Keeps the findings up to date until the returned function is called. */
var watchDialogs = open_dialogs_users.add;
function latestFindings() {
    return findings;
}
function findDialogs() {
    var dialogs = [];
    // In the order of `Found`.
    [markedDialogs(), unmarkedDialogs(isNoView), signInForms(), popups(isNoView)].forEach(function (elements, as) {
        return elements.forEach(function (element) {
            var isIt = function (each) { return each.element === element; };
            if (dialogs.some(isIt))
                return;
            var dialog = known.filter(isIt)[0] || { element: element, since: Date.now() };
            dialog.as = as;
            dialog.modal = isModal(element);
            dialogs.push(dialog);
        });
    });
    return dialogs;
}
/** Searches unless the page is as it was. Returns whether it did. */
function searchNow() {
    if (searchedVersion === pageVersion())
        return false;
    searchedVersion = pageVersion();
    nextSearchAt = Date.now() + SEARCH_EVERY;
    var dialogs = findDialogs();
    var field = focusedField();
    // Pressing a suggestion may take the focus from the field before the click that picks it.
    var suggestions = field ? suggestionsOf(field) : findings.suggestions.filter(isOnScreen);
    known = dialogs.concat(known.filter(function (each) { return !includes(dialogs, each) && isOnScreen(each.element); }));
    findings = { dialogs: dialogs, suggestions: suggestions };
    return true;
}
/** For a change of the wait, after which a dialog is likely. */
function searchNextFrame() {
    nextSearchAt = 0;
    layOutSoon();
}
function searchIfDue() {
    var early = nextSearchAt - Date.now();
    beforeWait = undefined;
    cancelRetry === null || cancelRetry === void 0 ? void 0 : cancelRetry();
    if (early <= 0)
        searchNow();
    else if (searchedVersion !== pageVersion())
        cancelRetry = nativeTimer(layOutSoon, early);
}
/** What was open before a wait that is beginning now. Waits that begin together share one search. */
function openBeforeWait() {
    if (!beforeWait) {
        searchNow();
        searchNextFrame();
        beforeWait = withoutThoseJustOpened(findings.dialogs);
    }
    return beforeWait;
}
/**
 * A click handler may open a dialog first, and then begin the wait for its answer. If something now
 * lies over what was clicked, it cannot have been there before the click.
 */
function withoutThoseJustOpened(dialogs) {
    var _a;
    if (((_a = window.event) == null ? void 0 : _a.type) !== 'click' || !window.event.isTrusted || !dialogs.length)
        return dialogs;
    var clicked = window.event.target;
    var stack = elementsOver(clicked);
    var buried = includes(stack, clicked) && !clicked.contains(stack[0]) && !isInCover(stack[0]);
    return buried ? dialogs.filter(function (_a) {
        var element = _a.element;
        return element.contains(clicked);
    }) : dialogs;
}

;// ./src/page/blocking/brief-holds.ts
// Some of what a browser does with input cannot be cancelled. These change the page for just as long
// as the browser takes to act, so that it finds nothing to act on.





var releases = [];
function releaseHolds() {
    releases.splice(0).forEach(function (release) { return release(); });
}
function releaseSoon(these) {
    releases = these;
    // Ahead of the next paint, so that the page's style for an attribute is never seen.
    outsideAngular(function () { return requestAnimationFrame(releaseHolds); });
}
function holdBriefly(elements, name, value) {
    releaseSoon(elements.map(function (each) { return holdAttribute(each, name, value); }));
}
/** Returns the function that lets it take text again. */
function makeReadOnly(field) {
    var value = field.value, selectionStart = field.selectionStart, selectionEnd = field.selectionEnd;
    var release = holdAttribute(field, 'readonly', '');
    // Else Chromium takes the characters after the caret for the word, and later writes over them.
    getSelection().removeAllRanges();
    return function () {
        release();
        var appHasMovedIt = field.value !== value ||
            field.selectionStart !== selectionStart ||
            field.selectionEnd !== selectionEnd;
        // Fields for a number or an email address have no such method.
        if (!appHasMovedIt)
            ignoreErrors(function () { return field.setSelectionRange(selectionEnd, selectionEnd); });
    };
}
/** Rich text would lose the focus if it turned read-only. Without its caret it takes no text either. */
function takeCaret(field) {
    var _a, _b;
    var focused = document.activeElement;
    // Chromium tells only a shadow root where the caret is within it.
    var root = (_a = field.getRootNode) == null ? void 0 : _a.call(field);
    var selection = ((_b = root === null || root === void 0 ? void 0 : root.getSelection) == null ? void 0 : _b.call(root)) || getSelection();
    var focusNode = selection.focusNode, focusOffset = selection.focusOffset;
    selection.removeAllRanges();
    // By then the app may have moved the focus, or shortened the text.
    return function () {
        return focused === document.activeElement &&
            ignoreErrors(function () { return selection.collapse(focusNode, focusOffset); });
    };
}
/**
 * For the text of an input method or a dead key, whose `beforeinput` cannot be cancelled. It leaves
 * nothing selected: a phone's keyboard selects the word that it reopens, and the next key would
 * replace that.
 */
function refuseText(target) {
    var field = innermost(target);
    releaseSoon([matches(field, 'input,textarea') ? makeReadOnly(field) : takeCaret(field)]);
}

;// ./src/page/blocking/stop-input.ts
var stop_input_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};
// Stops a person's events on their way down to what is blocked. Events made by scripts pass.









var EXEMPT = '[spinner-exempt],[data-spinner-exempt]';
var EVENTS = 'pointerdown pointerup mousedown mouseup touchstart touchend click dblclick auxclick contextmenu ' +
    'keydown keyup compositionstart beforeinput paste cut dragstart dragover drop submit';
var PRESS = /down$|^touchstart/;
var RELEASE = /up$|^touchend/;
var OF_PRESS = /^(pointer|mouse|touch|click)/;
var FIRST_OF_GESTURE = /^(pointerdown|mousedown|click|paste|cut|drop)$/;
/** Not `deleteByComposition`, by which WebKit clears the selection before a word begins. */
var WITHIN_WORD = /CompositionText|FromComposition/;
/** Their default only scrolls or opens the browser's menu. A click that follows is stopped itself. */
var HARMLESS_DEFAULT = /^(pointer|touch|context)/;
var FOCUSABLE = 'a,area,button,input,select,textarea,iframe,summary,audio,video,[tabindex],[contenteditable]';
var stop_input_enter = 0 /* Enter.NotDown */;
var press = 0 /* Press.NotBeneath */;
/** Whether the latest word of an input method began beneath a cover. One from before may be finished. */
var wordIsStopped = false;
var blockers = createSharedList(function () {
    var stops = [addKeyRule(stopsKey), listenAll(EVENTS, stop_input_onEvent), releaseHolds];
    stop_input_enter = 0 /* Enter.NotDown */;
    press = 0 /* Press.NotBeneath */;
    wordIsStopped = false;
    return function () { return stops.forEach(function (stop) { return stop(); }); };
});
/** Returns the undo. */
function stopInput(blocker) {
    var _a;
    var undo = blockers.add(blocker);
    // Enter in a field sends `change` before it sends the form, and that may be what began this block.
    var act = lastAct();
    if (((_a = window.event) == null ? void 0 : _a.type) === 'change' && (act === null || act === void 0 ? void 0 : act.keyCode) === ENTER && stop_input_enter === 0 /* Enter.NotDown */)
        stop_input_enter = 1 /* Enter.MaySend */;
    return undo;
}
/**
 * @param fresh Whether to look at the page first, which may have changed since the last frame.
 * @param by The press that asks, if one does. It is no business of the blocks that began during it.
 */
function accessOf(element, fresh, by) {
    var over = blockers.items.filter(function (each) { return each.spans(element) && !(by && by === each.earlierPress); });
    if (fresh && over.length && searchNow())
        layOutNow();
    return Math.min.apply(Math, stop_input_spreadArray([4 /* Access.Free */], over.map(function (each) { return each.accessRule()(element); }), false));
}
function repeatsShortcut(event) {
    return isShortcut(event) && blockers.items.some(function (_a) {
        var beganBy = _a.beganBy;
        return repeats(event, beganBy);
    });
}
function isEnterInField(event) {
    return event.keyCode === ENTER && matches(event.target, 'input') && !isShortcut(event);
}
/** Once the work is over, what was typed since may be sent. It would else be joined to what follows. */
function sendsWhatWasTyped(access) {
    return access === 3 /* Access.TextAndEnter */ && !!lastAct() && !wasCommand(lastAct());
}
function mayPickSuggestion() {
    return latestFindings().suggestions.length > 0;
}
function isInBlockedForm(_a) {
    var form = _a.form;
    return !!form && accessOf(form) === 0 /* Access.Blocked */;
}
/** Enter that passes for another reason than to send must not go on to submit a blocked form. */
function stopsEnter(event, access) {
    if (sendsWhatWasTyped(access)) {
        stop_input_enter = 1 /* Enter.MaySend */;
        return false;
    }
    if (isInBlockedForm(event.target))
        stop_input_enter = 2 /* Enter.MayNotSend */;
    return access !== 4 /* Access.Free */ && !mayPickSuggestion() && isCommandKey(event);
}
function stopsKey(event) {
    stop_input_enter = 0 /* Enter.NotDown */;
    if (repeatsShortcut(event)) {
        event.preventDefault();
        return true;
    }
    var access = accessOf(event.target, true);
    if (access === 0 /* Access.Blocked */)
        return true;
    if (access === 1 /* Access.OwnKeys */)
        return event.keyCode === ENTER || isShortcut(event);
    if (isEnterInField(event))
        return stopsEnter(event, access);
    return access !== 4 /* Access.Free */ && isCommandKey(event);
}
/**
 * The arrows in a number field are a command, and a click among its digits is not. No event tells
 * the two apart in every browser, but a field that is read-only takes only the second.
 */
function keepFromStepping(target) {
    if (matches(target, 'input[type=number]') && accessOf(target) !== 4 /* Access.Free */)
        holdBriefly([target], 'readonly', '');
}
/** For this one key press, so that the browser moves the focus itself and we never do. */
function takeOutOfTabOrder() {
    var focused = document.activeElement;
    var engaged = blockers.items.filter(function (each) { return each.spans(each.host); });
    var skipped = [];
    if (engaged.length)
        searchNow();
    engaged.forEach(function (_a) {
        var host = _a.host, accessRule = _a.accessRule, takesText = _a.takesText;
        var access = accessRule();
        var amongFields = focused !== document.body && host.contains(focused) && takesText();
        queryAll(host, FOCUSABLE)
            .concat(matches(host, FOCUSABLE) ? host : [])
            .filter(function (each) { return each !== focused && access(each) <= 1 /* Access.OwnKeys */; })
            .filter(function (each) { return !(amongFields && (isTextField(each) || access(each) === 1 /* Access.OwnKeys */)); })
            .forEach(function (each) { return skipped.push(each); });
    });
    holdBriefly(skipped, 'tabindex', '-1');
}
/**
 * WebKit shows a word as it is composed, then takes it out and asks by a `beforeinput` that can be
 * cancelled. If the word were refused any sooner, it would take out the text after the caret instead.
 */
function asksAtEndOfWord() {
    return /^Apple/.test(navigator.vendor);
}
function stops(_a, target) {
    var type = _a.type, detail = _a.detail, inputType = _a.inputType;
    if (WITHIN_WORD.test(inputType) && !wordIsStopped)
        return false;
    // The browser marks a submit as the person's even when a script clicked the button.
    if (type === 'submit')
        return stop_input_enter === 2 /* Enter.MayNotSend */;
    if (type === 'click' && (stop_input_enter === 1 /* Enter.MaySend */ || (press === 2 /* Press.Spared */ && detail)))
        return false;
    // A dialog may have been shown by a change that the observer cannot see, such as `:checked`.
    if (type === 'pointerdown')
        notePageChange();
    var by = OF_PRESS.test(type) ? latestPress() : undefined;
    var access = accessOf(target, FIRST_OF_GESTURE.test(type), by);
    // The browser makes a click of Space on a check box, and of an arrow among radio buttons.
    var byKey = type === 'click' && !detail;
    var blocked = access === 0 /* Access.Blocked */ || (access === 1 /* Access.OwnKeys */ && !byKey);
    // No `compositionend` comes of a word that is refused, and `ng-model` would wait for one for good.
    if (type === 'compositionstart') {
        wordIsStopped = blocked;
        return blocked && !asksAtEndOfWord();
    }
    if (PRESS.test(type)) {
        var beneath = blockers.items.some(function (each) { return each.spans(target); });
        press = blocked ? 1 /* Press.Stopped */ : beneath ? 2 /* Press.Spared */ : 0 /* Press.NotBeneath */;
        stop_input_enter = 0 /* Enter.NotDown */;
    }
    return blocked && (press === 1 /* Press.Stopped */ || !RELEASE.test(type));
}
function stop_input_onEvent(event) {
    var _a = event, type = _a.type, keyCode = _a.keyCode;
    var target = event.target;
    if (!event.isTrusted || !target.nodeType)
        return;
    if (type === 'keyup')
        stop_input_enter = 0 /* Enter.NotDown */;
    releaseHolds();
    if (keyCode === TAB && type === 'keydown')
        takeOutOfTabOrder();
    if (/^key/.test(type))
        return;
    if (stops(event, target)) {
        event.stopImmediatePropagation();
        if (!HARMLESS_DEFAULT.test(type))
            event.preventDefault();
        if (type === 'beforeinput' && !event.cancelable && !asksAtEndOfWord())
            refuseText(target);
    }
    else if (type === 'mousedown') {
        keepFromStepping(target);
    }
}

;// ./src/page/blocking/block.ts
// One wait of one overlay. What it blocks goes by two facts: whether a request is on the wire, and
// what the person did last.








/** @param cover It may be outside the host. Its `.hs-content`, the app's template, takes input. */
function createBlock(host, cover, requests) {
    var _a;
    var stopWatching = watchDialogs(host);
    var old = openBeforeWait();
    var earlierPress = ((_a = window.event) == null ? void 0 : _a.type) === 'mouseup' ? latestPress() : heldPress();
    var working = false;
    var engaged = false;
    var actBeforeWork;
    var workSince = 0;
    var failedAt;
    var exempt = [];
    var exemptAsOf;
    function state() {
        if (!working)
            return 3 /* State.Over */;
        if (requests.newestSentAt() !== undefined)
            return 0 /* State.OnWire */;
        return requests.hasHadAny() ? 1 /* State.Held */ : 2 /* State.NoRequest */;
    }
    function waitNow() {
        var latest = requests.lastFailedAt();
        if (failedAt === undefined && latest !== undefined && latest > workSince)
            failedAt = latest;
        return { host: host, state: state(), requests: requests, old: old, failedAt: failedAt };
    }
    function beganWithCommand() {
        return !!actBeforeWork && wasCommand(actBeforeWork);
    }
    function takesText() {
        return !working || !beganWithCommand();
    }
    /** Else a key that is meant for a select or a check box would land in the next text field. */
    function takesChoice(element) {
        return isChoice(element) && !beganWithCommand();
    }
    function fieldBeingFilledIn() {
        var focused = document.activeElement;
        if (!host.contains(focused))
            return undefined;
        return (focusedField() && takesText()) || takesChoice(focused) ? focused : undefined;
    }
    /** Pressing a suggestion may take the focus from its field before the click that picks it. */
    function offeredSuggestions(_a) {
        var suggestions = _a.suggestions;
        var focused = suggestions.length ? focusedField() : undefined;
        return suggestions.length && (!focused || host.contains(focused)) && takesText()
            ? suggestions
            : [];
    }
    function exemptElements(findings) {
        if (exemptAsOf !== findings)
            exempt = queryAll(host, EXEMPT);
        exemptAsOf = findings;
        return exempt;
    }
    function spared() {
        var findings = latestFindings();
        var dialogs = findings.dialogs;
        var wait = waitNow();
        var usable = usableDialogs(wait, dialogs);
        var all = standsAside(wait, dialogs, usable);
        var coversModal = !all && holdsModal(host, dialogs);
        var beyond = host === document.body || coversModal ? [] : dialogsBeyondRegion(host, dialogs);
        return {
            all: all,
            coversModal: coversModal,
            usable: usable
                .concat(beyond)
                .map(function (_a) {
                var element = _a.element;
                return element;
            })
                .concat(exemptElements(findings), offeredSuggestions(findings)),
            field: fieldBeingFilledIn(),
        };
    }
    function accessWhileAside(element, usable) {
        var isBeneath = element === document.activeElement &&
            liesBeneathDialog(element, latestFindings().dialogs, usable);
        return isBeneath ? 2 /* Access.Text */ : 4 /* Access.Free */;
    }
    function accessRule() {
        var _a = spared(), all = _a.all, usable = _a.usable, field = _a.field;
        var free = usable.concat(queryAll(cover, '.hs-content'));
        return function (element) {
            if (free.some(function (each) { return each.contains(element); }))
                return 4 /* Access.Free */;
            if (all)
                return accessWhileAside(element, usable);
            if (takesChoice(element))
                return 1 /* Access.OwnKeys */;
            if (!(field === null || field === void 0 ? void 0 : field.contains(element)) || isChoice(field))
                return 0 /* Access.Blocked */;
            return working ? 2 /* Access.Text */ : 3 /* Access.TextAndEnter */;
        };
    }
    var blocker = {
        host: host,
        earlierPress: earlierPress,
        accessRule: accessRule,
        takesText: takesText,
        spans: function (element) { return engaged && (host.contains(element) || cover.contains(element)); },
    };
    var letInputThrough = stopInput(blocker);
    return {
        earlierPress: earlierPress,
        spared: spared,
        startWork: function () {
            working = true;
            failedAt = undefined;
            workSince = Date.now();
            // We hear nothing of what is done within a frame, so an earlier act may not be the last.
            actBeforeWork = matches(focusedField() || host, 'iframe') ? undefined : lastAct();
            blocker.beganBy = keyBehindWait();
            searchNextFrame();
        },
        endWork: function () {
            working = false;
            if (!engaged)
                blocker.beganBy = undefined;
            searchNextFrame();
        },
        engage: function () {
            engaged = true;
        },
        end: function () {
            letInputThrough();
            stopWatching();
        },
    };
}

;// ./src/page/blocking/double-click.ts
// The rest of the double click that began an overlay's work does nothing. Quick work is over before
// the second click, so this lasts as long as the overlay does, and not only for one wait.





/** Grows with each press that is not part of a double click. */
var gesture = 0;
var hosts = createSharedList(function () {
    return listenAll('mousedown mouseup click dblclick', double_click_onEvent);
});
/** A person who goes on clicking after quick work, as on Next, means each click from the third. */
function isRestOfGesture(_a, _b) {
    var detail = _a.detail;
    var beganBy = _b.beganBy, working = _b.working;
    if ((beganBy === null || beganBy === void 0 ? void 0 : beganBy.gesture) !== gesture || detail <= beganBy.press.detail)
        return false;
    return (!!working || detail === 2) && wasCommand(beganBy.press);
}
function double_click_onEvent(event) {
    var _a = event, type = _a.type, detail = _a.detail, isTrusted = _a.isTrusted;
    var target = event.target;
    if (!isTrusted || !target.nodeType)
        return;
    if (detail <= 1) {
        if (type === 'mousedown')
            gesture++;
        return;
    }
    var guarded = hosts.items.some(function (each) { return each.host.contains(target) && isRestOfGesture(event, each); });
    if (!guarded || closest(target, function (each) { return matches(each, EXEMPT); }))
        return;
    event.stopImmediatePropagation();
    event.preventDefault();
}
function guardDoubleClick(host) {
    var guarded = { host: host };
    return {
        end: hosts.add(guarded),
        setWorking: function (working) {
            var _a;
            var press = lastAct();
            guarded.working = working;
            // Work that follows from the same gesture leaves the press that began it all.
            if (working &&
                (press === null || press === void 0 ? void 0 : press.type) === 'mousedown' &&
                (((_a = guarded.beganBy) == null ? void 0 : _a.gesture) !== gesture || press.detail > 2))
                guarded.beganBy = { press: press, gesture: gesture };
        },
    };
}

;// ./src/page/top-layer.ts


/** No z-index reaches over a native modal dialog. A popover that is shown after it does. */
function setLifted(element, lifted) {
    if (!element.showPopover || lifted === matches(element, ':popover-open'))
        return;
    setAttribute(element, 'popover', lifted ? 'manual' : null);
    // It throws for an element that is not on the page.
    if (lifted)
        ignoreErrors(function () { return element.showPopover(); });
}

;// ./src/indicators/overlay/disc.ts
// The disc that an overlay's ring and message stand on.



var GAP = 8;
/** A margin, a caption or room for a header leaves the disc within this of the middle, in pixels. */
var NEAR_MIDDLE = 100;
/** The page may give the ring any `--hs-color`, so the disc turns light or dark to contrast with it. */
function backgroundFor(shape) {
    var rgb = /^rgba?\((\d+), (\d+), (\d+)/.exec(getComputedStyle(shape).color);
    if (!rgb)
        return null;
    return 0.3 * +rgb[1] + 0.59 * +rgb[2] + 0.11 * +rgb[3] > 150 ? 'dark' : 'light';
}
function offCentre(box, whole, _a) {
    var start = _a[0], end = _a[1];
    return (box[start] + box[end] - whole[start] - whole[end]) / 2;
}
/** A hole in the cover would cut the disc. Returns how far down to go, to just above or below it. */
function shiftOffHoles(at, cover, holes) {
    var hit = holes.filter(function (hole) { return overlap(hole, at); });
    if (!hit.length)
        return 0;
    var up = Math.min.apply(Math, hit.map(function (hole) { return hole.top; })) - GAP - at.bottom;
    var down = Math.max.apply(Math, hit.map(function (hole) { return hole.bottom; })) + GAP - at.top;
    return at.top + up >= Math.max(0, cover.top) ? up : down;
}
/**
 * A page that makes the disc `fixed` or `sticky` means to keep it in sight itself. That fails within
 * a transform, and until a sticky disc has been scrolled to.
 */
function isKeptInSightByPage(cover, disc, _a) {
    var x = _a[0], y = _a[1];
    var position = getComputedStyle(disc).position;
    if (!/fixed|sticky/.test(position))
        return false;
    var _b = rectOf(disc), left = _b.left, top = _b.top, right = _b.right, bottom = _b.bottom;
    var unmoved = rect(left - x, top - y, right - x, bottom - y);
    return hasArea(inSight(unmoved, position === 'fixed' ? null : cover.parentElement));
}
/** Where the disc belongs. `now` is how far it has been moved already. */
function placeDisc(cover, disc, now, holes) {
    var whole = rectOf(cover);
    var box = rectOf(disc);
    var seen = inSight(whole, cover.parentElement);
    var keptInSightByPage = isKeptInSightByPage(cover, disc, now);
    var nowX = now[0], nowY = now[1], _a = now[2], nowOffHoles = _a === void 0 ? 0 : _a;
    /**
     * To the middle of what can be seen, as far as it stays on the cover. Nothing if the page has
     * placed it. That is judged only while we have not moved it into sight, since a zoom or a
     * transition would hide where it came from.
     */
    function along(axis, intoSight, offHoles) {
        var start = axis[0], end = axis[1];
        var room = Math.max(0, whole[end] - whole[start] - (box[end] - box[start])) / 2;
        var offCentreUnmoved = Math.abs(offCentre(box, whole, axis) - offHoles);
        var placedByPage = !intoSight && offCentreUnmoved > Math.min(NEAR_MIDDLE, room / 2 + 1);
        if (keptInSightByPage || placedByPage)
            return 0;
        var wanted = hasArea(seen) ? offCentre(seen, whole, axis) : 0;
        return Math.round(Math.max(-room, Math.min(room, wanted)));
    }
    var x = along(['left', 'right'], nowX, 0);
    var y = along(['top', 'bottom'], nowY - nowOffHoles, nowOffHoles);
    var _b = [x - nowX, y - nowY], right = _b[0], down = _b[1];
    var at = rect(box.left + right, box.top + down, box.right + right, box.bottom + down);
    var offHoles = shiftOffHoles(at, whole, holes);
    return [x, y + offHoles, offHoles];
}
/** `translate` leaves a `transform` of the page's own alone, but older browsers lack it. */
function moveDisc(_a, _b) {
    var style = _a.style;
    var x = _b[0], y = _b[1];
    if (style.translate !== undefined)
        style.translate = x || y ? "".concat(x, "px ").concat(y, "px") : '';
    else
        style.transform = x || y ? "translate(".concat(x, "px,").concat(y, "px)") : '';
}

;// ./src/indicators/overlay/holes.ts

/** Far enough out to spare whatever a cover draws beyond its own edge. */
var FAR = 1e5;
/** What is left of an area without a hole: the bands above and below it, and the parts beside it. */
function without(area, hole) {
    if (!overlap(area, hole))
        return [area];
    var _a = intersection(area, hole), left = _a.left, top = _a.top, right = _a.right, bottom = _a.bottom;
    return [
        rect(area.left, area.top, area.right, top),
        rect(area.left, bottom, area.right, area.bottom),
        rect(area.left, top, left, bottom),
        rect(right, top, area.right, bottom),
    ].filter(hasArea);
}
/** The `clip-path` that cuts holes in a cover, for the eye and the pointer alike. */
function clipPathFor(origin, holes) {
    var point = function (x, y) { return x - origin.left + 'px ' + (y - origin.top) + 'px'; };
    var pieces = holes.reduce(function (areas, hole) {
        var _a;
        return (_a = []).concat.apply(_a, areas.map(function (area) { return without(area, hole); }));
    }, [rect(-FAR, -FAR, FAR, origin.bottom + FAR)]);
    // One outline goes round every piece, and returns to the corner in between by the way it came.
    var outlines = pieces.map(function (_a) {
        var left = _a.left, top = _a.top, right = _a.right, bottom = _a.bottom;
        return [
            '0 0',
            point(left, top),
            point(right, top),
            point(right, bottom),
            point(left, bottom),
            point(left, top),
        ].join();
    });
    return 'polygon(' + outlines.join() + ')';
}

;// ./src/indicators/overlay/cover.ts
var cover_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};













/** Content that is raised beyond this is blocked, but not covered. */
var HIGHEST_LAYER = 1000;
/** On a cover lower than this, in pixels, the ring has nowhere else to go. */
var ROOM_TO_MOVE = 100;
/** Goes by the size that it was given, since measuring a thousand rows would cost. */
function isLarge(_a) {
    var style = _a.style;
    return parseFloat(style.height) > ROOM_TO_MOVE || parseFloat(style.width) > window.innerWidth;
}
function holesFor(_a) {
    var usable = _a.usable, field = _a.field;
    usable.concat(field || []).forEach(watchSize);
    var seen = field && !isHiddenField(field) ? visiblePart(rectOf(field), field.parentElement, null) : [];
    return usable.map(rectOf).concat(seen).filter(hasArea);
}
/** Lays a cover over a host, leaving out what the block spares. Returns the function that removes it. */
function showCover(host, _a, block) {
    var cover = _a.cover, disc = _a.disc, shape = _a.shape;
    var spared;
    var releaseBusy;
    var background;
    var drawn = '';
    var shift = [0, 0];
    var layer;
    var layerAsOf;
    var placement = createPlacement(host, cover, {
        spansWindow: function () { return host === document.body || spared.coversModal; },
    });
    /** Not while it stands aside: screen readers may hold back a dialog within what is busy. */
    function markBusy(busy) {
        if (busy === !!releaseBusy)
            return;
        releaseBusy === null || releaseBusy === void 0 ? void 0 : releaseBusy();
        releaseBusy = busy ? holdAttribute(host, 'aria-busy', 'true') : undefined;
    }
    function draw(aside, lifted, clipPath) {
        markBusy(!aside);
        setLifted(cover, lifted);
        cover.style.visibility = aside ? 'hidden' : '';
        cover.style.clipPath = clipPath;
        moveDisc(disc, shift);
    }
    var askBlock = function () {
        spared = block.spared();
        if (background !== undefined)
            return;
        background = backgroundFor(shape);
        return function () { return setAttribute(cover, 'data-hs-ground', background); };
    };
    var uncover = function () {
        var all = spared.all, coversModal = spared.coversModal;
        var lifted = coversModal && host.contains(openModal() || null);
        var holes = holesFor(spared);
        var origin = holes.length ? rectOf(cover) : undefined;
        holes = holes.filter(function (hole) { return overlap(hole, origin); });
        shift = holes.length || isLarge(cover) ? placeDisc(cover, disc, shift, holes) : [0, 0];
        var clipPath = holes.length ? clipPathFor(origin, holes) : '';
        var wanted = [all, lifted, clipPath, shift].join();
        // Moving a popover to another parent closes it.
        if (wanted === drawn && !lifted)
            return;
        drawn = wanted;
        return function () { return draw(all, lifted, clipPath); };
    };
    /** A region's cover lies just over the region's content, and so beneath a menu from outside. */
    var chooseLayer = function () {
        var isLast = !cover.nextElementSibling;
        if (host === document.body || (layerAsOf === latestFindings() && (isLast || layer)))
            return;
        layerAsOf = latestFindings();
        var over = layerOver(host.contains(cover) ? host : cover.parentElement || host);
        var wanted = Math.min(HIGHEST_LAYER, over || +!isLast);
        if (wanted === layer)
            return;
        layer = wanted;
        return function () { return cover.style.setProperty('--hs-layer', '' + wanted); };
    };
    setAttribute(cover, 'data-hs-ground', null);
    spareUntilReleased(block.earlierPress, function (spares) {
        return setAttribute(cover, 'data-hs-passive', spares ? '' : null);
    });
    markBusy(true);
    var stop = addLayoutJob({
        steps: cover_spreadArray(cover_spreadArray([askBlock], placement.steps, true), [uncover, chooseLayer], false),
        onMutation: placement.reattach,
    });
    return function () {
        stop();
        shift = [0, 0];
        draw(true, false, '');
        placement.remove();
    };
}

;// ./src/indicators/overlay/template.ts


/** Calls back with a template, at once if it is cached. Fetching it is not loading. */
function loadTemplate(runtime, name, use) {
    var cache = runtime.get('$templateCache');
    var cached = cache.get(name);
    if (isString(cached))
        return use(cached);
    function complain() {
        runtime.warnOnce('spinner-template "' + name + '" could not be loaded; using the ring');
    }
    runtime.tryAndReport(function () {
        // As for ng-include, a template from another origin has to be trusted.
        var url = runtime.get('$sce').getTrustedResourceUrl(name);
        var config = { cache: cache, nointercept: true, ignoreLoadingBar: true, transformResponse: [] };
        runtime
            .get('$http')
            .get(url, config)
            // An interceptor may have unwrapped the response.
            .then(function (response) { return use(isString(response) ? response : response.data); }, complain);
    });
}
/** A `<button>` submits unless it says otherwise, and here that would be the form beneath the cover. */
function keepFromOuterForm(event) {
    var button = closest(event.target, isSubmitButton);
    if (button && !this.contains(button.form))
        event.preventDefault();
}
/**
 * A template's watchers must go when it does, so it needs a scope of its own. But an expression such
 * as `cancelled = true` must still set the host's value. So every word in the template becomes a
 * property of the child that reads and writes the host's scope.
 */
function createScopeFor(html, parent) {
    var child = parent.$new();
    var values = parent;
    (html.match(/[\w$]+/g) || []).forEach(function (word) {
        if (word in Object.prototype || word.charAt(0) === '$')
            return;
        Object.defineProperty(child, word, {
            configurable: true,
            get: function () { return values[word]; },
            set: function (value) {
                // A scope further in, such as that of ng-repeat, keeps its values to itself as usual.
                var own = { value: value, configurable: true, enumerable: true, writable: true };
                if (this === child)
                    values[word] = value;
                else
                    Object.defineProperty(this, word, own);
            },
        });
    });
    return child;
}
/** Keeps a template compiled against a scope, and tells `onContent` of its element, or of none. */
function createTemplate(runtime, scope, onContent) {
    var current;
    var content;
    var contentScope;
    function clear() {
        contentScope === null || contentScope === void 0 ? void 0 : contentScope.$destroy();
        content === null || content === void 0 ? void 0 : content.remove();
        content = contentScope = undefined;
    }
    function use(html) {
        // A template that was asked for twice may arrive twice.
        clear();
        var holder = document.createElement('div');
        holder.className = 'hs-content';
        holder.innerHTML = html;
        holder.addEventListener('click', keepFromOuterForm);
        content = angular.element(holder);
        contentScope = createScopeFor(html, scope);
        runtime.get('$compile')(content)(contentScope);
        onContent(holder);
    }
    return {
        set: function (name) {
            if (name === current)
                return;
            current = name;
            clear();
            onContent();
            if (name)
                loadTemplate(runtime, name, function (html) { return name === current && use(html); });
        },
    };
}

;// ./src/indicators/overlay/view.ts











var blockTime = oneOf(['now']);
function createOverlay(runtime, watchRequests, linked) {
    var scope = linked.scope, element = linked.element, attrs = linked.attrs;
    var host = element[0];
    var cover = createPart('hs-overlay');
    var box = createPart('hs-spinner', cover);
    var pickShape = addShape(box, attrs);
    var shape = box.firstElementChild;
    var block;
    var removeCover;
    var template = createTemplate(runtime, scope, function (holder) {
        detach(shape);
        box.insertBefore(holder || shape, box.firstChild);
        // The content of a progressbar is hidden from screen readers.
        setAttribute(box, 'role', holder ? 'group' : 'progressbar');
    });
    markCover(cover);
    keepFromCompiler(cover);
    setAttribute(box, 'role', 'progressbar');
    var doubleClick = guardDoubleClick(host);
    var stopWatchingFocus = watchFocus(host);
    onDestroy(linked, function () {
        template.set(undefined);
        doubleClick.end();
        stopWatchingFocus();
    });
    return {
        text: { named: box, holder: function () { return box; } },
        layOut: layOutNewCovers,
        restyle: function () {
            pickShape();
            template.set(attrs.spinnerTemplate);
        },
        onBusy: function (busy) {
            doubleClick.setWorking(busy);
            if (!busy)
                return block === null || block === void 0 ? void 0 : block.endWork();
            block =
                block ||
                    createBlock(host, cover, watchRequests(function () { return groupOf(attrs); }));
            block.startWork();
            if (readOrWarn(runtime, blockTime, 'spinner-block', attrs.spinnerBlock, ''))
                block.engage();
        },
        draw: function (shown) {
            if (!shown)
                return;
            block.engage();
            removeCover = showCover(host, { cover: cover, disc: box, shape: shape }, block);
        },
        onClose: function () {
            removeCover === null || removeCover === void 0 ? void 0 : removeCover();
            block === null || block === void 0 ? void 0 : block.end();
            block = removeCover = undefined;
        },
    };
}
function overlayViews(runtime, watchRequests) {
    return function (host) { return createOverlay(runtime, watchRequests, host); };
}

;// ./src/indicators/overlay/module.ts










var WATCH_REQUESTS = privateName('WatchRequests');
function module_wire(module) {
    module.run(inject([RUNTIME, rememberActs]));
    module.factory(WATCH_REQUESTS, inject([RUNTIME, PENDING_LIST, createWatchRequests]));
    registerHostDirective(module, 'spinnerOverlay', inject([RUNTIME, WATCH_REQUESTS, overlayViews]));
}
var overlayModule = defineIndicator('Overlay', module_wire, overlay);

;// ./src/devtools/old-panel.ts



/** A run block of the panel of 0.2.0 injects this first. Today's panel has no such service. */
var SERVICE_OF_OLD_PANEL = '$$hsListedInterceptors';
function warn($log) {
    $log.warn('httpSpinner: the panel is off, since its file is not that of ' + "1.1.0");
}
/**
 * A config block. The panel of 0.2.0 injects private services that only its own release has, and so
 * would keep the app from starting. Later panels check for themselves. The panel's module requires
 * ours, so when this runs, AngularJS has not yet read its queues.
 */
function turnOffOldPanel() {
    var panel = ignoreErrors(function () { return angular.module('httpSpinner.panel'); });
    if (!(panel === null || panel === void 0 ? void 0 : panel._runBlocks.some(function (block) { return block[0] === SERVICE_OF_OLD_PANEL; })))
        return;
    [panel._invokeQueue, panel._configBlocks, panel._runBlocks].forEach(function (queue) { return queue === null || queue === void 0 ? void 0 : queue.splice(0); });
    panel.run(inject(['$log', warn]));
}

;// ./src/page/keep-on-body.ts

/** With `<body ui-view>` there is no body at all until the first view is in. */
function pageBody() {
    return document.body || document.documentElement;
}
/**
 * Puts an element on `body`, and puts it back whenever a router replaces `body` or its content.
 * Returns the function that stops putting it back.
 */
function keepOnBody(element) {
    var observer = outsideAngular(function () { return new MutationObserver(attach); });
    function attach() {
        var body = pageBody();
        if (element.parentNode !== body)
            body.appendChild(element);
        [document.documentElement, body].forEach(function (each) { return observer.observe(each, { childList: true }); });
    }
    attach();
    return function () { return observer.disconnect(); };
}

;// ./src/indicators/bar/in-container.ts
var in_container_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};
// Where a bar belongs in a container that scrolls, or that has a header over it.




/** Asks the styles, not `offsetParent`, which has no answer within a hidden tab. */
function containerOf(_a) {
    var parent = _a.parentElement;
    if (!parent || parent === document.body)
        return undefined;
    // An old WebKit knows `transform` only by another name.
    var _b = getComputedStyle(parent), position = _b.position, _c = _b.transform, transform = _c === void 0 ? 'none' : _c;
    return position !== 'static' || transform !== 'none' ? parent : containerOf(parent);
}
/** A header lies along the container's top. A backdrop reaches the middle of the window, and a toast is narrow. */
function isHeaderOf(container, element) {
    var _a = rectOf(element), top = _a.top, bottom = _a.bottom, width = _a.width;
    var atTop = top <= Math.max(0, rectOf(container).top) && bottom > 0;
    return atTop && bottom < window.innerHeight / 2 && width > container.offsetWidth / 2;
}
/** Over the container's content, its cover and a fixed header of its own, and beneath all else that is fixed. */
function layerIn(container) {
    return layerOver(container, function (each) { return isFixed(each) && !isHeaderOf(container, each); }) + 1;
}
/** A container that scrolls with the page may pass beneath a fixed header. */
function topBelowHeaders(container, _a) {
    var left = _a.left, top = _a.top, right = _a.right, bottom = _a.bottom;
    var stack = top < window.innerHeight / 3 ? elementsAt((left + right) / 2, top + 1) : [];
    var edges = stack
        .slice(0, Math.max(0, stack.indexOf(container)))
        .filter(function (each) { return !container.contains(each) && /fixed|sticky/.test(getComputedStyle(each).position); })
        .map(function (each) { return rectOf(each).bottom; })
        .filter(function (edge) { return edge < bottom; });
    return Math.max.apply(Math, in_container_spreadArray([top], edges, false));
}
/**
 * The bar keeps its distance from the nearer edge of what can be seen of its container. A header pushes
 * it no further than it must, since the page may have left room for that header already.
 *
 * @param animated Whether the page animates the bar, which may then be on its way in.
 */
function shiftIntoSight(bar, container, animated) {
    var frame = viewportOf(container);
    var seen = inSight(frame, container);
    if (!hasArea(seen))
        return 0;
    var above = bar.top - frame.top + container.scrollTop;
    var below = frame.bottom - container.scrollTop - bar.bottom;
    var topSeen = topBelowHeaders(container, seen);
    // The page may have lifted the bar above the container's edge. It stays so while it can be seen there.
    var staysClipped = !animated && getComputedStyle(container).overflowY !== 'visible';
    var lift = topSeen > frame.top || staysClipped ? 0 : Math.max(0, -above);
    var least = topSeen - lift - bar.top;
    return above <= below
        ? Math.min(Math.max(seen.top + above - bar.top, least), seen.bottom - bar.bottom)
        : Math.max(seen.bottom - below - bar.bottom, least);
}

;// ./src/indicators/bar/position.ts
// Keeps each bar that is up in sight, and on the right layer.








/** The slow label with its margins, in pixels at the usual font size. */
var LABEL_ROOM = 64;
/** The window's bar has this layer in `bar.css`, unless the page has given it another. */
var OVER_EVERYTHING = '2147483001';
/** For a bar in a container that the page has fixed. No header pushes it, so it has to lie over them. */
var OVER_HEADERS = 2000;
/** Those that have come up, and have not been measured yet. */
var newBars = [];
var position_frame = 0;
var bars = createSharedList(function () {
    var stop = listenAll('scroll resize transitionend animationend focusin toggle', onPageEvent);
    return function () {
        stop();
        // jsdom has no frames unless it is told to pretend.
        if (position_frame)
            cancelAnimationFrame(position_frame);
        position_frame = 0;
    };
});
var isBar = function (element) { return matches(element, '.hs-bar'); };
function place(these, event) {
    these.map(function (_a) {
        var measure = _a.measure;
        return measure === null || measure === void 0 ? void 0 : measure(event);
    }).forEach(function (write) { return write === null || write === void 0 ? void 0 : write(); });
}
function position_onFrame() {
    position_frame = 0;
    place(bars.items);
}
function onPageEvent(event) {
    // A bar's own transitions, and its coming up as a popover, change nothing for the others.
    if (closest(event.target, isBar))
        return;
    // Each row of a list may end a transition and be removed, and a layout for each would add up.
    if (/end$/.test(event.type))
        position_frame = position_frame || requestAnimationFrame(position_onFrame);
    else
        place(bars.items, event);
}
function placeNewBars() {
    var these = newBars.splice(0);
    these.map(settleIn).forEach(function (write) { return write(); });
    place(these);
}
/** The slow label hangs below the bar, unless it would be cut off there, or bring a scrollbar. */
function labelSide(_a, shift, container) {
    var left = _a.left, top = _a.top, right = _a.right;
    function fits(from) {
        var seen = inSight(rect(left, from, right, from + LABEL_ROOM), container || null);
        return seen.bottom - seen.top > LABEL_ROOM - 1;
    }
    return fits(top + shift) ? null : fits(top + shift - LABEL_ROOM) ? 'above' : 'none';
}
function measureInContainer(bar, container) {
    var layer;
    var down = 0;
    return function () {
        var _a = rectOf(bar), left = _a.left, top = _a.top, right = _a.right, bottom = _a.bottom;
        var unshifted = rect(left, top - down, right, bottom - down);
        var _b = getComputedStyle(bar), position = _b.position, _c = _b.animationName, animationName = _c === void 0 ? 'none' : _c;
        var fixed = position === 'fixed';
        // With any other `position` than ours, the page has placed it.
        var movable = position === 'absolute';
        var across = movable ? container.scrollLeft : 0;
        down = movable ? Math.round(shiftIntoSight(unshifted, container, animationName !== 'none')) : 0;
        layer = layer !== null && layer !== void 0 ? layer : Math.max(layerIn(container), fixed ? OVER_HEADERS : 0);
        var side = hasArea(unshifted)
            ? labelSide(unshifted, down, fixed ? undefined : container)
            : null;
        return function () {
            bar.style.setProperty('--hs-layer', '' + layer);
            // Unlike `transform`, this leaves one of the page's own alone.
            bar.style.translate = down || across ? "".concat(across, "px ").concat(down, "px") : '';
            setAttribute(bar, 'data-hs-label', side);
        };
    };
}
function measureOnWindow(bar) {
    return function (event) {
        var lifted = !!openModal() && getComputedStyle(bar).zIndex === OVER_EVERYTHING;
        var side = labelSide(rectOf(bar), 0);
        return function () {
            // A dialog or a popover that has just opened lies over all that were there before.
            if (/focusin|toggle/.test((event === null || event === void 0 ? void 0 : event.type) || ''))
                setLifted(bar, false);
            setLifted(bar, lifted);
            setAttribute(bar, 'data-hs-label', side);
        };
    };
}
function settleIn(bar) {
    var element = bar.element;
    var container = containerOf(element);
    var rtl = getComputedStyle(element).direction === 'rtl';
    bar.measure = container ? measureInContainer(element, container) : measureOnWindow(element);
    return function () {
        return angular.element(element).toggleClass('hs-page', !container).toggleClass('hs-rtl', rtl);
    };
}
/** `placeNewBars` places it for the first time. Returns the function that stops. */
function keepInSight(element) {
    var bar = { element: element };
    var stop = bars.add(bar);
    newBars.push(bar);
    return function () {
        stop();
        remove(newBars, bar);
        setLifted(element, false);
        element.style.translate = '';
    };
}

;// ./src/indicators/bar/directive.ts





/** How long the styles take to fill and then fade the bar. It fits within the default delay. */
var FINISH_MS = 200;
function createBar(runtime, host, timer) {
    var element = host.element, attrs = host.attrs;
    var box = element[0];
    var progressKey = keyOf(attrs, 'progress');
    var hasProgress = progressKey in attrs;
    var fill = createPart('hs-fill', box);
    /**
     * The part of the bar that is still to go, in which the styles creep forward. With a `progress`
     * expression there is no creep, and this stays off the page.
     */
    var rest = createPart('hs-rest', hasProgress ? undefined : box);
    var cancelFinish = noop;
    var stopPlacing = noop;
    var latest = 0;
    var drawn = 0;
    var up = false;
    var byBytes = false;
    function drawPercent(percent) {
        drawn = percent;
        fill.style.transform = 'scaleX(' + percent / 100 + ')';
        // The two parts overlap a little, or rounding would leave a gap between them.
        rest.style.transform = 'scaleX(' + (1.002 - percent / 100) + ')';
        // The creep is no measure of anything, so a bar that only creeps gives no figure.
        setAttribute(box, 'aria-valuenow', percent || hasProgress ? '' + percent : null);
    }
    /** In whole percent, so that a wait of any number of requests draws at most 100 times. */
    function advance(share) {
        latest = Math.round(Math.min(1, Math.max(0, share)) * 100);
        if (up && latest > drawn)
            drawPercent(latest);
    }
    function remove() {
        stopPlacing();
        stopPlacing = noop;
        setShown(box, false);
        element.removeClass('hs-done hs-page hs-measured hs-failed');
    }
    function draw(shown, atOnce) {
        up = shown;
        cancelFinish();
        if (shown) {
            var fading = element.hasClass('hs-done');
            remove();
            // Reading a style while it is hidden lets it start afresh.
            if (fading)
                getComputedStyle(box).getPropertyValue('opacity');
            stopPlacing = keepInSight(box);
            element.toggleClass('hs-measured', byBytes);
            setShown(rest, !byBytes);
            drawPercent(latest);
            setShown(box, true);
        }
        else if (atOnce) {
            remove();
        }
        else {
            drawPercent(100);
            element.addClass('hs-done');
            cancelFinish = timer(remove, FINISH_MS);
        }
    }
    markCover(box);
    setAttribute(box, 'role', 'progressbar');
    remove();
    if (hasProgress) {
        var toShare = function (value) { return Number(value) || 0; };
        element.on('$destroy', watchAttribute(runtime, host, progressKey, toShare, advance));
    }
    return {
        text: { named: box, holder: function () { return box; }, isBar: true },
        draw: draw,
        layOut: placeNewBars,
        restyle: function () { return element.addClass(matches(box, ':where(*)') ? 'hs-bar' : 'hs-bar hs-old'); },
        onFailed: function (failed) { return element.toggleClass('hs-failed', failed && !box.hasAttribute('hidden')); },
        onProgress: function (share, measured) {
            if (hasProgress)
                return;
            // The creep would run ahead of the bytes, so it waits for as long as they are coming. What it
            // has drawn stays, or the bar would move back.
            if (up && byBytes !== !!measured)
                element.toggleClass('hs-measured', !!measured);
            if (up && byBytes && !measured)
                setShown(rest, true);
            byBytes = !!measured;
            advance(share);
        },
    };
}
function barDirective(runtime, linkIndicator) {
    return {
        restrict: 'EA',
        link: function (scope, element, attrs) {
            var host = { scope: scope, element: element, attrs: attrs };
            if (claim(host, 'bar'))
                linkIndicator(host, createBar(runtime, host, runtime.timer));
        },
    };
}

;// ./src/indicators/bar/auto.ts











var PUBLIC_NAME = 'httpSpinnerInterceptor';
function registerInterceptor(provider) {
    var interceptors = provider.interceptors;
    interceptors.push(PUBLIC_NAME);
    // If the app lists the name too, it may mean a service of its own, which must not run twice.
    aroundBuild(provider, function (build) {
        var first = interceptors.indexOf(PUBLIC_NAME);
        if (first !== interceptors.lastIndexOf(PUBLIC_NAME))
            interceptors[first] = SPINNER_INTERCEPTOR;
        return build();
    });
}
function addBar(runtime, linkIndicator) {
    // Accessibility checkers want all content inside a landmark, and the bar is outside the page's
    // own. So it brings one, which hides when the bar does.
    var landmark = createPart('hs-landmark', pageBody());
    var bar = document.createElement(isOurs(runtime, 'spinnerBar') ? 'spinner-bar' : 'span');
    setAttribute(landmark, 'role', 'region');
    landmark.appendChild(bar);
    var attrs = { $attr: {} };
    var host = { scope: runtime.rootScope(), element: angular.element(bar), attrs: attrs };
    var view = createBar(runtime, host, runtime.unlistedTimer);
    var draw = view.draw, restyle = view.restyle;
    var stopKeeping = noop;
    view.draw = function (shown, atOnce) {
        stopKeeping();
        if (shown)
            stopKeeping = keepOnBody(landmark);
        draw(shown, atOnce);
    };
    view.restyle = function (options) {
        restyle(options);
        setLabel(runtime, landmark, options.label);
        // A run block's request comes before the page is compiled, which would link the bar again.
        keepFromCompiler(landmark);
    };
    // A router that clears `body` destroys the bar's element. The indicator has to outlive that, so
    // it is linked to an element that is never on the page.
    var element = angular.element(createPart(''));
    linkIndicator({ scope: host.scope, element: element, attrs: attrs }, view, { unlisted: true }).setBusy(true);
    // Until an element is removed, jqLite's cache holds its listeners, and with them the app.
    runtime.onDestroy(function () { return [element, angular.element(landmark)].forEach(function (each) { return each.remove(); }); });
}
/** Gives the page a bar at its first wait. Until then an app's specs meet no element and no task. */
function addBarAtFirstWait(runtime, pendingList, linkIndicator) {
    var added = false;
    function onStarted() {
        if (added)
            return;
        added = true;
        addBar(runtime, linkIndicator);
    }
    // An app's specs may have stubbed the root scope.
    ignoreErrors(function () { return listen(runtime.rootScope(), STARTED, DEFAULT_GROUP, onStarted); });
    // Another module's run block may have made a request before ours was called.
    if (pendingList.groups[DEFAULT_GROUP])
        onStarted();
}

;// ./src/indicators/bar/bar.css
/* harmony default export */ var bar = (".hs-bar[hidden],.hs-bar>[hidden],[data-hs-label=none]>.hs-slow{display:none!important}.hs-bar{position:absolute;z-index:2000;z-index:var(--hs-z-index, var(--hs-layer, 1));display:flex;align-items:flex-start;justify-content:center;margin:auto 0 0;color:#2f7bf5;color:var(--hs-color, #2f7bf5);text-align:center;pointer-events:none}.hs-page{position:fixed;z-index:2147483001;z-index:var(--hs-z-index, 2147483001)}:where(.hs-bar){top:0;right:0;left:0;height:var(--hs-bar-height, 3px);bottom:auto;width:auto;padding:0;border:0;overflow:visible;background:0 0}:where(.hs-page){top:env(safe-area-inset-top,0);right:env(safe-area-inset-right,0);left:env(safe-area-inset-left,0)}.hs-old{top:0;right:0;left:0;height:3px;height:var(--hs-bar-height, 3px)}[data-hs-label=above]{align-items:flex-end}.hs-fill,.hs-rest,.hs-rest::before{position:absolute;top:0;left:0;width:100%;height:100%}.hs-fill,.hs-rest{transition:transform .1s}.hs-fill,.hs-rest::before{content:\"\";background:currentColor}:where(.hs-page)>.hs-fill,:where(.hs-page)>.hs-rest::before{box-shadow:0 1px rgba(255,255,255,.5)}.hs-rest::before{transform:scaleX(.1);will-change:transform;animation:hs-creep 20s cubic-bezier(.1,.7,.2,1) forwards}.hs-fill,.hs-rest::before,.hs-rtl .hs-rest{transform-origin:left}.hs-rest,.hs-rtl .hs-fill,.hs-rtl .hs-rest::before{transform-origin:right}.hs-measured>.hs-rest::before{animation-play-state:paused}:where(.hs-failed>.hs-fill,.hs-failed>.hs-rest){color:var(--hs-failed-color)}.hs-done{opacity:0;transition:opacity .1s .1s}.hs-landmark{display:contents}.hs-landmark:has(>[hidden]){display:none}@media print{.hs-bar{display:none!important}}@media (prefers-reduced-motion:reduce){.hs-rest::before{animation:none}.hs-fill,.hs-rest{transition:none;animation:hs-fade 1.5s ease-in-out infinite alternate}}@media (forced-colors:active){.hs-fill,.hs-rest{forced-color-adjust:none;color:CanvasText}}@keyframes hs-creep{to{transform:scaleX(.8)}}");
;// ./src/indicators/bar/module.ts









var barModule = defineIndicator('Bar', function (module) {
    return registerDirective(module, 'spinnerBar', injectDirective([RUNTIME, LINK_INDICATOR, barDirective]));
}, bar);
/** The page-wide bar that needs no markup and no config. */
function wireAuto(module) {
    module
        .config(inject([HTTP_PROVIDER, registerInterceptor]))
        .run(inject([RUNTIME, PENDING_LIST, LINK_INDICATOR, addBarAtFirstWait]));
}

;// ./src/indicators/reveal/directive.ts



/** Browsers restart an animation whenever its element is displayed anew, so no timer is needed. */
function revealDirective(runtime, _a, optionsChanged, name) {
    var options = _a.options;
    function link(scope, element, attrs) {
        var node = element[0];
        // An icon that spins keeps spinning: our animation joins its own.
        var _a = getComputedStyle(node), animation = _a.animation, animationName = _a.animationName;
        var own = animation && animationName !== 'none' ? animation + ',' : '';
        function restyle() {
            var delay = readOrWarn(runtime, duration, writtenName(attrs, name), attributes_valueOf(attrs, name), options.delay);
            element.addClass('hs-reveal');
            node.style.animation = own + 'hs-reveal .2s ' + delay + 'ms backwards';
        }
        onAttributes(attrs, restyle);
        onDestroy({ scope: scope, element: element, attrs: attrs }, optionsChanged.listen(restyle));
    }
    return { restrict: 'A', link: link };
}

;// ./src/indicators/reveal/reveal.css
/* harmony default export */ var reveal = (".hs-reveal.ng-leave,.hs-reveal.ng-hide-add{opacity:0;animation:none!important}");
;// ./src/indicators/reveal/module.ts






var revealModule = defineIndicator('Reveal', function (module) {
    return registerDirective(module, 'spinnerReveal', injectDirective([RUNTIME, SETTINGS, OPTIONS_CHANGED, revealDirective]));
}, reveal);

;// ./src/indicators/spinner/directive.ts




/** `spinner="vm.working"` is an input of some other directive. */
function isSomeoneElses(template, attrs) {
    var value = attributes_valueOf(attrs, 'spinner');
    return !!value && value !== 'spinner' && template[0].nodeName.toLowerCase() !== 'spinner';
}
/** These take only cells, rows or items for children. */
var CONTAINER = 'table,thead,tbody,tfoot,tr,ul,ol,dl';
/** Another role would take these out of their table or list. */
var STRUCTURE = CONTAINER + ',caption,td,th,li,dt,dd';
/** In a row or a list, text goes into the last cell or item. Beside that it would make one more. */
function roomForText(element) {
    var last = matches(element, CONTAINER) && element.lastElementChild;
    return last && matches(last, STRUCTURE) ? roomForText(last) : element;
}
function spinnerDirective(linkIndicator, name) {
    return {
        restrict: 'EA',
        compile: function (template, templateAttrs) {
            if (name === 'spinner' && isSomeoneElses(template, templateAttrs))
                return undefined;
            // We look at the template, since content under ng-if is only a comment once it is compiled.
            var hasContent = template.children().length || template.text().trim();
            var keepsRole = matches(template[0], STRUCTURE);
            return function (scope, element, attrs) {
                if (!claim({ scope: scope, element: element, attrs: attrs }, 'spinner'))
                    return;
                var box = element[0];
                var pickShape = !hasContent && addShape(box, attrs);
                var named = keepsRole && !attrs.role ? pickShape && box.lastElementChild : box;
                // The content of a progressbar is hidden from screen readers, and may be a Cancel button.
                if (named && !attrs.role)
                    setAttribute(named, 'role', hasContent ? 'group' : 'progressbar');
                setShown(box, false);
                linkIndicator({ scope: scope, element: element, attrs: attrs }, {
                    text: { named: named || undefined, holder: function () { return roomForText(box); } },
                    draw: function (shown) { return setShown(box, shown); },
                    restyle: function () {
                        element.addClass('hs-spinner');
                        if (pickShape)
                            pickShape();
                    },
                });
            };
        },
    };
}

;// ./src/indicators/spinner/module.ts



/** Its ring and dots are in the shared stylesheet, since the overlay and the button have them too. */
var spinnerModule = defineIndicator('Spinner', function (module) {
    return registerDirective(module, 'spinner', injectDirective([LINK_INDICATOR, spinnerDirective]));
});

;// ./src/indicators/toggle-class/view.ts

/**
 * Where `ng-class` and its kin count how many of them want each class. A class goes when its count
 * is back at 0, so by counting there too we take none from them, nor they from us.
 */
var COUNTS = '$classCounts';
function createClassView(_a, name) {
    var element = _a.element, attrs = _a.attrs;
    var shown = false;
    var held = [];
    var counts;
    function draw() {
        var _a;
        held.splice(0).forEach(function (each) { return --counts[each] > 0 || element.removeClass(each); });
        var wanted = shown && ((_a = attrs[name]) == null ? void 0 : _a.match(/\S+/g));
        if (!wanted)
            return;
        counts = element.data(COUNTS) || createMap();
        element.data(COUNTS, counts);
        // A class that the element has, and that no one counts, is not ours to take off.
        held = wanted.filter(function (each) { return counts[each] > 0 || !element.hasClass(each); });
        held.forEach(function (each) {
            counts[each] = (counts[each] || 0) + 1;
            element.addClass(each);
        });
    }
    return {
        restyle: draw,
        draw: function (now) {
            shown = now;
            draw();
        },
    };
}

;// ./src/indicators/toggle-class/module.ts




var toggleClassModule = defineIndicator('ToggleClass', function (module) {
    return registerHostDirective(module, 'spinnerToggleClass', inject([function () { return createClassView; }]));
});

;// ./src/main-module.ts
var main_module_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};
// What the main file and the slim file have in common.









/** The module of the slim file that warns of what only the main file has. */
var SLIM = privateName('Slim');
/** Its name in any release. */
var ANY_SLIM = /^\$\$hsSlim/;
var AUTO = 'httpSpinner.auto';
/** Defines `httpSpinner` and `httpSpinner.auto`, from a file's own modules and those of both files. */
function defineMainModules(own) {
    var all = own.concat(spinnerModule, barModule, revealModule, toggleClassModule);
    var httpSpinner = defineModule('httpSpinner', all, function (module) {
        return module.config(inject([turnOffOldPanel]));
    });
    defineModule(AUTO, [httpSpinner], wireAuto);
    // If a slim file was loaded before the main one, its modules give way to these.
    var requires = angular.module(httpSpinner).requires;
    var slim = requires.filter(function (name) { return ANY_SLIM.test(name); })[0];
    if (!slim || includes(own, SLIM))
        return;
    var appsOwn = requires.filter(function (name) { return name.indexOf('$$hs') !== 0; });
    requires.splice.apply(requires, main_module_spreadArray([0, requires.length], all.concat(appsOwn), false));
    // That of another release injects private services which have just gone.
    if (slim !== SLIM)
        wireAuto(createModule(AUTO, [httpSpinner]));
}

;// ./src/service/follow/wrap-fetch.ts

/** Wrappers whose app has gone. They pass calls through for as long as another lies around them. */
var retired = [];
function takeOffRetired() {
    var outermost = retired.filter(function (_a) {
        var wrapper = _a.wrapper;
        return wrapper === window.fetch;
    })[0];
    if (!remove(retired, outermost))
        return;
    window.fetch = outermost.original;
    takeOffRetired();
}
/** Puts a wrapper around the page's `fetch`, and returns the undo. */
function wrapFetch(onFetch) {
    var original = window.fetch;
    function wrapper() {
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        var promise = original.apply(this, args);
        return onFetch ? onFetch(promise, args) : promise;
    }
    // A polyfill or a mock may have members of its own, and a mock replaces them when it is reset.
    Object.getOwnPropertyNames(original)
        .filter(function (name) { return !/^(length|name|prototype|arguments|caller)$/.test(name); })
        .forEach(function (name) { return forwardMember(wrapper, original, name); });
    window.fetch = wrapper;
    return function () {
        onFetch = undefined;
        retired.push({ wrapper: wrapper, original: original });
        takeOffRetired();
    };
}

;// ./src/service/follow/fetch.ts
var fetch_spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};



/** The methods of a `Response` that read its whole body. */
var READERS = ['json', 'text', 'blob', 'arrayBuffer', 'formData', 'bytes'];
/** The caller gets the derived promise, so a rejection that they ignore is still reported. */
function observe(promise, onValue, onError) {
    return promise.then(function (value) {
        onValue(value);
        return value;
    }, function (reason) {
        onError(reason);
        throw reason;
    });
}
/**
 * `fetch` settles at the headers, and the body may take much longer. If the caller's callbacks start
 * to read it whole, the request ends when that is done. It ends after those callbacks in any case,
 * so that a request which they make continues the wait.
 */
function endAfterBody(runtime, response, end, isFailure) {
    var restores = [];
    var unfinished = 1;
    var failed = (response === null || response === void 0 ? void 0 : response.status) >= 400;
    function finishOne() {
        runtime.afterNativePromises(function () {
            restores.splice(0).forEach(function (restore) { return restore(); });
            if (!--unfinished)
                end(failed);
        });
    }
    function hookInto(target, name, onResult) {
        var members = target;
        var method = members[name];
        var own = Object.getOwnPropertyDescriptor(target, name);
        if (!method)
            return;
        var value = function () {
            var args = [];
            for (var _i = 0; _i < arguments.length; _i++) {
                args[_i] = arguments[_i];
            }
            return onResult(method.apply(this, args));
        };
        Object.defineProperty(target, name, { value: value, configurable: true, writable: true });
        restores.push(function () { return (own ? Object.defineProperty(target, name, own) : delete members[name]); });
    }
    function onRead(body) {
        if (!isThenable(body))
            return body;
        unfinished++;
        return observe(body, finishOne, function (reason) {
            failed = failed || isFailure(reason);
            finishOne();
        });
    }
    function watchReaders(target) {
        READERS.forEach(function (name) { return hookInto(target, name, onRead); });
        hookInto(target, 'clone', watchReaders);
        return target;
    }
    finishOne();
    // A mock of `fetch` may answer with anything.
    ignoreErrors(function () { return watchReaders(response); });
}
/**
 * A signal may give any reason. That of `AbortSignal.timeout` means a real time limit, and Safari
 * tells it only on the signal.
 */
function wasAborted(reason, input, init) {
    var nameOf = function (error) { return error === null || error === void 0 ? void 0 : error.name; };
    var signal = (init === null || init === void 0 ? void 0 : init.signal) || input.signal;
    return (signal === null || signal === void 0 ? void 0 : signal.aborted)
        ? nameOf(signal.reason) !== 'TimeoutError'
        : nameOf(reason) === 'AbortError';
}
function readHeaders(given) {
    // A small polyfill has no `Headers`, and takes only a plain object.
    if (!window.Headers)
        return given;
    var headers = {};
    new Headers(given).forEach(function (value, name) { return (headers[name] = value); });
    return headers;
}
/** Returns whether the browser has `fetch`. */
function followFetch(runtime, beginRequest) {
    if (!window.fetch)
        return false;
    function begin(input, init) {
        var _a = input, _b = _a.method, method = _b === void 0 ? 'GET' : _b, _c = _a.url, url = _c === void 0 ? input : _c, own = _a.headers;
        var headers = readHeaders((init === null || init === void 0 ? void 0 : init.headers) || own || {});
        return beginRequest((init === null || init === void 0 ? void 0 : init.method) || method, url.toString(), headers, init);
    }
    var follow = function (promise, args) {
        // Arguments that cannot be read are for fetch to complain of, and a mock may return anything.
        var request = isThenable(promise) && ignoreErrors(function () { return begin.apply(void 0, args); });
        if (!request)
            return promise;
        var end = request.end, measure = request.measure;
        if (measure)
            runtime.warnOnce('spinnerProgress cannot measure a fetch; the request counts as usual');
        var isFailure = function (reason) { return !wasAborted.apply(void 0, fetch_spreadArray([reason], args, false)); };
        return observe(promise, function (response) { return endAfterBody(runtime, response, end, isFailure); }, function (reason) { return end(isFailure(reason)); });
    };
    // The wrapper may outlive the app. If the minifier moved it here, it would hold all that is in scope.
    runtime.onDestroy(/*#__NOINLINE__*/ wrapFetch(follow));
    return true;
}

;// ./src/service/follow/jquery.ts


var SEND = 'ajaxSend.httpSpinner';
function onSend(_event, xhr, options) {
    var _a;
    // An earlier handler of `ajaxSend` may have aborted the request.
    if (xhr.state() === 'pending')
        (_a = options.$$hsBegin) == null ? void 0 : _a.call(options);
}
/**
 * Once a callback of a request has thrown, jQuery runs no more of them. So the one that ends the
 * count must come before the caller's, and only a prefilter can add one that early.
 */
function prepare(apps, options, xhr) {
    var headers = {};
    var setRequestHeader = xhr.setRequestHeader;
    var dataFilter = options.dataFilter;
    var requests = [];
    var end = function (failed) { return requests.forEach(function (request) { return request.end(failed); }); };
    function begin() {
        var type = options.type, url = options.url, hasContent = options.hasContent, data = options.data, create = options.xhr;
        requests = apps.map(function (beginRequest) { return beginRequest(type, url, headers, options); });
        if (!requests.some(function (_a) {
            var measure = _a.measure;
            return measure;
        }))
            return;
        options.xhr = function () {
            var native = create.call(options);
            requests.forEach(function (_a) {
                var measure = _a.measure;
                return measure === null || measure === void 0 ? void 0 : measure(native, hasContent ? data : undefined);
            });
            return native;
        };
    }
    // jQuery sets the `headers` option this way too.
    xhr.setRequestHeader = function (name, value) { return setRequestHeader.call(xhr, name, (headers[name] = value)); };
    xhr.always(function () { return end(xhr.state() === 'rejected' && xhr.statusText !== 'abort'); });
    options.$$hsBegin = begin;
    if (!dataFilter)
        return;
    // If this throws, jQuery never settles the request.
    options.dataFilter = function () {
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        try {
            return dataFilter.apply(this, args);
        }
        catch (error) {
            end(true);
            throw error;
        }
    };
}
/** A prefilter cannot be removed, so there is one for the page, and apps join and leave its list. */
function addPrefilter(jQuery) {
    var apps = [];
    jQuery.ajaxPrefilter('+*', function (options, _given, xhr) {
        if (!apps.length)
            return;
        prepare(apps, options, xhr);
        // Ours goes last, since a request is never sent if a handler of `ajaxSend` throws.
        jQuery(document).off(SEND, onSend);
        jQuery(document).on(SEND, onSend);
    });
    return apps;
}
/** Returns whether the page has a jQuery that can make requests. */
function followJQuery(runtime, beginRequest) {
    // After `noConflict`, AngularJS may be all that still has it.
    var jQuery = (window.jQuery || angular.element);
    if (!jQuery.ajaxPrefilter)
        return false;
    // If the minifier moved the prefilter here, it would hold this app for good.
    var apps = (jQuery.$$hsApps = jQuery.$$hsApps || /*#__NOINLINE__*/ addPrefilter(jQuery));
    apps.push(beginRequest);
    runtime.onDestroy(function () {
        remove(apps, beginRequest);
        if (!apps.length)
            jQuery(document).off(SEND, onSend);
    });
    return true;
}

;// ./src/service/follow/requests.ts





/** Whether `$http` is calling its backend, which an app may have built on `fetch` or jQuery. */
var inBackend = false;
function markBackendCalls(backend) {
    return function () {
        var call = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            call[_i] = arguments[_i];
        }
        var before = inBackend;
        inBackend = true;
        try {
            return backend.apply(void 0, call);
        }
        finally {
            inBackend = before;
        }
    };
}
function createBeginRequest(runtime, settings, pendingList, httpCalls, byteProgress) {
    return function (method, url, headers, options) {
        var config = objects_assign({}, options, {
            method: method.toUpperCase(),
            url: url,
            headers: headers,
        });
        if (config.nointercept || (inBackend && httpCalls.areIntercepted()))
            return { end: noop };
        var ruled = isFlaggedOut(config) ? [] : groupsByRule(settings, matching(runtime, config));
        var work = createWork('request', config.method, url, groupsByFlag(runtime, config, ruled));
        work.sentAt = work.since;
        work.message = messageOf(runtime, config);
        var unlist = pendingList.add(work);
        return {
            end: function (failed) {
                if (failed)
                    updateWork(work, { failed: failed });
                unlist();
            },
            measure: byteProgress.isWanted(config)
                ? function (xhr, body) { return byteProgress.listenTo(xhr, work, body); }
                : undefined,
        };
    };
}

;// ./src/service/follow/routes.ts



function createChanges(begin) {
    var open = [];
    return {
        begin: function (key) { return open.push({ key: key, end: begin() }); },
        endIf: function (test) {
            var over = open.filter(function (_a) {
                var key = _a.key;
                return test(key);
            });
            open = open.filter(function (_a) {
                var key = _a.key;
                return !test(key);
            });
            over.forEach(function (_a) {
                var end = _a.end;
                return end();
            });
        },
    };
}
/**
 * ngRoute sends no event when a change is prevented, overtaken or redirected. So after each start
 * we look at `$route.current` to see which changes are still wanted.
 */
function followNgRoute(runtime, begin) {
    var $rootScope = runtime.rootScope();
    var changes = createChanges(begin);
    var current = function () { return runtime.get('$route').current; };
    var endRedirect = function () {
        return changes.endIf(function (route) { return !!((route === null || route === void 0 ? void 0 : route.redirectTo) || (route === null || route === void 0 ? void 0 : route.resolveRedirectTo)); });
    };
    $rootScope.$on('$routeChangeStart', function (_, next) {
        changes.begin(next);
        runtime.afterPromises(function () { return changes.endIf(function (route) { return route !== current(); }); });
    });
    ['$routeChangeSuccess', '$routeChangeError'].forEach(function (event) {
        return $rootScope.$on(event, function (_, ended) { return changes.endIf(function (route) { return route === ended; }); });
    });
    $rootScope.$on('$routeUpdate', endRedirect);
    $rootScope.$on('$locationChangeStart', function (event) {
        return runtime.afterPromises(function () { return event.defaultPrevented && endRedirect(); });
    });
}
/**
 * UI-Router 0.x sends no event for some of the ways in which a change ends, so we watch
 * `$state.transition`.
 */
function followUiRouter0(runtime, begin) {
    var $rootScope = runtime.rootScope();
    var current = function () {
        return runtime.get('$state').transition;
    };
    var stop;
    function onTransition(transition) {
        if (!transition)
            return stop === null || stop === void 0 ? void 0 : stop();
        // In 0.2 a change whose `onEnter` or `onExit` throws stays in `$state.transition` for good.
        whenSettled(runtime, transition, function () { return current() === transition && (stop === null || stop === void 0 ? void 0 : stop()); });
    }
    $rootScope.$on('$stateChangeStart', function () {
        if (stop)
            return;
        var end = begin();
        var unwatch = $rootScope.$watch(current, onTransition);
        stop = function () {
            stop = undefined;
            unwatch();
            end();
        };
    });
}
/** The promise of a transition that was overtaken settles only when its resolves do, if ever. */
function followUiRouter1(runtime, begin) {
    var $transitions = runtime.get('$transitions');
    var changes = createChanges(begin);
    // Our hooks run ahead of the app's, which may take their time or redirect.
    var first = { priority: 1e6 };
    function onBefore(transition) {
        if (transition.ignored()) {
            // UI-Router ignores a request for the current state or for the pending one. The first calls
            // the pending change off, and the second does not.
            return changes.endIf(function (pending) { return pending.to() !== transition.to(); });
        }
        var end = function () { return changes.endIf(function (each) { return each === transition; }); };
        changes.begin(transition);
        transition.promise.then(end, end);
    }
    $transitions.onBefore({}, onBefore, first);
    $transitions.onStart({}, function (transition) { return changes.endIf(function (each) { return each !== transition; }); }, first);
}
/** Returns whether the app has a router. */
function followRoutes(runtime, pendingList) {
    var begin = function () { return pendingList.add(createWork('route', 'route', '', [DEFAULT_GROUP])); };
    var has = runtime.has;
    if (has('$route'))
        followNgRoute(runtime, begin);
    if (has('$transitions'))
        followUiRouter1(runtime, begin);
    else if (has('$state'))
        followUiRouter0(runtime, begin);
    return has('$route') || has('$state');
}

;// ./src/service/follow/module.ts











function watchBackend(provider) {
    wrapBackend(provider, function (backend, $injector) {
        return $injector.get(SETTINGS).sources.length ? markBackendCalls(backend) : backend;
    });
}
/** Starts on each source that the app named in `httpSpinnerProvider.follow`. */
function followSources(runtime, settings, pendingList, httpCalls, byteProgress) {
    var beginRequest = createBeginRequest(runtime, settings, pendingList, httpCalls, byteProgress);
    var starters = {
        routes: function () { return followRoutes(runtime, pendingList); },
        jquery: function () { return followJQuery(runtime, beginRequest); },
        fetch: function () { return followFetch(runtime, beginRequest); },
    };
    settings.sources.forEach(function (source) {
        if (!starters[source]())
            runtime.warnOnce('follow("' + source + '") finds nothing to follow on this page');
    });
}
var followModule = defineModule(privateName('Follow'), [serviceModule], function (module) {
    return module
        .config(inject([HTTP_PROVIDER, watchBackend]))
        .run(inject([RUNTIME, SETTINGS, PENDING_LIST, HTTP_CALLS, BYTE_PROGRESS, followSources]));
});

;// ./src/index.ts
// dist/http-spinner.js: everything.






// The simulator comes first, which puts it nearest the real backend, beneath `spinnerProgress`.
defineMainModules([latencyModule, followModule, overlayModule, buttonModule, logModule]);

/******/ })()
;
  },
  typeof define === 'function' && define.amd && define
);