angular
  .module('orderDesk', ['httpSpinner', 'httpSpinner.panel', 'ngRoute'])
  .config([
    '$httpProvider',
    'httpSpinnerProvider',
    '$routeProvider',
    function ($httpProvider, httpSpinnerProvider, $routeProvider) {
      $httpProvider.interceptors.push('httpSpinnerInterceptor');
      $httpProvider.interceptors.push('httpLogInterceptor');
      $httpProvider.interceptors.push('errorReporter', 'loginInterceptor', 'unrulyInterceptor');

      httpSpinnerProvider.ignore({ header: 'X-Poll' }).follow('routes', 'fetch');

      // Its resolve waits for something other than $http.
      $routeProvider.when('/berth/:name', {
        template: function (params) {
          return params.name === 'a' ? 'Berth A is free.' : 'Berth B is taken.';
        },
        resolve: {
          tide: [
            '$timeout',
            function ($timeout) {
              return $timeout(1200);
            },
          ],
        },
      });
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
