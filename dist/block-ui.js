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
  'blockUI',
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
/* unused harmony import specifier */ var promises_isFunction;

function isThenable(value) {
    return !!value && promises_isFunction(value.then);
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

;// ./src/page/blocking/text-fields.ts
/* unused harmony import specifier */ var text_fields_matches;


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
    return text_fields_matches(innermost(element), 'select,input[type=checkbox],input[type=radio]');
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





var SPACE = 32;
var MODIFIER = /^(Shift|Control|Alt|Meta|OS|CapsLock)/;
var last;
/** The keys whose press was stopped. One that went down before a block keeps its release. */
var stopped = {};
var pressedCode = 0;
var listeners = createSharedList(function () {
    var stop = listenAll('keydown keypress keyup input ' + PRESS_EVENTS, onEvent);
    return function () {
        stop();
        forgetPress();
        last = undefined;
    };
});
var addKeyRule = listeners.add;
/** A run block. The click that brings a host onto the page comes before that host is linked. */
function rememberActs(runtime) {
    runtime.onDestroy(listeners.add(undefined));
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
        stopped[keyCode] = keyCode !== TAB && listeners.items.some(function (rule) { return rule === null || rule === void 0 ? void 0 : rule(event); });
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
function onEvent(event) {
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
    var field = focusedField();
    // We hear nothing of what is done within a frame.
    return !!field && (matches(field, 'iframe') || (!!last && !wasCommand(last)));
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

;// ./src/drop-ins/shared/digests.ts

/** Digests one scope, unless a digest of them all is running or is about to. */
function digestOnly(runtime, scope) {
    if (!runtime.digestIsRunningOrDue())
        scope.$digest();
}
function createDigests(runtime) {
    var read = false;
    var changed = false;
    /** ngAnimate starts its animations after a digest. That of a scope with no watchers will do. */
    function startAnimations() {
        var _a;
        var $rootScope = runtime.rootScope();
        if (!((_a = $rootScope.$$postDigestQueue) == null ? void 0 : _a.length))
            return;
        var empty = $rootScope.$new(true);
        digestOnly(runtime, empty);
        empty.$destroy();
    }
    function around(callback) {
        var digest = keepZone(function () { return runtime.rootScope().$digest(); });
        return function () {
            runtime.tryAndReport(callback);
            if (runtime.rootScope().$$phase)
                return;
            if (!read && !changed)
                return startAnimations();
            read = false;
            digest();
        };
    }
    return {
        around: around,
        timer: function (callback, delay) { return runtime.timer(around(callback), delay); },
        noteRead: function () {
            read = read || runtime.rootScope().$$phase === '$digest';
        },
        noteChange: function () {
            if (changed || runtime.rootScope().$$phase)
                return;
            changed = true;
            runtime.afterDigest(function () { return (changed = false); });
        },
    };
}

;// ./src/drop-ins/block-ui/config.ts

var TEMPLATE_URL = 'angular-block-ui/angular-block-ui.ng.html';
/** It has no live region of its own: the app's one speaks the message, politely. */
var TEMPLATE = '<div class="block-ui-overlay"></div><div class="block-ui-message-container">' +
    '<div class="block-ui-message" ng-class="$_blockUiMessageClass">{{ state.message }}</div></div>';
function createConfig() {
    return {
        templateUrl: TEMPLATE_URL,
        delay: 250,
        message: 'Loading ...',
        autoBlock: true,
        resetOnException: true,
        requestFilter: noop,
        autoInjectBodyBlock: true,
        cssClass: 'block-ui block-ui-anim-fade',
        blockBrowserNavigation: false,
    };
}
var SETTERS = 'message delay autoBlock requestFilter resetOnException autoInjectBodyBlock template templateUrl';
/** `blockUIConfigProvider`, through which apps configured angular-block-ui 0.0. */
function createConfigProvider(config) {
    var provider = { $get: function () { return config; } };
    SETTERS.split(' ').forEach(function (name) {
        provider[name] = function (value) {
            config[name] = value;
        };
    });
    return provider;
}

;// ./src/support/validation.ts
/* unused harmony import specifier */ var validation_isString;
/* unused harmony import specifier */ var validation_isObject;
/* unused harmony import specifier */ var validation_isArray;
/* unused harmony import specifier */ var validation_includes;
/* unused harmony import specifier */ var validation_assign;



function valueType(accepts, test) {
    return { accepts: accepts, read: function (value) { return (test(value) ? value : undefined); } };
}
function oneOf(words) {
    var quoted = words.map(function (word) { return '"' + word + '"'; }).join(', ');
    return valueType(quoted.replace(/, (?!.*, )/, ' or '), function (value) {
        return validation_includes(words, value);
    });
}
// These are written out, so that a file which does not use them is built without them.
var validation_text = (/* unused pure expression or super */ null && ({
    accepts: 'a string',
    read: function (value) { return (validation_isString(value) ? value : undefined); },
}));
var flag = (/* unused pure expression or super */ null && ({
    accepts: 'true or false',
    read: function (value) { return (value === !!value ? value : undefined); },
}));
/** Browsers keep a timer's delay in 32 bits, and fire at once when given more than this. */
var LONGEST_TIMER = 0x7fffffff;
var duration = (/* unused pure expression or super */ null && ({
    accepts: 'a duration from 0 to 2147483647 ms, such as 200, "200ms" or "0.5s"',
    read: function (value) {
        var parts = validation_isString(value) && /^\s*(\d*\.?\d+)\s*(ms|(s))?\s*$/i.exec(value);
        var ms = parts ? +(parts[1] + (parts[3] ? 'e3' : '')) : value;
        return typeof ms === 'number' && ms >= 0 && ms <= LONGEST_TIMER ? ms : undefined;
    },
}));
function isBlank(value) {
    return value === undefined || (validation_isString(value) && !value.trim());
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
    if (!validation_isObject(options) || validation_isArray(options))
        throwBadValue(where + ' options', options, 'an object');
    Object.keys(options).forEach(function (name) {
        var value = options[name];
        var option = where + ' option';
        if (names.indexOf(name) < 0)
            throwBadValue(option, name, 'one of ' + names.join(', '));
        if (!isBlank(value))
            read[name] = readArgument(types[name], option + ' ' + name, value);
    });
    return validation_assign(target, read);
}

;// ./src/drop-ins/block-ui/focus.ts



/** Under this key a host keeps its instance in its element's data. */
var DATA_KEY = 'block-ui';
/** @param afterBlur Called on the tick after `take`, if the focus was within a host. */
function createFocusKeeper(timer, afterBlur) {
    var taken;
    function blur() {
        if (!isTyping())
            taken === null || taken === void 0 ? void 0 : taken.blur();
        afterBlur();
    }
    return {
        take: function (instance) {
            var focused = document.activeElement;
            if (!closest(focused, function (each) { return angular.element(each).data(DATA_KEY) === instance; }))
                return;
            if (focused !== document.body)
                taken = focused;
            // `start` is mostly called in a digest, where an `ng-blur` would try to begin another.
            timer(blur, 0);
        },
        restore: function () {
            var element = taken;
            taken = undefined;
            if ((document.activeElement || document.body) === document.body)
                element === null || element === void 0 ? void 0 : element.focus();
        },
    };
}

;// ./src/drop-ins/block-ui/instance.ts




var RESERVED = ['id', 'blockCount', 'blocking'];
function createInstance(id, context, forget) {
    var config = context.config, digests = context.digests;
    var changed = createEmitter();
    var focus = createFocusKeeper(digests.timer, changed.emit);
    var callbacks = [];
    var cancelDelay;
    var urlPattern;
    var references = 0;
    /** How much of the count is owed to requests. */
    var requests = 0;
    var visible = false;
    /**
     * Whether the last response has arrived. The block is then over, unless its callbacks start
     * another request.
     */
    var ending = false;
    var state = {
        id: id,
        blockCount: 0,
        message: config.message,
        get blocking() {
            digests.noteRead();
            return visible && !ending;
        },
        set blocking(value) {
            visible = value;
        },
    };
    function settle() {
        if (!ending)
            return;
        ending = false;
        instance.reset(true);
    }
    function show() {
        cancelDelay = undefined;
        visible = true;
        // The service itself holds one reference to `main`.
        if (id === 'main' && references < 2)
            context.onBlockWithoutHost();
    }
    function showAndDraw() {
        show();
        changed.emit();
    }
    function start(given) {
        var options = isString(given) ? given && { message: given } : given;
        RESERVED.forEach(function (name) {
            if (options && options[name]) {
                throw new Error('httpSpinner: blockUI.start cannot set ' +
                    name +
                    ', which is reserved for the block state');
            }
        });
        if (context.forRequest)
            requests++;
        else
            settle();
        ending = false;
        var message = (options || {}).message;
        objects_assign(state, options);
        state.message = message || (state.blockCount > 0 && state.message) || config.message;
        state.blockCount++;
        digests.noteChange();
        focus.take(instance);
        if (config.delay === 0)
            show();
        else
            cancelDelay = cancelDelay || digests.timer(showAndDraw, config.delay);
    }
    function stop() {
        if (!context.forRequest)
            settle();
        digests.noteChange();
        state.blockCount = Math.max(0, state.blockCount - 1);
        requests = Math.max(0, Math.min(requests - (context.forRequest ? 1 : 0), state.blockCount));
        if (state.blockCount)
            return;
        if (context.forRequest)
            ending = true;
        else
            instance.reset(true);
    }
    function reset(runCallbacks) {
        settle();
        digests.noteChange();
        cancelDelay === null || cancelDelay === void 0 ? void 0 : cancelDelay();
        cancelDelay = undefined;
        state.blockCount = requests = 0;
        visible = false;
        focus.restore();
        var due = runCallbacks ? callbacks : [];
        callbacks = [];
        due.forEach(function (callback) { return callback(); });
        callbacks = [];
    }
    function resetManual() {
        settle();
        if (!requests)
            return instance.reset();
        state.blockCount = requests;
        callbacks = [];
    }
    var instance = {
        start: start,
        stop: stop,
        reset: reset,
        message: function (text) {
            state.message = text;
            digests.noteChange();
        },
        done: function (callback) {
            settle();
            callbacks.push(callback);
        },
        isBlocking: function () { return state.blocking; },
        state: function () { return state; },
        pattern: function (pattern) {
            if (pattern !== undefined)
                urlPattern = pattern;
            return urlPattern;
        },
        addRef: function () {
            references++;
        },
        release: function () {
            if (--references > 0)
                return;
            instance.reset();
            forget();
        },
        $$hs: { restoreFocus: focus.restore, changed: changed, settle: settle, resetManual: resetManual, isVisible: function () { return visible; } },
    };
    return instance;
}

;// ./src/drop-ins/block-ui/instances.ts



var BLOCK_UI = 'blockUI';
/** A copy, since a callback may add or release one. */
function newestFirst(list) {
    return list.slice().reverse();
}
function createBlockUI(context) {
    var instances = [];
    var byId = instances;
    function add(id) {
        var instance = createInstance(id, context, function () {
            remove(instances, instance);
            delete byId[id];
        });
        instances.push((byId[id] = instance));
        return instance;
    }
    instances.get = function (id) {
        // It would be taken for a place in the list.
        if (!isNaN(Number(id)))
            throwBadValue('a blockUI id', id, 'a name, and cannot be a number');
        return byId[id] || add(id);
    };
    instances.reset = function (runCallbacks) {
        return newestFirst(instances).forEach(function (each) { return each.reset(runCallbacks); });
    };
    instances.locate = function (_a) {
        var url = _a.url;
        var found = newestFirst(instances).filter(function (each) { var _a; return (_a = each.pattern()) == null ? void 0 : _a.test(url); });
        if (!found.length)
            found.push(main);
        found.start = function (options) { return newestFirst(found).forEach(function (each) { return each.start(options); }); };
        found.stop = function () { return newestFirst(found).forEach(function (each) { return each.stop(); }); };
        return found;
    };
    var main = objects_assign(add('main'), { instances: instances });
    main.addRef();
    return main;
}

;// ./src/drop-ins/block-ui/decorators.ts




/** Decorates `$exceptionHandler`. Its members are kept, since ngMock's has `errors`. */
function resetOnException(handler, config, runtime) {
    function reset() {
        runtime
            .get(BLOCK_UI)
            .instances.slice()
            .forEach(function (each) { return each.$$hs.resetManual(); });
    }
    return objects_assign(function () {
        var args = [];
        for (var _i = 0; _i < arguments.length; _i++) {
            args[_i] = arguments[_i];
        }
        // The app's error matters more than any that this could raise.
        if (config.resetOnException)
            ignoreErrors(reset);
        handler.apply(void 0, args);
    }, handler);
}
/** Decorates `$location`, to tell a change that the app asks for from the browser's Back button. */
function noteOwnNavigation($location, context) {
    if (!context.config.blockBrowserNavigation)
        return $location;
    ['url', 'path', 'search', 'hash', 'state'].forEach(function (name) {
        var original = $location[name];
        if (!isFunction(original))
            return;
        $location[name] = function () {
            var args = [];
            for (var _i = 0; _i < arguments.length; _i++) {
                args[_i] = arguments[_i];
            }
            var result = original.apply($location, args);
            // Called as a setter, it returns $location.
            if (result === $location)
                context.navigating = true;
            return result;
        };
    });
    return $location;
}
function blockNavigation(scope, main, context) {
    function listen() {
        scope.$on('$locationChangeStart', function (event) {
            if (!context.navigating && main.state().blockCount > 0)
                event.preventDefault();
        });
        scope.$on('$locationChangeSuccess', function () {
            context.navigating = !context.config.blockBrowserNavigation;
        });
    }
    // The request for ngRoute's first view must not prevent the change that asked for it.
    if (!ignoreErrors(function () { return angular.module('ngRoute'); }))
        return listen();
    var stop = scope.$on('$viewContentLoaded', function () {
        stop();
        listen();
    });
}

;// ./src/drop-ins/shared/peer-cover.ts
// An app has raised above its old package's cover whatever must stay usable. So the pointer is left
// to that cover, and all that we add is to keep keys from working what it lies over.






var covers = createSharedList(function () { return addKeyRule(stopsKey); });
/** An app's CSS may let the pointer through a cover, and then the app does not mean to block. */
function isSolid(_a) {
    var layers = _a.layers;
    return layers().some(function (layer) { return layer.offsetHeight && takesPointer(layer); });
}
function isPartOfCover(element) {
    return covers.items.some(function (_a) {
        var layers = _a.layers;
        return layers().some(function (layer) { return layer.contains(element); });
    });
}
function isCovered(element) {
    var _a;
    if (isPartOfCover(element))
        return false;
    return ((_a = liesBeneath(element, isPartOfCover)) != null ? _a : covers.items.some(function (cover) { return cover.host.contains(element) && isSolid(cover); }));
}
function stopsKey(event) {
    var target = event.target;
    var shortcut = isShortcut(event);
    var inField = isTextField(target);
    var before = lastAct();
    if (!repeats(event, before)) {
        var sendsText = inField && event.keyCode === ENTER;
        return (!shortcut &&
            !sendsText &&
            target !== document.body &&
            isCommandKey(event) &&
            isCovered(target));
    }
    // A shortcut, or Enter in a search field, may have begun the wait from outside the cover.
    var began = covers.items.some(function (cover) { return cover.beganBy === before && isSolid(cover); });
    if (!(began && (shortcut || inField)) && !isCovered(target))
        return false;
    if (began || before.defaultPrevented)
        event.preventDefault();
    return true;
}
/**
 * Call this as a cover goes up. Returns the function to call when it comes down.
 *
 * @param earlierPress The press that was down as the work began. It keeps its click.
 */
function stopKeysBeneath(host, layers, earlierPress) {
    spareUntilReleased(earlierPress, function (spares) {
        return layers().forEach(function (_a) {
            var style = _a.style;
            return (style.pointerEvents = spares ? 'none' : '');
        });
    });
    layers().forEach(markCover);
    return covers.add({ host: host, layers: layers, beganBy: keyBehindWait() });
}

;// ./src/page/keep-on-body.ts
/* unused harmony import specifier */ var keep_on_body_outsideAngular;

/** With `<body ui-view>` there is no body at all until the first view is in. */
function pageBody() {
    return document.body || document.documentElement;
}
/**
 * Puts an element on `body`, and puts it back whenever a router replaces `body` or its content.
 * Returns the function that stops putting it back.
 */
function keepOnBody(element) {
    var observer = keep_on_body_outsideAngular(function () { return new MutationObserver(attach); });
    function attach() {
        var body = pageBody();
        if (element.parentNode !== body)
            body.appendChild(element);
        [document.documentElement, body].forEach(function (each) { return observer.observe(each, { childList: true }); });
    }
    attach();
    return function () { return observer.disconnect(); };
}

;// ./src/page/styles.ts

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
        return (wanted ? attachStyle : detach)(style);
    };
}

;// ./src/drop-ins/shared/look.ts



function positionsIn(parent, markup) {
    var holder = parent.appendChild(document.createElement('div'));
    holder.innerHTML = markup;
    var positions = queryAll(holder, '[data-probe]').map(function (each) { return getComputedStyle(each).position; });
    detach(holder);
    return positions.join();
}
/**
 * An app may have a theme of its own in place of the old package's stylesheet, and our rules would
 * mix with it. So the look is added only if the page's styles do not position the elements already.
 * The rules for print and reduced motion, which follow the look in `css`, are always added.
 *
 * @param sample The drop-in's markup, with `data-probe` on the elements that a theme must position.
 */
function createLook(css, sample) {
    var media = css.indexOf('@media');
    var setLook = createStylesheet(css.slice(0, media));
    var addMediaRules = createStylesheet(css.slice(media));
    // A rule for every `div`, or for Ionic's `.bar`, is no theme. It applies without our names too.
    var unnamed = sample.replace(/loading-bar|block-ui|cg-busy/g, 'hs-none');
    var checkedIn;
    var sheets = 0;
    return function (parent) {
        if (parent === void 0) { parent = (checkedIn === null || checkedIn === void 0 ? void 0 : checkedIn.parentNode) ? checkedIn : pageBody(); }
        if (parent === checkedIn && sheets === document.styleSheets.length)
            return;
        addMediaRules();
        setLook(false);
        setLook(positionsIn(parent, sample) === positionsIn(parent, unnamed));
        checkedIn = parent;
        sheets = document.styleSheets.length;
    };
}

;// ./src/drop-ins/block-ui/block-ui.css
/* harmony default export */ var block_ui = (".block-ui{position:relative}body.block-ui{position:static}.block-ui-container{position:absolute;z-index:10000;top:0;right:0;bottom:0;left:0;height:0;overflow:hidden;opacity:0}.block-ui-active>.block-ui-container{height:100%;cursor:wait}.block-ui-visible>.block-ui-container{opacity:1}.block-ui-active .block-ui-active>.block-ui-container{height:0}body.block-ui>.block-ui-container,.block-ui-main>.block-ui-container{position:fixed}.block-ui-anim-fade>.block-ui-container{transition:opacity .2s,height 0s .2s}.block-ui-anim-fade.block-ui-active>.block-ui-container{transition-delay:0s}.block-ui-overlay{width:100%;height:100%;background-color:#fff;opacity:.5}.block-ui-message-container{position:absolute;z-index:10001;top:35%;right:0;left:0;height:0;text-align:center}.block-ui-message{display:inline-block;padding:20px;border-radius:4px;font-size:20px;font-weight:700;text-align:left;color:#f5f5f5;background-color:#333}@media (prefers-reduced-motion:reduce){.block-ui-container{transition:none!important}}@media print{.block-ui-container{display:none!important}}");
;// ./src/drop-ins/block-ui/look.ts


var updateLook = createLook(block_ui, '<div class="block-ui block-ui-active"><div class="block-ui-container" data-probe></div></div>');

;// ./src/drop-ins/block-ui/directives.ts








function readPattern(text) {
    var parts = /^\/(.*)\/([gim]*)$/.exec(text) ||
        throwBadValue('block-ui-pattern', text, 'a regular expression such as /^api/i');
    return new RegExp(parts[1], parts[2]);
}
function hostDirective(liveRegion, context, blockUI) {
    var config = context.config;
    /** Keeps an element's classes, its block and what is spoken in step with an instance. */
    function follow(scope, element, instance) {
        var host = element[0];
        var state = instance.state();
        var _a = instance.$$hs, changed = _a.changed, isVisible = _a.isVisible;
        var drawn;
        var letKeysThrough;
        var announcement;
        function containers() {
            return toArray(host.children).filter(function (child) {
                return matches(child, '.block-ui-container');
            });
        }
        function setBlocked(blocked) {
            if (blocked === !!letKeysThrough)
                return;
            letKeysThrough === null || letKeysThrough === void 0 ? void 0 : letKeysThrough();
            letKeysThrough = blocked ? stopKeysBeneath(host, containers, heldPress()) : undefined;
            if (!blocked)
                return;
            updateLook();
            liveRegion.attach();
        }
        function setSpoken(spoken) {
            if (spoken === !!announcement)
                return;
            announcement === null || announcement === void 0 ? void 0 : announcement.end();
            announcement = spoken
                ? liveRegion.announce(String(state.message || config.message))
                : undefined;
        }
        function draw() {
            var active = state.blockCount > 0;
            var visible = isVisible();
            var aside = active && !!context.aside;
            // This runs in every pass of every digest, so it compares one number.
            var wanted = +active + 2 * +visible + 4 * +aside;
            if (wanted === drawn)
                return;
            if (aside || drawn >= 4)
                containers().forEach(function (_a) {
                    var style = _a.style;
                    return (style.display = aside ? 'none' : '');
                });
            drawn = wanted;
            element.attr('aria-busy', String(visible && !aside));
            element.toggleClass('block-ui-visible', visible).toggleClass('block-ui-active', active);
            setBlocked(active && !aside);
            setSpoken(visible);
        }
        var stops = [liveRegion.join(), changed.listen(draw)];
        // A timer draws too, so the value that a watcher last saw may not be what is on the page.
        scope.$watch(draw);
        scope.$on('$destroy', function () {
            setBlocked(false);
            setSpoken(false);
            stops.forEach(function (stop) { return stop(); });
            instance.release();
        });
    }
    function pre(scope, element, attrs) {
        var id = attrs.blockUi || '_' + scope.$id;
        var instance = blockUI.instances.get(id);
        if (!element.hasClass('block-ui'))
            element.addClass(config.cssClass);
        attrs.$observe('blockUiMessageClass', function (value) { return (scope.$_blockUiMessageClass = value); });
        if (id === 'main' && config.blockBrowserNavigation)
            blockNavigation(scope, instance, context);
        instance.addRef();
        scope.$_blockUiState = instance.state();
        follow(scope, element, instance);
        if (attrs.blockUiPattern)
            instance.pattern(readPattern(attrs.blockUiPattern));
        element.data(DATA_KEY, instance);
    }
    return {
        restrict: 'A',
        scope: true,
        compile: function (template) {
            template.append('<div block-ui-container class="block-ui-container"></div>');
            return { pre: pre };
        },
    };
}
function containerDirective(_a) {
    var templateUrl = _a.templateUrl;
    function link(scope, element) {
        var instance = element.inheritedData(DATA_KEY);
        if (!instance)
            throw new Error('httpSpinner: block-ui-container must be within a block-ui');
        scope.state = instance.state();
        keepFromCompiler(element[0]);
    }
    return { restrict: 'A', scope: true, templateUrl: templateUrl, link: link };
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

;// ./src/support/matcher.ts
/* unused harmony import specifier */ var matcher_isString;
/* unused harmony import specifier */ var matcher_isFunction;
/* unused harmony import specifier */ var matcher_isArray;
/* unused harmony import specifier */ var matcher_readOptions;
/* unused harmony import specifier */ var matcher_text;
/* unused harmony import specifier */ var matcher_throwBadValue;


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
    return (matcher_isString(url) ? urlOf(config).indexOf(url) : urlOf(config).search(url)) >= 0;
}
function hasHeader(_a, header) {
    var _b = _a.headers, headers = _b === void 0 ? {} : _b;
    // A header may be given as a function, which $http runs later and which may return nothing. Until
    // then the header does not count as set.
    return Object.keys(headers).some(function (name) { return sameName(name, header) && headers[name] != null && !matcher_isFunction(headers[name]); });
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
    if (matcher_isFunction(matcher))
        return matcher;
    if (matcher_isArray(matcher)) {
        var tests_1 = matcher.map(function (item) { return compileMatcher(where, item); });
        return function (config) { return tests_1.some(function (test) { return test(config); }); };
    }
    var fields = isUrlPattern(matcher) ? { url: matcher } : typeof matcher === 'object' && matcher;
    var _a = matcher_readOptions({}, { method: matcher_text, url: urlPattern, header: matcher_text }, where + ' matcher', fields || {}), method = _a.method, url = _a.url, header = _a.header;
    if (!(method || url || header)) {
        matcher_throwBadValue(where + ' matcher', matcher, 'part of a URL, a RegExp, { method, url, header }, a function or a list of these');
    }
    return function (config) {
        return (!method || sameName(config.method, method)) &&
            (!url || hasUrl(config, url)) &&
            (!header || hasHeader(config, header));
    };
}

;// ./src/drop-ins/shared/requests.ts




/**
 * Counting starts at the drop-in's place in the chain, where the package that it replaces would see
 * the request. But an earlier interceptor may hold the request, and that is loading too. So one
 * that has not arrived by the end of the digest is counted early, by the config that the caller
 * gave. A twin of a counted request is not: that interceptor may have dropped it as a duplicate, by
 * a promise that never settles.
 */
function createCountingInterceptor(runtime, counter) {
    var notYetArrived = [];
    /** The method and URL of each counted request, as its caller gave them. */
    var counted = [];
    function catchUp() {
        notYetArrived.splice(0).forEach(function (startCounting) { return startCounting(); });
        counter.afterCallbacks();
    }
    function createObserver() {
        var stop;
        var onWire = false;
        var startEarly;
        var address = '';
        function startCounting(config) {
            stop = runtime.tryAndReport(function () { return counter.startCounting(config); });
            if (stop)
                counted.push(address);
        }
        function setOnWire(now) {
            var _a;
            if (now !== onWire)
                (_a = counter.onWireChange) == null ? void 0 : _a.call(counter, now ? 1 : -1);
            onWire = now;
        }
        function end(outcome) {
            var stopping = stop;
            stop = undefined;
            setOnWire(false);
            remove(notYetArrived, startEarly);
            if (!stopping)
                return;
            remove(counted, address);
            runtime.afterPromises(catchUp);
            stopping(outcome);
        }
        return countRequest({
            onCall: function (config) {
                address = config.method + urlOf(config);
                startEarly = function () { return includes(counted, address) || startCounting(config); };
                notYetArrived.push(startEarly);
                runtime.afterPromises(catchUp);
            },
            onRequest: function (config, actual) {
                // Another interceptor may have forgotten to return the config.
                var request = actual || config;
                remove(notYetArrived, startEarly);
                if (!stop)
                    startCounting(request);
                else if (counter.isLeftOutAtRequest(request))
                    end();
            },
            onSend: function (config) {
                var _a;
                if ((_a = counter.isLeftOutAtSend) == null ? void 0 : _a.call(counter, config))
                    end();
                setOnWire(!!stop);
            },
            onReceive: function () { return setOnWire(false); },
            onEnd: end,
        });
    }
    return createInterceptor(runtime, createObserver);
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

;// ./src/page/blocking/dialogs.ts
/* unused harmony import specifier */ var dialogs_toArray;
/* unused harmony import specifier */ var dialogs_rectOf;
/* unused harmony import specifier */ var dialogs_matches;
/* unused harmony import specifier */ var dialogs_closest;
/* unused harmony import specifier */ var dialogs_isFixed;
/* unused harmony import specifier */ var dialogs_isPositioned;
/* unused harmony import specifier */ var dialogs_windowRect;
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
function dialogs_isSolid(element) {
    return takesPointer(element) || !takesPointer(document.body);
}
function isOpen(element) {
    return dialogs_isSolid(element) && isOnScreen(element);
}
function hasControl(element) {
    return matches(element, 'iframe') || !!element.querySelector(CONTROL);
}
function isPageContent(element) {
    return !!element && !element.contains(document.body) && !isInCover(element);
}
/** Whether a dialog, or its backdrop, keeps the person from the rest of the page by itself. */
function isModal(dialog) {
    var _a = dialogs_rectOf(dialog), width = _a.width, height = _a.height;
    var _b = dialogs_windowRect(), right = _b.right, bottom = _b.bottom;
    return dialogs_matches(dialog, ':modal') || (width > right * 0.9 && height > bottom * 0.9);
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
    var layers = dialogs_toArray(document.body.children)
        .concat(dialogs_closest(document.activeElement, dialogs_isFixed))
        .filter(isPageContent)
        .filter(dialogs_isPositioned);
    // A layer that lets the pointer through only holds the popup in its place.
    var boxes = layers.map(function (layer) { return (dialogs_isSolid(layer) ? [layer] : dialogs_toArray(layer.children)); });
    return (_a = [])
        .concat.apply(_a, boxes).filter(function (box) { return hasControl(box) && isOpen(box) && mayBeOne(box); });
}

;// ./src/drop-ins/block-ui/stand-aside.ts




/** A cookie banner may call itself a dialog, but it keeps to an edge and has no field. */
function asksSomething(dialog) {
    var _a = windowRect(), right = _a.right, bottom = _a.bottom;
    var middle = rect(right / 4, bottom / 4, right * 0.75, bottom * 0.75);
    return overlap(rectOf(dialog), middle) || !!dialog.querySelector('input,:focus');
}
function isDialogOpen() {
    return markedDialogs().concat(unmarkedDialogs(), signInForms()).some(asksSomething);
}
/**
 * We count a request while an earlier interceptor still holds it, which angular-block-ui did not.
 * That interceptor may be waiting for a sign-in dialog, which our cover must not lock out. So while
 * every request is held, we look for a dialog a few times a second.
 *
 * Returns the function to tell whether every request is held.
 */
function createStandAside(runtime, setAside) {
    var cancelSearch;
    function search() {
        cancelSearch = nativeTimer(search, SEARCH_EVERY);
        setAside(isDialogOpen());
    }
    runtime.onDestroy(function () { return cancelSearch === null || cancelSearch === void 0 ? void 0 : cancelSearch(); });
    return function (held) {
        if (held === !!cancelSearch)
            return;
        cancelSearch === null || cancelSearch === void 0 ? void 0 : cancelSearch();
        cancelSearch = held ? nativeTimer(search, 0) : undefined;
        if (!held)
            setAside(false);
    };
}

;// ./src/drop-ins/block-ui/interceptor.ts



function createBlockInterceptor(runtime, context) {
    var config = context.config;
    var stopped = [];
    var setHeld = createStandAside(runtime, setAside);
    var counted = 0;
    var onWire = 0;
    function noteHeld() {
        setHeld(counted > 0 && !onWire);
    }
    function setAside(aside) {
        if (aside === !!context.aside)
            return;
        context.aside = aside;
        runtime.get(BLOCK_UI).instances.forEach(function (_a) {
            var $$hs = _a.$$hs;
            $$hs.changed.emit();
            if (aside)
                $$hs.restoreFocus();
        });
    }
    /** What to start a block with, or `false` for a request that blocks nothing. */
    function judge(request) {
        var isTemplate = request.method === 'GET' && runtime.get('$templateCache').get(request.url);
        if (!config.autoBlock || isTemplate)
            return false;
        return runtime.tryAndReport(function () { return config.requestFilter(request); }, config.requestFilter);
    }
    function forRequest(call) {
        context.forRequest = true;
        try {
            call();
        }
        finally {
            context.forRequest = false;
        }
    }
    return createCountingInterceptor(runtime, {
        startCounting: function (request) {
            var options = judge(request);
            if (options === false)
                return undefined;
            var blocks = runtime.get(BLOCK_UI).instances.locate(request);
            forRequest(function () { return blocks.start(options); });
            counted++;
            return function () {
                counted--;
                stopped.push.apply(stopped, blocks.slice().reverse());
                forRequest(blocks.stop);
            };
        },
        isLeftOutAtRequest: function (request) { return judge(request) === false; },
        onWireChange: function (change) {
            onWire += change;
            runtime.afterPromises(noteHeld);
        },
        afterCallbacks: function () {
            noteHeld();
            stopped.splice(0).forEach(function (instance) { return runtime.tryAndReport(instance.$$hs.settle); });
        },
    });
}

;// ./src/drop-ins/block-ui/index.ts
// dist/block-ui.js: takes the place of angular-block-ui 0.2.














var CONFIG = 'blockUIConfig';
var INTERCEPTOR = 'blockUIHttpInterceptor';
var DOCUMENT = '$document';
var CONTEXT = privateName('BlockContext');
function createContext(runtime, config) {
    function onBlockWithoutHost() {
        // Under ngMock the root element is not on the page, and an app's specs may assert an empty log.
        var root = runtime.has('$rootElement')
            ? runtime.get('$rootElement')[0]
            : document.body;
        if (config.autoInjectBodyBlock && root !== document.body && document.body.contains(root))
            runtime.warnOnce('body is outside the app, so it cannot be blocked; put block-ui="main" on an element within the app');
    }
    return { config: config, digests: createDigests(runtime), onBlockWithoutHost: onBlockWithoutHost };
}
function block_ui_hookIn($provide, _a) {
    var interceptors = _a.interceptors;
    $provide.decorator('$exceptionHandler', inject(['$delegate', CONFIG, RUNTIME, resetOnException]));
    $provide.decorator('$location', inject(['$delegate', CONTEXT, noteOwnNavigation]));
    interceptors.push(INTERCEPTOR);
}
function preparePage(config, $templateCache, $document) {
    if (config.autoInjectBodyBlock)
        $document.find('body').attr('block-ui', 'main');
    $templateCache.put(TEMPLATE_URL, TEMPLATE);
    if (!config.template)
        return;
    config.templateUrl = '$$block-ui-template$$';
    $templateCache.put(config.templateUrl, config.template);
}
defineModule('blockUI', [httpModule, liveRegionModule], function (module) {
    return module
        .constant(CONFIG, createConfig())
        .provider(CONFIG, inject([CONFIG, createConfigProvider]))
        .factory(CONTEXT, inject([RUNTIME, CONFIG, createContext]))
        .factory(BLOCK_UI, inject([CONTEXT, createBlockUI]))
        .factory(INTERCEPTOR, inject([RUNTIME, CONTEXT, createBlockInterceptor]))
        .directive('blockUi', inject([LIVE_REGION, CONTEXT, BLOCK_UI, hostDirective]))
        .directive('blockUiContainer', inject([CONFIG, containerDirective]))
        .config(inject([PROVIDE, HTTP_PROVIDER, block_ui_hookIn]))
        .run(inject([RUNTIME, rememberActs]))
        .run(inject([updateLook]))
        .run(inject([CONFIG, TEMPLATE_CACHE, DOCUMENT, preparePage]));
});

/******/ })()
;
  },
  typeof define === 'function' && define.amd && define
);