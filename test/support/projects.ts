import { encode } from 'fast-png';
import { expect } from 'vitest';
import { headlessStarter } from '../../codegen/tasks/render';
import { planProject } from '../../codegen/plan/planner';
import { openProject } from '../../schema/disk/project-folder';
import { blankProject } from '../../schema/format/blank';
import { printProject } from '../../schema/writing/write-project';
import { scratchFolder } from './folders';

/**
 * A 160x120 project in `rgb888`, so that colours come out exactly. `widgets`, `interactions` and `background` make the
 * screen `Home`. `messages` adds texts in the typography `body`: each is a string, or strings by language.
 */
export function testProject({
  widgets,
  interactions,
  background,
  messages = {},
  settings = {},
  display = {},
  variables,
  ...parts
} = {}) {
  const project = { ...blankProject('Test'), ...structuredClone(parts) };
  project.screens = { Home: { widgets, interactions, background }, ...parts.screens };
  project.settings = {
    ...project.settings,
    display: { width: 160, height: 120, pixelFormat: 'rgb888', ...display },
    variables,
    ...settings,
  };
  for (const [id, message] of Object.entries(messages)) {
    project.texts[id] = { typography: 'body', ...parts.texts?.[id] };
    for (const [language, text] of Object.entries(typeof message === 'string' ? { en: message } : message)) {
      (project.translations[language] ??= {})[id] = text;
    }
  }
  return project;
}

/** Saves `testProject(description)`, with `files` such as images beside it. */
export function projectFolder({ files, ...description } = {}) {
  return scratchFolder({ ...printProject(testProject(description)), ...files });
}

/** Runs a valid project as the preview does. `calls` gathers the handlers that it calls, each with its value. */
export async function startProject(description, target) {
  const folder = projectFolder(description);
  const { project, diagnostics } = openProject(folder);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const calls = [];
  const onHandler = (_screen, method, value) => calls.push(value === undefined ? [method] : [method, value]);
  const headless = await headlessStarter(folder, planProject(project), { onHandler })(target);
  return { headless, app: headless.app, calls, widget: (name) => headless.app.view.widgets.get(name) };
}

/** A PNG file whose pixels are `colorAt(x, y)`, as red, green, blue and alpha. */
export function pngOf(width, height, colorAt) {
  const data = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++) data.set(colorAt(at % width, Math.floor(at / width)), at * 4);
  return encode({ width, height, data });
}
