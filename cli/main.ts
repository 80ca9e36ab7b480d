import { Command, CommanderError } from 'commander';
import metadata from '../package.json' with { type: 'json' };
import { assetsCommand } from './commands/assets';
import { buildCommand } from './commands/build';
import { checkCommand } from './commands/check';
import { generateCommand } from './commands/generate';
import { importCommand } from './commands/import';
import { newCommand } from './commands/new';
import { profileCommand } from './commands/profile';
import { renderCommand } from './commands/render';
import { runCommand } from './commands/run';
import { studioCommand } from './commands/studio';
import { testCommand } from './commands/test';
import { textsCommand } from './commands/texts';
import { validateCommand } from './commands/validate';
import { EXIT_WRONG_CALL } from './report';

// Each command imports what it calls only when it runs, which keeps `--help` quick.
const COMMANDS = [
  // In the order in which `--help` lists them.
  newCommand,
  studioCommand,
  validateCommand,
  checkCommand,
  textsCommand,
  generateCommand,
  renderCommand,
  importCommand,
  buildCommand,
  runCommand,
  testCommand,
  profileCommand,
  assetsCommand,
];

const program = new Command('panelwright')
  .description('Design the screens of appliances, instruments and kiosks, and generate typed TypeScript for them.')
  .version(metadata.version)
  .showHelpAfterError('Add --help to see how to call it.')
  .exitOverride();

for (const command of COMMANDS) {
  program.addCommand(command.copyInheritedSettings(program));
  for (const subcommand of command.commands) subcommand.copyInheritedSettings(program);
}

// A reader that has seen enough, such as `head`, is no fault, and must not change the exit status.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  await program.parseAsync();
} catch (thrown) {
  if (!(thrown instanceof CommanderError)) throw thrown;
  process.exitCode = thrown.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
}
