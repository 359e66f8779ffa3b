angular.module('polling', ['httpSpinner.auto'])
  .config(['httpSpinnerProvider', function (provider) {
    provider.ignore({ header: 'X-Poll' });
  }])
  .controller('Polling', ['$http', function ($http) {
    var vm = this;
    vm.answers = 0;
    vm.poll = function () {
      $http.get('api/orders', { headers: { 'X-Poll': '1' } })
        .then(function () { vm.answers++; }, angular.noop);
    };
  }]);
