// Builds what is out of date. With arguments, builds only the steps of those names: `npm run build -- node`.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { visibleNames } from '../schema/disk/listing';
import { removeFile } from '../schema/disk/retry';

interface Step {
  /** Files and folders, beside its script in `build/`; the step runs again when any of their content changes. */
  readonly inputs: readonly string[];
  readonly run: () => Promise<unknown>;
}

const LIBRARY = ['schema', 'runtime', 'codegen'];

const STEPS: Readonly<Record<string, Step>> = {
  kernels: {
    inputs: ['runtime/graphics/kernels/assembly', 'scripts/build/kernel-compiler.ts'],
    run: async () => (await import('./build/kernels')).buildKernels(),
  },
  icons: {
    inputs: [],
    run: async () => {
      (await import('./build/icons')).buildIcons();
    },
  },
  validators: { inputs: ['schema'], run: async () => (await import('./build/validators')).buildValidators() },
  templates: {
    inputs: ['codegen/templates'],
    run: async () => {
      (await import('./build/templates')).buildTemplates();
    },
  },
  engine: { inputs: ['runtime'], run: async () => (await import('./build/engine')).buildEngine() },
  'engine-types': {
    inputs: ['runtime'],
    run: async () => {
      (await import('./build/engine-types')).buildEngineTypes();
    },
  },
  node: { inputs: [...LIBRARY, 'cli', 'electron'], run: async () => (await import('./build/node')).buildForNode() },
  declarations: {
    inputs: [...LIBRARY, 'scripts/build/project-types.ts'],
    run: async () => {
      (await import('./build/declarations')).buildDeclarations();
    },
  },
  renderer: {
    inputs: [...LIBRARY, 'renderer', 'scripts/build/probe.ts'],
    run: async () => (await import('./build/renderer')).buildRenderer(),
  },
  examples: {
    inputs: [...LIBRARY, 'projects'],
    run: async () => {
      (await import('./build/examples')).generateExamples();
    },
  },
};

function filesAt(path: string): string[] {
  if (!existsSync(path) || /\.test\.tsx?$|[\\/]generated$/.test(path)) return [];
  return statSync(path).isDirectory() ? visibleNames(path).flatMap((name) => filesAt(join(path, name))) : [path];
}

function fingerprintOf(name: string, { inputs }: Step): string {
  const hash = createHash('sha256');
  for (const file of [...inputs, `scripts/build/${name}.ts`, 'package-lock.json'].flatMap(filesAt))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !Object.hasOwn(STEPS, name));
if (unknown !== undefined) throw new Error(`unknown step ${unknown}; the steps are ${Object.keys(STEPS).join(', ')}`);

mkdirSync('dist/stamps', { recursive: true });
mkdirSync('dist/built', { recursive: true });
for (const [name, step] of Object.entries(STEPS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const stamp = `dist/stamps/${name}`;
  const fingerprint = fingerprintOf(name, step);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint) continue;
  const started = performance.now();
  removeFile(stamp);
  await step.run();
  writeFileSync(stamp, fingerprint);
  console.log(`built ${name} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}
