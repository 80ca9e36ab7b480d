import { easingOf } from '../source/motion';
import { numberWildcard } from './labels';
import { isSmooth } from './pictures';
import { arcOf, capOf, lineOf, paintOf } from './shapes';
import { type Converters, imageOf, textOf, type WidgetSource } from './widget-source';

function progressOf(source: WidgetSource) {
  const { node } = source;
  const min = node.integer('ProgressRangeMin');
  const max = node.integer('ProgressRangeMax');
  const steps = node.integer('ProgressRangeSteps');
  const background = imageOf(source, 'FileNameBackground');
  const { barX, barY, barWidth, barHeight } = barOf(source);
  return {
    // TouchGFX enlarges the widget to hold both.
    width: Math.max(source.size.width, background?.width ?? 0, barX + barWidth),
    height: Math.max(source.size.height, background?.height ?? 0, barY + barHeight),
    value: node.integer('ProgressInitialValue'),
    min: Math.min(min, max),
    max: Math.max(min, max),
    steps,
    minSteps: Math.min(node.integer('ProgressRangeStepsMin'), steps),
    trackColor: 'transparent',
    backgroundImage: background?.id,
  };
}

function barOf({ node }: WidgetSource) {
  return {
    barX: node.integer('IndicatorPositionX'),
    barY: node.integer('IndicatorPositionY'),
    barWidth: node.integer('IndicatorPositionWidth'),
    barHeight: node.integer('IndicatorPositionHeight'),
  };
}

function progressBarOf(source: WidgetSource) {
  const direction = source.node.choice('Direction', { Right: 'right', Left: 'left', Up: 'up', Down: 'down' }, 'right');
  return { type: 'ProgressBar', ...progressOf(source), ...barOf(source), direction, radius: 0 } as const;
}

/** A line or an arc is placed from the corner of the indicator's rectangle, and so is the image that paints it. */
function paintedFrom(source: WidgetSource) {
  const { barX: x, barY: y } = barOf(source);
  const paint = paintOf(source, 'FileNameProgress');
  return { x, y, paint: { ...paint, ...(paint.image !== undefined && { imageX: x, imageY: y }) } };
}

function gaugeArcOf(source: WidgetSource) {
  const { node } = source;
  node.ignore('ArcWidth', 'ArcHeight');
  const isPlaced = node.boolean('SetArcPosition');
  const imageX = node.number('ArcX');
  const imageY = node.number('ArcY');
  const cap = capOf(node, 'ArcCapStyle');
  const arc = {
    radius: node.number('ArcRadius'),
    lineWidth: node.number('ArcLineWidth'),
    cap,
    dotWhenEmpty: cap !== 'butt',
    color: node.color('ArcColor'),
    needleBehind: node.boolean('ArcOnTopOfNeedle'),
    ...(isPlaced && { imageX, imageY }),
  };
  node.ignore('FileNameArc');
  return node.boolean('UseArc') ? { ...arc, image: imageOf(source, 'FileNameArc')?.id } : { color: 'transparent' };
}

export const PROGRESS: Converters = {
  BoxProgress: (source) => ({ ...progressBarOf(source), color: source.node.color('Color') }),

  ImageProgress: (source) => {
    const image = imageOf(source, 'FileNameProgress');
    const imageMoves = !source.node.boolean('AnchorAtZero');
    return { ...progressBarOf(source), imageMoves, ...(image ? { image: image.id } : { color: 'transparent' }) };
  },

  TextProgress: (source) => {
    const decimals = source.node.integer('NumberOfDecimals');
    const text = textOf(source, numberWildcard(decimals));
    return {
      ...progressBarOf(source),
      color: 'transparent',
      readout: text ? 'percent' : 'none',
      text: text?.id,
      decimals,
      textColor: source.node.color('Color'),
      verticalAlignment: 'top',
    };
  },

  CircleProgress: (source) => {
    const arc = arcOf(source.node);
    const { x, y, paint } = paintedFrom(source);
    return {
      type: 'Gauge',
      dotWhenEmpty: arc.cap !== 'butt',
      ...progressOf(source),
      ...arc,
      centerX: arc.centerX + x,
      centerY: arc.centerY + y,
      ...paint,
    };
  },

  LineProgress: (source) => {
    const line = lineOf(source.node);
    const { x, y, paint } = paintedFrom(source);
    const ends = { startX: line.startX + x, startY: line.startY + y, endX: line.endX + x, endY: line.endY + y };
    return { type: 'ProgressLine', ...progressOf(source), ...line, ...ends, ...paint };
  },

  Gauge: (source) => {
    const { node, images } = source;
    const min = node.number('RangeMin');
    const max = node.number('RangeMax');
    const needlePivotX = node.number('NeedleRotationCenterX');
    const needlePivotY = node.number('NeedleRotationCenterY');
    const needle = images.use(node, 'FileNameNeedle', {
      width: 2 * Math.ceil(needlePivotX),
      height: Math.ceil(needlePivotY),
    });
    // In TouchGFX the code that sets a value says how long the needle takes. We have one filter, moving or not.
    node.ignore('UseAnimation', 'NeedleMovingRenderingAlgorithm');
    return {
      type: 'Gauge',
      value: node.number('InitialValue'),
      min: Math.min(min, max),
      max: Math.max(min, max),
      easing: easingOf(node),
      trackColor: 'transparent',
      backgroundImage: imageOf(source, 'FileNameBackground')?.id,
      backgroundX: node.number('BackgroundOffsetX'),
      backgroundY: node.number('BackgroundOffsetY'),
      centerX: node.number('RotationCenterX'),
      centerY: node.number('RotationCenterY'),
      startAngle: node.number(min <= max ? 'StartAngle' : 'EndAngle'),
      endAngle: node.number(min <= max ? 'EndAngle' : 'StartAngle'),
      needle: needle !== undefined,
      needleImage: needle?.id,
      needlePivotX,
      needlePivotY,
      smooth: isSmooth(node, 'NeedleSteadyRenderingAlgorithm'),
      ...gaugeArcOf(source),
    };
  },
};
