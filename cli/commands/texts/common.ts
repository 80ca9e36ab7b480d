import type { Command } from 'commander';
import { hasErrors, InputError } from '../../../schema/diagnostics/diagnostic';
import { EXTENSIONS, formatOf, readableFormatOf } from '../../../schema/exchange/formats';
import type { Project } from '../../../schema/format/project';
import type { Saved } from '../../../schema/writing/write-project';
import { requireKnown } from '../../arguments';

export const FILE_HELP = `the extension sets the format: ${EXTENSIONS}`;

/** Messages may be broken, since an import is how they are mended. Any other error stops the command. */
export async function open(folder: string, command: Command, languages: readonly (string | undefined)[] = []) {
  const { openProject } = await import('../../../schema/disk/project-folder');
  const { project, sources, diagnostics } = openProject(folder);
  if (!project || hasErrors(diagnostics.filter(({ code }) => code !== 'invalid-message')))
    throw new InputError(diagnostics);
  const known = project.settings.languages.map(({ id }) => id);
  for (const id of languages) requireKnown(command, 'language', id, known);
  return { project, sources };
}

/** Undefined unless `path` is that of a TouchGFX project. */
export async function openInPlace(path: string, command: Command, languages: readonly (string | undefined)[] = []) {
  const { isTouchGfx } = await import('../../../codegen/tasks/touchgfx/is-touchgfx');
  if (!isTouchGfx(path)) return undefined;
  const { openTouchGfx } = await import('../../../codegen/tasks/touchgfx/open');
  const opened = await openTouchGfx(path);
  for (const id of languages) requireKnown(command, 'language', id, [...opened.original.languages.keys()]);
  return opened;
}

export async function save(folder: string, saved: Saved, current: Project) {
  const { changedFiles } = await import('../../../schema/writing/write-project');
  const { writeFiles } = await import('../../../schema/disk/transaction');
  writeFiles(folder, changedFiles(saved, current));
}

export function requireFormat(command: Command, file: string, use: 'read' | 'write'): void {
  if (use === 'read' ? readableFormatOf(file) : formatOf(file)) return;
  const advice = use === 'read' && /\.(xls|xlsb|f?ods|numbers)$/i.test(file) ? '; save it as .xlsx' : '';
  command.error(`error: the name of the file must end in ${EXTENSIONS}${advice}`);
}
