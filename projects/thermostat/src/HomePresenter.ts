import { Presenter } from '../generated/engine/index.js';
import type { HomeView } from './HomeView.js';
import type { Model } from './Model.js';

/** The logic of the screen, between `this.view` and `this.model`. Override `activate` and `deactivate` as needed. */
export class HomePresenter extends Presenter<HomeView, Model> {}
