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
  'angular-loading-bar',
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

;// ./src/page/dom.ts
/* unused harmony import specifier */ var dom_outsideAngular;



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
    dom_outsideAngular(function () { return each('addEventListener'); });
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

;// ./src/drop-ins/loading-bar/context.ts
var __spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
    if (pack || arguments.length === 2) for (var i = 0, l = from.length, ar; i < l; i++) {
        if (ar || !(i in from)) {
            if (!ar) ar = Array.prototype.slice.call(from, 0, i);
            ar[i] = from[i];
        }
    }
    return to.concat(ar || Array.prototype.slice.call(from));
};


function createContext(runtime, liveRegion) {
    var digests = createDigests(runtime);
    var joined = false;
    function join() {
        runtime.onDestroy(liveRegion.join());
        runtime.onDestroy(function () { return (context.destroyed = true); });
    }
    var context = {
        digests: digests,
        broadcast: function (event) {
            var detail = [];
            for (var _i = 1; _i < arguments.length; _i++) {
                detail[_i - 1] = arguments[_i];
            }
            var name = 'cfpLoadingBar:' + event;
            var $rootScope = runtime.rootScope();
            if (!$rootScope.$$listenerCount || $rootScope.$$listenerCount[name])
                digests.noteChange();
            // $broadcast reports a listener's error itself, and throws only if $exceptionHandler does.
            ignoreErrors(function () { return $rootScope.$broadcast.apply($rootScope, __spreadArray([name], detail, false)); });
        },
        liveRegion: function () {
            if (!joined)
                join();
            joined = true;
            return liveRegion;
        },
    };
    return context;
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

;// ./src/support/validation.ts
/* unused harmony import specifier */ var validation_isString;
/* unused harmony import specifier */ var validation_isObject;
/* unused harmony import specifier */ var validation_isArray;
/* unused harmony import specifier */ var validation_includes;
/* unused harmony import specifier */ var validation_assign;
/* unused harmony import specifier */ var validation_ignoreErrors;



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
    var json = (validation_isString(value) || validation_isObject(value)) && validation_ignoreErrors(function () { return JSON.stringify(value); });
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

;// ./src/drop-ins/loading-bar/interceptor.ts



/** By the URL alone, without its `params`, as angular-loading-bar looks it up. */
function isCached(runtime, _a) {
    var cache = _a.cache, cached = _a.cached, method = _a.method, url = _a.url;
    if (cached !== undefined)
        return cached;
    var fallback = runtime.get(HTTP_DEFAULTS).cache;
    if (!(cache || fallback) || cache === false || (method !== 'GET' && method !== 'JSONP'))
        return false;
    var store = [cache, fallback].filter(isObject)[0] || runtime.get('$cacheFactory').get('$http');
    return store.get(url) !== undefined;
}
/** Drives the bar through the service's own members, so that an app's patches of them are honoured. */
function createBarInterceptor(runtime, context, bar) {
    var threshold = bar.latencyThreshold;
    var cancelStart = noop;
    var started = 0;
    var finished = 0;
    var isLeftOut = function (config) {
        return !!config.ignoreLoadingBar || isCached(runtime, config);
    };
    function start() {
        if (bar.start !== context.ownStart)
            context.digests.noteChange();
        bar.start();
    }
    function completeBatch() {
        context.completeBatch = undefined;
        cancelStart();
        started = finished = 0;
        bar.complete();
    }
    function finish(url, result) {
        var _a;
        finished++;
        context.broadcast('loaded', { url: ((_a = result === null || result === void 0 ? void 0 : result.config) == null ? void 0 : _a.url) || url, result: result });
        if (finished < started)
            bar.set(finished / started);
        else
            context.completeBatch = completeBatch;
    }
    function startCounting(config) {
        if (isLeftOut(config))
            return undefined;
        var url = config.url;
        context.completeBatch = undefined;
        context.broadcast('loading', { url: url });
        if (!started++) {
            context.liveRegion().attach();
            cancelStart = context.digests.timer(start, threshold);
        }
        runtime.tryAndReport(function () { return bar.set(finished / started); });
        return function (outcome) { return finish(url, outcome); };
    }
    return createCountingInterceptor(runtime, {
        startCounting: startCounting,
        isLeftOutAtRequest: isLeftOut,
        isLeftOutAtSend: function (config) { return !!config.ignoreLoadingBar; },
        afterCallbacks: function () { var _a; return (_a = context.completeBatch) == null ? void 0 : _a.call(context); },
    });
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

;// ./src/drop-ins/loading-bar/loading-bar.css
/* harmony default export */ var loading_bar = ("#loading-bar,#loading-bar-spinner{pointer-events:none;transition:all .35s linear}#loading-bar .bar,#loading-bar-spinner{position:fixed;z-index:10002}#loading-bar .bar{top:0;left:0;width:100%;height:2px;border-radius:0 1px 1px 0;background:#29d;transition:width .35s}#loading-bar .peg{position:absolute;top:0;right:0;width:70px;height:2px;border-radius:100%;box-shadow:1px 0 6px 1px #29d;opacity:.45}#loading-bar-spinner{display:block;top:10px;left:10px}#loading-bar-spinner .spinner-icon{width:14px;height:14px;border:2px solid;border-color:#29d transparent transparent #29d;border-radius:50%;animation:loading-bar-spinner .4s linear infinite}#loading-bar.ng-enter:not(.ng-enter-active),#loading-bar.ng-leave-active,#loading-bar-spinner.ng-enter:not(.ng-enter-active),#loading-bar-spinner.ng-leave-active{opacity:0}@keyframes loading-bar-spinner{to{transform:rotate(1turn)}}@media (prefers-reduced-motion:reduce){#loading-bar .bar,#loading-bar-spinner .spinner-icon{transition:none!important;animation:none!important}}");
;// ./src/drop-ins/loading-bar/look.ts


var updateLook = createLook(loading_bar, '<div id="loading-bar" data-probe><div class="bar" data-probe></div></div>');

;// ./src/drop-ins/loading-bar/options.ts
function createOptions() {
    return {
        autoIncrement: true,
        includeBar: true,
        includeSpinner: true,
        latencyThreshold: 100,
        parentSelector: 'body',
        startSize: 0.02,
        loadingBarTemplate: '<div id="loading-bar"><div class="bar"><div class="peg"></div></div></div>',
        spinnerTemplate: '<div id="loading-bar-spinner"><div class="spinner-icon"></div></div>',
    };
}

;// ./src/drop-ins/loading-bar/fill.ts

/**
 * Returns the function that sets the width of a bar which has just been put on the page.
 *
 * The stylesheet gives the width a transition, for which the browser lays out and paints the page on
 * every frame. So we set the width at once, and play the same movement as a transform, which the
 * compositor does by itself. A theme that moves the bar in some other way is left alone.
 */
function createFill(fill) {
    var timing;
    var movement;
    var movedFrom = 0;
    var drawn = 0;
    function readTiming() {
        var style = getComputedStyle(fill);
        var plain = style.transitionProperty === 'width' && style.transform === 'none';
        if (!plain || !fill.animate || rectOf(fill).left !== 0)
            return false;
        var duration = parseFloat(style.transitionDuration) * 1000;
        var easing = style.transitionTimingFunction;
        fill.style.transition = 'none';
        return { duration: duration, easing: easing };
    }
    function move(to) {
        var _a, _b;
        // Measuring where the tip is now would cost a layout for each response.
        var from = movedFrom + (drawn - movedFrom) * ((_b = (_a = movement === null || movement === void 0 ? void 0 : movement.effect) == null ? void 0 : _a.getComputedTiming().progress) != null ? _b : 1);
        movedFrom = from;
        // Sliding in from beyond the window's edge keeps the glow at the tip in shape.
        var start = from < to ? 'translateX(' + (from / to - 1) * 100 + '%)' : 'scaleX(' + from / to + ')';
        var frames = [start, 'none'].map(function (transform) { return ({ transform: transform, transformOrigin: '0' }); });
        movement === null || movement === void 0 ? void 0 : movement.cancel();
        if (to > 0)
            movement = fill.animate(frames, timing);
    }
    fill.style.transition = '';
    return function (share) {
        if (timing && share !== drawn)
            move(share);
        drawn = share;
        fill.style.width = share * 100 + '%';
        timing = timing !== null && timing !== void 0 ? timing : readTiming();
    };
}

;// ./src/drop-ins/loading-bar/view.ts




/** It goes through `$animate`, for the sake of the app's own animations and its `$animate.flush()`. */
function createView(runtime, options) {
    var animate = function () { return runtime.get('$animate'); };
    var bar = angular.element(options.loadingBarTemplate);
    var spinner = angular.element(options.spinnerTemplate);
    var setFill = noop;
    var up = false;
    function insert() {
        var parent = document.querySelector(options.parentSelector) || pageBody();
        var into = angular.element(parent);
        var last = parent.lastChild ? angular.element(parent.lastChild) : undefined;
        var fill = bar.find('div')[0];
        updateLook(parent);
        if (options.includeBar)
            animate().enter(bar, into, last);
        if (options.includeSpinner)
            animate().enter(spinner, into, options.includeBar ? bar : undefined);
        if (fill)
            setFill = createFill(fill);
    }
    var isOnPage = function () { return pageBody().contains((options.includeBar ? bar : spinner)[0]); };
    return {
        enter: function () {
            if (isOnPage()) {
                // They are still fading out, and ngAnimate will remove them whatever we do.
                [bar, spinner].forEach(function (element) { return element.remove(); });
                bar = angular.element(options.loadingBarTemplate);
                spinner = angular.element(options.spinnerTemplate);
            }
            insert();
            up = isOnPage();
        },
        setWidth: function (share) {
            // A router may have replaced the content of `body`.
            if (up && !isOnPage())
                insert();
            setFill(share);
        },
        leave: function (done) {
            up = false;
            var takesCallback = !isAtLeast(3);
            var leaving = animate().leave(bar, takesCallback ? done : undefined);
            animate().leave(spinner);
            if (takesCallback)
                return;
            // `then` costs a digest, so it is kept for an animation that offers nothing else.
            // With no animation, AngularJS would call back on the next frame.
            if (leaving.done)
                leaving.done(done);
            else if (leaving.then && bar.parent().length)
                leaving.then(done);
            else
                runtime.get('$$rAF')(done);
        },
    };
}

;// ./src/drop-ins/loading-bar/service.ts



var CREEP_MS = 250;
var REMOVAL_MS = 500;
/** The steps get smaller as the bar fills, and stop short of its end. */
function creepFrom(share) {
    if (share < 0 || share >= 0.99)
        return 0;
    if (share < 0.25)
        return 0.03 + Math.random() * 0.03;
    if (share < 0.9)
        return Math.random() * (share < 0.65 ? 0.03 : 0.02);
    return 0.005;
}
function createService(runtime, context, provider) {
    var options = objects_assign({}, provider);
    var view = createView(runtime, options);
    var digests = context.digests;
    var cancelCreep = noop;
    var cancelRemoval = noop;
    /** Set from `start` until the bar has left, so it also tells whether the bar is up. */
    var announcement;
    /** Stands for the leave animation that is running. */
    var leaving;
    var share = 0;
    function set(next) {
        var _a;
        (_a = context.completeBatch) == null ? void 0 : _a.call(context);
        if (!announcement)
            return;
        view.setWidth((share = next));
        if (!options.autoIncrement || context.destroyed)
            return;
        cancelCreep();
        // It goes on for as long as the bar is up, so an end-to-end test must not wait for it.
        cancelCreep = runtime.backgroundTimer(digests.around(inc), CREEP_MS);
    }
    function inc() {
        var _a;
        (_a = context.completeBatch) == null ? void 0 : _a.call(context);
        if (share < 1)
            set(share + creepFrom(share));
    }
    function start() {
        var _a;
        (_a = context.completeBatch) == null ? void 0 : _a.call(context);
        cancelRemoval();
        // The bar is on its way out, and would not come back for this wait.
        if (leaving)
            onLeft();
        if (announcement)
            return;
        announcement = context.liveRegion().announce('Loading');
        context.broadcast('started');
        view.enter();
        set(options.startSize);
    }
    function onLeft() {
        announcement === null || announcement === void 0 ? void 0 : announcement.end();
        announcement = leaving = undefined;
        share = 0;
    }
    function leave() {
        var animation = (leaving = {});
        view.leave(digests.around(function () { return leaving === animation && onLeft(); }));
    }
    function complete() {
        var _a;
        (_a = context.completeBatch) == null ? void 0 : _a.call(context);
        context.broadcast('completed');
        set(1);
        cancelRemoval();
        cancelRemoval = digests.timer(leave, REMOVAL_MS);
    }
    function status() {
        digests.noteRead();
        return context.completeBatch && announcement ? 1 : share;
    }
    context.ownStart = start;
    var autoIncrement = options.autoIncrement, includeSpinner = options.includeSpinner, latencyThreshold = options.latencyThreshold, parentSelector = options.parentSelector, startSize = options.startSize;
    return {
        start: start,
        set: set,
        status: status,
        inc: inc,
        complete: complete,
        autoIncrement: autoIncrement,
        includeSpinner: includeSpinner,
        latencyThreshold: latencyThreshold,
        parentSelector: parentSelector,
        startSize: startSize,
    };
}

;// ./src/drop-ins/loading-bar/index.ts
// dist/loading-bar.js: takes the place of angular-loading-bar 0.9.












var CONTEXT = privateName('LoadingBarContext');
var INTERCEPTOR = privateName('LoadingBarInterceptor');
var SERVICE = 'cfpLoadingBar';
function createProvider() {
    var options = createOptions();
    var $get = inject([
        RUNTIME,
        CONTEXT,
        function (runtime, context) { return createService(runtime, context, options); },
    ]);
    return objects_assign(options, { $get: $get });
}
function registerInterceptor(_a) {
    var interceptors = _a.interceptors;
    // It has no name, as in angular-loading-bar. A mock library that invokes the list's factories
    // itself must still get the one that $http has, or the two would keep counts of their own.
    interceptors.push(inject([INTERCEPTOR, function (hooks) { return hooks; }]));
}
var manual = defineModule('cfp.loadingBar', [supportModule, liveRegionModule], function (module) {
    return module
        .run(inject([updateLook]))
        .factory(CONTEXT, inject([RUNTIME, LIVE_REGION, createContext]))
        .provider(SERVICE, createProvider);
});
var automatic = defineModule('cfp.loadingBarInterceptor', [manual, httpModule], function (module) {
    return module
        .factory(INTERCEPTOR, inject([RUNTIME, CONTEXT, SERVICE, createBarInterceptor]))
        .config(inject([HTTP_PROVIDER, registerInterceptor]));
});
defineModule('chieffancypants.loadingBar', [automatic]);
defineModule('angular-loading-bar', [automatic]);

/******/ })()
;
  },
  typeof define === 'function' && define.amd && define
);