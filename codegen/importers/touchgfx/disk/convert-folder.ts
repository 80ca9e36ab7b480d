import { type Conversion, convertProject } from '../convert';
import type { SourceFile } from '../source/read-application';
import { type ReadableAssets, readAssets } from './source-assets';
import type { SourceFolder } from './source-folder';

export interface ConvertedFolder extends Conversion {
  readonly assets: ReadableAssets;
  /** `texts.xml` or `texts.xlsx`, as it was read. */
  readonly textsFile: SourceFile | undefined;
}

/** Converts a project in memory. Unless it is `thorough`, it takes PNG files and videos on trust. */
export async function convertFolder(source: SourceFolder, thorough: boolean): Promise<ConvertedFolder> {
  const assets = await readAssets(source, thorough);
  // An upgrade leaves the workbook behind, stale.
  const textsFile = source.readAny('assets/texts/texts.xml', 'assets/texts/texts.xlsx');
  const config = source.readAny('application.config');
  const conversion = await convertProject({ project: source.projectFile, texts: textsFile, config, assets });
  return { ...conversion, assets, textsFile };
}
