const { createApp, isShown, SPINNER, LATENCY, LOG } = require('../helpers/app');
const { expectSameAsBare, inBothOrders } = require('../helpers/oracle');
const { itFrom, inMain, itInMain, SLIM } = require('../helpers/versions');

const changing = (change) => () => ({ request: (config) => ({ ...config, ...change(config) }) });

describe('beside an interceptor that changes the config', () => {
  const prefixing = changing(({ url }) => ({ url: `/api/${url}` }));
  const withRules = (interceptors, configure) =>
    createApp({ interceptors, providers: { httpSpinnerProvider: configure } });
  const outsideApi = ({ url }) => !url.startsWith('/api/');

  it('ignore() goes by the URL that an earlier one made', () => {
    const app = withRules([prefixing, SPINNER], (p) => p.ignore(outsideApi));
    app.send('orders?ms=900');
    expect(app.changes(app.compile('<spinner></spinner>'))).toEqual([200, 900]);
  });

  it('group() goes by the URL that an earlier one made', () => {
    const app = withRules([prefixing, SPINNER], (p) => p.group('static', outsideApi));
    app.send('orders');
    expect([app.spinner.isLoading(), app.spinner.isLoading('static')]).toEqual([true, false]);
  });

  it('a later one does not undo a rule', () => {
    const app = withRules([SPINNER, prefixing], (p) => p.ignore(/^poll/));
    app.send('poll');
    expect(app.events).toEqual([]);
  });

  inBothOrders((order) => {
    ['nointercept', 'ignoreLoadingBar'].forEach((flag) => {
      it(`its ${flag} is honoured`, () => {
        const app = createApp({ interceptors: order(changing(() => ({ [flag]: true }))) });
        const element = app.compile('<spinner delay="0"></spinner>');
        app.send('/a?ms=900');
        expect(app.changes(element)).toEqual([]);
      });
    });

    it('its spinnerGroup is honoured', () => {
      const app = createApp({ interceptors: order(changing(() => ({ spinnerGroup: 'a' }))) });
      app.send('/a');
      expect([app.spinner.isLoading(), app.spinner.isLoading('a')]).toEqual([false, true]);
    });
  });
});

describe('a config block that assigns a new list of interceptors', () => {
  it('has no effect, as without us', () => {
    const unwrap = () => ({ response: ({ data }) => data });
    const { changes } = expectSameAsBare(
      {
        interceptors: [SPINNER, unwrap],
        providers: { $httpProvider: (p) => (p.interceptors = []) },
      },
      (app) => app.send('/a?ms=900'),
    );
    expect(changes).toEqual([200, 900]);
  });
});

describe('under an $exceptionHandler that posts errors with $http', () => {
  const isSilent = (config) => config.params.silent;

  Object.entries({
    'an ignore() matcher': { httpSpinnerProvider: (p) => p.ignore(isSilent) },
    'a group() matcher': { httpSpinnerProvider: (p) => p.group('a', isSilent) },
    ...inMain({
      'a latency rule': { httpLatencyProvider: (p) => p.rule(isSilent, 1) },
      "the log's matcher": { httpLogProvider: (p) => p.ignore(isSilent) },
      'a $log': { $provide: (p) => p.value('$log', { warn() {}, info: () => isSilent({}) }) },
    }),
  }).forEach(([culprit, providers]) => {
    it(`${culprit} that throws is reported once`, () => {
      const handler = ($injector) => () =>
        app.wire.length < 20 && $injector.get('$http').post('/errors', {});
      const app = createApp({
        interceptors: [SPINNER, LATENCY, LOG],
        modules: [['$provide', (p) => void p.factory('$exceptionHandler', ['$injector', handler])]],
        providers,
      });
      const result = app.send('/a');
      app.tick(60000);
      expect(app.wire.map(({ url }) => url).sort()).toEqual(['/a', '/errors']);
      expect([result.value.status, app.spinner.isLoading()]).toEqual([200, false]);
    });
  });
});

describe("one of AngularJS's objects with no prototype", () => {
  itInMain('does not upset an indicator on a host with an @ binding', () => {
    const panel = () => ({ restrict: 'A', scope: { heading: '@' } });
    const app = createApp({
      providers: { $compileProvider: (p) => p.directive('myPanel', panel) },
    });
    const page = app.compile(
      '<div><div my-panel heading="x" spinner-overlay>a</div><p my-panel heading="x" spinner-reveal></p></div>',
    );
    app.spinner.begin();
    app.tick(200);
    expect([isShown(page.firstChild), page.lastChild.className, app.errors]).toEqual([
      true,
      jasmine.stringContaining('hs-reveal'),
      [],
    ]);
  });

  itFrom(4)('may be the params or the headers of a request', () => {
    const bare = (fields) => Object.assign(Object.create(null), fields);
    const { app } = expectSameAsBare({ interceptors: [SPINNER, LOG] }, (app) =>
      app.send('/a', { params: bare({ length: 2 }), headers: bare({ 'X-A': '1' }) }),
    );
    if (!SLIM) expect(app.$log.info.logs[0][0]).toContain('/a?length=***');
  });
});

describe('a followed promise that fails', () => {
  Object.entries({
    show: (app, promise) => app.compile('<spinner show="promise"></spinner>', { promise }),
    track: (app, promise) => app.spinner?.track(promise),
  }).forEach(([name, follow]) => {
    [0, 3].forEach((steps) => {
      itFrom(6)(
        `is not reported under ${name} if the app catches it ${steps} callbacks later`,
        () => {
          const { app } = expectSameAsBare({}, (app) => {
            const failing = app.$q.defer();
            follow(app, failing.promise);
            app.$rootScope.$apply(() => {
              failing.reject('no');
              let later = app.$q.when();
              for (let step = 0; step < steps; step++) later = later.then(() => {});
              later.then(() => void failing.promise.catch(() => {}));
            });
          });
          expect(app.errors).toEqual([]);
        },
      );
    });
  });
});
