import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.md': 'text/plain',
};

/**
 * Serves the files under `root` to this machine only, except hidden ones. `pages` maps further paths to
 * `{ body, headers }`, or to `{ redirect }`. Port 0 takes any free one. With `cached`, a browser asks for each file once.
 */
export async function serve(root, { port = 0, pages = new Map(), cached = false } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
      const page = pages.get(path);
      if (page?.redirect) return response.writeHead(302, { location: page.redirect }).end();
      if (/[\\/]\./.test(path)) throw new Error('hidden');
      const file = path.endsWith('/') ? `${path}index.html` : path;
      const body = page?.body ?? (await readFile(join(root, file)));
      const type = `${TYPES[extname(file)] ?? 'application/octet-stream'}; charset=utf-8`;
      const caching = cached && !page ? 'max-age=3600' : 'no-cache';
      response.writeHead(200, { 'content-type': type, 'cache-control': caching, ...page?.headers }).end(body);
    } catch {
      response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    }
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  const close = () => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${server.address().port}`, pages, close };
}
