// One side of the comparison, for one press. It runs the named module as an app of its own, so that
// the two interceptors have a $http each, and nothing in the demo's app or its panel changes them.
angular.module('orderDesk').directive('side', [
  'watchIndicator',
  'describeFailure',
  function (watchIndicator, describeFailure) {
    function startApp(stage, module) {
      // AngularJS refuses to start an app on an element that inherits an injector.
      stage.data('$injector', null);
      return angular.bootstrap(stage, [module, 'otherInterceptors'], { strictDi: true });
    }

    return {
      scope: { module: '@side', markup: '<', requests: '<' },
      template:
        '<div class="stage"></div>' +
        '<p class="result answer">{{answer}}</p>' +
        '<p class="seen">{{seen}}</p>',
      link: function (scope, element) {
        var stage = element.children().eq(0).html(scope.markup);
        var app = startApp(stage, scope.module);
        var root = app.get('$rootScope');
        var $http = app.get('$http');
        var abort = app.get('$q').defer();

        function setter(name) {
          return function (text) {
            scope.$evalAsync(function () {
              scope[name] = text;
            });
          };
        }

        function sendInTurn(requests) {
          var config = angular.extend({ timeout: abort.promise }, requests[0]);
          return $http(config).then(function () {
            if (requests.length > 1) return sendInTurn(requests.slice(1));
          });
        }

        function send() {
          sayAnswer('Waiting.');
          sendInTurn(scope.requests).then(
            function () {
              sayAnswer('Answered.');
            },
            function (reason) {
              sayAnswer('Failed with ' + describeFailure(reason) + '.');
            }
          );
        }

        var sayAnswer = setter('answer');
        var stopWatching = watchIndicator(stage[0], setter('seen'));

        root.$on('sign-in-needed', function () {
          sayAnswer('Failed with status 401.');
        });
        if (scope.requests) root.$apply(send);
        else sayAnswer('No request yet.');

        scope.$on('$destroy', function () {
          stopWatching();
          // A browser opens only six connections to a server, so the next press needs these back.
          root.$apply(function () {
            abort.resolve();
          });
          root.$destroy();
        });
      },
    };
  },
]);
