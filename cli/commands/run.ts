import { Command } from 'commander';
import { example, parsePort, PROJECT_FOLDER_HELP, templatesOption } from '../arguments';
import { printOutcome, report } from '../report';

export const runCommand = new Command('run')
  .description('build the app with your code, open it in the browser, and reload it on every change')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .option('--no-open', 'print the address, and open nothing')
  .option(
    '--port <number>',
    'the port to serve on; by default the same one for each run of a project, if it is free',
    parsePort,
  )
  .addOption(templatesOption())
  .addHelpText('after', example('run oven'))
  .action((folder: string, options: { open: boolean; port?: number; templates?: boolean }) =>
    report(async () => {
      const { startAppServer } = await import('../../electron/host/app-server');
      const { watchProject } = await import('../../schema/disk/watch');
      const server = await startAppServer(folder, options);
      const diagnostics = await server.rebuild().catch(async (thrown: unknown) => {
        await server.close();
        throw thrown;
      });
      await watchProject(
        folder,
        () => printOutcome(async () => ({ diagnostics: await server.rebuild(), summary: 'Reloaded.' })),
        ['src', 'templates'],
      );
      if (options.open) await (await import('open')).default(server.address);
      return { diagnostics, summary: server.address };
    }),
  );
