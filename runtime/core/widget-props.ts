import type { Point } from '../graphics/rect';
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

/** Works out a widget's props: what was stated wins over its style, and that over the defaults. */
export class PropLayers<Props extends WidgetProps> {
  readonly current: Props;
  private readonly stated: Partial<Props>;
  private styled: Partial<Props> | undefined;

  constructor(
    private readonly defaults: WidgetProps,
    props: Partial<Props>,
    private readonly measured?: string,
  ) {
    this.current = { ...defaults } as Props;
    this.stated = { ...props };
    this.apply(props);
  }

  /** Keeps any style from replacing these props, and says whether applying them would change anything. */
  state(changes: Partial<Props>): boolean {
    Object.assign(this.stated, changes);
    return (Object.keys(changes) as (keyof Props)[]).some((key) => changes[key] !== this.current[key]);
  }

  apply(changes: Partial<Props>): void {
    const { current } = this;
    for (const key of Object.keys(changes) as (keyof Props)[])
      current[key] =
        (key === this.measured ? changes[key] : finite(changes[key])) ??
        this.styled?.[key] ??
        (this.defaults as Props)[key];
    for (const key of WHOLE_NUMBERS)
      current[key] = Math.min(Math.max(Math.round(current[key]), -FARTHEST), FARTHEST) || 0;
    current.alpha = Math.min(Math.max(current.alpha, 0), 255);
  }

  /** Takes on a style, and gives the props that this may have changed. */
  restyle(styled: Partial<Props> | undefined): Partial<Props> | undefined {
    if (styled === this.styled) return undefined;
    const changes: Partial<Props> = {};
    for (const key of Object.keys({ ...this.styled, ...styled }) as (keyof Props)[])
      changes[key] = this.stated[key] ?? styled?.[key];
    this.styled = styled;
    this.apply(changes);
    return changes;
  }
}
