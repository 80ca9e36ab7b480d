import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Diagnostic, fileError, InputError } from '../../../schema/diagnostics/diagnostic';
import { quoted } from '../../../schema/diagnostics/suggest';
import { writeFiles } from '../../../schema/disk/transaction';
import { type Change, type Imported, type ImportOptions, importTexts } from '../../../schema/exchange/import-texts';
import { MessageError } from '../../../schema/messages/message';
import { type NewTranslation, withTranslations } from '../../importers/touchgfx/exchange/edit-xml';
import { contentOf, hasAngledSlots } from '../../importers/touchgfx/exchange/message-content';
import { textsById, translatorsProject } from '../../importers/touchgfx/exchange/translators-project';
import { wildcardCountFault } from '../../importers/touchgfx/exchange/wildcard-count';
import type { SourceFile } from '../../importers/touchgfx/source/read-application';
import type { OpenedTouchGfx } from './open';

export type ImportedInPlace = Pick<Imported, 'changes' | 'addedLanguages' | 'addedTexts' | 'diagnostics'>;

const ADDING = 'add texts and languages in TouchGFX Designer';

/** The project's `texts.xml`. Throws an `InputError` if it has none. */
function requireTextsXml({ textsFile }: OpenedTouchGfx): SourceFile {
  if (textsFile && /\.xml$/i.test(textsFile.file)) return textsFile;
  if (!textsFile)
    throw new InputError(fileError('cannot-write', 'assets/texts/texts.xml', 'the project has no such file'));
  const message =
    'translations cannot be imported into texts.xlsx, since a workbook cannot be changed in part; open the project in TouchGFX Designer 4.18 or later, which converts it to texts.xml';
  throw new InputError(fileError('cannot-write', textsFile.file, message));
}

/** Reads a file of translations, and changes those that differ in `texts.xml`: all of them, or none. */
export async function importTranslations(
  opened: OpenedTouchGfx,
  { file, bytes }: SourceFile,
  options: ImportOptions & { readonly dryRun?: boolean },
): Promise<ImportedInPlace> {
  const xml = requireTextsXml(opened);
  const imported = await importTexts(translatorsProject(opened), file, bytes, { ...options, keepsMismatches: true });
  const [added] = [...imported.addedLanguages, ...imported.addedTexts];
  if (added !== undefined)
    throw new InputError(fileError('unknown-text', file, `the project has no ${quoted(added)}; ${ADDING}`));

  const texts = textsById(opened.original);
  const changes: (Change & NewTranslation)[] = [];
  const errors: Diagnostic[] = [];
  const angled = new Set<string>();
  for (const change of imported.changes) {
    const { id, language, before, after, line, column } = change;
    const text = texts.get(id);
    if (!text || before === after) continue;
    const refuse = (code: string, fault: string) => {
      const message = `${quoted(id)} in ${quoted(language)}: ${fault}`;
      errors.push({ severity: 'error', code, message, file, line, column, text: id, language });
    };
    try {
      const content = contentOf(after, text, language);
      const mismatch = wildcardCountFault(content, text, language);
      if (mismatch !== undefined) refuse('wildcard-mismatch', mismatch);
      if (hasAngledSlots(after, text)) angled.add(`${line}:${column}`);
      if (content !== (text.translations.get(language)?.content ?? '')) changes.push({ ...change, content });
    } catch (thrown) {
      if (!(thrown instanceof MessageError)) throw thrown;
      refuse('invalid-message', thrown.message);
    }
  }
  if (errors.length > 0) throw new InputError(errors);

  const edited = changes.length > 0 ? withTranslations(xml, changes) : undefined;
  if (edited && !options.dryRun) {
    // Where the file is a link, it stays one.
    const path = realpathSync(join(opened.source.path, xml.file));
    writeFiles(dirname(path), { [basename(path)]: edited });
  }
  const diagnostics = imported.diagnostics
    .filter(({ code, line, column }) => code !== 'wildcard-mismatch' || !angled.has(`${line}:${column}`))
    .map((each) => ({ ...each, message: each.message.replace('add it with `--add`', ADDING) }));
  return { changes, addedLanguages: [], addedTexts: [], diagnostics };
}
