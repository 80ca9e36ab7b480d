import { Command } from 'commander';
import { basename, resolve } from 'node:path';
import { example, PROJECT_FOLDER_HELP, templatesOption } from '../arguments';
import { report } from '../report';

export const testCommand = new Command('test')
  .description("run the project's scenarios, headless and with your code")
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .option('--update', 'write the pictures that are missing or differ, in place of failing')
  .option('--only <text>', 'run only the scenarios whose names hold this text')
  .option('--junit <file>', 'also write the results as JUnit XML')
  .addOption(templatesOption())
  .addHelpText('after', example('test oven --junit results.xml'))
  .action(async (folder: string, options: { update?: boolean; only?: string; junit?: string; templates?: boolean }) => {
    const { runScenarios } = await import('../../codegen/tasks/testing/scenarios');
    const { printJunit } = await import('../../codegen/tasks/testing/junit');
    const { writeOutputFile } = await import('../../schema/disk/write-output');
    await report(async () => {
      const results = await runScenarios(folder, {
        ...options,
        onResult: ({ name, failures }) => console.log(`${failures.length > 0 ? 'FAIL' : 'ok  '} ${name}`),
      });
      if (options.junit !== undefined) writeOutputFile(options.junit, printJunit(basename(resolve(folder)), results));
      const failed = results.filter(({ failures }) => failures.length > 0).length;
      console.log(`${results.length - failed} passed, ${failed} failed`);
      return { diagnostics: results.flatMap(({ failures }) => failures) };
    });
    // The user's code may have left a timer or a socket open.
    process.stdout.write('', () => process.stderr.write('', () => process.exit()));
  });
