import { boolean, color, reference } from '../../fields/builders';
import { defineWidget, length, wildcardValues } from '../descriptor';
import { frameFields, place } from '../inputs/fields';
import { type Handle, numberOr } from '../handles';
import { clipCorners, close, shown } from './fields';

const windowFields = {
  visible: shown,
  title: reference('text', 'The text of the title bar. A window has that bar if it has a title or is closable.', {
    group: 'Title bar',
  }),
  titleBarHeight: length('The height of the title bar. Children are placed from its lower edge.', 'Title bar', 44),
  titleBarColor: color('The fill of the title bar. Without it, that of the window, with a line below.', {
    group: 'Title bar',
  }),
  closable: boolean('Gives the title bar a button that closes the window, as Escape then does too.', {
    default: false,
    group: 'Title bar',
  }),
  movable: boolean('Lets the user drag the window by its title bar.', { default: false, group: 'Title bar' }),
  ...frameFields('surface', 12, 1),
  clipCorners,
  image: reference('image', 'A picture in place of fill and border.', { group: 'Look' }),
};

const shadeFields = {
  shadeColor: color('Laid over all that lies behind.', { default: '#00000080', group: 'Shade' }),
  dismissible: boolean('Lets a tap on the shade, or Escape, close it.', { default: false, group: 'Shade' }),
};

function windowHandles(widget: Readonly<Record<string, unknown>>): Handle[] {
  const shownSize = (size: unknown, place: unknown, room: unknown) =>
    Math.min(numberOr(size, 0), place === undefined ? numberOr(room, 0) : Infinity);
  const width = shownSize(widget.windowWidth, widget.windowX, widget.width);
  const height = shownSize(widget.windowHeight, widget.windowY, widget.height);
  const left = numberOr(widget.windowX, (numberOr(widget.width, 0) - width) >> 1);
  const top = numberOr(widget.windowY, (numberOr(widget.height, 0) - height) >> 1);
  // A window that is centred grows on both sides.
  const grown = (size: number, by: number, place: unknown) =>
    Math.max(Math.round(size + (place === undefined ? 2 * by : by)), 0);
  return [
    {
      label: 'Position of the window',
      x: left,
      y: top,
      moveTo: (x, y) => ({ windowX: Math.round(x), windowY: Math.round(y) }),
    },
    {
      label: 'Size of the window',
      x: left + width,
      y: top + height,
      moveTo: (x, y) => ({
        windowWidth: grown(width, x - left - width, widget.windowX),
        windowHeight: grown(height, y - top - height, widget.windowY),
      }),
    },
  ];
}

export const Window = defineWidget({
  help: 'A framed window with a title bar. It can be movable and closable, and leaves the rest of the screen in use.',
  category: 'Containers',
  fields: windowFields,
  events: { close },
  hasChildren: true,
  presets: [
    {
      label: 'Window',
      icon: 'application-outline',
      width: 220,
      height: 160,
      properties: { closable: true, movable: true },
      texts: { title: 'Window' },
    },
  ],
});

export const Modal = defineWidget({
  help: 'A window on a shade that keeps touches and the focus from all that lies behind. The widget is the shade, so make it as large as the screen; its children lie in the window.',
  category: 'Containers',
  fields: {
    ...windowFields,
    ...shadeFields,
    windowX: place('The left edge of the window. Without it, the window is centred.', 'Window'),
    windowY: place('The top edge of the window. Without it, the window is centred.', 'Window'),
    windowWidth: length('The width of the window. One that is centred is no wider than the shade.', 'Window', 280),
    windowHeight: length('The height of the window. One that is centred is no higher than the shade.', 'Window', 180),
  },
  events: { close },
  hasChildren: true,
  presets: [
    {
      label: 'Modal window',
      icon: 'dock-window',
      width: 480,
      height: 272,
      fills: 'both',
      properties: { closable: true },
      texts: { title: 'Settings' },
    },
  ],
  handles: windowHandles,
});

export const MessageBox = defineWidget({
  help: 'Tells or asks something in a modal window that is as high as its message needs. The widget is the shade, so make it as large as the screen. Either button closes it.',
  category: 'Containers',
  fields: {
    visible: shown,
    title: reference('text', 'The heading.', { group: 'Content' }),
    message: reference('text', 'The message. It wraps, and scrolls if the screen is too small for it.', {
      group: 'Content',
    }),
    wildcards: wildcardValues('message', 'Content'),
    confirmLabel: reference('text', 'The text of the button that agrees. Without it, the button shows a tick.', {
      group: 'Content',
    }),
    cancelLabel: reference('text', 'The text of the button that declines. Without it, there is no such button.', {
      group: 'Content',
    }),
    confirmColor: color('The fill of the button that agrees: `danger`, say, before something is deleted.', {
      default: 'accent',
      group: 'Look',
    }),
    ...frameFields('surface', 12, 1),
    windowWidth: length('The width of the window, as far as there is room.', 'Look', 300),
    ...shadeFields,
  },
  events: {
    confirm: { help: 'The user agreed.' },
    cancel: { help: 'The user declined, or dismissed the box.' },
    close,
  },
  presets: [
    {
      label: 'Message box',
      icon: 'message-alert-outline',
      width: 480,
      height: 272,
      fills: 'both',
      texts: { title: 'Are you sure?', message: 'This cannot be undone.', confirmLabel: 'OK', cancelLabel: 'Cancel' },
    },
  ],
});
