import { HistoryViewBase } from '../generated/screens/HistoryViewBase.js';

/** Your part of the screen. Reach `this.widgets`, `this.model` and `this.presenter` from `setUp`, `tick` or a handler. */
export class HistoryView extends HistoryViewBase {}
