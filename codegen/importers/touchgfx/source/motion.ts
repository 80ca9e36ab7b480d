import { EASINGS } from '../../../../schema/fields/animation';
import type { SourceNode } from './source-node';

const TICKS_A_SECOND = 60;

const CURVES = Object.fromEntries(
  ['Linear', 'Sine', 'Quad', 'Cubic', 'Quart', 'Quint', 'Expo', 'Circ', 'Back', 'Elastic', 'Bounce'].map((curve) => [
    curve,
    curve.toLowerCase(),
  ]),
);

export function easingOf(node: SourceNode): (typeof EASINGS)[number] {
  const curve = node.choice('Easing', CURVES, 'linear');
  const option = node.choice('EasingOption', { In: 'In', Out: 'Out', InOut: 'InOut', None: 'In' }, 'In');
  return EASINGS.find((easing) => easing === curve + option) ?? 'linear';
}

export function ticksToMilliseconds(ticks: number): number {
  return Math.round((ticks * 1000) / TICKS_A_SECOND);
}
