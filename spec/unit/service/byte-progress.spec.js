const { createApp, LATENCY, SPINNER } = require('../helpers/app');
const { isAtLeast, describeInMain, SLIM } = require('../helpers/versions');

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

  const creeps = () => {
    const rest = bar.querySelector('.hs-rest');
    return !rest.hidden && getComputedStyle(rest, '::before').animationPlayState === 'running';
  };

  itWithXhr('moves the bar by the bytes that are sent, and creeps only before and after', () => {
    app.send('/a?ms=4000', UPLOAD);
    expect([999, 1, 1000].map((ms) => [percents([ms])[0], creeps()])).toEqual([
      [0, true],
      [50, false],
      [99, true],
    ]);
  });

  itWithXhr('draws no creep in a bar that comes up while bytes are moving', () => {
    app.send('/a?ms=600', UPLOAD);
    expect([percents([200]), getComputedStyle(bar.lastChild).display]).toEqual([[50], 'none']);
  });

  itWithXhr(
    'shares the bar among uploads by their size, and leaves other requests their part',
    () => {
      app.send('/large?ms=8000', { ...UPLOAD, data: 'x'.repeat(2e6) });
      [1, 2, 3].forEach(() => app.send('/small?ms=100', { ...UPLOAD, data: 'x'.repeat(2e4) }));
      app.send('/plain?ms=1000');
      expect(percents([999, 1, 1000])).toEqual([2, 22, 61]);
    },
  );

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

  (SLIM ? xit : itWithHandlers)('goes at the pace of a simulated network', () => {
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

  itWithXhr('gives a small body a small part of the bar, and the response the rest', () => {
    app.send('/a?ms=4000', { ...UPLOAD, data: 'x'.repeat(500) });
    expect([percents([2000, 1000]), app.warnings()]).toEqual([[20, 60], []]);
  });

  itWithHandlers(
    'adds no upload listener, which would make it preflight, to a request with no body',
    () => {
      const backend = jasmine.createSpy('$httpBackend');
      start({ modules: [['$provide', (p) => void p.value('$httpBackend', backend)]] });
      app.send('/a', { spinnerProgress: true, eventHandlers: { load() {} } });
      const [down, up] = backend.calls.argsFor(0).slice(8);
      app.tick(200);
      [
        { lengthComputable: false, total: 9 },
        { lengthComputable: true, total: 0 },
      ].forEach((size) => down.progress({ ...size, loaded: 5 }));
      expect([up, percents([0]), bar.className]).toEqual([
        undefined,
        [0],
        jasmine.stringMatching(/^(?!.*hs-measured)/),
      ]);
    },
  );

  itWithXhr('moves nothing by the bytes of the next request, which did not ask for it', () => {
    app.send('/a?ms=9000', { spinnerProgress: true });
    app.send('/b?ms=4000');
    expect(percents([3000])).toEqual([0]);
  });

  itWithXhr('takes no notice of bytes that are reported after the request has timed out', () => {
    app.send('/a?ms=4000', { spinnerProgress: true, timeout: 900 });
    expect([app.changes(bar), app.errors]).toEqual([[200, 1100], []]);
  });

  it('warns if it is not true or false', () => {
    app.send('/a', { spinnerProgress: 'yes' });
    expect(app.warnings()).toEqual([
      jasmine.stringContaining('spinnerProgress must be true or false'),
    ]);
  });

  describeInMain('under follow', () => {
    const jQuery = require('jquery');
    const own = window.jQuery;
    beforeEach(() => {
      window.jQuery = jQuery;
      start({ providers: { httpSpinnerProvider: (p) => p.follow('jquery', 'fetch') } });
    });
    afterEach(() => (window.jQuery = own));

    Object.entries({ POST: [50, 100], GET: [0, 50] }).forEach(([type, expected]) => {
      it(`moves the bar for a ${type} of jQuery's`, () => {
        const xhr = new XMLHttpRequest();
        const sent = jQuery.ajax('/echo/silent', {
          type,
          data: 'a',
          spinnerProgress: true,
          xhr: () => xhr,
        });
        const half = () =>
          new ProgressEvent('progress', { lengthComputable: true, loaded: 1e6, total: 2e6 });
        const seen = [xhr.upload, xhr].map(
          (target) => (target.dispatchEvent(half()), percents([200])[0]),
        );
        sent.abort();
        expect(seen).toEqual(expected);
      });
    });

    it('adds no upload listener to a request with no body', () => {
      const xhr = new XMLHttpRequest();
      spyOn(xhr.upload, 'addEventListener');
      jQuery.ajax('/echo/silent', { spinnerProgress: true, xhr: () => xhr }).abort();
      expect(xhr.upload.addEventListener).not.toHaveBeenCalled();
    });

    it("sends a request through an app's own transport, which has no events", () => {
      const xhr = jasmine.createSpyObj(['open', 'setRequestHeader', 'send', 'abort']);
      jQuery.ajax('/a', { type: 'POST', data: 'a', spinnerProgress: true, xhr: () => xhr }).abort();
      expect([xhr.send.calls.allArgs(), app.errors]).toEqual([[['a']], []]);
    });

    it('warns that it cannot measure a fetch', async () => {
      await fetch('/echo/request', { spinnerProgress: true });
      expect(app.warnings()).toEqual([jasmine.stringContaining('cannot measure a fetch')]);
    });
  });
});
