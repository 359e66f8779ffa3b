// How long many requests take is for the benchmark. This counts the visits behind that time.
const { createApp } = require('../../helpers/app');

const WALKS = ['forEach', 'map', 'filter', 'reduce', 'some', 'every', 'indexOf', 'slice'];

/** Returns how many items the lists and objects had that an action walked over. */
function visitsOf(action) {
  const originals = [[Object, 'keys'], ...WALKS.map((name) => [Array.prototype, name])].map(
    ([owner, name]) => [owner, name, owner[name]],
  );
  let visits = 0;
  for (const [owner, name, original] of originals) {
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      visits += (owner === Object ? result : this).length;
      return result;
    };
  }
  try {
    action();
  } finally {
    for (const [owner, name, original] of originals) owner[name] = original;
  }
  return visits;
}

/** Sends so many requests from one click, and answers each in a digest of its own. */
function visitsFor(count, flags, bare) {
  const answers = [];
  const backend = (method, url, body, answer) => void answers.push(answer);
  const app = createApp({
    bare,
    modules: [['$provide', (p) => void p.value('$httpBackend', backend)]],
  });
  const page = app.compile(
    '<div spinner-overlay><spinner-bar></spinner-bar><button spinner-button ng-click="send()"></button></div>',
    {
      send: () => Array.from({ length: count }, (_, n) => app.$http.post('/a', 'A body', flags(n))),
    },
  );
  const visits = visitsOf(() => {
    page.querySelector('button').click();
    app.tick(200);
    while (answers.length) answers.shift()(200, '', '');
  });
  app.destroy();
  return visits;
}

describe('under a bar, an overlay and a button', () => {
  Object.entries({
    'no flag': () => ({}),
    spinnerMessage: (n) => ({ spinnerMessage: `Saving ${n}` }),
    spinnerProgress: () => ({ spinnerProgress: true }),
    'spinnerProgress on every other one': (n) => ({ spinnerProgress: n % 2 === 0 }),
  }).forEach(([what, flags]) => {
    it(`a request with ${what} costs no more visits among 400 than among 100`, () => {
      const [few, many] = [100, 400].map(
        (count) => (visitsFor(count, flags) - visitsFor(count, flags, true)) / count,
      );
      expect(many).toBeLessThan(few * 1.1);
    });
  });
});

describe('indicators that turn busy in one digest', () => {
  it('have a timer each, and one that leaves takes nothing from the others', () => {
    const app = createApp();
    const page = app.compile('<p><spinner ng-repeat="row in rows"></spinner></p>', {
      rows: [...Array(200).keys()],
    });
    app.tick(0);
    app.$rootScope.$apply(() => void app.spinner.begin());
    app.tick(0);
    const timers = app.timers();
    app.set({ rows: [1, 2, 3] });
    app.tick(200);
    expect([timers, page.querySelectorAll('spinner:not([hidden])').length]).toEqual([200, 3]);
  });
});

describe("spinners that all show their slow label, under a bar's,", () => {
  function measuringsFor(count, clear) {
    const app = createApp();
    const page = app.compile(
      '<p><spinner-bar></spinner-bar><spinner ng-repeat="row in rows" show="busy"></spinner></p>',
      { rows: [...Array(count).keys()], busy: true },
    );
    const { calls } = Element.prototype.getClientRects;
    calls.reset();
    app.spinner.begin();
    app.tick(10000);
    app.set(clear);
    app.tick(0);
    const result = [calls.count(), page.querySelector('.hs-bar > .hs-slow').hidden];
    app.destroy();
    return result;
  }

  Object.entries({ 'are cleared': { rows: [] }, hide: { busy: false } }).forEach(([how, clear]) => {
    it(`come, and ${how}, with no more measuring among 100 than among 10, and the bar's label is back`, () => {
      spyOn(Element.prototype, 'getClientRects').and.callThrough();
      expect(measuringsFor(100, clear)).toEqual([measuringsFor(10, clear)[0], false]);
    });
  });
});
