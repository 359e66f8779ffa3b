angular.module('orderDesk').controller('DeskController', [
  '$http',
  function ($http) {
    var desk = this;

    function call(config, describe) {
      desk.result = '';
      $http(config).then(
        function (response) {
          desk.result = describe(response.data);
        },
        function (response) {
          desk.result = 'Failed with status ' + response.status + '.';
        }
      );
    }

    desk.loadOrders = function (ms) {
      call({ url: 'api/orders', params: { ms: ms } }, function (orders) {
        desk.orders = orders;
        return orders.length + ' orders loaded.';
      });
    };

    desk.checkStock = function () {
      call({ url: 'api/stock' }, function (stock) {
        return stock.inStock + ' items in stock.';
      });
    };

    desk.loadInvoices = function () {
      call({ url: 'api/invoices' }, angular.noop);
    };

    desk.sync = function () {
      call({ url: 'api/orders', nointercept: true }, function () {
        return 'Synced in the background.';
      });
    };

    desk.countShelves = function () {
      [120, 450, 800, 1100, 1600].forEach(function (ms, index) {
        call({ url: 'api/stock', params: { ms: ms } }, function () {
          return 'Shelf ' + (index + 1) + ' counted.';
        });
      });
    };

    desk.loadOrders(400);
  },
]);
