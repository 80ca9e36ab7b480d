import type { SourceNode } from '../source/source-node';
import { centredTop, inkCentredTop, labelOf, rotationOf, turnedLabel } from './labels';
import { type Converted, type Converters, imageOf, sizeOf, type WidgetSource } from './widget-source';

function imageButton(source: WidgetSource) {
  const released = imageOf(source, 'Released');
  const pressed = imageOf(source, 'Pressed');
  return {
    type: 'Button',
    ...source.size,
    ...sizeOf(released),
    color: released ? undefined : 'transparent',
    image: released?.id,
    whenPressed: pressed ? { image: pressed.id } : { color: 'transparent' },
  } satisfies Converted;
}

export type Look = NonNullable<Converted<'Button'>['whenPressed']>;

/** While it is held, a toggle button looks as it will once it is let go. */
export function toggling(checked: boolean, off: Look, on: Look) {
  return { behavior: 'toggle', checked, whenChecked: on, whenCheckedPressed: off } as const;
}

export function repeating(node: SourceNode) {
  const repeatDelay = Math.max(node.integer('Delay'), 1);
  const repeatInterval = Math.max(node.integer('Interval'), 1);
  return { behavior: 'repeat', repeatDelay, repeatInterval } as const;
}

export const BUTTONS: Converters = {
  Button: imageButton,

  ButtonWithLabel: (source) => {
    const { node } = source;
    const button = imageButton(source);
    const label = labelOf(source);
    const rotation = rotationOf(node);
    const across = rotation % 180 === 0 ? button.height : button.width;
    return {
      ...button,
      label: label?.text.id,
      labelColor: node.color('ReleasedColor'),
      ...(label &&
        turnedLabel(
          rotation,
          inkCentredTop(label.text.face, label.content, across, source.minorVersion) - centredTop(label, across),
        )),
      whenPressed: { ...button.whenPressed, labelColor: node.color('PressedColor') },
    };
  },

  ButtonWithIcon: (source) => {
    const { node, images } = source;
    const button = imageButton(source);
    const size = { width: node.integer('IconWidth'), height: node.integer('IconHeight') };
    const released = images.use(node, 'IconReleased', size);
    const pressed = images.use(node, 'IconPressed', size);
    const { width, height } = released ?? size;
    return {
      ...button,
      iconImage: released?.id,
      iconPlacement: 'center',
      iconX: node.integer('IconX') - ((button.width - width) >> 1),
      iconY: node.integer('IconY') - ((button.height - height) >> 1),
      whenPressed: { ...button.whenPressed, iconImage: pressed?.id },
    };
  },

  ToggleButton: (source) => {
    const button = imageButton(source);
    return {
      ...button,
      ...toggling(source.node.boolean('InitialStatePressed'), { image: button.image }, button.whenPressed),
    };
  },

  RepeatButton: (source) => ({ ...imageButton(source), ...repeating(source.node) }),
};
