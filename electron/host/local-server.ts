import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { fileError, InputError, messageOf } from '../../schema/diagnostics/diagnostic';

export interface LocalRequest {
  readonly method: string;
  /** Decoded, and without the token or a leading slash. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly body: Uint8Array;
}

export interface LocalReply {
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

/** Gives undefined for a path that it does not know. An `InputError` becomes status 422, with its diagnostics as JSON. */
export type Handler = (request: LocalRequest) => LocalReply | undefined | Promise<LocalReply | undefined>;

export interface LocalServer {
  /** Ends in the token and a slash, so that a page's relative addresses carry the token. */
  readonly address: string;
  /** Sends JSON to every page that has an `EventSource` on `events`. */
  broadcast(event: string, data: unknown): void;
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 128 * 1024 * 1024;
const SAFE_HEADERS = {
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};
const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.jpe': 'image/jpeg',
  '.jfif': 'image/jpeg',
  '.webp': 'image/webp',
  '.gif': 'image/gif',
  '.svgz': 'image/svg+xml',
  '.bmp': 'image/bmp',
  '.svg': 'image/svg+xml',
};

export function fileReply(name: string, body: string | Uint8Array): LocalReply {
  return {
    headers: { 'content-type': CONTENT_TYPES[extname(name).toLowerCase()] ?? 'application/octet-stream' },
    body,
  };
}

export function jsonReply(value: unknown, status = 200): LocalReply {
  return { ...fileReply('reply.json', JSON.stringify(value)), status };
}

const refusal = (status: number, body: string): LocalReply => ({
  status,
  headers: { 'content-type': 'text/plain; charset=utf-8' },
  body,
});

/** What follows the token, if the request has it and comes from this server's own pages. */
function admittedUrl({ headers, socket, url = '' }: IncomingMessage, token: string): string | undefined {
  // Checking Host stops a foreign site whose name resolves to this machine.
  const hosts = ['127.0.0.1', 'localhost'].map((name) => `${name}:${String(socket.localPort)}`);
  if (!hosts.includes(headers.host ?? '')) return undefined;
  if (headers.origin !== undefined && headers.origin !== `http://${String(headers.host)}`) return undefined;
  const wanted = Buffer.from(`/${token}/`);
  const given = Buffer.from(url.slice(0, wanted.length));
  return given.length === wanted.length && timingSafeEqual(given, wanted) ? url.slice(wanted.length) : undefined;
}

async function answer(message: IncomingMessage, url: string, handle: Handler): Promise<LocalReply> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of message as AsyncIterable<Buffer>)
      if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
    if (size > MAX_BODY_BYTES) return refusal(413, `The request is larger than ${MAX_BODY_BYTES / 2 ** 20} MB.`);
    const [, path = '', query] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
    const request = {
      method: message.method ?? 'GET',
      path: decodeURIComponent(path),
      query: new URLSearchParams(query),
      body: Buffer.concat(chunks),
    };
    return (await handle(request)) ?? refusal(404, 'Not found.');
  } catch (thrown) {
    if (thrown instanceof InputError) return jsonReply({ diagnostics: thrown.diagnostics }, 422);
    return refusal(thrown instanceof URIError ? 400 : 500, messageOf(thrown));
  }
}

/** Serves this machine alone, and only to those who have the address. Port 0 takes any free one. */
export async function startLocalServer(handle: Handler, port = 0): Promise<LocalServer> {
  const token = randomBytes(18).toString('hex');
  const listening = new Set<ServerResponse>();
  const server = createServer((message, response) => {
    const send = ({ status = 200, headers, body }: LocalReply) =>
      response.writeHead(status, { ...SAFE_HEADERS, ...headers }).end(body);
    const url = admittedUrl(message, token);
    if (url === undefined) send(refusal(403, 'Open the full address that Panelwright printed.'));
    else if (url !== 'events') void answer(message, url, handle).then(send);
    else {
      response.writeHead(200, { ...SAFE_HEADERS, 'content-type': 'text/event-stream' }).flushHeaders();
      listening.add(response.on('close', () => listening.delete(response)));
    }
  });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (thrown) {
    throw new InputError(
      fileError(
        'cannot-listen',
        `127.0.0.1:${port}`,
        `cannot listen there (${messageOf(thrown)}); choose another --port`,
      ),
    );
  }
  const bound = server.address();
  return {
    address: `http://127.0.0.1:${typeof bound === 'object' && bound ? bound.port : port}/${token}/`,
    broadcast(event, data) {
      for (const response of listening) response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
    },
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
