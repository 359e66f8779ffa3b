const { createApp, microtasks } = require('../../helpers/app');

describe('spinner-overlay', () => {
  let app;
  beforeEach(() => (app = createApp()));

  function turn(values) {
    app.set(values);
    app.tick(600);
  }

  it('covers its element, marks it busy, and leaves it as it was', () => {
    const host = app.compile(
      '<div spinner-overlay show="busy" class="a" aria-busy="false"><p>a</p><p inert>b</p></div>',
    );
    const before = host.outerHTML;
    turn({ busy: true });
    expect(host.getAttribute('aria-busy')).toBe('true');
    expect([...host.children].map((child) => child.inert)).toEqual([false, true, false]);
    expect(host.lastChild.getBoundingClientRect().toJSON()).toEqual(
      host.getBoundingClientRect().toJSON(),
    );
    turn({ busy: false });
    expect(host.outerHTML).toBe(before);
  });

  it('leaves a position of its own alone', () => {
    const host = app.compile('<div spinner-overlay show="busy" style="position: absolute"></div>');
    turn({ busy: true });
    expect(host.classList).not.toContain('hs-anchor');
  });

  it('covers content that arrives while it is up, even in place of the cover', async () => {
    const host = app.compile('<div spinner-overlay show="busy"></div>');
    turn({ busy: true });
    host.innerHTML = '<button>New</button>';
    await microtasks();
    expect(host.lastChild.className).toBe('hs-overlay');
    turn({ busy: false });
    expect(host.innerHTML).toBe('<button>New</button>');
  });

  it('keeps the cover over the visible part of a container that scrolls', () => {
    const host = app.compile(
      '<div spinner-overlay show="busy" style="height: 80px; overflow: auto"><p style="height: 900px"></p></div>',
    );
    host.scrollTop = 300;
    turn({ busy: true });
    const offset = () =>
      Math.round(host.lastChild.getBoundingClientRect().top - host.getBoundingClientRect().top);
    expect(offset()).toBe(0);
    host.scrollTop = 500;
    host.dispatchEvent(new Event('scroll'));
    expect(offset()).toBe(0);
  });

  it('never moves the focus, so that no ng-blur or ng-focus runs', () => {
    const input = app.compile(
      '<div spinner-overlay show="busy"><input ng-blur="n = 1" ng-focus="n = 2"></div>',
    ).firstChild;
    input.focus();
    app.set({ n: 0 });
    const focused = [true, false].map((busy) => (turn({ busy }), document.activeElement));
    expect([focused, app.scope.n, app.errors]).toEqual([[input, input], 0, []]);
  });

  it("goes by whether its group's request is on the wire, also for one that began before it", () => {
    app = createApp({ lastInterceptors: [(own) => ({ response: () => own.$q.defer().promise })] });
    app.send('/a?ms=900', { spinnerGroup: 'a' });
    app.send('/b?ms=9000');
    const host = app.compile(
      '<div spinner-overlay group="a"><p role="dialog" style="position: fixed; inset: 0"></p></div>',
    );
    const standsAside = (ms) => {
      app.tick(ms);
      host.dispatchEvent(new Event('scroll'));
      return host.lastChild.style.visibility === 'hidden';
    };
    expect([899, 1].map(standsAside)).toEqual([false, true]);
  });

  it('warns about a bad spinner-block', () => {
    app.compile('<div spinner-overlay show="true" spinner-block="yes"></div>');
    expect(app.warnings()).toEqual([
      jasmine.stringContaining('spinner-block must be "now", got "yes"'),
    ]);
  });

  it('names itself by spinner-message, and by its label while that is empty', () => {
    const host = app.compile('<div spinner-overlay show="busy" spinner-message="{{text}}"></div>');
    const seen = ['Saving', ''].map(
      (text) => (
        turn({ busy: true, text }),
        [host.textContent, host.querySelector('[role]').ariaLabel]
      ),
    );
    expect(seen).toEqual([
      ['Saving', 'Saving'],
      ['', 'Loading'],
    ]);
  });

  describe('with spinner-template', () => {
    const markup = '<div spinner-overlay show="busy" spinner-template="{{url}}"></div>';

    it('fetches a URL once, which is not loading, and binds it with no digest of its own', () => {
      const host = app.compile(markup, { url: '/t.html?body=Step+{{n}}', n: 2 });
      app.tick(100);
      app.set({ busy: true });
      app.digests = 0;
      app.tick(200);
      expect([host.textContent, host.querySelector('.hs-ring'), app.events, app.digests]).toEqual([
        'Step 2',
        null,
        [],
        0,
      ]);
    });

    it('leaves no watcher or scope behind when it is switched', () => {
      const watchersIn = (scope) =>
        scope
          ? (scope.$$watchers?.length ?? 0) +
            watchersIn(scope.$$childHead) +
            watchersIn(scope.$$nextSibling)
          : 0;
      ['a', 'b'].forEach((name) =>
        app.get('$templateCache').put(name, '{{n}} <b ng-if="n">{{n}}</b>'),
      );
      app.compile(markup, { url: 'a', n: 1 });
      const before = watchersIn(app.scope);
      for (let turns = 0; turns < 100; turns++) app.set({ url: turns % 2 ? 'a' : 'b' });
      expect(watchersIn(app.scope)).toBe(before);
    });

    it("sets values on the host's scope, though not those of an ng-repeat within it", () => {
      app
        .get('$templateCache')
        .put('a', '<i ng-repeat="n in [1, 2]">{{n}}</i><a ng-click="why = 7; seen = tell()"></a>');
      const host = app.compile(markup, { url: 'a', n: 0, tell: () => app.scope.why });
      turn({ busy: true });
      host.querySelector('a').click();
      expect([host.textContent, app.scope.n, app.scope.seen]).toEqual(['12', 0, 7]);
    });

    it('keeps the ring, and warns, if it cannot be loaded', () => {
      const host = app.compile(markup, { url: '/t.html?status=404' });
      turn({ busy: true });
      expect([!!host.querySelector('.hs-ring'), app.errors, app.warnings()]).toEqual([
        true,
        [],
        [jasmine.stringContaining('"/t.html?status=404" could not be loaded')],
      ]);
    });

    it('does not fetch from an origin that is not trusted', () => {
      app.compile(markup, { url: 'http://127.0.0.2/t.html' });
      expect([app.wire, app.errors]).toEqual([[], [jasmine.stringContaining('insecurl')]]);
    });
  });

  it('on ng-include leaves nothing once the last copy is gone', () => {
    app.get('$templateCache').put('a', 'A');
    const page = app.compile('<div><p ng-include="name" spinner-overlay></p></div>', { name: 'a' });
    app.spinner.begin();
    app.tick(200);
    const covers = page.querySelectorAll('.hs-overlay').length;
    app.set({ name: '' });
    app.tick(0);
    expect([covers, app.timers(), document.querySelector('.hs-live')]).toEqual([1, 0, null]);
  });
});

describe('a terminal directive that compiles its own element later, on a child scope,', () => {
  function createLate() {
    const link = (scope, element) =>
      app.$timeout(() => {
        const child = Object.assign(scope.$new(), { own: true });
        app.get('$compile')(element, null, 2000)(child);
      }, 50);
    const late = () => ({ terminal: true, priority: 2000, link });
    const app = createApp({
      modules: [['$compileProvider', (p) => void p.directive('late', late)]],
    });
    return app;
  }

  ['', 'show="own"'].forEach((attribute) => {
    it(`has one cover under spinner-overlay ${attribute}`, () => {
      const app = createLate();
      const host = app.compile(
        `<p late spinner-overlay spinner-toggle-class="a" ${attribute}>A</p>`,
      );
      app.spinner.begin();
      app.tick(300);
      const during = [host.querySelectorAll('.hs-overlay').length, host.matches('.a')];
      app.scope.$destroy();
      expect([during, host.matches('.a, [aria-busy]'), app.timers()]).toEqual([
        [1, true],
        false,
        0,
      ]);
    });
  });
});
