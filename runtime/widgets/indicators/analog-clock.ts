import type { Animation } from '../../core/animation/animation';
import type { Easing } from '../../core/animation/easing';
import type { Cancel } from '../../core/listeners';
import type { Color, ImageId } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { Path } from '../../graphics/path';
import type { ShownText } from '../../text/shown-text';
import { type Centered, centerOf, lineOutline, polar } from '../shapes/outlines';
import { isOutward } from '../shared/outward';
import { type Face, faceOf, type FaceProps } from './clock-face';
import { pointerTransform } from './dial';
import { asMeasured, drawLabel } from './labels';
import { isTimeChange, TIME_DEFAULTS, Timepiece, type TimeProps } from './timepiece';

export interface ClockHand {
  readonly visible?: boolean;
  /** Moves on with the next smaller unit, and does not jump. */
  readonly creeps?: boolean;
  readonly color?: Color;
  readonly length?: number;
  readonly width?: number;
  readonly image?: ImageId;
  readonly pivotX?: number;
  readonly pivotY?: number;
}

export interface AnalogClockProps extends TimeProps, Centered, FaceProps {
  /** Milliseconds for a hand to move on. */
  duration: number;
  easing: Easing;
  radius?: number;
  color: Color;
  borderColor: Color;
  markColor: Color;
  faceImage?: ImageId;
  hourHand?: ClockHand;
  minuteHand?: ClockHand;
  secondHand?: ClockHand;
  hourHandOnTop: boolean;
}

/** From back to front. The measures are shares of the radius. */
const HANDS = {
  hourHand: { color: 'text', length: 0.48, tail: 0, width: 0.085, leastWidth: 3 },
  minuteHand: { color: 'text', length: 0.72, tail: 0, width: 0.06, leastWidth: 2 },
  secondHand: { color: 'accent', length: 0.82, tail: 0.18, width: 0.022, leastWidth: 1.25 },
} as const;
const HAND_NAMES = ['hourHand', 'minuteHand', 'secondHand'] as const;

type HandName = (typeof HAND_NAMES)[number];
type Angles = Readonly<Record<HandName, number>>;

/** From one angle to another by the shorter way, so that a hand passes 12 and does not spin back. */
const turnBetween = (from: number, to: number): number => to - from - 360 * Math.round((to - from) / 360);

/** A clock with hands, which are drawn or are pictures. */
export class AnalogClock extends Timepiece<AnalogClockProps> {
  /** @internal */
  static get defaults(): AnalogClockProps {
    return {
      ...WIDGET_DEFAULTS,
      ...TIME_DEFAULTS,
      duration: 0,
      easing: 'cubicOut',
      color: 'surface',
      borderColor: 'outline',
      marks: 'minutes',
      numerals: 'none',
      markColor: 'muted',
      hourHandOnTop: false,
    };
  }

  private face: Face | undefined;
  private angles = this.anglesNow();
  private motion: Animation | undefined;
  private cancelSweep: Cancel | undefined;
  private wasDrawn = false;

  constructor(props: Partial<AnalogClockProps> = {}) {
    super(AnalogClock.defaults, props);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    const resources = this.stage?.resources;
    if (!resources) return;
    this.wasDrawn = true;
    this.drawFace(canvas, resources);
    for (const name of this.props.hourHandOnTop ? HAND_NAMES.toReversed() : HAND_NAMES) this.drawHand(canvas, name);
  }

  /** @internal */
  shownTexts(): readonly ShownText[] {
    return this.stage && this.props.faceImage === undefined
      ? this.faceOf(this.stage.resources).numerals.map(asMeasured)
      : [];
  }

  /** @internal */
  protected override invalidatesItself(changes: Partial<AnalogClockProps>): boolean {
    return isTimeChange(changes);
  }

  /** @internal */
  protected override changed(changes: Partial<AnalogClockProps>): void {
    super.changed(changes);
    if (isOutward(changes)) return;
    const { duration, easing, running, realTime, secondHand } = this.props;
    const isNewTime = Object.keys(changes).length > 0 && isTimeChange(changes);
    if (!isNewTime) this.face = undefined;
    if (!this.stage) this.wasDrawn = false;
    this.motion?.cancel();
    this.cancelSweep?.();
    const from = this.angles;
    const to = this.anglesNow();
    const sweeps = (running || realTime) && secondHand?.creeps === true;
    this.cancelSweep = sweeps ? this.every(1, () => this.show(this.anglesNow())) : undefined;
    if (sweeps || !isNewTime || duration <= 0 || !this.wasDrawn) {
      this.show(to);
      return;
    }
    this.motion = this.tween(0, 1, { duration, easing }, (progress) => {
      const at = (name: HandName) => to[name] - turnBetween(from[name], to[name]) * (1 - progress);
      this.show({ hourHand: at('hourHand'), minuteHand: at('minuteHand'), secondHand: at('secondHand') });
    });
  }

  private get radius(): number {
    return this.props.radius ?? Math.min(this.props.width, this.props.height) / 2;
  }

  private anglesNow(): Angles {
    const { hourHand, minuteHand, secondHand } = this.props;
    const hour = Math.floor(this.time / 3600) % 12;
    const minute = Math.floor(this.time / 60) % 60;
    const second = this.time % 60;
    return {
      hourHand: hour * 30 + (hourHand?.creeps === false ? 0 : minute / 2),
      minuteHand: minute * 6 + (minuteHand?.creeps === false ? 0 : second / 10),
      secondHand: (second + (secondHand?.creeps ? this.fraction : 0)) * 6,
    };
  }

  /** Only the hands that move are drawn again. */
  private show(angles: Angles): void {
    for (const name of HAND_NAMES) {
      if (!this.stage || angles[name] === this.angles[name] || this.props[name]?.visible === false) continue;
      const { image, pivotX, pivotY } = this.props[name] ?? {};
      const picture = this.resolveImage(image);
      for (const degrees of [this.angles[name], angles[name]]) {
        const { x, y, width, height } = picture
          ? pointerTransform(picture, pivotX, pivotY, centerOf(this.props), degrees).boundsOf(
              picture.width,
              picture.height,
            )
          : this.outlineOf(name, degrees).bounds();
        this.invalidateArea(x - 1, y - 1, width + 2, height + 2);
      }
    }
    this.angles = angles;
  }

  private faceOf(resources: Resources): Face {
    return (this.face ??= faceOf(resources, this.props, centerOf(this.props), this.radius));
  }

  private drawFace(canvas: Canvas, resources: Resources): void {
    const { faceImage, color, borderColor, markColor } = this.props;
    const picture = this.resolveImage(faceImage);
    if (picture) canvas.drawBitmap(picture, 0, 0);
    if (faceImage !== undefined) return;
    const { disc, rim, marks, numerals } = this.faceOf(resources);
    canvas.fillPath(disc, resources.color(color));
    canvas.fillPath(rim, resources.color(borderColor));
    canvas.fillPath(marks, resources.color(markColor));
    for (const numeral of numerals) drawLabel(canvas, resources, numeral, resources.color(markColor));
  }

  private widthOf(name: HandName): number {
    return this.props[name]?.width ?? Math.max(HANDS[name].width * this.radius, HANDS[name].leastWidth);
  }

  private outlineOf(name: HandName, degrees: number): Path {
    const center = centerOf(this.props);
    const tip = polar(center, this.props[name]?.length ?? HANDS[name].length * this.radius, degrees);
    return lineOutline(polar(center, -HANDS[name].tail * this.radius, degrees), tip, this.widthOf(name), 'round');
  }

  private drawHand(canvas: Canvas, name: HandName): void {
    const { visible = true, color = HANDS[name].color, image, pivotX, pivotY } = this.props[name] ?? {};
    if (!visible) return;
    const center = centerOf(this.props);
    const degrees = this.angles[name];
    const picture = this.resolveImage(image);
    if (picture)
      canvas.drawTransformed(picture, pointerTransform(picture, pivotX, pivotY, center, degrees), {
        sampling: 'bilinear',
      });
    if (image !== undefined) return;
    canvas.fillPath(this.outlineOf(name, degrees), this.resolveColor(color));
    const hub = this.widthOf(name) * (name === 'secondHand' ? 2.2 : 0.85);
    canvas.fillPath(new Path().circle(center.x, center.y, hub), this.resolveColor(color));
  }
}
