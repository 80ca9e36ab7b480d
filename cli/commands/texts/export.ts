import { Command, Option } from 'commander';
import { counted } from '../../../schema/diagnostics/counted';
import { example, PROJECT_OR_TOUCHGFX_HELP, repeated } from '../../arguments';
import { report } from '../../report';
import { FILE_HELP, open, openInPlace, requireFormat } from './common';

async function textsToExport(path: string, file: string, command: Command, languages?: readonly string[]) {
  const opened = await openInPlace(path, command, languages);
  if (!opened) return (await open(path, command, languages)).project;
  const { translatorsProject } = await import('../../../codegen/importers/touchgfx/exchange/translators-project');
  const { refuseOriginalsFiles } = await import('../../../codegen/tasks/touchgfx/open');
  refuseOriginalsFiles(opened, file);
  return translatorsProject(opened);
}

export const exportCommand = new Command('export')
  .description('write the texts for translators, with notes and where each is used')
  .argument('<dir>', PROJECT_OR_TOUCHGFX_HELP)
  .argument('<file>', FILE_HELP)
  .option('--language <id>', 'only this language beside the first; can be repeated', repeated)
  .option('--untranslated', 'only the texts that are missing or outdated')
  .addOption(new Option('--xliff <version>', 'the version of XLIFF').choices(['1.2', '2', '2.0']).default('1.2'))
  .addHelpText('after', example('texts export oven oven.xlsx'))
  .action(
    async (
      folder: string,
      file: string,
      options: { language?: string[]; untranslated?: boolean; xliff: string },
      command: Command,
    ) => {
      requireFormat(command, file, 'write');
      const { exportTexts } = await import('../../../schema/exchange/export-texts');
      const { writeOutputFile } = await import('../../../schema/disk/write-output');
      await report(async () => {
        const { language: languages, untranslated, xliff } = options;
        const project = await textsToExport(folder, file, command, languages);
        const { files, texts } = await exportTexts(project, file, {
          languages,
          untranslated,
          xliffVersion: xliff === '1.2' ? '1.2' : '2.0',
        });
        if (files.size === 0) return { summary: 'There is no text to export, so no file was written.' };
        for (const [name, content] of files) writeOutputFile(name, content);
        return { summary: `Wrote ${counted(texts, 'text')} to ${[...files.keys()].join(', ')}.` };
      });
    },
  );
