import { error, type Problem } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/suggest';
import type { Project } from '../format/project';
import { componentsUsedBy, isTooLarge, MAX_LEVELS, MAX_WIDGETS, Nesting } from '../scope/nesting';
import { scopesOf } from '../scope/scope';

export function* checkNesting(project: Project): Iterable<Problem> {
  const nesting = new Nesting(project.components);
  for (const { names, path } of nesting.cycles) {
    const [first, ...rest] = names.map(quoted);
    const chain =
      rest.length === 1 ? `${String(first)} holds itself` : `${String(first)} holds ${rest.join(', which holds ')}`;
    yield error('cycle', path, `${chain}, and so would never end; take one of them out`);
  }
  for (const { design, path, isComponent } of scopesOf(project)) {
    const extent = isComponent ? nesting.extentOfComponent(path[1]) : nesting.extentOf(design);
    // Only where it first becomes too much, and not in all that hold that component.
    if (!isTooLarge(extent) || componentsUsedBy(design).some(({ name }) => isTooLarge(nesting.extentOfComponent(name))))
      continue;
    const [code, excess] =
      extent.widgets > MAX_WIDGETS
        ? [
            'too-many-widgets',
            `comes to ${extent.widgets} widgets, and the limit is ${MAX_WIDGETS}; show fewer at a time, as a scroll list does with the items in view`,
          ]
        : ['too-deep', `is nested ${extent.levels} widgets deep, and the limit is ${MAX_LEVELS}; take out some levels`];
    yield error(code, [...path, 'widgets'], `with its components, ${quoted(path[1])} ${excess}`, { atKey: true });
  }
}
