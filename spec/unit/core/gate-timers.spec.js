const { createApp, isShown } = require('../helpers/app');
const { installClock } = require('../helpers/clock');
const { isAtLeast, itInMain, minor } = require('../helpers/versions');

const provide = (method, name, value) => ['$provide', (p) => void p[method](name, value)];

describe("on the browser's timers", () => {
  let clock, get, $rootScope, stage;

  beforeEach(() => {
    clock = installClock();
    ({ get } = angular.injector([
      'ng',
      'httpSpinner',
      provide('value', '$httpBackend', (method, url, body, answer) => {
        setTimeout(() => answer(200, '', ''), Number(url));
      }),
      ['$httpProvider', (p) => void p.interceptors.push('httpSpinnerInterceptor')],
    ]));
    $rootScope = get('$rootScope');
    stage = document.body.appendChild(document.createElement('div'));
  });
  afterEach(() => {
    angular.element(stage).remove();
    clock.uninstall();
  });

  function compile(html) {
    stage.innerHTML = html;
    get('$compile')(stage)($rootScope);
    $rootScope.$apply();
    return [...stage.children];
  }

  const set = (values) => $rootScope.$apply(() => Object.assign($rootScope, values));
  const at = (time, values) => setTimeout(() => set(values), time);

  /** Returns the times at which the element came and went. */
  async function changesOf(element, ms) {
    const times = [];
    await clock.runFor(ms, () => {
      if (isShown(element) !== (times.length % 2 === 1)) times.push(clock.now);
    });
    return times;
  }

  function twoRequestsWith(between) {
    const [spinner] = compile('<spinner></spinner>');
    const $http = get('$http');
    $rootScope.$apply(() => between($http.get('900')).then(() => $http.get('900')));
    return changesOf(spinner, 3000);
  }

  const throughNative = (promise, times) =>
    times ? throughNative(get('$q').when(Promise.resolve(promise)), times - 1) : promise;

  [1, 3, 20].forEach((times) => {
    it(`two requests with ${times} native promises between them are one wait`, async () => {
      expect(await twoRequestsWith((first) => throughNative(first, times))).toEqual([200, 1800]);
    });
  });

  it('digests that keep coming do not keep a wait open', async () => {
    expect(await twoRequestsWith((first) => throughNative(first, 60))).toEqual([
      200, 900, 1100, 1800,
    ]);
  });

  it('two requests with a real pause between them are two waits', async () => {
    const pause = () => get('$timeout')(angular.noop, 1);
    expect(await twoRequestsWith((first) => throughNative(first, 1).then(pause))).toEqual([
      200, 900, 1101, 1801,
    ]);
  });

  it('under a stopped Date each spinner waits for its own timer', async () => {
    spyOn(Date, 'now').and.returnValue(5);
    const [, second] = compile(
      '<spinner show="one" delay="1s"></spinner><spinner show="two" delay="1s"></spinner>',
    );
    set({ one: true });
    at(700, { two: true });
    at(1300, { two: false });
    expect(await changesOf(second, 3000)).toEqual([]);
  });

  it('a timer takes along those of its length that are due, and no others', () => {
    const spinners = compile(
      `<spinner show="a"></spinner><spinner show="a"></spinner><spinner show="a"></spinner>
      <spinner show="b"></spinner><spinner show="c" delay="199"></spinner>`,
    );
    set({ a: true });
    clock.tick(1);
    set({ b: true, c: true });
    clock.next();
    expect(spinners.map(isShown)).toEqual([true, true, true, false, false]);
  });

  it('a timer that is cancelled does not part those before it from those after it', () => {
    const spinners = compile(
      ['a', 'b', 'c'].map((name) => `<spinner show="${name}"></spinner>`).join(''),
    );
    set({ a: true, b: true });
    set({ b: false });
    clock.tick(0);
    set({ c: true });
    clock.next();
    expect(spinners.map(isShown)).toEqual([true, false, true]);
  });

  it('what is taken along on a frozen page waits 100 ms more too', () => {
    const spinners = compile('<spinner show="a"></spinner><spinner show="a"></spinner>');
    set({ a: true });
    clock.jump(500);
    const frozen = spinners.map(isShown);
    clock.tick(100);
    expect([frozen, spinners.map(isShown)]).toEqual([
      [false, false],
      [true, true],
    ]);
  });

  it('delay="0" is drawn before blocking work, though its digest was slow', () => {
    const [spinner] = compile('<spinner show="busy" delay="0"></spinner>');
    set({ busy: true });
    clock.jump(150);
    clock.tick(50);
    expect(isShown(spinner)).toBe(true);
  });
});

describe('under ngMock', () => {
  it('two groups that turn busy at either end of a long digest each have their whole delay', () => {
    const app = createApp();
    const page = app.compile('<p><spinner group="a"></spinner><spinner group="b"></spinner></p>');
    app.$rootScope.$apply(() => {
      app.spinner.begin('a');
      app.get('$browser').defer.now += 700;
      app.spinner.begin('b');
    });
    app.$timeout.flush(0);
    expect([isShown(page.firstChild), app.changes(page.lastChild)]).toEqual([true, [900]]);
  });

  it("a long flush brings up no spinner whose work one of the app's timers ends in time", () => {
    const app = createApp();
    const page = app.compile('<p><spinner group="a"></spinner><spinner group="b"></spinner></p>');
    app.spinner.begin('a');
    app.tick(50);
    app.$timeout(app.spinner.begin('b'), 170);
    app.$timeout.flush(300);
    expect([...page.children].map(isShown)).toEqual([true, false]);
  });

  itInMain(
    "a busy button does not make the page's spinner drop before a $timeout's request",
    () => {
      const app = createApp();
      const reload = () => app.$http.get('/b?ms=900');
      const page = app.compile(
        '<p><button spinner-button ng-click="save()">Save</button><spinner></spinner></p>',
        { save: () => void app.$http.post('/a?ms=900').then(() => app.$timeout(reload)) },
      );
      page.firstChild.click();
      expect(app.changes(page.lastChild)).toEqual([200, 1800]);
    },
  );
});

// From 1.6.0 to 1.6.4 our timers go beneath $timeout.
(minor === 6 && !isAtLeast(6, 5) ? xdescribe : describe)('through $timeout', () => {
  it('a callback that throws costs the others that are due nothing', () => {
    const app = createApp();
    const spinner = app.compile('<spinner></spinner>');
    app.get('delayLinger').start('a', angular.noop);
    app.spinner.begin();
    app.tick(0);
    spyOn(app.$rootScope, '$apply').and.throwError('In a digest');
    app.tick(200);
    expect([isShown(spinner), JSON.stringify(app.errors)]).toEqual([
      true,
      jasmine.stringContaining('In a digest'),
    ]);
  });

  function atOnce($timeout) {
    const { flush, cancel } = $timeout;
    return Object.assign((callback) => void callback(), { flush, cancel });
  }

  [
    [it, '<spinner show="busy"></spinner>'],
    [it, '<spinner-bar show="busy"></spinner-bar>'],
    [itInMain, '<p spinner-overlay show="busy">Orders</p>'],
  ].forEach(([declare, markup]) => {
    declare(`${markup} shows and hides where a spec has $timeout call back at once`, () => {
      const app = createApp({ modules: [provide('decorator', '$timeout', ['$delegate', atOnce])] });
      const element = app.compile(markup);
      const seen = [true, false, true].map((busy) => (app.set({ busy }), isShown(element)));
      expect([seen, app.errors]).toEqual([[true, false, true], []]);
    });
  });
});
