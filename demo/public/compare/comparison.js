// The buttons of the comparison. Each press starts two new apps, which send the same requests.
angular.module('orderDesk').controller('ComparisonController', function () {
  var comparison = this;
  var shelf = { url: 'api/stock?ms=300', needsToken: true };
  var peer = { name: 'angular-loading-bar', module: 'peer', markup: '' };

  comparison.plain = {
    name: 'A plain counter',
    module: 'plain',
    markup: '<span ng-show="pending > 0">Loading…</span>',
  };
  comparison.ours = { name: 'Ours', module: 'ours', markup: '<spinner>Loading…</spinner>' };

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
        'The server says 401, and the app waits for a sign-in that never comes. The counter sticks. Ours goes.',
      requests: [{ url: 'api/account' }],
    },
    {
      name: "Get a proxy's error page",
      expect:
        "A 502 comes as HTML, and the app's transformResponse throws. angular-loading-bar runs in place of the counter, and sticks. Ours goes.",
      requests: [{ url: 'api/bad-gateway', transformResponse: angular.fromJson }],
      rival: peer,
    },
  ];

  // For new objects ng-repeat makes new elements, and so new apps.
  comparison.start = function (requests, rival) {
    comparison.requests = requests;
    comparison.sides = angular.copy([rival || comparison.plain, comparison.ours]);
  };

  comparison.start();
});
