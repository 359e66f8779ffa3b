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
    account: {
      ms: 800,
      answer: ({ headers }) => (headers.authorization ? [200, { role: 'clerk' }] : [401, {}]),
    },
    flaky: { ms: 600, answer: ({ headers }) => [headers['x-retry'] ? 200 : 503, {}] },
    cut: {
      ms: 900,
      answer(request, response) {
        response.writeHead(200, { 'Content-Type': 'application/json', 'Content-Length': 1000 });
        response.write('{"half":', () => response.destroy());
      },
    },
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
    await sleep(Math.min(Number(query.get('ms') ?? route.ms) || 0, LONGEST_WAIT));
    const [status, body] = (await route.answer(request, response)) || [];
    if (!status) return;
    response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
    response.end(typeof body === 'string' ? body : JSON.stringify(body));
  };
}

module.exports = { createApi };
