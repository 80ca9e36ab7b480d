import { distance } from 'fastest-levenshtein';

const MAX_LISTED = 8;

export const quoted = (value: unknown): string => `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;

function closest(wrong: string, candidates: readonly string[]): string | undefined {
  const wanted = wrong.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, Math.floor(wrong.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wrong.length) >= least) continue;
    const edits = distance(wanted, candidate.toLowerCase());
    if (edits < least && edits < wrong.length) {
      best = candidate;
      least = edits;
    }
  }
  return best;
}

/** The end of a message about an unknown name: the nearest known one, a short list of them, or else `advice`. */
export function suggestion(wrong: string, known: Iterable<string>, advice = ''): string {
  const candidates = [...known];
  const near = closest(wrong, candidates);
  if (near !== undefined) return `; did you mean ${quoted(near)}?`;
  if (candidates.length === 0 || candidates.length > MAX_LISTED) return advice && `; ${advice}`;
  return `; use ${candidates.length > 1 ? 'one of ' : ''}${candidates.map(quoted).join(', ')}${advice && `, or ${advice}`}`;
}
