const { createApp } = require('../../helpers/app');

describe('spinner-reveal', () => {
  let app;
  beforeEach(() => (app = createApp()));
  const delayOf = (element) => getComputedStyle(element).animationDelay;

  it('hides its element for the delay, with no timer and no watcher', () => {
    app.tick(0);
    const element = app.compile('<p spinner-reveal="0.3s">Wait</p>');
    expect([delayOf(element), getComputedStyle(element).opacity]).toEqual(['0.3s', '0']);
    expect([app.timers(), app.scope.$$watchers?.length ?? 0]).toEqual([0, 0]);
  });

  it('follows an interpolated delay, and takes the default for an empty or bad one', () => {
    const element = app.compile('<p spinner-reveal="{{delay}}">Wait</p>');
    const delays = [500, '', 'soon'].map((delay) => (app.set({ delay }), delayOf(element)));
    expect(delays).toEqual(['0.5s', '0.2s', '0.2s']);
    expect(app.warnings()).toEqual([jasmine.stringMatching(/spinner-reveal must be a duration/)]);
  });

  it('lets an icon that spins keep spinning', () => {
    const icon = app.compile('<i class="hs-ring" spinner-reveal="300"></i>');
    expect([getComputedStyle(icon).animationName, delayOf(icon)]).toEqual([
      'hs-spin, hs-reveal',
      '0s, 0.3s',
    ]);
  });
});
