import type { SourceNode } from '../source/source-node';
import { type Converters, imageOf, type WidgetSource } from './widget-source';

export function capOf(node: SourceNode, key: string) {
  return node.choice(key, { Butt: 'butt', Round: 'round', Square: 'square', Triangle: 'triangle' }, 'butt');
}

export function lineOf(node: SourceNode) {
  return {
    startX: node.number('StartX'),
    startY: node.number('StartY'),
    endX: node.number('EndX'),
    endY: node.number('EndY'),
    lineWidth: node.number('LineWidth'),
    cap: capOf(node, 'LineEndingStyle'),
  };
}

export function arcOf(node: SourceNode) {
  return {
    centerX: node.number('CenterX'),
    centerY: node.number('CenterY'),
    radius: node.number('Radius'),
    lineWidth: node.number('LineWidth'),
    startAngle: node.number('StartAngle'),
    endAngle: node.number('EndAngle'),
    cap: capOf(node, 'CapPrecision'),
  };
}

export function paintOf(source: WidgetSource, imageKey = 'FileNameImage') {
  return { color: source.node.color('Color'), image: imageOf(source, imageKey)?.id };
}

export const SHAPES: Converters = {
  Box: ({ node }) => ({ type: 'Box', color: node.color('Color') }),

  BoxWithBorder: ({ node }) => ({
    type: 'Box',
    color: node.color('Color'),
    borderColor: node.color('BorderColor'),
    borderWidth: node.integer('BorderSize'),
  }),

  Line: (source) => ({ type: 'Line', ...lineOf(source.node), ...paintOf(source) }),

  Circle: (source) => ({ type: 'Circle', ...arcOf(source.node), ...paintOf(source) }),

  Shape: (source) => {
    const { node } = source;
    return {
      type: 'Polygon',
      points: node.children('Points').map((point) => ({ x: point.number('X'), y: point.number('Y') })),
      originX: node.number('XOrigin'),
      originY: node.number('YOrigin'),
      scaleX: node.number('XScale'),
      scaleY: node.number('YScale'),
      angle: node.number('Angle'),
      ...paintOf(source),
    };
  },
};
