/** Gives a suite an app under ngMock, on the page. Each spec starts it with `app.start`. */
window.useApp = function () {
  var app = {};
  var stage;

  /** @param modules Names and config blocks. */
  app.start = function (modules, html) {
    stage = angular.element('<div></div>').html(html || '');
    document.body.appendChild(stage[0]);
    module.apply(null, modules);
    // AngularJS 1.2 has no strict mode.
    if (inject.strictDi) inject.strictDi(true);
    inject([
      '$injector',
      function ($injector) {
        app.get = $injector.get;
      },
    ]);
    app.scope = app.get('$rootScope').$new();
    app.get('$httpBackend').whenGET('/broken').respond(500, '');
    app.get('$httpBackend').whenGET(/./).respond([1]);
    app.get('$httpBackend').whenPOST(/./).respond({});
    app.get('$compile')(stage)(app.scope);
    app.set({});
  };

  app.set = function (values) {
    angular.extend(app.scope, values).$apply();
  };

  app.send = function (config) {
    var result = {};
    function note(response) {
      result.status = response.status;
    }
    app
      .get('$http')(angular.extend({ method: 'GET', url: '/orders' }, config))
      .then(note, note);
    app.set({});
    return result;
  };

  app.answer = function () {
    app.get('$httpBackend').flush();
  };

  /** In small steps, since an older ngMock sets its clock to the end before it runs any timer. */
  app.wait = function (ms) {
    for (var passed = 0; passed < ms; passed += 10) app.get('$timeout').flush(10);
  };

  app.find = function (selector) {
    return document.querySelector(selector);
  };

  app.shows = function (selector) {
    var element = app.find(selector);
    return !!element && element.getBoundingClientRect().height > 0;
  };

  app.click = function (selector) {
    var event = document.createEvent('MouseEvents');
    event.initEvent('click', true, true);
    app.find(selector).dispatchEvent(event);
  };

  /** Whether it shows within the delay, after it, and a while after the answer. */
  app.story = function (selector) {
    app.wait(50);
    var seen = [app.shows(selector)];
    app.wait(450);
    seen.push(app.shows(selector));
    app.answer();
    app.wait(1000);
    app.set({});
    return seen.concat(app.shows(selector));
  };

  afterEach(function () {
    app.get('$rootScope').$destroy();
    stage.remove();
  });
  return app;
};

/** A config block that is handed one provider. */
window.configuring = function (provider, configure) {
  return [
    provider + 'Provider',
    function (given) {
      configure(given);
    },
  ];
};

window.intercepting = function (name) {
  return window.configuring('$http', function (provider) {
    provider.interceptors.push(name);
  });
};
