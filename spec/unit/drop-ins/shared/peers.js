const { createApp } = require('../../helpers/app');

// The real packages, with `peer:` before their modules' names so that they can live beside ours.
const { module: define } = angular;
angular.module = (name, requires) =>
  define(
    `peer:${name}`,
    requires?.map((each) => `peer:${each}`),
  );
require('angular-loading-bar/build/loading-bar.js');
require('angular-block-ui/dist/angular-block-ui.js');
require('angular-busy/dist/angular-busy.js');
angular.module = define;

/** What an app's CSS and specs could tell of an element and all within it. */
function describeElement(element) {
  const classes = [...element.classList].filter(
    (name) => !/^ng-(scope|binding|isolate-scope)$/.test(name),
  );
  const { width, position } = element.style;
  const text = [...element.childNodes]
    .filter((node) => node.nodeType === Node.TEXT_NODE)
    .map((node) => node.data.trim());
  const facts = [
    element.localName,
    element.id,
    ...classes.sort(),
    width && parseFloat(width).toFixed(2),
    position,
    element.getAttribute('aria-busy'),
    ...text,
  ];
  return `${facts.filter(Boolean).join(' ')} [${[...element.children].map(describeElement)}]`;
}

/** An app with the peer's module or with ours, and nothing else of ours. */
function createAppWith(isPeer, name, { modules = [], configure, ...options } = {}) {
  // A constant is shared by every app that is made from its module.
  const ownConfig = [
    '$provide',
    'blockUIConfig',
    (p, config) => void p.constant('blockUIConfig', { ...config, ...configure }),
  ];
  const app = createApp({
    bare: true,
    interceptors: [],
    ...options,
    modules: [
      isPeer ? `peer:${name}` : name,
      ...(name === 'blockUI' ? [ownConfig] : []),
      ...modules,
    ],
  });
  app.stage.id = 'stage';
  app.isPeer = isPeer;

  /** Lets the digests and animation frames that are due now run. */
  app.settle = () => {
    for (let round = 0; round < 3; round++) {
      app.tick(0);
      ['$$rAF', '$$asyncCallback'].forEach((queue) => {
        try {
          app.get(queue).flush();
        } catch {
          // This version has no such queue, or it is empty.
        }
      });
    }
  };
  return app;
}

/**
 * Plays the same steps on the peer and on us, and returns both records. After each step they hold
 * what it returned or threw, the events, the service's state, the page, and the pending timers.
 */
function playBoth({ name, observe, prepare, ...options }, steps) {
  return [true, false].map((isPeer) => {
    const app = createAppWith(isPeer, name, options);
    app.heard = [];
    prepare?.(app);
    const record = [() => {}, ...steps].map((step) => {
      let result;
      try {
        result = step(app);
      } catch {
        result = 'threw';
      }
      app.settle();
      const timers = app.get('$browser').deferredFns.map(({ time }) => time);
      const page = [...app.stage.children].map(describeElement).join();
      return {
        result,
        heard: app.heard.splice(0),
        state: observe(app),
        page,
        timers,
        errors: app.errors.length,
      };
    });
    app.destroy();
    document.body.removeAttribute('block-ui');
    return record;
  });
}

/** Declares a spec for each script: its steps, or `{ steps, ...options }`. */
function itMatchesPeer(setup, scripts) {
  Object.entries(scripts).forEach(([behaviour, script]) => {
    it(behaviour, () => {
      const { steps = script, ...options } = Array.isArray(script) ? {} : script;
      const [peer, ours] = playBoth({ ...setup, ...options }, steps);
      expect(ours).toEqual(peer);
      // A script that changes nothing would match on any implementation.
      expect(new Set(peer.map((moment) => JSON.stringify(moment))).size).toBeGreaterThan(1);
    });
  });
}

const wait = (ms) => (app) => app.tick(ms);
const send = (url, config) => (app) => void app.send(url, config);
const flush = (app) => app.$timeout.flush();

afterEach(() => document.body.removeAttribute('block-ui'));

module.exports = { createAppWith, playBoth, itMatchesPeer, wait, send, flush };
