import type { Easing } from '../../core/animation/easing';
import type { ItemTemplate, ItemWidget } from '../../core/component';
import type { ListItem } from '../../core/project-types';
import { type Widget, WIDGET_DEFAULTS } from '../../core/widget';
import type { ItemListProps, Motion } from './item-list';

/** The props of a list whose items are instances of a component. */
export interface TemplatedProps extends ItemListProps {
  itemTemplate?: ItemTemplate;
  items?: readonly ListItem[];
  itemCount: number;
  itemSize?: number;
  gap: number;
  typography?: string;
  orientation: 'vertical' | 'horizontal';
  circular: boolean;
  easing: Easing;
  dragSpeed: number;
  flickSpeed: number;
  overscroll: number;
}

export interface TemplatedEvents {
  select: number;
  itemShown: number;
  /** The new `items`. They are of the type that the list was given, so a handler may declare that. */
  itemsChange: readonly never[];
  settle: undefined;
}

const USUAL_ITEM_SIZE = 40;

export function templatedDefaults(selected: number): TemplatedProps {
  return {
    ...WIDGET_DEFAULTS,
    selected,
    itemCount: 0,
    gap: 0,
    orientation: 'vertical',
    circular: false,
    easing: 'cubicOut',
    dragSpeed: 1,
    flickSpeed: 1,
    overscroll: 48,
    enabled: true,
  };
}

/** Rows of text dim themselves. Components are faded, but not so far that black and white would lose them. */
export const alphaOfItems = ({ enabled, itemTemplate }: TemplatedProps): number =>
  enabled || !itemTemplate ? 255 : 140;

export const isItemWidget = (widget: Widget): widget is ItemWidget => 'showItem' in widget;

const samples = /* @__PURE__ */ new WeakMap<ItemTemplate, { width: number; height: number }>();

/** A template tells its size only by making an item. */
function sizeOf(template: ItemTemplate): { width: number; height: number } {
  const { width, height } = samples.get(template) ?? template().props;
  if (!samples.has(template)) samples.set(template, { width, height });
  return { width, height };
}

export function motionOf(props: TemplatedProps, count: number, snap: boolean): Motion {
  const { itemTemplate, itemSize, gap, orientation, circular, easing, dragSpeed, flickSpeed, overscroll } = props;
  const vertical = orientation === 'vertical';
  const size = itemSize ?? (itemTemplate ? sizeOf(itemTemplate)[vertical ? 'height' : 'width'] : USUAL_ITEM_SIZE);
  return {
    count: Math.max(Math.floor(count), 0) || 0,
    size,
    gap,
    vertical,
    circular,
    snap,
    easing,
    dragSpeed,
    flickSpeed,
    overscroll,
  };
}
