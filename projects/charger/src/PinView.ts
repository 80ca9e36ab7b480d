import { PinViewBase } from '../generated/screens/PinViewBase.js';

/** Your part of the screen. Reach `this.widgets`, `this.model` and `this.presenter` from `setUp`, `tick` or a handler. */
export class PinView extends PinViewBase {}
