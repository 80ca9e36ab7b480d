import { type Converters, imageOf, sizeOf } from './widget-source';

export const INPUTS: Converters = {
  RadioButton: (source) => {
    const { node } = source;
    const image = imageOf(source, 'FileNameUnselected');
    return {
      type: 'RadioButton',
      ...sizeOf(image),
      checked: node.boolean('Selected'),
      deselectable: node.boolean('Deselectable'),
      // In TouchGFX a button with no group stands alone.
      group: node.string('RadioButtonGroup') || source.name,
      image: image?.id,
      pressedImage: imageOf(source, 'FileNameUnselectedPressed')?.id,
      checkedImage: imageOf(source, 'FileNameSelected')?.id,
      checkedPressedImage: imageOf(source, 'FileNameSelectedPressed')?.id,
    };
  },

  Slider: (source) => {
    const { node, images, size } = source;
    const isHorizontal = node.boolean('IsHorizontalSlider');
    const knobSide = isHorizontal ? size.height : size.width;
    const min = node.integer('ValueMin');
    const max = node.integer('ValueMax');
    return {
      type: 'Slider',
      value: node.integer('InitValue'),
      min: Math.min(min, max),
      max: Math.max(min, max),
      direction: isHorizontal ? 'right' : 'up',
      trackImage: imageOf(source, 'BackgroundUnselected')?.id,
      image: imageOf(source, 'BackgroundSelected')?.id,
      trackBehindFill: true,
      knobImage: images.use(node, 'Indicator', { width: knobSide, height: knobSide })?.id,
      trackX: node.integer('BackgroundX'),
      trackY: node.integer('BackgroundY'),
      knobStart: node.integer('IndicatorMin'),
      knobEnd: node.integer('IndicatorMax'),
      knobOffset: node.integer('IndicatorPos'),
    };
  },
};
