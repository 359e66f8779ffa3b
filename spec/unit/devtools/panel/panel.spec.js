const { createApp, LATENCY } = require('../../helpers/app');

const KEY = 'httpSpinner.panel';

describe('the panel', () => {
  let app, root;

  function start(options) {
    app?.destroy();
    app = createApp({ interceptors: [], modules: ['httpSpinner.panel'], ...options });
    root = document.querySelector('http-spinner-panel').shadowRoot;
    root.querySelector('details').open = true;
    spyOn(Date, 'now').and.callFake(app.now);
  }

  const text = (part) => (
    jasmine.clock().tick(100),
    root.querySelector(`[data-part=${part}]`).innerText.replace(/\s+/g, ' ').trim()
  );

  function choose(values) {
    Object.entries(values).forEach(([name, value]) => {
      const control = root.querySelector(`[name=${name}]`);
      control.value = value;
      control.dispatchEvent(new Event('input'));
    });
  }

  function outcomeOf(url = '/a?') {
    const began = app.now();
    const result = app.send(`${url}&ms=0`);
    app.tick(10000);
    return [
      result.value ? 'ok' : result.reason.status > 0 ? result.reason.status : 'lost',
      result.at - began,
    ];
  }

  beforeEach(() => {
    jasmine.getEnv().allowRespy(true);
    jasmine.clock().install();
    app = undefined;
  });
  afterEach(() => {
    jasmine.getEnv().allowRespy(false);
    app.destroy();
    jasmine.clock().uninstall();
    sessionStorage.removeItem(KEY);
  });

  it('registers the interceptors, slows nothing, and says nothing', () => {
    start();
    expect([outcomeOf(), app.events, app.warnings(), text('badge')]).toEqual([
      ['ok', 0],
      ['started', 'complete'],
      [],
      '',
    ]);
  });

  it('leaves the 3 s to an app that registered the simulator itself, and can lift and restore it', () => {
    start({ interceptors: [LATENCY] });
    const seen = ['app', 'off', 'app'].map(
      (network) => (choose({ network }), [outcomeOf()[1], text('badge')]),
    );
    expect(seen).toEqual([
      [3000, 'Simulating'],
      [0, ''],
      [3000, 'Simulating'],
    ]);
  });

  it('fails requests without waking a delay that the app switched off', () => {
    start({
      interceptors: [LATENCY],
      providers: { httpLatencyProvider: (p) => p.defaults({ enabled: false }) },
    });
    choose({ fail: '503', url: '/b' });
    expect([outcomeOf(), outcomeOf('/b?')]).toEqual([
      ['ok', 0],
      [503, 0],
    ]);
  });

  it('takes no space around "URL contains" for part of the URL', () => {
    start();
    choose({ fail: '503', url: ' /b ' });
    expect({ other: outcomeOf()[0], named: outcomeOf('/b?')[0] }).toEqual({
      other: 'ok',
      named: 503,
    });
  });

  it('drives the simulator', () => {
    start();
    const seen = [
      { network: '3g' },
      { network: 'custom', latency: '700' },
      { network: 'offline' },
      { network: 'off', fail: 'network', rate: '0' },
      { rate: '100' },
      { fail: 'none' },
    ].map((values) => (choose(values), outcomeOf()));
    expect(seen).toEqual([
      ['ok', 2000],
      ['ok', 700],
      ['lost', 0],
      ['ok', 0],
      ['lost', 0],
      ['ok', 0],
    ]);
  });

  it('leaves the rules and flags of an app that switched the simulator off asleep', () => {
    start({
      providers: {
        httpLatencyProvider: (p) => p.defaults({ enabled: false }).fail('/a', 500).rule('/a', 900),
      },
    });
    const seen = ['off', '3g'].map((network) => (choose({ network }), outcomeOf()));
    choose({ network: 'off' });
    const flagged = app.send('/a?ms=0', { latency: 700 });
    app.tick(0);
    expect([...seen, !!flagged.value]).toEqual([['ok', 0], ['ok', 2000], true]);
  });

  it('ends a request that hangs when no failure is chosen, but not when the network is', () => {
    start();
    choose({ fail: 'hang' });
    app.send('/a');
    const loading = [{ network: 'off' }, { fail: 'none' }].map(
      (values) => (choose(values), app.tick(0), app.spinner.isLoading()),
    );
    expect(loading).toEqual([true, false]);
  });

  it('delays a failure by the network that is chosen', () => {
    start();
    const seen = [{ network: '3g', fail: '500' }, { network: 'custom' }].map(
      (values) => (choose(values), outcomeOf()),
    );
    expect(seen).toEqual([
      [500, 2000],
      [500, 1000],
    ]);
  });

  ['', ' ', '\t', '/a', '('].forEach((url) => {
    it(`opens what 0.2.0 stored, with ${JSON.stringify(url)} for the URL`, () => {
      const stored = {
        network: 'custom',
        latency: '700',
        fail: '503',
        rate: '100',
        url,
        folded: 'yes',
      };
      sessionStorage.setItem(KEY, JSON.stringify(stored));
      start();
      expect([outcomeOf(), JSON.parse(sessionStorage.getItem(KEY))]).toEqual([
        [url === '(' ? 'ok' : 503, 700],
        { ...stored, side: 'right' },
      ]);
    });
  });

  it('keeps its choices for the next start', () => {
    start();
    choose({ network: 'custom', latency: '700' });
    start();
    expect([outcomeOf(), root.querySelector('[name=latency]').value]).toEqual([['ok', 700], '700']);
  });

  ['{', 'null', '7', '{"network":"5g","fail":500,"rate":"-1"}'].forEach((stored) => {
    it(`drops a stored value that it cannot read: ${stored}`, () => {
      sessionStorage.setItem(KEY, stored);
      start();
      expect([outcomeOf(), app.errors, JSON.parse(sessionStorage.getItem(KEY)).network]).toEqual([
        ['ok', 0],
        [],
        'app',
      ]);
    });
  });

  it('works where storage is refused', () => {
    ['getItem', 'setItem'].forEach((method) =>
      spyOn(Storage.prototype, method).and.throwError('refused'),
    );
    start();
    choose({ network: '3g' });
    expect(outcomeOf()).toEqual(['ok', 2000]);
  });

  it('shows a simulation that the app starts', () => {
    start();
    const undo = app.get('httpLatency').fail('/a', 500);
    const during = text('badge');
    undo();
    expect([during, text('badge')]).toEqual(['Simulating', '']);
  });

  it('lists what is pending and for how long, with URLs masked and as text', () => {
    start();
    app.send('//zoe:secret@127.0.0.1/<b>?ms=900', { params: { token: 'secret' } });
    app.tick(100);
    app.spinner.begin('other');
    app.tick(300);
    expect(text('pending')).toBe('GET /<b>?ms=***&token=*** //***@127.0.0.1 400 ms begin 300 ms');
    app.tick(500);
    expect([text('pending'), root.innerHTML.includes('secret')]).toEqual(['begin 800 ms', false]);
  });

  it('draws each request against the time that an indicator was up', () => {
    start();
    app.compile('<spinner delay="500"></spinner>');
    app.send('/a?ms=2000&status=500');
    app.tick(2000);
    expect(text('timeline')).toBe('Indicator up GET /a?ms=***&status=*** 500, 2.0 s');
    expect(
      [...root.querySelectorAll('.hsp-span')].map(({ style }) => [style.left, style.width]),
    ).toEqual([
      ['25%', '75%'],
      ['0%', '100%'],
    ]);
  });

  it('dashes the requests that a flag or a rule leaves out, and no other', () => {
    start({ providers: { httpSpinnerProvider: (p) => p.ignore('/poll') } });
    ['/poll', '/counted'].forEach((url) => app.send(url));
    app.send('/flagged', { nointercept: true });
    app.send('/grouped', { spinnerGroup: 'a' });
    app.tick(200);
    text('timeline');
    const dashed = [...root.querySelectorAll('.hsp-unseen .hsp-path')].map(
      (each) => each.textContent,
    );
    expect(dashed).toEqual(['/poll', '/flagged']);
  });

  it('sets delay and min-duration live, and says what they would make of the recorded waits', () => {
    start();
    const element = app.compile('<spinner></spinner>');
    [100, 300, 900].forEach((ms) => (app.send(`/a?ms=${ms}`), app.tick(2000)));
    const before = text('verdict');
    choose({ delay: 50, minDuration: 100 });
    expect([before, text('verdict'), text('config')]).toEqual([
      '2 of 3 waits would show, 1 for longer than the work.',
      '3 of 3 waits would show, 1 for longer than the work.',
      'httpSpinnerProvider.defaults({ delay: 50, minDuration: 100 });',
    ]);
    app.send('/a?ms=60');
    expect(app.changes(element)).toEqual([6050, 6150]);
  });

  it('adds no digest or watcher', () => {
    const [bare, ours] = [{ bare: true }, null].map((options) => {
      if (options) app = createApp(options);
      else start();
      app.tick(0);
      app.digests = 0;
      app.send('/a?ms=900');
      if (!options) choose({ delay: 50, fail: '500', url: '/b' });
      app.tick(2000, () => jasmine.clock().tick(100));
      return [app.digests, app.$rootScope.$$watchers?.length ?? 0];
    });
    expect(ours).toEqual(bare);
  });

  it('holds and draws no more after 10,000 requests than after 1,000', () => {
    start();
    app.compile('<spinner delay="0" min-duration="0"></spinner>');
    const sizeAfter = (rounds) => {
      for (let round = 0; round < rounds; round++) {
        app.$rootScope.$apply(() => {
          for (let n = 0; n < 5; n++) app.$http.get('/a');
        });
        app.tick(200);
        app.wire.length = 0;
      }
      text('timeline');
      const { recent, pending, shown, waits } = app.get('$$hsHistory');
      return [
        root.querySelectorAll('*').length,
        recent.length,
        Object.keys(pending).length,
        shown.length,
        waits.length,
      ];
    };
    expect(sizeAfter(200)).toEqual(sizeAfter(1800));
  });

  it('goes with the app', () => {
    start();
    app.destroy();
    expect(document.querySelector('http-spinner-panel')).toBeNull();
  });
});
