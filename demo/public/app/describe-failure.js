// Puts the reason of a rejected request into words.
angular.module('orderDesk').value('describeFailure', function (reason) {
  if (reason instanceof Error) return 'an error';
  if (reason.status > 0) return 'status ' + reason.status;
  if (reason.config) return reason.xhrStatus === 'timeout' ? 'a timeout' : 'a lost connection';
  return angular.toJson(reason);
});
