// `panelwright/codegen`: what is exported here has to keep working in every later release. Its types are stated here,
// so that none of the inner ones is promised by accident.
// Each function does what the command of its name does, and throws an `InputError` where that would end with status 1.
import { type Diagnostic, hasErrors, InputError } from '../../schema/diagnostics/diagnostic';
import { openValidProject } from '../../schema/disk/project-folder';
import { buildApp } from './build/build';
import * as touchGfx from './import-touchgfx';
import { checkFolder } from './check';
import * as generation from './generate/generate';
import * as creation from './new-project';
import { checkTouchGfx } from './touchgfx/check';
import { isTouchGfx } from './touchgfx/is-touchgfx';
import { openTouchGfx } from './touchgfx/open';

export interface Outcome {
  /** Warnings only. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface CreateOptions {
  /** `blank`, or the name of an example. */
  readonly template?: string;
  /** Of the display. */
  readonly size?: { readonly width: number; readonly height: number };
}

/** Makes a project that runs, in a new or empty folder. */
export async function createProject(folder: string, { template, size }: CreateOptions = {}): Promise<void> {
  await creation.createProject(folder, { template, size });
}

export interface GenerateOptions {
  /** Uses the project's own templates, from its `templates/` folder. */
  readonly templates?: boolean;
}

export interface Generated extends Outcome {
  /** The files that were written or removed. */
  readonly changed: readonly string[];
}

// It waits for nothing today, but could never begin to if it did not give a promise.
export async function generate(folder: string, { templates }: GenerateOptions = {}): Promise<Generated> {
  const { changes, diagnostics } = await Promise.resolve(generation.generate(folder, { templates }));
  return { diagnostics, changed: Object.keys(changes).sort() };
}

/** `folder` can also be a `.touchgfx` file. */
export async function check(folder: string): Promise<Outcome> {
  const { diagnostics } = isTouchGfx(folder)
    ? checkTouchGfx(await openTouchGfx(folder))
    : await checkFolder(folder, openValidProject(folder));
  if (hasErrors(diagnostics)) throw new InputError(diagnostics);
  return { diagnostics };
}

export interface BuildOptions extends GenerateOptions {
  readonly target: 'web' | 'linux';
  /** The folder for the app. */
  readonly out: string;
  /** For the web: one HTML file that holds everything. */
  readonly singleFile?: boolean;
  /** Keeps every image and video, and whole fonts. */
  readonly allAssets?: boolean;
}

export async function build(folder: string, options: BuildOptions): Promise<Outcome> {
  return { diagnostics: (await buildApp(folder, options)).diagnostics };
}

/** Converts the TouchGFX project in `file` into a new or empty folder. */
export async function importProject(file: string, folder: string): Promise<Outcome> {
  return { diagnostics: (await touchGfx.importProject(file, folder)).diagnostics };
}
