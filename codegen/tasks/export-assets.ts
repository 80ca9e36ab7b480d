import { type BitmapData, decodeBitmap, framesInFile, runsOf } from '../../runtime/graphics/bitmap-file';
import { rowBytes, SURFACE_FORMATS } from '../../runtime/graphics/pixel-format';
import { TextResources } from '../../runtime/text/text-resources';
import { type Diagnostic, hasErrors, InputError, type Problem, warning } from '../../schema/diagnostics/diagnostic';
import { locate } from '../../schema/reading/locate';
import { quoted } from '../../schema/diagnostics/suggest';
import { openValidProject } from '../../schema/disk/project-folder';
import type { JsonPath } from '../../schema/fields/field';
import { own } from '../../schema/fields/objects';
import type { PixelFormat } from '../../schema/format/display';
import { buildAsset, buildAssets } from '../assets/disk/build-asset';
import { refuseOwnFolder, writeOutputFolder } from './generate/output-folder';
import { planProject } from '../plan/planner';
import { PlannedAssets } from '../preview/preview';
import { fillTemplate } from '../targets/templates';
import { cBytes, type Enumerator, enumeratorsOf } from '../targets/c/c-syntax';
import type { CodePage } from '../targets/c/disk/code-page';
import { textTablesOf } from '../targets/c/disk/text-tables';

export interface FirmwareOptions {
  readonly out: string;
  readonly codePage: CodePage;
  /** Replaces that of the project's display. */
  readonly pixelFormat?: PixelFormat;
}

const formatNameOf = (format: string): string => `PW_${format.toUpperCase()}`;

function imageOf(data: BitmapData, asRuns: boolean) {
  const { width, height, format, colors } = data;
  const isRuns = asRuns && format === 'bw';
  const pixels = isRuns ? runsOf(data) : data.pixels;
  return {
    width,
    height,
    format: formatNameOf(isRuns ? 'rle1' : format),
    stride: isRuns ? 0 : rowBytes(format, width),
    size: pixels.length,
    pixels: cBytes(pixels),
    colors: colors.map((color) => `0x${(color >>> 0).toString(16).padStart(8, '0')}`),
  };
}

function clashesAmong(enumerators: readonly Enumerator[], pathOf: (id: string) => JsonPath): Problem[] {
  return enumerators
    .filter(({ clashes }) => clashes)
    .map(({ id, name }) =>
      warning(
        'name-clash',
        pathOf(id),
        `the name of ${quoted(id)} in C would be taken, so it is ${name}; rename it for a plain one`,
      ),
    );
}

/** Writes a project's images, fonts and strings as C. Gives its warnings, and throws an `InputError` for errors. */
export async function exportAssets(
  folder: string,
  { out, codePage, pixelFormat }: FirmwareOptions,
): Promise<Diagnostic[]> {
  const { project, sources, diagnostics } = openValidProject(folder);
  refuseOwnFolder(folder, out);
  const display = { ...project.settings.display, ...(pixelFormat && { pixelFormat, palette: undefined }) };
  const plan = planProject({ ...project, settings: { ...project.settings, display } });
  const needed = plan.assets.filter(({ kind }) => kind !== 'video' && kind !== 'icons');
  const built = buildAssets(needed, (asset) => buildAsset(folder, asset));
  const bytesOf = (file: string) => built.get(file) ?? new Uint8Array();

  const { fonts } = new PlannedAssets(({ file }) => bytesOf(file), plan);
  const texts = new TextResources(plan.resources, fonts, plan.start.language);
  await Promise.all(texts.fontFiles().map((file) => fonts.load(file)));
  const tables = textTablesOf(project, plan, texts, codePage);
  const { languages, typographies, images } = plan.resources;
  const enumerators = {
    languageNames: enumeratorsOf('PW_LANGUAGE', Object.keys(languages)),
    textNames: enumeratorsOf('PW_TEXT', Object.keys(plan.resources.texts)),
    typographyNames: enumeratorsOf('PW_TYPOGRAPHY', Object.keys(typographies)),
    imageNames: enumeratorsOf('PW_IMAGE', Object.keys(images)),
  };
  const problems = [
    ...tables.problems,
    ...clashesAmong(enumerators.languageNames, () => ['settings', 'languages']),
    ...clashesAmong(enumerators.textNames, (id) => ['texts', id]),
    ...clashesAmong(enumerators.typographyNames, (id) => ['typographies', id]),
    ...clashesAmong(enumerators.imageNames, () => ['settings']),
  ];
  const found = [...diagnostics, ...locate(problems, project, (file) => own(sources, file))];
  if (hasErrors(found)) throw new InputError(found);

  const asRuns = new Set(
    plan.assets.flatMap((asset) => (asset.kind === 'image' && asset.conversion.format === 'rle1' ? [asset.file] : [])),
  );
  const converted = Object.values(images).map((file) =>
    framesInFile(bytesOf(file)).map((frame) => ({
      ...imageOf(dataOfBitmapFile(frame.file), asRuns.has(file)),
      duration: frame.duration,
    })),
  );
  const data = {
    ...tables,
    formats: [...SURFACE_FORMATS, 'rle1'].map(formatNameOf),
    ...enumerators,
    images: converted.map(([first]) => first),
    animations: converted.some((frames) => frames.length > 1) ? converted : undefined,
  };
  writeOutputFolder(
    out,
    new Map(['pw_assets.h', 'pw_images.c', 'pw_texts.c'].map((file) => [file, Buffer.from(fillTemplate(file, data))])),
  );
  return found;
}

function dataOfBitmapFile(file: Uint8Array): BitmapData {
  const bitmap = decodeBitmap(file);
  const { width, height, format, solid, palette, color } = bitmap;
  const data = {
    width,
    height,
    format,
    solid,
    colors: palette ?? (format === 'alpha8' ? [color] : []),
    pixels: bitmap.read(),
  };
  bitmap.dispose();
  return data;
}
