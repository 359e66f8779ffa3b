angular.module('ownClass', ['httpSpinner.auto'])
  .controller('OwnClass', ['$http', function ($http) {
    this.load = function () {
      $http.get('api/orders', { spinnerGroup: 'count' })
        .catch(angular.noop);
    };
  }]);
