import { type Diagnostic, formatDiagnostic, hasErrors, InputError } from '../schema/diagnostics/diagnostic';
import { onProgress } from '../schema/disk/progress';
import { progressLine } from './progress-line';

if (process.stderr.isTTY) onProgress(progressLine((text) => process.stderr.write(text)));

const EXIT_INPUT_HAS_ERRORS = 1;
export const EXIT_WRONG_CALL = 2;

export interface Outcome {
  readonly diagnostics?: readonly Diagnostic[];
  /** Printed unless there are errors. */
  readonly summary?: string;
  /** Stands beside the diagnostics in JSON. */
  readonly results?: object;
}

interface PrintOptions {
  readonly json?: boolean;
  /** Printed after errors, to say what has not been done. As the summary does, it leaves stderr to diagnostics. */
  readonly failure?: string;
}

/** Prints the outcome of some work, or the faults of its input, and says whether it succeeded. */
export async function printOutcome(
  work: () => Outcome | Promise<Outcome>,
  { json, failure }: PrintOptions = {},
): Promise<boolean> {
  let outcome: Outcome;
  try {
    outcome = await work();
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    outcome = thrown;
  }
  const { diagnostics = [], summary, results } = outcome;
  const succeeded = !hasErrors(diagnostics);
  if (json) console.log(JSON.stringify({ ...results, diagnostics }));
  else {
    if (diagnostics.length > 0) console.error(diagnostics.map(formatDiagnostic).join('\n'));
    if (succeeded && summary !== undefined) console.log(summary);
    if (!succeeded && failure !== undefined) console.log(failure);
  }
  return succeeded;
}

/** Prints the outcome of a command, and sets the exit status by it. */
export async function report(...call: Parameters<typeof printOutcome>): Promise<void> {
  if (!(await printOutcome(...call))) process.exitCode = EXIT_INPUT_HAS_ERRORS;
}
