import { Command } from 'commander';
import { example } from '../../arguments';
import { confirmCommand } from './confirm';
import { exportCommand } from './export';
import { importCommand } from './import';

export const textsCommand = new Command('texts')
  .description('export, import and confirm translations')
  .addHelpText('after', example('texts export oven texts.xlsx'))
  .addCommand(exportCommand)
  .addCommand(importCommand)
  .addCommand(confirmCommand);
