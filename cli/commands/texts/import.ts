import { Command } from 'commander';
import { counted } from '../../../schema/diagnostics/counted';
import type { Change, ImportOptions } from '../../../schema/exchange/import-texts';
import { example, PROJECT_OR_TOUCHGFX_HELP } from '../../arguments';
import { report } from '../../report';
import { FILE_HELP, open, openInPlace, requireFormat, save } from './common';

const LARGEST_FILE = 100 << 20;
const MAX_LISTED = 200;
const FAILURE = 'Nothing was imported. Mend the errors above, and import the file again.';

function describe({ id, language, before, after }: Change): string {
  const [old, fresh] = [before, after].map((message) => JSON.stringify(message));
  return `${language}: ${id}: ${before === after ? 'confirmed' : before === undefined ? `new ${String(fresh)}` : `${String(old)} -> ${String(fresh)}`}`;
}

async function importInto(path: string, file: string, options: ImportOptions & { dryRun?: boolean }, command: Command) {
  const { readFile } = await import('../../../schema/disk/files');
  const read = () => readFile(file, file, LARGEST_FILE);
  const opened = await openInPlace(path, command, [options.language]);
  if (opened) {
    const { importTranslations } = await import('../../../codegen/tasks/touchgfx/texts');
    return importTranslations(opened, { file, bytes: read() }, options);
  }
  const { importTexts } = await import('../../../schema/exchange/import-texts');
  const saved = await open(path, command, [options.language]);
  const imported = await importTexts(saved.project, file, read(), options);
  if (!options.dryRun) await save(path, saved, imported.project);
  return imported;
}

export const importCommand = new Command('import')
  .description('read translations, and say what changed; if any of the file is faulty, nothing does')
  .argument('<dir>', PROJECT_OR_TOUCHGFX_HELP)
  .argument('<file>', FILE_HELP)
  .option('--dry-run', 'say what would change, and change nothing')
  .option('--encoding <name>', 'for a file that is not Unicode, such as windows-1252, iso-8859-2, gb2312 or shift_jis')
  .option('--language <id>', 'read only this language; of XLIFF and PO, the language that the file is in')
  .option('--add', 'add the texts and languages that the project lacks')
  .option('--json', 'print the diagnostics as JSON, and nothing else')
  .addHelpText('after', example('texts import oven de.po --dry-run'))
  .action(
    async (
      folder: string,
      file: string,
      options: ImportOptions & { dryRun?: boolean; json?: boolean },
      command: Command,
    ) => {
      requireFormat(command, file, 'read');
      const { isEncoding } = await import('../../../schema/exchange/decode');
      if (options.encoding !== undefined && !isEncoding(options.encoding))
        command.error(
          `error: unknown encoding \`${options.encoding}\`; give one such as windows-1252, gb2312 or shift_jis`,
        );
      await report(
        async () => {
          const { changes, addedLanguages, addedTexts, diagnostics } = await importInto(folder, file, options, command);
          const listed = options.dryRun ? changes : changes.slice(0, MAX_LISTED);
          const total = [
            counted(changes.length, 'message'),
            ...(addedTexts.length > 0 ? [counted(addedTexts.length, 'new text')] : []),
            ...(addedLanguages.length > 0
              ? [`${counted(addedLanguages.length, 'new language')} (${addedLanguages.join(', ')})`]
              : []),
          ];
          const lines = [
            ...listed.map(describe),
            ...(listed.length < changes.length ? [`and ${changes.length - listed.length} more`] : []),
            changes.length + addedLanguages.length === 0
              ? 'No changes.'
              : `${options.dryRun ? 'Would import' : 'Imported'} ${total.join(', ')}.`,
          ];
          return { diagnostics, summary: lines.join('\n') };
        },
        { json: options.json, failure: FAILURE },
      );
    },
  );
