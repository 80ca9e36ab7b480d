import { build } from 'esbuild';

/** Run puts the probe into the page of the user's app, as one plain script. */
export async function buildProbe(): Promise<void> {
  await build({
    entryPoints: ['renderer/simulator/probe/probe.ts'],
    outdir: 'dist/renderer',
    bundle: true,
    target: 'es2023',
  });
}
