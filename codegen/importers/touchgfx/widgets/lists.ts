import { easingOf } from '../source/motion';
import type { Converters, WidgetSource } from './widget-source';

/** What TouchGFX takes where the project is too old to say. From this version on, a key that is absent means 0. */
const USUAL_OVERSHOOT_PERCENT = 75;
const FIRST_WITH_OVERSHOOT = 23;

function listOf({ node, design, designs, minorVersion }: WidgetSource) {
  const template = designs.useComponent(node, 'ItemTemplateName', design);
  const isHorizontal = node.boolean('IsHorizontal');
  const margin = node.integer('ItemMargin');
  const count = node.integer('NumberofItems');
  const itemSize = (isHorizontal ? template?.width : template?.height) ?? 0;
  if (!template && count > 0)
    node.warn('import-incomplete', `the list has no item template, so its ${count} items are left out`);
  const overshoot = node.integer(
    'OverShootPercentage',
    minorVersion < FIRST_WITH_OVERSHOOT ? USUAL_OVERSHOOT_PERCENT : 0,
  );
  const properties = {
    itemTemplate: template?.name,
    itemCount: template ? count : 0,
    // In TouchGFX each item has the margin on both sides.
    gap: 2 * margin,
    orientation: isHorizontal ? 'horizontal' : 'vertical',
    circular: node.boolean('IsCircular'),
    easing: easingOf(node),
    dragSpeed: node.number('DragAcceleration'),
    flickSpeed: node.number('SwipeAcceleration'),
    overscroll: ((itemSize + 2 * margin) * overshoot) / 100,
  } as const;
  const first = Math.max(Math.min(node.integer('InitialElement'), properties.itemCount - 1), 0);
  return { properties, margin, first, pitch: itemSize + 2 * margin };
}

export const LISTS: Converters = {
  ScrollList: (source) => {
    const { node } = source;
    const { properties, margin, first, pitch } = listOf(source);
    const before = node.integer('PaddingBefore');
    const after = node.integer('PaddingAfter');
    // TouchGFX scrolls only as far as it takes to bring the first item into view.
    const room = (properties.orientation === 'horizontal' ? source.size.width : source.size.height) - before - after;
    const itemsInView = Math.max(Math.floor(room / Math.max(pitch, 1)), 1);
    return {
      type: 'ScrollList',
      ...properties,
      position: Math.max(first + 1 - itemsInView, 0) * pitch,
      snap: node.boolean('Snapping'),
      paddingBefore: before + margin,
      paddingAfter: after + margin,
      scrollbars: 'never',
    };
  },

  ScrollWheel: (source) => {
    const { node, design, designs } = source;
    const { properties, margin, first } = listOf(source);
    const selection = {
      extraBefore: node.integer('ExtraSizeBefore') + margin,
      extraAfter: node.integer('ExtraSizeAfter') + margin,
      marginBefore: node.integer('MarginBefore'),
      marginAfter: node.integer('MarginAfter'),
    };
    node.ignore('SelectedItemTemplateName');
    const selected = node.boolean('UseSelectedStyle')
      ? designs.useComponent(node, 'SelectedItemTemplateName', design)
      : undefined;
    return {
      type: 'ScrollWheel',
      ...properties,
      selected: first,
      selectedOffset: node.integer('SelectedItemOffset') + margin,
      selectedColor: 'transparent',
      ...(selected && { selectedTemplate: selected.name, ...selection }),
    };
  },
};
