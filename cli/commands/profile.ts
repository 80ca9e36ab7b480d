import { Command } from 'commander';
import type { ScreenProfile } from '../../codegen/tasks/profile';
import { example, PROJECT_FOLDER_HELP, requireKnown } from '../arguments';
import { type Outcome, report } from '../report';

interface ProfileOptions {
  screen?: string;
  json?: boolean;
}

const kilobytes = (bytes: number): string => `${Math.ceil(bytes / 1024)} KB`;

function tableOf(screens: readonly ScreenProfile[]): string {
  const rows = [
    ['Screen', 'Redraw', 'In copies', 'Overdraw', 'Widgets', 'Buffers', 'Images', 'Slowest'],
    ...screens.map(({ name, redrawMs, copyMs, overdraw, widgets, memory, slowest }) => [
      name,
      `${redrawMs.toFixed(3)} ms`,
      (redrawMs / copyMs).toFixed(1),
      overdraw.toFixed(2),
      String(widgets),
      kilobytes(memory.buffers),
      kilobytes(memory.images),
      slowest.map(({ widget, share }) => `${widget} ${Math.round(share * 100)}%`).join(', '),
    ]),
  ];
  const padded = (cell: string, column: number, { length }: readonly string[]): string => {
    const width = Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return column === 0 ? cell.padEnd(width) : column === length - 1 ? cell : cell.padStart(width);
  };
  return rows.map((row) => row.map(padded).join('  ')).join('\n');
}

async function profile(folder: string, options: ProfileOptions, command: Command): Promise<Outcome> {
  const { openValidProject } = await import('../../schema/disk/project-folder');
  const { planProject } = await import('../../codegen/plan/planner');
  const { profileScreens } = await import('../../codegen/tasks/profile');

  const { project, diagnostics } = openValidProject(folder);
  const names = Object.keys(project.screens);
  requireKnown(command, 'screen', options.screen, names);
  const screens = await profileScreens(
    folder,
    planProject(project),
    options.screen === undefined ? names : [options.screen],
  );
  return { diagnostics, summary: tableOf(screens), results: { screens } };
}

export const profileCommand = new Command('profile')
  .description('time a full redraw of each screen, and show its overdraw and memory')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .option('--screen <name>', 'profile this screen alone')
  .option('--json', 'print the figures as JSON')
  .addHelpText(
    'after',
    '\n"In copies" is the redraw over one copy of the framebuffer, which carries over to other machines better than time.\n' +
      '"Overdraw" is how often each pixel is painted, on average.\n' +
      example('profile oven --screen Home'),
  )
  .action((folder: string, options: ProfileOptions, command: Command) =>
    report(() => profile(folder, options, command), options),
  );
