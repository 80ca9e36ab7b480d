import { boolean, choice, color, integer, number } from '../../fields/builders';
import { length } from '../descriptor';

export const scrollPosition = (help: string, changedBy: string) =>
  integer(help, { default: 0, unit: 'px', bindable: true, changedBy, group: 'Scrolling' });

const speed = { default: 1, min: 0, max: 100, group: 'Scrolling' } as const;

export const dragSpeed = number('How far the content moves for each pixel that the finger does.', speed);

export const flickSpeed = number(
  'Scales how far a flick carries; with 0 the content stops when the finger lifts.',
  speed,
);

export const overscroll = length(
  'How far the content can be pulled past its end, from where it springs back.',
  'Scrolling',
  48,
);

export const scrollbarFields = {
  scrollbars: choice(
    ['whileScrolling', 'always', 'never'],
    'When a bar shows how far the content is scrolled. There is none for content that fits.',
    {
      default: 'whileScrolling',
      group: 'Scrolling',
    },
  ),
  scrollbarColor: color('The colour of that bar.', { default: 'muted', group: 'Scrolling' }),
  scrollbarWidth: length('The thickness of that bar.', 'Scrolling', 4),
};

/** `visible`, for a widget that the user can close. */
export const shown = boolean(
  'Whether it is open. Open it with the action `show`, or bind this to a variable, which then also learns when the user closes it.',
  { default: true, bindable: true, changedBy: 'close', group: 'Layout' },
);

export const close = { help: 'The user closed it. The value, false, is its new `visible`.', value: 'boolean' } as const;

export const clipCorners = boolean('Cuts the children off at the round corners, and keeps them under the border.', {
  default: false,
  group: 'Look',
});
