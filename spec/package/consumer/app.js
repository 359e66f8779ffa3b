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
