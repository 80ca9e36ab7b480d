import { type Overlay, OVERLAY_RANKS } from '../widget-props';
import type { Widget } from '../widget';
import type { Cancel } from '../listeners';
import { type AnimationOptions, ClockedAnimation } from './animation';
import { blendProps } from './blend-props';

type Values = Readonly<Record<string, unknown>>;

/** A state as it stands at one moment. Generated code works these out whenever a variable in them changes. */
export interface StateValues {
  readonly name: string;
  readonly when: boolean;
  /** Without it, the state starts and ends at once. */
  readonly timing?: AnimationOptions;
  readonly set: readonly (readonly [Widget, Values])[];
}

/** Later states win, also within `wildcards` and `properties`. */
function mergedOf(states: readonly StateValues[]): Map<Widget, Values> {
  const merged = new Map<Widget, Record<string, unknown>>();
  for (const [widget, values] of states.flatMap(({ set }) => set)) {
    const all = merged.get(widget) ?? {};
    for (const [key, value] of Object.entries(values))
      all[key] = typeof value === 'object' ? { ...(all[key] as object | undefined), ...value } : value;
    merged.set(widget, all);
  }
  return merged;
}

/** Lays the values of the states that hold over the widgets of one screen or component. */
export class States {
  private readonly overlay: Overlay = { rank: OVERLAY_RANKS.state };
  private readonly transition: Overlay = { rank: OVERLAY_RANKS.transition };
  private active: readonly StateValues[] | undefined;
  private shown = new Map<Widget, Values>();
  /** What is gliding now, and the props that do. */
  private readonly glides = new Map<Widget, { readonly end: Cancel; readonly keys: readonly string[] }>();

  show(states: readonly StateValues[]): void {
    const active = states.filter(({ when }) => when);
    const timing = this.timingOfChangeTo(active);
    const before = this.shown;
    const now = mergedOf(active);
    this.active = active;
    this.shown = now;
    for (const widget of new Set([...before.keys(), ...now.keys()])) {
      const was = before.get(widget) ?? {};
      const is = now.get(widget) ?? {};
      const changed = Object.keys({ ...was, ...is }).filter((key) => was[key] !== is[key] || key in was !== key in is);
      if (changed.length > 0) this.change(widget, changed, timing);
    }
  }

  /** The next values apply at once, as the first do. */
  forgetActive(): void {
    this.active = undefined;
  }

  /** That of the last state that starts, or else of the last that ends. */
  private timingOfChangeTo(active: readonly StateValues[]): AnimationOptions | undefined {
    if (!this.active) return undefined;
    const lastOnlyIn = (these: readonly StateValues[], others: readonly StateValues[]) =>
      these.findLast(({ name, timing }) => timing && !others.some((other) => other.name === name));
    return (lastOnlyIn(active, this.active) ?? lastOnlyIn(this.active, active))?.timing;
  }

  /** Without `timing`, a glide that is under way heads for the new values by itself. */
  private change(widget: Widget, changed: readonly string[], timing: AnimationOptions | undefined): void {
    const from: Values = { ...widget.props };
    const gliding = this.glides.get(widget);
    widget.$setOverlay(this.overlay, this.shown.get(widget));
    if (timing?.duration && widget.stage) {
      gliding?.end();
      this.glide(widget, from, [...new Set([...changed, ...(gliding?.keys ?? [])])], timing);
    }
  }

  private glide(widget: Widget, from: Values, keys: readonly string[], timing: AnimationOptions): void {
    const colorOf = (name: string) => widget.stage?.resources.color(name);
    const valuesAt = (progress: number) => {
      const target = Object.fromEntries(keys.map((key) => [key, widget.$valueBelow(this.transition, key)]));
      const blended = blendProps(from, target, progress, colorOf);
      // A widget that fades or moves as it goes stays in sight until it is done.
      const lingers = from.visible === true && keys.includes('visible') && Object.keys(blended).length > 0;
      return lingers ? { ...blended, visible: true } : blended;
    };
    widget.$setOverlay(this.transition, valuesAt(0));
    const animation = new ClockedAnimation(widget.stage?.clock, timing, () => (progress, isLast) => {
      if (isLast) end();
      else widget.$setOverlay(this.transition, valuesAt(progress));
    });
    const end = widget.activities.keep(() => {
      animation.cancel();
      this.glides.delete(widget);
      widget.$setOverlay(this.transition, undefined);
    });
    this.glides.set(widget, { end, keys });
  }
}
