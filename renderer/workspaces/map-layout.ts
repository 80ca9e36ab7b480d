import { referencesOf } from '../../schema/edits/design';
import type { JsonPath } from '../../schema/fields/field';
import { valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';

export interface Link {
  readonly from: string;
  readonly to: string;
  /** The widgets or events that lead there. */
  readonly causes: string[];
  readonly path: JsonPath;
}

export function linksOf({ screens }: Project): Link[] {
  const links = new Map<string, Link>();
  for (const [from, screen] of Object.entries(screens)) {
    for (const { kind, id: to, path } of referencesOf({ interactions: screen.interactions })) {
      if (kind !== 'screen' || to === from || !Object.hasOwn(screens, to)) continue;
      const link = links.get(`${from}/${to}`) ?? { from, to, causes: [], path: ['screens', from, ...path] };
      const trigger = valueAt(screen, [...path.slice(0, 2), 'on']);
      link.causes.push(String(valueAt(trigger, ['of']) ?? valueAt(trigger, ['event'])));
      links.set(`${from}/${to}`, link);
    }
  }
  return [...links.values()];
}

const MAX_IN_COLUMN = 6;

/** Screens in columns by their distance from the start screen. Those that no link reaches come last. */
export function columnsOf(project: Project, links: readonly Link[]): string[][] {
  const left = new Set(Object.keys(project.screens).sort());
  const columns: string[][] = [];
  const place = (names: string[]) => {
    for (let at = 0; at < names.length; at += MAX_IN_COLUMN) columns.push(names.slice(at, at + MAX_IN_COLUMN));
  };
  const spreadFrom = (start: string) => {
    for (let column = [start].filter((name) => left.delete(name)); column.length > 0;) {
      place(column);
      column = column.flatMap((name) =>
        links.filter(({ from, to }) => from === name && left.delete(to)).map(({ to }) => to),
      );
    }
  };
  spreadFrom(project.settings.startScreen);
  for (const name of left) if (links.some(({ from, to }) => from === name && left.has(to))) spreadFrom(name);
  place([...left]);
  return columns;
}
