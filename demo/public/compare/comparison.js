// The buttons of the comparison. Each side hears the same event, and sends the same requests.
angular.module('orderDesk').controller('ComparisonController', [
  '$scope',
  function ($scope) {
    var comparison = this;
    var shelf = { url: 'api/stock?ms=300', needsToken: true };
    var sides = [
      {
        name: 'A plain counter',
        module: 'plain',
        markup: '<span ng-show="pending > 0">Loading…</span>',
      },
      { name: 'Ours', module: 'ours', markup: '<spinner>Loading…</spinner>' },
    ];

    comparison.cases = [
      {
        name: 'Get a quick answer',
        expect: 'It takes 80 ms. The counter flashes. Ours shows nothing.',
        requests: [{ url: 'api/stock?ms=80' }],
      },
      {
        name: 'Send four requests in a row',
        expect:
          'Each first waits 150 ms for an access token. The counter blinks between them. Ours stays up.',
        requests: [shelf, shelf, shelf, shelf],
      },
      {
        name: 'Get a slow error',
        expect: 'The server fails after 900 ms. Both show, and both go.',
        requests: [{ url: 'api/invoices' }],
      },
      {
        name: 'Let the session expire',
        expect:
          'The server says 401, and the app waits for a sign-in that never comes. The counter sticks until you reset it. Ours goes.',
        requests: [{ url: 'api/account' }],
      },
    ];

    comparison.send = function (requests) {
      $scope.$broadcast('send', requests);
    };

    // For new objects ng-repeat makes new elements, and so new apps.
    comparison.reset = function () {
      comparison.sides = angular.copy(sides);
    };

    comparison.reset();
  },
]);
