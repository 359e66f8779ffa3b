angular.module('events', ['httpSpinner.auto'])
  .controller('Events', ['$http', '$scope',
    function ($http, $scope) {
      var vm = this;
      vm.status = 'Idle';
      $scope.$on('loading-started', function () {
        vm.status = 'Working';
      });
      $scope.$on('loading-complete', function () {
        vm.status = 'Idle';
      });
      vm.load = function () {
        $http.get('api/orders').catch(angular.noop);
      };
    }]);
