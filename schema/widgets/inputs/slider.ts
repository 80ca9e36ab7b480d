import { boolean, choice, color, number, reference } from '../../fields/builders';
import { defineWidget, length, offset } from '../descriptor';
import { enabled, place } from './fields';

export const Slider = defineWidget({
  help: 'Picks a number by dragging a knob along a track, by touching the track, or with the arrow keys or an encoder.',
  category: 'Inputs',
  fields: {
    value: number('The current value.', { default: 0, bindable: true, changedBy: 'change', group: 'Value' }),
    min: number('The value at the start of the track.', { default: 0, bindable: true, group: 'Value' }),
    max: number('The value at the end of the track.', { default: 100, bindable: true, group: 'Value' }),
    step: number(
      'The value moves by multiples of this. With 0 it moves freely, and a key moves it by a hundredth of the range.',
      {
        default: 1,
        min: 0,
        group: 'Value',
      },
    ),
    direction: choice(['right', 'left', 'up', 'down'], 'The way in which the value grows.', {
      default: 'right',
      group: 'Value',
    }),
    enabled,
    trackColor: color('The track beyond the knob.', { default: 'track', group: 'Look' }),
    color: color('The track up to the knob.', { default: 'accent', bindable: true, group: 'Look' }),
    knobColor: color('The middle of the knob.', { default: '#ffffff', group: 'Look' }),
    trackWidth: length('The thickness of the track.', 'Look', 6),
    knobSize: length('The diameter of the knob.', 'Look', 24),
    trackImage: reference('image', 'Replaces the track beyond the knob.', { group: 'Images' }),
    image: reference('image', 'Replaces the track up to the knob.', { group: 'Images' }),
    trackBehindFill: boolean('Draws all of `trackImage`, so that it shows through `image`.', { group: 'Images' }),
    knobImage: reference('image', 'Replaces the knob.', { group: 'Images' }),
    trackX: offset('The left edge of the track images.', 'Images'),
    trackY: offset('The top edge of the track images.', 'Images'),
    knobStart: place('The least position of the knob along the track. Without it, 0.', 'Images'),
    knobEnd: place('The greatest position of the knob along the track. Without it, the far edge.', 'Images'),
    knobOffset: place('The position of the knob across the track. Without it, centred.', 'Images'),
  },
  events: {
    grab: { help: 'The user began to move the knob.', value: 'number' },
    change: { help: 'The user changed the value.', value: 'number' },
    release: { help: 'The user let go of the knob, which confirms the value.', value: 'number' },
    interrupt: {
      help: 'In place of `release`: the app ended the move, as a dialog does. The value is the one from before.',
      value: 'number',
    },
  },
  presets: [
    { label: 'Slider', icon: 'tune-variant', width: 200, height: 32, properties: { value: 40 } },
    {
      label: 'Vertical slider',
      icon: 'tune-vertical-variant',
      width: 32,
      height: 160,
      properties: { value: 40, direction: 'up' },
    },
  ],
  check: ({ min, max }) =>
    Number(min) > Number(max)
      ? [{ path: ['min'], message: '`min` is greater than `max`; to reverse the slider, change its `direction`' }]
      : [],
});
