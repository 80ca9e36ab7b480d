import { ModelBase } from '../generated/ModelBase.js';

/** The state that outlives screens. Read your device in a timer from `every`, and `set` the variables. */
export class Model extends ModelBase {}
