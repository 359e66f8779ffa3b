angular
  .module('showcase', ['httpSpinner'])
  .config([
    'httpSpinnerProvider',
    function (httpSpinnerProvider) {
      httpSpinnerProvider.defaults({ delay: 0, slowAfter: false });
    },
  ])
  // A bar never moves back while it is up. So it fills in five steps, and is down for the sixth.
  .run([
    '$rootScope',
    '$interval',
    function ($rootScope, $interval) {
      $rootScope.step = 1;
      $interval(function () {
        $rootScope.step = ($rootScope.step % 6) + 1;
      }, 600);
    },
  ]);
