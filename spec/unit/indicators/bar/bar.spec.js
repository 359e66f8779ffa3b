const { createApp, isShown } = require('../../helpers/app');

describe('<spinner-bar>', () => {
  let app, bar;
  const value = () => Number(bar.getAttribute('aria-valuenow'));
  const valuesAt = (...times) => times.map((time) => (app.tick(time - app.now()), value()));

  beforeEach(() => {
    app = createApp();
    bar = app.compile('<spinner-bar></spinner-bar>');
  });

  it('is a progressbar that advances by finished over started', () => {
    [100, 400, 600, 900].forEach((ms) => app.send(`/a?ms=${ms}`));
    expect(valuesAt(200, 400, 600)).toEqual([25, 50, 75]);
    expect(bar.getAttribute('role')).toBe('progressbar');
  });

  it('does not move back when more work starts', () => {
    [300, 900].forEach((ms) => app.send(`/a?ms=${ms}`));
    app.at(400, () => [1000, 2000].forEach((ms) => app.send(`/b?ms=${ms}`)));
    expect(valuesAt(300, 400, 900, 1400)).toEqual([50, 50, 50, 75]);
  });

  it('is not full between one request and the next', () => {
    app.$http.get('/a?ms=300').then(() => app.$http.get('/b?ms=100'));
    app.at(500, () => app.send('/c?ms=900'));
    expect(valuesAt(300, 450, 1000)).toEqual([50, 50, 50]);
  });

  it('fills before it fades, and starts the next wait empty', () => {
    app.send('/a?ms=900');
    expect([valuesAt(900), isShown(bar)]).toEqual([[100], true]);
    app.at(2000, () => app.send('/a?ms=900'));
    expect(valuesAt(2200)).toEqual([0]);
  });

  it('is not taken down by the fade of the wait before', () => {
    bar = app.compile('<spinner-bar delay="0"></spinner-bar>');
    app.send('/a?ms=900');
    app.at(950, () => app.send('/a?ms=900'));
    expect([valuesAt(1500), isShown(bar), getComputedStyle(bar).opacity]).toEqual([[0], true, '1']);
  });

  it('shows how far a wait has come when it is created in the middle of it', () => {
    [100, 900].forEach((ms) => app.send(`/a?ms=${ms}`));
    app.tick(150);
    bar = app.compile('<spinner-bar></spinner-bar>');
    expect(valuesAt(350)).toEqual([50]);
  });

  it('advances through a list of promises', () => {
    const work = [300, 900].map((ms) => app.$timeout(() => {}, ms));
    bar = app.compile('<spinner-bar show="work"></spinner-bar>', { work });
    expect(valuesAt(200, 300)).toEqual([0, 50]);
  });

  it('follows progress instead, forward only and within 0 to 1', () => {
    bar = app.compile('<spinner-bar progress="share"></spinner-bar>', { share: 0.1 });
    [100, 900].forEach((ms) => app.send(`/a?ms=${ms}`));
    expect(valuesAt(200)).toEqual([10]);
    const values = [0.4, 0.2, NaN, 'text', undefined, 7].map(
      (share) => (app.set({ share }), value()),
    );
    expect(values).toEqual([40, 40, 40, 40, 40, 100]);
  });

  it('follows an interpolated progress', () => {
    bar = app.compile('<spinner-bar show="true" progress="{{share}}"></spinner-bar>');
    app.tick(200);
    app.set({ share: 0.3 });
    expect(value()).toBe(30);
  });

  it('lies along the top of the window, or of a positioned container', () => {
    const panel = app.compile(
      '<div style="position: relative; margin: 50px; width: 120px; height: 40px"><spinner-bar></spinner-bar></div>',
    );
    app.spinner.begin();
    app.tick(200);
    const { top, left } = panel.getBoundingClientRect();
    expect(getComputedStyle(bar).position).toBe('fixed');
    expect(bar.getBoundingClientRect()).toEqual(
      jasmine.objectContaining({ top: 0, left: 0, height: 3 }),
    );
    expect(panel.firstChild.getBoundingClientRect()).toEqual(
      jasmine.objectContaining({ top, left, width: 120 }),
    );
  });
});

describe('httpSpinner.auto', () => {
  it('registers the interceptor and adds one bar, which goes with the app', () => {
    const app = createApp({ interceptors: [], modules: ['httpSpinner.auto'] });
    app.send('/a?ms=900');
    const bars = document.querySelectorAll('spinner-bar');
    expect([bars.length, app.changes(bars[0])]).toEqual([1, [200, 1100]]);
    app.destroy();
    expect(document.querySelector('spinner-bar')).toBeNull();
  });
});
