const { createApp } = require('../../helpers/app');

describe('spinner-toggle-class', () => {
  let app;
  beforeEach(() => (app = createApp()));

  /** Runs the clock, and returns the times at which the element's classes changed, and to what. */
  function classesOf(element) {
    const read = () => [...element.classList].filter((name) => !name.startsWith('ng-')).join(' ');
    const changes = [];
    let last = read();
    app.tick(20000, () => read() !== last && changes.push([app.now(), (last = read())]));
    return changes;
  }

  Object.entries({
    'the default timing': ['', 900, [200, 900]],
    'the minimum': ['', 250, [200, 600]],
    'quick work': ['', 150, []],
    'its own timing': ['delay="50" min-duration="0" hide-delay="0.1s"', 100, [50, 200]],
    'another group': ['group="orders"', 900, []],
    'an expression': ['show="false"', 900, []],
  }).forEach(([what, [attributes, ms, times]]) => {
    it(`has its classes while the gate is open, with ${what}`, () => {
      const element = app.compile(`<p class="own" spinner-toggle-class=" a  b" ${attributes}></p>`);
      app.send(`/a?ms=${ms}`);
      expect(classesOf(element)).toEqual(
        times.map((time, index) => [time, index ? 'own' : 'own a b']),
      );
    });
  });

  it('follows its group, and a promise under show', () => {
    const work = app.$timeout(() => {}, 700);
    const page = app.compile(
      '<p><b spinner-toggle-class="a" group="orders"></b><b http-spinner-toggle-class="a" show="work"></b></p>',
      { work },
    );
    app.send('/a?ms=900', { spinnerGroup: 'orders' });
    expect([200, 500, 200].map((ms) => (app.tick(ms), page.querySelectorAll('.a').length))).toEqual(
      [2, 1, 0],
    );
  });

  it('leaves a class that the element had already', () => {
    const element = app.compile('<p class="a" spinner-toggle-class="a b"></p>');
    app.send('/a?ms=900');
    expect(classesOf(element)).toEqual([
      [200, 'a b'],
      [900, 'a'],
    ]);
  });

  Object.entries({
    'wants it from within the wait': [false, true],
    'wants it until within the wait': [true, false],
    'wants it throughout': [true, true],
  }).forEach(([what, [before, after]]) => {
    it(`shares a class with an ng-class that ${what}`, () => {
      const element = app.compile('<p ng-class="{ dim: off }" spinner-toggle-class="dim"></p>', {
        off: before,
      });
      // ngAnimate writes a class only after the digest.
      const isDim = (ms) => (app.tick(ms), app.set({}), element.classList.contains('dim'));
      app.send('/a?ms=900');
      app.at(500, () => app.set({ off: after }));
      const seen = [isDim(800), isDim(200)];
      app.set({ off: false });
      expect([...seen, isDim(0)]).toEqual([true, after, false]);
    });
  });

  it('follows an interpolated value, beside an interpolated class', () => {
    const element = app.compile('<p class="{{own}}" spinner-toggle-class="{{name}}"></p>', {
      own: 'x',
      name: 'a',
    });
    app.spinner.begin();
    app.tick(200);
    app.set({ own: 'y', name: 'b' });
    expect(['a', 'b', 'x', 'y'].filter((name) => element.classList.contains(name))).toEqual([
      'b',
      'y',
    ]);
  });

  it('changes in the same step as the spinner beside it', () => {
    const page = app.compile('<div><spinner></spinner><p spinner-toggle-class="held"></p></div>');
    const seen = new Set();
    app.send('/a?ms=250');
    app.tick(1000, () => seen.add([!page.firstChild.hidden, !!page.querySelector('.held')].join()));
    expect([...seen].sort()).toEqual(['false,false', 'true,true']);
  });

  it('draws nothing and says nothing, however long the wait', () => {
    const element = app.compile('<p spinner-toggle-class="a">Text</p>');
    app.send('/a?ms=60000', { spinnerMessage: 'Saving' });
    app.tick(20000);
    expect([
      element.getAttributeNames().sort(),
      element.innerHTML,
      document.querySelector('.hs-live'),
    ]).toEqual([['class', 'spinner-toggle-class'], 'Text', null]);
  });

  it('costs no watcher and no digest, and leaves no class or timer when it is destroyed', () => {
    const element = app.compile('<p spinner-toggle-class="a"></p>');
    app.tick(0);
    app.digests = 0;
    app.send('/a?ms=900');
    app.tick(2000);
    const costs = [app.scope.$$watchers?.length ?? 0, app.digests];
    app.spinner.begin();
    app.tick(200);
    app.scope.$destroy();
    expect([costs, element.classList.contains('a'), app.timers()]).toEqual([[0, 2], false, 0]);
  });

  it('keeps its classes when ng-include swaps its element', () => {
    ['one', 'two'].forEach((name) => app.get('$templateCache').put(name, name));
    const page = app.compile('<div><p ng-include="view" spinner-toggle-class="a"></p></div>', {
      view: 'one',
    });
    app.spinner.begin();
    app.tick(200);
    app.set({ view: 'two' });
    expect([...page.querySelectorAll('.a')].map((each) => each.textContent)).toEqual(['two']);
  });

  Object.entries({
    works: ['a', 0],
    'says why it cannot be interpolated': ['{{name}}', 1],
  }).forEach(([what, [value, warnings]]) => {
    it(`${what} beside a terminal directive`, () => {
      const last = [
        '$compileProvider',
        (p) => void p.directive('last', () => ({ terminal: true, priority: 2000 })),
      ];
      app = createApp({ modules: [last] });
      const page = app.compile(
        `<div><p last spinner-toggle-class="${value}"></p><p ng-non-bindable spinner-toggle-class="a"></p></div>`,
      );
      app.spinner.begin();
      app.tick(200);
      expect([page.querySelectorAll('.a').length, app.warnings().length]).toEqual([
        1 - warnings,
        warnings,
      ]);
    });
  });
});
