/* global useApp, configuring, intercepting */
describe('PhantomJS', function () {
  it('has been given no polyfill', function () {
    expect(navigator.userAgent).toContain('PhantomJS/2.1.1');
    expect([window.WeakMap, window.Promise, Object.assign]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

describe('what both files have:', function () {
  var app = useApp();
  var SHOWN_AND_HIDDEN = [false, true, false];

  function start(html, more) {
    app.start(['httpSpinner', intercepting('httpSpinnerInterceptor')].concat(more || []), html);
  }

  angular.forEach(
    {
      '<spinner></spinner>': '.hs-ring',
      '<spinner type="dots"></spinner>': '.hs-dots',
      '<http-spinner><b>Wait</b></http-spinner>': 'b',
      '<spinner-bar></spinner-bar>': '.hs-bar',
      '<p style="position: relative"><spinner-bar progress="0.5"></spinner-bar>A</p>': '.hs-bar',
      '<p spinner-toggle-class="dim" ng-class="{ other: true }">A</p>': '.dim',
    },
    function (selector, html) {
      it(html + ' shows and hides', function () {
        start(html);
        app.send();
        expect(app.story(selector)).toEqual(SHOWN_AND_HIDDEN);
      });
    }
  );

  it('httpSpinner.auto brings a bar', function () {
    app.start(['httpSpinner.auto']);
    app.send();
    expect(app.story('.hs-bar')).toEqual(SHOWN_AND_HIDDEN);
  });

  it('a bar with no panel runs along the window', function () {
    start('<p><spinner-bar></spinner-bar></p>');
    app.send();
    app.wait(200);
    expect(getComputedStyle(app.find('.hs-bar')).position).toBe('fixed');
  });

  it('a row keeps its role', function () {
    start('<table><tr spinner><td>Wait</td></tr></table>');
    expect(app.find('tr').getAttribute('role')).toBe(null);
  });

  it('show follows a flag and a promise', function () {
    start('<spinner show="[flag, promise]"></spinner>');
    app.set({ flag: true, promise: app.get('$timeout')(angular.noop, 900) });
    app.wait(200);
    app.set({ flag: false });
    app.wait(600);
    var during = app.shows('.hs-ring');
    app.wait(200);
    expect([during, app.shows('.hs-ring')]).toEqual([true, false]);
  });

  it('spinner-reveal leaves its content to be seen', function () {
    start('<em ng-if="true" spinner-reveal>Soon</em>');
    expect(app.shows('.hs-reveal')).toBe(true);
  });

  it('a long wait gets one slow label', function () {
    start('<spinner-bar slow-after="1s"></spinner-bar><spinner slow-after="1s"></spinner>');
    app.send();
    app.wait(1000);
    expect([app.shows('spinner .hs-slow'), app.shows('.hs-bar .hs-slow')]).toEqual([true, false]);
  });

  angular.forEach(['nointercept', 'ignoreLoadingBar'], function (flag) {
    it(flag + ' shows nothing', function () {
      var config = {};
      config[flag] = true;
      start('<spinner></spinner>');
      app.send(config);
      expect(app.story('.hs-ring')).toEqual([false, false, false]);
    });
  });

  it('spinnerGroup and spinnerMessage reach their spinner', function () {
    start('<spinner group="a"></spinner>');
    app.send({ spinnerGroup: 'a', spinnerMessage: 'Saving' });
    expect(app.story('.hs-message')).toEqual(SHOWN_AND_HIDDEN);
  });

  it('spinnerProgress lets its request through, and a failure marks the bar', function () {
    start('<spinner-bar></spinner-bar>');
    var upload = app.send({ method: 'POST', data: 'Größe', spinnerProgress: true });
    app.send({ url: '/broken' });
    app.wait(200);
    app.answer();
    expect([upload.status, app.shows('.hs-failed')]).toEqual([200, true]);
  });

  it("the provider's defaults, ignore and group hold", function () {
    start('<spinner group="a"></spinner>', [
      configuring('httpSpinner', function (provider) {
        provider.defaults({ delay: 20 }).ignore(/stock/).group('a', { method: 'GET' });
      }),
    ]);
    app.send();
    app.send({ url: '/stock' });
    app.wait(20);
    expect([app.shows('.hs-ring'), app.get('httpSpinner').pending('a').length]).toEqual([true, 1]);
  });

  it('the service tracks, begins, releases and configures, with its events', function () {
    start('<spinner></spinner>');
    var service = app.get('httpSpinner');
    var heard = jasmine.createSpy('listener');
    app.scope.$on('loading-started', heard);
    app.scope.$on('loading-complete', heard);
    service.configure({ label: 'Busy' });
    service.track(app.get('$q').defer());
    service.begin();
    var count = service.pending().length;
    service.release();
    expect([count, service.isLoading(), heard.calls.count()]).toEqual([2, false, 2]);
    expect(app.find('spinner').getAttribute('aria-label')).toBe('Busy');
  });

  it('a listener that is added during a wait hears its start', function () {
    var heard = [];
    start();
    app.send();
    var isolate = app.scope.$new(true);
    ['loading-started', 'loading-complete'].forEach(function (name) {
      isolate.$on(name, function (event) {
        heard.push(event.name);
      });
    });
    app.answer();
    expect(heard).toEqual(['loading-started', 'loading-complete']);
  });

  it('delayLinger shows and hides', function () {
    var calls = [];
    start();
    app.get('delayLinger').start('a', calls.push.bind(calls, 'show'));
    app.wait(200);
    app.get('delayLinger').finish('a', calls.push.bind(calls, 'hide'));
    app.wait(400);
    expect(calls).toEqual(['show', 'hide']);
  });
});
