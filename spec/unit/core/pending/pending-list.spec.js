const { createApp, SPINNER } = require('../../helpers/app');

describe('what is pending', () => {
  let app;
  beforeEach(() => (app = createApp()));

  it('is listed oldest first, under the name of what began it', () => {
    app.spinner.track(app.$q.defer().promise);
    app.send('/a');
    app.spinner.begin();
    expect(app.spinner.pending().map(({ method }) => method)).toEqual(['track', 'GET', 'begin']);
  });

  it('counts work once in a group that it names twice', () => {
    app.spinner.begin(['default', ''])();
    expect([app.spinner.isLoading(), app.events]).toEqual([false, ['started', 'complete']]);
  });

  it('asks for no digest when work is ended a second time', () => {
    const end = app.spinner.begin();
    end();
    app.tick(0);
    end();
    expect(app.timers()).toBe(0);
  });

  it('does not move a bar for a request that an interceptor takes to another group', () => {
    const regroup = () => ({ request: (config) => ({ ...config, spinnerGroup: config.to }) });
    app = createApp({ interceptors: [regroup, SPINNER] });
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.send('/a?ms=900');
    app.send('/b?ms=900', { to: 'other' });
    app.tick(300);
    expect(bar.getAttribute('aria-valuenow')).toBe(null);
  });

  it('stays released in each of two groups when an interceptor adds a third', () => {
    const regroup = () => ({ request: (config) => ({ ...config, spinnerGroup: ['a', 'b', 'c'] }) });
    app = createApp({ interceptors: [regroup, SPINNER] });
    app.$http.get('/a', { spinnerGroup: ['a', 'b'] });
    ['a', 'b'].forEach((group) => app.spinner.release(group));
    app.tick(0);
    expect(['a', 'b', 'c'].filter((group) => app.spinner.isLoading(group))).toEqual(['c']);
  });

  it("goes on moving a group's bar after another bar of that group is destroyed", () => {
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.compile('<spinner-bar></spinner-bar>');
    app.scope.$destroy();
    [300, 900].forEach((ms) => app.send(`/a?ms=${ms}`));
    app.tick(300);
    expect(bar.getAttribute('aria-valuenow')).toBe('50');
  });

  it('no longer moves a bar that has changed to another group', () => {
    const bar = app.compile('<spinner-bar group="{{name}}"></spinner-bar>', { name: 'a' });
    app.set({ name: 'b' });
    app.spinner.begin('b');
    [300, 900].forEach((ms) => app.send(`/a?ms=${ms}`, { spinnerGroup: 'a' }));
    app.tick(300);
    expect(bar.getAttribute('aria-valuenow')).toBeNull();
  });

  it('may have a message or bytes in a group that no indicator follows', () => {
    app.send('/a', { spinnerGroup: 'a', spinnerMessage: 'Saving', spinnerProgress: true });
    app.tick(100);
    expect(app.errors).toEqual([]);
  });

  it('is no failure for a bar when a tracked promise is fulfilled', () => {
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.spinner.track(app.$timeout(() => {}, 900));
    app.tick(900);
    expect(bar.className).not.toContain('hs-failed');
  });

  it("is one wait when a tracked promise's own callback begins more work", () => {
    app.spinner.track(app.$timeout(() => {}, 900)).then(() => app.spinner.begin());
    app.tick(900);
    expect(app.events).toEqual(['started']);
  });

  it('comes and goes with no error beside a busy button that nobody has pressed', () => {
    app.compile('<button spinner-button>Go</button>');
    app.send('/a');
    app.tick(100);
    expect([app.events, app.errors]).toEqual([['started', 'complete'], []]);
  });

  it('is not taken on by a busy button when it is no request', () => {
    const button = app.compile('<button spinner-button ng-click="begin()">Go</button>', {
      begin: () => void app.spinner.begin(),
    });
    button.click();
    expect(button.hasAttribute('aria-disabled')).toBe(false);
  });

  it('gives work that names a group twice no larger a share of the bar', () => {
    const bar = app.compile('<spinner-bar></spinner-bar>');
    app.send('/a?ms=300', { spinnerGroup: ['default', ''] });
    app.send('/b?ms=900');
    app.tick(300);
    expect(bar.getAttribute('aria-valuenow')).toBe('50');
  });

  it('keeps nothing of a group that was named after a record, once its indicator has gone', () => {
    const { calls } = spyOn(Object, 'create').and.callThrough();
    const entries = () => calls.all().filter(({ returnValue }) => 'order 17' in returnValue).length;
    app = createApp();
    app.compile('<spinner-bar group="order 17"></spinner-bar>');
    const before = entries();
    app.scope.$destroy();
    expect([before, entries()]).toEqual([1, 0]);
  });
});
