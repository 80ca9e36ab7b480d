import type { SourceNode } from '../source/source-node';
import { numberWildcard, rotationOf } from './labels';
import { type Converted, type Converters, imageOf, type WidgetSource } from './widget-source';

type Graph = Converted<'Graph'>;
type Plot = NonNullable<Graph['plots']>[number];

const MODES = {
  GraphScroll: 'scroll',
  GraphWrapClear: 'wrapAndClear',
  GraphWrapOverwrite: 'wrapAndOverwrite',
} as const;

const PLOTS = {
  LineDrawer: { type: 'line', widthKey: 'LineWidth' },
  AreaDrawer: { type: 'area', widthKey: undefined },
  DotsDrawer: { type: 'dots', widthKey: 'DotWidth' },
  DiamondsDrawer: { type: 'diamonds', widthKey: 'DiamondWidth' },
  HistogramDrawer: { type: 'bars', widthKey: 'BarWidth' },
} as const;

/** The colour of a part of a graph, with that part's alpha. */
function colorOf(node: SourceNode, key = 'Color'): string {
  return node.color(key, node.integer('Alpha', 255));
}

function partOf(graph: SourceNode, key: string): SourceNode | undefined {
  const part = graph.child(key);
  part?.ignore('Type');
  return part;
}

function plotsOf(source: WidgetSource): Plot[] {
  const plots = source.node.children('GraphDrawers').flatMap((node): Plot[] => {
    const kind = node.choice('Type', PLOTS, undefined);
    const paint = { color: colorOf(node), image: imageOf(source, 'FileNameImage', node)?.id };
    if (kind?.type === 'area') return [{ type: 'area', ...paint }];
    if (kind?.type === 'bars')
      return [{ type: 'bars', ...paint, width: node.number(kind.widthKey), offset: node.number('BarOffset') }];
    if (kind) return [{ type: kind.type, ...paint, width: node.number(kind.widthKey) }];
    node.ignoreRest();
    return [];
  });
  // A graph of ours that has no plots draws a line.
  return plots.length > 0 ? plots.reverse() : [{ type: 'line', color: 'transparent' }];
}

function axisOf<const Side extends string>(
  source: WidgetSource,
  axis: 'X' | 'Y',
  sides: Record<string, Side>,
  usual: Side,
  unit = 1,
) {
  const { node, design, name } = source;
  const [grid, minor, label] = [`${axis}AxisGrid`, `Minor${axis}AxisGrid`, `${axis}AxisLabel`].map((key) =>
    partOf(node, key),
  );
  const intervalOf = (part: SourceNode) => Number((part.number('Interval') * unit).toPrecision(12));
  const decimals = label?.integer('NumberOfDecimals') ?? 0;
  const wildcard = numberWildcard(decimals, label?.choice('DecimalSeparator', { Point: false, Comma: true }, false));
  const text = label && source.labels.filledWith(wildcard, label, { design, name }, axis === 'X' ? 'x' : 'y');
  const labels = label && {
    labels: label.choice('Position', sides, usual),
    labelInterval: intervalOf(label),
    labelColor: colorOf(label, 'TextColor'),
    labelGap: 0,
    rotation: rotationOf(label),
    text: text?.id,
    decimals,
  };
  return {
    ...(grid && {
      grid: true,
      gridInterval: intervalOf(grid),
      gridWidth: grid.number('LineWidth'),
      gridColor: colorOf(grid),
    }),
    ...(minor && {
      minorInterval: intervalOf(minor),
      minorWidth: minor.number('LineWidth'),
      minorColor: colorOf(minor),
    }),
    ...(text && labels),
  };
}

function graphOf(source: WidgetSource, xUnit: number) {
  const { node } = source;
  const low = node.number('MinY');
  const high = node.number('MaxY');
  // We keep fractions as they are. The seed makes demonstration data, by a method that is not known.
  node.ignore('Precision', 'PrecisionX', 'PrecisionY', 'DataSeed');
  if (node.boolean('InsertRandomValues'))
    node.warn(
      'import-changed',
      "the graph starts empty, without TouchGFX's random demonstration data",
      'InsertRandomValues',
    );
  return {
    type: 'Graph',
    plots: plotsOf(source),
    minY: Math.min(low, high),
    maxY: Math.max(low, high),
    xAxis: axisOf(source, 'X', { Bottom: 'bottom', Top: 'top' }, 'bottom', xUnit),
    yAxis: axisOf(source, 'Y', { Left: 'left', Right: 'right' }, 'left'),
    marginLeft: node.integer('LabelSizeLeft'),
    marginTop: node.integer('LabelSizeTop'),
    marginRight: node.integer('LabelSizeRight'),
    marginBottom: node.integer('LabelSizeBottom'),
    paddingLeft: node.integer('PaddingLeft'),
    paddingTop: node.integer('PaddingTop'),
    paddingRight: node.integer('PaddingRight'),
    paddingBottom: node.integer('PaddingBottom'),
  } satisfies Graph;
}

export const GRAPHS: Converters = {
  DynamicGraph: (source) => {
    const { node } = source;
    const scale = node.number('XAxisScale');
    const offset = node.number('XAxisOffset');
    const [xStart, xStep] = node.boolean('MapDataPointIndexToCustomValue') && scale > 0 ? [offset, scale] : [0, 1];
    const [minX, maxX] = ['FirstIndex', 'LastIndex'].map((key) => xStart + node.integer(key) * xStep);
    const gap = partOf(node, 'VerticalFrontline');
    return {
      ...graphOf(source, xStep),
      mode: node.choice('GraphType', MODES, 'scroll'),
      capacity: node.integer('NumberOfValues'),
      xStart,
      xStep,
      ...(node.boolean('UseCustomVisibleDataPointRange') && { minX, maxX }),
      ...(gap && { gapWidth: gap.integer('GapLineWidth'), gapColor: colorOf(gap) }),
    };
  },

  StaticGraph: (source) => {
    const { node } = source;
    const low = node.number('MinX');
    const high = node.number('MaxX');
    // It holds any number of points, and each has an x of its own.
    node.ignore('NumberOfValues', 'XAxisScale', 'XAxisOffset');
    return { ...graphOf(source, 1), minX: Math.min(low, high), maxX: Math.max(low, high) };
  },
};
