const { createApp, isShown } = require('../../helpers/app');

describe('<spinner>', () => {
  let app;
  beforeEach(() => (app = createApp()));

  function shown(html, values) {
    const element = app.compile(html, values);
    app.spinner.begin();
    app.tick(200);
    return element;
  }

  it('draws a ring in the colour and size of its text', () => {
    const ring = shown(
      '<spinner style="color: rgb(1, 2, 3); font-size: 40px"> </spinner>',
    ).firstElementChild;
    expect([ring.offsetWidth, ring.offsetHeight]).toEqual([40, 40]);
    expect(getComputedStyle(ring).borderTopColor).toBe('rgb(1, 2, 3)');
  });

  it('takes colour and size from custom properties', () => {
    const ring = shown(
      '<spinner style="--hs-color: rgb(4, 5, 6); --hs-size: 30px"></spinner>',
    ).firstElementChild;
    expect([ring.offsetWidth, getComputedStyle(ring).borderTopColor]).toEqual([30, 'rgb(4, 5, 6)']);
  });

  it('draws dots by type', () => {
    const element = shown('<spinner type="{{type}}"></spinner>', { type: 'dots' });
    expect(element.firstElementChild.className).toBe('hs-dots');
    app.set({ type: '' });
    expect(element.firstElementChild.className).toBe('hs-ring');
  });

  it('draws its own content instead, bound to the outer scope', () => {
    const element = shown('<spinner><a ng-click="n = n + 1">{{n}}</a></spinner>', { n: 1 });
    element.querySelector('a').click();
    expect([element.textContent, app.scope.n, element.children.length]).toEqual(['2', 2, 1]);
    expect(element.getAttribute('role')).toBe('group');
  });

  it('adds no ring to content that is absent for now', () => {
    expect(shown('<spinner><b ng-if="no">Wait</b></spinner>').children.length).toBe(0);
  });

  it("keeps the page's own role and name", () => {
    const element = shown('<spinner role="img" aria-label="Mine"></spinner>');
    expect([element.getAttribute('role'), element.getAttribute('aria-label')]).toEqual([
      'img',
      'Mine',
    ]);
  });

  it('works with an interpolated class and a display of its own', () => {
    const element = app.compile('<spinner class="{{name}}" style="display: flex"></spinner>', {
      name: 'big',
    });
    app.send('/a?ms=900');
    expect([isShown(element), app.changes(element)]).toEqual([false, [200, 900]]);
  });

  it('follows events that the app broadcasts itself', () => {
    const element = app.compile('<spinner></spinner>');
    app.$rootScope.$broadcast('loading-started');
    app.at(900, () => app.$rootScope.$broadcast('loading-complete'));
    expect(app.changes(element)).toEqual([200, 900]);
  });

  it('works under ng-if and ng-repeat', () => {
    const list = shown(
      '<p><spinner ng-repeat="g in [\'default\', \'b\']" ng-if="true" group="{{g}}"></spinner></p>',
    );
    expect([...list.children].map(isShown)).toEqual([true, false]);
  });
});
