angular.module('orderDesk', ['httpSpinner.auto', 'httpSpinner.panel', 'examples']).config([
  '$httpProvider',
  function ($httpProvider) {
    $httpProvider.interceptors.push('errorReporter', 'loginInterceptor', 'unrulyInterceptor');
  },
]);
