import { duration, easing } from '../../fields/animation';
import { boolean, choice, color, integer, reference } from '../../fields/builders';
import { defineWidget, length } from '../descriptor';
import { place } from '../inputs/fields';
import { overscroll } from './fields';

export const Pages = defineWidget({
  help: 'Shows one of its children at a time, each as a page. Swipe to turn the page, or use keys or an encoder. For tabs, bind `page` and some toggle buttons to one variable.',
  category: 'Containers',
  fields: {
    page: integer('The page that is shown; the first is 0.', {
      default: 0,
      min: 0,
      bindable: true,
      changedBy: 'change',
      group: 'Value',
    }),
    orientation: choice(['horizontal', 'vertical'], 'The way in which the pages follow one another.', {
      default: 'horizontal',
      group: 'Scrolling',
    }),
    swipeable: boolean('Lets the user turn the page. Without it, only `page` does.', {
      default: true,
      bindable: true,
      group: 'Scrolling',
    }),
    circular: boolean('The first page follows the last.', { default: false, group: 'Scrolling' }),
    threshold: length('How far a slow drag has to go to turn the page. A flick always does.', 'Scrolling', 50),
    overscroll,
    duration: duration('How long a page takes to slide in.', 250, 'Scrolling'),
    easing: easing('The pace of that move.', 'cubicOut', 'Scrolling'),
    indicator: boolean('Shows a dot for each page.', { default: true, group: 'Indicator' }),
    indicatorColor: color('The colour of the dots.', { default: 'muted', group: 'Indicator' }),
    currentIndicatorColor: color('The colour of the dot of the page that is shown.', {
      default: 'accent',
      group: 'Indicator',
    }),
    indicatorImage: reference('image', 'A picture in place of each dot.', { group: 'Indicator' }),
    currentIndicatorImage: reference('image', 'The picture for the page that is shown.', { group: 'Indicator' }),
    indicatorX: place(
      'The left edge of the dots. Without it, they are centred, or beside vertical pages on the right.',
      'Indicator',
    ),
    indicatorY: place(
      'The top edge of the dots. Without it, they are at the bottom, or beside vertical pages centred.',
      'Indicator',
    ),
  },
  events: {
    change: { help: 'The user turned to another page.', value: 'number' },
    settle: { help: 'A page has slid into place.', value: 'number' },
  },
  commands: {
    next: { help: 'Turns to the next page, if there is one.' },
    previous: { help: 'Turns to the page before, if there is one.' },
  },
  hasChildren: true,
  presets: [{ label: 'Swipe pages', icon: 'view-carousel-outline', width: 240, height: 160 }],
});
