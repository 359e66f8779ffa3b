angular.module('orderDesk').controller('FaultsController', [
  'latestPress',
  'describeFailure',
  function (latestPress, describeFailure) {
    var faults = this;
    var press = latestPress();
    var circular = {};
    circular.self = circular;

    faults.all = [
      {
        name: 'Get broken JSON',
        expect: 'The spinner shows, and goes when the answer cannot be read.',
        config: { url: 'api/broken-json' },
      },
      {
        name: 'Lose the connection',
        expect: 'The spinner shows, and goes when the answer breaks off.',
        config: { url: 'api/cut' },
      },
      {
        name: 'Run out of time',
        expect: 'The spinner shows, and goes when the request gives up after 800 ms.',
        config: { url: 'api/orders', timeout: 800 },
      },
      {
        name: 'Post data that contains itself',
        expect: 'Nothing shows, because the data cannot be written as JSON and is never sent.',
        config: { url: 'api/stock', method: 'POST', data: circular },
      },
      {
        name: 'Have the request refused',
        expect: 'Nothing shows, because an interceptor rejects the request before it is sent.',
        config: { url: 'api/stock', mischief: 'reject' },
      },
      {
        name: 'Get only the data back',
        expect:
          'An interceptor returns the data in place of the response. The spinner shows and goes.',
        config: { url: 'api/stock?ms=900', mischief: 'unwrap' },
      },
      {
        name: 'Have an error hidden',
        expect:
          'An interceptor catches a server error and returns nothing. The spinner shows and goes.',
        config: { url: 'api/invoices', mischief: 'swallow' },
      },
      {
        name: 'Fail once and try again',
        expect:
          'An interceptor repeats the request after a 503. The spinner shows once for both tries.',
        config: { url: 'api/flaky' },
      },
      {
        name: 'Be asked to sign in',
        expect:
          'The spinner goes at the 401, while the app waits for you. It comes back when you sign in.',
        config: { url: 'api/account' },
      },
      {
        name: 'Send 21 requests in a row',
        expect:
          'Each is quick, but together they are slow. The spinner shows once for all of them.',
        config: { url: 'api/stock?ms=60' },
        times: 21,
      },
    ];

    function repeat(send, fault, left) {
      return send(fault.config).then(function (value) {
        return left > 1 ? repeat(send, fault, left - 1) : value;
      });
    }

    function describe(value) {
      return value && value.config ? 'status ' + value.status : angular.toJson(value) || 'nothing';
    }

    faults.provoke = function (fault) {
      faults.result = 'The caller is waiting.';
      repeat(press(), fault, fault.times || 1).then(
        function (value) {
          faults.result = 'The caller got ' + describe(value) + '.';
        },
        function (reason) {
          faults.result = 'The caller was rejected with ' + describeFailure(reason) + '.';
        }
      );
    };
  },
]);
