import react from '@vitejs/plugin-react';
import { build as bundle } from 'esbuild';
import { resolve } from 'node:path';
import { build } from 'vite';

/** Bundles the designer's page. Its addresses are relative, so that they carry the host's token. */
export async function buildRenderer(): Promise<void> {
  const rolldownOptions = { checks: { bundlerTimings: false } };
  await build({
    configFile: false,
    root: 'renderer',
    base: './',
    logLevel: 'warn',
    plugins: [react()],
    worker: { format: 'es', rolldownOptions },
    build: {
      outDir: resolve('dist/renderer'),
      emptyOutDir: true,
      target: 'esnext',
      assetsInlineLimit: 0,
      reportCompressedSize: false,
      // Monaco is large, and is loaded only when a code view opens.
      chunkSizeWarningLimit: 8000,
      rolldownOptions,
    },
  });
  // It runs in the page of the user's app, as one plain script.
  await bundle({
    entryPoints: ['renderer/simulator/probe/probe.ts'],
    outdir: 'dist/renderer',
    bundle: true,
    target: 'es2023',
  });
}
