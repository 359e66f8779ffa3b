angular.module('log', ['httpSpinner'])
  .config(['$httpProvider', function ($httpProvider) {
    $httpProvider.interceptors.push('httpLogInterceptor');
  }])
  .decorator('$log', ['$delegate', function ($log) {
    ['info', 'warn'].forEach(function (level) {
      var write = $log[level];
      $log[level] = function (line) {
        $log.last = line;
        write.apply($log, arguments);
      };
    });
    return $log;
  }])
  .controller('Log', ['$http', '$log', function ($http, $log) {
    this.log = $log;
    this.search = function () {
      $http.get('api/stock?item=cleat').catch(angular.noop);
    };
  }]);
