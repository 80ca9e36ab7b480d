import type { Color, ImageId } from '../../core/project-types';
import type { Resources } from '../../core/resources';
import { WIDGET_DEFAULTS } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import type { Paint } from '../../graphics/painter';
import { Path } from '../../graphics/path';
import type { Rect } from '../../graphics/rect';
import type { ShownText } from '../../text/shown-text';
import { samplingOf } from '../pictures/fit';
import { type ArcGeometry, arcOutline, centerOf, cornerAngleOf, polar, radiusOf } from '../shapes/outlines';
import { PAINT_DEFAULTS, paintOf, type PaintProps } from '../shapes/paint';
import { isOutward } from '../shared/outward';
import { boundsOfSector, pointerTransform } from './dial';
import { type Scale, scaleOf, type ScaleProps } from './gauge-scale';
import {
  asMeasured,
  boxAround,
  centeredLabel,
  drawLabel,
  type Label,
  READOUT_DEFAULTS,
  type ReadoutProps,
  readoutSource,
  readoutTexts,
} from './labels';
import { drawTrack } from './track';
import { DOT_SHARE, VALUE_DEFAULTS, ValueIndicator, type ValueProps } from './value-indicator';

export interface GaugeProps extends ValueProps, ArcGeometry, PaintProps, ScaleProps, ReadoutProps {
  dotWhenEmpty: boolean;
  needle: boolean;
  needleColor: Color;
  needleLength?: number;
  needleWidth: number;
  needleImage?: ImageId;
  needlePivotX?: number;
  needlePivotY?: number;
  needleBehind: boolean;
  smooth: boolean;
}

/** What is drawn for the value that is shown. */
interface Reading {
  readonly arc: Path;
  readonly paint: Paint;
  readonly readout: Label | undefined;
}

/** Beside a needle the readout lies this share of the radius below the centre. */
const READOUT_DROP = 0.72;

/** Shows a value round a circle: as an arc or a pie that fills, with a needle, a scale and a readout if you like. */
export class Gauge extends ValueIndicator<GaugeProps> {
  /** @internal */
  static get defaults(): GaugeProps {
    return {
      ...WIDGET_DEFAULTS,
      ...VALUE_DEFAULTS,
      ...PAINT_DEFAULTS,
      ...READOUT_DEFAULTS,
      lineWidth: 10,
      startAngle: -135,
      endAngle: 135,
      cap: 'round',
      dotWhenEmpty: false,
      divisions: 0,
      subdivisions: 1,
      scaleNumbers: true,
      scaleColor: 'muted',
      needle: false,
      needleColor: 'text',
      needleWidth: 6,
      needleBehind: false,
      smooth: true,
    };
  }

  /** What stays the same whatever the value. */
  private dial: (Scale & { readonly track: Path }) | undefined;

  private reading: Reading | undefined;

  constructor(props: Partial<GaugeProps> = {}) {
    super(Gauge.defaults, props);
  }

  /** @internal */
  shownTexts(): ShownText[] {
    const { stage, props } = this;
    if (!stage) return [];
    return [
      ...this.dialOf(stage.resources).labels.map(asMeasured),
      ...readoutTexts(props, (value) => this.readoutAt(stage.resources, value)),
    ];
  }

  /** @internal */
  protected override changed(changes: Partial<GaugeProps>): void {
    if (!isOutward(changes) && !(Object.keys(changes).length === 1 && 'value' in changes))
      this.dial = this.reading = undefined;
    super.changed(changes);
  }

  /** @internal */
  protected drawValue(canvas: Canvas, resources: Resources): void {
    const { props } = this;
    const { track, ticks, labels } = this.dialOf(resources);
    if (!this.reading || props.busy) this.reading = this.readingOf(resources, track);
    const { arc, paint, readout } = this.reading;
    drawTrack(canvas, track, () => this.narrowerTrack(), resources.color(this.trackColor), resources.color('text'));
    for (const [color, path] of ticks) canvas.fillPath(path, resources.color(color));
    for (const label of labels) drawLabel(canvas, resources, label, resources.color(props.scaleColor));
    if (props.needleBehind) this.drawNeedle(canvas);
    if (paint !== 0) canvas.fillPath(arc, paint);
    if (readout) drawLabel(canvas, resources, readout, resources.color(props.textColor));
    if (!props.needleBehind) this.drawNeedle(canvas);
  }

  /** @internal On a slow bus, sending the whole face for each move of the needle would make it stutter. */
  protected invalidateMove(before: number, after: number): void {
    const { props, stage } = this;
    this.reading = undefined;
    if (!stage) return;
    if (this.zoneColorAt(before) !== this.zoneColorAt(after)) {
      this.invalidate();
      return;
    }
    const from = this.angleAt(this.steppedShareOf(before));
    const to = this.angleAt(this.steppedShareOf(after));
    const radius = radiusOf(props);
    const mark = ({ x, y, width, height }: Rect) => this.invalidateArea(x, y, width, height);
    if (from !== to) {
      // The margins take in the last straight piece of the arc, and the corners of a square cap.
      const piece = cornerAngleOf(Math.max(radius - props.lineWidth / 2, 0));
      const first = Math.min(from, to) - piece;
      const last = Math.max(from, to) + piece;
      mark(
        boundsOfSector(
          centerOf(props),
          props.lineWidth > 0 ? radius : 0,
          radius,
          first,
          last,
          props.lineWidth * 0.75 + 2,
        ),
      );
      if (props.needle) for (const degrees of [from, to]) mark(this.needleBounds(degrees));
    }
    if (props.readout === 'none') return;
    for (const value of [before, after]) {
      const source = this.readoutAt(stage.resources, value);
      const { x, y, width, height } = stage.resources.texts.layout(source, source.box)?.ink ?? {
        x: 0,
        y: 0,
        width: 0,
        height: 0,
      };
      this.invalidateArea(source.x + x, source.y + y, width, height);
    }
  }

  private narrowerTrack(): Path {
    const { props } = this;
    const radius = radiusOf(props);
    const narrower =
      props.lineWidth > 0 ? { radius, lineWidth: Math.max(props.lineWidth - 1, 0.1) } : { radius: radius - 0.5 };
    return arcOutline({ ...props, ...narrower }, props.startAngle, props.endAngle);
  }

  private angleAt(share: number): number {
    return this.props.startAngle + (this.props.endAngle - this.props.startAngle) * share;
  }

  private dialOf(resources: Resources): NonNullable<Gauge['dial']> {
    const { props } = this;
    return (this.dial ??= {
      ...scaleOf(resources, props, (value) => this.zoneColorAt(value)),
      track: arcOutline(props, props.startAngle, props.endAngle),
    });
  }

  private readingOf(resources: Resources, track: Path): Reading {
    const { props } = this;
    const [from, to] = this.filledSpan(Math.abs(props.endAngle - props.startAngle) >= 360);
    return {
      arc: arcOutline(
        props,
        this.angleAt(from),
        this.angleAt(Math.max(to, from + (props.dotWhenEmpty ? DOT_SHARE : 0))),
      ),
      paint: paintOf(resources, this.fillColor, props, track.bounds()),
      readout: props.readout === 'none' || props.busy ? undefined : this.readoutAt(resources, this.shownValue),
    };
  }

  private readoutAt(resources: Resources, value: number): Label {
    const { props } = this;
    const source = readoutSource(resources, props, value, this.steppedShareOf(value));
    const { x, y } = centerOf(props);
    const radius = radiusOf(props);
    const width = Math.max(Math.round(2 * radius - props.lineWidth), 0);
    const box = { width, height: boxAround(resources, source).height, alignment: 'center' } as const;
    return centeredLabel(source, box, x + props.textX, y + props.textY + (props.needle ? radius * READOUT_DROP : 0));
  }

  private needleOutline(degrees: number): Path {
    const { props } = this;
    const { needleWidth, needleLength = radiusOf(props) * 0.92 - props.lineWidth / 2 } = props;
    const center = centerOf(props);
    const tip = polar(center, needleLength, degrees);
    const point = Math.min(needleWidth / 2, 1);
    return new Path().polygon([
      polar(center, needleWidth / 2, degrees - 90),
      polar(tip, point, degrees - 90),
      polar(tip, point, degrees + 90),
      polar(center, needleWidth / 2, degrees + 90),
    ]);
  }

  private needleBounds(degrees: number): Rect {
    const { needleImage, needlePivotX, needlePivotY } = this.props;
    const image = this.resolveImage(needleImage);
    const { x, y, width, height } = image
      ? pointerTransform(image, needlePivotX, needlePivotY, centerOf(this.props), degrees).boundsOf(
          image.width,
          image.height,
        )
      : this.needleOutline(degrees).bounds();
    return { x: x - 1, y: y - 1, width: width + 2, height: height + 2 };
  }

  private drawNeedle(canvas: Canvas): void {
    const { needle, needleImage, needlePivotX, needlePivotY, needleColor, needleWidth, smooth } = this.props;
    if (!needle) return;
    const center = centerOf(this.props);
    const degrees = this.angleAt(this.steppedShareOf(this.shownValue));
    const image = this.resolveImage(needleImage);
    if (image) {
      const transform = pointerTransform(image, needlePivotX, needlePivotY, center, degrees);
      canvas.drawTransformed(image, transform, { sampling: samplingOf(smooth) });
    } else if (needleImage === undefined) {
      canvas.fillPath(this.needleOutline(degrees), this.resolveColor(needleColor));
      canvas.fillPath(new Path().circle(center.x, center.y, needleWidth * 1.1), this.resolveColor(needleColor));
    }
  }
}
