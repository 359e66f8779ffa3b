// Any request can get a 401, so the way to sign in lies over the page wherever the visitor is.
angular.module('orderDesk').directive('signIn', [
  'loginInterceptor',
  function (login) {
    return {
      scope: {},
      template:
        '<p id="sign-in-reason">A request got a 401.</p>' +
        '<button class="primary" ng-click="login.confirm()">Sign in</button>' +
        '<button ng-click="login.cancel()">Give up</button>',
      link: function (scope, element) {
        var strip = element[0];
        var cameFrom;

        function remember(event) {
          // The panel's controls are in a shadow root, which `target` does not look into.
          if (!strip.contains(event.target)) cameFrom = event.composedPath()[0];
        }

        function show(isNeeded) {
          var hadFocus = strip.contains(document.activeElement);
          strip.hidden = !isNeeded;
          if (isNeeded) strip.querySelector('button').focus();
          else if (hadFocus && cameFrom) cameFrom.focus({ preventScroll: true });
        }

        scope.login = login;
        document.addEventListener('focusin', remember, true);
        scope.$watch('login.waiting.length > 0', show);
      },
    };
  },
]);
