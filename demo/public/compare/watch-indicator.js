// Says in words how often and how long an element has been displayed, since a flash is easy to miss.
angular.module('orderDesk').value('watchIndicator', function (element, say) {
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
    isUp = getComputedStyle(element).display !== 'none';
    if (isUp && !wasUp) {
      times++;
      upSince = Date.now();
    }
    if (wasUp && !isUp) totalMs += Date.now() - upSince;
    say(describe());
  }

  var observer = new MutationObserver(look);
  observer.observe(element, { attributes: true });
  look();

  return {
    restart: function () {
      times = isUp ? 1 : 0;
      totalMs = 0;
      look();
    },
    stop: function () {
      observer.disconnect();
    },
  };
});
