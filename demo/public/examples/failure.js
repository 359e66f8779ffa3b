angular.module('failure', ['httpSpinner.auto'])
  .controller('Failure', ['$http', function ($http) {
    this.send = function () {
      $http.post('api/invoices', { id: 88 }, {
        spinnerGroup: 'invoice'
      }).catch(angular.noop);
    };
  }]);
