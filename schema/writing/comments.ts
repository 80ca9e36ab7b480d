import { InputError } from '../diagnostics/diagnostic';
import { own, valueAt } from '../fields/objects';
import { type FileSlot, type Project, slotOfPath } from '../format/project';
import { parseJson } from '../reading/parse-json';
import { mayHaveComments, readComments } from '../reading/read-comments';
import type { Sources } from '../reading/read-project';
import type { Comments } from './canonical';
import { PathTracker } from './path-tracker';

function contentOf(source: string | undefined): unknown {
  try {
    return source === undefined ? undefined : parseJson(source, '');
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}

function within<Key>(all: Map<Key, Comments>, key: Key): Comments {
  const comments = all.get(key) ?? { before: [], opening: [], closing: [], after: [], members: new Map() };
  all.set(key, comments);
  return comments;
}

/** The comments that some files had in `sources`, by the file in which each now belongs. */
export function carryComments(project: Project, slots: readonly FileSlot[], sources: Sources): Map<string, Comments> {
  const byFile = new Map<string, Comments>();
  if (!slots.some(({ file }) => mayHaveComments(own(sources, file) ?? ''))) return byFile;
  const revisions = slots.map((slot) => ({
    slot,
    before: contentOf(own(sources, slot.file)),
    after: valueAt(project, slot.path),
  }));
  const tracker = new PathTracker(project, revisions);
  for (const revision of revisions) {
    const source = own(sources, revision.slot.file) ?? '';
    if (revision.before === undefined || !mayHaveComments(source)) continue;
    // In a table the link moves to the end, and what stood above it at the top is about the file.
    const linkMoves = revision.slot.part.isTable && Object.keys(revision.before ?? {}).indexOf('$schema') === 0;
    for (const { path, position, text } of readComments(source)) {
      const place = tracker.of(revision, linkMoves && path[0] === '$schema' && position === 'before' ? [] : path);
      if (!place) continue;
      const slot = slotOfPath(place);
      const owner = place
        .slice(slot.path.length)
        .reduce((comments, key) => within(comments.members, key), within(byFile, slot.file));
      owner[position].push(text);
    }
  }
  return byFile;
}
