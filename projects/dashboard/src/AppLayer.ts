import { AppLayerBase } from '../generated/layers/AppLayerBase.js';

/** Your part of the app layer. Reach `this.widgets` and `this.model` from `setUp`, `tick` or a handler. */
export class AppLayer extends AppLayerBase {}
