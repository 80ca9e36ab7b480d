import type { Display } from '../core/display';
import type { Rect } from '../graphics/rect';
import type { Surface } from '../graphics/surface';
import { type PanelBus, requirePanel, send } from './bus';

export interface Ssd1306Options {
  /** From 0 to 255. */
  readonly contrast?: number;
  /** The first column of the glass, on modules narrower than 128 pixels. */
  readonly firstColumn?: number;
}

const COLUMNS = 0x21;
const PAGES = 0x22;
const DISPLAY_ON = 0xaf;
const PAGE_HEIGHT = 8;

function setUpCommands(height: number, contrast: number): number[] {
  return Object.values({
    off: [0xae],
    clock: [0xd5, 0x80],
    rows: [0xa8, height - 1],
    firstRow: [0xd3, 0x00, 0x40],
    chargePump: [0x8d, 0x14],
    horizontalAddressing: [0x20, 0x00],
    upright: [0xa1, 0xc8],
    rowWiring: [0xda, height > 32 ? 0x12 : 0x02],
    contrast: [0x81, contrast],
    showMemory: [0xa4, 0xa6],
  }).flat();
}

/** A byte is eight pixels of a column, with the lowest bit on top. */
function pagesOf(buffer: Surface, { x, y, width, height }: Readonly<Rect>): Uint8Array {
  return new Uint8Array(width * Math.ceil(height / PAGE_HEIGHT)).map((_, index) => {
    const top = y + Math.floor(index / width) * PAGE_HEIGHT;
    let byte = 0;
    for (let bit = 0; bit < PAGE_HEIGHT; bit++) byte |= (buffer.pixelAt(x + (index % width), top + bit) & 1) << bit;
    return byte;
  });
}

/** An SSD1306 OLED of up to 128x64, in `bw`. White is lit. */
export function ssd1306(bus: PanelBus, { contrast = 0xcf, firstColumn = 0 }: Ssd1306Options = {}): Display {
  let height = 0;
  let isSetUp = false;
  let isOn = false;
  return {
    alignment: { y: PAGE_HEIGHT },
    open(panel) {
      requirePanel('SSD1306', panel, 'bw', 128 - firstColumn, 64);
      height = panel.height;
    },
    async flush(buffer, changed, origin) {
      // Arguments count as commands here, and go with D/C low.
      if (!isSetUp) await send(bus, 'command', setUpCommands(height, contrast));
      isSetUp = true;
      for (const area of changed) {
        const left = firstColumn + origin.x + area.x;
        const top = origin.y + area.y;
        await send(bus, 'command', [
          COLUMNS,
          left,
          left + area.width - 1,
          PAGES,
          top >> 3,
          (top + area.height - 1) >> 3,
        ]);
        await send(bus, 'data', pagesOf(buffer, area));
      }
    },
    async endFrame() {
      if (!isOn) await send(bus, 'command', [DISPLAY_ON]);
      isOn = true;
    },
  };
}
