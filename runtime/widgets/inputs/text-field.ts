import type { TextId } from '../../core/project-types';
import type { TextLayout } from '../../text/layout';
import type { ShownText } from '../../text/shown-text';
import { isEditing } from '../shared/keys';
import { wrap } from '../shared/numbers';
import { charactersOf, type Ending, entryDefaults, EntryField, type EntryProps } from './entry-field';

export interface TextFieldProps extends EntryProps {
  value: string;
  placeholder?: TextId;
  maxLength: number;
  characters?: string;
  password: boolean;
}

export interface TextFieldEvents {
  change: string;
  submit: string;
  interrupt: string;
}

const DOT = '\u2022';
const DIALLED = 'abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,-_@!?#$%&*+/:;=\'"()<>[]{}\\^`|~';
/** The place on the dial that erases. At 0 it does nothing, and from 1 on come the characters. */
const ERASE = -1;

/** One line of text that the user types. */
export class TextField extends EntryField<TextFieldProps, TextFieldEvents> {
  /** @internal */
  static get defaults(): TextFieldProps {
    return { ...entryDefaults('start'), value: '', maxLength: 256, password: false };
  }

  /** What Escape goes back to. */
  private valueBefore = '';
  private isWriting = false;
  private dial = 0;
  /** Dialling goes on from the last character, as the next is often near it. */
  private lastDialled = 1;

  constructor(props: Partial<TextFieldProps> = {}) {
    super(TextField.defaults, props);
  }

  /** @internal */
  shownTexts(): Iterable<ShownText> {
    const { placeholder, typography, password, characters = '', value } = this.props;
    const box = this.textBox();
    const typed = {
      literal: password ? DOT : value + characters,
      typography,
      box: { ...box, ellipsis: 'character', mayTruncate: true },
      scrolls: true,
    } as const;
    return placeholder === undefined ? [typed] : [typed, { text: placeholder, box, x: this.padding() }];
  }

  /** @internal */
  override typeKey(key: string, isText: boolean): void {
    const { dial, caret } = this;
    const character = this.dialled();
    this.dial = 0;
    if (dial === 0 || isText || (key !== 'Enter' && key !== 'ArrowRight')) {
      super.typeKey(key, isText);
      return;
    }
    if (character === undefined) {
      this.eraseBack();
      return;
    }
    this.lastDialled = dial;
    this.replace(caret, caret, [character]);
    if (this.draft) this.wake();
  }

  /** @internal */
  override turn(steps: number): void {
    const places = this.alphabet().length + 2;
    const from = this.dial === 0 && steps > 0 ? this.lastDialled - 1 : this.dial;
    this.begin();
    this.dial = wrap(from + steps - ERASE, places) + ERASE;
    this.wake();
  }

  /** @internal */
  override focusChanged(): void {
    super.focusChanged();
    if (isEditing(this)) this.callKeyboard(true);
  }

  /** @internal */
  protected override changed(changes: Partial<TextFieldProps>): void {
    super.changed(changes);
    if ('value' in changes && !this.isWriting) this.valueBefore = this.props.value;
    if ('value' in changes && this.draft && this.draft.join('') !== this.props.value) this.redraft(this.props.value);
  }

  /** @internal */
  protected startDraft(): string {
    return (this.valueBefore = this.props.value);
  }

  /** @internal */
  protected allows(draft: readonly string[], added: readonly string[]): boolean {
    const { maxLength, characters } = this.props;
    return (
      draft.length <= maxLength &&
      added.every((each) => !/\p{Cc}/u.test(each) && (characters === undefined || characters.includes(each)))
    );
  }

  /** @internal */
  protected override typed(value: string): void {
    if (value === this.props.value) return;
    this.isWriting = true;
    this.set({ value });
    this.emit('change', value);
    this.isWriting = false;
  }

  /** @internal */
  protected finished(text: string, how: Ending): void {
    this.dial = 0;
    if (how === 'cancel') this.typed(this.valueBefore);
    else if (how === 'interrupt') this.emit('interrupt', this.valueBefore);
    else if (how === 'submit') this.emit('submit', text);
  }

  /** @internal */
  protected shownCharacters(): readonly string[] {
    const characters = this.draft ?? charactersOf(this.props.value);
    const shown = characters.map((each) => (this.props.password ? DOT : each.replace(/[\r\n\u2028\u2029]+/, ' ')));
    const dialled = this.dialled();
    return dialled === undefined ? shown : shown.toSpliced(this.caret, 0, dialled);
  }

  /** @internal */
  protected override marked(): readonly [number, number] | undefined {
    const { dial, caret } = this;
    return dial === 0 ? undefined : dial === ERASE ? [Math.max(caret - 1, 0), caret] : [caret, caret + 1];
  }

  /** @internal */
  protected override hint(): TextLayout | undefined {
    const { placeholder: text } = this.props;
    return text === undefined ? undefined : this.stage?.resources.texts.layout({ text }, this.textBox());
  }

  private alphabet(): string[] {
    return charactersOf(this.props.characters ?? DIALLED);
  }

  private dialled(): string | undefined {
    return this.dial > 0 ? this.alphabet()[this.dial - 1] : undefined;
  }
}
