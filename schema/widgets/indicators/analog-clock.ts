import { boolean, choice, color, number, object, reference } from '../../fields/builders';
import { defineWidget, MAX_COORDINATE } from '../descriptor';
import { centerFields, measure } from '../shapes/fields';
import { centerHandle } from '../shapes/geometry-handles';
import { motionFields, timeFields } from './fields';

const place = { min: -MAX_COORDINATE, max: MAX_COORDINATE, unit: 'px' } as const;

const hand = (name: string, creeps: boolean, creepHelp: string) =>
  object(
    {
      visible: boolean('Whether the clock has this hand.', { default: true }),
      creeps: boolean(creepHelp, { default: creeps }),
      color: color('The colour of the hand. Without it, `text`; for the second hand, `accent`.'),
      length: number('From the centre to the tip. Without it, to suit the face.', { ...place, min: 0 }),
      width: number('The thickness of the hand. Without it, to suit the face.', { ...place, min: 0 }),
      image: reference('image', 'Replaces the drawn hand. It should point at 12.'),
      pivotX: number('The point of `image` that lies on the centre. Without it, half its width.', place),
      pivotY: number('The point of `image` that lies on the centre. Without it, its bottom.', place),
    },
    `The ${name} hand.`,
    { group: 'Hands' },
  );

export const AnalogClock = defineWidget({
  help: 'A clock with hands, which are drawn or are pictures.',
  category: 'Indicators',
  fields: {
    ...timeFields,
    ...motionFields('How long a hand takes to move on; 0 jumps.'),
    ...centerFields('Face'),
    radius: measure('The radius of the face. Without it, as large as fits.', 'Face'),
    color: color('The face.', { default: 'surface', bindable: true, group: 'Face' }),
    borderColor: color('The rim of the face.', { default: 'outline', group: 'Face' }),
    marks: choice(['none', 'hours', 'minutes'], 'The marks round the face.', { default: 'minutes', group: 'Face' }),
    numerals: choice(['none', 'quarters', 'hours'], 'The hours that are written out.', {
      default: 'none',
      group: 'Face',
    }),
    markColor: color('The marks and the numerals.', { default: 'muted', group: 'Face' }),
    typography: reference('typography', 'The font of the numerals. Without it, `body`.', { group: 'Face' }),
    faceImage: reference('image', 'Replaces the face, with its marks and numerals.', { group: 'Face' }),
    hourHand: hand('hour', true, 'Moves on with every minute, and does not jump on the hour.'),
    minuteHand: hand('minute', true, 'Moves on with every second, and does not jump on the minute.'),
    secondHand: hand('second', false, 'Sweeps round without a stop while the clock is `running` or shows `realTime`.'),
    hourHandOnTop: boolean('Stacks the hands the other way: the second hand at the back, and the hour hand in front.', {
      default: false,
      group: 'Hands',
    }),
  },
  presets: [
    {
      label: 'Analog clock',
      icon: 'clock-outline',
      width: 128,
      height: 128,
      properties: { realTime: true },
    },
  ],
  handles: (widget) => [centerHandle(widget)],
});
