const { createFakeXhr } = require('./fake-xhr');
const { describeValue, record } = require('./outcomes');
const { EXTRA_MODULES, SLIM } = require('./versions');

const SPINNER = 'httpSpinnerInterceptor';
const LATENCY = 'httpLatencyInterceptor';
const LOG = 'httpLogInterceptor';

const living = new Set();
afterEach(() => living.forEach((app) => app.destroy()));

/** Modules that load ngMock but keep the real $httpBackend, and give it a fake XHR. */
function mocksWithFakeXhr(wire) {
  let realBackend;
  const backend = ($injector, $browser) => {
    const send = $injector.invoke(realBackend);
    const FakeXhr = createFakeXhr($browser.defer, wire);
    return (...args) => {
      const { XMLHttpRequest } = window;
      window.XMLHttpRequest = FakeXhr;
      try {
        send(...args);
      } finally {
        window.XMLHttpRequest = XMLHttpRequest;
      }
    };
  };
  return [
    ['$httpBackendProvider', (provider) => void (realBackend = provider.$get)],
    'ngMock',
    [
      '$provide',
      ($provide) => void $provide.factory('$httpBackend', ['$injector', '$browser', backend]),
    ],
  ];
}

/**
 * An app under strict DI and on the mock clock, destroyed after the spec.
 *
 * interceptors: names, annotated factories, or functions of the app that return hooks
 * lastInterceptors: the same, registered after `modules`
 * providers:    provider names, each with a function that configures it
 * bare:         without our module, as the oracle
 */
function createApp({
  interceptors = [SPINNER],
  lastInterceptors = [],
  before = [],
  modules = [],
  providers = {},
  bare,
} = {}) {
  const app = { events: [], errors: [], wire: [], digests: 0 };
  const isOurs = (item) => [SPINNER, LATENCY, LOG].includes(item);
  const factories = (list) =>
    list
      .filter((item) => !(bare && isOurs(item)))
      // The slim file has neither. A spec that is about them fails without, and is marked.
      .filter((item) => !(SLIM && [LATENCY, LOG].includes(item)))
      .map((item) => (typeof item === 'function' ? () => item(app) : item));
  const reportError = (error) => app.errors.push(describeValue(error));

  const injector = angular.injector(
    [
      'ng',
      ...mocksWithFakeXhr(app.wire),
      ['$provide', ($provide) => void $provide.value('$exceptionHandler', reportError)],
      ...EXTRA_MODULES,
      ...before,
      ...(bare ? [] : ['httpSpinner']),
      ['$httpProvider', (provider) => void provider.interceptors.push(...factories(interceptors))],
      ...modules,
      [
        '$httpProvider',
        (provider) => void provider.interceptors.push(...factories(lastInterceptors)),
      ],
      ...Object.entries(providers).map(([name, configure]) => [name, (p) => void configure(p)]),
    ]
      // Before 1.6 an injector numbers each module it loads, and the numbers clash on reuse.
      .map((module) => module.slice()),
    true,
  );
  const { get } = injector;
  const $rootScope = get('$rootScope');
  const $browser = get('$browser');
  const { defer } = $browser;
  const stage = document.body.appendChild(document.createElement('div'));

  const { $digest, $broadcast } = $rootScope;
  $rootScope.$digest = function () {
    if (this === $rootScope) app.digests++;
    return $digest.call(this);
  };
  $rootScope.$broadcast = function (name, ...args) {
    if (name.startsWith('loading-')) app.events.push(name.slice('loading-'.length));
    return $broadcast.call(this, name, ...args);
  };

  Object.assign(app, {
    get,
    stage,
    $rootScope,
    $q: get('$q'),
    $timeout: get('$timeout'),
    $log: get('$log'),
    now: () => defer.now,
    timers: () => $browser.deferredFns.length,
    warnings: () => app.$log.warn.logs.map(String),
    record: (promise) => record(promise, app.now),

    /** Steps from timer to timer, which ngMock's own flush does only in newer versions. */
    tick(ms, afterEachStep) {
      const end = defer.now + ms;
      while ($browser.deferredFns[0]?.time <= end) {
        defer.flush($browser.deferredFns[0].time - defer.now);
        afterEachStep?.();
      }
      defer.flush(end - defer.now);
    },

    /** A request, made inside a digest as from a click. */
    send: (url, config) => $rootScope.$apply(() => app.record(app.$http({ url, ...config }))),

    /** Compiles markup on the page, in a scope of its own, and returns its first element. */
    compile(html, values) {
      const scope = (app.scope = Object.assign($rootScope.$new(), values));
      const holder = stage.appendChild(document.createElement('div'));
      holder.innerHTML = html;
      get('$compile')(holder)(scope);
      $rootScope.$apply();
      return holder.firstElementChild;
    },

    /** Changes the scope of the last `compile`. */
    set: (values) => void $rootScope.$apply(() => Object.assign(app.scope, values)),

    /** Runs the clock, and returns the times at which the element came and went. */
    changes(element, ms = 5000) {
      const times = [];
      let shown = isShown(element);
      app.tick(ms, () => {
        if (isShown(element) === shown) return;
        shown = !shown;
        times.push(defer.now);
      });
      return times;
    },

    /** Does something later on the mock clock, with no digest. */
    at: (time, action) => void defer(action, time - defer.now),

    destroy() {
      living.delete(app);
      $rootScope.$destroy();
      angular.element(stage).remove();
    },
  });
  app.$http = get('$http');
  if (!bare) app.spinner = get('httpSpinner');
  living.add(app);
  return app;
}

/** For an overlay's host, whether it is covered. */
function isShown(element) {
  if (element.hasAttribute('spinner-overlay'))
    return !!element.querySelector(':scope > .hs-overlay');
  return getComputedStyle(element).display !== 'none';
}

/** Lets native promise callbacks run. */
const microtasks = () => new Promise((resolve) => setTimeout(resolve));

module.exports = { createApp, isShown, microtasks, SPINNER, LATENCY, LOG };
