angular
  .module('orderDesk')

  // Records spans of time in named lanes. It starts afresh after a pause.
  .factory('timeline', [
    '$http',
    '$q',
    function ($http, $q) {
      var PAUSE = 1000;
      var timeline = { spans: [], onChange: angular.noop };

      timeline.isRunning = function () {
        return timeline.spans.some(function (span) {
          return !span.end;
        });
      };

      timeline.lastMoment = function () {
        return timeline.spans.reduce(function (last, span) {
          return Math.max(last, span.end || performance.now());
        }, 0);
      };

      /** Returns the function that ends the span. */
      timeline.open = function (lane, kind) {
        if (performance.now() - timeline.lastMoment() > PAUSE) timeline.spans = [];
        var span = { lane: lane, kind: kind, start: performance.now() };
        timeline.spans.push(span);
        timeline.onChange();
        return function (failed) {
          span.end = performance.now();
          if (failed) span.kind = 'failed';
          timeline.onChange();
        };
      };

      /** $http, with the request drawn in a lane. */
      timeline.send = function (lane, config) {
        var close = timeline.open(lane, config.nointercept ? 'ignored' : 'request');
        return $http(config).then(
          function (response) {
            close();
            return response;
          },
          function (reason) {
            close(true);
            return $q.reject(reason);
          }
        );
      };

      return timeline;
    },
  ])

  // Records when an indicator is really on the page.
  .directive('timelineIndicator', [
    'timeline',
    function (timeline) {
      return function (scope, element) {
        var close;
        new MutationObserver(function () {
          if (close) close();
          close = !element[0].hidden && timeline.open('spinner', 'indicator');
        }).observe(element[0], { attributeFilter: ['hidden'] });
      };
    },
  ])

  // Draws on animation frames and outside any digest, so that it does not disturb what it shows.
  .directive('requestTimeline', [
    'timeline',
    function (timeline) {
      var MOST_LANES = 6;

      function add(parent, className, text) {
        var child = parent.appendChild(document.createElement('div'));
        child.className = className;
        child.textContent = text || '';
        return child;
      }

      function addLane(root, name) {
        var lane = add(root, 'lane');
        add(lane, 'lane-name', name);
        return add(lane, 'lane-track');
      }

      function laneNames() {
        var names = [];
        timeline.spans.forEach(function (span) {
          if (span.kind !== 'indicator' && names.indexOf(span.lane) < 0) names.push(span.lane);
        });
        return ['spinner'].concat(names.slice(-MOST_LANES));
      }

      function draw(root) {
        var origin = timeline.spans.length ? timeline.spans[0].start : 0;
        var length = Math.max(1, Math.ceil((timeline.lastMoment() - origin) / 2000)) * 2000;
        root.textContent = '';

        var axis = addLane(root, '');
        axis.className += ' axis';
        [0, 1, 2, 3].forEach(function (quarter) {
          add(axis, 'tick', (length * quarter) / 4000 + ' s');
        });

        laneNames().forEach(function (name) {
          var track = addLane(root, name);
          timeline.spans.forEach(function (span) {
            if (span.lane !== name) return;
            var ms = (span.end || performance.now()) - span.start;
            var bar = add(
              track,
              'span ' + span.kind,
              ms / length > 0.2 ? Math.round(ms) + ' ms' : ''
            );
            bar.style.left = (100 * (span.start - origin)) / length + '%';
            bar.style.width = (100 * ms) / length + '%';
          });
        });
      }

      return function (scope, element) {
        var frame;
        function redraw() {
          draw(element[0]);
          if (timeline.isRunning()) timeline.onChange();
        }
        timeline.onChange = function () {
          cancelAnimationFrame(frame);
          frame = requestAnimationFrame(redraw);
        };
        redraw();
      };
    },
  ]);
