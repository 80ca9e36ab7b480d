import { Command } from 'commander';
import { relative, resolve, sep } from 'node:path';
import { annotationOf } from '../../codegen/check/annotations';
import { counted } from '../../schema/diagnostics/counted';
import { type Diagnostic, hasErrors } from '../../schema/diagnostics/diagnostic';
import { example, PROJECT_FOLDER_HELP, repeated, requireKnown } from '../arguments';
import { report } from '../report';

interface Options {
  json?: boolean;
  strict?: boolean;
  report?: string;
  language?: string[];
}

function annotate(diagnostics: readonly Diagnostic[], folder: string, json = false): void {
  const { GITHUB_ACTIONS, GITHUB_WORKSPACE = '.' } = process.env;
  if (GITHUB_ACTIONS !== 'true' || diagnostics.length === 0) return;
  const inRepository = relative(GITHUB_WORKSPACE, resolve(folder)).replaceAll(sep, '/');
  // GitHub reads both streams, and JSON has to stand alone on standard output.
  console[json ? 'error' : 'log'](diagnostics.map((diagnostic) => annotationOf(diagnostic, inRepository)).join('\n'));
}

export const checkCommand = new Command('check')
  .description('validate a project, and lay out every text in every language with the widest values')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .option('--json', 'print the diagnostics as JSON, and nothing else')
  .option('--strict', 'fail on warnings too')
  .option('--report <file.html>', 'write one page with every screen in every language, and the faults outlined')
  .option('--language <id>', 'only this language, which may be `pseudo` or `pseudo-rtl`; can be repeated', repeated)
  .addHelpText('after', example('check oven --report texts.html'))
  .action(async (folder: string, options: Options, command: Command) => {
    const { openProject } = await import('../../schema/disk/project-folder');
    const { writeOutputFile } = await import('../../schema/disk/write-output');
    const { withLanguage } = await import('../../schema/messages/pseudo');
    const { checkFolder } = await import('../../codegen/tasks/check');
    await report(async () => {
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
      if (options.report !== undefined) writeOutputFile(options.report, await checked.report());

      const { diagnostics } = checked;
      annotate(diagnostics, folder, options.json);
      const fails = options.strict === true && diagnostics.length > 0;
      if (fails) process.exitCode = 1;
      const scope = `${counted(Object.keys(project.texts).length, 'text')} in ${counted((options.language ?? languages).length, 'language')}`;
      const warnings = diagnostics.length > 0 ? `, ${counted(diagnostics.length, 'warning')}` : '';
      return {
        diagnostics,
        summary: `Checked ${scope}: no errors${warnings}${fails ? ', which --strict does not allow' : ''}.`,
      };
    }, options);
  });
