import type { JsonPath } from '../fields/field';
import { compareIds, valueAt } from '../fields/objects';
import { slotOfPath } from '../format/project';
import { isDesignPart } from '../format/screen';
import type { Diagnostic, Problem } from '../diagnostics/diagnostic';
import { Positions } from '../diagnostics/positions';

type Subject = Pick<Diagnostic, 'screen' | 'component' | 'widget' | 'text' | 'language'>;

function subjectOf(project: unknown, path: JsonPath): Subject {
  const [part, first, second] = path.map(String);
  if (part === 'texts') return { text: first };
  if (part === 'translations') return { language: first, text: second };
  if (!isDesignPart(part)) return {};
  const list = path.findLastIndex(
    (key, at) => (key === 'widgets' || key === 'children') && typeof path[at + 1] === 'number',
  );
  const widget = list < 0 ? undefined : valueAt(project, [...path.slice(0, list + 2), 'name']);
  return {
    ...(part === 'screens' && { screen: first }),
    ...(part === 'components' && { component: first }),
    widget: typeof widget === 'string' ? widget : undefined,
  };
}

export function byPlace(a: Diagnostic, b: Diagnostic): number {
  return compareIds(a.file, b.file) || a.line - b.line || a.column - b.column;
}

/** Gives each problem its file, line and column, and names what it is about. */
export function locate(
  problems: readonly Problem[],
  project: unknown,
  sourceOf: (file: string) => string | undefined,
): Diagnostic[] {
  const positions = new Map<string, Positions>();
  return problems.map(({ path, atKey, offset, file, ...finding }) => {
    if (file !== undefined) return { ...finding, file, line: 1, column: 1 };
    const slot = slotOfPath(path);
    const inFile = positions.get(slot.file) ?? new Positions(sourceOf(slot.file) ?? '');
    positions.set(slot.file, inFile);
    const { severity, code, message, ...given } = finding;
    const position = inFile.ofPath(path.slice(slot.path.length), atKey, offset);
    delete given.states;
    return { severity, code, message, file: slot.file, ...position, ...subjectOf(project, path), ...given };
  });
}
