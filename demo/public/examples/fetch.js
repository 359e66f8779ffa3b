angular.module('fetching', ['httpSpinner.auto'])
  .config(['httpSpinnerProvider', function (provider) {
    provider.follow('fetch');
  }])
  .controller('Fetching', function () {
    this.load = function () {
      fetch('api/orders')
        .then(function (answer) { return answer.json(); })
        .catch(angular.noop);
    };
  });
