angular.module('routes', ['httpSpinner.auto', 'ngRoute'])
  .config(['httpSpinnerProvider', function (provider) {
    provider.follow('routes');
  }])
  .config(['$routeProvider', function ($routeProvider) {
    $routeProvider.when('/berth/:name', {
      template: function (params) {
        var isFree = params.name === 'a';
        return isFree ? 'A is free.' : 'B is taken.';
      },
      resolve: {
        tide: ['$timeout', function ($timeout) {
          return $timeout(1200);
        }]
      }
    });
  }]);
