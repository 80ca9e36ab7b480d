import { fileError, InputError } from '../../../../schema/diagnostics/diagnostic';
import { isObject, valueAt } from '../../../../schema/fields/objects';
import { decodeText } from '../../../../schema/reading/decode-text';
import { parseJson } from '../../../../schema/reading/parse-json';
import type { Report } from './report';
import { SourceNode } from './source-node';

export interface SourceFile {
  /** From the folder of the `.touchgfx` file. */
  readonly file: string;
  readonly bytes: Uint8Array;
}

const NEWEST_KNOWN = 26;

/** What describes the board and the C++ build. The commands among these are never looked at. */
const BUILD_FACTS =
  /^(Available|Selected(?!ColorDepth|StartupLanguage)|ApplicationTemplate|OptionalComponents|(Landscape|Portrait)Skin)|Command(Override)?$|^(Skin|FrameworkFeatures|TouchGfxPath|UIPath|Family|SubFamily|Platform|Toolchain|ProjectFile|AdditionalFeatures|PhysicalButtons)$/;

export function readJsonFile({ file, bytes }: SourceFile, report: Report): SourceNode | undefined {
  const text = decodeText(bytes, file);
  const content = parseJson(text, file);
  return isObject(content) ? SourceNode.ofJson(content, text, file, report) : undefined;
}

/** The `Application` of a `.touchgfx` file. Throws an `InputError` if the file is anything else. */
export function readApplication(
  { file, bytes }: SourceFile,
  report: Report,
): { application: SourceNode; minorVersion: number } {
  const refuse = (cause: string): never => {
    throw new InputError(fileError('not-a-touchgfx-project', file, `this is no TouchGFX project: ${cause}`));
  };
  if (/\.touchgfx\.part$/i.test(file)) refuse('it describes a board; give the `.touchgfx` file beside it');
  if (bytes.subarray(0, 512).some((byte, at) => byte < 9 && (byte > 0 || bytes[at + 1] === 0)))
    refuse('it is a binary file, and a project is JSON');
  const text = decodeText(bytes, file);
  if (text.startsWith('version https://git-lfs')) refuse('it is a Git LFS pointer; run `git lfs pull`');
  if (/^\s*<(?!<{6})/.test(text)) refuse('it holds XML, and a project is JSON');
  const content = parseJson(text, file);
  if (!isObject(content) || !Array.isArray(valueAt(content, ['Application', 'Screens'])))
    return refuse('it has no `Application` with a list of `Screens`');

  const root = SourceNode.ofJson(content, text, file, report);
  root.ignore('CreatedBy');
  const version = root.string('Version');
  const minorVersion = Number(/^4\.(\d+)/.exec(version)?.[1] ?? NEWEST_KNOWN);
  if (minorVersion > NEWEST_KNOWN || !/^(4\.|$)/.test(version))
    root.warn(
      'import-changed',
      `TouchGFX ${version} is read as if it were 4.${NEWEST_KNOWN}; look over the result`,
      'Version',
    );
  const application = root.child('Application') ?? refuse('it has no `Application`');
  application.ignore(...application.keys.filter((key) => BUILD_FACTS.test(key)));
  return { application, minorVersion };
}
