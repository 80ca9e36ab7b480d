import { Command, Option } from 'commander';
import type { BuildOptions, BuildResult } from '../../codegen/tasks/build/build';
import { counted } from '../../schema/diagnostics/counted';
import { example, PROJECT_FOLDER_HELP, templatesOption } from '../arguments';
import { report } from '../report';

const MAX_NAMED = 5;

function summaryOf({ sizes, leftOut }: BuildResult, { target, out }: BuildOptions): string {
  const row = (what: string, ...cells: string[]) => what.padEnd(24) + cells.map((cell) => cell.padStart(12)).join('');
  const kilobytes = (bytes: number) => `${(bytes / 1000).toFixed(1)} KB`;
  const named = `${leftOut.slice(0, MAX_NAMED).join(', ')}${leftOut.length > MAX_NAMED ? ', ...' : ''}`;
  return [
    row('', 'size', 'gzipped'),
    ...sizes.map(({ what, bytes, gzipped }) => row(what, kilobytes(bytes), kilobytes(gzipped))),
    ...(leftOut.length > 0
      ? [`Left out ${counted(leftOut.length, 'file')} that nothing names (${named}); --all-assets keeps them.`]
      : []),
    `Built ${out}/${target === 'web' ? 'index.html' : 'app.mjs'}.`,
  ].join('\n');
}

export const buildCommand = new Command('build')
  .description('build an app that can be deployed as it is')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .addOption(
    new Option('--target <target>', 'a static site, or a program for a Linux device')
      .choices(['web', 'linux'])
      .makeOptionMandatory(),
  )
  .requiredOption('--out <dir>', 'the folder for the app')
  .option('--single-file', 'for the web: put everything into index.html, which then opens from a disk or a mail')
  .option('--all-assets', 'keep whole fonts, and the images and videos that nothing names')
  .addOption(templatesOption())
  .addHelpText('after', example('build oven --target linux --out dist'))
  .action(async (folder: string, options: BuildOptions, command: Command) => {
    if (options.singleFile && options.target !== 'web') command.error('error: --single-file goes with --target web');
    const { buildApp } = await import('../../codegen/tasks/build/build');
    await report(async () => {
      const result = await buildApp(folder, options);
      return { diagnostics: result.diagnostics, summary: summaryOf(result, options) };
    });
  });
