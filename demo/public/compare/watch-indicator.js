// Says in words how often and how long a stage has displayed something, since a flash is easy to
// miss. Returns the function that stops it.
angular.module('orderDesk').value('watchIndicator', function (stage, say) {
  var times = 0;
  var totalMs = 0;
  var isUp = false;
  var upSince;

  function describe() {
    if (isUp) return 'Showing now.';
    if (!times) return 'Not shown.';
    return (
      'Shown ' + (times === 1 ? 'once' : times + ' times') + ', for ' + totalMs + ' ms in all.'
    );
  }

  function look() {
    var wasUp = isUp;
    var indicator = stage.firstElementChild;
    isUp = !!indicator && getComputedStyle(indicator).display !== 'none';
    if (isUp && !wasUp) {
      times++;
      upSince = Date.now();
    }
    if (wasUp && !isUp) totalMs += Date.now() - upSince;
    say(describe());
  }

  var observer = new MutationObserver(look);
  observer.observe(stage, { attributes: true, childList: true, subtree: true });
  look();

  return function () {
    observer.disconnect();
  };
});
