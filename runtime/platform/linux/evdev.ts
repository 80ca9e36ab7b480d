import type { DeviceInput, InputDevice } from '../../devices/input-device';
import { EvdevDecoder } from './evdev-decoder';
import { codeOf, explainFailure, fileSystem } from './system';

const FOLDER = '/dev/input';
const KIND = { noun: 'input device', group: 'input', ifMissing: 'see which there are in /proc/bus/input/devices' };
const POLLS_BETWEEN_RETRIES = 60;
const NOTHING: readonly DeviceInput[] = [];

/** A Linux input device. It is read without blocking, and opened again if it is unplugged and comes back. */
export class Evdev implements InputDevice {
  readonly buffered = true;
  // An event starts with a time of two longs, whose size is that of this process's words.
  private readonly eventSize = ['arm', 'ia32', 'mips', 'mipsel', 'ppc'].includes(process.arch) ? 16 : 24;
  private readonly buffer = new Uint8Array(this.eventSize * 256);
  /** The bytes of an event that has arrived in part. */
  private kept = 0;
  private decoder: EvdevDecoder;
  private descriptor: number | undefined;
  private pollsSinceLoss = 0;

  constructor(
    private readonly path: string,
    private readonly isEncoder = false,
  ) {
    this.decoder = new EvdevDecoder(isEncoder);
    this.descriptor = this.open();
  }

  poll(): readonly DeviceInput[] {
    if (
      this.descriptor === undefined &&
      ++this.pollsSinceLoss % POLLS_BETWEEN_RETRIES === 0 &&
      fileSystem().existsSync(this.path)
    ) {
      this.descriptor = this.open();
    }
    if (this.descriptor === undefined) return NOTHING;
    try {
      return this.decode(
        this.kept +
          fileSystem().readSync(this.descriptor, this.buffer, this.kept, this.buffer.length - this.kept, null),
      );
    } catch (error) {
      if (codeOf(error) === 'EAGAIN') return NOTHING;
      if (codeOf(error) !== 'ENODEV') throw error;
      this.close();
      return [{ type: 'cancel' }];
    }
  }

  close(): void {
    if (this.descriptor !== undefined) fileSystem().closeSync(this.descriptor);
    this.descriptor = undefined;
    this.decoder = new EvdevDecoder(this.isEncoder);
    this.kept = 0;
  }

  private open(): number {
    const { openSync, constants } = fileSystem();
    try {
      return openSync(this.path, constants.O_RDONLY | constants.O_NONBLOCK);
    } catch (error) {
      throw explainFailure(error, this.path, KIND);
    }
  }

  private decode(length: number): DeviceInput[] {
    const view = new DataView(this.buffer.buffer);
    const inputs: DeviceInput[] = [];
    for (let end = this.eventSize; end <= length; end += this.eventSize) {
      inputs.push(
        ...this.decoder.feed(
          view.getUint16(end - 8, true),
          view.getUint16(end - 6, true),
          view.getInt32(end - 4, true),
        ),
      );
    }
    this.kept = length % this.eventSize;
    this.buffer.copyWithin(0, length - this.kept, length);
    return inputs;
  }
}

export function allInputPaths(): string[] {
  const { existsSync, readdirSync } = fileSystem();
  return (existsSync(FOLDER) ? readdirSync(FOLDER) : [])
    .filter((name) => /^event\d+$/.test(name))
    .map((name) => `${FOLDER}/${name}`);
}
