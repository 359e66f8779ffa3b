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

;// ./src/core/http/provider.ts
var HTTP_PROVIDER = '$httpProvider';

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

;// ./src/service/names.ts

var SETTINGS = privateName('Settings');
var OPTIONS_CHANGED = privateName('OptionsChanged');
var HTTP_CALLS = privateName('HttpCalls');
var SPINNER_INTERCEPTOR = privateName('SpinnerInterceptor');
var BYTE_PROGRESS = privateName('ByteProgress');
var PENDING_LIST = privateName('PendingList');
var GATE_TIMERS = privateName('GateTimers');

;// ./src/support/module.ts



var RUNTIME = privateName('Runtime');
var supportModule = defineModule(privateName('Support'), [], function (module) {
    return module.factory(RUNTIME, inject([INJECTOR, createRuntime]));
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
var optionTypes = {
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
            readOptions(settings.options, optionTypes, 'httpSpinnerProvider.defaults', options);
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
            readOptions(settings.options, optionTypes, 'httpSpinner.configure', options);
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








var OPTION_NAMES = Object.keys(optionTypes);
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
                    ? readOrWarn(runtime, optionTypes[name], writtenName(attrs, key), attrs[key], fallback)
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
var __spreadArray = (undefined && undefined.__spreadArray) || function (to, from, pack) {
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
            return objects_assign(create.apply(void 0, __spreadArray(__spreadArray([], services, false), [name], false)), { $$hsOurs: true });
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
/* unused harmony import specifier */ var boxes_toArray;
/* unused harmony import specifier */ var boxes_rectOf;
/* unused harmony import specifier */ var boxes_isPositioned;
/* unused harmony import specifier */ var boxes_hasArea;
/* unused harmony import specifier */ var boxes_union;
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
    var own = boxes_rectOf(element);
    if (!overflows(element) || clips(element))
        return own;
    var inFlow = boxes_toArray(element.children).filter(function (child) { return !boxes_isPositioned(child); });
    var boxes = inFlow.map(boxOf).concat(own).filter(boxes_hasArea);
    return boxes.length ? boxes.reduce(boxes_union) : own;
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
function onFrame() {
    position_frame = 0;
    place(bars.items);
}
function onPageEvent(event) {
    // A bar's own transitions, and its coming up as a popover, change nothing for the others.
    if (closest(event.target, isBar))
        return;
    // Each row of a list may end a transition and be removed, and a layout for each would add up.
    if (/end$/.test(event.type))
        position_frame = position_frame || requestAnimationFrame(onFrame);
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

;// ./src/indicators/shared/shape.ts


/** Adds the ring or the dots to a box. Returns the function that picks one by `type`. */
function addShape(box, attrs) {
    var shape = createPart('', box);
    return function () {
        shape.className = attrs[keyOf(attrs, 'type')] === 'dots' ? 'hs-dots' : 'hs-ring';
    };
}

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

;// ./src/slim/warnings.ts
// What only the main file has, and would otherwise fail in silence.







function warnOf(runtime, what) {
    runtime.warnOnce(what + ' is not in http-spinner.slim.js; load http-spinner.js in its place');
}
function missingDirective(runtime, name) {
    // Ahead of any `terminal` directive on the element.
    return {
        restrict: 'A',
        priority: HIGHEST_PRIORITY,
        compile: function () { return warnOf(runtime, asWritten(name)); },
    };
}
function checkFollow(runtime, _a) {
    var sources = _a.sources;
    if (sources.length)
        warnOf(runtime, 'follow');
}
var directiveModules = ['spinnerOverlay', 'spinnerButton'].map(function (name) {
    return defineModule(privateName(name + 'Warning'), [], function (module) {
        return registerDirective(module, name, injectDirective([RUNTIME, missingDirective]));
    });
});
var warningsModule = defineModule(SLIM, directiveModules, function (module) {
    return module.run(inject([RUNTIME, SETTINGS, checkFollow]));
});

;// ./src/slim/index.ts
// dist/http-spinner.slim.js: the interceptor, the services, the spinner and the bar.


defineMainModules([warningsModule]);

/******/ })()
;
  },
  typeof define === 'function' && define.amd && define
);