import { build, type BuildOptions, type Message, type Plugin } from 'esbuild';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, InputError } from '../../../schema/diagnostics/diagnostic';

export interface Bundle {
  readonly code: string;
  /** How many bytes of it come from each source file. */
  readonly sources: ReadonlyMap<string, number>;
}

function toDiagnostic({ text, location }: Message): Diagnostic {
  const { file = 'src', line = 1, column = 0 } = location ?? {};
  return { severity: 'error', code: 'cannot-compile', message: text, file, line, column: column + 1 };
}

function isBuildFailure(thrown: unknown): thrown is { errors: Message[] } {
  return thrown instanceof Error && 'errors' in thrown && Array.isArray(thrown.errors);
}

/** A folder that came from a Mac may have its accents as separate characters, and imports have them composed. */
const decomposedNames: Plugin = {
  name: 'decomposed-names',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.?\/.*[^ -~].*\.js$/ }, ({ path, resolveDir }) => {
      const source = path.replace(/js$/, 'ts');
      const composed = join(resolveDir, source);
      const decomposed = join(resolveDir, source.normalize('NFD'));
      return !existsSync(composed) && existsSync(decomposed) ? { path: decomposed } : undefined;
    });
  },
};

/** Joins `entry`, which imports from a generated project, with all that it uses. Nothing is run, and types are not checked. */
export async function bundle(folder: string, entry: string, options: BuildOptions): Promise<Bundle> {
  const root = realpathSync(folder);
  try {
    const { outputFiles, metafile } = await build({
      stdin: { contents: entry, resolveDir: root, sourcefile: 'start.js' },
      absWorkingDir: root,
      bundle: true,
      format: 'esm',
      target: 'es2023',
      plugins: [decomposedNames],
      logLevel: 'silent',
      ...options,
      write: false,
      metafile: true,
    });
    const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
    return {
      code: outputFiles.map(({ text }) => text).join(''),
      sources: new Map(inputs.map(([file, { bytesInOutput }]) => [file, bytesInOutput])),
    };
  } catch (thrown) {
    throw isBuildFailure(thrown) ? new InputError(...thrown.errors.map(toDiagnostic)) : thrown;
  }
}
