import { buildWebApp } from '../../codegen/tasks/build/web';
import { type GenerateOptions, Generator } from '../../codegen/tasks/generate/generate';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { fileReply, type LocalServer, startLocalServer } from './local-server';

const RELOADING = `<script>new EventSource('events').addEventListener('reload', () => location.reload());</script>`;

export interface AppServer extends Pick<LocalServer, 'address' | 'close'> {
  /** Generates, builds and reloads the open pages. If it throws, they go on showing the last good build. */
  rebuild(): Promise<readonly Diagnostic[]>;
}

/** Serves the app of a project, with the user's code, as a page that reloads itself. */
export async function startAppServer(folder: string, options: GenerateOptions & { port?: number }): Promise<AppServer> {
  const generator = new Generator(folder, options);
  let files = new Map<string, Uint8Array>();
  const server = await startLocalServer(({ path }) => {
    const file = files.get(path || 'index.html');
    return file && fileReply(path || 'index.html', path === '' ? new TextDecoder().decode(file) + RELOADING : file);
  }, options.port);
  const rebuild = async () => {
    const generation = generator.generate();
    ({ files } = await buildWebApp(folder, generation, { debug: true }));
    server.broadcast('reload', null);
    return generation.diagnostics;
  };
  return { address: server.address, close: () => server.close(), rebuild };
}
