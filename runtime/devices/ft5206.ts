import type { InputDevice } from './input-device';

/** The I2C connection to a controller. The FT5206 answers at the address 0x38. */
export interface RegisterBus {
  read(firstRegister: number, length: number): Uint8Array | Promise<Uint8Array>;
}

const TOUCH_COUNT = 0x02;
const MAX_TOUCHES = 5;
const TOUCH_SIZE = 6;
const EVENT_DOWN = 0;
const EVENT_CONTACT = 2;

function touchesIn(registers: Uint8Array): { id: number; x: number; y: number }[] {
  const count = (registers[0] ?? 0) & 0x0f;
  // Until it has started up, the controller reads as all ones.
  return Array.from({ length: count > MAX_TOUCHES ? 0 : count }).flatMap((_, index) => {
    const [xHigh = 0xff, xLow = 0, yHigh = 0, yLow = 0] = registers.subarray(1 + index * TOUCH_SIZE);
    const isDown = xHigh >> 6 === EVENT_DOWN || xHigh >> 6 === EVENT_CONTACT;
    return isDown ? [{ id: yHigh >> 4, x: ((xHigh & 0x0f) << 8) | xLow, y: ((yHigh & 0x0f) << 8) | yLow }] : [];
  });
}

/** An FT5206 capacitive touch controller. It follows the first finger, and ignores any other until all are lifted. */
export function ft5206(bus: RegisterBus): InputDevice {
  let finger: number | 'lifted' | undefined;
  return {
    async poll() {
      const touches = touchesIn(await bus.read(TOUCH_COUNT, 1 + MAX_TOUCHES * TOUCH_SIZE));
      finger ??= touches[0]?.id;
      const touch = touches.find(({ id }) => id === finger);
      if (touch) return [{ type: 'touch', x: touch.x, y: touch.y }];
      const wasDown = typeof finger === 'number';
      finger = touches.length > 0 ? 'lifted' : undefined;
      return wasDown ? [{ type: 'lift' }] : [];
    },
  };
}
