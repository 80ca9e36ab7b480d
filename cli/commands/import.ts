import { Command } from 'commander';
import { counted } from '../../schema/diagnostics/counted';
import { asTyped, example } from '../arguments';
import { type Outcome, report } from '../report';

async function convert(file: string, folder: string): Promise<Outcome> {
  const { importProject } = await import('../../codegen/tasks/import-touchgfx');
  const { REPORT_FILE } = await import('../../codegen/importers/touchgfx/import-report');
  const { project, diagnostics } = await importProject(file, folder);
  const countOf = (part: object, noun: string) => counted(Object.keys(part).length, noun);
  const parts = `${countOf(project.screens, 'screen')}, ${countOf(project.components, 'component')} and ${countOf(project.texts, 'text')}`;
  const next = diagnostics.length > 0 ? ` ${REPORT_FILE} there lists what is left to do.` : '';
  return {
    diagnostics,
    summary: `Imported ${parts} into ${folder}.${next} Open it with \`panelwright studio ${asTyped(folder)}\`.`,
  };
}

export const importCommand = new Command('import')
  .description('convert a TouchGFX project')
  .argument('<file>', 'the .touchgfx file, or its folder')
  .requiredOption('--out <dir>', 'a new or empty folder')
  .option('--json', 'print the diagnostics as JSON')
  .addHelpText('after', example('import TouchGFX/Oven.touchgfx --out oven'))
  .action((file: string, { out, json }: { out: string; json?: boolean }) => report(() => convert(file, out), { json }));
