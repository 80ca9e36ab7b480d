import { round, stepAt } from '../../core/decimal';
import type { TextLayout } from '../../text/layout';
import { delocalized } from '../../text/number-format';
import type { ShownText } from '../../text/shown-text';
import { Adjustment, fitToRange } from '../shared/adjustment';
import { clamp } from '../shared/numbers';
import { type Ending, entryDefaults, EntryField, type EntryProps } from './entry-field';

export interface NumberFieldProps extends EntryProps {
  value: number;
  min: number;
  max: number;
  step: number;
  format: 'decimal' | 'hex' | 'binary';
  decimals: number;
}

export interface NumberFieldEvents {
  change: number;
  submit: number;
  interrupt: number;
}

const MAX_DECIMALS = 10;
const BASES = { decimal: 10, hex: 16, binary: 2 } as const;
const DIGITS = { decimal: '0-9', hex: '0-9a-fA-F', binary: '01' } as const;

/** A number that the user types or steps. */
export class NumberField extends EntryField<NumberFieldProps, NumberFieldEvents> {
  /** @internal */
  static get defaults(): NumberFieldProps {
    return { ...entryDefaults('end'), value: 0, min: 0, max: 100, step: 1, format: 'decimal', decimals: 0 };
  }

  /** What Escape goes back to. */
  private valueBefore = 0;
  private isWriting = false;
  private readonly adjustment = new Adjustment(this, 'value', (value) => fitToRange(value, this.props));

  constructor(props: Partial<NumberFieldProps> = {}) {
    super(NumberField.defaults, props);
  }

  /** @internal */
  override get padLayout(): 'number' | 'hex' {
    return this.props.format === 'hex' ? 'hex' : 'number';
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { min, max, typography } = this.props;
    return [min, max].map((value) => ({
      literal: this.localize(this.print(value)),
      typography,
      direction: 'ltr',
      box: this.textBox(),
      x: this.padding(),
    }));
  }

  /** @internal */
  override typeKey(key: string, isText: boolean): void {
    super.typeKey(isText ? delocalized(key).toUpperCase() : key, isText);
  }

  /** @internal */
  override turn(steps: number): void {
    const from = this.parse(this.begin().join('')) ?? this.props.value;
    this.isAllMarked = true;
    // A step that is finer than the last digit would be rounded away.
    const step = this.props.step && Math.max(this.props.step, 10 ** -this.decimals());
    this.take(stepAt(steps, step, from));
    if (this.draft) this.redraft(this.print(this.props.value));
  }

  /** @internal */
  protected override changed(changes: Partial<NumberFieldProps>): void {
    super.changed(changes);
    const hasRange = 'min' in changes || 'max' in changes;
    this.adjustment.request(hasRange);
    if ('value' in changes && !this.isWriting) this.valueBefore = this.props.value;
    else if (hasRange) this.valueBefore = fitToRange(this.valueBefore, this.props);
    // What the user has begun to type is not taken away by a new value from elsewhere.
    if ('value' in changes && this.draft && this.isAllMarked) this.redraft(this.print(this.props.value));
  }

  /** @internal */
  protected startDraft(): string {
    this.isAllMarked = true;
    return this.print((this.valueBefore = this.props.value));
  }

  /** @internal */
  protected allows(draft: readonly string[]): boolean {
    const { min, format } = this.props;
    const decimals = this.decimals();
    const fraction = decimals > 0 ? `([.][0-9]{0,${decimals}})?` : '';
    return new RegExp(`^${min < 0 ? '-?' : ''}[${DIGITS[format]}]{0,${this.digits()}}${fraction}$`).test(
      draft.join(''),
    );
  }

  /** @internal */
  protected override isAcceptable(): boolean {
    const { min, max } = this.props;
    const value = this.parse(this.draft?.join('') ?? '');
    return value === undefined || (value >= min && value <= max);
  }

  /** @internal */
  protected finished(text: string, how: Ending): void {
    const typed = text === this.print(this.props.value) ? undefined : this.parse(text);
    if (how === 'cancel') this.change(this.valueBefore);
    else if (how === 'interrupt') this.emit('interrupt', this.valueBefore);
    else if (typed !== undefined) this.take(typed);
    if (how === 'submit') this.emit('submit', this.props.value);
  }

  /** @internal */
  protected shownCharacters(): readonly string[] {
    return Array.from(this.localize(this.draft?.join('') ?? this.print(this.props.value)));
  }

  /** @internal A number reads from left to right in every language. */
  protected override layoutOf(literal: string): TextLayout | undefined {
    return this.stage?.resources.texts.layout(
      { literal, typography: this.props.typography, direction: 'ltr' },
      this.textBox(),
    );
  }

  private take(wanted: number): void {
    const { min, max } = this.props;
    this.change(clamp(round(wanted, this.decimals()) || 0, min, max));
  }

  private change(value: number): void {
    if (value === this.props.value) return;
    this.isWriting = true;
    this.set({ value });
    this.emit('change', value);
    this.isWriting = false;
  }

  private decimals(): number {
    return this.props.format === 'decimal' ? clamp(Math.round(this.props.decimals), 0, MAX_DECIMALS) : 0;
  }

  /** The most digits before the separator. */
  private digits(): number {
    const { min, max, format } = this.props;
    return Math.floor(Math.min(Math.max(Math.abs(min), Math.abs(max)), Number.MAX_SAFE_INTEGER)).toString(BASES[format])
      .length;
  }

  /** The draft has Latin digits and a point in every language, so it outlives a change of language. */
  private localize(number: string): string {
    const texts = this.props.format === 'decimal' ? this.stage?.resources.texts : undefined;
    return texts?.localizeNumber(number) ?? number;
  }

  private print(value: number): string {
    const { format } = this.props;
    const decimals = this.decimals();
    if (format === 'decimal') return (round(value, decimals) || 0).toFixed(decimals);
    const whole = Math.round(value);
    return (whole < 0 ? '-' : '') + Math.abs(whole).toString(BASES[format]).toUpperCase().padStart(this.digits(), '0');
  }

  private parse(text: string): number | undefined {
    const { format } = this.props;
    const value = format === 'decimal' ? parseFloat(text) : parseInt(text, BASES[format]);
    return Number.isNaN(value) ? undefined : value;
  }
}
