angular.module('message', ['httpSpinner.auto'])
  .controller('Message', ['$http', function ($http) {
    this.save = function () {
      $http.post('api/orders', { id: 1046 }, {
        spinnerGroup: 'order',
        spinnerMessage: 'Saving it'
      }).catch(angular.noop);
    };
  }]);
