angular
  .module('orderDesk', ['httpSpinner'])
  .config([
    '$httpProvider',
    'httpSpinnerProvider',
    'httpLatencyProvider',
    function ($httpProvider, httpSpinnerProvider, httpLatencyProvider) {
      $httpProvider.interceptors.push('httpSpinnerInterceptor');
      $httpProvider.interceptors.push('httpLatencyInterceptor');
      $httpProvider.interceptors.push('httpLogInterceptor');
      $httpProvider.interceptors.push('errorReporter', 'loginInterceptor', 'unrulyInterceptor');

      httpSpinnerProvider.ignore({ header: 'X-Poll' });
      httpLatencyProvider.defaults({ enabled: false });
    },
  ])
  // Keeps the last line of the request log, for the page to show.
  .decorator('$log', [
    '$delegate',
    function ($log) {
      ['info', 'warn'].forEach(function (level) {
        var write = $log[level];
        $log[level] = function (line) {
          $log.last = line;
          write(line);
        };
      });
      return $log;
    },
  ]);
