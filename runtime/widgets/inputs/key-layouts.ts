export type KeyAction = 'backspace' | 'enter' | 'shift' | 'space' | 'left' | 'right' | 'clear' | 'cancel' | 'gap';

/** A key, or a run of keys. It has one of `characters`, `text`, `action` and `page`. */
export interface KeyDefinition {
  /** Makes one key for each. */
  characters?: string;
  /** What those type with shift; without it, their capitals. */
  shifted?: string;
  text?: string;
  action?: KeyAction;
  page?: number;
  label?: string;
  /** In ordinary keys. */
  width?: number;
}

export interface KeyboardPage {
  rows: readonly (readonly KeyDefinition[])[];
}

export type BuiltInLayout = 'qwerty' | 'qwertz' | 'azerty' | 'number' | 'hex';

interface SingleKey extends Omit<KeyDefinition, 'characters'> {
  /** Without `shifted`, shift makes it type the capital of `text`. */
  readonly hasCapital?: boolean;
}

/** One key, with its place as shares of the width of the keyboard. */
export interface PlacedKey extends SingleKey {
  readonly row: number;
  readonly from: number;
  readonly to: number;
}

function withLetters(top: string, middle: string, bottom: string): KeyboardPage[] {
  const page = (rows: [string, string, string], corner: KeyDefinition, other: KeyDefinition): KeyboardPage => {
    const columns = Math.max(...rows.map((row) => row.length));
    const width = (columns - rows[2].length) / 2;
    return {
      rows: [
        [{ characters: rows[0] }],
        [{ characters: rows[1] }],
        [{ ...corner, width }, { characters: rows[2] }, { action: 'backspace', width }],
        [
          { ...other, width: 1.5 },
          { action: 'cancel' },
          { characters: ',' },
          { action: 'space', width: columns - 6 },
          { characters: '.' },
          { action: 'enter', width: 1.5 },
        ],
      ],
    };
  };
  const toLetters = { page: 0, label: 'abc' };
  return [
    page([top, middle, bottom], { action: 'shift' }, { page: 1, label: '123' }),
    page(['1234567890', '@#$%&-+()/', '*"\':;!?'], { page: 2, label: '=\\<' }, toLetters),
    page(['[]{}<>^~`|', '\\_=€£¥°§±µ', '×÷«»¿¡·'], { page: 1, label: '123' }, toLetters),
  ];
}

export function builtInPages(layout: BuiltInLayout): KeyboardPage[] {
  if (layout === 'qwerty') return withLetters('qwertyuiop', 'asdfghjkl', 'zxcvbnm');
  if (layout === 'qwertz') return withLetters('qwertzuiopü', 'asdfghjklöä', 'yxcvbnmß');
  if (layout === 'azerty') return withLetters('azertyuiopé', 'qsdfghjklmè', 'wxcvbnàç');
  const rows: KeyDefinition[][] =
    layout === 'number'
      ? [
          [{ characters: '123' }, { action: 'backspace' }],
          [{ characters: '456' }, { action: 'clear' }],
          [{ characters: '789' }, { action: 'cancel' }],
          [{ characters: '-0.' }, { action: 'enter' }],
        ]
      : [
          [{ characters: '123AB' }, { action: 'backspace' }],
          [{ characters: '456CD' }, { action: 'clear' }],
          [{ characters: '789EF' }, { action: 'cancel' }],
          [{ action: 'left' }, { characters: '0' }, { action: 'right' }, { action: 'enter', width: 3 }],
        ];
  return [{ rows }];
}

function singleKeys({ characters, shifted, ...key }: KeyDefinition): SingleKey[] {
  if (characters === undefined) return [key];
  const upper = Array.from(shifted ?? '');
  return Array.from(characters, (text, index) => ({ ...key, text, shifted: upper[index], hasCapital: true }));
}

/** The keys of a page. The widest row fills the keyboard, and the others are centred. */
export function placeKeys({ rows }: KeyboardPage): PlacedKey[] {
  const keys = rows.map((row) => row.flatMap(singleKeys));
  const widths = keys.map((row) => row.reduce((sum, { width = 1 }) => sum + width, 0));
  const widest = Math.max(...widths);
  return keys.flatMap((inRow, row) => {
    let at = (widest - (widths[row] ?? 0)) / 2;
    const placed = inRow.map((key) => ({ ...key, row, from: at / widest, to: (at += key.width ?? 1) / widest }));
    return placed.filter(({ action }) => action !== 'gap');
  });
}
