import react from '@vitejs/plugin-react';
import { resolve } from 'node:path';
import { build } from 'vite';
import { buildProbe } from './probe';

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
  await buildProbe();
}
