import type { Display } from '../core/display';
import { type PanelBus, pause, requirePanel, send } from './bus';

const CLEAR = 0x01;
const ADVANCE = 0x06;
const DISPLAY_ON = 0x0c;
const BASIC = 0x30;
const EXTENDED = 0x34;
const GRAPHICS_ON = 0x36;
const ADDRESS = 0x80;
const POWER_UP_MS = 50;
const CLEAR_MS = 2;

/** The serial interface has no D/C line: each byte goes as three, of which the first says what it is. */
export function sendFramed(bus: PanelBus, kind: 'command' | 'data', bytes: readonly number[]): Promise<void> {
  return send(
    bus,
    kind,
    bytes.flatMap((byte) => [kind === 'data' ? 0xfa : 0xf8, byte & 0xf0, (byte << 4) & 0xf0]),
    3,
  );
}

/** Leaves the controller blank, in text mode. */
export async function setUpSt7920(bus: PanelBus): Promise<void> {
  await pause(bus, POWER_UP_MS);
  // Graphics that an earlier program left on can be switched off only from the extended instructions.
  await sendFramed(bus, 'command', [BASIC, EXTENDED, EXTENDED, BASIC, DISPLAY_ON, CLEAR]);
  await pause(bus, CLEAR_MS);
  await sendFramed(bus, 'command', [ADVANCE]);
}

/** An ST7920 LCD of 128x64 in `bw`, on its serial interface. White sets a dot, or with `invert` black does. */
export function st7920(bus: PanelBus, { invert = false }: { readonly invert?: boolean } = {}): Display {
  let isSetUp = false;
  return {
    alignment: { x: 16 },
    open(panel) {
      requirePanel('ST7920', panel, 'bw', 128, 64);
    },
    async flush(buffer, changed, origin) {
      if (!isSetUp) {
        await setUpSt7920(bus);
        await sendFramed(bus, 'command', [EXTENDED, GRAPHICS_ON]);
      }
      isSetUp = true;
      for (const area of changed) {
        const rows = buffer.read(area);
        const rowBytes = Math.ceil(area.width / 8);
        for (let row = 0; row < area.height; row++) {
          const y = origin.y + area.y + row;
          const bytes = Array.from(rows.subarray(row * rowBytes, (row + 1) * rowBytes), (byte) =>
            invert ? byte ^ 0xff : byte,
          );
          // In memory the lower half of the glass lies to the right of the upper, and is written in words.
          await sendFramed(bus, 'command', [
            ADDRESS | (y % 32),
            ADDRESS | (((origin.x + area.x) >> 4) + (y < 32 ? 0 : 8)),
          ]);
          await sendFramed(bus, 'data', rowBytes % 2 ? [...bytes, 0] : bytes);
        }
      }
    },
  };
}
