angular.module('overlay', ['httpSpinner.auto'])
  .controller('Overlay', ['$http', function ($http) {
    this.form = { berth: 'B-17' };
    this.send = function () {
      $http.post('api/orders', this.form, {
        spinnerGroup: 'form'
      }).catch(angular.noop);
    };
  }]);
