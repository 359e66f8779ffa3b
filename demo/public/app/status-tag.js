angular.module('orderDesk').directive('statusTag', function () {
  return {
    scope: {},
    template: '<span class="tag">{{status}}</span>',
    link: function (scope) {
      scope.status = 'Idle';
      scope.$on('loading-started', function () {
        scope.status = 'Working';
      });
      scope.$on('loading-complete', function () {
        scope.status = 'Idle';
      });
    },
  };
});
