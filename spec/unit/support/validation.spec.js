const { createApp } = require('../helpers/app');
const { inMain, itInMain } = require('../helpers/versions');

/** The providers and services of a new app, by name. */
function publicObjects() {
  const found = {};
  const keep = (name) => [name, (provider) => (found[name] = provider)];
  const names = ['httpSpinnerProvider', ...inMain(['httpLatencyProvider', 'httpLogProvider'])];
  const app = createApp({ providers: Object.fromEntries(names.map(keep)) });
  ['httpSpinner', 'delayLinger', ...inMain(['httpLatency'])].forEach(
    (name) => (found[name] = app.get(name)),
  );
  return { app, found };
}

const cyclic = {};
cyclic.self = cyclic;

describe('a bad argument', () => {
  [
    [
      'httpSpinnerProvider.defaults',
      [{ delay: -1 }],
      /option delay must be a duration .*, got -1$/,
    ],
    [
      'httpSpinnerProvider.defaults',
      [{ minDuration: 'soon' }],
      /minDuration must be .*, got "soon"$/,
    ],
    ['httpSpinnerProvider.defaults', [{ hideDelay: NaN }], /hideDelay must be .*, got NaN$/],
    ['httpSpinnerProvider.defaults', [{ slowAfter: 2 ** 31 }], /2147483647.*, got 2147483648$/],
    ['httpSpinnerProvider.defaults', [{ delay: null }], /got null$/],
    ['httpSpinnerProvider.defaults', [{ label: cyclic }], /label must be a string, got \[object/],
    [
      'httpSpinnerProvider.defaults',
      [{ dealy: 1 }],
      /option must be one of delay, .*slowLabel, got "dealy"$/,
    ],
    ['httpSpinnerProvider.defaults', [{ constructor: 1 }], /one of delay/],
    ['httpSpinnerProvider.defaults', [300], /options must be an object, got 300$/],
    ['httpSpinnerProvider.ignore', [42], /ignore matcher must be part of a URL, .*, got 42$/],
    ['httpSpinnerProvider.ignore', [''], /matcher must be .*, got ""$/],
    ['httpSpinnerProvider.ignore', [{}], /matcher must be .*, got {}$/],
    ['httpSpinnerProvider.ignore', [['/a', null]], /matcher must be .*, got null$/],
    ['httpSpinnerProvider.ignore', [{ path: '/a' }], /one of method, url, header, got "path"$/],
    ['httpSpinnerProvider.ignore', [{ url: 1 }], /url must be a string or a RegExp, got 1$/],
    [
      'httpSpinnerProvider.follow',
      ['router'],
      /source must be "routes", "jquery" or "fetch", got "router"$/,
    ],
    ['httpSpinnerProvider.group', [1, '/a'], /group name must be a string, got 1$/],
    ['httpLatencyProvider.defaults', [{ delay: [900, 200] }], /\[min, max\].*, got \[900,200\]$/],
    ['httpLatencyProvider.defaults', [{ seed: 0.5 }], /seed must be an integer, got 0.5$/],
    [
      'httpLatency.configure',
      [{ preset: '5g' }],
      /preset must be "3g", "slow-4g" or "fast-4g", got "5g"$/,
    ],
    ['httpLatency.configure', [{ bandwidth: [1, 0] }], /bandwidth must be kbit.*, got \[1,0\]$/],
    ['httpLatency.configure', [{ offline: 1 }], /offline must be true or false, got 1$/],
    ['httpLatency.fail', ['/a', 'timeout'], /fail how must be a status .*, got "timeout"$/],
    ['httpLatency.fail', ['/a', { status: 500, body: 1 }], /fail how must be a status/],
    ['httpLatencyProvider.fail', ['/a', 42], /fail how must be a status .*, got 42$/],
    ['httpLatencyProvider.fail', ['/a', 500, 50], /rate must be a number from 0 to 1, got 50$/],
    ['httpLatencyProvider.rule', ['/a'], /rule delay must be .*, got undefined$/],
    ['httpLatency.configure', [{ enabled: 'no' }], /enabled must be true or false, got "no"$/],
    ['httpLogProvider.defaults', [{ showQuery: 1 }], /showQuery must be true or false, got 1$/],
    ['httpLogProvider.ignore', [], /matcher must be .*, got undefined$/],
    ['httpSpinner.track', [{ a: 1 }], /must be a promise or a \$resource result, got {"a":1}$/],
    ['httpSpinner.begin', [[1]], /begin group must be a string or a list of strings, got \[1\]$/],
    ['httpSpinner.isLoading', [1], /isLoading group must be a string, got 1$/],
    ['delayLinger.start', ['a'], /start show must be a function, got undefined$/],
    ['delayLinger.finish', [1, () => {}], /finish name must be a string, got 1$/],
  ].forEach(([path, args, message]) => {
    (/^httpL/.test(path) ? itInMain : it)(`to ${path} throws ${message}`, () => {
      const { app, found } = publicObjects();
      const [name, method] = path.split('.');
      expect(() => found[name][method](...args)).toThrowError(message);
      expect(app.events).toEqual([]);
    });
  });

  it('changes none of the options that came with it', () => {
    const { app, found } = publicObjects();
    expect(() => found.httpSpinnerProvider.defaults({ delay: 5, label: 1 })).toThrow();
    expect(app.changes(app.compile('<spinner show="true"></spinner>'))).toEqual([200]);
  });
});

describe('a duration attribute', () => {
  const showTime = (app, delay) =>
    app.changes(app.compile('<spinner show="true" delay="{{delay}}"></spinner>', { delay }))[0];

  Object.entries({
    300: 300,
    ' 300ms ': 300,
    '0.5s': 500,
    '.25 S': 250,
    '1.1s': 1100,
    0: 0,
    '': 200,
  }).forEach(([text, ms]) => {
    it(`reads "${text}" as ${ms} ms`, () => {
      const app = createApp();
      expect([showTime(app, text), app.warnings()]).toEqual([ms, []]);
    });
  });

  ['-1', 'soon', '5m', '1,5s', '2147483648', 'vm.delay'].forEach((text) => {
    it(`warns once about "${text}" and uses the default`, () => {
      const app = createApp();
      expect(showTime(app, text)).toBe(200);
      showTime(app, text);
      expect(app.warnings()).toEqual([
        jasmine.stringContaining(`got "${text}"; using the default`),
      ]);
      expect(app.warnings()[0]).toContain('delay must be a duration');
    });
  });
});

describe('an error names the method that was given the bad value:', () => {
  // Outside the config block, where AngularJS would wrap the error in its own.
  const onProvider = (use) => () => {
    let provider;
    createApp({ providers: { httpSpinnerProvider: (given) => (provider = given) } });
    use(provider);
  };

  Object.entries({
    'delayLinger.start name': () =>
      createApp()
        .get('delayLinger')
        .start(7, () => {}),
    'delayLinger.finish hide': () => createApp().get('delayLinger').finish('a', 7),
    'httpSpinnerProvider.defaults option': onProvider((p) => p.defaults({ dealy: 7 })),
    'httpSpinnerProvider.group matcher': onProvider((p) => p.group('a', 7)),
    'pending group': () => createApp().spinner.pending(7),
    'track promise': () => createApp().spinner.track(7),
  }).forEach(([name, call]) =>
    it(name, () => expect(call).toThrowError(new RegExp(`httpSpinner: ${name} must be`))),
  );
});
