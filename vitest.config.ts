import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const ALL = ['cli', 'codegen', 'electron', 'renderer', 'runtime', 'schema', 'test']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  )
  .filter((file) => /\/[^./][^/]*\.test\.tsx?$/.test(file));
/** A module can be replaced only before it is loaded. Files that do so, or use the designer's driver, get a fresh worker. */
const MOCKING = ALL.filter((file) => /vi\.mock\(|'\.\/driver'/.test(readFileSync(file, 'utf8')));
const LONGEST = 'test/package.test.ts';

/** Started late, the longest file would run on alone at the end. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification) => (moduleId.endsWith(LONGEST) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const common = {
  setupFiles: ['test/support/setup.ts'],
  unstubEnvs: true,
  // Generous, since no test measures time, and some start a browser or the compiler on a busy machine.
  testTimeout: 180_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    // The default leaves one core idle, which on a machine of two doubles the time.
    maxWorkers: Math.max(availableParallelism() - 1, 2),
    globalSetup: ['test/support/find-browser.ts'],
    sequence: { sequencer: LongestFirst },
    projects: [
      // Loading the engine afresh for every file would take a sixth of the run.
      { test: { ...common, name: 'shared', include: ALL, exclude: MOCKING, isolate: false } },
      { test: { ...common, name: 'isolated', include: MOCKING } },
    ],
  },
});
