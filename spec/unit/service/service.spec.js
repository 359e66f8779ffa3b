const { createApp, microtasks } = require('../helpers/app');
const { itFrom, itInMain } = require('../helpers/versions');

describe('httpSpinner', () => {
  it('lists what it waits for, with method, URL and age', () => {
    const clock = spyOn(Date, 'now').and.returnValue(1000);
    const app = createApp();
    app.send('/a');
    clock.and.returnValue(1250);
    app.spinner.begin();
    app.spinner.begin('other');
    expect(app.spinner.pending()).toEqual([
      { method: 'GET', url: '/a', age: 250 },
      { method: 'begin', url: '', age: 0 },
    ]);
    expect(app.warnings()).toEqual([]);
  });

  it('says from pending() that the interceptor is not registered', () => {
    const app = createApp({ interceptors: [] });
    app.send('/a');
    expect(app.spinner.pending()).toEqual([]);
    expect(app.warnings()).toEqual([
      'httpSpinner: httpSpinnerInterceptor is not in $httpProvider.interceptors',
    ]);
  });

  it('ends begun work once, however often it is told to', () => {
    const { spinner } = createApp();
    const [first, second] = [spinner.begin(), spinner.begin()];
    first();
    first();
    expect(spinner.isLoading()).toBe(true);
    second();
    expect(spinner.isLoading()).toBe(false);
  });

  itInMain('needs no $apply to block a region, to free it, or to draw isLoading()', () => {
    const app = createApp();
    const element = app.compile('<p spinner-overlay>{{spinner.isLoading()}}</p>', {
      spinner: app.spinner,
    });
    app.at(900, app.spinner.begin());
    expect(app.changes(element, 500)).toEqual([200]);
    expect(element.textContent).toBe('true');
    expect(app.changes(element)).toEqual([900]);
    expect(element.textContent).toBe('false');
  });

  describe('track()', () => {
    ['resolve', 'reject'].forEach((settle) => {
      it(`returns a $q promise, and counts it until it is told to ${settle}`, () => {
        const app = createApp();
        const deferred = app.$q.defer();
        deferred.promise.then(null, () => {});
        expect(app.spinner.track(deferred.promise, 'a')).toBe(deferred.promise);
        expect(app.events).toEqual(['started:a']);
        deferred[settle]();
        app.tick(0);
        expect([app.events, app.errors]).toEqual([['started:a', 'complete:a'], []]);
      });

      it(`counts a native promise until it is told to ${settle}`, async () => {
        const app = createApp();
        const deferred = Promise.withResolvers();
        app.spinner.track(deferred.promise);
        await microtasks();
        expect(app.events).toEqual(['started']);
        deferred[settle]();
        await microtasks();
        expect(app.events).toEqual(['started', 'complete']);
      });
    });

    it('takes a thenable that calls back at once, as a finished jqXHR does', () => {
      const app = createApp();
      app.spinner.track({ then: (done) => done() });
      app.spinner.track({ then: (done, failed) => failed() });
      expect([app.events.length, app.spinner.isLoading()]).toEqual([4, false]);
    });

    it('joins native promises that follow one another into one wait', async () => {
      const app = createApp();
      const element = app.compile('<spinner></spinner>');
      const changes = [];
      for (let step = 0; step < 12; step++) {
        const { promise, resolve } = Promise.withResolvers();
        app.spinner.track(promise);
        changes.push(...app.changes(element, 75));
        resolve();
        await promise;
      }
      expect([...changes, ...app.changes(element)]).toEqual([200, 900]);
    });

    itFrom(6)('leaves a rejection that nobody handles to be reported, once', () => {
      const app = createApp();
      const promise = app.spinner.track(app.$http.get('/a?status=500'));
      app.compile('<spinner show="promise"></spinner>', { promise });
      app.tick(100);
      app.spinner.track(promise);
      app.tick(0);
      expect(app.errors).toEqual([jasmine.stringMatching(/^Possibly unhandled rejection/)]);
    });

    it('reports nothing for a cancelled $timeout', () => {
      const app = createApp();
      app.$timeout.cancel(app.spinner.track(app.$timeout(() => {}, 900)));
      app.tick(0);
      expect([app.errors, app.spinner.isLoading()]).toEqual([[], false]);
    });
  });
});
