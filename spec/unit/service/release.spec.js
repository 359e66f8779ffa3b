const { createApp, SPINNER } = require('../helpers/app');
const { itInMain } = require('../helpers/versions');

describe('httpSpinner.release', () => {
  let app, spinner;
  beforeEach(() => {
    app = createApp();
    spinner = app.compile('<spinner></spinner>');
  });

  it('ends the wait with no $apply, and the caller hears as usual', () => {
    const result = app.send('/a?ms=3000');
    app.spinner.track(app.$q.defer().promise);
    const end = app.spinner.begin();
    app.$rootScope.$on('loading-complete', () => (app.scope.text = 'Over'));
    const binding = app.compile('<p>{{text}}</p>');
    app.at(900, () => app.spinner.release());
    app.at(1000, end);
    expect([app.changes(spinner, 2000), binding.textContent, app.spinner.pending()]).toEqual([
      [200, 900],
      'Over',
      [],
    ]);
    app.tick(1000);
    expect([result.at, result.value.status, app.events, app.errors]).toEqual([
      3000,
      200,
      ['started', 'complete'],
      [],
    ]);
  });

  it("counts later work, which the released request's end and failure leave alone", () => {
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.send('/a?ms=1500&status=500', { spinnerMessage: 'The old view' });
    app.at(900, () =>
      app.$rootScope.$apply(() => (app.spinner.release(), app.$http.get('/b?ms=2000'))),
    );
    app.tick(2000);
    const during = [
      spinner.textContent,
      bar.getAttribute('aria-valuenow'),
      app.spinner.pending().length,
    ];
    app.tick(900);
    expect([during, bar.classList.contains('hs-failed'), app.events]).toEqual([
      ['', null, 1],
      false,
      ['started', 'complete'],
    ]);
  });

  it('leaves the same work counting in its other groups', () => {
    app.send('/a?ms=900', { spinnerGroup: ['default', 'orders'] });
    app.spinner.release('orders');
    expect([app.spinner.isLoading('orders'), app.changes(spinner)]).toEqual([false, [200, 900]]);
  });

  it('holds for a request whose groups an interceptor changes afterwards', () => {
    const regrouping = () => ({
      request: (config) => ({ ...config, spinnerGroup: ['default', 'orders'] }),
    });
    app = createApp({ interceptors: [SPINNER, regrouping] });
    app.$rootScope.$apply(() => (app.$http.get('/a'), app.spinner.release()));
    expect([app.spinner.isLoading(), app.spinner.isLoading('orders')]).toEqual([false, true]);
  });

  it('does nothing for an idle group, and names a bad one', () => {
    app.spinner.release('nobody');
    expect(app.events).toEqual([]);
    expect(() => app.spinner.release(7)).toThrowError(/release group must be a string, got 7/);
  });

  itInMain('leaves a busy button its hold on its own press', () => {
    const button = app.compile('<button spinner-button ng-click="save()">Save</button>', {
      save: () => void app.$http.post('/a?ms=900'),
    });
    button.click();
    app.spinner.release();
    expect([899, 1].map((ms) => (app.tick(ms), button.hasAttribute('aria-disabled')))).toEqual([
      true,
      false,
    ]);
  });

  itInMain('leaves a route change counting', () => {
    app = createApp({
      modules: ['ngRoute'],
      providers: {
        httpSpinnerProvider: (p) => p.follow('routes'),
        $routeProvider: (p) =>
          p.when('/slow', { template: 'A', resolve: { a: () => app.$http.get('/a?ms=900') } }),
      },
      before: [['$provide', (p) => void p.value('$rootElement', angular.element('<p></p>'))]],
    });
    app.get('$route');
    app.$rootScope.$apply(() => app.get('$location').path('/slow'));
    app.spinner.release();
    expect(app.spinner.pending().map(({ method }) => method)).toEqual(['route']);
  });
});
