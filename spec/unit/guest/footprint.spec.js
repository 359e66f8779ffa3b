const { createApp, SPINNER, LOG } = require('../helpers/app');
const { itFrom, inMain } = require('../helpers/versions');

describe('two apps on one page', () => {
  it('keep their requests and their settings apart', () => {
    const first = createApp({
      providers: { httpSpinnerProvider: (p) => p.defaults({ delay: 50 }).ignore('/b') },
    });
    const second = createApp();
    const [one, two] = [first, second].map((app) => app.compile('<spinner></spinner>'));
    first.send('/a?ms=900');
    expect([second.changes(two, 1000), second.events]).toEqual([[], []]);
    second.send('/b?ms=900');
    expect([first.changes(one), second.changes(two)]).toEqual([
      [50, 900],
      [1200, 1900],
    ]);
  });
});

describe("an app's own ngMock tests", () => {
  const register = [
    '$httpProvider',
    (provider) => void provider.interceptors.push(SPINNER, ...inMain([LOG])),
  ];

  function afterMockedRequests(modules) {
    const { get } = angular.injector(['ng', 'ngMock', ...modules.map((module) => module.slice())]);
    get('$httpBackend').expectGET('/a').respond(200);
    get('$httpBackend').expectGET('/b').respond(500);
    get('$http')
      .get('/a')
      .then(() => get('$http').get('/b'))
      .then(null, () => {});
    get('$httpBackend').flush();
    return get;
  }

  it('are left no task that bare $http does not leave', () => {
    const tasksWith = (modules) =>
      afterMockedRequests(modules)('$browser').deferredFns.map(({ time, type }) => [time, type]);
    expect(tasksWith(['httpSpinner', register])).toEqual(tasksWith([]));
  });

  itFrom(7)('pass $verifyNoPendingTasks for timeouts and requests', () => {
    const verify = afterMockedRequests(['httpSpinner', register])('$verifyNoPendingTasks');
    expect(() => ['$timeout', '$interval', '$http'].forEach((type) => verify(type))).not.toThrow();
  });

  it('pass $timeout.verifyNoPendingTasks() once the digests that $http asked for are flushed', () => {
    const $timeout = afterMockedRequests(['httpSpinner', register])('$timeout');
    $timeout.flush(0);
    expect(() => $timeout.verifyNoPendingTasks()).not.toThrow();
  });
});

describe('after 10,000 requests and 1,000 indicators', () => {
  it('no ticket, timer, listener or element of ours remains', () => {
    const app = createApp();
    // AngularJS adds a listener of its own when it first compiles.
    app.compile('<p></p>');
    const listeners = () =>
      Object.entries(app.$rootScope.$$listeners).map(([name, list]) => [name, list.length]);
    const elements = () => document.querySelectorAll('*').length;
    const before = { listeners: listeners(), elements: elements() };
    const kinds = ['spinner', 'spinner-bar', 'spinner-overlay', 'spinner show="true"'];

    for (let round = 0; round < 100; round++) {
      const groups = ['default', `row ${round}`];
      const markup = Array.from(
        { length: 10 },
        (_, n) => `<p ${kinds[n % 4]} group="${groups[n % 2]}"></p>`,
      );
      const holder = app.compile(markup.join('')).parentNode;
      for (let n = 0; n < 100; n++) {
        const url = `/a?ms=${n * 9}&status=${n % 3 ? 200 : 500}`;
        app.$http.get(url, { spinnerGroup: groups[n % 2] }).then(null, () => {});
      }
      app.tick(round * 12);
      app.scope.$destroy();
      angular.element(holder).remove();
      app.tick(900);
      app.wire.length = 0;
    }

    expect(app.spinner.pending()).toEqual([]);
    expect(app.events.length).toBe(400);
    expect(app.timers()).toBe(0);
    expect({ listeners: listeners(), elements: elements() }).toEqual(before);
  });
});
