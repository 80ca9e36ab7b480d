// Cutting a widget takes away all that names it. That travels with the clipboard, and a paste puts it back.
import isEqual from 'fast-deep-equal';
import { setAt } from '../fields/objects';
import { PARTS, type Project } from '../format/project';
import type { Design, DesignPath } from '../format/screen';
import type { Action } from '../interactions/actions';
import type { Interaction } from '../interactions/interaction';
import { scopeOf } from '../scope/scope';
import { knownIds, referencesBesideWidgets } from '../validation/references';
import { currentValue, designIn, placesOf, pruneWidgetReferences, referencesOf, widgetIn } from './design';
import { removeDependents } from './prune';

const BRANCHES = ['do', 'else'] as const;

/** All in a design that names some of its widgets, as it was before they were cut. */
export interface Dependents {
  /** In their order. `remainder` is what the cut leaves of one. */
  readonly interactions: readonly { index: number; original: Interaction; remainder?: Interaction }[];
  /** Properties of the widgets that stay. */
  readonly properties: readonly { widget: string; key: string; target: string }[];
}

const namesAny = (design: Design, names: ReadonlySet<string>): boolean =>
  referencesOf(design).some(({ kind, id }) => kind === 'widget' && names.has(id));

export const isTriggeredBy = ({ on }: Interaction, names: ReadonlySet<string>): boolean =>
  'of' in on && on.of !== undefined && names.has(on.of);

const actsOn = (action: Action, names: ReadonlySet<string>): boolean =>
  'widget' in action && action.widget !== undefined && names.has(action.widget);

export const countActions = (interactions: readonly (Interaction | undefined)[]): number =>
  interactions.flatMap((interaction) => BRANCHES.flatMap((branch) => interaction?.[branch] ?? [])).length;

export function dependentsOf(design: Design, names: ReadonlySet<string>): Dependents {
  const interactions = (design.interactions ?? []).flatMap((original, index) => {
    const alone = { interactions: [structuredClone(original)] };
    if (!namesAny(alone, names)) return [];
    pruneWidgetReferences(alone, (name) => names.has(name));
    return [{ index, original, remainder: alone.interactions[0] }];
  });
  const properties = [...placesOf(design).values()].flatMap(({ widget }) => {
    if (names.has(widget.name)) return [];
    return referencesOf({ widgets: [{ ...widget, children: undefined }] })
      .filter(({ kind, id }) => kind === 'widget' && names.has(id))
      .map(({ path, id }) => ({ widget: widget.name, key: String(path[2]), target: id }));
  });
  return { interactions, properties };
}

/** An interaction with only its actions on the named widgets, and the waits that time them. */
function partFor(interaction: Interaction, names: ReadonlySet<string>): Interaction {
  const part = { ...interaction };
  for (const branch of BRANCHES) {
    const actions = interaction[branch];
    if (!actions) continue;
    const last = actions.findLastIndex((action) => actsOn(action, names));
    part[branch] = actions.slice(0, last + 1).filter((action) => action.action === 'wait' || actsOn(action, names));
  }
  return part;
}

/** No widget or declared action starts it, so it means the same in another design. */
const isPortable = ({ on }: Interaction): boolean => on.event !== 'run' && !('of' in on && on.of !== undefined);

/** The widgets' share of the interactions that can go along to another design. */
export function portableParts({ interactions }: Dependents, names: ReadonlySet<string>): Interaction[] {
  return interactions.filter(({ original }) => isPortable(original)).map(({ original }) => partFor(original, names));
}

/** The actions that name the widgets from outside, and cannot go along to another design. */
export function countLeftBehind({ interactions }: Dependents, names: ReadonlySet<string>): number {
  const staying = interactions.filter(({ original }) => !isTriggeredBy(original, names) && !isPortable(original));
  const actions = staying.flatMap(({ original }) => BRANCHES.flatMap((branch) => original[branch] ?? []));
  return actions.filter((action) => actsOn(action, names)).length;
}

/** False once anything names them again, as after an undo or a first paste. */
export const lacksDependents = (design: Design, names: ReadonlySet<string>): boolean => !namesAny(design, names);

/** Puts the actions on `names` back into an interaction that has been edited since, as near to their places as can be. */
function mergeInto(present: Interaction, original: Interaction, names: ReadonlySet<string>): void {
  for (const branch of BRANCHES)
    for (const [index, action] of (original[branch] ?? []).entries())
      if (actsOn(action, names)) (present[branch] ??= []).splice(index, 0, action);
}

/** Takes out what names something that has been deleted since the cut. */
function pruneDangling(project: Project, designPath: DesignPath, restored: Interaction[]): void {
  const scope = scopeOf(project, designPath);
  const design = { ...scope.design, interactions: restored };
  const trial = { ...project, [designPath[0]]: { ...project[designPath[0]], [designPath[1]]: design } };
  const dangling = referencesBesideWidgets(scopeOf(trial, designPath)).filter(
    ({ kind, id, path }) => path[2] === 'interactions' && !knownIds(project, kind, designPath).includes(id),
  );
  removeDependents(
    PARTS.screens.field,
    { interactions: restored },
    dangling.map(({ path }) => path.slice(2)),
  );
}

/** For a draft in which the widgets are back. `newNames` has the name that each of them now has. */
export function restoreDependents(
  project: Project,
  designPath: DesignPath,
  dependents: Dependents,
  newNames: ReadonlyMap<string, string>,
): void {
  const design = designIn(project, designPath);
  const plain = currentValue(project);
  const names = new Set(newNames.values());
  const places = placesOf(design);
  for (const { widget, key, target } of dependents.properties)
    if (places.has(widget)) widgetIn(design, widget).widget[key] ??= newNames.get(target);

  for (const { index, original, remainder } of dependents.interactions) {
    const alone = { interactions: [structuredClone(original)] };
    for (const { kind, id, path } of referencesOf(alone))
      if (kind === 'widget') setAt(alone, path, newNames.get(id) ?? id);
    pruneDangling(plain, designPath, alone.interactions);
    const [restored] = alone.interactions;
    if (!restored) continue;
    const all = (design.interactions ??= []);
    const present = currentValue(all);
    const untouched = isEqual(present[index], remainder)
      ? index
      : present.findIndex((each) => isEqual(each, remainder));
    const edited = all.find(({ on }) => isEqual(currentValue(on), restored.on));
    if (!remainder) all.splice(index, 0, restored);
    else if (untouched >= 0) all[untouched] = restored;
    else if (edited) mergeInto(edited, restored, names);
    else if (countActions([partFor(restored, names)]) > 0) all.splice(index, 0, partFor(restored, names));
  }
}
