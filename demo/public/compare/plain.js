angular
  .module('plain', [])
  .factory('counter', [
    '$rootScope',
    '$q',
    function ($rootScope, $q) {
      $rootScope.pending = 0;
      return {
        request: function (config) {
          $rootScope.pending++;
          return config;
        },
        response: function (response) {
          $rootScope.pending--;
          return response;
        },
        responseError: function (rejection) {
          $rootScope.pending--;
          return $q.reject(rejection);
        },
      };
    },
  ])
  .config([
    '$httpProvider',
    function ($httpProvider) {
      $httpProvider.interceptors.push('counter');
    },
  ]);
