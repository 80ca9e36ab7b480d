import { loadApp } from '../../codegen/tasks/testing/load-app';

/** Generates a project and runs it headless: its own copy of the engine, with the user's code. */
export async function startGenerated(folder, options = {}) {
  return (await loadApp(folder)).start(options);
}
