// Splits states and timelines between a design and a component that is made of some of its widgets, and joins them again.
import { quoted } from '../diagnostics/suggest';
import { capitalised, unusedName } from '../fields/names';
import { own, setAt, valueAt } from '../fields/objects';
import type { Design } from '../format/screen';
import type { Timeline } from '../format/timelines';
import { actionsOf } from '../interactions/interaction';
import { EditError } from './edit';
import { type Overrides, overridesOf, timelinePart } from './overrides';
import { durationOf } from './timelines';

/** A state or timeline that changes only widgets inside moves there whole. */
export function splitOverrides(
  design: Design,
  inside: ReadonlySet<string>,
): Record<'inner' | 'outer', Required<Overrides>> {
  const inner = overridesOf(design, inside);
  const timelines = { ...design.timelines };
  for (const [name, timeline] of Object.entries(design.timelines ?? {})) {
    if (!own(inner.timelines, name)) continue;
    const rest = timelinePart(timeline, (widget) => !inside.has(widget));
    inner.timelines[name] = timelinePart(timeline, (widget) => inside.has(widget));
    setAt(timelines, [name], rest.tracks?.length ? rest : undefined);
  }
  const states = (design.states ?? []).flatMap((state) => {
    const all = Object.entries(state.set ?? {});
    const staying = all.filter(([widget]) => !inside.has(widget));
    if (staying.length === all.length) return state;
    return staying.length > 0 ? { ...state, set: Object.fromEntries(staying) } : [];
  });
  return { inner: structuredClone(inner), outer: { states, timelines } };
}

/** With all its rounds; infinite for a loop without an end. */
export function playingTimeOf(timeline: Timeline): number {
  const { loop = 'none', times = Infinity } = timeline;
  return durationOf(timeline) * (loop === 'none' ? 1 : times);
}

/** Gives the host the states and timelines of a copy of a component, named after the instance that is detached. */
export function adoptOverrides(host: Design, copy: Design, instance: string): void {
  const setting = host.states?.find(({ set }) => valueAt(set, [instance, 'properties']) !== undefined);
  if (setting)
    throw new EditError(
      `the state ${quoted(setting.name)} sets properties of ${quoted(instance)}; take those back first`,
    );
  for (const state of copy.states ?? []) {
    const taken = (host.states ??= []).map(({ name }) => name);
    host.states.push({ ...state, name: unusedName(instance + capitalised(state.name), taken) });
  }
  const newNames = new Map<string, string>();
  for (const [name, timeline] of Object.entries(copy.timelines ?? {})) {
    const newName = unusedName(instance + capitalised(name), Object.keys(host.timelines ?? {}));
    setAt(host, ['timelines', newName], timeline);
    newNames.set(name, newName);
  }
  for (const { action } of (copy.interactions ?? []).flatMap(actionsOf))
    if ('timeline' in action) action.timeline = newNames.get(action.timeline) ?? action.timeline;
}
