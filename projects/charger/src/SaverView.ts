import { SaverViewBase } from '../generated/screens/SaverViewBase.js';

/** Your part of the screen. Reach `this.widgets`, `this.model` and `this.presenter` from `setUp`, `tick` or a handler. */
export class SaverView extends SaverViewBase {}
