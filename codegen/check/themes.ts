import isEqual from 'fast-deep-equal';
import { own } from '../../schema/fields/objects';
import { builtInThemes } from '../../schema/format/built-in-themes';
import type { Project } from '../../schema/format/project';
import { allReferences } from '../../schema/validation/references';
import type { Plan } from '../plan/plan';

/**
 * The theme at start, and each other whose styles differ from those before it. Every project has the built-in themes,
 * wanted or not, so they count only where it or its code names them.
 */
export function themesToCheck(project: Project, plan: Plan, namedInCode?: (id: string) => boolean): string[] {
  const { themes, styles } = plan.resources;
  if (!styles) return [plan.start.theme];
  const named = new Set(allReferences(project).flatMap(({ kind, id }) => (kind === 'theme' ? id : [])));
  const others = Object.keys(themes).filter((id) => !own(builtInThemes(), id) || named.has(id) || namedInCode?.(id));
  const used = [plan.start.theme, ...others];
  return used.filter((id, at) => used.findIndex((other) => isEqual(own(styles, other), own(styles, id))) === at);
}
