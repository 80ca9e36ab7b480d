import { Command } from 'commander';
import { example, parsePort, PROJECT_FOLDER_HELP, requireKnown } from '../arguments';
import { report } from '../report';

interface Options {
  open: boolean;
  port?: number;
  browser?: boolean;
  example?: string;
}

async function folderOfExample(command: Command, name: string): Promise<string> {
  const { templateNames } = await import('../../codegen/tasks/new-project');
  requireKnown(command, 'example', name, templateNames().slice(1));
  return (await import('../../electron/host/library')).copyOfExample(name);
}

export const studioCommand = new Command('studio')
  .description('open the designer')
  .argument('[dir]', `${PROJECT_FOLDER_HELP}; without it, the start page opens`)
  .option('--example <name>', 'open your own copy of an example, such as `thermostat`')
  .option('--browser', 'use the web browser, and not a window of its own')
  .option('--no-open', 'print the address, and open nothing')
  .option('--port <number>', 'the port to serve on; by default any free one', parsePort)
  .addHelpText('after', example('studio oven'))
  .action((given: string | undefined, options: Options, command: Command) =>
    report(async () => {
      const folder =
        given ?? (options.example === undefined ? undefined : await folderOfExample(command, options.example));
      const { isProjectFolder, readSources } = await import('../../schema/disk/project-folder');
      // Reading it gives the usual advice.
      if (folder !== undefined && !isProjectFolder(folder)) readSources(folder);
      const host = await (await import('../../electron/host/host')).startHost(options.port);
      const address = host.addressOf(folder);
      console.log(address);
      if (!options.open) return {};

      const { hasDesktop, showInElectron } = await import('../../electron/launch');
      if (!options.browser && hasDesktop() && (await showInElectron(address))) {
        await host.close();
        return {};
      }
      if (!options.browser)
        console.error('Electron is not available, so the designer opens in your browser. Ctrl+C ends it.');
      await (
        await import('open')
      )
        .default(address)
        .catch(() => console.error('No browser was found; open the address above.'));
      return {};
    }),
  );
