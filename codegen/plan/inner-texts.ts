import { own } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';

/**
 * Gives a function from a text to those that can be shown in its place: itself, and what its wildcards can hold. Where
 * that may be any text, it is always the same array, so that a caller need work on that only once.
 */
export function textsWithin(texts: Project['texts']): (id: string) => readonly string[] {
  const all = Object.keys(texts);
  return (outermost) => {
    const reached = new Set([outermost]);
    for (const id of reached) {
      for (const wildcard of Object.values(own(texts, id)?.wildcards ?? {})) {
        if (wildcard.type !== 'text') continue;
        if (!wildcard.texts) return all;
        for (const inner of [wildcard.sample, ...wildcard.texts]) reached.add(inner);
      }
    }
    return [...reached];
  };
}
