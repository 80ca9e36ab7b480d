import { installedPath } from '../../codegen/common/disk/installation';
import { readBytesIfPresent } from '../../schema/disk/files';
import { isGzipped } from '../../codegen/assets/images/formats';
import { own } from '../../schema/fields/objects';
import { designerAddress } from './address';
import { AssetCache, readAsset } from './asset-files';
import { answersFor, OpenProjects } from './calls';
import { thumbnailOf } from './library';
import { fileReply, jsonReply, type LocalReply, type LocalRequest, startLocalServer } from './local-server';
import type { AssetRequest } from './protocol';

// The frame is the user's app, on another port. Monaco needs inline styles.
const PAGE_POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'; font-src 'self'; " +
  "img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-src http://localhost:*; frame-ancestors 'none'";

export interface Host {
  /** The designer's address: on the project in `folder`, or else on the start page. */
  addressOf(folder?: string): string;
  close(): Promise<void>;
}

const withHeaders = (reply: LocalReply, headers: Record<string, string>): LocalReply => ({
  ...reply,
  headers: { ...reply.headers, ...headers },
});

function pageFile(path: string): LocalReply | undefined {
  const file = path || 'index.html';
  const bytes = readBytesIfPresent(installedPath('dist', 'renderer'), file);
  if (!bytes) return undefined;
  // The names of the other files change with their content.
  const caching = file === 'index.html' ? 'no-store' : 'private, max-age=86400, immutable';
  return withHeaders(fileReply(file, bytes), { 'content-security-policy': PAGE_POLICY, 'cache-control': caching });
}

/** Serves the designer, and does for it what a page cannot: files, watching and builds. */
export async function startHost(port?: number): Promise<Host> {
  const projects = new OpenProjects((event) => server.broadcast('changed', event));
  const answers: Readonly<Record<string, (request: never) => unknown>> = answersFor(projects);
  const assets = new AssetCache();

  async function handle({ method, path, query, body }: LocalRequest): Promise<LocalReply | undefined> {
    if (method === 'POST') {
      const request: unknown = JSON.parse(new TextDecoder().decode(body) || '{}');
      if (path === 'asset') {
        const { folder, asset } = request as AssetRequest;
        return fileReply(path, assets.get({ folder: projects.require(folder), asset }));
      }
      const answer = own(answers, path.replace(/^api\//, ''));
      return answer && jsonReply((await answer(request as never)) ?? null);
    }
    const folder = query.get('folder') ?? '';
    if (path === 'thumbnail') {
      const png = await thumbnailOf(folder);
      return png ? fileReply('thumbnail.png', png) : { status: 204, body: '' };
    }
    if (path !== 'source') return pageFile(path);
    // An SVG file may hold scripts, which must not run with the host's origin, and links, which must fetch nothing.
    const file = query.get('path') ?? '';
    const bytes = readAsset(projects.require(folder), file);
    return withHeaders(fileReply(file, bytes), {
      ...(isGzipped(bytes) && { 'content-encoding': 'gzip' }),
      'content-security-policy': "sandbox; default-src 'none'; img-src data:; style-src 'unsafe-inline'",
    });
  }

  const server = await startLocalServer(handle, port);
  return {
    addressOf: (folder) => designerAddress(server.address, folder),
    async close() {
      await Promise.all([server.close(), projects.close()]);
    },
  };
}
