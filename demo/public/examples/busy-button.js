angular.module('busyButton', ['httpSpinner.auto'])
  .controller('BusyButton', ['$http', function ($http) {
    this.book = function () {
      return $http.post('api/orders', { berth: 'B-17' }, {
        ignoreLoadingBar: true
      }).catch(angular.noop);
    };
  }]);
