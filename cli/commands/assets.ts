import { Command, Option } from 'commander';
import { PIXEL_FORMATS, type PixelFormat } from '../../schema/format/display';
import { example, PROJECT_FOLDER_HELP } from '../arguments';
import { report } from '../report';

export const assetsCommand: Command = new Command('assets')
  .description('write the images, fonts and strings as C, for firmware that draws by itself')
  .argument('<dir>', PROJECT_FOLDER_HELP)
  .addOption(new Option('--format <format>', 'the language to write').choices(['c']).makeOptionMandatory())
  .requiredOption('--out <dir>', 'the folder for the files')
  .addOption(
    new Option('--pixel-format <format>', "convert the images for this display and not the project's").choices(
      PIXEL_FORMATS,
    ),
  )
  .option(
    '--encoding <name>',
    'of the strings: utf-8, or a code page such as gb2312, shift-jis or windows-1252',
    'utf-8',
  )
  .addHelpText('after', example('assets meter --format c --out firmware/assets --encoding gb2312'))
  .action(async (folder: string, options: { out: string; encoding: string; pixelFormat?: PixelFormat }) => {
    const { codePageNamed } = await import('../../codegen/targets/c/disk/code-page');
    const { exportAssets } = await import('../../codegen/tasks/export-assets');
    const codePage =
      codePageNamed(options.encoding) ??
      assetsCommand.error(`error: \`${options.encoding}\` is no encoding that C strings can have`);
    await report(async () => ({
      diagnostics: await exportAssets(folder, { ...options, codePage }),
      summary: `Wrote pw_assets.h, pw_images.c and pw_texts.c to ${options.out}.`,
    }));
  });
