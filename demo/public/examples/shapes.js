angular.module('shapes', ['httpSpinner.auto'])
  .controller('Shapes', ['$http', function ($http) {
    this.load = function () {
      $http.get('api/orders', { spinnerGroup: 'shapes' })
        .catch(angular.noop);
    };
  }]);
