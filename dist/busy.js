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
  'cgBusy',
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
/* unused harmony import specifier */ var last_act_matches;
/* unused harmony import specifier */ var last_act_wasCommand;
/* unused harmony import specifier */ var last_act_focusedField;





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

;// ./src/drop-ins/shared/digests.ts
/* unused harmony import specifier */ var digests_keepZone;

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
        var digest = digests_keepZone(function () { return runtime.rootScope().$digest(); });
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

;// ./src/drop-ins/busy/busy.css
/* harmony default export */ var busy = (".cg-busy{position:absolute;z-index:1001;top:0;right:0;bottom:0;left:0}.cg-busy-backdrop{background-color:#fff;opacity:.7}.cg-busy-animation.ng-hide-add,.cg-busy-animation.ng-hide-remove,.cg-busy-backdrop-animation.ng-hide-add,.cg-busy-backdrop-animation.ng-hide-remove{display:block!important;transition:opacity .3s,transform .3s}.cg-busy-animation.ng-hide-remove:not(.ng-hide-remove-active),.cg-busy-animation.ng-hide-add.ng-hide-add-active{opacity:0;transform:translateY(-40px)}.cg-busy-backdrop-animation.ng-hide{opacity:0}.cg-busy-default-wrapper{text-align:center}.cg-busy-default-sign{display:inline-block;position:relative;z-index:1002;padding-bottom:6px;border:solid #ddd;border-width:0 1px 1px;border-radius:0 0 7px 7px;color:#333;background-color:#e9eeee;text-shadow:0 1px 1px rgba(255,255,255,.75);box-shadow:0 1px 2px rgba(0,0,0,.05),inset 0 1px 0 rgba(255,255,255,.2)}.cg-busy-default-text{max-width:400px;margin:13px 12px 6px 49px;font-size:16px;text-align:left;color:#555}.cg-busy-default-spinner,.cg-busy-default-spinner div{position:absolute}.cg-busy-default-spinner{top:12px;left:14px;width:25px;height:25px}.cg-busy-default-spinner div{top:37%;left:44.5%;width:12%;height:26%;border-radius:50px;background:#000;box-shadow:0 0 3px rgba(0,0,0,.2);animation:cg-busy-spinner-anim 1s linear infinite}.cg-busy-default-spinner div.bar1{transform:rotate(0deg) translateY(-142%);animation-delay:0s}.cg-busy-default-spinner div.bar2{transform:rotate(30deg) translateY(-142%);animation-delay:-917ms}.cg-busy-default-spinner div.bar3{transform:rotate(60deg) translateY(-142%);animation-delay:-833ms}.cg-busy-default-spinner div.bar4{transform:rotate(90deg) translateY(-142%);animation-delay:-750ms}.cg-busy-default-spinner div.bar5{transform:rotate(120deg) translateY(-142%);animation-delay:-667ms}.cg-busy-default-spinner div.bar6{transform:rotate(150deg) translateY(-142%);animation-delay:-583ms}.cg-busy-default-spinner div.bar7{transform:rotate(180deg) translateY(-142%);animation-delay:-500ms}.cg-busy-default-spinner div.bar8{transform:rotate(210deg) translateY(-142%);animation-delay:-417ms}.cg-busy-default-spinner div.bar9{transform:rotate(240deg) translateY(-142%);animation-delay:-333ms}.cg-busy-default-spinner div.bar10{transform:rotate(270deg) translateY(-142%);animation-delay:-250ms}.cg-busy-default-spinner div.bar11{transform:rotate(300deg) translateY(-142%);animation-delay:-167ms}.cg-busy-default-spinner div.bar12{transform:rotate(330deg) translateY(-142%);animation-delay:-83ms}@keyframes cg-busy-spinner-anim{0%{opacity:1}to{opacity:.25}}@media (prefers-reduced-motion:reduce){.cg-busy-default-spinner div{animation-play-state:paused!important}.cg-busy-animation{transition:none!important}}@media print{.cg-busy.cg-busy{display:none!important}}");
;// ./src/drop-ins/busy/look.ts


var updateLook = createLook(busy, '<div class="cg-busy cg-busy-backdrop" data-probe></div>');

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

;// ./src/drop-ins/busy/tracker.ts




function isWork(value) {
    var _a = (value || {}), then = _a.then, $then = _a.$then, $promise = _a.$promise;
    return !!(then || $then || ($promise === null || $promise === void 0 ? void 0 : $promise.then));
}
function promiseOf(work) {
    return work.then || work.$then ? work : work.$promise;
}
/**
 * This is not our gate, because it has to keep angular-busy's time: it shows within the digest when
 * there is no delay, and an app's specs flush timers that outlive the work.
 *
 * @param onChange Called when work settles or a timer ends, in a digest or not.
 */
function createTracker(timer, onChange) {
    var pending = [];
    var delaying = false;
    var holding = false;
    function add(item) {
        if (!item)
            return;
        var work = isWork(item)
            ? item
            : throwBadValue('cg-busy', item, 'given promises or $resource results');
        var promise = promiseOf(work);
        if (promise.$cgBusyFulfilled || includes(pending, work))
            return;
        function settled() {
            // Never on the resource, which may be saved to the server.
            if (promise.then)
                promise.$cgBusyFulfilled = true;
            remove(pending, work);
            onChange();
        }
        pending.push(work);
        (promise.then || promise.$then).call(promise, settled, settled);
        whenCancelled(promise, settled);
    }
    function endDelay() {
        delaying = false;
        holding = holding && pending.length > 0;
        onChange();
    }
    function endHold() {
        holding = false;
        onChange();
    }
    return {
        follow: function (items, delay, minDuration) {
            // As in angular-busy, this takes any two $q promises for the same, and keeps the older.
            if (angular.equals(pending, items))
                return;
            pending = [];
            items.forEach(add);
            if (!pending.length)
                return;
            var delayMs = parseInt(delay, 10) || 0;
            if (delay) {
                delaying = true;
                timer(endDelay, delayMs);
            }
            if (minDuration) {
                holding = true;
                timer(endHold, delayMs + (parseInt(minDuration, 10) || 0));
            }
        },
        isActive: function () { return !delaying && (holding || pending.length > 0); },
    };
}

;// ./src/drop-ins/busy/options.ts




var TEMPLATE_URL = 'angular-busy.html';
var MESSAGE = 'Please Wait...';
var SPOKES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map(function (n) { return '<div class="bar' + n + '"></div>'; });
var TEMPLATE = '<div class="cg-busy-default-wrapper"><div class="cg-busy-default-sign">' +
    ('<div class="cg-busy-default-spinner">' + SPOKES.join('') + '</div>') +
    '<div class="cg-busy-default-text">{{$message}}</div></div></div>';
/** The built-in options, and over them the app's `cgBusyDefaults`. */
function withDefaults(appDefaults) {
    var builtIn = {
        templateUrl: TEMPLATE_URL,
        delay: 0,
        minDuration: 0,
        backdrop: true,
        message: MESSAGE,
        wrapperClass: 'cg-busy cg-busy-animation',
    };
    return objects_assign(builtIn, appDefaults);
}
/** The value of `cg-busy` is the work itself, or options. A deferred has a `promise`, so it is the latter. */
function readValue(value, defaults) {
    if (value && isString(value))
        throwBadValue('cg-busy', value, 'a promise, a list of them or options');
    var given = !value || isArray(value) || isWork(value) ? { promise: value } : value;
    var options = objects_assign({}, defaults, given);
    options.templateUrl = options.templateUrl || defaults.templateUrl;
    return options;
}

;// ./src/drop-ins/busy/directive.ts








var BACKDROP_CLASS = 'cg-busy cg-busy-backdrop cg-busy-backdrop-animation';
function busyDirective(runtime, liveRegion, appDefaults) {
    function createLayer(scope, className, html) {
        var layer = angular
            .element('<div class="ng-hide" ng-show="$cgBusyIsActive()"></div>')
            .html(html);
        keepFromCompiler(runtime.get('$compile')(layer)(scope)[0]);
        return layer.addClass(className);
    }
    function link(scope, element, attrs) {
        var defaults = withDefaults(appDefaults);
        var inner = scope.$new();
        var tracker = createTracker(runtime.timer, redraw);
        var leave = liveRegion.join();
        var builtFor;
        var layers = [];
        var letKeysThrough;
        var announcement;
        var earlierPress;
        var destroyed = false;
        /** Only the template can see the tracker, so the rest of the page needs no digest. */
        function redraw() {
            if (!destroyed)
                digestOnly(runtime, inner);
        }
        function syncBlock() {
            var active = !destroyed && tracker.isActive();
            if (active === !!announcement)
                return;
            if (active)
                updateLook();
            announcement === null || announcement === void 0 ? void 0 : announcement.end();
            letKeysThrough === null || letKeysThrough === void 0 ? void 0 : letKeysThrough();
            announcement = active
                ? liveRegion.announce(String((inner.$message || defaults.message) || MESSAGE))
                : undefined;
            letKeysThrough = active
                ? stopKeysBeneath(element[0], function () { return layers.map(function (layer) { return layer[0]; }); }, earlierPress)
                : undefined;
        }
        function build(_a, html) {
            var _b = _a.backdrop, backdrop = _b === void 0 ? true : _b, wrapperClass = _a.wrapperClass;
            var wrapper = createLayer(inner, wrapperClass, html);
            wrapper
                .children()
                .eq(0)
                .css({ position: 'absolute', top: '0', right: '0', bottom: '0', left: '0' });
            layers = backdrop ? [createLayer(inner, BACKDROP_CLASS, ''), wrapper] : [wrapper];
            layers.forEach(function (layer) { return element.append(layer); });
        }
        function loadTemplate(options) {
            var templateUrl = (builtFor = options).templateUrl;
            layers.splice(0).forEach(function (layer) { return layer.remove(); });
            runtime
                .get('$http')
                .get(templateUrl, { cache: runtime.get('$templateCache') })
                .then(function (_a) {
                var data = _a.data;
                return builtFor === options && !destroyed && build(options, data);
            }, function () {
                throw new Error('httpSpinner: the cg-busy template ' + templateUrl + ' could not be loaded');
            });
        }
        function onValue(value) {
            var options = readValue(value, defaults);
            var promise = options.promise, templateUrl = options.templateUrl, backdrop = options.backdrop;
            inner.$message = options.message;
            earlierPress = heldPress();
            tracker.follow(isArray(promise) ? promise : [promise], options.delay, options.minDuration);
            if ((builtFor === null || builtFor === void 0 ? void 0 : builtFor.templateUrl) !== templateUrl || builtFor.backdrop !== backdrop)
                loadTemplate(options);
        }
        // With jqLite this sees only an inline style.
        if (/^(static)?$/.test(element.css('position') || ''))
            element.css('position', 'relative');
        inner.$cgBusyIsActive = tracker.isActive;
        inner.$watch(tracker.isActive, syncBlock);
        scope.$watchCollection(attrs.cgBusy, onValue);
        inner.$on('$destroy', function () {
            destroyed = true;
            syncBlock();
            leave();
        });
    }
    return { restrict: 'A', link: link };
}

;// ./src/drop-ins/busy/index.ts
// dist/busy.js: takes the place of angular-busy 4.








var DEFAULTS = 'cgBusyDefaults';
function cacheTemplate($templateCache) {
    $templateCache.put(TEMPLATE_URL, TEMPLATE);
}
defineModule('cgBusy', [supportModule, liveRegionModule], function (module) {
    return module
        .value(DEFAULTS, {})
        .directive('cgBusy', inject([RUNTIME, LIVE_REGION, DEFAULTS, busyDirective]))
        .run(inject([RUNTIME, rememberActs]))
        .run(inject([updateLook]))
        .run(inject([TEMPLATE_CACHE, cacheTemplate]));
});

/******/ })()
;
  },
  typeof define === 'function' && define.amd && define
);