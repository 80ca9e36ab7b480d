import { Command, Option } from 'commander';
import type { RenderOptions } from '../../codegen/tasks/render-screens';
import { counted } from '../../schema/diagnostics/counted';
import { BUFFER_STRATEGIES, PIXEL_FORMATS } from '../../schema/format/display';
import { example, parseMilliseconds, PROJECT_OR_TOUCHGFX_HELP, requireKnown } from '../arguments';
import { type Outcome, report } from '../report';

/** A TouchGFX project is drawn where it is, with placeholders for what it lacks. */
async function openInPlace(file: string, out: string) {
  const { gapsIn } = await import('../../codegen/importers/touchgfx/check/check-original');
  const { openTouchGfx, refuseOriginalsFiles } = await import('../../codegen/tasks/touchgfx/open');
  const opened = await openTouchGfx(file);
  refuseOriginalsFiles(opened, out);
  return { folder: opened.source.path, project: opened.project, diagnostics: gapsIn(opened), build: opened.build };
}

async function render(path: string, options: RenderOptions, command: Command): Promise<Outcome> {
  const { openValidProject } = await import('../../schema/disk/project-folder');
  const { withLanguage } = await import('../../schema/messages/pseudo');
  const { renderScreens } = await import('../../codegen/tasks/render-screens');
  const { isTouchGfx } = await import('../../codegen/tasks/touchgfx/is-touchgfx');

  const {
    folder,
    project: opened,
    diagnostics,
    build,
  } = isTouchGfx(path)
    ? await openInPlace(path, options.out)
    : { ...openValidProject(path), folder: path, build: undefined };
  const project = withLanguage(opened, options.language);
  const languages = project.settings.languages.map(({ id }) => id);
  requireKnown(command, 'screen', options.screen, Object.keys(project.screens));
  requireKnown(command, 'language', options.language, languages);
  const { pictures, warnings } = await renderScreens(folder, project, options, build);
  return {
    diagnostics: [...diagnostics, ...warnings],
    summary: `Wrote ${counted(pictures.length, 'picture')} to ${options.out}.`,
  };
}

export const renderCommand = new Command('render')
  .description('draw the first frame of each screen as a PNG file')
  .argument('<dir>', PROJECT_OR_TOUCHGFX_HELP)
  .requiredOption('--out <dir>', 'the folder for the pictures')
  .option('--screen <name>', 'draw this screen alone')
  .addOption(new Option('--language <id>', 'draw in this language').conflicts('allLanguages'))
  .option('--all-languages', 'draw in every language, as <Screen>.<language>.png')
  .option('--at <ms>', 'let each screen run this long first, as for an entry animation', parseMilliseconds)
  .addOption(new Option('--pixel-format <format>', "draw in this format and not the project's").choices(PIXEL_FORMATS))
  .addOption(
    new Option('--buffers <strategy>', "draw with these buffers and not the project's").choices(BUFFER_STRATEGIES),
  )
  .addHelpText('after', example('render oven --out pictures --all-languages'))
  .action((folder: string, options: RenderOptions, command: Command) => report(() => render(folder, options, command)));
