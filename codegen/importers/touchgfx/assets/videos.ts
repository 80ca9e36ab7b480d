import { quoted } from '../../../../schema/diagnostics/suggest';
import { VIDEOS_FOLDER } from '../../../../schema/format/assets';
import { ignoringCase, Names } from '../names';
import { placeOfFile, type Report } from '../source/report';
import type { SourceNode } from '../source/source-node';
import { fileFinder, portablePath, type SourceAssets } from './source-files';

/** The videos of the new project: all of the original's that can be played. */
export class Videos {
  /** Paths from the new project's folder, by path below the original's `assets/videos`. */
  readonly files = new Map<string, string>();
  private readonly ids = new Map<string, string>();
  private readonly locate: (reference: string) => string | undefined;

  constructor(
    private readonly faults: SourceAssets['videos'],
    report: Report,
  ) {
    this.locate = fileFinder(faults.keys());
    const names = new Names(ignoringCase);
    for (const [path, fault] of faults) {
      if (fault !== undefined) continue;
      const stem = path.replace(/\.avi$/i, '');
      const id = names.claim(portablePath(stem) || 'video');
      report.renamed(placeOfFile(`${VIDEOS_FOLDER}/${path}`), 'video', stem, id);
      this.ids.set(path, id);
      this.files.set(path, `${VIDEOS_FOLDER}/${id}.avi`);
    }
  }

  use(node: SourceNode, key: string): string | undefined {
    const reference = node.string(key);
    const path = this.locate(reference) ?? '';
    if (reference === '' || this.ids.has(path)) return this.ids.get(path);
    const fault = this.faults.get(path);
    const cause = fault === undefined ? 'is missing' : `cannot be read (${fault})`;
    node.lacks(
      `the video ${quoted(reference)} ${cause}`,
      `add it to ${VIDEOS_FOLDER} and choose it for the widget`,
      key,
    );
    return undefined;
  }
}
