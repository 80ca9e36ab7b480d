import { Presenter } from '../generated/engine/index.js';
import type { SettingsView } from './SettingsView.js';
import type { Model } from './Model.js';

/** The logic of the screen, between `this.view` and `this.model`. Override `activate` and `deactivate` as needed. */
export class SettingsPresenter extends Presenter<SettingsView, Model> {}
