import { ModelBase } from '../generated/ModelBase.js';
import { readSensor } from './sensor.js';

const TICKS_A_SAMPLE = 15;
const SAMPLES_KEPT = 32;

export class Model extends ModelBase {
  /** The latest currents, oldest first. They are kept here, since a screen lives only while it is shown. */
  readonly history: number[] = [];
  private ticks = 0;
  private samples = 0;

  override tick(): void {
    if (!this.get('held') && ++this.ticks % TICKS_A_SAMPLE === 0) this.measure();
  }

  private measure(): void {
    const { volts, amps } = readSensor(++this.samples);
    if (this.history.push(amps) > SAMPLES_KEPT) this.history.shift();
    this.set('volts', volts);
    this.set('amps', amps);
  }
}
