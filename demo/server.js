const { once } = require('node:events');
const fs = require('node:fs/promises');
const http = require('node:http');
const path = require('node:path');
const { createApi } = require('./api');

const ROOT = path.join(__dirname, '..');
const FOLDERS = {
  '/dist/': 'dist',
  '/vendor/angular/': 'node_modules/angular',
  '/vendor/angular-route/': 'node_modules/angular-route',
  '/': 'demo/public',
};
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

async function serve(folders, pathname, request, response) {
  const prefix = Object.keys(folders).find((start) => pathname.startsWith(start));
  if (typeof folders[prefix] === 'function') return folders[prefix](request, response);
  const folder = path.resolve(ROOT, folders[prefix]);
  const file = path.join(folder, pathname.slice(prefix.length) || 'index.html');
  const body = file.startsWith(folder + path.sep) && (await fs.readFile(file).catch(() => null));
  if (!body) return response.writeHead(404).end('Not found');
  response.writeHead(200, {
    'Content-Type': `${TYPES[path.extname(file)] || 'text/plain'}; charset=utf-8`,
  });
  response.end(body);
}

/** Serves the demo on loopback. For tests, `folders` maps more URL prefixes to folders or handlers. */
async function startServer(port = 0, folders = {}) {
  const api = createApi();
  const server = http.createServer(async (request, response) => {
    try {
      const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
      if (pathname.startsWith('/api/'))
        await api(pathname.slice(5), searchParams, request, response);
      else await serve({ ...folders, ...FOLDERS }, pathname, request, response);
    } catch {
      // The client went away in the middle of an upload, or sent no URL at all.
      response.destroy();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

if (require.main === module) {
  const { PORT } = process.env;
  startServer(Number(PORT ?? 8080))
    .catch((error) =>
      error.code === 'EADDRINUSE' && !PORT ? startServer() : Promise.reject(error),
    )
    .then(({ url }) => console.log(`The demo is at ${url}`));
}

module.exports = { startServer };
