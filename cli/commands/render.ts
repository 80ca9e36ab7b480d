import { Command, Option } from 'commander';
import { mkdirSync } from 'node:fs';
import { counted } from '../../schema/diagnostics/counted';
import { BUFFER_STRATEGIES, type BufferStrategy, PIXEL_FORMATS, type PixelFormat } from '../../schema/format/display';
import { withProgress } from '../../schema/disk/progress';
import { example, PROJECT_FOLDER_HELP, requireKnown } from '../arguments';
import { type Outcome, report } from '../report';

interface RenderOptions {
  out: string;
  screen?: string;
  language?: string;
  allLanguages?: boolean;
  pixelFormat?: PixelFormat;
  buffers?: BufferStrategy;
}

async function render(folder: string, options: RenderOptions, command: Command): Promise<Outcome> {
  const { openValidProject } = await import('../../schema/disk/project-folder');
  const { accessing } = await import('../../schema/disk/paths');
  const { writeFiles } = await import('../../schema/disk/transaction');
  const { planProject } = await import('../../codegen/plan/planner');
  const { encodePng, headlessStarter } = await import('../../codegen/disk/render');
  const { withLanguage } = await import('../../schema/messages/pseudo');

  const { project: opened, diagnostics } = openValidProject(folder);
  const project = withLanguage(opened, options.language);
  const [screens, languages] = [Object.keys(project.screens), project.settings.languages.map(({ id }) => id)];
  requireKnown(command, 'screen', options.screen, screens);
  requireKnown(command, 'language', options.language, languages);
  const { pixelFormat = project.settings.display.pixelFormat, buffers = project.settings.display.buffers } = options;
  const display = { ...project.settings.display, pixelFormat, buffers };
  const start = headlessStarter(folder, planProject({ ...project, settings: { ...project.settings, display } }));

  const pictures: Record<string, Uint8Array> = {};
  for (const screen of withProgress('Drawing screens', options.screen === undefined ? screens : [options.screen])) {
    for (const language of options.allLanguages ? languages : [options.language]) {
      const { app } = await start({ screen, language });
      pictures[`${screen}${options.allLanguages ? `.${String(language)}` : ''}.png`] = encodePng(app.framebuffer);
      app.stop();
    }
  }
  accessing(options.out, 'write', () => mkdirSync(options.out, { recursive: true }));
  writeFiles(options.out, pictures, { durable: false });
  return { diagnostics, summary: `Wrote ${counted(Object.keys(pictures).length, 'picture')} to ${options.out}.` };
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
