import { Command, Option } from 'commander';
import type { RenderOptions } from '../../codegen/tasks/render-screens';
import { counted } from '../../schema/diagnostics/counted';
import { BUFFER_STRATEGIES, PIXEL_FORMATS } from '../../schema/format/display';
import { example, PROJECT_FOLDER_HELP, requireKnown } from '../arguments';
import { type Outcome, report } from '../report';

async function render(folder: string, options: RenderOptions, command: Command): Promise<Outcome> {
  const { openValidProject } = await import('../../schema/disk/project-folder');
  const { withLanguage } = await import('../../schema/messages/pseudo');
  const { renderScreens } = await import('../../codegen/tasks/render-screens');

  const { project: opened, diagnostics } = openValidProject(folder);
  const project = withLanguage(opened, options.language);
  const languages = project.settings.languages.map(({ id }) => id);
  requireKnown(command, 'screen', options.screen, Object.keys(project.screens));
  requireKnown(command, 'language', options.language, languages);
  const pictures = await renderScreens(folder, project, options);
  return { diagnostics, summary: `Wrote ${counted(pictures.length, 'picture')} to ${options.out}.` };
}

export const renderCommand = new Command('render')
  .description('draw the first frame of each screen as a PNG file')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .requiredOption('--out <dir>', 'the folder for the pictures')
  .option('--screen <name>', 'draw this screen alone')
  .addOption(new Option('--language <id>', 'draw in this language').conflicts('allLanguages'))
  .option('--all-languages', 'draw in every language, as <Screen>.<language>.png')
  .addOption(new Option('--pixel-format <format>', "draw in this format and not the project's").choices(PIXEL_FORMATS))
  .addOption(
    new Option('--buffers <strategy>', "draw with these buffers and not the project's").choices(BUFFER_STRATEGIES),
  )
  .addHelpText('after', example('render oven --out pictures --all-languages'))
  .action((folder: string, options: RenderOptions, command: Command) => report(() => render(folder, options, command)));
