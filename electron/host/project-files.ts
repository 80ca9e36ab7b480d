import { posix } from 'node:path';
import { installedPath } from '../../codegen/common/disk/installation';
import { templatesOf } from '../../codegen/tasks/generate/own-templates';
import { planProject } from '../../codegen/plan/planner';
import { printGeneratedFiles } from '../../codegen/targets/typescript/print-app';
import { fileError, InputError } from '../../schema/diagnostics/diagnostic';
import { listFiles, readBytes, readBytesIfPresent } from '../../schema/disk/files';
import { readSources, scanAssets } from '../../schema/disk/project-folder';
import { writeFiles } from '../../schema/disk/transaction';
import { fileNameRule, follows, unusedName } from '../../schema/fields/names';
import { type Project, slotOfFile } from '../../schema/format/project';
import { type Scenario, SCENARIOS } from '../../schema/format/scenario';
import { decodeText } from '../../schema/reading/decode-text';
import { readProject, type Sources } from '../../schema/reading/read-project';
import { isScenarioFile } from '../../schema/format/scenario-files';
import type { FileChanges } from '../../schema/writing/write-project';
import { printScenario } from '../../schema/writing/write-scenario';
import type { Snapshot, UnsavedWork } from './protocol';

const isUserCode = (file: string): boolean => /^src\/.+\.ts$/.test(file) && posix.normalize(file) === file;

export function snapshotOf(folder: string, overlay: FileChanges = {}): Snapshot {
  const sources = Object.fromEntries(
    Object.entries({ ...readSources(folder), ...overlay }).flatMap(([file, text]) =>
      text !== null && slotOfFile(file) ? [[file, text]] : [],
    ),
  );
  return { ...readProject(sources, scanAssets(folder)), sources };
}

/** Gives the files that someone else has changed meanwhile. If there are any, nothing is written. */
export function save(folder: string, { files, base }: UnsavedWork): string[] {
  const names = Object.keys(files);
  const foreign = names.find((file) => !slotOfFile(file) && !isUserCode(file) && !isScenarioFile(file));
  if (foreign !== undefined)
    throw new InputError(
      fileError('cannot-write', foreign, 'the designer saves only project files, scenarios and the code in src'),
    );
  // Where the file system ignores case, `Home.json` seems to exist when `home.json` is being renamed to it.
  const removed = new Set(names.filter((file) => files[file] === null).map((file) => file.toLowerCase()));
  const conflicts = names.filter((file) => {
    if (base[file] === null && removed.has(file.toLowerCase())) return false;
    const bytes = readBytesIfPresent(folder, file);
    const present = bytes ? decodeText(bytes, file) : null;
    return present !== base[file] && present !== files[file];
  });
  if (conflicts.length === 0) writeFiles(folder, files);
  return conflicts;
}

export function addScenario(folder: string, name: string, scenario: Scenario): string {
  if (!follows(fileNameRule, name))
    throw new InputError(fileError('invalid-name', name, `a name must be ${fileNameRule.expected}`));
  const taken = listFiles(folder, SCENARIOS.location).map((file) => posix.basename(file, '.json'));
  const file = `${SCENARIOS.location}/${unusedName(name, taken)}.json`;
  writeFiles(folder, { [file]: printScenario(scenario) });
  return file;
}

export function readScenarios(folder: string): Sources {
  const files = listFiles(folder, SCENARIOS.location).filter(isScenarioFile);
  return Object.fromEntries(files.map((file) => [file, decodeText(readBytes(folder, file), file)]));
}

export function readCode(folder: string): { files: Sources; engineTypes: string; hasTemplates: boolean } {
  const textOf = (root: string, file: string) => decodeText(readBytes(root, file), file);
  return {
    files: Object.fromEntries(
      listFiles(folder, 'src')
        .filter(isUserCode)
        .map((file) => [file, textOf(folder, file)]),
    ),
    engineTypes: textOf(installedPath('dist', 'engine'), 'index.d.ts'),
    hasTemplates: templatesOf(folder, false).diagnostics.length > 0,
  };
}

/** The page cannot compile templates, since its policy forbids making code from text. */
export function printWithTemplates(folder: string, project: Project): Sources {
  return printGeneratedFiles(planProject(project), templatesOf(folder, true).fill);
}
