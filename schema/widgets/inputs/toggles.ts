import { boolean, choice, color, reference, string } from '../../fields/builders';
import { defineWidget, length, wildcardValues } from '../descriptor';
import { enabled } from './fields';

const toggleFields = (markSide: 'start' | 'end', checkedHelp: string) => ({
  checked: boolean(checkedHelp, {
    default: false,
    bindable: true,
    changedBy: 'toggle',
    choiceLabels: 'label',
    group: 'Value',
  }),
  label: reference('text', 'The text beside the mark. Touching it counts as touching the mark.', { group: 'Content' }),
  wildcards: wildcardValues('label', 'Content'),
  labelColor: color('The colour of the label.', { default: 'text', group: 'Content' }),
  markSide: choice(
    ['start', 'end'],
    'The side on which the mark stands; `start` is the left unless the widget is mirrored.',
    {
      default: markSide,
      group: 'Look',
    },
  ),
  markSize: length('The height of the mark.', 'Look', 24),
  color: color('The colour of the mark while it is on.', { default: 'accent', bindable: true, group: 'Look' }),
  offColor: color('The colour of the mark while it is off.', { default: 'muted', group: 'Look' }),
  image: reference('image', 'A picture in place of the mark.', { group: 'Images' }),
  pressedImage: reference('image', 'The picture while it is off and held.', { group: 'Images' }),
  checkedImage: reference('image', 'The picture while it is on.', { group: 'Images' }),
  checkedPressedImage: reference('image', 'The picture while it is on and held.', { group: 'Images' }),
  enabled,
});

const toggle = { help: 'The user switched it on or off.', value: 'boolean' } as const;

export const Switch = defineWidget({
  help: 'Switches something on or off at once. Tap it, or slide its knob.',
  category: 'Inputs',
  fields: toggleFields('end', 'Whether the switch is on.'),
  events: { toggle },
  presets: [{ label: 'Switch', icon: 'toggle-switch-outline', width: 160, height: 36, texts: { label: 'Switch' } }],
});

export const CheckBox = defineWidget({
  help: 'Ticks an option, independently of others.',
  category: 'Inputs',
  fields: toggleFields('start', 'Whether the box is ticked.'),
  events: { toggle },
  presets: [
    { label: 'Check box', icon: 'checkbox-marked-outline', width: 160, height: 36, texts: { label: 'Option' } },
  ],
});

export const RadioButton = defineWidget({
  help: 'Chooses one option of a group: selecting it deselects the others.',
  category: 'Inputs',
  fields: {
    ...toggleFields(
      'start',
      'Whether it is selected. To keep the choice in one variable, bind each button of the group to it with `equals`.',
    ),
    group: string(
      'Radio buttons of one screen or component that share this name form a group. Without it, those with the same parent do.',
      { group: 'Value' },
    ),
    deselectable: boolean('Lets the user deselect it by touching it again.', { default: false, group: 'Behaviour' }),
  },
  events: {
    select: { help: 'The user selected it.' },
    deselect: { help: 'The user deselected it, or selected another of its group.' },
    toggle: { help: 'It was selected or deselected by the user.', value: 'boolean' },
  },
  presets: [{ label: 'Radio button', icon: 'radiobox-marked', width: 160, height: 36, texts: { label: 'Choice' } }],
});
