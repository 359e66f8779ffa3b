// The kind of interceptors that an app collects over the years.
angular
  .module('orderDesk')

  .factory('errorReporter', [
    '$injector',
    '$q',
    function ($injector, $q) {
      return {
        responseError: function (rejection) {
          if (rejection && rejection.status === 500 && !rejection.config.nointercept) {
            var report = { url: rejection.config.url, status: rejection.status };
            $injector
              .get('$http')
              .post('api/reports', report, { nointercept: true })
              .catch(angular.noop);
          }
          return $q.reject(rejection);
        },
      };
    },
  ])

  // Parks each 401 until the user signs in or gives up, or its caller aborts it.
  .factory('loginInterceptor', [
    '$injector',
    '$q',
    function ($injector, $q) {
      function park(config) {
        var signedIn = $q.defer();
        login.waiting.push(signedIn);
        if (config.timeout && config.timeout.then) config.timeout.then(signedIn.reject);
        return signedIn.promise.finally(function () {
          login.waiting.splice(login.waiting.indexOf(signedIn), 1);
        });
      }

      var login = {
        waiting: [],
        responseError: function (rejection) {
          if (!rejection || rejection.status !== 401) return $q.reject(rejection);
          return park(rejection.config).then(
            function () {
              rejection.config.headers.Authorization = 'Bearer demo';
              return $injector.get('$http')(rejection.config);
            },
            function () {
              return $q.reject('not signed in');
            }
          );
        },
        confirm: function () {
          login.waiting.forEach(function (signedIn) {
            signedIn.resolve();
          });
        },
        cancel: function () {
          login.waiting.forEach(function (signedIn) {
            signedIn.reject();
          });
        },
      };
      return login;
    },
  ])

  // Misbehaves as a request's `mischief` asks, and tries once more after a 503.
  .factory('unrulyInterceptor', [
    '$injector',
    '$q',
    function ($injector, $q) {
      return {
        request: function (config) {
          return config.mischief === 'reject' ? $q.reject('offline') : config;
        },
        response: function (response) {
          return response.config.mischief === 'unwrap' ? response.data : response;
        },
        responseError: function (rejection) {
          var config = (rejection && rejection.config) || {};
          if (config.mischief === 'swallow') return undefined;
          if (rejection.status !== 503 || config.headers['X-Retry']) return $q.reject(rejection);
          config.headers['X-Retry'] = '1';
          return $injector.get('$http')(config);
        },
      };
    },
  ]);
