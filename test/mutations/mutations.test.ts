import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';
import { scratchFolder } from '../support/folders';

const [MAX_HEAP_MB, MAX_MB, MAX_SECONDS] = [256, 768, 300];

// `ROUNDS=20` tries twenty times as many files.
it(
  'every reader takes a damaged file or refuses it in its own words, under a cap on time and memory',
  async () => {
    // It has to lie in the package, to find the dependencies.
    const program = installedPath('dist', `mutations-${process.pid}.mjs`);
    onTestFinished(() => rmSync(program, { force: true }));
    await build({
      entryPoints: [join(import.meta.dirname, 'readers.ts')],
      outfile: program,
      bundle: true,
      platform: 'node',
      format: 'esm',
      packages: 'external',
    });
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [`--max-old-space-size=${MAX_HEAP_MB}`, program, scratchFolder(), process.env.ROUNDS ?? '1'],
      { encoding: 'utf8', timeout: MAX_SECONDS * 1000, killSignal: 'SIGKILL' },
    );
    expect(status, stderr).toBe(0);
    const { outcomes, megabytes } = JSON.parse(stdout);
    if (process.env.ROUNDS) console.log(outcomes, megabytes);
    expect(Object.keys(outcomes)).toHaveLength(17);
    for (const [kind, { read, refused, faults }] of Object.entries(outcomes)) {
      expect.soft(faults, kind).toEqual([]);
      expect.soft(read, kind).toBeGreaterThan(0);
      // These two are only ever read for what is sound in them.
      expect.soft(refused > 0, kind).toBe(kind !== 'manifest' && kind !== 'cache');
    }
    expect(megabytes).toBeLessThan(MAX_MB);
  },
  MAX_SECONDS * 1000,
);
