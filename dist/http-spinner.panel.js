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
  'httpSpinner.panel',
  function (LOADED_ANGULAR) {
/******/ (function() { // webpackBootstrap
/******/ 	"use strict";

;// ./src/core/http/provider.ts
var HTTP_PROVIDER = '$httpProvider';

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
/* unused harmony import specifier */ var dom_toArray;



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
    return dom_toArray(root.querySelectorAll(selector));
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

;// ./src/service/names.ts

var SETTINGS = privateName('Settings');
var OPTIONS_CHANGED = privateName('OptionsChanged');
var HTTP_CALLS = privateName('HttpCalls');
var SPINNER_INTERCEPTOR = privateName('SpinnerInterceptor');
var BYTE_PROGRESS = privateName('ByteProgress');
var PENDING_LIST = privateName('PendingList');
var GATE_TIMERS = privateName('GateTimers');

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

;// ./src/support/around-build.ts

/** Steps in when a service is first needed, which is after every config block. `build` makes it. */
function aroundBuild(provider, step) {
    var $get = provider.$get;
    provider.$get = inject([
        INJECTOR,
        function ($injector) { return step(function () { return $injector.invoke($get, provider); }, $injector); },
    ]);
}

;// ./src/support/module.ts



var RUNTIME = privateName('Runtime');
var supportModule = defineModule(privateName('Support'), [], function (module) {
    return module.factory(RUNTIME, inject([INJECTOR, createRuntime]));
});

;// ./src/devtools/log/names.ts
// A private service, named apart from the wiring so that the panel can inject it.

var LOG_SETTINGS = privateName('LogSettings');

;// ./src/devtools/simulator/names.ts

var LATENCY_SETTINGS = privateName('LatencySettings');
var SIMULATOR_STATE = privateName('SimulatorState');
var LATENCY_INTERCEPTOR = privateName('LatencyInterceptor');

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
var duration = {
    accepts: 'a duration from 0 to 2147483647 ms, such as 200, "200ms" or "0.5s"',
    read: function (value) {
        var parts = isString(value) && /^\s*(\d*\.?\d+)\s*(ms|(s))?\s*$/i.exec(value);
        var ms = parts ? +(parts[1] + (parts[3] ? 'e3' : '')) : value;
        return typeof ms === 'number' && ms >= 0 && ms <= LONGEST_TIMER ? ms : undefined;
    },
};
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
var bandwidth = (/* unused pure expression or super */ null && ({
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
}));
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

;// ./src/devtools/panel/history.ts


var MOST_SPANS = 8;
var MOST_WAITS = 200;
function keepLast(list, most, item) {
    if (list.push(item) > most)
        list.shift();
}
function createHistory() {
    var changed = createEmitter();
    var lastId = 0;
    var history = {
        recent: [],
        pending: createMap(),
        shown: [],
        waits: [],
        changed: changed,
        begin: function (given) {
            var id = ++lastId;
            var work = (history.pending[id] = given);
            work.start = Date.now();
            keepLast(history.recent, MOST_SPANS, work);
            changed.emit();
            return function () {
                if (!history.pending[id])
                    return;
                delete history.pending[id];
                work.end = Date.now();
                changed.emit();
            };
        },
        setShown: function (up) {
            var last = history.shown[history.shown.length - 1];
            if (up)
                keepLast(history.shown, MOST_SPANS, { start: Date.now() });
            else if (last)
                last.end = Date.now();
            changed.emit();
        },
        addWait: function (ms) {
            keepLast(history.waits, MOST_WAITS, ms);
            changed.emit();
        },
    };
    return history;
}

;// ./src/devtools/panel/choices.ts

var KEY = 'httpSpinner.panel';
/** Each choice with its default, and the form of its value. All are strings, as in their controls. */
var FIELDS = {
    network: ['app', /^(app|off|3g|slow-4g|fast-4g|custom|offline)$/],
    latency: ['1000', /^\d{1,6}$/],
    fail: ['none', /^(none|401|404|500|503|network|hang)$/],
    rate: ['100', /^(100|\d\d?)$/],
    url: ['', /^/],
    folded: ['', /^(yes|no|)$/],
    side: ['right', /^(left|right)$/],
};
function isValid(name, value) {
    return typeof value === 'string' && FIELDS[name][1].test(value);
}
/** A browser may refuse storage, and then the choices last as long as the page. */
function saveChoices(choices) {
    ignoreErrors(function () { return sessionStorage.setItem(KEY, JSON.stringify(choices)); });
}
/** What this tab chose before. A value that cannot be read is dropped. */
function loadChoices() {
    var text = ignoreErrors(function () { return sessionStorage.getItem(KEY); });
    var stored = (ignoreErrors(function () { return JSON.parse(text); }) || {});
    var choices = {};
    Object.keys(FIELDS).forEach(function (name) {
        var value = stored[name];
        choices[name] = isValid(name, value) ? value : FIELDS[name][0];
    });
    if (text)
        saveChoices(choices);
    return choices;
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

;// ./src/devtools/simulator/timeouts.ts
/* unused harmony import specifier */ var timeouts_isAtLeast;
/* unused harmony import specifier */ var timeouts_noop;
/* unused harmony import specifier */ var timeouts_angular;
/* unused harmony import specifier */ var timeouts_assign;
/* unused harmony import specifier */ var timeouts_isThenable;
/* unused harmony import specifier */ var timeouts_keepZone;




/**
 * Calls back, with the `xhrStatus` of the running version, when a request's `timeout` is up.
 * Returns the function that drops its timer.
 */
function onTimeout(runtime, timeout, abort) {
    var timeUp = timeouts_keepZone(function () { return abort(timeouts_isAtLeast(6, 10) ? 'timeout' : 'abort'); });
    if (timeouts_isThenable(timeout))
        timeout.then('$$timeoutId' in timeout ? timeUp : function () { return abort('abort'); }, timeouts_noop);
    var ms = timeout;
    return ms > 0 ? runtime.timer(timeUp, ms) : timeouts_noop;
}
/** What the running version of $http rejects with when a request is cut short. */
function abortedResponse(config, xhrStatus) {
    // Earlier releases turn the status of a request that got no answer into 0.
    var keepsMinusOne = timeouts_angular.version.minor === 3 ? timeouts_isAtLeast(3, 19) : timeouts_isAtLeast(4, 6);
    return timeouts_assign({
        data: null,
        status: keepsMinusOne ? -1 : 0,
        headers: function (name) { return (name ? null : {}); },
        config: config,
        statusText: '',
    }, timeouts_isAtLeast(6, 6) && { xhrStatus: xhrStatus });
}

;// ./src/devtools/simulator/failures.ts
/* unused harmony import specifier */ var failures_isAtLeast;
/* unused harmony import specifier */ var failures_ignoreErrors;
/* unused harmony import specifier */ var failures_keepZone;
/* unused harmony import specifier */ var failures_onTimeout;





var REASONS = (/* unused pure expression or super */ null && ({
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
}));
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
        return (_a = failures_ignoreErrors(function () { return JSON.parse(body); })) != null ? _a : null;
    if (responseType === 'blob')
        return new Blob([body], { type: (_b = /^content-type:\s*([^;\r]*)/im.exec(headers)) == null ? void 0 : _b[1] });
    return responseType === 'arraybuffer' ? utf8Of(body) : body;
}
/** What `$httpBackend` would hand to `$http`. */
function outcomeOf(how, method, responseType) {
    // A script element tells only that it failed.
    if (method === 'JSONP') {
        if (!failures_isAtLeast(2, 17))
            return [0, undefined, '', '', 'error'];
        return [404, failures_isAtLeast(5, 8) ? false : undefined, '', 'error', 'complete'];
    }
    if (how === 'network') {
        // 1.2 reads the failed XMLHttpRequest as it would any other.
        return !failures_isAtLeast(3)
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
    var dropTimeout = failures_onTimeout(runtime, timeout, function (why) { return answerOnce([-1, null, null, '', why]); });
    var outcomeAs = function (type) {
        return outcomeOf(how === 'hang' ? 'network' : how, method, type);
    };
    // A body that cannot be given in the type that was asked for is still given as text.
    var fail = failures_keepZone(function () {
        return answerOnce(runtime.tryAndReport(function () { return outcomeAs(responseType); }) || outcomeAs());
    });
    var dropAnswer = how === 'hang' ? whenUndone(fail) : runtime.timer(fail, 0);
}

;// ./src/devtools/panel/simulation.ts




function networkFor(_a) {
    var network = _a.network, latency = _a.latency;
    if (network === 'app')
        return undefined;
    var delay = network === 'custom' ? [+latency, +latency] : NO_LATENCY;
    var plain = {
        delay: delay,
        bandwidth: false,
        offline: network === 'offline',
        delayErrors: true,
    };
    return objects_assign(plain, PRESETS[network]);
}
function failureFor(_a) {
    var fail = _a.fail, rate = _a.rate, url = _a.url;
    var how = failure.read(+fail || fail);
    // Spaces around the text cannot be seen in the field.
    var part = url.trim();
    return how && { how: how, rate: +rate / 100, test: function (config) { return urlOf(config).indexOf(part) >= 0; } };
}
/** Returns the function that has the simulator do as the panel's choices say. */
function createSimulation(state) {
    var failureChoices;
    return function (choices) {
        var fail = choices.fail, rate = choices.rate, url = choices.url;
        // A new rule would end the requests that hang under the old one.
        if (failureChoices !== [fail, rate, url].join())
            state.override.failure = failureFor(choices);
        failureChoices = [fail, rate, url].join();
        state.override.network = networkFor(choices);
        state.changed.emit();
    };
}

;// ./src/devtools/panel/controls.ts





var SLIDERS = ['delay', 'minDuration'];
function bindSimulator(_a, choices, state) {
    var part = _a.part, control = _a.control;
    var simulate = createSimulation(state);
    function apply() {
        setShown(part('latency'), choices.network === 'custom');
        setShown(part('rate'), choices.fail !== 'none');
        setShown(part('url'), choices.fail !== 'none');
        simulate(choices);
    }
    function drawBadge() {
        var settings = state.inForce();
        part('badge').textContent = !isSimulating(settings)
            ? ''
            : settings.offline
                ? 'Simulating: offline'
                : 'Simulating';
    }
    ['network', 'latency', 'fail', 'rate', 'url'].forEach(function (name) {
        var input = control(name);
        function onInput() {
            if (!isValid(name, input.value))
                return;
            choices[name] = input.value;
            saveChoices(choices);
            apply();
        }
        input.value = choices[name];
        input.addEventListener('input', onInput);
        input.addEventListener('change', function () {
            onInput();
            // What cannot be used does not stay in the field as if it were.
            input.value = choices[name];
        });
    });
    state.changed.listen(drawBadge);
    apply();
    drawBadge();
}
/** Returns the function that redraws what these values would make of the recorded waits. */
function bindTiming(_a, _b, optionsChanged, waits) {
    var find = _a.find, part = _a.part, control = _a.control;
    var options = _b.options;
    function drawVerdict() {
        var shown = waits.filter(function (ms) { return ms > options.delay; });
        var held = shown.filter(function (ms) { return ms < options.delay + options.minDuration; });
        part('verdict').textContent =
            "".concat(shown.length, " of ").concat(waits.length, " waits would show, ").concat(held.length, " for longer than the work.");
    }
    function draw() {
        SLIDERS.forEach(function (name) {
            control(name).value = String(options[name]);
            part(name).textContent = options[name] + ' ms';
        });
        part('config').textContent =
            "httpSpinnerProvider.defaults({ delay: ".concat(options.delay, ", minDuration: ").concat(options.minDuration, " });");
        drawVerdict();
    }
    SLIDERS.forEach(function (name) {
        return control(name).addEventListener('input', function () {
            options[name] = +control(name).value;
            optionsChanged.emit();
        });
    });
    find('button').addEventListener('click', function () {
        var _a, _b;
        // Without HTTPS there is no clipboard, and the line is left selected for Ctrl+C.
        (_a = getSelection()) == null ? void 0 : _a.selectAllChildren(part('config'));
        (_b = navigator.clipboard) == null ? void 0 : _b.writeText(part('config').textContent).catch(noop);
    });
    optionsChanged.listen(draw);
    draw();
    return drawVerdict;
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

;// ./src/devtools/panel/http-spinner.panel.css
/* harmony default export */ var http_spinner_panel = (":host{all:initial!important;position:fixed!important;right:8px!important;bottom:8px!important;z-index:2147483647!important;direction:ltr!important}:host(.hsp-left){right:auto!important;left:8px!important}http-spinner-panel{position:fixed;right:8px;bottom:8px;z-index:2147483647}http-spinner-panel.hsp-left{right:auto;left:8px}.hsp{--ground:#fff;--well:#eef1f6;--line:#c5ccd8;--text:#17202e;--muted:#4d596b;--accent:#1d5fd6;--failed:#c2372f;color-scheme:light dark;overflow:hidden;border:1px solid var(--line);border-radius:10px;font:12px/1.5 system-ui,sans-serif;color:var(--text);background:var(--ground);box-shadow:0 4px 18px rgba(0,0,0,.25)}@media (prefers-color-scheme:dark){.hsp{--ground:#171e2a;--well:#0e131b;--line:#3b475c;--text:#e5eaf2;--muted:#a5b1c3;--accent:#72a7ff;--failed:#ff8a80}}.hsp *{box-sizing:border-box}.hsp [hidden]{display:none}.hsp summary{padding:7px 12px;font-weight:600;outline-offset:-3px;cursor:pointer}.hsp-badge:not(:empty){margin-left:6px;padding:2px 8px;border:1px solid transparent;border-radius:1em;color:#2b1a00;background:#ffc14d}.hsp-body{width:360px;max-width:calc(100vw - 18px);max-height:calc(100vh - 56px);padding:0 12px 10px;overflow:auto}.hsp fieldset{min-width:0;margin:0;padding:0;border:0}.hsp p{margin:4px 0 0}.hsp legend,.hsp .hsp-title{margin:0;padding:7px 0 2px;font-weight:600;color:var(--muted)}.hsp label{display:grid;grid-template-columns:7.5em minmax(0,1fr);align-items:center;min-height:28px}.hsp .hsp-slider{grid-template-columns:7.5em minmax(0,1fr) 5em}.hsp input,.hsp select,.hsp button{min-height:24px;margin:0;font:inherit;accent-color:var(--accent)}.hsp-slider span,.hsp-note{text-align:right;white-space:nowrap;font-variant-numeric:tabular-nums;color:var(--muted)}.hsp-copy{display:flex;align-items:center;gap:8px}.hsp code{flex:1;padding:4px 6px;border-radius:5px;font:11px/1.4 ui-monospace,Menlo,Consolas,monospace;background:var(--well)}.hsp-pending{height:72px}.hsp-timeline{height:162px}.hsp-row{display:grid;grid-template-columns:minmax(0,3fr) minmax(0,2fr) 6.6em;align-items:center;gap:6px;height:18px}.hsp-name,.hsp-path{overflow:hidden;text-overflow:ellipsis;white-space:nowrap}.hsp-path{display:inline-block;max-width:calc(100% - 5em);vertical-align:bottom;direction:rtl}.hsp-path>*{direction:ltr;unicode-bidi:embed}.hsp-rest{color:var(--muted)}.hsp-wide{grid-column:span 2}.hsp-track{position:relative;height:10px;overflow:hidden;background:var(--well)}.hsp-span{position:absolute;min-width:3px;height:100%;margin-left:-1px;background:var(--muted);forced-color-adjust:none}.hsp-shown{font-weight:600;color:var(--accent)}.hsp-shown .hsp-span{background:var(--accent)}.hsp-failed .hsp-span{background:var(--failed)}.hsp-unseen .hsp-span{border:1px dashed var(--muted);background:0 0}@media print{.hsp{display:none}}");
;// ./src/devtools/panel/markup.ts
function options(labels) {
    return labels.map(function (_a) {
        var value = _a[0], label = _a[1];
        return "<option value=\"".concat(value, "\">").concat(label, "</option>");
    }).join('');
}
var NETWORKS = options([
    ['app', 'As the app sets it'],
    ['off', 'Full speed'],
    ['fast-4g', 'Fast 4G'],
    ['slow-4g', 'Slow 4G'],
    ['3g', '3G'],
    ['custom', 'Fixed latency'],
    ['offline', 'Offline'],
]);
var FAILURES = options([
    ['none', 'Nothing'],
    ['500', 'With 500'],
    ['503', 'With 503'],
    ['401', 'With 401'],
    ['404', 'With 404'],
    ['network', 'Lost connection'],
    ['hang', 'Hang'],
]);
function slider(name, label) {
    return "<label class=\"hsp-slider\">".concat(label, "\n    <input name=\"").concat(name, "\" type=\"range\" min=\"0\" max=\"2000\" step=\"10\"><span data-part=\"").concat(name, "\" aria-hidden=\"true\"></span></label>");
}
/** All of it is ours. The app's text is put in later, as text. */
var MARKUP = "<section class=\"hsp\" aria-label=\"HTTP spinner panel\"><details>\n  <summary>Requests <span class=\"hsp-badge\" data-part=\"badge\"></span></summary>\n  <div class=\"hsp-body\">\n    <fieldset><legend>Simulate, for $http only</legend>\n      <label>Network <select name=\"network\">".concat(NETWORKS, "</select></label>\n      <label data-part=\"latency\">Latency, ms <input name=\"latency\" type=\"number\" min=\"0\" max=\"999999\"></label>\n      <label>Fail <select name=\"fail\">").concat(FAILURES, "</select></label>\n      <label data-part=\"rate\">Share, % <input name=\"rate\" type=\"number\" min=\"0\" max=\"100\"></label>\n      <label data-part=\"url\">URL contains <input name=\"url\" type=\"text\"></label>\n    </fieldset>\n    <fieldset><legend>Timing</legend>\n      ").concat(slider('delay', 'delay')).concat(slider('minDuration', 'min-duration'), "\n      <p data-part=\"verdict\"></p>\n      <p class=\"hsp-copy\"><code data-part=\"config\"></code><button type=\"button\">Copy</button></p>\n    </fieldset>\n    <p class=\"hsp-title\">Pending</p><div class=\"hsp-pending\" data-part=\"pending\"></div>\n    <p class=\"hsp-title\">Timeline</p><div class=\"hsp-timeline\" data-part=\"timeline\"></div>\n    <p><button type=\"button\" data-part=\"move\">Move to the other side</button></p>\n  </div>\n</details></section>");

;// ./src/devtools/panel/elements.ts





/**
 * Events that stay within the panel. They would trigger the app's hotkeys, and some would start a
 * digest. From a touch, libraries such as Angular Material would make a click of their own.
 */
var KEPT_EVENTS = 'click mousedown mouseup keydown keypress keyup input change touchstart touchend pointerdown pointerup';
var addStyles = createStylesheet(http_spinner_panel);
/** A shadow root keeps the app's CSS out, and a sheet made by script passes a strict CSP. */
function rootIn(host) {
    if (!document.adoptedStyleSheets) {
        addStyles();
        return host;
    }
    var root = host.attachShadow({ mode: 'open' });
    var sheet = new CSSStyleSheet();
    sheet.replaceSync(http_spinner_panel);
    root.adoptedStyleSheets = [sheet];
    return root;
}
function createElements() {
    var host = document.createElement('http-spinner-panel');
    var root = rootIn(host);
    var find = function (selector) { return root.querySelector(selector); };
    root.innerHTML = MARKUP;
    setAttribute(host, 'spinner-exempt', '');
    keepFromCompiler(host);
    // Ionic cancels every click that it has not made itself, except within such an element.
    setAttribute(host, 'data-tap-disabled', 'true');
    KEPT_EVENTS.split(' ').forEach(function (type) {
        return host.addEventListener(type, function (event) { return event.stopPropagation(); });
    });
    return {
        attach: function () {
            // A scripted modal dialog takes the focus back when it hears that the focus has left it.
            // jQuery listens for that in the capture phase, at the document, so we stop the event before
            // it.
            var stop = listenAll('focus focusin', function (event) { return event.target === host && event.stopPropagation(); });
            // On a phone Angular Material does the same as Ionic, to each event that lacks this mark.
            var stopMarking = listenAll('click mousedown mouseup', function (event) {
                if (event.target instanceof Node && host.contains(event.target))
                    event.$material = true;
            });
            var stopKeeping = keepOnBody(host);
            return function () {
                stop();
                stopMarking();
                stopKeeping();
                detach(host);
            };
        },
        setSide: function (side) { return setAttribute(host, 'class', 'hsp-' + side); },
        find: find,
        part: function (name) { return find('[data-part=' + name + ']'); },
        control: function (name) { return find('[name=' + name + ']'); },
    };
}

;// ./src/devtools/panel/timeline.ts

/** A pause is drawn no longer than this, in ms, or it would leave the requests as slivers. */
var LONGEST_PAUSE = 300;
var MOST_LISTED = 3;
function formatMs(ms) {
    return ms < 1000 ? ms + ' ms' : (ms / 1000).toFixed(1) + ' s';
}
function addText(parent, className, text) {
    var part = createPart(className, parent);
    part.textContent = text;
    return part;
}
/** The end of a URL's path is what tells requests apart, so that stays in view. */
function addName(row, className, name) {
    var _a = /^(\S* ?)((?:[a-z]+:)?\/\/[^/?]*)?([^?]*)([^]*)$/i.exec(name), method = _a[1], _b = _a[2], origin = _b === void 0 ? '' : _b, path = _a[3], query = _a[4];
    var cell = createPart(className, row);
    cell.title = name;
    addText(cell, '', method);
    addText(createPart('hsp-path', cell), '', path);
    addText(cell, 'hsp-rest', query + (origin && ' ' + origin));
}
/** Returns the function that tells where a moment is on the line, from 0 to 100. */
function scaleFor(spans, now) {
    var sorted = spans.slice().sort(function (a, b) { return a.start - b.start; });
    var cuts = [];
    var reached = sorted[0].start;
    sorted.forEach(function (_a) {
        var start = _a.start, _b = _a.end, end = _b === void 0 ? now : _b;
        if (start - reached > LONGEST_PAUSE)
            cuts.push({ at: start, ms: start - reached - LONGEST_PAUSE });
        reached = Math.max(reached, end);
    });
    var elapsed = function (time) {
        return cuts.reduce(function (ms, cut) { return ms - (time >= cut.at ? cut.ms : 0); }, time - sorted[0].start);
    };
    return function (time) { return (100 * elapsed(time)) / Math.max(elapsed(reached), 1000); };
}
function drawTimeline(into, _a) {
    var recent = _a.recent, shown = _a.shown;
    var now = Date.now();
    into.textContent = recent.length ? '' : 'No requests yet.';
    if (!recent.length)
        return;
    var origin = recent[0].start;
    var up = shown
        .filter(function (_a) {
        var _b = _a.end, end = _b === void 0 ? now : _b;
        return end >= origin;
    })
        .map(function (_a) {
        var start = _a.start, end = _a.end;
        return ({ start: Math.max(start, origin), end: end });
    });
    var place = scaleFor(up.concat(recent.map(function (_a) {
        var start = _a.start, end = _a.end;
        return ({ start: start, end: end });
    })), now);
    function addRow(name, note, kind, spans) {
        var row = createPart('hsp-row ' + kind, into);
        addName(row, 'hsp-name', name);
        var track = createPart('hsp-track', row);
        addText(row, 'hsp-note', note);
        spans.forEach(function (_a) {
            var start = _a.start, _b = _a.end, end = _b === void 0 ? now : _b;
            var style = createPart('hsp-span', track).style;
            style.left = place(start) + '%';
            style.width = place(end) - place(start) + '%';
        });
    }
    addRow('Indicator up', '', 'hsp-shown', up);
    recent.forEach(function (work) {
        var name = work.name, start = work.start, end = work.end, result = work.result, failed = work.failed, unseen = work.unseen;
        var note = (end === undefined || !result ? '' : result + ', ') + formatMs((end !== null && end !== void 0 ? end : now) - start);
        addRow(name, note, failed ? 'hsp-failed' : unseen ? 'hsp-unseen' : '', [work]);
    });
}
/** Lists the oldest of what is under way. Returns whether anything is. */
function drawPending(into, _a) {
    var pending = _a.pending;
    var ids = Object.keys(pending);
    into.textContent = ids.length ? '' : 'Nothing.';
    ids.slice(0, MOST_LISTED).forEach(function (id) {
        var _a = pending[id], name = _a.name, start = _a.start;
        var row = createPart('hsp-row', into);
        addName(row, 'hsp-name hsp-wide', name);
        addText(row, 'hsp-note', formatMs(Date.now() - start));
    });
    if (ids.length > MOST_LISTED)
        addText(into, 'hsp-row', 'and ' + (ids.length - MOST_LISTED) + ' more');
    return ids.length > 0;
}

;// ./src/devtools/panel/panel.ts






var REDRAW_MS = 100;
/** On a window narrower than this it would hide the app, so it folds unless the person opens it. */
var PHONE_WIDTH = 700;
/** Puts the panel on the page. It is plain DOM: no scope, no watcher and no digest. */
function showPanel(runtime, history, settings, optionsChanged, simulator) {
    var elements = createElements();
    var choices = loadChoices();
    var fold = elements.find('details');
    var drawVerdict = bindTiming(elements, settings, optionsChanged, history.waits);
    var cancelDraw;
    function draw() {
        cancelDraw = undefined;
        if (!fold.open)
            return;
        drawVerdict();
        drawTimeline(elements.part('timeline'), history);
        var lastShown = history.shown[history.shown.length - 1];
        if (drawPending(elements.part('pending'), history) || (lastShown && !lastShown.end))
            drawSoon();
    }
    function drawSoon() {
        cancelDraw = cancelDraw || nativeTimer(draw, REDRAW_MS);
    }
    function foldToFit() {
        fold.open = choices.folded ? choices.folded === 'no' : window.innerWidth >= PHONE_WIDTH;
    }
    foldToFit();
    var stopFolding = listenAll('resize', function () {
        foldToFit();
        drawSoon();
    });
    // The click comes before the change, and unlike `toggle` only from the user.
    elements.find('summary').addEventListener('click', function () {
        choices.folded = fold.open ? 'yes' : 'no';
        saveChoices(choices);
        drawSoon();
    });
    elements.setSide(choices.side);
    elements.part('move').addEventListener('click', function () {
        choices.side = choices.side === 'left' ? 'right' : 'left';
        saveChoices(choices);
        elements.setSide(choices.side);
    });
    bindSimulator(elements, choices, simulator);
    var stopDrawing = history.changed.listen(drawSoon);
    draw();
    var detach = elements.attach();
    runtime.onDestroy(function () {
        stopFolding();
        stopDrawing();
        cancelDraw === null || cancelDraw === void 0 ? void 0 : cancelDraw();
        detach();
    });
}

;// ./src/core/http/observer.ts
/** Sets both response hooks. They pass the outcome on as it came, unless `see` returns a promise. */
function setResponseHooks(runtime, hooks, see) {
    hooks.response = function (outcome) { return see(outcome, false) || outcome; };
    hooks.responseError = function (outcome) { return see(outcome, true) || runtime.get('$q').reject(outcome); };
    return hooks;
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

;// ./src/core/pending/groups.ts
/* unused harmony import specifier */ var groups_isString;

/** The page-wide group. An empty name means it too. */
var DEFAULT_GROUP = 'default';
var groupNames = (/* unused pure expression or super */ null && ({
    accepts: 'a string or a list of strings',
    read: function (value) {
        var names = [].concat(value);
        if (!names.every(groups_isString))
            return undefined;
        return (names.length ? names : [''])
            .map(function (name) { return name || DEFAULT_GROUP; })
            .filter(function (name, index, all) { return all.indexOf(name) === index; });
    },
}));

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

;// ./src/devtools/panel/recorder.ts





/** A `data:` URL can be megabytes long. */
var LONGEST_NAME = 200;
function nameOf(method, url, _a) {
    var showQuery = _a.showQuery;
    return (method + ' ' + (showQuery ? url : maskUrl(url))).slice(0, LONGEST_NAME);
}
/** Records each `$http` call, counted or not. */
function createRecorder(runtime, history, log, httpCalls) {
    /** What our own interceptor, which hears of a call just before this one, has made of it. */
    var justCalled;
    httpCalls.observers.push(function (listed) { return void (justCalled = listed); });
    function createObserver() {
        var work = { name: '' };
        var end = noop;
        var listed;
        function describe(config) {
            work.name = nameOf(config.method, fullUrl(config), log);
            work.unseen = listed ? !listed.groups.length : config.nointercept || config.ignoreLoadingBar;
        }
        return {
            onCall: function (config) {
                listed = justCalled;
                justCalled = undefined;
                // An app takes dozens of these from the cache as it starts.
                var templates = runtime.get('$templateCache');
                if (config.cache === templates && templates.get(config.url) !== undefined)
                    return;
                work.name = nameOf(config.method, String(config.url), log);
                end = history.begin(work);
            },
            onSend: describe,
            onReceive: function (outcome, failed) {
                var status = (outcome === null || outcome === void 0 ? void 0 : outcome.status) || 0;
                work.result = status > 0 ? String(status) : 'failed';
                work.failed = failed;
                if (failed)
                    end();
            },
            onSettle: function () { return end(); },
        };
    }
    return createInterceptor(runtime, createObserver);
}
/** Records the work that is no `$http` call: routes, jQuery, fetch, `track` and `begin`. */
function recordOtherWork(pendingList, history, log) {
    pendingList.onAdd(function (_a) {
        var method = _a.method, url = _a.url, groups = _a.groups, kind = _a.kind;
        if (kind === 'http')
            return undefined;
        return history.begin({ name: nameOf(method, url.split('#')[0], log), unseen: !groups.length });
    });
}
/** Records when an indicator is up, and how long the page-wide group waits. */
function recordWaits(runtime, history, liveRegion) {
    var $rootScope = runtime.rootScope();
    // Another module's run block may have begun the first wait already.
    var since = Date.now();
    listen($rootScope, STARTED, DEFAULT_GROUP, function () { return (since = Date.now()); });
    listen($rootScope, COMPLETE, DEFAULT_GROUP, function () { return history.addWait(Date.now() - since); });
    liveRegion.upChanged.listen(function () { return history.setShown(liveRegion.isUp()); });
}

;// ./src/devtools/panel/index.ts















var HISTORY = '$$hsHistory';
var RECORDER = '$$hsRecorder';
var APPS_INTERCEPTORS = '$$hsAppsInterceptors';
/** The panel works on the main file's private services, which neither the slim file nor another release has. */
function hasMainFile($injector) {
    return $injector.has(SIMULATOR_STATE);
}
function hookIn($injector, $provide, provider) {
    if (!hasMainFile($injector))
        return;
    var interceptors = provider.interceptors;
    $provide.value(APPS_INTERCEPTORS, interceptors);
    // After every config block, so that an interceptor which the app registers keeps its place.
    aroundBuild(provider, function (build) {
        interceptors.push(SPINNER_INTERCEPTOR, LATENCY_INTERCEPTOR, RECORDER);
        return build();
    });
}
/** The simulator's default of 3 s is for apps that ask for it, by registering its interceptor. */
function startAtFullSpeed(listed, latency) {
    if (!latency.delayGiven && !includes(listed, 'httpLatencyInterceptor'))
        latency.delay = NO_LATENCY;
}
function start() {
    var services = [];
    for (var _i = 0; _i < arguments.length; _i++) {
        services[_i] = arguments[_i];
    }
    outsideAngular(function () { return showPanel.apply(void 0, services); });
}
function run($injector) {
    if (!hasMainFile($injector)) {
        $injector.get('$log').warn('httpSpinner: the panel needs http-spinner.js ' + "1.1.0");
        return;
    }
    $injector.invoke(inject([APPS_INTERCEPTORS, LATENCY_SETTINGS, startAtFullSpeed]));
    $injector.invoke(inject([PENDING_LIST, HISTORY, LOG_SETTINGS, recordOtherWork]));
    $injector.invoke(inject([RUNTIME, HISTORY, LIVE_REGION, recordWaits]));
    $injector.invoke(inject([RUNTIME, HISTORY, SETTINGS, OPTIONS_CHANGED, SIMULATOR_STATE, start]));
}
defineModule('httpSpinner.panel', ['httpSpinner'], function (module) {
    return module
        .factory(HISTORY, createHistory)
        .factory(RECORDER, inject([RUNTIME, HISTORY, LOG_SETTINGS, HTTP_CALLS, createRecorder]))
        .config(inject([INJECTOR, PROVIDE, HTTP_PROVIDER, hookIn]))
        .run(inject([INJECTOR, run]));
});

/******/ })()
;
  },
  typeof define === 'function' && define.amd && define
);