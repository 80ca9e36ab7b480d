import { boolean, color, integer, reference } from '../../fields/builders';
import { defineWidget } from '../descriptor';
import { smooth } from '../pictures/fields';
import { arcFields, cap, coordinate, measure, paintFields } from '../shapes/fields';
import { arcHandles } from '../shapes/geometry-handles';
import { checkRange, dotWhenEmpty, readoutFields, valueEvents, valueFields } from './fields';

export const Gauge = defineWidget({
  help: 'Shows a value round a circle: as an arc or a pie that fills, with a needle, a scale and a readout if you like.',
  category: 'Indicators',
  fields: {
    ...valueFields,
    ...arcFields(10, -135, 135),
    cap: cap('Shape', 'round'),
    dotWhenEmpty,
    ...paintFields,
    divisions: integer('Parts the scale by long ticks; 0 draws no scale.', {
      default: 0,
      min: 0,
      max: 360,
      group: 'Scale',
    }),
    subdivisions: integer('Parts each division by short ticks.', { default: 1, min: 1, max: 20, group: 'Scale' }),
    scaleNumbers: boolean('Writes the value at each long tick, or at fewer of them where the numbers would touch.', {
      default: true,
      group: 'Scale',
    }),
    scaleDecimals: integer('Digits after the decimal separator. Without it, as many as the numbers need.', {
      min: 0,
      max: 10,
      group: 'Scale',
    }),
    scaleTypography: reference('typography', 'The font of the scale. Without it, `body`.', { group: 'Scale' }),
    scaleColor: color('The ticks and their numbers. Ticks in a zone take its colour.', {
      default: 'muted',
      group: 'Scale',
    }),
    needle: boolean('Points at the value.', { default: false, group: 'Needle' }),
    needleColor: color('The colour of the needle.', { default: 'text', bindable: true, group: 'Needle' }),
    needleLength: measure('From the centre to the tip. Without it, up to the arc.', 'Needle'),
    needleWidth: measure('The width of the needle at the centre.', 'Needle', 6),
    needleImage: reference('image', 'Replaces the drawn needle. It should point straight up.', { group: 'Needle' }),
    needlePivotX: coordinate(
      'The point of `needleImage` that lies on the centre. Without it, half its width.',
      'Needle',
    ),
    needlePivotY: coordinate('The point of `needleImage` that lies on the centre. Without it, its bottom.', 'Needle'),
    needleBehind: boolean('Draws the needle under the arc.', { default: false, group: 'Needle' }),
    smooth: smooth('Needle'),
    ...readoutFields,
  },
  events: valueEvents,
  presets: [
    {
      label: 'Gauge',
      icon: 'gauge',
      width: 168,
      height: 168,
      properties: {
        value: 68,
        duration: 400,
        zones: [{ from: 80, color: 'danger' }],
        lineWidth: 6,
        divisions: 5,
        subdivisions: 4,
        needle: true,
      },
    },
    {
      label: 'Arc gauge',
      icon: 'speedometer-medium',
      width: 110,
      height: 110,
      properties: { value: 68, duration: 400, readout: 'value' },
    },
    {
      label: 'Progress ring',
      icon: 'chart-donut',
      width: 88,
      height: 88,
      properties: { value: 70, lineWidth: 8, startAngle: 0, endAngle: 360, readout: 'percent' },
    },
    {
      label: 'Spinner',
      icon: 'loading',
      width: 40,
      height: 40,
      properties: { busy: true, lineWidth: 5, startAngle: 0, endAngle: 360 },
    },
  ],
  check: checkRange,
  handles: arcHandles,
});
