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
            $injector.get('$http').post('api/reports', report, { nointercept: true });
          }
          return $q.reject(rejection);
        },
      };
    },
  ])

  // Parks each 401 until the user signs in.
  .factory('loginInterceptor', [
    '$injector',
    '$q',
    function ($injector, $q) {
      var login = {
        waiting: [],
        responseError: function (rejection) {
          if (!rejection || rejection.status !== 401) return $q.reject(rejection);
          return $q(function (resolve) {
            login.waiting.push(function () {
              rejection.config.headers.Authorization = 'Bearer demo';
              resolve($injector.get('$http')(rejection.config));
            });
          });
        },
        confirm: function () {
          login.waiting.splice(0).forEach(function (replay) {
            replay();
          });
        },
      };
      return login;
    },
  ])

  // Misbehaves as a request's `mischief` asks.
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
          if (rejection.status !== 503) return $q.reject(rejection);
          config.headers['X-Retry'] = '1';
          return $injector.get('$http')(config);
        },
      };
    },
  ]);
