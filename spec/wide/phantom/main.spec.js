/* global useApp, configuring, intercepting */
describe('what only the main file has:', function () {
  var app = useApp();

  function start(html, more) {
    app.start(['httpSpinner', intercepting('httpSpinnerInterceptor')].concat(more || []), html);
  }

  angular.forEach(
    {
      '<form spinner-overlay spinner-block="now"><input autofocus></form>': '.hs-overlay',
      '<div spinner-overlay spinner-message="Wait" style="height: 2000px"></div>': '.hs-message',
      '<table><tr spinner-overlay><td>A <a spinner-exempt>B</a></td></tr></table>': '.hs-ring',
      '<div spinner-overlay><p role="dialog"><button>OK</button></p></div>': '.hs-overlay',
      '<script type="text/ng-template" id="t"><b>A</b></script><p spinner-overlay spinner-template="t">A</p>':
        '.hs-overlay b',
    },
    function (selector, html) {
      it(html + ' shows and hides', function () {
        start(html);
        app.send();
        expect(app.story(selector)).toEqual([false, true, false]);
      });
    }
  );

  angular.forEach(
    [
      '<button id="go" spinner-button ng-click="save()">Save</button>',
      '<button id="go" spinner-button ng-click="save(); 0" spinner-message="Saving">A</button>',
      '<form ng-submit="save()"><input id="go" type="submit" spinner-button></form>',
    ],
    function (html) {
      it(html + ' spins, and takes no second click', function () {
        start(html);
        app.scope.save = jasmine.createSpy('save').and.callFake(function () {
          return app.get('$http').post('/orders', {});
        });
        app.click('#go');
        app.click('#go');
        expect(app.story('.hs-button-ring')).toEqual([false, true, false]);
        expect(app.scope.save).toHaveBeenCalledTimes(1);
      });
    }
  );

  it('follow counts a route and jQuery, and says that there is no fetch', function () {
    start('<div ng-view></div>', [
      'ngRoute',
      configuring('httpSpinner', function (provider) {
        provider.follow('routes', 'jquery', 'fetch');
      }),
      configuring('$route', function (provider) {
        provider.when('/slow', { template: 'A', resolve: { a: ['$q', never] } });
      }),
    ]);
    function never($q) {
      return $q.defer().promise;
    }
    app.get('$location').path('/slow');
    app.set({});
    var request = window.jQuery.get('/context.html');
    var count = app.get('httpSpinner').pending().length;
    request.abort();
    expect([count, app.get('httpSpinner').pending().length]).toEqual([2, 1]);
    expect(String(app.get('$log').warn.logs)).toContain('fetch');
  });

  it('the simulator slows and fails requests, and the log tells of them', function () {
    start('', [
      intercepting('httpLatencyInterceptor'),
      intercepting('httpLogInterceptor'),
      configuring('httpLatency', function (provider) {
        provider.defaults({ preset: 'fast-4g', seed: 1 }).rule('/slow', [900, 950]);
      }),
    ]);
    app.get('httpLatency').fail('/stock', 503);
    var results = [
      app.send({ url: '/slow' }),
      app.send({ latency: 10 }),
      app.send({ url: '/stock' }),
    ];
    app.answer();
    app.wait(500);
    expect(results).toEqual([{}, { status: 200 }, { status: 503 }]);
    app.wait(500);
    expect([results[0].status, app.get('$log').info.logs.length]).toEqual([200, 2]);
  });

  it('the panel lists a request', function () {
    jasmine.clock().withMock(function () {
      app.start(['httpSpinner.panel']);
      app.find('details').open = true;
      app.send();
      jasmine.clock().tick(100);
      expect(app.find('.hsp-pending').textContent).toContain('GET /orders');
    });
  });
});
