const fc = require('fast-check');
const { playBoth, wait, send, flush } = require('./peers');
const { bar, block, busy } = require('./setups');

const { runs, seed } = window.__karma__.config.property;
const oneOf = fc.constantFrom;
const time = oneOf(0, 50, 100, 250, 400, 500, 1000);

/** A step is a name and arguments, so that a failing script can be read. */
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const request = (urls) =>
  step(
    'send',
    oneOf(...urls),
    time,
    oneOf('', 'status=500', 'cut'),
    oneOf({}, {}, { ignoreLoadingBar: true }, { cache: true }),
  );

const COMMON = {
  wait,
  flush: () => flush,
  send: (url, ms, fate, config) => send(`${url}?ms=${ms}&${fate}`, config),
};

/** The peer loses count of a cached URL that fails or is asked for twice at once, and we do not. */
const miscounted = ([name, , , , config]) => name === 'send' && config.cache;

const id = oneOf('main', 'main', 'panel', 'row');
const blockCall = [
  id,
  oneOf('start', 'start', 'stop', 'stop', 'reset', 'message'),
  oneOf(undefined, 'Text', { step: 1 }),
];

const SUBJECTS = {
  'loading-bar.js': {
    steps: [
      request(['/a', '/b']).filter((each) => !miscounted(each)),
      step('call', oneOf('start', 'inc', 'complete')),
      step('call', oneOf('set'), oneOf(0, 0.3, 0.95, 1)),
    ],
    // The peer loses a bar that starts before its leave has had its frame, and we do not. So here
    // frames pass as time does, and no threshold ends at the very moment of a leave.
    actions: {
      call: bar.call,
      wait: (ms) => (app) => app.tick(ms, app.settle),
      flush: () => (app) =>
        app.tick(
          (app.get('$browser').deferredFns.at(-1)?.time ?? app.now()) - app.now(),
          app.settle,
        ),
    },
    setup: fc
      .record({ latencyThreshold: oneOf(0, 57, 107, 257, 507, 1007), autoIncrement: fc.boolean() })
      .map((options) => ({ ...bar.setup, providers: bar.with(options) })),
  },
  'block-ui.js': {
    steps: [
      request(['/a', '/panel']),
      step('call', ...blockCall),
      step('callOutsideDigest', ...blockCall),
      step('done', id),
    ],
    actions: block,
    setup: oneOf(0, 100, 250).map((delay) => ({ ...block.setup, configure: { delay } })),
  },
  'busy.js': {
    steps: [
      step(
        'give',
        fc.array(time, { maxLength: 3 }),
        oneOf({}, { delay: 250 }, { minDuration: 400 }, { message: 'Text' }, { backdrop: false }),
      ),
    ],
    actions: {
      give: (times, options) =>
        busy.give((app) => ({ promise: times.map((ms) => busy.after(app, ms)), ...options })),
    },
    setup: fc.constant(busy.setup),
  },
};

describe('in any script of calls, requests and time', () => {
  beforeEach(() => spyOn(Math, 'random').and.returnValue(0.37));

  Object.entries(SUBJECTS).forEach(([file, { steps, actions, setup }]) => {
    it(`${file} has the events, state, page and timers of its peer`, () => {
      const script = fc.array(
        fc.oneof(step('wait', time), step('wait', time), step('flush'), ...steps),
        { maxLength: 16, size: 'max' },
      );
      const same = fc.property(setup, script, (options, generated) => {
        const play = generated.map(([name, ...args]) => ({ ...COMMON, ...actions })[name](...args));
        const [peer, ours] = playBoth(options, play).map((record) =>
          record.map((moment) => JSON.stringify(moment)),
        );
        const at = peer.findIndex((moment, index) => moment !== ours[index]);
        if (at >= 0) throw new Error(`After step ${at}:\npeer ${peer[at]}\nours ${ours[at]}`);
      });
      expect(() =>
        fc.assert(same, { numRuns: Math.ceil(runs / 3), seed, includeErrorInReport: true }),
      ).not.toThrow();
    });
  });
});
