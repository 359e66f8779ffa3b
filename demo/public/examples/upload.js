angular.module('upload', ['httpSpinner.auto'])
  .controller('Upload', ['$http', '$q', function ($http, $q) {
    var stop = $q.defer();
    this.cancel = function () {
      stop.resolve();
      stop = $q.defer();
    };
    this.send = function () {
      var file = new Blob([new Uint8Array(32e6)]);
      this.cancel();
      $http.post('api/upload', file, {
        spinnerGroup: 'upload',
        spinnerProgress: true,
        timeout: stop.promise
      }).catch(angular.noop);
    };
  }]);
