const { buffer } = require('node:stream/consumers');
const { gzipSync } = require('node:zlib');

const routes = {
  /** Says what it received, byte for byte. */
  async request(request, response) {
    const body = (await buffer(request)).toString('latin1');
    response.setHeader('Content-Type', 'application/json');
    response.setHeader('X-Method', request.method);
    response.end(
      JSON.stringify({ method: request.method, url: request.url, headers: request.headers, body }),
    );
  },
  latin1(request, response) {
    response.setHeader('Content-Type', 'text/plain; charset=ISO-8859-1');
    response.end(Buffer.from('Grüße à tous', 'latin1'));
  },
  jsonp(request, response, query) {
    response.setHeader('Content-Type', 'text/javascript');
    response.end(`${query.get('callback').replace(/[^\w.]/g, '')}({"padded":true})`);
  },
  /** Answers with 60 kB of text, which the query's `gzip` has compressed. */
  async text(request, response, query) {
    const text = 'A line of text.\n'.repeat(3750);
    const body = query.has('gzip') ? gzipSync(text) : text;
    await buffer(request);
    response.writeHead(200, {
      'Content-Type': 'text/plain',
      'Content-Length': body.length,
      ...(query.has('gzip') && { 'Content-Encoding': 'gzip' }),
    });
    response.end(body);
  },
  cut(request, response) {
    response.writeHead(200, { 'Content-Type': 'application/json', 'Content-Length': 1000 });
    response.write('{"half":', () => response.socket.end());
  },
  /** Answers as the query's `reply` says: `{ status, data, headers }`. */
  reply(request, response, query) {
    const { status, data = '', headers } = JSON.parse(query.get('reply'));
    const isText = typeof data === 'string';
    response.writeHead(status, {
      ...(!isText && { 'Content-Type': 'application/json' }),
      ...headers,
    });
    response.end(isText ? data : JSON.stringify(data));
  },
  /** Loses the connection before any answer. */
  drop(request) {
    request.socket.destroy();
  },
  /** Sends the headers and the start of a body, and waits for the client to give up. */
  unfinished(request, response) {
    response.writeHead(200, { 'Content-Type': 'application/json' });
    response.write(' '.repeat(2048));
  },
  /** Waits for the client to give up. */
  silent() {},
};

/** Real endpoints on Karma's own loopback server, for what only a real XHR can show. */
function echoMiddleware(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const route = pathname.startsWith('/echo/') && routes[pathname.slice('/echo/'.length)];
  if (!route) return next();
  response.setHeader('Cache-Control', 'no-store');
  route(request, response, searchParams);
}

module.exports = { echoMiddleware };
