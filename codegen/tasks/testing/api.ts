// `panelwright/testing`: what is exported here has to keep working in every later release. Its types are stated here,
// so that none of the inner ones is promised by accident.
import type { Headless, StateStorage } from '../../../runtime';
import type { Diagnostic } from '../../../schema/diagnostics/diagnostic';
import type { GenerateOptions } from '../api';
import { loadApp } from './load-app';
import * as scenarios from './scenarios';

export interface AppOptions extends GenerateOptions {
  /** By default the project's start screen, first language and start theme. */
  readonly screen?: string;
  readonly language?: string;
  readonly theme?: string;
  /** By default, persistent values are kept in memory, for `restart`. */
  readonly storage?: StateStorage;
}

/** Generates the project in `folder` and starts it with its own code, with no display and no real time. */
export async function startApp(
  folder: string,
  { templates, screen, language, theme, storage }: AppOptions = {},
): Promise<Headless> {
  return (await loadApp(folder, { templates })).start({ screen, language, theme, storage });
}

export interface ScenarioOptions extends GenerateOptions {
  /** Writes the pictures that are missing or differ, in place of failing. */
  readonly update?: boolean;
  /** Runs only the scenarios whose names hold this text. */
  readonly only?: string;
}

export interface ScenarioResult {
  /** The file's path below `tests/`, without `.json`. */
  readonly name: string;
  /** Empty if it passed. */
  readonly failures: readonly Diagnostic[];
}

/** Does what `panelwright test` does. A scenario that fails is a result, and no exception. */
export async function runScenarios(
  folder: string,
  { templates, update, only }: ScenarioOptions = {},
): Promise<ScenarioResult[]> {
  const results = await scenarios.runScenarios(folder, { templates, update, only });
  return results.map(({ name, failures }) => ({ name, failures }));
}
