const { createAppWith, itMatchesPeer, wait, send, flush } = require('../shared/peers');
const { bar } = require('../shared/setups');

const { call } = bar;
const SLOW = [send('/a?ms=900'), wait(100), wait(500), wait(300), wait(500)];
const withOptions = (options, steps = SLOW) => ({ providers: bar.with(options), steps });

describe('loading-bar.js', () => {
  beforeEach(() => spyOn(Math, 'random').and.returnValue(0.37));

  describe('does as angular-loading-bar:', () => {
    itMatchesPeer(bar.setup, {
      'a slow request starts it, creeps, completes and is removed': SLOW,
      'a quick request completes without having started': [send('/a?ms=50'), wait(50), wait(500)],
      'progress is finished over started, and may go back': [
        send('/a?ms=300'),
        send('/b?ms=900&status=500'),
        wait(300),
        send('/c'),
        wait(100),
        wait(500),
      ],
      'ignoreLoadingBar skips a request, and nointercept does not': [
        send('/a', { ignoreLoadingBar: true }),
        send('/b', { nointercept: true }),
        wait(100),
      ],
      'a cached URL is skipped, unless it has params or is posted to': [
        ...[{}, {}, { params: { a: 1 } }, { params: { a: 1 } }, { method: 'POST' }].flatMap(
          (config) => [send('/a', { cache: true, ...config }), wait(700)],
        ),
      ],
      'a default cache and a template are looked in': [
        (app) => void (app.$http.defaults.cache = app.get('$cacheFactory')('own')),
        ...[{}, {}, { cache: false }].flatMap((config) => [send('/a', config), wait(700)]),
        (app) => void app.get('$templateCache').put('/t', 'T'),
        (app) => void app.send('/t', { cache: app.get('$templateCache') }),
      ],
      'one complete() ends many starts': [
        call('start'),
        call('start'),
        call('complete'),
        wait(499),
        wait(1),
      ],
      'the last response ends a manual start': [call('start'), send('/a'), wait(100), wait(500)],
      'complete() leaves the requests counted': [
        send('/a?ms=900'),
        send('/b?ms=1900'),
        wait(100),
        call('complete'),
        wait(800),
        wait(1000),
      ],
      'a start() within the 500 ms stays at 100%, with no event': [
        call('start'),
        call('complete'),
        wait(300),
        call('start'),
        wait(1000),
      ],
      'each complete() restarts the 500 ms': [
        call('complete'),
        call('start'),
        call('complete'),
        wait(300),
        call('complete'),
        wait(499),
        wait(1),
      ],
      'set() is ignored until started, and is not clamped': [
        call('set', 0.5),
        call('start'),
        call('set', 1.5),
        wait(250),
        call('set', 0.1),
        call('status'),
      ],
      'inc() takes smaller steps as the bar fills': [
        call('inc'),
        call('start'),
        ...[0.1, 0.3, 0.7, 0.95, 0.995, 1].flatMap((share) => [call('set', share), call('inc')]),
      ],
      "a start() from the last response's callback keeps the bar up": [
        (app) => void app.$http.get('/a?ms=300').then(() => app.get('cfpLoadingBar').start()),
        wait(300),
        wait(1000),
      ],
      "the last response's callback reads a status of 1": [
        (app) =>
          void app.$http
            .get('/a?ms=300')
            .then(() => (app.read = app.get('cfpLoadingBar').status())),
        wait(300),
        (app) => app.read,
      ],
      "an app's patches of start, set and complete are called": [
        (app) => {
          const service = app.get('cfpLoadingBar');
          ['start', 'set', 'complete'].forEach((name) => {
            const original = service[name];
            service[name] = (...args) => (app.heard.push([name, ...args]), original(...args));
          });
        },
        ...SLOW,
      ],
      'the service has copies of five options, and writing them does nothing': [
        (app) =>
          Object.entries(app.get('cfpLoadingBar'))
            .filter(([, value]) => typeof value !== 'function')
            .sort(),
        (app) =>
          void Object.assign(app.get('cfpLoadingBar'), {
            startSize: 0.5,
            latencyThreshold: 1,
            includeSpinner: false,
          }),
        ...SLOW,
      ],
      'latencyThreshold and startSize': withOptions({ latencyThreshold: 500, startSize: 0.3 }),
      'autoIncrement off': withOptions({ autoIncrement: false }),
      'includeSpinner off': withOptions({ includeSpinner: false }),
      'includeBar and includeSpinner off': withOptions({
        includeBar: false,
        includeSpinner: false,
      }),
      'templates, which are not compiled': withOptions({
        loadingBarTemplate: '<section><i></i><div>{{a}}</div></section>',
        spinnerTemplate: '<b>Wait</b>',
      }),
      'a parentSelector with no match means body': withOptions({ parentSelector: '#none' }, [
        call('start'),
        () => !!document.querySelector('body > #loading-bar + #loading-bar-spinner'),
        call('complete'),
        wait(500),
      ]),
      'cfp.loadingBar alone watches no request': {
        name: 'cfp.loadingBar',
        steps: [...SLOW, call('start')],
      },
      'cfp.loadingBarInterceptor is the whole of it': {
        name: 'cfp.loadingBarInterceptor',
        steps: SLOW,
      },
      'chieffancypants.loadingBar is the whole of it': {
        name: 'chieffancypants.loadingBar',
        steps: SLOW,
      },
      '$timeout.flush() drives it to the end': [send('/a?ms=900'), flush, flush, flush, flush],
    });
  });

  describe('differs:', () => {
    const start = (options) =>
      createAppWith(false, bar.setup.name, { providers: bar.with(), ...options });

    it('requests that follow one another are one wait', () => {
      const app = start();
      app.heard = [];
      bar.setup.prepare(app);
      const next = (left) => app.$http.get('/a?ms=60').then(() => left && next(left - 1));
      next(4);
      app.tick(1000);
      expect(app.heard.flat().filter((event) => /^(started|completed)$/.test(event))).toEqual([
        'started',
        'completed',
      ]);
    });

    it('a flag that a later interceptor sets does not leave it up', () => {
      const flag = () => ({ request: (config) => ({ ...config, ignoreLoadingBar: true }) });
      const app = start({ lastInterceptors: [flag] });
      app.send('/a?ms=900');
      app.tick(300);
      expect(document.querySelector('#loading-bar')).toBeNull();
    });

    it('it speaks once, politely', () => {
      const app = start();
      app.send('/a?ms=900');
      const region = document.querySelector('[aria-live=polite]');
      expect([99, 1, 1400].map((ms) => (app.tick(ms), app.settle(), region.textContent))).toEqual([
        '',
        'Loading',
        '',
      ]);
    });

    Object.entries({
      'a listener of its events': (app) =>
        app.$rootScope.$on('cfpLoadingBar:started', () => (app.scope.text = 'up')),
      'a binding of status()': (app) =>
        app.scope.$watch(
          app.get('cfpLoadingBar').status,
          (share) => (app.scope.text = share ? 'up' : ''),
        ),
      'a patch of start()': (app) =>
        (app.get('cfpLoadingBar').start = () => (app.scope.text = 'up')),
    }).forEach(([what, arrange]) => {
      it(`it digests for ${what}`, () => {
        const app = start();
        const element = app.compile('<p>{{text}}</p>');
        arrange(app);
        app.send('/a?ms=900');
        expect([99, 1].map((ms) => (app.tick(ms), element.textContent))).toEqual(['', 'up']);
      });
    });
  });
});
