// What every way of loading ends in: an app that depends on whatever name it was handed.
window.startApp = function (angular, name) {
  window.moduleName = name;
  document.body.innerHTML = '<spinner></spinner>';
  angular.module('app', [name]).config([
    '$httpProvider',
    function ($httpProvider) {
      $httpProvider.interceptors.push('httpSpinnerInterceptor');
    },
  ]);
  angular.bootstrap(document.body, ['app'], { strictDi: true }).get('$http').get('/api/orders');
};

// The same for any line-up of our files, with markup for each.
window.startWith = function (angular, names) {
  window.moduleNames = names;
  document.body.innerHTML = '<spinner show="true"></spinner><p cg-busy="work">Text</p>';
  var injector = angular.bootstrap(document.body, names.slice(), { strictDi: true });
  injector.get('$rootScope').work = injector.get('$http').get('/api/orders');
};
