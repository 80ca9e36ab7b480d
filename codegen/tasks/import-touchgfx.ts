import { type Diagnostic, InputError } from '../../schema/diagnostics/diagnostic';
import { createFolder } from '../../schema/disk/create-folder';
import { writeFiles } from '../../schema/disk/transaction';
import type { Project } from '../../schema/format/project';
import { printProject } from '../../schema/writing/write-project';
import { generate } from './generate/generate';
import { launcherFile } from './new-project';
import { codeWarnings, printReport, REPORT_FILE } from '../importers/touchgfx/import-report';
import { placeholderPng } from '../importers/touchgfx/placeholder';
import { convertFolder } from '../importers/touchgfx/disk/convert-folder';
import { SourceFolder } from '../importers/touchgfx/disk/source-folder';

const DAMAGED = ['invalid-image', 'invalid-video'];

export interface Import {
  readonly project: Project;
  /** Warnings only. Their files are those of the original, from the folder of its `.touchgfx` file. */
  readonly diagnostics: readonly Diagnostic[];
}

async function fill(folder: string, source: SourceFolder, thorough: boolean): Promise<Import> {
  const { assets, project, images, fonts, videos, unwritten, diagnostics } = await convertFolder(source, thorough);
  const files: Record<string, string | Uint8Array> = {
    ...printProject(project),
    ...launcherFile(),
    [REPORT_FILE]: printReport(source.projectFile.file, unwritten, diagnostics),
  };
  for (const image of images)
    files[image.path] = image.source === undefined ? placeholderPng(image) : assets.readImage(image.source);
  for (const [font, path] of fonts) files[path] = assets.readFont(font);
  for (const [video, path] of videos) files[path] = assets.readVideo(video);
  // The original stays as it is, so there is no need to wait for the disk.
  writeFiles(folder, files, { durable: false });
  generate(folder);
  return { project, diagnostics: [...diagnostics, ...codeWarnings(unwritten)] };
}

/**
 * Converts a TouchGFX project into the new or empty `folder`, and generates it. `file` is the `.touchgfx` file or
 * its folder. Throws an `InputError` if that cannot be done, and then leaves nothing behind.
 */
export async function importProject(file: string, folder: string): Promise<Import> {
  const source = new SourceFolder(file);
  try {
    return await createFolder(folder, (scratch) => fill(scratch, source, false));
  } catch (thrown) {
    // Generating decodes every image, so they are decoded beforehand too only once one has proved to be damaged.
    if (!(thrown instanceof InputError && thrown.diagnostics.some(({ code }) => DAMAGED.includes(code)))) throw thrown;
    return createFolder(folder, (scratch) => fill(scratch, source, true));
  }
}
