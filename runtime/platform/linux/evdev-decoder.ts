import type { DeviceInput } from '../../devices/input-device';
import { keyNameOf } from './key-names';

const EV = { SYN: 0, KEY: 1, REL: 2, ABS: 3 };
const SYN = { REPORT: 0, DROPPED: 3 };
const REL = { X: 0, Y: 1, HWHEEL: 6, DIAL: 7, WHEEL: 8 };
const ABS = { X: 0, Y: 1, SLOT: 0x2f, TOUCH_X: 0x35, TOUCH_Y: 0x36, TRACKING_ID: 0x39 };
const KEY = { LEFT_SHIFT: 42, RIGHT_SHIFT: 54, BUTTON_0: 0x100, LEFT_BUTTON: 0x110, TOUCH: 0x14a };
const MODIFIERS = [29, 56, 58, 69, 97, 100, 125, 126];

interface Contact {
  x: number;
  y: number;
  /** Negative while nothing touches. */
  id: number;
}

/** Follows the events of one input device. They send only what changes, and count once a report ends them. */
export class EvdevDecoder {
  private readonly single: Contact = { x: 0, y: 0, id: -1 };
  private readonly slots = new Map<number, Contact>();
  private slot = 0;
  private isMultitouch = false;
  private isAbsolute = false;
  /** The contact that is followed, with the id that it had. Others are ignored until all are lifted. */
  private finger: { readonly contact: Contact; readonly id: number } | 'lifted' | undefined;
  private readonly mouse = { dx: 0, dy: 0, pressed: false, changed: false };
  private readonly shifts = new Set<number>();
  private pending: DeviceInput[] = [];
  private isDropping = false;

  /** With `isEncoder`, movement along x counts as turning, which is how the kernel's rotary-encoder driver reports it. */
  constructor(private readonly isEncoder = false) {}

  feed(type: number, code: number, value: number): DeviceInput[] {
    if (type === EV.SYN && code === SYN.DROPPED) return this.drop();
    if (type === EV.SYN && code === SYN.REPORT) return this.report();
    if (this.isDropping) return [];
    if (type === EV.KEY) this.key(code, value);
    else if (type === EV.REL) this.relative(code, value);
    else if (type === EV.ABS) this.absolute(code, value);
    return [];
  }

  /** Events were lost, so nothing that is known of fingers and buttons can be trusted. */
  private drop(): DeviceInput[] {
    this.isDropping = true;
    this.pending = [];
    this.finger = undefined;
    this.shifts.clear();
    for (const contact of [this.single, ...this.slots.values()]) contact.id = -1;
    Object.assign(this.mouse, { dx: 0, dy: 0, pressed: false, changed: false });
    return [{ type: 'cancel' }];
  }

  private report(): DeviceInput[] {
    const { mouse, pending } = this;
    this.isDropping = false;
    this.pending = [];
    if (mouse.changed) pending.push({ type: 'mouse', dx: mouse.dx, dy: mouse.dy, pressed: mouse.pressed });
    Object.assign(mouse, { dx: 0, dy: 0, changed: false });
    return [...pending, ...this.touches()];
  }

  private touches(): DeviceInput[] {
    const down = (this.isMultitouch ? [...this.slots.values()] : [this.single]).filter(({ id }) => id >= 0);
    const [first] = down;
    const finger = (this.finger ??= first && { contact: first, id: first.id });
    const wasDown = typeof finger === 'object';
    if (wasDown && finger.contact.id === finger.id)
      return [{ type: 'touch', x: finger.contact.x, y: finger.contact.y }];
    this.finger = first && 'lifted';
    return wasDown ? [{ type: 'lift' }] : [];
  }

  private key(code: number, value: number): void {
    // A tablet, and the pointer of a virtual machine, touch with the left button.
    if (code === KEY.TOUCH || (code === KEY.LEFT_BUTTON && this.isAbsolute)) this.single.id = value ? 0 : -1;
    else if (code === KEY.LEFT_BUTTON) Object.assign(this.mouse, { pressed: value !== 0, changed: true });
    else if (code === KEY.LEFT_SHIFT || code === KEY.RIGHT_SHIFT) this.shifts[value ? 'add' : 'delete'](code);
    else if (code === KEY.BUTTON_0) this.pending.push(...(value === 1 ? [{ type: 'push' } as const] : []));
    else if (value !== 0 && !MODIFIERS.includes(code) && !(code > KEY.LEFT_BUTTON && code < 0x160)) {
      this.pending.push({ type: 'key', key: keyNameOf(code, this.shifts.size > 0) });
    }
  }

  private relative(code: number, value: number): void {
    if (code === REL.WHEEL) this.pending.push({ type: 'turn', steps: -value });
    else if (code === REL.DIAL || code === REL.HWHEEL || (code === REL.X && this.isEncoder))
      this.pending.push({ type: 'turn', steps: value });
    else if (code === REL.X || code === REL.Y) {
      this.mouse[code === REL.X ? 'dx' : 'dy'] += value;
      this.mouse.changed = true;
    }
  }

  private absolute(code: number, value: number): void {
    this.isAbsolute = true;
    if (code === ABS.SLOT) this.slot = value;
    else if (code === ABS.X || code === ABS.Y) this.single[code === ABS.X ? 'x' : 'y'] = value;
    else if (code === ABS.TOUCH_X || code === ABS.TOUCH_Y || code === ABS.TRACKING_ID) {
      const contact = this.slots.get(this.slot) ?? { x: 0, y: 0, id: -1 };
      contact[code === ABS.TOUCH_X ? 'x' : code === ABS.TOUCH_Y ? 'y' : 'id'] = value;
      this.slots.set(this.slot, contact);
      this.isMultitouch ||= code === ABS.TRACKING_ID;
    }
  }
}
