import memoizeOne from 'memoize-one';
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { installedPath } from '../../codegen/common/disk/installation';
import type { BuiltApp } from '../../codegen/tasks/build/built-app';
import { buildWebApp } from '../../codegen/tasks/build/web';
import { type GenerateOptions, Generator } from '../../codegen/tasks/generate/generate';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { readBytes } from '../../schema/disk/files';
import { fileReply, type Handler, type LocalServer, startLocalServer } from './local-server';
import type { ScriptPosition, SourcePlace } from './protocol';
import { placeFinderFor } from './source-places';

const RELOADING = `<script>new EventSource('events').addEventListener('reload', () => location.reload());</script>`;
const PROBE_FILE = 'probe.js';
// It is no module, so it runs before the app does.
const PROBING = `<script src="${PROBE_FILE}"></script>`;
// Below the ports that systems hand out by themselves.
const FIRST_USUAL_PORT = 20_000;
const USUAL_PORTS = 10_000;

export interface AppServerOptions extends GenerateOptions {
  readonly port?: number;
  /** The page tells the designer, which has it in a frame, of its logs, errors and values. The designer reloads it. */
  readonly hasProbe?: boolean;
}

export interface AppServer extends Pick<LocalServer, 'address' | 'close'> {
  /** Generates, builds and reloads the open pages. If it throws, they go on showing the last good build. */
  rebuild(): Promise<readonly Diagnostic[]>;
  /** Where a position in the script of the last good build comes from. */
  placeOf(position: ScriptPosition): SourcePlace | undefined;
}

/** A browser keeps storage by port, so persistent values outlive the server only if a project gets the same one again. */
function startOnUsualPort(folder: string, handle: Handler): Promise<LocalServer> {
  const hash = createHash('sha256').update(resolve(folder)).digest().readUInt32BE();
  return startLocalServer(handle, FIRST_USUAL_PORT + (hash % USUAL_PORTS)).catch(() => startLocalServer(handle));
}

/** Serves the app of a project, with the user's code, as a page that reloads itself. */
export async function startAppServer(folder: string, options: AppServerOptions): Promise<AppServer> {
  const generator = new Generator(folder, options);
  const additions = options.hasProbe ? PROBING : RELOADING;
  let built: BuiltApp | undefined;
  const finderFor = memoizeOne(placeFinderFor);
  const handle: Handler = ({ path }) => {
    if (path === PROBE_FILE && options.hasProbe)
      return fileReply(path, readBytes(installedPath('dist', 'renderer'), path));
    const file = built?.files.get(path || 'index.html');
    return file && fileReply(path || 'index.html', path === '' ? new TextDecoder().decode(file) + additions : file);
  };
  const { port } = options;
  const usesBrowserStorage = !options.hasProbe;
  const server = await (usesBrowserStorage && port === undefined
    ? startOnUsualPort(folder, handle)
    : startLocalServer(handle, port));
  const rebuild = async () => {
    const generation = generator.generate();
    built = await buildWebApp(folder, generation, { debug: true });
    server.broadcast('reload', null);
    return generation.diagnostics;
  };
  return {
    address: server.address,
    close: () => server.close(),
    rebuild,
    placeOf: (position) => built && finderFor(built.script.code)(position),
  };
}
