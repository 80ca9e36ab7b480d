import { SettingsViewBase } from '../generated/screens/SettingsViewBase.js';

/** Your part of the screen. Reach `this.widgets`, `this.model` and `this.presenter` from `setUp`, `tick` or a handler. */
export class SettingsView extends SettingsViewBase {}
