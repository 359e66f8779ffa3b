angular.module('orderDesk').controller('GalleryController', [
  '$http',
  '$log',
  '$timeout',
  'httpSpinner',
  'delayLinger',
  function ($http, $log, $timeout, httpSpinner, delayLinger) {
    var vm = this;
    vm.log = $log;
    vm.polls = 0;

    vm.load = function (group, ms) {
      return $http.get('api/orders', { params: { ms: ms }, spinnerGroup: group });
    };

    vm.loadMany = function () {
      [500, 1100, 1700, 2400].forEach(function (ms) {
        vm.load('batch', ms);
      });
    };

    vm.save = function () {
      vm.saving = $http.post('api/orders', { id: 1045 }, { ignoreLoadingBar: true });
    };

    vm.upload = function () {
      var file = new Blob([new Uint8Array(32e6)]);
      $http.post('api/upload', file, { spinnerGroup: 'upload', spinnerProgress: true });
    };

    vm.saveOrder = function () {
      $http.post(
        'api/orders',
        { id: 1046 },
        { spinnerGroup: 'order', spinnerMessage: 'Saving it' }
      );
    };

    vm.sendInvoice = function () {
      $http.post('api/invoices', {}, { spinnerGroup: 'invoice' }).catch(angular.noop);
    };

    vm.stopWaiting = function () {
      httpSpinner.release('export');
    };

    vm.fetch = function () {
      fetch('api/orders');
    };

    vm.wait = function () {
      httpSpinner.track($timeout(1500), 'other');
    };

    vm.compute = function () {
      setTimeout(httpSpinner.begin('other'), 1500);
    };

    vm.sync = function (ms) {
      delayLinger.start('sync', function () {
        vm.syncing = true;
      });
      vm.load('sync', ms).finally(function () {
        delayLinger.finish('sync', function () {
          vm.syncing = false;
        });
      });
    };

    vm.poll = function () {
      $http.get('api/orders', { headers: { 'X-Poll': '1' } }).then(function () {
        vm.polls++;
      });
    };
  },
]);
