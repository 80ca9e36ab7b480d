import type { AppDefinition } from '../../core/app-definition';
import { Assets } from '../../core/assets';
import { calibrateTouch } from '../../devices/calibration-screen';
import { type Device, startOnDevice } from '../../devices/device';
import type { InputDevice } from '../../devices/input-device';
import { SetUpError } from '../../devices/set-up-error';
import { readCalibration, writeCalibration } from './calibration-file';
import { type LinuxOptions, parseCommandLine, USAGE, UsageError } from './command-line';
import { allInputPaths, Evdev } from './evdev';
import { Framebuffer } from './framebuffer';
import { defaultStateFolder, fileStorage } from './state-file';
import { explainFailure, fileSystem, paths } from './system';

/** Opens hardware of your own. What it leaves out comes from the framebuffer and the input devices of Linux. */
export type OpenDevice = () => Partial<Device> | Promise<Partial<Device>>;

/** The assets in a folder on disk. */
export function assetsIn(folder: string): Assets {
  return new Assets((file) => fileSystem().promises.readFile(paths().join(folder, file)));
}

function openInputs({ inputs, encoders }: LinuxOptions, hasOthers: boolean): InputDevice[] {
  const taken = encoders.filter((path) => fileSystem().existsSync(path)).map((path) => fileSystem().realpathSync(path));
  const plain = inputs.length > 0 || hasOthers ? inputs : allInputPaths().filter((path) => !taken.includes(path));
  return [...plain.map((path) => new Evdev(path)), ...encoders.map((path) => new Evdev(path, true))];
}

async function openOwn(openDevice: OpenDevice | undefined): Promise<Partial<Device>> {
  try {
    return (await openDevice?.()) ?? {};
  } catch (error) {
    if (!(error instanceof Error && 'path' in error && typeof error.path === 'string')) throw error;
    const group = /spi|i2c|gpio/.exec(error.path)?.[0] ?? '<its group>';
    throw explainFailure(error, error.path, { noun: 'device', group, ifMissing: 'enable it in the device tree' });
  }
}

async function start(
  definition: AppDefinition,
  folder: string,
  options: LinuxOptions,
  openDevice?: OpenDevice,
): ReturnType<typeof startOnDevice> {
  const { language } = options;
  const languages = Object.keys(definition.resources.languages);
  if (language !== undefined && !languages.includes(language))
    throw new UsageError(`unknown language \`${language}\`; the app has ${languages.join(', ')}`);

  const own = await openOwn(openDevice);
  const display = own.display ?? new Framebuffer(options.framebuffer);
  const inputs = [...(own.inputs ?? []), ...openInputs(options, own.inputs !== undefined)];
  const file = options.calibrationFile ?? paths().join(folder, 'calibration.json');
  if (options.calibrate) {
    console.log('Touch the middle of each target.');
    writeCalibration(file, await calibrateTouch(definition.display, { display, inputs }));
  }
  const calibration = readCalibration(file) ?? own.calibration;
  const stateFile = () => fileStorage(options.stateFolder ?? defaultStateFolder(definition.name));
  return startOnDevice(definition, {
    display,
    inputs,
    calibration,
    language,
    storage: definition.persistence && (own.storage ?? stateFile()),
    assets: assetsIn(paths().join(folder, 'assets')),
  });
}

/** The whole of a Linux program: reads the command line, runs the app with the assets below `folder`, and ends on a signal. */
export async function runOnLinux(definition: AppDefinition, folder: string, openDevice?: OpenDevice): Promise<void> {
  let stop = (): Promise<void> => Promise.resolve();
  // It exits outright, since the user's code may hold timers. A second signal ends it without waiting.
  const end = async (): Promise<void> => {
    try {
      await stop();
    } catch (error) {
      console.error(error);
      process.exit(1);
    }
    process.exit(0);
  };
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => void end());
  try {
    const options = parseCommandLine(process.argv.slice(2));
    if (options.help) {
      console.log(USAGE);
      return;
    }
    const running = await start(definition, folder, options, openDevice);
    stop = running.stop;
    // Node would end at a promise that the user's code lets fail, as an `async` handler does when it throws.
    process.on('unhandledRejection', (error) => running.app.stage.reportError(error));
    console.log(`${definition.name} is running.`);
  } catch (error) {
    if (!(error instanceof SetUpError)) throw error;
    console.error(`error: ${error.message}${error instanceof UsageError ? '\nAdd --help to see the options.' : ''}`);
    process.exit(error instanceof UsageError ? 2 : 1);
  }
}
