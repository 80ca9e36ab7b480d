import { mkdtempSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as engine from '../../../runtime';
import { readBytes } from '../../../schema/disk/files';
import { removeFolder, tidyUp } from '../../../schema/disk/retry';
import type { Project } from '../../../schema/format/project';
import { bundle } from '../build/bundle';
import { generate, type GenerateOptions } from '../generate/generate';
import type { Plan } from '../../plan/plan';

export type StartTarget = Pick<engine.StartOptions, 'screen' | 'language' | 'theme' | 'storage'>;

type Compiled = Pick<typeof engine, 'Application' | 'Assets' | 'Headless'> & { readonly app: engine.AppDefinition };

const ENTRY =
  "export { app } from './generated/app.js'; export { Application, Assets, Headless } from './generated/engine/index.js';";

/** Runs the code as a module of its own, so that no state is left from an earlier start. */
function evaluate(code: string): Compiled {
  const scratch = mkdtempSync(join(tmpdir(), 'panelwright-app-'));
  const file = join(scratch, 'app.cjs');
  const require = createRequire(file);
  try {
    writeFileSync(file, code);
    return require(file) as Compiled;
  } finally {
    Reflect.deleteProperty(require.cache, require.resolve(file));
    tidyUp(() => removeFolder(scratch));
  }
}

/** Generates and compiles a project. `start` runs it headless, with the user's code, afresh each time. */
export async function loadApp(
  folder: string,
  options?: GenerateOptions,
): Promise<{ project: Project; plan: Plan; start: (target?: StartTarget) => Promise<engine.Headless> }> {
  const { project, plan } = generate(folder, options);
  const { code } = await bundle(folder, ENTRY, { platform: 'node', format: 'cjs' });
  return {
    project,
    plan,
    start(target = {}) {
      let unused: Compiled | undefined = evaluate(code);
      return unused.Headless.startWith(target, (options) => {
        // A restart must also lose what the user's code keeps in its modules.
        const { app, Application, Assets } = unused ?? evaluate(code);
        unused = undefined;
        const assets = new Assets((file) => readBytes(folder, `generated/assets/${file}`));
        return Application.start(app, { ...options, assets });
      });
    },
  };
}
