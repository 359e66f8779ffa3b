const { createApp } = require('../../helpers/app');
const { minor } = require('../../helpers/versions');

// UI-Router 0.4 and 0.2 have the module names of 1.x, which is loaded too, so theirs are changed.
function loadAs(prefix, load) {
  const { module: define } = angular;
  const renamed = (name) => name.replace(/^ui\.router/, prefix);
  angular.module = (name, requires) => define(renamed(name), requires?.map(renamed));
  load();
  angular.module = define;
}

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
  broken: { resolve: { a: after(900) }, onEnter: () => JSON.parse('{') },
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

const UI_ROUTER_0 = {
  providers: { $stateProvider: states },
  go: goToState,
  guard: (app) =>
    app.$rootScope.$on('$stateChangeStart', (event, { name }) => {
      if (name === 'forbidden' || name === 'moved') event.preventDefault();
      if (name === 'moved') goToState(app, 'slow');
    }),
};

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

/** Declares the specs of one router, by the name of its module. The wider suite has an older one. */
function describeRouter(router, { providers, go, guard } = ROUTERS[router]) {
  describe(`follow('routes') with ${router}`, () => {
    function startAtHome() {
      const app = createApp({
        modules: [router],
        providers: { ...providers, httpSpinnerProvider: (p) => p.follow('routes') },
      });
      guard(app);
      app.$rootScope.$apply(() => void go(app, 'home'));
      app.tick(0);
      return app;
    }

    /** Goes to each page at its time, and returns when a spinner came and went. */
    function visit(pages) {
      const app = startAtHome();
      const element = app.compile('<spinner min-duration="0"></spinner>');
      Object.entries(pages).forEach(([time, name]) =>
        app.at(+time, () => app.$rootScope.$apply(() => void go(app, name))),
      );
      const changes = app.changes(element, 10000);
      expect([app.spinner.pending(), app.warnings()]).toEqual([[], []]);
      return changes;
    }

    it('takes a change, and the request that its view makes, for one wait', () => {
      const app = startAtHome();
      app.compile(
        router === 'ngRoute' ? '<p><span ng-view></span></p>' : '<p><span ui-view></span></p>',
      );
      app.tick(0);
      app.events.length = 0;
      app.$rootScope.$on('$viewContentLoaded', () => app.$http.get('/a?ms=900'));
      app.$rootScope.$apply(() => void go(app, 'slow'));
      app.tick(1000);
      expect(app.events).toEqual(['started']);
    });

    Object.entries({ returns: (saving) => saving, 'does not return': () => {} }).forEach(
      ([what, result]) => {
        it(`keeps a button locked until the view changes, if its handler ${what} the save that leads there`, () => {
          const app = startAtHome();
          const save = () => result(app.$http.post('/a?ms=300').then(() => void go(app, 'slow')));
          const button = app.compile('<button spinner-button ng-click="save()">Save</button>', {
            save,
          });
          button.click();
          const locked = [1199, 1].map(
            (ms) => (app.tick(ms), button.hasAttribute('aria-disabled')),
          );
          app.$rootScope.$apply(() => void go(app, 'never'));
          expect([...locked, button.hasAttribute('aria-disabled')]).toEqual([true, false, false]);
        });
      },
    );

    Object.entries({
      'shows for a slow resolve': [{ 0: 'slow' }, [200, 900]],
      'shows nothing for a quick one': [{ 0: 'quick' }, []],
      'ends a change that fails': [{ 0: 'failing' }, [200, 900]],
      'ends a change whose onEnter throws, and follows the next': [
        { 0: 'broken', 2000: 'slow' },
        [200, 900, 2200, 2900],
      ],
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
}

module.exports = { describeRouter, loadAs, UI_ROUTER_0 };
