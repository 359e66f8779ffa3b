const { createApp } = require('../../helpers/app');
const { minor } = require('../../helpers/versions');

// UI-Router 0.4 has the module names of 1.x, which is loaded too, so its own get a prefix.
const { module: define } = angular;
const renamed = (name) => name.replace(/^ui\.router/, 'ui.router0');
angular.module = (name, requires) => define(renamed(name), requires?.map(renamed));
require('angular-ui-router/release/angular-ui-router.js');
angular.module = define;

const after = (ms) => ['$timeout', ($timeout) => $timeout(() => {}, ms)];
const failAfter = (ms) => [
  '$timeout',
  '$q',
  ($timeout, $q) => $timeout(() => {}, ms).then(() => $q.reject('no')),
];
const PAGES = {
  home: {},
  quick: { resolve: { a: after(100) } },
  slow: { resolve: { a: after(900) } },
  never: { resolve: { a: ['$q', ($q) => $q.defer().promise] } },
  failing: { resolve: { a: failAfter(900) } },
  forbidden: { resolve: { a: after(5000) } },
  moved: {},
};

const states = (provider) =>
  Object.entries(PAGES).forEach(([name, page]) =>
    provider.state(name, { url: `/${name}`, template: name, ...page }),
  );
const goToState = (app, name) =>
  app
    .get('$state')
    .go(name)
    .then(null, () => {});

const ROUTERS = {
  ngRoute: {
    providers: {
      $routeProvider(provider) {
        Object.entries(PAGES).forEach(([name, page]) =>
          provider.when(`/${name}`, { template: name, ...page }),
        );
        provider
          .when('/moved', { redirectTo: '/slow' })
          .when('/astray', { redirectTo: '/forbidden' });
      },
    },
    go: (app, name) => app.get('$location').path(`/${name}`),
    guard(app) {
      app.get('$route');
      app.$rootScope.$on(
        '$locationChangeStart',
        (event, url) => url.includes('forbidden') && event.preventDefault(),
      );
    },
  },
  'ui.router0': {
    providers: { $stateProvider: states },
    go: goToState,
    guard: (app) =>
      app.$rootScope.$on('$stateChangeStart', (event, { name }) => {
        if (name === 'forbidden' || name === 'moved') event.preventDefault();
        if (name === 'moved') goToState(app, 'slow');
      }),
  },
  'ui.router': {
    providers: { $stateProvider: states },
    go: goToState,
    guard(app) {
      app.get('$state').defaultErrorHandler(() => {});
      app.get('$transitions').onBefore({ to: 'forbidden' }, () => false);
      app.get('$transitions').onStart({ to: 'moved' }, () => app.get('$state').target('slow'));
    },
  },
};

Object.entries(ROUTERS).forEach(([router, { providers, go, guard }]) => {
  describe(`follow('routes') with ${router}`, () => {
    /** Goes to each page at its time, and returns when a spinner came and went. */
    function visit(pages) {
      const app = createApp({
        modules: [router],
        providers: { ...providers, httpSpinnerProvider: (p) => p.follow('routes') },
      });
      const element = app.compile('<spinner min-duration="0"></spinner>');
      guard(app);
      app.$rootScope.$apply(() => void go(app, 'home'));
      app.tick(0);
      app.events.length = 0;
      Object.entries(pages).forEach(([time, name]) =>
        app.at(+time, () => app.$rootScope.$apply(() => void go(app, name))),
      );
      const changes = app.changes(element, 10000);
      expect([app.spinner.pending(), app.warnings()]).toEqual([[], []]);
      return changes;
    }

    Object.entries({
      'shows for a slow resolve': [{ 0: 'slow' }, [200, 900]],
      'shows nothing for a quick one': [{ 0: 'quick' }, []],
      'ends a change that fails': [{ 0: 'failing' }, [200, 900]],
      'takes a redirect for one wait': [{ 0: 'moved' }, [200, 900]],
      'ends a change that is overtaken, though it never settles': [
        { 0: 'never', 500: 'quick' },
        [200, 600],
      ],
      'goes on when the change that was overtaken settles first': [
        { 0: 'quick', 50: 'slow' },
        [200, 950],
      ],
      'ends a change that is called off by going back': [{ 0: 'never', 500: 'home' }, [200, 500]],
      'ends a change that is prevented': [{ 0: 'forbidden' }, []],
      'goes on with a change when a later one is prevented': [
        { 0: 'slow', 500: 'forbidden' },
        [200, 900],
      ],
      ...(router === 'ngRoute' &&
        minor > 2 && { 'ends a redirect that is prevented': [{ 0: 'astray' }, []] }),
      ...(router === 'ui.router' && {
        'goes on when the same change is asked for again': [{ 0: 'slow', 500: 'slow' }, [200, 900]],
      }),
    }).forEach(([behaviour, [pages, changes]]) =>
      it(behaviour, () => expect(visit(pages)).toEqual(changes)),
    );
  });
});

describe('httpSpinnerProvider.follow', () => {
  const following = (...sources) =>
    createApp({ providers: { httpSpinnerProvider: (p) => p.follow(...sources) } });

  it('warns once about a source that the page lacks', () => {
    expect(following('routes', 'routes').warnings()).toEqual([
      jasmine.stringContaining('follow("routes") finds nothing'),
    ]);
  });
});
