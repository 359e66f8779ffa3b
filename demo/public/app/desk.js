angular.module('orderDesk').controller('DeskController', [
  '$scope',
  'timeline',
  'httpLatency',
  function ($scope, timeline, httpLatency) {
    var desk = this;

    desk.timing = { delay: 200, minDuration: 400, hideDelay: 0 };
    desk.sliders = [
      { key: 'delay', attribute: 'delay' },
      { key: 'minDuration', attribute: 'min-duration' },
      { key: 'hideDelay', attribute: 'hide-delay' },
    ];
    desk.latency = { enabled: false, delayErrors: false, min: 800, jitter: 400 };

    $scope.$watchCollection('desk.latency', function (latency) {
      desk.latencyOptions = {
        enabled: latency.enabled,
        delay: [latency.min, latency.min + latency.jitter],
        delayErrors: latency.delayErrors,
      };
      httpLatency.configure(desk.latencyOptions);
    });

    function call(lane, config, describe) {
      desk.result = '';
      timeline.send(lane, config).then(
        function (response) {
          desk.result = describe(response.data);
        },
        function (response) {
          desk.result = 'Failed with status ' + response.status + '.';
        }
      );
    }

    desk.loadOrders = function (ms) {
      call('orders', { url: 'api/orders', params: { ms: ms } }, function (orders) {
        desk.orders = orders;
        return orders.length + ' orders loaded.';
      });
    };

    desk.checkStock = function () {
      call('stock', { url: 'api/stock' }, function (stock) {
        return stock.inStock + ' items in stock.';
      });
    };

    desk.loadInvoices = function () {
      call('invoices', { url: 'api/invoices' }, angular.noop);
    };

    desk.sync = function () {
      call('sync', { url: 'api/orders', nointercept: true }, function () {
        return 'Synced in the background.';
      });
    };

    desk.burst = function () {
      [120, 450, 800, 1100, 1600].forEach(function (ms, index) {
        call('shelf ' + (index + 1), { url: 'api/stock', params: { ms: ms } }, function () {
          return 'Shelf ' + (index + 1) + ' counted.';
        });
      });
    };

    desk.loadOrders(400);
  },
]);
