import type { Variables } from '../generated/ids.js';

const CAPACITY = 20; // kWh
const MAX_POWER = 3; // kW
const ROOM_TEMPERATURE = 21;

/** Decides what the battery does, a minute at a time. */
export class Battery {
  /** In kWh. */
  stored = CAPACITY / 2;
  temperature = ROOM_TEMPERATURE;

  get percent(): number {
    return (100 * this.stored) / CAPACITY;
  }

  /** Takes the power that the house has to spare, or lacks, and gives what went into the battery; both in kW. */
  run(surplus: number, mode: Variables['mode'], reservePercent: number): number {
    const wanted = mode === 'hold' ? 0 : mode === 'backup' ? MAX_POWER : surplus;
    const room = CAPACITY - this.stored;
    const available = Math.max(this.stored - (CAPACITY * reservePercent) / 100, 0);
    const power = Math.max(Math.min(wanted, MAX_POWER, room * 60), -MAX_POWER, -available * 60);
    this.stored += power / 60;
    this.temperature += (ROOM_TEMPERATURE + 1.5 * power * power - this.temperature) / 45;
    return power;
  }
}
