import type { Panel } from '../core/display';
import type { PixelFormat } from '../graphics/pixel-format';
import { SetUpError } from './set-up-error';

/** The wires to a panel's controller. You supply it, over SPI, I2C or whatever the board has. */
export interface PanelBus {
  /** Sends bytes, with the D/C line low for a command and high for data. */
  write(bytes: Uint8Array, kind: 'command' | 'data'): void | Promise<void>;
  /** The most bytes that one `write` takes; by default 4,096, as Linux's spidev does. */
  readonly maxTransfer?: number;
  /** Replaces the timer that the controller's pauses are taken with. */
  wait?(milliseconds: number): void | Promise<void>;
}

/** Writes in pieces that the bus takes, each a whole number of `unit` bytes. */
export async function send(bus: PanelBus, kind: 'command' | 'data', bytes: ArrayLike<number>, unit = 1): Promise<void> {
  const all = bytes instanceof Uint8Array ? bytes : Uint8Array.from(bytes);
  const size = Math.max(Math.floor((bus.maxTransfer ?? 4096) / unit), 1) * unit;
  for (let start = 0; start < all.length; start += size) await bus.write(all.subarray(start, start + size), kind);
}

export async function pause(bus: PanelBus, milliseconds: number): Promise<void> {
  await (bus.wait ? bus.wait(milliseconds) : new Promise((done) => setTimeout(done, milliseconds)));
}

/** Throws unless the project's display is one that the controller can be. */
export function requirePanel(
  controller: string,
  panel: Panel,
  format: PixelFormat,
  width: number,
  height: number,
): void {
  if (panel.pixelFormat !== format) {
    throw new SetUpError(
      `the ${controller} takes ${format}, and the project draws ${panel.pixelFormat}; set display.pixelFormat`,
    );
  }
  if (panel.width > width || panel.height > height) {
    throw new SetUpError(
      `the ${controller} has ${width}x${height} pixels, and the project draws ${panel.width}x${panel.height}; set the display's size or rotation`,
    );
  }
}
