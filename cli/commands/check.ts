import { Command } from 'commander';
import { statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { annotationOf } from '../../codegen/check/annotations';
import type { Checked } from '../../codegen/tasks/check';
import { counted } from '../../schema/diagnostics/counted';
import { type Diagnostic, hasErrors, InputError } from '../../schema/diagnostics/diagnostic';
import { PSEUDO_LANGUAGES } from '../../schema/format/languages';
import { example, PROJECT_OR_TOUCHGFX_HELP, repeated, requireKnown } from '../arguments';
import { type Outcome, report } from '../report';

interface Options {
  json?: boolean;
  strict?: boolean;
  report?: string;
  language?: string[];
  accept?: boolean;
}

function annotate(diagnostics: readonly Diagnostic[], folder: string, json = false): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE = '.' } = process.env;
  if (GITHUB_ACTIONS !== 'true' || diagnostics.length === 0) return;
  const inRepository = relative(GITHUB_WORKSPACE, resolve(folder)).replaceAll(sep, '/');
  // GitHub reads both streams, and JSON has to stand alone on standard output.
  console[json ? 'error' : 'log'](diagnostics.map((diagnostic) => annotationOf(diagnostic, inRepository)).join('\n'));
}

/** How much was checked, and the folder from which the files of the diagnostics are counted. */
interface Scope {
  readonly folder: string;
  readonly texts: number;
  readonly languages: number;
}

/** A sentence to follow a summary, so that "no errors" is never taken for more than it says. */
function caveatOf({ unmeasured }: Checked): string {
  if (unmeasured === 0) return '';
  return ` ${counted(unmeasured, 'text was', 'texts were')} not measured, because a font, typography or text is missing.`;
}

async function conclude(checked: Checked, { folder, texts, languages }: Scope, options: Options): Promise<Outcome> {
  const { writeOutputFile } = await import('../../schema/disk/write-output');
  if (options.report !== undefined) writeOutputFile(options.report, await checked.report());
  const { diagnostics } = checked;
  annotate(diagnostics, folder, options.json);
  const fails = options.strict === true && diagnostics.length > 0;
  if (fails) process.exitCode = 1;
  const scope = `${counted(texts, 'text')} in ${counted(options.language?.length ?? languages, 'language')}`;
  const warnings = diagnostics.length > 0 ? `, ${counted(diagnostics.length, 'warning')}` : '';
  return {
    diagnostics,
    summary: `Checked ${scope}: no errors${warnings}${fails ? ', which --strict does not allow' : ''}.${caveatOf(checked)}`,
  };
}

async function checkOurs(folder: string, options: Options, command: Command): Promise<Outcome> {
  if (options.accept)
    command.error('error: `--accept` is for a .touchgfx file; a project has `accepted` in project.json');
  const { openProject } = await import('../../schema/disk/project-folder');
  const { withLanguage } = await import('../../schema/messages/pseudo');
  const { checkFolder } = await import('../../codegen/tasks/check');
  const { project: read, sources, diagnostics: known } = openProject(folder);
  // A broken message spoils nothing but itself, so a translator still gets all findings at once.
  if (!read || hasErrors(known.filter(({ code }) => code !== 'invalid-message'))) {
    annotate(known, folder, options.json);
    return { diagnostics: known };
  }
  const project = (options.language ?? []).reduce(withLanguage, read);
  const languages = project.settings.languages.map(({ id }) => id);
  for (const id of options.language ?? []) requireKnown(command, 'language', id, languages);
  const checked = await checkFolder(folder, { project, sources, diagnostics: known }, options.language);
  return conclude(checked, { folder, texts: Object.keys(project.texts).length, languages: languages.length }, options);
}

async function checkInPlace(file: string, options: Options, command: Command): Promise<Outcome> {
  const { ACCEPTED_FILE } = await import('../../codegen/importers/touchgfx/check/accepted');
  const { checkTouchGfx } = await import('../../codegen/tasks/touchgfx/check');
  const { openTouchGfx, refuseOriginalsFiles } = await import('../../codegen/tasks/touchgfx/open');
  const folder = statSync(file, { throwIfNoEntry: false })?.isDirectory() ? file : dirname(file);
  try {
    const opened = await openTouchGfx(file);
    if (options.report !== undefined) refuseOriginalsFiles(opened, options.report);
    const languages = [...opened.original.languages.keys()];
    for (const id of options.language ?? [])
      if (!PSEUDO_LANGUAGES.includes(id)) requireKnown(command, 'language', id, languages);
    const scope = { folder, texts: opened.original.database.texts.length, languages: languages.length };
    if (!options.accept) return await conclude(checkTouchGfx(opened, options.language), scope, options);
    const accepted = checkTouchGfx(opened, options.language).acceptAll();
    const checked = checkTouchGfx(opened, options.language);
    const outcome = await conclude(checked, scope, options);
    return { ...outcome, summary: `${ACCEPTED_FILE} accepts ${counted(accepted, 'finding')}.${caveatOf(checked)}` };
  } catch (thrown) {
    if (thrown instanceof InputError) annotate(thrown.diagnostics, folder, options.json);
    throw thrown;
  }
}

export const checkCommand = new Command('check')
  .description('validate a project, and lay out every text in every language with the widest values')
  .argument('<dir>', PROJECT_OR_TOUCHGFX_HELP)
  .option('--json', 'print the diagnostics as JSON, and nothing else')
  .option('--strict', 'fail on warnings too')
  .option('--report <file.html>', 'write one page with every screen in every language, and the faults outlined')
  .option('--language <id>', 'only this language, which may be `pseudo` or `pseudo-rtl`; can be repeated', repeated)
  .option('--accept', 'for a .touchgfx file: accept all findings, in panelwright-accepted.json beside it')
  .addHelpText('after', example('check oven --report texts.html'))
  .action(async (path: string, options: Options, command: Command) => {
    const { isTouchGfx } = await import('../../codegen/tasks/touchgfx/is-touchgfx');
    await report(() => (isTouchGfx(path) ? checkInPlace : checkOurs)(path, options, command), options);
  });
