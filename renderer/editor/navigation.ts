import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { designPathsOf } from '../../schema/edits/design';
import type { JsonPath } from '../../schema/fields/field';
import { valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';
import { labelOf } from '../ui/strings';
import type { Editor } from './editor';
import type { Workspace } from './state';

export function designPathAt(project: Project, [part, name]: JsonPath): DesignPath | undefined {
  return designPathsOf(project).find((designPath) => designPath[0] === part && designPath[1] === name);
}

/** What the user sees a design called. */
export const titleOf = ([part, name]: DesignPath): string => (part === 'layers' ? 'App layer' : name);

/** The innermost widget that a path leads through, and the rest of the path. */
export function widgetAt(project: Project, path: JsonPath): { name: string; rest: JsonPath } | undefined {
  const list = path.findLastIndex(
    (key, at) => (key === 'widgets' || key === 'children') && typeof path[at + 1] === 'number',
  );
  const name = list < 0 ? undefined : valueAt(project, [...path.slice(0, list + 2), 'name']);
  return typeof name === 'string' ? { name, rest: path.slice(list + 2) } : undefined;
}

function workspaceOf([part, member]: JsonPath): Workspace {
  if (part === 'texts' || part === 'translations') return 'texts';
  if (part === 'typographies' || part === 'themes') return 'styles';
  if (part === 'assets') return 'assets';
  return member === 'variables' ? 'variables' : 'settings';
}

export function openDesign(editor: Editor, designPath: DesignPath): void {
  editor.select([], designPath);
  editor.set({ workspace: 'design' });
}

/** Shows the panel that edits the value at a path, with that value in view. */
export function jumpTo(editor: Editor, path: JsonPath): void {
  const { project } = editor.state;
  const designPath = designPathAt(project, path);
  if (!designPath) {
    editor.set({ workspace: workspaceOf(path), revealedPath: [...path] });
    return;
  }
  const widget = widgetAt(project, path);
  editor.select(widget ? [widget.name] : [], designPath);
  // The base value would lie hidden under that of a state or a timeline.
  if (widget) editor.look({ stateName: undefined, timelineName: undefined, followsValues: false });
  if (path[2] === 'states') editor.look({ stateName: String(valueAt(project, [...path.slice(0, 4), 'name'])) });
  if (path[2] === 'timelines') {
    const at = valueAt(project, [...path.slice(0, 8), 'at']);
    editor.look({ timelineName: String(path[3]), playhead: typeof at === 'number' ? at : 0 });
  }
  editor.set({
    workspace: 'design',
    inspectorTab: path[2] === 'interactions' ? 'interactions' : 'properties',
    revealedPath: [...path],
  });
}

export function jumpToFile(
  editor: Editor,
  { file, line, column }: Pick<Diagnostic, 'file'> & Partial<Diagnostic>,
): void {
  if (file.startsWith('assets/')) jumpTo(editor, ['assets', file]);
  else editor.set({ workspace: 'code', openFile: { file, line, column } });
}

/** A path as the user knows the place: `Home › warmer › Label`. */
export function describePlace(project: Project, path: JsonPath): string {
  const designPath = designPathAt(project, path);
  const widget = widgetAt(project, path);
  const [part = '', first, second] = path.map(String);
  if (designPath && widget)
    return [titleOf(designPath), widget.name, ...widget.rest.slice(0, 1).map((key) => labelOf(String(key)))].join(
      ' › ',
    );
  if (designPath && (second === 'states' || second === 'timelines')) {
    const name = valueAt(project, [...path.slice(0, 4), 'name']) ?? path[3];
    return [titleOf(designPath), labelOf(second), name].filter((each) => typeof each === 'string').join(' › ');
  }
  if (designPath)
    return titleOf(designPath) + (second === 'interactions' ? ` › Interaction ${Number(path[3]) + 1}` : '');
  if (part === 'translations') return ['Texts', second, first].filter(Boolean).join(' › ');
  if (part !== 'settings') return [labelOf(part), first].filter(Boolean).join(' › ');
  return first === 'variables' ? `Variables › ${second ?? ''}` : `Settings › ${labelOf(first ?? '')}`;
}
