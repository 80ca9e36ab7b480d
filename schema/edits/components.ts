import { quoted } from '../diagnostics/suggest';
import { MAX_DURATION } from '../fields/animation';
import { isValueType } from '../fields/data-types';
import { own, setAt, valueAt } from '../fields/objects';
import { capitalised, follows, idRule, lowerFirst, unusedName } from '../fields/names';
import { type Project, projectField } from '../format/project';
import type { Component, Signal, DesignPath } from '../format/screen';
import type { Action } from '../interactions/actions';
import type { Interaction } from '../interactions/interaction';
import { usagesOfMember } from '../scope/members';
import { Scope, scopeOf, surroundingsOf } from '../scope/scope';
import { referencesBesideWidgets, referencesOfWidget } from '../validation/references';
import { INSTANCE_TYPE } from '../widgets/instance';
import { allWidgets } from '../widgets/tree';
import { offsetInto, reachOf, storedRect, unbound } from './arrange';
import { designIn, outermost, placesOf, referencesOf, currentValue } from './design';
import { add, refuseIf } from './definitions';
import { type Edit, EditError } from './edit';
import { shiftOverrides } from './overrides';
import { removeDependents } from './prune';
import { redirect } from './redirect';
import { playingTimeOf, splitOverrides } from './share-overrides';
import { type Addition, insertWidgets, namesWithin } from './widgets';

/**
 * Shares a design's interactions between it and a new component. Where one reaches across, the component declares
 * an event or an action for it, so that all works as before.
 */
function shareInteractions(
  scope: Scope,
  inside: ReadonlySet<string>,
  instance: string,
  overrides: ReturnType<typeof splitOverrides>,
) {
  const inner: Interaction[] = [];
  const outer: Interaction[] = [];
  const declared: Record<'events' | 'actions', Record<string, Signal>> = { events: {}, actions: {} };
  for (const interaction of scope.design.interactions ?? []) {
    const named = referencesOf({ interactions: [interaction] }).filter(({ kind }) => kind === 'widget');
    const carried = scope.carriedBy(interaction.on);
    const declare = (kind: keyof typeof declared, widget: string, verb: string): string => {
      const name = unusedName(widget + capitalised(verb), Object.keys(declared[kind]));
      declared[kind][name] = isValueType(carried) ? { value: carried } : {};
      return name;
    };
    const source = String(valueAt(interaction.on, ['of']));
    const needsHost = [...interaction.do, ...(interaction.else ?? [])].some((action) =>
      'timeline' in action
        ? own(overrides.outer.timelines, action.timeline) !== undefined
        : ['call', 'emit', 'run'].includes(action.action),
    );
    if (inside.has(source) && !needsHost && named.every(({ id }) => inside.has(id))) {
      inner.push(interaction);
      continue;
    }
    const relay = (action: Action, subject: string): Action => {
      const name = declare('actions', subject, action.action);
      inner.push({ on: { event: 'run', name }, do: [action] });
      return { action: 'run', widget: instance, name };
    };
    const relayed = (action: Action): Action[] => {
      if ('widget' in action && action.widget !== undefined && inside.has(action.widget))
        return [relay(action, action.widget)];
      const moved = 'timeline' in action && own(overrides.inner.timelines, action.timeline);
      if (!moved) return [action];
      const run = relay({ action: action.action, timeline: action.timeline }, action.timeline);
      if (own(overrides.outer.timelines, action.timeline)) return [run, action];
      const duration = Math.min(playingTimeOf(moved), MAX_DURATION);
      return action.action === 'play' && action.wait && duration > 0 ? [run, { action: 'wait', duration }] : [run];
    };
    const kept = { ...interaction, do: interaction.do.flatMap(relayed), else: interaction.else?.flatMap(relayed) };
    if (inside.has(source)) {
      const name = declare('events', source, interaction.on.event);
      inner.push({ on: interaction.on, do: [{ action: 'emit', name }] });
      kept.on = { event: 'emitted', of: instance, name };
    }
    outer.push(kept);
  }
  return { inner, outer, declared };
}

/** Moves widgets that share a parent into a new component, and leaves an instance of it in their place. */
export function makeComponent(
  project: Project,
  designPath: DesignPath,
  names: readonly string[],
  name: string,
  measure = storedRect,
): Addition {
  const content = designIn(project, designPath);
  const places = outermost(content, names);
  const last = places.at(-1);
  if (!last || places.some(({ parent }) => parent !== last.parent))
    throw new EditError('only widgets with the same parent can become a component');
  const bounds = reachOf(content, places, measure);
  const widgets = places.map(({ widget }) => ({
    ...widget,
    ...unbound(widget, { x: measure(widget).x - bounds.x, y: measure(widget).y - bounds.y }),
  }));
  const instance = unusedName(lowerFirst(name), placesOf(content).keys());
  const scope = scopeOf(project, designPath);
  const inside = new Set(namesWithin(widgets));
  const overrides = splitOverrides(content, inside);
  for (const { widget } of places) shiftOverrides(overrides.inner, widget.name, offsetInto(bounds, widget, measure));
  const { inner, outer, declared } = shareInteractions(scope, inside, instance, overrides);
  const moved = { ...declared, widgets, ...overrides.inner, interactions: inner };
  const movedScope = new Scope(surroundingsOf(project), designPath, { properties: content.properties, ...moved });
  // Inside a component, the properties that the widgets follow are handed on.
  const handedOn = [
    ...allWidgets(moved).flatMap(({ widget }) => referencesOfWidget(movedScope, widget)),
    ...referencesBesideWidgets(movedScope),
  ].filter(({ kind, id }) => kind === 'variable' && scope.isProperty(id));
  const properties = Object.fromEntries(
    Object.entries(scope.design.properties ?? {}).filter(([key]) => handedOn.some(({ id }) => id === key)),
  );
  const component: Component = {
    width: bounds.width,
    height: bounds.height,
    properties,
    ...moved,
  };
  const node = {
    type: INSTANCE_TYPE,
    name: instance,
    component: name,
    x: bounds.x,
    y: bounds.y,
    properties: Object.fromEntries(Object.keys(properties).map((bind) => [bind, { bind }])),
  };
  const apply = (draft: Project): void => {
    add('component', name, component).apply(draft);
    insertWidgets(designPath, [node], { parent: last.parent?.name, index: last.index + 1 }).apply(draft);
    for (const { path } of places.toReversed()) setAt(draft, [...designPath, ...path], undefined);
    Object.assign(designIn(draft, designPath), { ...overrides.outer, interactions: outer });
  };
  return { names: [instance], edit: { label: `Make component ${name}`, apply } };
}

export const MEMBER_KINDS = {
  properties: 'property',
  events: 'event',
  actions: 'action',
  timelines: 'timeline',
} as const;
export type MemberTable = keyof typeof MEMBER_KINDS;

export function memberNameFault(
  project: Project,
  designPath: DesignPath,
  table: MemberTable,
  name: string,
  except?: string,
): string | undefined {
  if (!follows(idRule, name)) return `a name must be ${idRule.expected}`;
  return name !== except && own<unknown>(designIn(project, designPath)[table], name)
    ? `${quoted(name)} is taken`
    : undefined;
}

/** Renames a property, event or action that a design declares, wherever it is named. */
export function renameMember(designPath: DesignPath, table: MemberTable, from: string, to: string): Edit {
  return {
    label: `Rename ${from}`,
    renames: () => (table === 'properties' ? [{ kind: 'property', from, to, owner: designPath }] : []),
    apply(project) {
      refuseIf(memberNameFault(project, designPath, table, to, from));
      redirect(
        project,
        [
          { path: [...designPath, table, from], atKey: true },
          ...usagesOfMember(currentValue(project), designPath, MEMBER_KINDS[table], from),
        ],
        to,
      );
    },
  };
}

export function removeMember(designPath: DesignPath, table: MemberTable, name: string): Edit {
  return {
    label: `Delete ${MEMBER_KINDS[table]} ${name}`,
    apply(project) {
      const uses = usagesOfMember(currentValue(project), designPath, MEMBER_KINDS[table], name);
      removeDependents(projectField, project, [[...designPath, table, name], ...uses.map(({ path }) => path)]);
    },
  };
}
