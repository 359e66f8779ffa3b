const { createApp, LATENCY, LOG } = require('../../helpers/app');
const { inBothOrders } = require('../../helpers/oracle');

function linesFor(url, config, { configure = () => {}, interceptors = [LOG] } = {}) {
  const app = createApp({ interceptors, providers: { httpLogProvider: configure } });
  Date.now.and.callFake(app.now);
  app.send(url, typeof config === 'function' ? config(app) : config);
  app.tick(5000);
  expect(app.errors.filter((error) => !/JSON/.test(error))).toEqual([]);
  return [...app.$log.info.logs.map(String), ...app.warnings().map((line) => `warn: ${line}`)];
}

describe('httpLogInterceptor', () => {
  beforeEach(() => void spyOn(Date, 'now'));

  it('writes method, URL, status and duration, and no header or body', () => {
    const config = { method: 'post', data: 'secret', headers: { Authorization: 'secret' } };
    expect(linesFor('/orders', config)).toEqual(['POST /orders 200 100ms']);
  });

  it('writes a failure as a warning, with its status if it has one', () => {
    expect(linesFor('/a?status=503')).toEqual(['warn: GET /a?status=*** 503 100ms']);
    expect(linesFor('/a', { params: { body: '{"a":}' } })).toEqual([
      'warn: GET /a?body=*** failed 100ms',
    ]);
  });

  it('writes a lost connection and a timeout as failed, since neither has a status', () => {
    expect([...linesFor('/a', { params: { cut: 1 } }), ...linesFor('/a', { timeout: 50 })]).toEqual(
      ['warn: GET /a?cut=*** failed 100ms', 'warn: GET /a failed 50ms'],
    );
  });

  it('masks query values, params, bare tokens and credentials, and drops the fragment', () => {
    expect(linesFor('//me:p@ss@127.0.0.1/a@b?key=x=?y&token', { params: { pin: 1 } })).toEqual([
      'GET //***@127.0.0.1/a@b?key=***&***&pin=*** 200 100ms',
    ]);
    expect(linesFor('/a#token=1')).toEqual(['GET /a 200 100ms']);
  });

  it('shows them with showQuery', () => {
    const configure = (provider) => provider.defaults({ showQuery: true });
    expect(
      linesFor('//me:pw@127.0.0.1/a?b=1', { params: { c: 2, d: null } }, { configure }),
    ).toEqual(['GET //me:pw@127.0.0.1/a?b=1&c=2 200 100ms']);
  });

  it('leaves out templates and what it is told to ignore', () => {
    expect(linesFor('/t.html', (app) => ({ cache: app.get('$templateCache') }))).toEqual([]);
    expect(linesFor('/poll', {}, { configure: (provider) => provider.ignore('/poll') })).toEqual(
      [],
    );
  });

  inBothOrders((order) => {
    it('writes the status that a neighbour swallows', () => {
      const interceptors = order(() => ({ responseError() {} }));
      expect(linesFor('/a?status=500', {}, { interceptors })).toEqual([
        'warn: GET /a?status=*** 500 100ms',
      ]);
    });

    it('writes a call that a neighbour stops', () => {
      const interceptors = order(({ $q }) => ({ request: () => $q.reject('offline') }));
      expect(linesFor('/a', {}, { interceptors })).toEqual(['warn: GET /a failed 0ms']);
    });

    it('counts simulated latency', () => {
      expect(linesFor('/a', {}, { interceptors: order(LATENCY) })[0]).toBe('GET /a 200 3100ms');
    });
  }, LOG);
});
