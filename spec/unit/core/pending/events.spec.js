const { createApp } = require('../../helpers/app');

describe('the loading events', () => {
  it('come once for overlapping requests', () => {
    const app = createApp();
    app.send('/a?ms=100');
    app.send('/b?ms=300');
    app.tick(299);
    expect(app.events).toEqual(['started']);
    app.tick(1);
    expect(app.events).toEqual(['started', 'complete']);
  });

  it('come once for a request that starts far down the callbacks of the last', () => {
    const app = createApp();
    let promise = app.$http.get('/a');
    for (let step = 0; step < 30; step++) promise = promise.then((value) => value);
    promise.then(() => app.$http.get('/b'));
    app.tick(200);
    expect(app.events).toEqual(['started', 'complete']);
  });

  it('reach child scopes, and what a listener changes is drawn', () => {
    const app = createApp();
    const element = app.compile('<p>{{state}}</p>');
    ['started', 'complete'].forEach((state) =>
      app.scope.$on(`loading-${state}`, () => (app.scope.state = state)),
    );
    app.send('/a');
    expect(element.textContent).toBe('started');
    app.tick(100);
    expect(element.textContent).toBe('complete');
  });

  it('alternate for every listener when one of them starts new work', () => {
    const app = createApp();
    const heard = [];
    const stop = app.$rootScope.$on('loading-complete', () => (stop(), app.$http.get('/b')));
    ['started', 'complete'].forEach((name) =>
      app.$rootScope.$new().$on(`loading-${name}`, () => heard.push(name)),
    );
    app.send('/a');
    app.tick(200);
    expect(heard).toEqual(['started', 'complete', 'started', 'complete']);
  });

  [false, true].forEach((rethrow) => {
    it(`survive a listener that throws, under a handler that ${rethrow ? 'rethrows' : 'logs'}`, () => {
      const reported = [];
      const handler = (error) => {
        reported.push(error.message);
        if (rethrow) throw error;
      };
      const app = createApp({
        providers: { $provide: (p) => p.value('$exceptionHandler', handler) },
      });
      ['started', 'complete'].forEach((name) =>
        app.$rootScope.$on(`loading-${name}`, () => {
          throw new Error(name);
        }),
      );
      const results = [1, 2].map(() => [app.send('/a'), app.tick(100)][0]);
      expect(results.map(({ value }) => value.status)).toEqual([200, 200]);
      expect(reported).toEqual(['started', 'complete', 'started', 'complete']);
    });
  });

  it('still come when another library also waits to be last in the digest', () => {
    const app = createApp();
    const waitForUs = () => app.events.includes('complete') || app.$rootScope.$evalAsync(waitForUs);
    app.$http.get('/a').then(waitForUs);
    app.tick(100);
    expect(app.events).toEqual(['started', 'complete']);
  });
});
