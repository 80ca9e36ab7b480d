import { build } from 'esbuild';
import { removeFolder } from '../../schema/disk/retry';
import { LIBRARY_ENTRIES } from './library-entries';

const FOLDER = 'dist/node';

/** Bundles what runs in Node. It is split, so that a command loads only what it uses. */
export async function buildForNode(): Promise<void> {
  removeFolder(FOLDER);
  await build({
    entryPoints: {
      cli: 'cli/main.ts',
      shell: 'electron/shell/main.ts',
      'host-process': 'electron/shell/host-process.ts',
      'decoder-worker': 'codegen/assets/disk/worker/main.ts',
      ...LIBRARY_ENTRIES,
    },
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    // The same code in one file, which loads in a third of the time.
    alias: { 'css-tree': 'css-tree/dist/csstree.esm' },
    sourcemap: 'linked',
  });
  // A sandboxed preload script cannot be a module.
  await build({
    entryPoints: ['electron/shell/preload.ts'],
    outfile: `${FOLDER}/preload.cjs`,
    bundle: true,
    format: 'cjs',
    external: ['electron'],
  });
}
