angular.module('theme', ['httpSpinner.auto'])
  .controller('Theme', ['$http', function ($http) {
    this.load = function () {
      $http.get('api/orders', { spinnerGroup: 'teal' })
        .catch(angular.noop);
    };
  }]);
