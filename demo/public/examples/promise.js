angular.module('draft', ['httpSpinner'])
  .controller('Draft', ['$http', function ($http) {
    this.save = function () {
      this.saving = $http.post('api/orders', { id: 1045 }, {
        ignoreLoadingBar: true
      }).catch(angular.noop);
    };
  }]);
