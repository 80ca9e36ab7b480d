import { SetUpError } from '../../devices/set-up-error';
import type { FramebufferOptions } from './framebuffer-layout';

export const USAGE = `Usage: node app.mjs [options]

  --framebuffer <path>    the framebuffer device (default: /dev/fb0)
  --size <WxH>            its visible size        } where sysfs lacks them
  --stride <bytes>        the length of a row     } or has them wrong
  --bits-per-pixel <n>    its depth               }
  --sysfs <dir>           the folder that describes it (default: /sys/class/graphics/<its name>)
  --swap-red-blue         for a framebuffer whose colours come out swapped
  --input <path>          a touch screen, mouse or keyboard; may be repeated (default: all of /dev/input)
  --encoder <path>        a rotary encoder; may be repeated
  --calibrate             calibrate the touch screen before the app starts
  --calibration <file>    where the calibration is kept (default: calibration.json beside app.mjs)
  --state <dir>           where persistent values are kept (default: $STATE_DIRECTORY, or
                          ~/.local/state/panelwright/<name of the app>)
  --language <id>         the language to start in, unless the app has kept another
  --help                  show this`;

export interface LinuxOptions {
  readonly help: boolean;
  readonly framebuffer: FramebufferOptions;
  readonly inputs: readonly string[];
  readonly encoders: readonly string[];
  readonly calibrate: boolean;
  readonly calibrationFile: string | undefined;
  readonly stateFolder: string | undefined;
  readonly language: string | undefined;
}

/** The command line is wrong, and not the machine. */
export class UsageError extends SetUpError {}

function numbers(option: string, text: string | undefined, pattern: RegExp): number[] {
  const match = text === undefined ? [] : pattern.exec(text);
  if (!match) throw new UsageError(`\`${String(text)}\` is no value for --${option}`);
  return match.slice(1).map(Number);
}

function parse(args: string[]) {
  const [text, flag, list] = [{ type: 'string' }, { type: 'boolean' }, { type: 'string', multiple: true }] as const;
  const options = {
    framebuffer: text,
    size: text,
    stride: text,
    'bits-per-pixel': text,
    sysfs: text,
    'swap-red-blue': flag,
    input: list,
    encoder: list,
    calibrate: flag,
    calibration: text,
    state: text,
    language: text,
    help: flag,
  };
  try {
    return process.getBuiltinModule('node:util').parseArgs({ args, options }).values;
  } catch (error) {
    throw new UsageError(error instanceof Error ? error.message : String(error));
  }
}

export function parseCommandLine(args: string[]): LinuxOptions {
  const values = parse(args);
  const [width, height] = numbers('size', values.size, /^(\d+)x(\d+)$/);
  if (values.state === '') throw new UsageError('--state needs a folder');
  return {
    help: values.help ?? false,
    framebuffer: {
      path: values.framebuffer ?? '/dev/fb0',
      sysfs: values.sysfs,
      size: width === undefined || height === undefined ? undefined : [width, height],
      stride: numbers('stride', values.stride, /^(\d+)$/)[0],
      bitsPerPixel: numbers('bits-per-pixel', values['bits-per-pixel'], /^(\d+)$/)[0],
      swapRedAndBlue: values['swap-red-blue'],
    },
    inputs: values.input ?? [],
    encoders: values.encoder ?? [],
    calibrate: values.calibrate ?? false,
    calibrationFile: values.calibration,
    stateFolder: values.state,
    language: values.language,
  };
}
