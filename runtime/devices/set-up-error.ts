/** A fault of the set-up. Its message says what to do, so it is shown without a stack trace. */
export class SetUpError extends Error {}
