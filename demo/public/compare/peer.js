angular
  .module('peer', ['angular-loading-bar'])
  .config([
    'cfpLoadingBarProvider',
    function (cfpLoadingBarProvider) {
      cfpLoadingBarProvider.parentSelector = '[side=peer] .stage';
    },
  ])
  // A bar that has stuck would keep its timer after the app has gone.
  .run([
    '$rootScope',
    'cfpLoadingBar',
    function ($rootScope, cfpLoadingBar) {
      $rootScope.$on('$destroy', cfpLoadingBar.complete);
    },
  ]);
