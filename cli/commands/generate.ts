import { Command, Option } from 'commander';
import type { Generation } from '../../codegen/tasks/generate/generate';
import { counted } from '../../schema/diagnostics/counted';
import { fileError } from '../../schema/diagnostics/diagnostic';
import { example, PROJECT_FOLDER_HELP, templatesOption } from '../arguments';
import { type Outcome, printOutcome, report } from '../report';

const UP_TO_DATE = 'The generated code is up to date.';

function written({ changes, diagnostics }: Generation): Outcome {
  const removed = Object.values(changes).filter((content) => content === null).length;
  const wrote = Object.keys(changes).length - removed;
  return {
    diagnostics,
    summary:
      wrote + removed === 0
        ? UP_TO_DATE
        : `Wrote ${counted(wrote, 'file')}${removed > 0 ? ` and removed ${removed}` : ''}.`,
  };
}

function checked({ changes, diagnostics }: Generation): Outcome {
  const stale = Object.entries(changes).map(([file, content]) =>
    fileError(
      'stale-code',
      file,
      `it is ${content ? 'missing or out of date' : 'no longer needed'}; run \`panelwright generate\``,
    ),
  );
  return { diagnostics: [...diagnostics, ...stale], summary: UP_TO_DATE };
}

export const generateCommand = new Command('generate')
  .description('write the TypeScript code, the engine and the converted assets')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .addOption(new Option('--check', 'write nothing, and fail if the code is stale').conflicts('watch'))
  .option('--watch', 'generate again whenever the project changes')
  .addOption(templatesOption())
  .addHelpText('after', example('generate oven --check'))
  .action(async (folder: string, options: { check?: boolean; watch?: boolean; templates?: boolean }) => {
    const { Generator } = await import('../../codegen/tasks/generate/generate');
    const { isProjectFolder } = await import('../../schema/disk/project-folder');
    const generator = new Generator(folder, options);
    const work = () => (options.check ? checked(generator.prepare()) : written(generator.generate()));
    if (!options.watch || !isProjectFolder(folder)) return report(work);
    const { watchProject } = await import('../../schema/disk/watch');
    await watchProject(folder, () => printOutcome(work), ['templates']);
    await printOutcome(work);
  });
