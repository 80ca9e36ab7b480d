import { Command } from 'commander';
import type { NewProjectOptions } from '../../codegen/tasks/new-project';
import { asTyped, example, parseSize, requireKnown } from '../arguments';
import { report } from '../report';

export const newCommand = new Command('new')
  .description('make a project that runs')
  .argument('<dir>', 'a new or empty folder')
  .option('--template <name>', '`blank`, or an example such as `thermostat`', 'blank')
  .option('--size <WxH>', 'the size of the display', parseSize)
  .addHelpText('after', example('new oven --size 800x480'))
  .action(async (folder: string, options: NewProjectOptions, command: Command) => {
    const { createProject, templateNames } = await import('../../codegen/tasks/new-project');
    requireKnown(command, 'template', options.template, templateNames());
    await report(async () => {
      await createProject(folder, options);
      return {
        summary: `Made ${folder}. Open it with \`panelwright studio ${asTyped(folder)}\`, or start it with \`panelwright run ${asTyped(folder)}\`.`,
      };
    });
  });
