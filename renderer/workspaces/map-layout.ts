import { APP_LAYER } from '../../runtime/core/app-error';
import type { Project } from '../../schema/format/project';
import type { Link } from './map-links';

const MAX_IN_COLUMN = 6;

/** Screens in columns by their distance from the start screen and the app layer. Those that no link reaches come last. */
export function columnsOf(project: Project, links: readonly Link[]): string[][] {
  const left = new Set(Object.keys(project.screens).sort());
  if (project.layers?.app) left.add(APP_LAYER);
  const columns: string[][] = [];
  const place = (names: string[]) => {
    for (let at = 0; at < names.length; at += MAX_IN_COLUMN) columns.push(names.slice(at, at + MAX_IN_COLUMN));
  };
  const spreadFrom = (...starts: string[]) => {
    for (let column = starts.filter((name) => left.delete(name)); column.length > 0;) {
      place(column);
      column = column.flatMap((name) =>
        links.filter(({ from, to }) => from === name && left.delete(to)).map(({ to }) => to),
      );
    }
  };
  spreadFrom(project.settings.startScreen, APP_LAYER);
  for (const name of left) if (links.some(({ from, to }) => from === name && left.has(to))) spreadFrom(name);
  place([...left]);
  return columns;
}
