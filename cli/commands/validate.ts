import { Command } from 'commander';
import { counted } from '../../schema/diagnostics/counted';
import { example, PROJECT_FOLDER_HELP } from '../arguments';
import { report } from '../report';

export const validateCommand = new Command('validate')
  .description("check a project's files against the schema, and all its references")
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .option('--json', 'print the diagnostics as JSON, and nothing else')
  .addHelpText('after', example('validate oven'))
  .action(async (folder: string, options: { json?: boolean }) => {
    const { openProject } = await import('../../schema/disk/project-folder');
    await report(() => {
      const { diagnostics } = openProject(folder);
      return {
        diagnostics,
        summary: `No errors${diagnostics.length > 0 ? `, ${counted(diagnostics.length, 'warning')}` : ''}.`,
      };
    }, options);
  });
