angular.module('stopWaiting', ['httpSpinner.auto'])
  .controller('StopWaiting', ['$http', 'httpSpinner',
    function ($http, httpSpinner) {
      this.start = function () {
        $http.get('api/orders?ms=9000', {
          spinnerGroup: 'export'
        }).catch(angular.noop);
      };
      this.stop = function () {
        httpSpinner.release('export');
      };
    }]);
