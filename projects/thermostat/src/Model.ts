import { ModelBase } from '../generated/ModelBase.js';

const MILLISECONDS_BETWEEN_READINGS = 2000;
const DEGREES_PER_READING = 0.1;

/** Stands in for a sensor and a boiler: the room drifts towards the target. */
export class Model extends ModelBase {
  constructor() {
    super();
    this.every(MILLISECONDS_BETWEEN_READINGS, () => this.add('room', Math.sign(this.gap) * DEGREES_PER_READING));
  }

  private get gap(): number {
    return this.get('target') - this.get('room');
  }
}
