const { once } = require('node:events');
const fs = require('node:fs/promises');
const http = require('node:http');
const path = require('node:path');
const { createApi } = require('./api');
const { fillIncludes } = require('./includes');
const { renderPage } = require('./manual');

const ROOT = path.join(__dirname, '..');
const FOLDERS = {
  '/dist/': 'dist',
  '/docs/': 'docs',
  '/vendor/angular/': 'node_modules/angular',
  '/vendor/route/': 'node_modules/angular-route',
  '/vendor/angular-loading-bar/': 'node_modules/angular-loading-bar/build',
  '/': 'demo/public',
};
/** The files of the project's root that the manual links to. */
const ROOT_FILES = ['/README.md', '/CHANGELOG.md', '/LICENSE'];
const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.md': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.png': 'image/png',
};
const RENDERERS = { '.md': renderPage, '.html': fillIncludes };

async function serve(folders, pathname, request, response) {
  const prefix = Object.keys(folders).find((start) => pathname.startsWith(start));
  if (typeof folders[prefix] === 'function') return folders[prefix](request, response);
  const folder = path.resolve(ROOT, ROOT_FILES.includes(pathname) ? '.' : folders[prefix]);
  const file = path.join(folder, pathname.slice(prefix.length) || 'index.html');
  const content = file.startsWith(folder + path.sep) && (await fs.readFile(file).catch(() => null));
  if (!content) return response.writeHead(404).end('Not found');
  // The licence has no extension, and reads as Markdown.
  const extension = pathname === '/LICENSE' ? '.md' : path.extname(file);
  const body = (await RENDERERS[extension]?.(content.toString())) ?? content;
  response.writeHead(200, { 'Content-Type': TYPES[extension] || 'text/plain; charset=utf-8' });
  response.end(body);
}

/**
 * Serves the demo and the manual on loopback. For tests, `folders` maps more URL prefixes to folders
 * or handlers.
 */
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
  // Jasmine's workers are a cluster, in which they would otherwise share one port.
  await once(server.listen({ port, host: '127.0.0.1', exclusive: true }), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}

module.exports = { startServer };
