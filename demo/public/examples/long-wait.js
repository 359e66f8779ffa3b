angular.module('longWait', ['httpSpinner.auto'])
  .controller('LongWait', ['$http', function ($http) {
    this.report = function () {
      $http.get('api/orders?ms=5000', {
        spinnerGroup: 'report'
      }).catch(angular.noop);
    };
  }]);
