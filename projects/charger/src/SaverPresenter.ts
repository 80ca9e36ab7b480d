import { Presenter } from '../generated/engine/index.js';
import type { SaverView } from './SaverView.js';
import type { Model } from './Model.js';

/** The logic of the screen, between `this.view` and `this.model`. Override `activate` and `deactivate` as needed. */
export class SaverPresenter extends Presenter<SaverView, Model> {}
