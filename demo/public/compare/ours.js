angular.module('ours', ['httpSpinner']).config([
  '$httpProvider',
  function ($httpProvider) {
    $httpProvider.interceptors.push('httpSpinnerInterceptor');
  },
]);
