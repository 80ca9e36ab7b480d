import { choice } from '../../fields/builders';
import { defineWidget, length } from '../descriptor';
import { flickSpeed, overscroll, scrollbarFields, scrollPosition } from './fields';

export const ScrollView = defineWidget({
  help: 'A view onto children that reach beyond it, to the right or below; what lies at a negative `x` or `y` is cut off. Drag or flick to scroll; it also follows the focus, and scrolls by keys or an encoder.',
  category: 'Containers',
  fields: {
    orientation: choice(['vertical', 'horizontal', 'both', 'none'], 'The ways in which the user can scroll.', {
      default: 'vertical',
      group: 'Scrolling',
    }),
    scrollX: scrollPosition('How far the content is scrolled sideways.', 'scrollSideways'),
    scrollY: scrollPosition('How far the content is scrolled down.', 'scroll'),
    flickSpeed,
    overscroll,
    paddingAfter: length('Extra room after the last child.', 'Scrolling', 0),
    ...scrollbarFields,
  },
  events: {
    scroll: { help: 'The user scrolled up or down. The value is the new `scrollY`.', value: 'number' },
    scrollSideways: { help: 'The user scrolled sideways. The value is the new `scrollX`.', value: 'number' },
    settle: { help: 'The content came to rest.' },
  },
  commands: {
    scrollBy: { help: 'Glides on by this many pixels, or back if the number is negative.', value: 'number' },
  },
  hasChildren: true,
  presets: [{ label: 'Scroll view', icon: 'arrow-up-down', width: 200, height: 160 }],
});
