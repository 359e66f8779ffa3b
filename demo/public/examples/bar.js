angular.module('bar', ['httpSpinner.auto'])
  .controller('Bar', ['$http', function ($http) {
    this.load = function () {
      [500, 1100, 1700, 2400].forEach(function (ms) {
        $http.get('api/orders?ms=' + ms, {
          spinnerGroup: 'lists'
        }).catch(angular.noop);
      });
    };
  }]);
