import type { ItemTemplate } from '../../core/component';
import { stepAt } from '../../core/decimal';
import type { Color } from '../../core/project-types';
import type { Widget } from '../../core/widget';
import type { Canvas } from '../../graphics/canvas';
import { copyRect, type Rect } from '../../graphics/rect';
import type { ShownText } from '../../text/shown-text';
import { arrowStep, editOnEnter, endStep, pageStep } from '../shared/keys';
import type { ListChange } from '../shared/list-change';
import { dim, drawPlate } from '../shared/look';
import { clamp, wrap } from '../shared/numbers';
import { isOutward } from '../shared/outward';
import { choiceAt, choicesToCheck, countOf, type ListOption, type RowContent, textsOfRows } from '../shared/row';
import { Selection } from '../shared/selection';
import { ItemLink } from './item-link';
import { ItemList, type Motion } from './item-list';
import { ItemStrip, pitchOf } from './item-strip';
import {
  alphaOfItems,
  isItemWidget,
  motionOf,
  templatedDefaults,
  type TemplatedEvents,
  type TemplatedProps,
} from './templated';
import { TextItem } from './text-item';

export interface ScrollWheelProps extends TemplatedProps {
  options?: readonly ListOption[];
  firstNumber: number;
  numberStep: number;
  digits: number;
  selectedOffset?: number;
  selectedColor: Color;
  selectedTemplate?: ItemTemplate;
  extraBefore: number;
  extraAfter: number;
  marginBefore: number;
  marginAfter: number;
}

const BAND_RADIUS = 8;
const ITEMS_IN_A_PAGE = 5;
const MAX_DIGITS = 20;

/** Picks one of many items by turning them past a fixed place. */
export class ScrollWheel extends ItemList<ScrollWheelProps, TemplatedEvents> {
  /** @internal */
  static get defaults(): ScrollWheelProps {
    return {
      ...templatedDefaults(0),
      firstNumber: 0,
      numberStep: 1,
      digits: 1,
      selectedColor: 'track',
      extraBefore: 0,
      extraAfter: 0,
      marginBefore: 0,
      marginAfter: 0,
    };
  }

  /** Before, in and after the band. Where items look the same in all three, the first covers the whole wheel. */
  private readonly strips = [this.stripOf(false), this.stripOf(true), this.stripOf(false)] as const;
  private readonly link = new ItemLink({
    items: () => this.props.items,
    edited: (items) => {
      this.set({ items });
      this.emit('itemsChange', items as readonly never[]);
    },
  });
  private readonly selection: Selection = new Selection(this, false);
  private wasDrawn = false;
  /** The wheel is turning by itself to a `selected` that was set, and passes other items without selecting them. */
  private isCatchingUp = false;

  constructor(props: Partial<ScrollWheelProps> = {}) {
    super(ScrollWheel.defaults, props);
    this.add(...this.strips);
  }

  /** The widgets that show an item now, or parts of it; none if it is out of view. */
  itemWidgets(index: number): Widget[] {
    return this.strips.flatMap((strip) => strip.widgetsOf(index, this.shape().count));
  }

  /** Fills the items in view again. */
  refresh(): void {
    this.placeItems(true);
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { itemTemplate, width, height } = this.props;
    const { vertical, size, count } = this.shape();
    if (itemTemplate || count === 0) return [];
    const contents =
      countOf(this.props) > 0 ? choicesToCheck(this.props) : [this.contentAt(0), this.contentAt(count - 1)];
    return textsOfRows(this, contents, {
      ...(vertical ? { width, height: size } : { width: size, height }),
      centered: true,
    });
  }

  /** @internal */
  override wantsDrag(totalX: number, totalY: number): boolean {
    const wantsIt = super.wantsDrag(totalX, totalY);
    if (wantsIt) this.isCatchingUp = false;
    return wantsIt;
  }

  /** @internal */
  override acceptsFocus(): boolean {
    return this.props.enabled && this.shape().count > 1;
  }

  /** @internal */
  override hidesFromFocus(): boolean {
    return true;
  }

  /** @internal */
  override focusArea(out: Rect): boolean {
    copyRect(out, this.band());
    return true;
  }

  /** @internal */
  override key(key: string): boolean {
    const { vertical, count } = this.shape();
    const { selected } = this.props;
    const toEnd = endStep(key) > 0 ? count - 1 - selected : endStep(key) * selected;
    const steps = arrowStep(this, key, vertical) + pageStep(key) * ITEMS_IN_A_PAGE + toEnd;
    if (steps === 0) return editOnEnter(this, key);
    this.turn(steps);
    return true;
  }

  /** @internal */
  override turn(steps: number): void {
    this.turnTo(Math.round(this.scroller.destination / pitchOf(this.shape())) + steps);
  }

  /** @internal */
  override draw(canvas: Canvas): void {
    this.wasDrawn = true;
    const { x, y, width, height } = this.band();
    if (!this.props.enabled) dim(canvas);
    drawPlate(this, canvas, x, y, width, height, BAND_RADIUS, this.props.selectedColor);
  }

  /** @internal */
  protected override changed(changes: Partial<ScrollWheelProps>): void {
    if (!this.stage) this.wasDrawn = false;
    if (isOutward(changes) || this.selection.isMoving) return;
    const change = this.selection.update(changes, this.link.isWriting);
    const hasLostItem = change !== undefined && !this.follow(change);
    if ('itemTemplate' in changes || 'selectedTemplate' in changes) for (const strip of this.strips) strip.clear();
    const { scroller } = this;
    const shape = this.shape();
    const { count, circular, easing } = shape;
    const pitch = pitchOf(shape);
    if (circular && count > 0) scroller.limit(-Infinity, Infinity);
    else scroller.limit(0, (count - 1) * pitch);
    const now = this.currentSlot();
    const slot = this.selectedSlot();
    if (this.wasDrawn && 'selected' in changes && slot !== now) {
      this.isCatchingUp = true;
      scroller.glideTo(slot * pitch, { easing });
    } else if (!scroller.isBusy || slot !== now) scroller.place(slot * pitch);
    this.placeStrips();
    this.placeItems(true);
    if (hasLostItem) this.stage?.input.cancelWhere((widget) => widget === this);
  }

  /** @internal */
  protected shape(): Motion {
    const { options, items, itemCount } = this.props;
    return motionOf(this.props, options || items ? countOf(this.props) : itemCount, true);
  }

  /** @internal */
  protected slotAt(along: number): number {
    const shape = this.shape();
    return Math.floor((along - this.offset() + this.scroller.position + shape.gap / 2) / pitchOf(shape));
  }

  /** @internal */
  protected override restingPlace(): number {
    this.isCatchingUp = true;
    return this.selectedSlot() * pitchOf(this.shape());
  }

  /** @internal */
  protected tapped(slot: number): void {
    const shape = this.shape();
    if (shape.circular || (slot >= 0 && slot < shape.count)) this.turnTo(slot);
  }

  /** @internal */
  protected moved(): void {
    this.placeItems(false);
    // An easing that overshoots must not select, for a moment, the item beyond the goal.
    const { inRange, destination, isGliding } = this.scroller;
    const pitch = pitchOf(this.shape());
    const isAtGoal = isGliding && Math.round(inRange / pitch) * pitch === destination;
    if (!this.isCatchingUp) this.select(Math.round(inRange / pitch));
    this.isCatchingUp ||= isAtGoal;
  }

  /** @internal */
  protected settled(): void {
    this.isCatchingUp = false;
    this.select(Math.round(this.scroller.inRange / pitchOf(this.shape())));
    this.emit('settle', undefined);
  }

  /** Keeps the item in the band there, and says whether it still exists. */
  private follow(change: ListChange): boolean {
    const before = this.currentSlot();
    const now = change.slotOf(before);
    this.scroller.shift(((now ?? before) - before) * pitchOf(this.shape()));
    for (const strip of this.strips) strip.follow(change);
    this.followTap(change);
    return now !== undefined;
  }

  /** The slot in the band, or the one that the wheel is catching up with. */
  private currentSlot(): number {
    const { destination, inRange } = this.scroller;
    return Math.round((this.isCatchingUp ? destination : inRange) / pitchOf(this.shape()));
  }

  /** A circular wheel turns the shorter way. */
  private selectedSlot(): number {
    const { count, circular } = this.shape();
    const wanted = clamp(Math.round(this.props.selected), 0, count - 1);
    return circular && count > 0 ? wanted + Math.round((this.currentSlot() - wanted) / count) * count : wanted;
  }

  /** Selects at once, and lets the wheel catch up. */
  private turnTo(wanted: number): void {
    const shape = this.shape();
    const slot = shape.circular ? wanted : clamp(wanted, 0, shape.count - 1);
    this.isCatchingUp = true;
    this.scroller.glideTo(slot * pitchOf(shape), { easing: shape.easing });
    this.select(slot);
  }

  private select(slot: number): void {
    const { count } = this.shape();
    const selected = wrap(slot, count);
    if (count === 0 || selected === this.props.selected) return;
    this.selection.choose(selected);
    this.emit('select', selected);
  }

  private stripOf(inBand: boolean): ItemStrip {
    return new ItemStrip({
      create: () =>
        ((inBand ? this.props.selectedTemplate : undefined) ?? this.props.itemTemplate)?.() ?? new TextItem(),
      fill: (item, index) => {
        const { items, options = [], selected, enabled } = this.props;
        this.link.connect(item, index - options.length, () => {
          if (isItemWidget(item)) item.showItem(items?.[index - options.length], index, index === selected);
          else if (item instanceof TextItem)
            item.show({
              content: this.contentAt(index),
              textColor: inBand ? 'text' : 'muted',
              centered: true,
              enabled,
            });
          this.emit('itemShown', index);
        });
      },
    });
  }

  private contentAt(index: number): RowContent {
    const { firstNumber, numberStep, digits, typography } = this.props;
    const number = stepAt(index, numberStep, firstNumber);
    const latin = (number < 0 ? '\u200e-' : '') + String(Math.abs(number)).padStart(Math.min(digits, MAX_DIGITS), '0');
    return (
      choiceAt(this.props, index) ?? { literal: this.stage?.resources.texts.localizeNumber(latin) ?? latin, typography }
    );
  }

  private offset(): number {
    const { width, height, selectedOffset } = this.props;
    const { vertical, size } = this.shape();
    return selectedOffset ?? ((vertical ? height : width) - size) >> 1;
  }

  private stretch(from: number, to: number): Rect {
    const { width, height, orientation } = this.props;
    const length = Math.max(to - from, 0);
    return orientation === 'vertical'
      ? { x: 0, y: from, width, height: length }
      : { x: from, y: 0, width: length, height };
  }

  private bandEnds(): [number, number] {
    return [this.offset() - this.props.extraBefore, this.offset() + this.shape().size + this.props.extraAfter];
  }

  /** Where the band is drawn. */
  private band(): Rect {
    const band = this.stretch(...this.bandEnds());
    return this.mirrored ? { ...band, x: this.props.width - band.x - band.width } : band;
  }

  private placeStrips(): void {
    const { width, height, itemTemplate, selectedTemplate, marginBefore, marginAfter, orientation } = this.props;
    const length = orientation === 'vertical' ? height : width;
    const [from, to] = itemTemplate && !selectedTemplate ? [Infinity, Infinity] : this.bandEnds();
    const within = (at: number) => clamp(at, 0, length);
    for (const strip of this.strips) strip.set({ alpha: alphaOfItems(this.props) });
    const [before, band, after] = this.strips;
    before.set(this.stretch(0, within(from - marginBefore)));
    band.set(this.stretch(within(from), within(to)));
    after.set(this.stretch(within(to + marginAfter), length));
  }

  private placeItems(refill: boolean): void {
    const shape = this.stage ? this.shape() : { ...this.shape(), count: 0 };
    const origin = this.offset() - Math.round(this.scroller.position);
    for (const strip of this.strips)
      strip.show(shape, origin - (shape.vertical ? strip.props.y : strip.props.x), refill);
    for (const strip of [this.strips[0], this.strips[2]]) this.fadeTexts(strip, shape);
  }

  /** Rows of text fade towards the ends, as on a drum that turns away. */
  private fadeTexts(strip: ItemStrip, { vertical, size }: Motion): void {
    const [axis, length] = vertical ? (['y', this.props.height] as const) : (['x', this.props.width] as const);
    for (const item of strip.children) {
      const middle = strip.props[axis] + item.props[axis] + size / 2;
      if (item instanceof TextItem)
        item.set({ alpha: 255 * clamp(Math.min(middle, length - middle) / (size * 0.8) + 0.25, 0, 1) });
    }
  }
}
