const { createApp, SPINNER } = require('../../helpers/app');
const { itFrom } = require('../../helpers/versions');

describe('spinner-button', () => {
  let app;
  beforeEach(() => (app = createApp({ modules: ['ngResource'] })));

  const isBusy = (button) => button.getAttribute('aria-disabled') === 'true';
  const spins = (button) => !!button.querySelector('.hs-ring');
  const get = (ms, config) => app.$http.get(`/a?ms=${ms}`, config);

  /** Presses a button with this handler, and returns when it was free again. */
  function freeAt(save, html = '<button spinner-button ng-click="save()">Save</button>') {
    const button = app.compile(html, { save });
    button.click();
    if (!isBusy(button)) return 'never busy';
    let time;
    app.tick(20000, () => (time ??= isBusy(button) ? undefined : app.now()));
    return time;
  }

  Object.entries({
    'the promise that its handler returns': [() => app.$timeout(() => {}, 900), 900],
    'that promise alone, though a request takes longer': [
      () => (get(2000), app.$timeout(() => {}, 900)),
      900,
    ],
    'every request of a handler that returns nothing': [() => void [get(900), get(300)], 900],
    'a request that fails': [
      () => void app.$http.get('/a?ms=900&status=500').then(null, () => {}),
      900,
    ],
    'a request that drives no other indicator': [
      () => void get(900, { ignoreLoadingBar: true }),
      900,
    ],
    'a $resource call': [() => void app.get('$resource')('/a?ms=900').save({}), 900],
    'a request made from a promise callback': [() => void app.$q.when().then(() => get(900)), 900],
    'requests that follow one another': [() => void get(100).then(() => get(800)), 900],
    'not a poll that a callback starts': [
      () => void get(900).then(() => get(5000, { ignoreLoadingBar: true })),
      900,
    ],
    'quick work, with no minimum': [() => void get(50), 50],
    'the minimum of a ring that has shown': [() => void get(250), 600],
    'nothing for nointercept': [() => void get(900, { nointercept: true }), 'never busy'],
    'nothing for a handler that starts nothing': [() => 'done', 'never busy'],
    'nothing for a handler that throws': [() => JSON.parse('{'), 'never busy'],
    'a request made before its handler threw': [() => (get(900), JSON.parse('{')), 900],
  }).forEach(([what, [save, expected]]) => {
    it(`follows ${what}`, () => expect(freeAt(save)).toBe(expected));
  });

  Object.entries({ 'quick work': [50, 350], 'work that showed the ring': [900, 1200] }).forEach(
    ([what, [ms, expected]]) => {
      it(`stays locked for hide-delay after ${what}`, () => {
        expect(
          freeAt(
            () => void get(ms),
            '<button spinner-button hide-delay="300" ng-click="save()">Save</button>',
          ),
        ).toBe(expected);
      });
    },
  );

  it('stays locked for hide-delay when its scope is destroyed, as in a dialog that fades out', () => {
    const save = () => get(50).then(() => app.scope.$destroy());
    expect(
      freeAt(save, '<button spinner-button hide-delay="300" ng-click="save()">Save</button>'),
    ).toBe(350);
  });

  it('follows no request that others make before or after the press', () => {
    app.send('/b?ms=5000');
    app.at(100, () => app.send('/b?ms=5000'));
    expect(freeAt(() => void get(900))).toBe(900);
  });

  it('follows a value as show does, and refuses clicks meanwhile', () => {
    const button = app.compile(
      '<button spinner-button="saving" ng-click="saving = true; n = n + 1">Save</button>',
      { n: 0 },
    );
    button.click();
    button.click();
    angular.element(button).triggerHandler('click');
    const seen = [199, 1].map((ms) => (app.tick(ms), [isBusy(button), spins(button)]));
    app.set({ saving: false });
    app.tick(400);
    expect([seen, app.scope.n, isBusy(button), spins(button)]).toEqual([
      [
        [true, false],
        [true, true],
      ],
      1,
      false,
      false,
    ]);
  });

  it('runs its handler once, with $event, statements and filters', () => {
    const save = jasmine.createSpy();
    app
      .compile(
        `<a spinner-button ng-click="n = 1; save($event.type, ('a' | uppercase))">Save</a>`,
        { save },
      )
      .click();
    expect([save.calls.allArgs(), app.scope.n]).toEqual([[['click', 'A']], 1]);
  });

  it("follows its form's ng-submit, where only the button that was pressed spins", () => {
    const form = app.compile(
      '<form ng-submit="save($event)"><button ng-repeat="n in [1, 2]" spinner-button>Save</button></form>',
      { save: ({ type }) => void app.$http.get(`/${type}?ms=900`) },
    );
    const buttons = [...form.children];
    buttons[1].click();
    app.tick(200);
    expect([buttons.map(spins), app.wire.map(({ url }) => url)]).toEqual([
      [false, true],
      ['/submit?ms=900'],
    ]);
  });

  it('lets one press run both its ng-click and the ng-submit', () => {
    const form = app.compile(
      '<form ng-submit="get(900)"><button spinner-button ng-click="get(300)">Save</button></form>',
      { get },
    );
    form.firstChild.click();
    app.tick(899);
    expect([app.wire.length, isBusy(form.firstChild)]).toEqual([2, true]);
  });

  it('leaves ng-disabled to the app, and the button as it was', () => {
    const button = app.compile(
      '<button class="a" spinner-button ng-click="get(900)" ng-disabled="off">Save</button>',
      { get },
    );
    const before = button.outerHTML;
    button.click();
    const { disabled } = button;
    app.tick(900);
    expect([disabled, button.outerHTML]).toEqual([false, before]);
  });

  itFrom(6)('leaves a rejection that nobody handles to be reported, once', () => {
    freeAt(() => app.$http.get('/a?status=500'));
    expect(app.errors).toEqual([jasmine.stringMatching(/^Possibly unhandled rejection/)]);
  });

  it('says why it cannot follow requests without the interceptor', () => {
    app = createApp({ interceptors: [] });
    freeAt(() => void get(900));
    expect(app.warnings()).toEqual([jasmine.stringContaining(SPINNER)]);
  });

  it('leaves no timer when it is destroyed in a wait', () => {
    app.compile('<button spinner-button ng-click="get(900)">Save</button>', { get }).click();
    app.tick(300);
    app.scope.$destroy();
    app.tick(600);
    expect([app.timers(), document.querySelector('.hs-button-ring')]).toEqual([0, null]);
  });

  it('adds no watcher for a thousand idle buttons, and no digest or pass for a press', () => {
    const [bare, ours] = [true, false].map((isBare) => {
      app = createApp({ bare: isBare });
      const page = app.compile(
        `<p>${'<button spinner-button ng-click="save()">Save</button>'.repeat(1000)}</p>`,
        { save: () => void get(900) },
      );
      const watchers = app.scope.$$watchers?.length ?? 0;
      let passes = 0;
      app.scope.$watch(() => void passes++);
      app.$rootScope.$apply();
      app.tick(0);
      app.digests = passes = 0;
      page.firstChild.click();
      app.tick(5000);
      return { watchers, passes, digests: app.digests };
    });
    expect(ours).toEqual(bare);
    expect([ours.watchers, ours.digests]).toEqual([0, 2]);
  });
});
