import type { JsonPath } from '../fields/field';
import { isObject, own, valueAt } from '../fields/objects';
import { concreteField, fieldAt, memberField } from '../fields/walk';
import { type FileSlot, type Project, projectField } from '../format/project';
import { widgetField } from '../widgets';
import { canonical } from './canonical';
import { printLine } from './print-json';

/** A file as it was, and as it is now. Either is undefined if there is no such file. */
export interface Revision {
  readonly slot: FileSlot;
  readonly before: unknown;
  readonly after: unknown;
}

interface Found {
  readonly widget: Record<string, unknown>;
  readonly path: JsonPath;
}

const itemsOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** By name. What a file held before need not have been valid. */
function widgetsIn(content: unknown, start: JsonPath, key = 'widgets', found = new Map<unknown, Found>()) {
  for (const [index, widget] of itemsOf(valueAt(content, [key])).entries()) {
    if (!isObject(widget)) continue;
    found.set(widget.name, { widget, path: [...start, key, index] });
    widgetsIn(widget, [...start, key, index], 'children', found);
  }
  return found;
}

/** The share of its parts that one value has in common with another, given both as JSON. */
function likeness(a: string, b: string): number {
  const [mine, theirs] = [a, b].map((text) => new Set(text.split(/[[\]{},] ?/).filter(Boolean))) as [
    Set<string>,
    Set<string>,
  ];
  return [...mine].filter((part) => theirs.has(part)).length / Math.max(mine.size, theirs.size, 1);
}

/** For each item of `before`, the index of what it has become in `after`. */
function pairItems(before: readonly string[], after: readonly string[]): (number | undefined)[] {
  const free = new Map<string, number[]>();
  for (const [index, text] of [...after.entries()].reverse()) free.set(text, [...(free.get(text) ?? []), index]);
  const pairs = before.map((text) => free.get(text)?.pop());
  const left = [...free.values()].flat().sort((a, b) => a - b);
  const isEditedInPlace = left.length === pairs.filter((index) => index === undefined).length;
  return pairs.map((index, at) => {
    if (index !== undefined || isEditedInPlace) return index ?? left.shift();
    const scores = left.map((other) => likeness(before[at] ?? '', after[other] ?? ''));
    const best = scores.reduce((most, score) => Math.max(most, score), 0);
    return best > 0.5 ? left.splice(scores.indexOf(best), 1)[0] : undefined;
  });
}

/**
 * Finds where a value of a file has gone, by comparing what the files held with what they hold. A widget is followed
 * by its name, and what is renamed is known by being otherwise the same.
 */
export class PathTracker {
  private readonly widgets: ReadonlyMap<Revision, Record<'before' | 'after', Map<unknown, Found>>>;
  private readonly pairs = new Map<unknown[], (number | undefined)[]>();

  constructor(
    private readonly project: Project,
    private readonly revisions: readonly Revision[],
  ) {
    this.widgets = new Map(
      revisions.map((revision) => {
        const { slot, before, after } = revision;
        return [revision, { before: widgetsIn(before, []), after: widgetsIn(after, slot.path) }];
      }),
    );
  }

  /** Takes a path into `revision.before`, and gives one into the project; undefined if the value is gone. */
  of(revision: Revision, path: JsonPath): JsonPath | undefined {
    const home = revision.after === undefined ? this.renamedFile(revision) : revision;
    let depth = 0;
    while (path[depth] === (depth === 0 ? 'widgets' : 'children') && typeof path[depth + 1] === 'number') depth += 2;
    let before = valueAt(revision.before, path.slice(0, depth));
    let place = depth === 0 ? home?.slot.path : this.widget(before, home);
    for (const key of path.slice(depth)) {
      place &&= typeof key === 'number' ? this.item(itemsOf(before), key, place) : this.member(before, key, place);
      before = valueAt(before, [key]);
    }
    return place;
  }

  private renamedFile(gone: Revision): Revision | undefined {
    const outlineOf = (content: unknown) =>
      JSON.stringify(
        gone.slot.part.isTable
          ? Object.keys(content ?? {})
              .filter((key) => key !== '$schema')
              .sort()
          : [...widgetsIn(content, []).keys()],
      );
    return this.revisions.find(
      ({ slot, before, after }) =>
        before === undefined && slot.part === gone.slot.part && outlineOf(after) === outlineOf(gone.before),
    );
  }

  private widget(widget: unknown, home: Revision | undefined): JsonPath | undefined {
    if (!isObject(widget)) return undefined;
    const stayed = home && this.widgets.get(home)?.after.get(widget.name);
    if (stayed) return stayed.path;
    const arrivals = [...this.widgets.values()].flatMap(({ before, after }) =>
      [...after.values()].filter((found) => !before.has(found.widget.name) && found.widget.type === widget.type),
    );
    const nameless = (each: object) => printLine(canonical(widgetField, { ...each, name: '', children: undefined }));
    return (
      arrivals.find((found) => found.widget.name === widget.name) ??
      arrivals.find((found) => nameless(found.widget) === nameless(widget))
    )?.path;
  }

  private member(before: unknown, key: string, place: JsonPath): JsonPath | undefined {
    const after = valueAt(this.project, place);
    if (!isObject(before) || !isObject(after)) return undefined;
    if (key === '$schema' || own(after, key) !== undefined) return [...place, key];
    const field = concreteField(fieldAt(projectField, this.project, place) ?? projectField, after);
    // An id is renamed, and so is a key that the format does not know. A property is not.
    if (field.kind === 'object' && memberField(field, key)) return undefined;
    const renamed = Object.keys(after).find(
      (other) =>
        !Object.hasOwn(before, other) &&
        this.printed(after[other], [...place, other]) === this.printed(before[key], [...place, other]),
    );
    return renamed === undefined ? undefined : [...place, renamed];
  }

  private item(before: unknown[], index: number, place: JsonPath): JsonPath | undefined {
    const textsOf = (items: unknown) => itemsOf(items).map((item) => this.printed(item, [...place, 0]));
    const pairs = this.pairs.get(before) ?? pairItems(textsOf(before), textsOf(valueAt(this.project, place)));
    this.pairs.set(before, pairs);
    if (pairs[index] !== undefined) return [...place, pairs[index]];
    // An interaction goes along when its widgets become a component.
    const [text = ''] = textsOf([before[index]]);
    for (const { slot, before: earlier, after } of place.length === 3 ? this.revisions : []) {
      const at = earlier === undefined ? textsOf(valueAt(after, place.slice(2))).indexOf(text) : -1;
      if (at >= 0) return [...slot.path, ...place.slice(2), at];
    }
    return undefined;
  }

  private printed(value: unknown, place: JsonPath): string {
    return printLine(canonical(fieldAt(projectField, this.project, place), value ?? null));
  }
}
