import { HomeViewBase } from '../generated/screens/HomeViewBase.js';

/** Your part of the screen. Reach `this.widgets`, `this.model` and `this.presenter` from `setUp`, `tick` or a handler. */
export class HomeView extends HomeViewBase {}
