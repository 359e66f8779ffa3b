angular.module('otherInterceptors', []).config([
  '$httpProvider',
  function ($httpProvider) {
    // First in the list: waits for an access token, as a sign-in library does.
    $httpProvider.interceptors.unshift([
      '$timeout',
      function ($timeout) {
        return {
          request: function (config) {
            if (!config.needsToken) return config;
            return $timeout(150).then(function () {
              return config;
            });
          },
        };
      },
    ]);

    // Last in the list: asks the user to sign in after a 401, and holds the request meanwhile.
    $httpProvider.interceptors.push([
      '$rootScope',
      '$q',
      function ($rootScope, $q) {
        return {
          responseError: function (rejection) {
            if (rejection.status !== 401) return $q.reject(rejection);
            $rootScope.$emit('sign-in-needed');
            return $q.defer().promise;
          },
        };
      },
    ]);
  },
]);
