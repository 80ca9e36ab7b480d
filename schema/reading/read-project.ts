import { type Diagnostic, fileError, InputError, messageOf, type Problem } from '../diagnostics/diagnostic';
import { byPlace, locate } from './locate';
import { Positions } from '../diagnostics/positions';
import { isObject, own, setAt, valueAt } from '../fields/objects';
import { fieldAt } from '../fields/walk';
import type { AssetIndex } from '../format/assets';
import { type Documents, type Migration, MIGRATIONS } from '../format/migrations';
import { type FileSlot, PART_NAMES, PARTS, type Project, SETTINGS_FILE, slotOfFile } from '../format/project';
import { validateProject } from '../validation/validate';
import { checkShape } from './check-shape';
import { isComposed, normalizeNames, normalizeOperands } from './normalize-names';
import { parseJson } from './parse-json';

/** The text of a project's JSON files, by path from its folder. */
export type Sources = Readonly<Record<string, string>>;

export interface ReadResult {
  /** Undefined when `project.json` cannot be read, or any file of a project that has to be migrated. */
  readonly project: Project | undefined;
  /** Files that `project` holds only in part or not at all. Saving over one would lose what it says. */
  readonly damaged: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The files in which an earlier reading found no fault of shape, each with its text and what that parsed to. */
export type CleanFiles = Map<string, { readonly source: string; readonly content: unknown }>;

export interface ReadOptions {
  readonly migrations?: readonly Migration[];
  /** Spares parsing these files again, and is brought up to date. */
  readonly clean?: CleanFiles;
  readonly validate?: typeof validateProject;
}

/** The migrations that a project still needs. Throws an `InputError` if it is of a later format. */
function migrationsDue(documents: Documents, source: string, migrations: readonly Migration[]): readonly Migration[] {
  const version = valueAt(documents.get(SETTINGS_FILE), ['formatVersion']);
  const current = migrations.length + 1;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) return [];
  if (version <= current) return migrations.slice(version - 1);
  const message = `the project has format version ${version}, and this Panelwright reads up to ${current}; update Panelwright`;
  throw new InputError({
    ...fileError('newer-format', SETTINGS_FILE, message),
    ...new Positions(source).ofPath(['formatVersion']),
  });
}

/** Migrations run before the files are checked, so they may trip over a faulty one. */
function migrate(documents: Documents, due: readonly Migration[], version: number): void {
  try {
    for (const migration of due) migration(documents);
  } catch (thrown) {
    const message = `the project cannot be brought to format version ${version} (${messageOf(thrown)}); mend what \`validate\` of the Panelwright that saved it reports`;
    throw new InputError(fileError('cannot-migrate', SETTINGS_FILE, message));
  }
  setAt(documents.get(SETTINGS_FILE), ['formatVersion'], version);
}

/** Takes wrong optional values out, so that the rest of the file can still be checked and drawn. */
function salvage(slot: FileSlot, content: unknown, faults: readonly Problem[]): boolean {
  const paths = faults.map(({ path }) => path.slice(slot.path.length));
  const removable = paths.every((path) => {
    const field = fieldAt(slot.part.field, content, path);
    return typeof path.at(-1) === 'string' && field && !field.required && !isObject(valueAt(content, path));
  });
  if (removable) for (const path of paths) setAt(content, path, undefined);
  return removable;
}

/** Parses, migrates and validates a project. It gathers every fault that it can, and never throws for one. */
export function readProject(
  sources: Sources,
  assets: AssetIndex,
  { migrations = MIGRATIONS, clean, validate = validateProject }: ReadOptions = {},
): ReadResult {
  const diagnostics: Diagnostic[] = [];
  const attempt = (step: () => unknown): boolean => {
    try {
      step();
      return true;
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      diagnostics.push(...thrown.diagnostics);
      return false;
    }
  };

  const documents: Documents = new Map();
  for (const [file, source] of Object.entries(sources)) {
    if (clean?.get(file)?.source !== source) clean?.delete(file);
    documents.set(file, clean?.get(file)?.content);
    if (!clean?.has(file)) attempt(() => documents.set(file, parseJson(source, file)));
  }
  const refused = () => ({ project: undefined, damaged: [SETTINGS_FILE], diagnostics: diagnostics.sort(byPlace) });
  const settingsSource = own(sources, SETTINGS_FILE);
  if (settingsSource === undefined) {
    diagnostics.push(
      fileError('not-a-project', SETTINGS_FILE, 'the file is missing, so this is not a Panelwright project'),
    );
    return refused();
  }
  let due: readonly Migration[] = [];
  if (!attempt(() => (due = migrationsDue(documents, settingsSource, migrations)))) return refused();
  // A project is migrated whole or not at all, or a save would leave a file of the old format among the new.
  const isOld = due.length > 0;
  if (isOld) {
    // Migrations work in place, so what they have touched no longer matches its text.
    clean?.clear();
    if (diagnostics.length > 0 || !attempt(() => migrate(documents, due, migrations.length + 1))) return refused();
  }
  const kept = isOld ? undefined : clean;

  const always = PART_NAMES.filter((name) => PARTS[name].member === undefined);
  const parts = Object.fromEntries(always.map((name) => [name, {}]));
  const sourceOf = (file: string) => own(sources, file);
  const damaged: string[] = [];
  const lost = new Set<string>();
  let hasDecomposed = false;
  for (const [file, content] of documents) {
    const slot = slotOfFile(file);
    if (!slot) continue;
    if (isObject(content)) delete content.$schema;
    setAt(parts, slot.path, content ?? {});
    if (kept?.has(file)) continue;
    const source = sourceOf(file) ?? '';
    const problems = content === undefined ? [] : checkShape(slot, content);
    if (content !== undefined && problems.length === 0) kept?.set(file, { source, content });
    if (!isComposed(source)) {
      hasDecomposed = true;
      normalizeNames(slot.part.field, content);
    }
    for (const diagnostic of locate(problems, parts, sourceOf)) diagnostics.push(diagnostic);
    // An unknown property does no harm where it is, and stays so that a save keeps it.
    const faults = problems.filter(({ code }) => code !== 'unknown-property');
    if (content !== undefined && faults.length === 0) continue;
    damaged.push(file);
    if (content !== undefined && salvage(slot, content, faults)) continue;
    setAt(parts, slot.path, {});
    lost.add(slot.path[0]);
  }
  if (lost.has('settings') || (isOld && damaged.length > 0)) return { ...refused(), damaged };

  const project = { ...parts, assets } as Project;
  if (hasDecomposed) normalizeOperands(project);
  // Without its texts or typographies, every reference to one would be reported as well.
  const problems = [...lost].every((part) => part === 'screens' || part === 'layers') ? validate(project) : [];
  return { project, damaged, diagnostics: [...diagnostics, ...locate(problems, project, sourceOf)].sort(byPlace) };
}
