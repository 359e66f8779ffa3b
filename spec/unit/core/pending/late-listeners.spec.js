const { createApp, microtasks } = require('../../helpers/app');
const { itFrom } = require('../../helpers/versions');

/** Listens as a widget does, and returns the list of what it hears. */
function listenOn(scope, suffix = '', heard = []) {
  ['started', 'complete'].forEach((name) =>
    scope.$on(`loading-${name}${suffix}`, () => {
      heard.push(name);
      scope.busy = name === 'started';
    }),
  );
  return heard;
}

const requesting = (config) => [
  '$http',
  function ($http) {
    $http.get('/a?ms=300', config);
  },
];

describe('a widget that is linked after the first request', () => {
  let heard;
  beforeEach(() => (heard = []));

  const widget = (scope, suffix) => () => ({
    restrict: 'A',
    scope,
    template: '{{busy}}',
    link: (own) => void listenOn(own, suffix, heard),
  });

  function start({ config, suffix, providers, modules } = {}) {
    return createApp({
      modules,
      providers: {
        $controllerProvider: (p) => p.register('Orders', requesting(config)),
        $compileProvider(p) {
          p.directive({ shared: widget(false, suffix), isolated: widget({}, suffix) });
          p.component?.('busyTag', {
            template: '{{busy}}',
            controller: [
              '$scope',
              function (own) {
                listenOn(own, suffix, heard);
              },
            ],
          });
        },
        ...providers,
      },
    });
  }

  function expectShownUntil(app, element, end) {
    app.tick(end - 1 - app.now());
    const during = element.textContent;
    app.tick(1);
    expect({ during, after: element.textContent, heard, errors: app.errors }).toEqual({
      during: 'true',
      after: 'false',
      heard: ['started', 'complete'],
      errors: [],
    });
    expect(app.events.length).withContext('broadcasts').toBe(2);
  }

  Object.entries({
    'on the scope of the controller above it': ['<i shared></i>', it],
    'on an isolate scope': ['<i isolated></i>', it],
    'under ng-if': ['<b ng-if="true"><i isolated></i></b>', it],
    'as a component': ['<busy-tag></busy-tag>', itFrom(5)],
  }).forEach(([where, [markup, declare]]) => {
    declare(`hears the start and the end ${where}`, () => {
      const app = start();
      expectShownUntil(app, app.compile(`<p ng-controller="Orders">${markup}</p>`), 300);
    });
  });

  it('hears the start when ng-if brings it in the middle of the wait', () => {
    const app = start();
    const page = app.compile('<p ng-controller="Orders"><b ng-if="on"><i shared></i></b></p>');
    app.tick(100);
    app.set({ on: true });
    expectShownUntil(app, page, 300);
  });

  it("hears a group's start", () => {
    const app = start({ config: { spinnerGroup: 'orders' }, suffix: ':orders' });
    expectShownUntil(app, app.compile('<p ng-controller="Orders"><i shared></i></p>'), 300);
  });

  const view = { templateUrl: '/view.html?ms=100&body=<i shared></i>', controller: 'Orders' };

  Object.entries({
    ngRoute: ['ng-view', { $routeProvider: (p) => p.when('/orders', view) }],
    'ui.router': [
      'ui-view',
      { $stateProvider: (p) => p.state('orders', { url: '/orders', ...view }) },
    ],
  }).forEach(([router, [attribute, providers]]) => {
    it(`hears the start in a view of ${router} whose template began the wait`, () => {
      const app = start({ modules: [router], providers });
      const page = app.compile(`<div><div ${attribute}></div></div>`);
      app.$rootScope.$apply(() => app.get('$location').path('/orders'));
      expectShownUntil(app, page, 400);
    });
  });

  it('hears the start in a run block that follows the one with the request', () => {
    angular
      .module('lateRunBlock', [])
      .run(requesting())
      .run(['$rootScope', (scope) => listenOn(scope, '', heard)]);
    createApp({ modules: ['lateRunBlock'] }).tick(300);
    expect(heard).toEqual(['started', 'complete']);
  });
});

describe('a listener that is added during a wait', () => {
  let app, root, end, listener;

  beforeEach(() => {
    app = createApp();
    root = app.$rootScope;
    end = app.spinner.begin();
    app.tick(0);
    listener = jasmine.createSpy('listener');
  });

  function callsAfterDigest() {
    app.tick(0);
    return listener.calls.count();
  }

  it('is called once, by the next digest and not within $on', () => {
    root.$new().$on('loading-started', listener);
    const atOnce = listener.calls.count();
    app.tick(0);
    app.send('/a');
    expect({ atOnce, later: callsAfterDigest() }).toEqual({ atOnce: 0, later: 1 });
  });

  it('gets an event like that of the broadcast', () => {
    const scope = root.$new(true);
    scope.$on('loading-started', listener);
    app.tick(0);
    const [event] = listener.calls.argsFor(0);
    expect(event.name).toBe('loading-started');
    expect(event.targetScope === root && event.currentScope === scope).toBe(true);
    expect(event.defaultPrevented).toBe(false);
    event.preventDefault();
    expect(event.defaultPrevented).toBe(true);
  });

  it('does not make an earlier listener hear the start again', () => {
    const first = listenOn(root);
    app.tick(0);
    const second = listenOn(root);
    app.tick(0);
    expect({ first, second }).toEqual({ first: ['started'], second: ['started'] });
  });

  it('hears nothing more once it is removed', () => {
    root.$on('loading-started', listener)();
    app.tick(0);
    end();
    app.spinner.begin();
    expect(callsAfterDigest()).toBe(0);
  });

  it('is called once if it is removed and added again', () => {
    root.$on('loading-started', listener)();
    root.$on('loading-started', listener);
    expect(callsAfterDigest()).toBe(1);
  });

  [false, true].forEach((isolate) => {
    it(`is not called once its ${isolate ? 'isolate ' : ''}scope, or one above, is destroyed`, () => {
      const [own, parent] = [root.$new(isolate), root.$new()];
      [own, parent.$new(isolate)].forEach((scope) => scope.$on('loading-started', listener));
      [own, parent].forEach((scope) => scope.$destroy());
      expect(callsAfterDigest()).toBe(0);
    });
  });

  it('hears no start once the wait is over', () => {
    const heard = listenOn(root);
    end();
    app.tick(0);
    expect(heard).toEqual(['complete']);
  });

  Object.entries({
    'hears no start if the last answer has come': [() => {}, ['complete']],
    'hears the start if a later callback of the last answer goes on': [
      () => app.spinner.begin(),
      ['started'],
    ],
  }).forEach(([what, [goOn, expected]]) => {
    it(what, () => {
      const heard = [];
      app.$http
        .get('/a')
        .then(() => listenOn(root, '', heard))
        .then(() => {})
        .then(goOn);
      end();
      app.tick(100);
      expect(heard).toEqual(expected);
    });
  });

  it('is called once if it adds itself again when it is called', () => {
    function listenOnce() {
      const stop = root.$on('loading-started', () => {
        stop();
        listener();
        if (listener.calls.count() < 9) listenOnce();
      });
    }
    listenOnce();
    expect(callsAfterDigest()).toBe(1);
  });

  it('hears only the start of the next wait, if that begins first', () => {
    const heard = listenOn(root);
    const stop = root.$new().$on('loading-complete', () => (stop(), app.spinner.begin()));
    end();
    app.tick(0);
    expect(heard).toEqual(['complete', 'started']);
  });

  it('hears the start once if the broadcast has yet to reach its scope', () => {
    const child = root.$new();
    end();
    root.$on('loading-started', () => child.$on('loading-started', listener));
    app.spinner.begin();
    expect(callsAfterDigest()).toBe(1);
  });

  it('has its error reported, and the next one is still told', () => {
    root.$on('loading-started', () => JSON.parse('{'));
    root.$on('loading-started', listener);
    expect({ calls: callsAfterDigest(), errors: app.errors.length }).toEqual({
      calls: 1,
      errors: 1,
    });
  });

  [
    'loading-complete',
    'loading-started:other',
    'loading-started:default',
    'cfpLoadingBar:started',
    '$destroy',
  ].forEach((name) => {
    it(`for ${name} is not called, and asks for no digest`, () => {
      const stop = root.$on(name, listener);
      expect({ timers: app.timers(), calls: callsAfterDigest() }).toEqual({ timers: 0, calls: 0 });
      stop();
    });
  });

  it('is not called in another app, even one that has had a wait', () => {
    const other = createApp();
    other.spinner.begin()();
    other.$rootScope.$on('loading-started', listener);
    other.tick(0);
    expect(callsAfterDigest()).toBe(0);
  });

  it('costs no digest and no watcher when it is added in a digest', () => {
    const { digests } = app;
    const scope = root.$new();
    root.$apply(() => scope.$on('loading-started', listener));
    expect({
      calls: callsAfterDigest(),
      digests: app.digests - digests,
      watchers: [root, scope].flatMap((each) => each.$$watchers ?? []).length,
    }).toEqual({ calls: 1, digests: 1, watchers: 0 });
  });

  it('asks for no digest if it is that of an indicator of ours', () => {
    const { digests } = app;
    const holder = app.stage.appendChild(document.createElement('p'));
    holder.innerHTML = '<spinner></spinner><spinner-bar></spinner-bar>';
    spyOn(root, '$evalAsync').and.callThrough();
    app.get('$compile')(holder)(root.$new());
    const times = app.changes(holder.firstChild, 500);
    expect({ times, digests: app.digests - digests, tasks: root.$evalAsync.calls.count() }).toEqual(
      { times: [200], digests: 0, tasks: 0 },
    );
  });
});

describe("an app's own $on", () => {
  const prototypeOf = (app) => Object.getPrototypeOf(app.$rootScope);

  it('is left as it is until the first wait, and wrapped only once', () => {
    const [app, other] = [createApp(), createApp()];
    const versions = new Set([app.$rootScope.$on]);
    other.spinner.begin();
    const sizes = [versions.add(app.$rootScope.$on).size];
    for (let wait = 0; wait < 2; wait++) {
      app.spinner.begin()();
      sizes.push(versions.add(app.$rootScope.$on).size);
    }
    expect(sizes).toEqual([1, 2, 2]);
  });

  ['before', 'after'].forEach((when) => {
    it(`on the prototype, put there ${when} the first wait, still gets each call and wraps each listener`, () => {
      const app = createApp();
      const calls = [];
      if (when === 'after') app.spinner.begin();
      const { $on } = prototypeOf(app);
      prototypeOf(app).$on = function (name, listener, ...rest) {
        calls.push([name, ...rest]);
        return $on.call(this, name, (event) => listener(event, 'wrapped'));
      };
      if (when === 'before') app.spinner.begin();
      const heard = [];
      app.$rootScope.$new().$on('loading-started', (event, mark) => heard.push(mark), 'more');
      app.tick(0);
      expect({ calls, heard }).toEqual({
        calls: [['loading-started', 'more']],
        heard: ['wrapped'],
      });
    });
  });

  Object.entries({ 'root scope': (app) => app.$rootScope, prototype: prototypeOf }).forEach(
    ([where, holderOf]) => {
      it(`as a spy on the ${where} is still that spy, and calls no listener`, () => {
        const app = createApp();
        const listener = jasmine.createSpy('listener');
        spyOn(holderOf(app), '$on');
        app.spinner.begin();
        app.$rootScope.$on('loading-started', listener);
        app.tick(0);
        expect(app.$rootScope.$on).toHaveBeenCalledOnceWith('loading-started', listener);
        expect(listener).not.toHaveBeenCalled();
      });
    },
  );

  it('may be read-only, and the events still come', () => {
    const app = createApp();
    Object.defineProperty(prototypeOf(app), '$on', { writable: false });
    app.spinner.begin()();
    // AngularJS assigns to it as the app is destroyed.
    Object.defineProperty(prototypeOf(app), '$on', { writable: true });
    expect(app.events).toEqual(['started', 'complete']);
  });

  it('tells no late listener where a spec has stubbed $broadcast', () => {
    const app = createApp();
    spyOn(app.$rootScope, '$broadcast');
    app.spinner.begin();
    const heard = listenOn(app.$rootScope);
    app.tick(0);
    expect(heard).toEqual([]);
  });

  it('is left alone in a stubbed root scope, and so is what the stub inherits from', () => {
    const real = createApp().$rootScope;
    const $on = () => angular.noop;
    const stub = { $on, $evalAsync() {}, $broadcast: (name) => real.$broadcast(name) };
    const { get } = angular.injector([
      'ng',
      'httpSpinner',
      ['$provide', (p) => void p.value('$rootScope', stub)],
    ]);
    get('httpSpinner').begin();
    expect({ same: stub.$on === $on, inherited: '$on' in {} }).toEqual({
      same: true,
      inherited: false,
    });
  });
});

describe('a late listener that brings another', () => {
  let app, root, calls;

  beforeEach(() => {
    app = createApp();
    root = app.$rootScope;
    calls = 0;
    app.spinner.begin();
    app.tick(0);
  });

  /** Without a guard of ours, this one would keep the spec from hanging. */
  const GIVE_UP = 3000;

  function listenOnce(then) {
    const stop = root.$on('loading-started', () => {
      stop();
      if (++calls < GIVE_UP) then(() => listenOnce(then));
    });
  }
  const byPromise = (action) => app.$q.when().then(action);

  it('is told twenty times in a digest, if it adds itself again from a promise callback', () => {
    root.$apply(() => listenOnce(byPromise));
    app.tick(100);
    expect({ calls, errors: app.errors }).toEqual({ calls: 20, errors: [] });
  });

  it('gives the browser a turn, if native promises carry it from digest to digest', async () => {
    root.$apply(() => listenOnce((again) => Promise.resolve().then(() => root.$apply(again))));
    await microtasks();
    const looped = calls;
    await microtasks();
    root.$apply(() => listenOnce(angular.noop));
    expect({ looped, toldAfterwards: calls - looped }).toEqual({ looped: 1000, toldAfterwards: 1 });
  });

  it('is told in each of eight nested templates', () => {
    root.listen = (scope) => void scope.$on('loading-started', () => calls++);
    const include = (depth) => (depth < 8 ? `<div ng-include="'/${depth}'"></div>` : '');
    for (let depth = 0; depth < 8; depth++)
      app
        .get('$templateCache')
        .put(`/${depth}`, `<div ng-init="listen(this)">${include(depth + 1)}</div>`);
    app.compile(include(0));
    expect(calls).toBe(8);
  });

  it('is told in each of thirty digests, and beside thirty others in one', () => {
    for (let digest = 0; digest < 30; digest++) root.$apply(() => listenOnce(angular.noop));
    root.$apply(() => Array.from({ length: 30 }, () => listenOnce(angular.noop)));
    expect(calls).toBe(60);
  });

  it('is told in each row of a table that has more rows than there may be rounds', () => {
    root.$apply(() => Array.from({ length: 1500 }, () => listenOnce(angular.noop)));
    expect(calls).toBe(1500);
  });

  it('does not loop through an error handler that posts to a server', () => {
    const report = () => app.$http.post('/errors');
    spyOn(app.errors, 'push').and.callFake(report);
    for (let widget = 0; widget < 3; widget++)
      root.$new().$on('loading-started', () => JSON.parse('{'));
    app.tick(1000);
    expect(app.wire.length).toBe(1);
  });
});

describe('httpSpinnerProvider.lateStart', () => {
  const appWith = (value) =>
    createApp({ providers: { httpSpinnerProvider: (p) => p.lateStart(value).defaults({}) } });

  /** Each routed view has a widget that shares one count, and the person changes the view. */
  function sharedCount(app) {
    const { start, finish } = app.get('delayLinger');
    let on = false;
    const views = [0, 300].map((time) => {
      const view = app.$rootScope.$new();
      app.at(time, () => {
        view.$on('loading-started', () => start('sync', () => (on = true)));
        view.$on('loading-complete', () => finish('sync', () => (on = false)));
      });
      return view;
    });
    app.tick(0);
    app.send('/a?ms=900');
    app.at(299, () => views[0].$destroy());
    app.tick(5000);
    return on;
  }

  function catchingUp(app) {
    let timers = 0;
    app.send('/a');
    app.$rootScope.$on('loading-started', () => timers++);
    app.$rootScope.$on('loading-complete', () => timers--);
    if (app.spinner.isLoading()) timers++;
    app.tick(5000);
    return timers > 0;
  }

  function neverFlushed(app) {
    app.send('/a?ms=9000');
    listenOn(app.$rootScope);
    app.$rootScope.$digest();
    return !!app.$rootScope.busy;
  }

  Object.entries({
    'two views that share a count': sharedCount,
    'a widget that catches up by isLoading()': catchingUp,
    'a widget that comes after a request which is never answered': neverFlushed,
  }).forEach(([program, isOn]) => {
    it(`with false leaves ${program} off, and with true does not`, () => {
      expect({ off: isOn(appWith(false)), on: isOn(appWith(true)) }).toEqual({
        off: false,
        on: true,
      });
    });
  });

  it('with false leaves $on unwrapped, and our own indicators still catch up', () => {
    const app = appWith(false);
    const { $on } = app.$rootScope;
    app.send('/a?ms=900');
    const times = app.changes(app.compile('<spinner></spinner>'));
    expect({ same: app.$rootScope.$on === $on, times }).toEqual({ same: true, times: [200, 900] });
  });

  [undefined, null, 0, 'false'].forEach((value) => {
    it(`refuses ${JSON.stringify(value)}`, () => {
      // An error that leaves a config block is hard to read on a minified AngularJS.
      let provider;
      createApp({ providers: { httpSpinnerProvider: (p) => (provider = p) } });
      expect(() => provider.lateStart(value)).toThrowError(
        /httpSpinnerProvider.lateStart value must be true or false, got /,
      );
    });
  });
});
