// Several buttons share one line for their result, where a late answer would pass for that of the
// last press. So each press aborts the requests of the one before, and their outcome is dropped.
angular.module('orderDesk').factory('latestPress', [
  '$http',
  '$q',
  function ($http, $q) {
    /** Returns the function to call at each press, which returns the `$http` for that press. */
    return function () {
      var latest = $q.defer();

      return function () {
        latest.resolve();
        var press = (latest = $q.defer());

        return function (config) {
          return $http(angular.extend({ timeout: press.promise }, config)).finally(function () {
            if (press !== latest) return $q.defer().promise;
          });
        };
      };
    };
  },
]);
