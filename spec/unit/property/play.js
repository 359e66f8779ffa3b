const { createApp, SPINNER, LATENCY, LOG } = require('../helpers/app');
const { createNeighbour, callByHand } = require('./neighbours');
const { SLIM } = require('../helpers/versions');

function send(app, { ms, fate, limit, flag, handled, byHand }, id) {
  const config = { url: fate === 'cached' ? '/cached?ms=300' : `/${id}?ms=${ms}&${fate}`, ...flag };
  if (fate === 'cached') config.cache = true;
  if (fate === 'timeout') config.timeout = limit;
  if (fate === 'cancel') config.timeout = app.$timeout(() => {}, limit);
  if (byHand) callByHand(app, config, byHand);
  const promise = app.$http(config);
  return handled ? app.record(promise) : undefined;
}

/** Creates and destroys an indicator on the way, and returns its life story. */
function stage(app, indicator) {
  const { kind, group, at, lifetime, delay, minDuration, hideDelay } = indicator;
  const story = { ...indicator, changes: [] };
  app.at(at, () => {
    const scope = app.$rootScope.$new();
    const attributes = `group="${group}" delay="${delay}" min-duration="${minDuration}" hide-delay="${hideDelay}"`;
    const element = app.get('$compile')(`<p ${kind} ${attributes}></p>`)(scope)[0];
    // Off the page for speed. It is still removed, or AngularJS's cache would keep the app alive.
    app.$rootScope.$on('$destroy', () => angular.element(element).remove());
    story.isUp = () =>
      kind === 'spinner-overlay'
        ? element.hasAttribute('aria-busy')
        : !element.matches('[hidden], .hs-done');
    if (lifetime !== undefined) app.at(at + lifetime, () => scope.$destroy());
  });
  return story;
}

/** Adds a listener on the way, and returns what it hears. `log` has the events of its group so far. */
function listenLate(app, { group, at, isolate, added }, log) {
  const story = { heard: [] };
  const suffix = group === 'default' ? '' : `:${group}`;
  const root = app.$rootScope;

  function add() {
    const scope = root.$new(isolate);
    const missed = log.length;
    ['started', 'complete'].forEach((name) =>
      scope.$on(`loading-${name}${suffix}`, () => story.heard.push(name)),
    );
    root.$$postDigest(() => {
      story.outlastedDigest = log.length === missed && log.at(-1)?.name === 'started';
      story.heardByThen = [...story.heard];
    });
  }

  const ways = {
    inDigest: () => root.$apply(add),
    outsideDigest: add,
    onEvent() {
      const stop = root.$on(`loading-complete${suffix}`, () => (stop(), add()));
    },
  };
  app.at(at, ways[added]);
  return story;
}

/** Plays a generated scenario to its end, with bare $http or with us. */
function play({ neighbours, places, requests, indicators, listeners }, bare) {
  const interceptors = neighbours.map(createNeighbour);
  [SPINNER, LOG, LATENCY].forEach((name, index) => {
    if (places[index] !== undefined && !(SLIM && index))
      interceptors.splice(places[index], 0, name);
  });
  const providers =
    bare || SLIM ? {} : { httpLatencyProvider: (provider) => provider.defaults({ delay: 0 }) };
  const app = createApp({ interceptors, providers, bare });

  if (!bare) app.ourInterceptors = interceptors.filter((each) => typeof each === 'string');

  const eventTimes = { default: [], a: [] };
  Object.entries({ default: '', a: ':a' }).forEach(([group, suffix]) =>
    ['started', 'complete'].forEach((name) =>
      app.$rootScope.$on(`loading-${name}${suffix}`, () =>
        eventTimes[group].push({ name, at: app.now() }),
      ),
    ),
  );

  const results = [];
  requests.forEach((request, id) => {
    const call = () => void (results[id] = send(app, request, id));
    app.at(request.at, request.inDigest ? () => app.$rootScope.$apply(call) : call);
  });
  const stories = bare ? [] : indicators.map((indicator) => stage(app, indicator));
  const widgets = bare
    ? []
    : listeners.map((each) => listenLate(app, each, eventTimes[each.group]));

  app.tick(1e6, () =>
    stories.forEach(({ isUp, changes }) => {
      if (isUp && isUp() !== (changes.length % 2 === 1)) changes.push(app.now());
    }),
  );

  const left = bare ? [] : [...app.spinner.pending(), ...app.spinner.pending('a')];
  const timers = app.timers();
  app.destroy();
  return {
    results,
    wire: app.wire,
    errors: app.errors,
    eventTimes,
    stories,
    widgets,
    left,
    timers,
  };
}

module.exports = { play };
