// Runs the designer from its sources, so that a saved change to the page shows at once: `npm run dev -- [dir]`.
// Vite serves the page, and hands the page's calls to a real host.
import react from '@vitejs/plugin-react';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { createServer } from 'vite';
import { startHost } from '../electron/host/host';
import { copyOfExample } from '../electron/host/library';
import { buildProbe } from './build/probe';

// The host serves it to the app that Run builds, so it does not come from Vite.
await buildProbe();

const [given] = process.argv.slice(2);
const folder = given === undefined ? await copyOfExample('thermostat') : resolve(process.env.INIT_CWD ?? '', given);
const host = await startHost();
const { origin: hostOrigin, pathname: base, search } = new URL(host.addressOf(folder));

const server = createHttpServer();
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const vite = await createServer({
  configFile: false,
  root: 'renderer',
  base,
  cacheDir: resolve('dist/vite'),
  plugins: [react()],
  worker: { format: 'es' },
  // Vite does not look into workers for packages, and would reload the page when it met theirs.
  optimizeDeps: { entries: ['index.html', 'engine/worker.ts'] },
  server: {
    middlewareMode: true,
    ws: { server },
    cors: false,
    proxy: {
      [`^${base}(api/.*|asset|events|source|thumbnail)(\\?|$)`]: {
        target: hostOrigin,
        changeOrigin: true,
        headers: { origin: hostOrigin },
      },
    },
  },
});

// The host's own checks, since it sees only the proxy. Vite would also tell the token to whoever asks for `/`.
server.on('request', (request, response) => {
  const isOwnPage =
    `http://${String(request.headers.host)}` === origin && (request.headers.origin ?? origin) === origin;
  if (isOwnPage && request.url?.startsWith(base)) vite.middlewares(request, response);
  else response.writeHead(403).end('Open the full address that was printed.');
});

console.log(origin + base + search);
