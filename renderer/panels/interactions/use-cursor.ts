import { useEffect, useState } from 'react';
import type { JsonPath } from '../../../schema/fields/field';
import type { DesignPath } from '../../../schema/format/screen';
import type { Interaction } from '../../../schema/interactions/interaction';
import { startsWith } from '../../fields/slot';
import { useEditorState } from '../../studio/context';
import { type Cursor, followed } from './cursor';

/** Each is followed once, and not again whenever the panel comes back. */
const followedPaths = new WeakSet<JsonPath>();

/** A cursor that stays on its interactions through every edit, and opens the one to which the user is sent. */
export function useCursor(designPath: DesignPath, interactions: readonly Interaction[]) {
  const revealedPath = useEditorState((state) => state.revealedPath);
  const [seenPath, setSeenPath] = useState<JsonPath>();
  const [stored, setCursor] = useState<Cursor>({ interactions, selected: [] });
  useEffect(() => void followedPaths.add(revealedPath), [revealedPath]);

  let cursor = stored.interactions === interactions ? stored : followed(stored, interactions);
  if (revealedPath !== seenPath) {
    setSeenPath(revealedPath);
    const start = [...designPath, 'interactions'];
    const index = revealedPath[start.length];
    if (!followedPaths.has(revealedPath) && startsWith(revealedPath, start) && typeof index === 'number')
      cursor = { interactions, selected: [index], open: index };
  }
  if (cursor !== stored) setCursor(cursor);
  return [cursor, setCursor] as const;
}
