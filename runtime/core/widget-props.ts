import type { Point } from '../graphics/rect';
import { isRecord } from '../is-record';
import type { StyleId } from './project-types';

/** The props that every widget has. Places and sizes are rounded to whole pixels. */
export interface WidgetProps {
  /** Names the widget in error messages and tests. */
  name: string;
  x: number;
  y: number;
  width: number;
  height: number;
  visible: boolean;
  /** Opacity, from 0 to 255. */
  alpha: number;
  /** A style of the theme, which supplies the props that are not given. */
  style?: StyleId;
  /** Takes presses, and so keeps them from what lies behind. */
  touchable: boolean;
  draggable: boolean;
  dragAxis?: 'horizontal' | 'vertical';
  /** Once dropped, the widget glides to the nearest of these positions. */
  snapPoints?: readonly Readonly<Point>[];
  /** False keeps keys and the encoder from moving the focus here. */
  focusable: boolean;
  /** Mirrors what the widget holds in right-to-left languages. Without it, as its parent. */
  mirror?: boolean;
}

/** What a widget of your own passes to `super`, with the defaults of its own props. */
export const WIDGET_DEFAULTS: Readonly<WidgetProps> = {
  name: '',
  x: 0,
  y: 0,
  width: 0,
  height: 0,
  visible: true,
  alpha: 255,
  touchable: false,
  draggable: false,
  focusable: true,
};

const WHOLE_NUMBERS = ['x', 'y', 'width', 'height', 'alpha'] as const;
/** Places and sizes stay within this, so that the sum of two fits 32 bits. */
const FARTHEST = 1e9;

/** NaN and Infinity would spread through all that a widget works out, and from there to the model. */
function finite<Value>(value: Value): Value | undefined {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  return Number.isNaN(value) ? undefined : ((Math.sign(value) * Number.MAX_SAFE_INTEGER) as Value);
}

/** Of two overlays, that with the higher rank wins; and of equal ranks, that which came later. */
export const OVERLAY_RANKS = { state: 1, transition: 2, timeline: 3 } as const;

/** Names some values that lie over a widget's own, and can be taken away again. */
export interface Overlay {
  readonly rank: number;
}

type Values = Readonly<Record<string, unknown>>;

/** Works out a widget's props. From the lowest layer to the highest: defaults, style, what was stated, and overlays. */
export class PropLayers<Props extends WidgetProps> {
  readonly current: Props;
  readonly stated: Partial<Props>;
  private styled: Partial<Props> | undefined;
  /** The lowest first; undefined while there are none. */
  private overlays: Map<Overlay, Values> | undefined;

  constructor(
    private readonly defaults: WidgetProps,
    props: Partial<Props>,
    private readonly measured?: string,
  ) {
    this.current = { ...defaults } as Props;
    this.stated = { ...props };
    this.apply(props);
  }

  /** Keeps any style from replacing these props. Gives what they come to, unless applying that would change nothing. */
  state(changes: Partial<Props>): Partial<Props> | undefined {
    Object.assign(this.stated, changes);
    const keys = Object.keys(changes) as (keyof Props)[];
    const shown = this.overlays ? this.valuesOf(keys) : changes;
    return keys.some((key) => shown[key] !== this.current[key]) ? shown : undefined;
  }

  /** Replaces the values of an overlay, and gives the props that this changes. */
  overlay(overlay: Overlay, values: Values | undefined): Partial<Props> | undefined {
    const keys = Object.keys({ ...this.overlays?.get(overlay), ...values }) as (keyof Props)[];
    const before = this.valuesOf(keys);
    if (values && this.overlays?.has(overlay)) this.overlays.set(overlay, values);
    else if (values)
      this.overlays = new Map(
        [...(this.overlays ?? []), [overlay, values] as const].sort(([a], [b]) => a.rank - b.rank),
      );
    else if (this.overlays?.delete(overlay) && this.overlays.size === 0) this.overlays = undefined;
    const now = this.valuesOf(keys);
    const changed = keys.filter((key) => !Object.is(now[key], before[key]));
    return changed.length > 0 ? this.valuesOf(changed) : undefined;
  }

  /** What a prop would be without this overlay and those above it. */
  valueBelow(overlay: Overlay, key: keyof Props): unknown {
    return this.withFallback(key, this.valueOf(key, overlay));
  }

  apply(changes: Partial<Props>): void {
    const { current } = this;
    for (const key of Object.keys(changes) as (keyof Props)[]) current[key] = this.withFallback(key, changes[key]);
    for (const key of WHOLE_NUMBERS)
      current[key] = Math.min(Math.max(Math.round(current[key]), -FARTHEST), FARTHEST) || 0;
    current.alpha = Math.min(Math.max(current.alpha, 0), 255);
  }

  /** Takes on a style, and gives the props that this may have changed. */
  restyle(styled: Partial<Props> | undefined): Partial<Props> | undefined {
    if (styled === this.styled) return undefined;
    const changes: Partial<Props> = {};
    for (const key of Object.keys({ ...this.styled, ...styled }) as (keyof Props)[])
      changes[key] = this.valueOf(key) ?? styled?.[key];
    this.styled = styled;
    this.apply(changes);
    return changes;
  }

  private withFallback<Key extends keyof Props>(key: Key, value: Props[Key] | undefined): Props[Key] {
    return (key === this.measured ? value : finite(value)) ?? this.styled?.[key] ?? (this.defaults as Props)[key];
  }

  /** Of the highest layer that has the prop, from what was stated on. Wildcards are overlaid one by one. */
  private valueOf<Key extends keyof Props>(key: Key, below?: Overlay): Props[Key] | undefined {
    let value: unknown = this.stated[key];
    for (const [overlay, values] of this.overlays ?? []) {
      if (below && (overlay === below || overlay.rank > below.rank)) break;
      if (!Object.hasOwn(values, key)) continue;
      const over = values[key as string];
      value = isRecord(value) && isRecord(over) ? { ...value, ...over } : over;
    }
    return value as Props[Key] | undefined;
  }

  private valuesOf(keys: readonly (keyof Props)[]): Partial<Props> {
    return Object.fromEntries(keys.map((key) => [key, this.valueOf(key)])) as Partial<Props>;
  }
}
