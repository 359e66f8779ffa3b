const { buffer } = require('node:stream/consumers');
const { setTimeout: sleep } = require('node:timers/promises');

const ORDERS = [
  { id: 1041, item: 'Mooring line, 14 mm', quantity: 12, status: 'Packed' },
  { id: 1042, item: 'Brass cleat, 200 mm', quantity: 40, status: 'Picking' },
  { id: 1043, item: 'Bilge pump, 12 V', quantity: 3, status: 'Shipped' },
  { id: 1044, item: 'Deck oil, 5 l', quantity: 18, status: 'On hold' },
];
const LONGEST_WAIT = 15000;
const LARGEST_BODY = 1e7;

/** The demo's endpoints. Each takes its usual time, or `?ms=`. */
function createApi() {
  let reports = 0;

  const routes = {
    orders: { ms: 1500, answer: () => [200, ORDERS] },
    stock: { ms: 30, answer: () => [200, { inStock: 214 }] },
    invoices: { ms: 900, answer: () => [500, { error: 'The ledger is locked' }] },
    'broken-json': { ms: 900, answer: () => [200, '{"a":}'] },
    'bad-gateway': { ms: 900, answer: () => [502, '<h1>502 Bad Gateway</h1>', 'text/html'] },
    account: {
      ms: 800,
      answer: ({ headers }) => (headers.authorization ? [200, { role: 'clerk' }] : [401, {}]),
    },
    flaky: { ms: 600, answer: ({ headers }) => [headers['x-retry'] ? 200 : 503, {}] },
    cut: { ms: 900, answer: () => [200, '{"half":'], breaksOff: true },
    reports: {
      ms: 2000,
      answer: () => [200, { received: ++reports }],
    },
    // For the benchmark: takes any body at full speed, and answers with `X-Size` bytes.
    bytes: {
      ms: 0,
      async answer(request) {
        await buffer(request);
        return [
          200,
          JSON.stringify(
            'x'.repeat(Math.min(Number(request.headers['x-size']) || 0, LARGEST_BODY)),
          ),
        ];
      },
    },
    upload: {
      ms: 0,
      // Reads slowly, or an upload over loopback would have no progress to show.
      async answer(request) {
        let bytes = 0;
        for await (const chunk of request) {
          bytes += chunk.length;
          await sleep(4);
        }
        return [200, { bytes }];
      },
    },
  };

  return async function handle(name, query, request, response) {
    const route = Object.hasOwn(routes, name) ? routes[name] : { ms: 0, answer: () => [404, {}] };
    const [status, body, type = 'application/json'] = await route.answer(request);
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    // A browser holds a GET back while another for the same URL is out, until it learns that the
    // answer cannot be cached. So the headers go at once, and only the body waits.
    response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' });
    response.flushHeaders();
    await sleep(Math.min(Number(query.get('ms') ?? route.ms) || 0, LONGEST_WAIT));
    if (route.breaksOff) response.write(text, () => response.destroy());
    else response.end(text);
  };
}

module.exports = { createApi };
