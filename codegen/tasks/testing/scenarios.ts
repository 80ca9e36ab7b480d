import { type Diagnostic, fileError, InputError, messageOf } from '../../../schema/diagnostics/diagnostic';
import { Positions } from '../../../schema/diagnostics/positions';
import { listFiles, readBytes } from '../../../schema/disk/files';
import { writeFiles } from '../../../schema/disk/transaction';
import type { JsonPath } from '../../../schema/fields/field';
import { SCENARIOS } from '../../../schema/format/scenario';
import { decodeText } from '../../../schema/reading/decode-text';
import { readScenario } from '../../../schema/reading/read-scenario';
import type { GenerateOptions } from '../generate/generate';
import type { ScenarioResult } from './junit';
import { performStep } from './perform-step';
import { unknownNamesIn } from './unknown-names';
import { loadApp } from './load-app';
import { FAILURES_FOLDER, pictureJudge } from './picture-judge';

export interface ScenarioOptions extends GenerateOptions {
  /** Writes the pictures that are missing or differ, in place of failing. */
  readonly update?: boolean;
  /** Runs only the scenarios whose names hold this text. */
  readonly only?: string;
  readonly onResult?: (result: ScenarioResult) => void;
}

type App = Awaited<ReturnType<typeof loadApp>>;

async function failuresOf(
  folder: string,
  app: App,
  file: string,
  name: string,
  update: boolean,
): Promise<Diagnostic[]> {
  const source = decodeText(readBytes(folder, file), file);
  const scenario = readScenario(source, file);
  const unknown = unknownNamesIn(scenario, app.project);
  if (unknown.length > 0)
    return unknown.map(({ code, message, path }) => ({
      ...fileError(code, file, message),
      ...new Positions(source).ofPath(path),
    }));
  const { steps, screen, language, theme } = scenario;
  const failures: Diagnostic[] = [];
  const fail = (path: JsonPath, thrown: unknown): void => {
    failures.push({ ...fileError('test-failed', file, messageOf(thrown)), ...new Positions(source).ofPath(path) });
  };
  const driver = await app.start({ screen, language, theme }).catch((thrown: unknown) => fail([], thrown));
  if (!driver) return failures;
  for (const [index, step] of steps.entries()) {
    try {
      await performStep(driver, step, pictureJudge(folder, name, update));
    } catch (thrown) {
      fail(['steps', index], thrown);
      // A wrong picture leaves the app where the next step expects it, so one run shows all that differ.
      if (step.step !== 'expectPicture') break;
    }
  }
  driver.app.stop();
  return failures;
}

/** Generates the project and runs the scenarios in its `tests/` folder, each on a fresh app with the user's code. */
export async function runScenarios(
  folder: string,
  { update = false, only = '', onResult, templates }: ScenarioOptions = {},
): Promise<ScenarioResult[]> {
  const app = await loadApp(folder, { templates });
  const scenarios = listFiles(folder, SCENARIOS.location)
    .map((file) => ({ file, name: /^tests\/([^/]+)\.json$/.exec(file)?.[1] ?? '' }))
    .filter(({ name }) => name !== '' && name.includes(only));
  if (scenarios.length === 0) {
    const message = `there is no scenario${only && ` whose name holds \`${only}\``}; write one as tests/<name>.json, or record one in the preview`;
    throw new InputError(fileError('no-scenarios', SCENARIOS.location, message));
  }
  const oldEvidence = listFiles(folder, FAILURES_FOLDER).filter((file) => /\.(actual|diff)\.png$/.test(file));
  writeFiles(folder, Object.fromEntries(oldEvidence.map((file) => [file, null])));

  const results: ScenarioResult[] = [];
  for (const { file, name } of scenarios) {
    const started = performance.now();
    const failures = await failuresOf(folder, app, file, name, update).catch((thrown: unknown) => {
      if (thrown instanceof InputError) return thrown.diagnostics;
      throw thrown;
    });
    const result = { name, file, failures, seconds: (performance.now() - started) / 1000 };
    results.push(result);
    onResult?.(result);
  }
  return results;
}
