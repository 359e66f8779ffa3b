const { createApp, isShown, microtasks } = require('../../helpers/app');
const { inMain } = require('../../helpers/versions');

const KINDS = {
  spinner: (attributes = '') => `<spinner ${attributes}></spinner>`,
  'spinner attribute': (attributes = '') => `<div spinner ${attributes}></div>`,
  bar: (attributes = '') => `<spinner-bar ${attributes}></spinner-bar>`,
  ...inMain({
    overlay: (attributes = '') => `<div spinner-overlay ${attributes}><button>Save</button></div>`,
  }),
};

function countWatchers(scope) {
  let count = scope.$$watchers?.length ?? 0;
  for (let child = scope.$$childHead; child; child = child.$$nextSibling)
    count += countWatchers(child);
  return count;
}

Object.entries(KINDS).forEach(([kind, markup]) => {
  /** The bar stays while it fills and fades. */
  const upFor = (from, to) => [from, kind === 'bar' ? to + 200 : to];
  const named = (element) => element.querySelector('[role=progressbar]') || element;

  describe(`the ${kind}`, () => {
    let app;
    beforeEach(() => (app = createApp()));

    it('shows for a slow request and not for a quick one', () => {
      const element = app.compile(markup());
      expect(isShown(element)).toBe(false);
      app.send('/quick?ms=199');
      app.at(1000, () => app.send('/slow?ms=900'));
      expect(app.changes(element)).toEqual(upFor(1200, 1900));
    });

    it('takes its timing from its attributes', () => {
      const element = app.compile(markup('delay="50" min-duration="1s" hide-delay="300"'));
      app.send('/a?ms=100');
      app.at(2000, () => app.send('/a?ms=1500'));
      expect(app.changes(element)).toEqual([...upFor(50, 1050), ...upFor(2050, 3800)]);
    });

    it("takes the provider's defaults", () => {
      app = createApp({
        providers: { httpSpinnerProvider: (p) => p.defaults({ delay: '50ms', label: 'Lädt' }) },
      });
      const element = app.compile(markup('show="true"'));
      expect(app.changes(element)).toEqual([50]);
      expect(named(element).getAttribute('aria-label')).toBe('Lädt');
    });

    it('follows show alone when it has one', () => {
      const element = app.compile(markup('show="busy"'));
      app.send('/a?ms=900');
      app.at(1000, () => app.set({ busy: 'yes' }));
      app.at(2000, () => app.set({ busy: 0 }));
      expect(app.changes(element)).toEqual(upFor(1200, 2000));
    });

    it('follows only its own group, and a change of group', () => {
      const element = app.compile(markup('group="{{name}}"'), { name: 'a' });
      app.spinner.begin();
      app.spinner.begin('b');
      app.at(1000, () => app.set({ name: 'b' }));
      app.at(2000, () => app.set({ name: 'a' }));
      expect(app.changes(element)).toEqual(upFor(1200, 2000));
    });

    it('picks up a request that is already under way', () => {
      app.send('/a?ms=1500');
      app.tick(500);
      expect(app.changes(app.compile(markup()))).toEqual(upFor(700, 1500));
    });

    it('does not flash for a cached request with params, even at delay="0"', () => {
      const config = { url: '/a', params: { page: 1 }, cache: true };
      app.$http(config);
      app.tick(100);
      const element = app.compile(markup('delay="0"'));
      app.$http(config);
      app.at(500, () => app.send('/a', config));
      expect([app.changes(element), app.wire.length]).toEqual([[], 1]);
    });

    it('says so in text when the wait is long, and not in the next wait', () => {
      const element = app.compile(markup());
      app.send('/a?ms=11000');
      app.tick(9999);
      expect(element.textContent).not.toContain('Still loading');
      app.tick(1);
      expect(element.querySelector('.hs-slow').offsetWidth).toBeGreaterThan(0);
      expect(element.textContent).toContain('Still loading');
      app.at(12000, () => app.send('/a?ms=900'));
      app.tick(2500);
      expect([isShown(element), element.querySelector('.hs-slow')]).toEqual([true, null]);
    });

    it('keeps labels as text', () => {
      const text = '<img src=x> {{1 + 1}}';
      const element = app.compile(
        markup('show="true" label="{{text}}" slow-label="{{text}}" slow-after="1s"'),
        { text },
      );
      app.tick(1000);
      app.$rootScope.$apply();
      expect(named(element).getAttribute('aria-label')).toBe(text);
      expect(element.querySelector('.hs-slow').textContent).toBe(text);
      expect(document.querySelector('.hs-live').textContent).toBe(text);
      expect(document.querySelector('img')).toBeNull();
    });

    it('keeps no timer going while it is up, and none once hidden', () => {
      const element = app.compile(markup());
      const end = app.spinner.begin();
      app.tick(10000);
      expect([isShown(element), app.timers()]).toEqual([true, 0]);
      end();
      app.tick(200);
      expect([isShown(element), app.timers()]).toEqual([false, 0]);
    });

    [0, 300, 700].forEach((age) => {
      Object.entries({
        scope: () => app.scope.$destroy(),
        element: (element) => angular.element(element).remove(),
      }).forEach(([what, destroy]) => {
        it(`leaves nothing when its ${what} is destroyed ${age} ms into a wait`, () => {
          const element = app.compile(markup());
          app.spinner.begin();
          app.tick(age);
          destroy(element);
          expect(app.timers()).toBe(0);
          expect(app.$rootScope.$$listenerCount['loading-started']).toBeFalsy();
          expect(document.querySelector('.hs-live, .hs-overlay, [inert]')).toBeNull();
        });
      });
    });

    it('has no watcher with literal attributes, and one with show', () => {
      app.compile(markup('delay="300" label="Saving" group="a"'));
      expect(countWatchers(app.scope)).toBe(0);
      app.compile(markup('show="[a, b]"'));
      expect(countWatchers(app.scope)).toBe(1);
    });

    [1, 20].forEach((requests) => {
      it(`adds no digest and no pass over the watchers to ${requests} long requests`, () => {
        const [bare, ours] = [true, false].map((isBare) => {
          const each = createApp({ bare: isBare });
          let passes = 0;
          each.compile(markup());
          each.scope.$watch(() => void passes++);
          each.$rootScope.$apply();
          each.tick(0);
          each.digests = passes = 0;
          for (let n = 0; n < requests; n++) each.$http.get(`/a?ms=${11000 + n}`);
          each.tick(20000);
          return { digests: each.digests, passes };
        });
        expect(ours).toEqual(bare);
        expect(ours.digests).toBe(requests + 1);
      });
    });
  });
});

describe('an indicator with show', () => {
  let app, element;
  const after = (ms) => app.$timeout(() => {}, ms);

  beforeEach(() => {
    app = createApp();
    element = app.compile('<spinner show="work"></spinner>');
  });

  it('follows a promise until it is fulfilled or rejected', () => {
    app.set({ work: after(900) });
    app.at(1000, () => app.set({ work: app.$http.get('/a?ms=900&status=500') }));
    expect(app.changes(element)).toEqual([200, 900, 1200, 1900]);
  });

  it('follows a list until the last is done, as the list grows', () => {
    const work = [after(700), null, after(300)];
    app.set({ work });
    app.at(500, () => app.$rootScope.$apply(() => work.push(after(600))));
    expect(app.changes(element)).toEqual([200, 1100]);
  });

  it('takes a list written in the attribute', () => {
    element = app.compile('<spinner show="[a, b]"></spinner>', { a: after(300), b: after(900) });
    expect([app.changes(element), app.errors]).toEqual([[200, 900], []]);
  });

  it('stays hidden for an empty list and for a promise that has settled', () => {
    element = app.compile('<spinner show="work" delay="0"></spinner>', { work: [] });
    app.at(500, () => app.set({ work: app.$q.when() }));
    expect(app.changes(element)).toEqual([]);
  });

  it('reads an interpolated show as a value, never as an expression', () => {
    const run = jasmine.createSpy();
    element = app.compile('<spinner show="{{work}}"></spinner>', { work: 'run()', run });
    [false, true, undefined].forEach((work, index) =>
      app.at(1000 * (index + 1), () => app.set({ work })),
    );
    expect(app.changes(element)).toEqual([200, 1000, 2200, 3000]);
    expect(run).not.toHaveBeenCalled();
  });

  it('parses an interpolated show when it changes, not in every digest', () => {
    app.compile('<spinner show="{{work}}"></spinner>');
    const parse = spyOn(JSON, 'parse').and.callThrough();
    app.$rootScope.$apply();
    app.set({ work: true });
    expect(parse.calls.allArgs()).toEqual([['true']]);
  });

  it('forgets a promise that was replaced', () => {
    app.set({ work: after(700) });
    app.set({ work: after(1500) });
    expect(app.changes(element)).toEqual([200, 1500]);
  });

  it('follows one native promise after another with no digest', async () => {
    for (const start of [0, 1000]) {
      const { promise, resolve } = Promise.withResolvers();
      app.set({ work: promise });
      expect(app.changes(element, 900)).toEqual([start + 200]);
      app.digests = 0;
      resolve();
      await microtasks();
      expect([app.changes(element, 100), app.digests]).toEqual([[start + 900], 0]);
    }
  });

  it('starts no timer when a promise settles after it was destroyed', () => {
    const deferred = app.$q.defer();
    app.set({ work: deferred.promise });
    app.scope.$destroy();
    app.$rootScope.$apply(() => deferred.resolve());
    expect(app.timers()).toBe(0);
  });
});

describe('the slow label', () => {
  const textAfter = (app, spinner, ms) => (
    app.tick(ms),
    [spinner.textContent, document.querySelector('.hs-live').textContent]
  );
  const OFF = ['', 'Loading'];
  const ON = ['Still loading', 'Still loading'];

  Object.entries({
    'is turned off by slow-after="false"': [{}, 'slow-after="false"', OFF],
    'is turned off by slowAfter: false': [{ slowAfter: false }, '', OFF],
    'is turned on again by an attribute': [{ slowAfter: false }, 'slow-after="1s"', ON],
    'comes at once under slow-after="0"': [{}, 'slow-after="0"', ON],
  }).forEach(([what, [defaults, attribute, texts]]) => {
    it(what, () => {
      const app = createApp({ providers: { httpSpinnerProvider: (p) => p.defaults(defaults) } });
      const spinner = app.compile(`<spinner show="true" ${attribute}></spinner>`);
      app.tick(600);
      const timers = app.timers();
      expect([textAfter(app, spinner, 60000), app.warnings()]).toEqual([texts, []]);
      if (texts === OFF) expect(timers).toBe(0);
    });
  });

  it('does not come once it has been turned off during the wait', () => {
    const app = createApp();
    const spinner = app.compile('<spinner show="true"></spinner>');
    app.tick(600);
    app.spinner.configure({ slowAfter: false });
    expect(textAfter(app, spinner, 60000)).toEqual(OFF);
  });

  it('is not turned on by true', () => {
    expect(() => createApp().spinner.configure({ slowAfter: true })).toThrowError(
      /slowAfter must be false or a duration.*, got true/,
    );
  });
});
