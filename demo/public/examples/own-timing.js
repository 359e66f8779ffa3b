angular.module('ownTiming', ['httpSpinner'])
  .controller('OwnTiming', ['$http', 'delayLinger',
    function ($http, delayLinger) {
      var vm = this;
      function show() { vm.syncing = true; }
      function hide() { vm.syncing = false; }
      function finish() { delayLinger.finish('sync', hide); }
      vm.sync = function (ms) {
        delayLinger.start('sync', show);
        $http.get('api/orders?ms=' + ms, {
          ignoreLoadingBar: true
        }).then(finish, finish);
      };
    }]);
