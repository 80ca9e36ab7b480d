import type { BuildRequest } from '../../electron/host/protocol';
import { counted } from '../../schema/diagnostics/counted';
import { InputError } from '../../schema/diagnostics/diagnostic';
import { isDirty } from '../editor/unsaved';
import { call, pageAddress } from '../host/client';
import { ask, notify, withProgress } from '../ui/notices';
import { askHowToBuild, FIRST_BUILD, showBuildReport } from './build-dialog';
import type { Studio } from './studio';

/** Saves, then has the host build. What the build finds goes to the Problems panel. */
async function saveAndBuild<Result extends { diagnostics: InputError['diagnostics'] }>(
  { editor, files }: Studio,
  label: string,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  if (!(await files.save())) return undefined;
  return withProgress(label, async () => {
    try {
      const result = await work();
      editor.set({ buildDiagnostics: result.diagnostics });
      return result;
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      editor.set({ buildDiagnostics: thrown.diagnostics, showsProblems: true });
      notify({
        tone: 'error',
        message: `${counted(thrown.diagnostics.filter(({ severity }) => severity === 'error').length, 'error')} must be mended first.`,
      });
      return undefined;
    }
  });
}

export async function generate(studio: Studio): Promise<void> {
  const result = await saveAndBuild(studio, 'Generating', () => call('generate', { folder: studio.editor.folder }));
  const hasTemplates = result?.diagnostics.some(({ code }) => code === 'template-ignored');
  if (hasTemplates && (await isTrusted(studio.editor.folder, 'generate'))) await generate(studio);
  else if (result)
    notify({
      message:
        result.changed === 0 ? 'Generated: the code was up to date.' : `Generated ${counted(result.changed, 'file')}.`,
    });
}

const RISKS = {
  run: 'Run builds its code and starts it in a frame that cannot reach the designer or your files, but can use the network.',
  build:
    'Build packs its code into an app, with its own templates if it has any. Whoever starts that app runs the code.',
  generate: 'It has templates of its own, which decide what code is generated.',
};

async function isTrusted(folder: string, toDo: keyof typeof RISKS): Promise<boolean> {
  if ((await call('preferences')).trusted.includes(folder)) return true;
  const answer = await ask({
    title: 'Trust this project?',
    message: `${RISKS[toDo]} Trust ${folder} only if you trust its authors.`,
    choices: [`Trust and ${toDo}`],
  });
  if (answer) await call('trust', { folder });
  return answer !== undefined;
}

export async function run(studio: Studio): Promise<void> {
  const { editor, runningApp } = studio;
  if (!(await isTrusted(editor.folder, 'run'))) return;
  const result = await saveAndBuild(studio, 'Building', () => call('run', { folder: editor.folder }));
  if (!result) return;
  // Another host name makes it another site, so the browser keeps the app's process apart from the designer's.
  runningApp.start({ address: result.address.replace('127.0.0.1', 'localhost'), project: editor.state.disk.project });
  editor.set({ workspace: 'preview' });
}

const lastBuilds = new WeakMap<Studio, BuildRequest>();

/** Writes an app that can be deployed, for the target that the user chooses. */
export async function build(studio: Studio): Promise<void> {
  const { folder } = studio.editor;
  const request = await askHowToBuild(lastBuilds.get(studio) ?? FIRST_BUILD);
  if (!request || !(await isTrusted(folder, 'build'))) return;
  lastBuilds.set(studio, request);
  const report = await saveAndBuild(studio, 'Building', () => call('build', { folder, ...request }));
  if (report) await showBuildReport(request, report);
}

/** Goes to another project, or to the start page. Unsaved edits are asked about first. */
export async function leaveFor({ editor, files, recovery }: Studio, folder?: string): Promise<void> {
  if (isDirty(editor.state)) {
    const answer = await ask({
      title: 'Save your edits?',
      message: `${editor.state.project.settings.name} has edits that are not saved.`,
      choices: ["Don't save", 'Save'],
    });
    if (answer === undefined || (answer === 'Save' && !(await files.save()))) return;
  }
  await recovery.release();
  location.assign(pageAddress(folder));
}
