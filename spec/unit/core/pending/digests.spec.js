const jQuery = require('jquery');
const { createApp } = require('../../helpers/app');
const { describeInMain } = require('../../helpers/versions');

describeInMain('work that starts or ends while watchers run', () => {
  const own = window.jQuery;
  let app;
  beforeEach(() => {
    window.jQuery = jQuery;
    app = createApp({ providers: { httpSpinnerProvider: (p) => p.follow('jquery') } });
    app.compile('<p><spinner></spinner><spinner></spinner></p>');
  });
  afterEach(() => (window.jQuery = own));

  /** Returns the number of passes over the watchers that the digest took. */
  function inWatchFunction(action) {
    let passes = 0;
    let due;
    const stop = app.$rootScope.$watch(() => {
      passes++;
      due?.splice(0).forEach((each) => each());
    });
    app.$rootScope.$apply();
    [passes, due] = [0, [action]];
    app.$rootScope.$apply();
    stop();
    return passes;
  }

  const send = (spinnerGroup) => jQuery.ajax('/echo/silent', { spinnerGroup });

  function startedInWatcher(start = send) {
    let work;
    inWatchFunction(() => (work = start()));
    return work;
  }

  function digestsAfter(action) {
    app.tick(0);
    app.digests = 0;
    action();
    app.tick(0);
    return app.digests;
  }

  it('costs no further pass, and has its events at once', () => {
    let end;
    const passes = [() => (end = app.spinner.begin()), () => end()].map(inWatchFunction);
    expect([passes, app.events]).toEqual([
      [1, 1],
      ['started', 'complete'],
    ]);
  });

  it('is followed by no digest if it is a request that only our indicators follow', () => {
    app.spinner.isLoading();
    expect(digestsAfter(startedInWatcher().abort)).toBe(0);
  });

  it('is followed by a digest if it is begin(), as is a request that started elsewhere', () => {
    const ends = [startedInWatcher(() => app.spinner.begin()), send().abort];
    expect(ends.map(digestsAfter)).toEqual([1, 1]);
  });

  it('is followed by a digest if a binding reads isLoading()', () => {
    const element = app.compile('<p>{{spinner.isLoading()}}</p>', { spinner: app.spinner });
    const xhr = startedInWatcher();
    app.set({});
    expect([element.textContent, digestsAfter(xhr.abort), element.textContent]).toEqual([
      'true',
      1,
      'false',
    ]);
  });

  it('is followed by a digest, each time, if the app listens to any of its groups', () => {
    app.$rootScope.$on('loading-complete:b', () => {});
    expect([1, 2].map(() => digestsAfter(startedInWatcher(() => send(['a', 'b'])).abort))).toEqual([
      1, 1,
    ]);
  });

  it('is continued by a request that is made in the digest in which it ends', () => {
    const xhr = startedInWatcher();
    app.$rootScope.$apply(() => (xhr.abort(), app.spinner.begin(), undefined));
    expect(app.events).toEqual(['started']);
  });
});
