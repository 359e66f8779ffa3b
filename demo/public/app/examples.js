// Each example names its module in an `ng-app`, so that it runs when it is pasted. AngularJS starts
// only a page's first `ng-app`, so here they are all part of the demo's app, and the panel sees them.
angular.module(
  'examples',
  Array.prototype.map.call(document.querySelectorAll('.live [ng-app]'), function (example) {
    return example.getAttribute('ng-app');
  })
);
