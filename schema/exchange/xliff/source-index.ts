import { restorer } from './restore';
import type { Unit } from './units';

/** Finds the text that a unit is of. Trados, memoQ and Phrase give the units of their own files new ids. */
export class SourceIndex {
  private readonly idsBySource = new Map<string | undefined, string[]>();

  constructor(private readonly sources: ReadonlyMap<string, string | undefined>) {
    for (const [id, source] of sources) this.idsBySource.set(source, [...(this.idsBySource.get(source) ?? []), id]);
  }

  sourceOf(id: string): string | undefined {
    return this.sources.get(id.normalize());
  }

  /** The unit's source, as far as it can be told without its text. */
  textOf(unit: Unit | undefined): string {
    return unit ? restorer(unit.source, '')(unit.source).text : '';
  }

  /** Undefined for a renumbered unit whose source is that of no text, or of several. */
  idOf(unit: Unit): string | undefined {
    if (!unit.isRenumbered) return unit.names.find((name) => this.sources.has(name.normalize())) ?? unit.names[0];
    const fits = (id: string) => {
      const source = this.sourceOf(id);
      return source !== undefined && restorer(unit.source, source)(unit.source).text === source;
    };
    const named = [...unit.contexts, ...unit.names].find(fits);
    const [first, second] = this.idsBySource.get(this.textOf(unit)) ?? [];
    return named ?? (second === undefined ? first : undefined);
  }
}
