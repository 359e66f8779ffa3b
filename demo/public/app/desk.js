angular.module('orderDesk').controller('DeskController', [
  'latestPress',
  'describeFailure',
  function (latestPress, describeFailure) {
    var desk = this;
    var press = latestPress();

    function call(send, config, describe) {
      desk.result = '';
      send(config).then(
        function (response) {
          desk.result = describe(response.data);
        },
        function (reason) {
          desk.result = 'Failed with ' + describeFailure(reason) + '.';
        }
      );
    }

    desk.loadOrders = function (ms) {
      call(press(), { url: 'api/orders', params: { ms: ms } }, function (orders) {
        desk.orders = orders;
        return orders.length + ' orders loaded.';
      });
    };

    desk.checkStock = function () {
      call(press(), { url: 'api/stock' }, function (stock) {
        return stock.inStock + ' items in stock.';
      });
    };

    desk.loadInvoices = function () {
      call(press(), { url: 'api/invoices' }, angular.noop);
    };

    desk.sync = function () {
      call(press(), { url: 'api/orders', nointercept: true }, function () {
        return 'Synced in the background.';
      });
    };

    desk.countShelves = function () {
      var send = press();
      [120, 450, 800, 1100, 1600].forEach(function (ms, index) {
        call(send, { url: 'api/stock', params: { ms: ms } }, function () {
          return 'Shelf ' + (index + 1) + ' counted.';
        });
      });
    };

    desk.loadOrders(400);
  },
]);
