const { createApp } = require('../helpers/app');

const slow = {
  templateUrl: '/slow.html?ms=150&body=Orders',
  resolve: {
    orders: ['$http', ($http) => $http.get('/me?ms=150').then(() => $http.get('/orders?ms=750'))],
  },
};
const cached = { templateUrl: '/cached.html' };

Object.entries({
  ngRoute: {
    ends: 900,
    view: '<div ng-view></div>',
    providers: {
      $routeProvider: (provider) => provider.when('/slow', slow).when('/cached', cached),
    },
  },
  'ui.router': {
    // It asks for the template only after the resolves.
    ends: 1050,
    view: '<div ui-view></div>',
    providers: {
      $stateProvider: (provider) =>
        provider
          .state('slow', { url: '/slow', ...slow })
          .state('cached', { url: '/cached', ...cached }),
    },
  },
}).forEach(([name, { ends, view, providers }]) => {
  describe(`beside ${name}`, () => {
    let app, page;
    const go = (path) => app.$rootScope.$apply(() => app.get('$location').path(path));

    beforeEach(() => {
      app = createApp({ modules: [name], providers });
      page = app.compile(`<div>${view}</div>`);
    });

    it('a route change with a template and a slow resolve is one wait', () => {
      const element = app.compile('<spinner min-duration="0"></spinner>');
      go('/slow');
      expect(app.changes(element)).toEqual([200, ends]);
      expect([app.events, page.textContent, app.errors]).toEqual([
        ['started', 'complete'],
        'Orders',
        [],
      ]);
    });

    it('a cached template never flashes', () => {
      const element = app.compile('<spinner delay="0"></spinner>');
      app.get('$templateCache').put('/cached.html', '<p ng-include="\'/part.html\'"></p>');
      app.get('$templateCache').put('/part.html', 'Cached');
      go('/cached');
      expect([app.changes(element), page.textContent]).toEqual([[], 'Cached']);
    });
  });
});
