angular.module('otherWork', ['httpSpinner'])
  .controller('OtherWork', ['httpSpinner', '$timeout',
    function (httpSpinner, $timeout) {
      this.track = function () {
        httpSpinner.track($timeout(1500), 'other');
      };
      this.begin = function () {
        var end = httpSpinner.begin('other');
        setTimeout(end, 1500);
      };
    }]);
