// One side of the comparison. It runs the named module as an app of its own, so that the two
// interceptors have a $http each, and nothing in the demo's app or its panel changes them.
angular.module('orderDesk').directive('side', [
  'watchIndicator',
  function (watchIndicator) {
    function startApp(stage, module) {
      // AngularJS refuses to start an app on an element that inherits an injector.
      stage.data('$injector', null);
      return angular.bootstrap(stage, [module, 'otherInterceptors'], { strictDi: true });
    }

    return {
      scope: { module: '@side', markup: '<' },
      template:
        '<div class="stage"></div>' +
        '<p class="result answer">{{answer}}</p>' +
        '<p class="seen">{{seen}}</p>',
      link: function (scope, element) {
        var stage = element.children().eq(0).html(scope.markup);
        var app = startApp(stage, scope.module);
        var root = app.get('$rootScope');
        var $http = app.get('$http');

        function setter(name) {
          return function (text) {
            scope.$evalAsync(function () {
              scope[name] = text;
            });
          };
        }

        function sendInTurn(requests) {
          // A browser holds a request back while another for the very same URL is out.
          var config = angular.extend({ params: { side: scope.module } }, requests[0]);
          return $http(config).then(function () {
            if (requests.length > 1) return sendInTurn(requests.slice(1));
          });
        }

        var sayAnswer = setter('answer');
        var watch = watchIndicator(stage.children()[0], setter('seen'));

        sayAnswer('No request yet.');
        root.$on('sign-in-needed', function () {
          sayAnswer('Failed with 401.');
        });

        scope.$on('send', function (event, requests) {
          watch.restart();
          sayAnswer('Waiting.');
          root.$apply(function () {
            sendInTurn(requests).then(
              function () {
                sayAnswer('Answered.');
              },
              function (rejection) {
                sayAnswer('Failed with ' + rejection.status + '.');
              }
            );
          });
        });

        scope.$on('$destroy', function () {
          watch.stop();
          root.$destroy();
        });
      },
    };
  },
]);
