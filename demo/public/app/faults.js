angular.module('orderDesk').controller('FaultsController', [
  '$http',
  'loginInterceptor',
  function ($http, loginInterceptor) {
    var faults = this;
    var circular = {};
    circular.self = circular;

    faults.login = loginInterceptor;
    faults.result = 'Each of these can leave another indicator up for good, or hide it too soon.';
    faults.all = [
      { name: 'Broken JSON', config: { url: 'api/broken-json' } },
      { name: 'Connection cut', config: { url: 'api/cut' } },
      { name: 'Timeout', config: { url: 'api/orders', timeout: 800 } },
      { name: 'Circular body', config: { url: 'api/stock', method: 'POST', data: circular } },
      { name: 'Hook rejects', config: { url: 'api/stock', mischief: 'reject' } },
      { name: 'Hook unwraps', config: { url: 'api/stock?ms=900', mischief: 'unwrap' } },
      { name: 'Hook swallows', config: { url: 'api/invoices', mischief: 'swallow' } },
      { name: '503, retried', config: { url: 'api/flaky' } },
      { name: '401, parked', config: { url: 'api/account' } },
      { name: '21 in a row', config: { url: 'api/stock?ms=60' }, times: 21 },
    ];

    function send(fault, left) {
      return $http(fault.config).then(function (value) {
        return left > 1 ? send(fault, left - 1) : value;
      });
    }

    function describe(value) {
      if (value instanceof Error) return 'an error';
      return value && value.config ? 'status ' + value.status : angular.toJson(value) || 'nothing';
    }

    faults.provoke = function (fault) {
      faults.result = fault.name + ': waiting.';
      send(fault, fault.times || 1).then(
        function (value) {
          faults.result = fault.name + ': the caller got ' + describe(value) + '.';
        },
        function (reason) {
          faults.result = fault.name + ': the caller was rejected with ' + describe(reason) + '.';
        }
      );
    };
  },
]);
