import { SessionComponentBase } from '../generated/components/SessionComponentBase.js';

/** Your part of the component. Reach `this.widgets`, `this.properties` and `this.model` from `setUp` or a handler. */
export class SessionComponent extends SessionComponentBase {}
