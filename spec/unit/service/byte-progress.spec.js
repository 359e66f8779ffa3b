const { createApp, LATENCY, SPINNER } = require('../helpers/app');
const { isAtLeast } = require('../helpers/versions');

const hasXhr = isAtLeast(4, 7);
const itWithXhr = hasXhr ? it : xit;
const itWithHandlers = isAtLeast(5, 5) ? it : xit;

describe('spinnerProgress', () => {
  const UPLOAD = { method: 'POST', data: 'x'.repeat(198000), spinnerProgress: true };
  let app, bar;

  function start(options) {
    app = createApp(options);
    bar = app.compile('<spinner-bar></spinner-bar>');
  }
  const percents = (steps) =>
    steps.map((ms) => (app.tick(ms), Number(bar.getAttribute('aria-valuenow'))));
  beforeEach(() => start());

  itWithXhr('moves the bar by the bytes that are sent, with no creep', () => {
    app.send('/a?ms=4000', UPLOAD);
    expect([percents([999, 1, 1000]), getComputedStyle(bar.lastChild).display]).toEqual([
      [0, 50, 99],
      'none',
    ]);
  });

  itWithXhr('moves the bar by the bytes that are received, within its share of the wait', () => {
    app.send('/a?ms=4000', { spinnerProgress: true });
    app.send('/b?ms=5000');
    expect(percents([2999, 1, 1000])).toEqual([0, 25, 50]);
  });

  it('is off unless it is asked for', () => {
    app.send('/a?ms=4000', { ...UPLOAD, spinnerProgress: undefined });
    expect([percents([3000]), app.warnings()]).toEqual([[0], []]);
  });

  it('costs no digest, and changes nothing of the request', () => {
    const [plain, flagged] = [false, true].map((spinnerProgress) => {
      start();
      const result = app.send('/a?ms=4000', { ...UPLOAD, spinnerProgress });
      app.tick(5000);
      return [app.digests, app.wire, result];
    });
    expect(flagged).toEqual(plain);
  });

  itWithHandlers("leaves the app's own handlers to run", () => {
    const [progress, load] = [jasmine.createSpy(), jasmine.createSpy()];
    app.send('/a?ms=4000', {
      ...UPLOAD,
      eventHandlers: { progress },
      uploadEventHandlers: { progress, load },
    });
    expect([percents([3000]), progress.calls.count(), load.calls.count()]).toEqual([[100], 3, 1]);
  });

  itWithHandlers('goes at the pace of a simulated network', () => {
    start({
      interceptors: [SPINNER, LATENCY],
      providers: { httpLatencyProvider: (p) => p.defaults({ delay: false, bandwidth: 396 }) },
    });
    app.send('/a?ms=0', UPLOAD);
    expect(percents([1000, 1000, 1000])).toEqual([25, 50, 74]);
  });

  (hasXhr ? xit : it)(
    'warns once, and counts as usual, where AngularJS gives no way to the request',
    () => {
      [1, 2].forEach(() => app.send('/a?ms=900', UPLOAD));
      expect([app.changes(bar), app.warnings()]).toEqual([
        [200, 1100],
        [jasmine.stringContaining('spinnerProgress needs')],
      ]);
    },
  );

  it("moves the bar for jQuery's request, and warns that it cannot for a fetch", async () => {
    const own = window.jQuery;
    const jQuery = (window.jQuery = require('jquery'));
    start({ providers: { httpSpinnerProvider: (p) => p.follow('jquery', 'fetch') } });
    window.jQuery = own;
    const sent = jQuery.ajax('/echo/request', {
      type: 'POST',
      data: UPLOAD.data,
      spinnerProgress: true,
    });
    while (!percents([200])[0]) await new Promise((resolve) => setTimeout(resolve, 5));
    sent.abort();
    await fetch('/echo/request', { spinnerProgress: true });
    expect(app.warnings()).toEqual([jasmine.stringContaining('cannot measure a fetch')]);
  });
});
