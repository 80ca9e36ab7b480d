import { boolean, choice, color, integer, list, object, reference } from '../../fields/builders';
import { defineWidget, length, offset, wildcardValues } from '../descriptor';
import { enabled } from './fields';

/** What can differ from state to state. */
const look = {
  label: reference('text', 'The text on the button; centred unless the text says otherwise.', { group: 'Content' }),
  icon: reference('icon', 'A built-in icon.', { group: 'Content' }),
  iconImage: reference('image', 'A picture in place of the built-in icon.', { group: 'Content' }),
  labelColor: color('The colour of label and icon. Without it, one that suits the fill.', { group: 'Content' }),
  color: color('The fill. Without it: the accent colour, or none if there is an image.', { group: 'Look' }),
  borderColor: color('The colour of the border. Without it, `outline`.', { group: 'Look' }),
  image: reference('image', 'A picture, drawn over the fill.', { group: 'Image' }),
};

const interval = { min: 1, max: 60_000, unit: 'ms' } as const;

export const Button = defineWidget({
  help: 'Reacts to a touch, or to Enter while it has the focus. It is drawn in four layers (fill, image, icon and label), each optional and each able to change with its state.',
  category: 'Inputs',
  fields: {
    ...look,
    wildcards: wildcardValues('label', 'Content'),
    iconSize: length('The size of the built-in icon.', 'Content', 24),
    radius: length('The radius of the corners.', 'Look', 8),
    borderWidth: length('The thickness of the border, which lies inside the fill.', 'Look', 0),
    imageFit: choice(
      ['none', 'stretch', 'tile', 'nineSlice'],
      'How the image covers the button. With `none` it keeps its size; `nineSlice` keeps its corners and stretches the rest.',
      { default: 'none', group: 'Image' },
    ),
    imageSlice: length('For `nineSlice`: the size of the corners that are kept.', 'Image', 8),
    frames: list(
      reference('image', 'One frame.'),
      'Pictures that play once in place of the image when the button is pressed. The last stays while it is held.',
      {
        group: 'Image',
      },
    ),
    frameInterval: integer('How long each of the frames is shown.', { ...interval, default: 50, group: 'Image' }),
    behavior: choice(
      ['click', 'touch', 'toggle', 'repeat'],
      '`click` fires on release, `touch` on press, `toggle` also flips `checked`, and `repeat` fires on press and then again and again while held.',
      { default: 'click', group: 'Behaviour' },
    ),
    checked: boolean('Whether the button is on. Bind it with `equals` to make several buttons act as tabs.', {
      default: false,
      bindable: true,
      changedBy: 'toggle',
      group: 'Behaviour',
    }),
    enabled,
    repeatDelay: integer('From the press to the first repeat.', { ...interval, default: 400, group: 'Behaviour' }),
    repeatInterval: integer('Between repeats.', { ...interval, default: 100, group: 'Behaviour' }),
    iconPlacement: choice(
      ['start', 'end', 'above', 'center'],
      'Where the icon stands: before, after or above the label, or in the middle of the button whatever the label does.',
      { default: 'start', group: 'Placement' },
    ),
    iconX: offset('Moves the icon to the right.', 'Placement'),
    iconY: offset('Moves the icon down.', 'Placement'),
    labelPlacement: choice(['top', 'middle', 'bottom'], 'Where the label sits. Without it, in the middle.', {
      group: 'Placement',
    }),
    labelX: offset('Moves the label to the right.', 'Placement'),
    labelY: offset('Moves the label down.', 'Placement'),
    labelRotation: choice([0, 90, 180, 270], 'Turns the label clockwise, in degrees.', {
      default: 0,
      group: 'Placement',
    }),
    imageX: offset('Moves the image to the right.', 'Placement'),
    imageY: offset('Moves the image down.', 'Placement'),
    fillX: offset(
      'The left edge of the fill. A fill smaller than the button leaves a margin that still takes touches.',
      'Placement',
    ),
    fillY: offset('The top edge of the fill.', 'Placement'),
    fillWidth: length(
      'The width of the fill. Without it, the margin on the right is as wide as that on the left.',
      'Placement',
    ),
    fillHeight: length('The height of the fill. Without it, the margin below is as high as that above.', 'Placement'),
    layers: list(
      choice(['fill', 'image', 'icon', 'label'], 'A layer.'),
      'The layers to draw, from back to front. Without it: fill, image, icon, label.',
      { group: 'Placement' },
    ),
    whenPressed: object(look, 'What changes while the button is held. Without it, the fill is tinted.', {
      group: 'States',
    }),
    whenChecked: object(look, 'What changes while the button is on.', { group: 'States' }),
    whenCheckedPressed: object(look, 'What changes while the button is both on and held.', { group: 'States' }),
    whenDisabled: object(look, 'What changes while the button is disabled. Without it, the button is dimmed.', {
      group: 'States',
    }),
  },
  events: {
    click: { help: 'The button was activated.' },
    toggle: { help: 'A toggle button was switched on or off.', value: 'boolean' },
  },
  presets: [
    { label: 'Button', icon: 'button-cursor', width: 120, height: 44, texts: { label: 'Button' } },
    {
      label: 'Outlined button',
      icon: 'card-outline',
      width: 120,
      height: 44,
      properties: { color: 'transparent', borderWidth: 1 },
      texts: { label: 'Button' },
    },
    { label: 'Icon button', icon: 'plus-box-outline', width: 48, height: 48, properties: { icon: 'plus', radius: 24 } },
    {
      label: 'Toggle button',
      icon: 'button-pointer',
      width: 120,
      height: 44,
      properties: { behavior: 'toggle' },
      texts: { label: 'Toggle' },
    },
    {
      label: 'Repeat button',
      icon: 'repeat',
      width: 48,
      height: 48,
      properties: { behavior: 'repeat', icon: 'chevron-up' },
    },
    {
      label: 'Touch area',
      icon: 'gesture-tap-box',
      width: 96,
      height: 96,
      properties: { color: 'transparent', whenPressed: { color: 'transparent' } },
    },
  ],
});
