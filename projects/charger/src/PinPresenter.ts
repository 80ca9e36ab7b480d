import { Presenter } from '../generated/engine/index.js';
import type { PinView } from './PinView.js';
import type { Model } from './Model.js';

/** The logic of the screen, between `this.view` and `this.model`. Override `activate` and `deactivate` as needed. */
export class PinPresenter extends Presenter<PinView, Model> {}
