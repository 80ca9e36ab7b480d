import { quoted } from '../../../../schema/diagnostics/suggest';
import type { Scalar, ValueType } from '../../../../schema/fields/field';
import { asIdentifier, ignoringCase, Names } from '../names';
import type { SourceNode } from '../source/source-node';

/** A custom trigger or a custom action. */
export interface Signal {
  readonly originalName: string;
  readonly name: string;
  readonly value: ValueType | undefined;
  readonly note: string | undefined;
}

const CHARACTER = '(char|wchar_t|UnicodeChar)';
const VALUE_TYPES: readonly (readonly [RegExp, ValueType])[] = [
  [/^bool$/, 'boolean'],
  [/^colortype$/, 'color'],
  [/^(TypedText(Id)?|TEXTS)$/, 'text'],
  [/^Bitmap(Id)?$/, 'image'],
  [new RegExp(`^(${CHARACTER} ?(\\*|\\[\\])|string|vector<${CHARACTER}>)$`), 'string'],
  [new RegExp(`^((un)?signed|short|long|int|float|double|size_t|u?int\\d+_t|${CHARACTER}| )+$`), 'number'],
];

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', 0: '\0' };

function valueTypeOf(node: SourceNode): ValueType | undefined {
  const declared = node.string('ValueType');
  if (!node.boolean('HasValue') || declared.trim() === '') return undefined;
  const bare = declared.replace(/\bconst\b|\w+::|&/g, '').trim();
  const type = VALUE_TYPES.find(([pattern]) => pattern.test(bare))?.[1];
  if (!type)
    node.warn(
      'import-changed',
      `no type stands for the C++ type ${quoted(declared)}, so no value is passed`,
      'ValueType',
    );
  return type;
}

/** The value of a C++ literal of the wanted type; undefined for any other expression. */
export function literalOf(expression: string, type: ValueType): Scalar | undefined {
  const unescaped = (text: string) => text.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
  if (type === 'boolean')
    return /^(true|1)$/.test(expression) ? true : /^(false|0)$/.test(expression) ? false : undefined;
  if (type === 'string')
    return /^"([^"\\]|\\[^x\d])*"$/.test(expression) ? unescaped(expression.slice(1, -1)) : undefined;
  if (type !== 'number') return undefined;
  if (/^'([^'\\]|\\.)'$/u.test(expression)) return unescaped(expression.slice(1, -1)).codePointAt(0);
  if (/^0[0-7]+$/.test(expression)) return parseInt(expression, 8);
  const [, digits] = /^(0x[\da-f]+|0b[01]+|[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)[ulf]*$/i.exec(expression) ?? [];
  return Number.isFinite(Number(digits)) ? Number(digits) : undefined;
}

/** The custom triggers, or the custom actions, of one screen or custom container. */
export class Signals {
  readonly all: Signal[] = [];
  private readonly names = new Names(ignoringCase);

  constructor(nodes: readonly SourceNode[]) {
    for (const node of nodes) {
      const signal = this.add(node.string('Name'), valueTypeOf(node), node.string('Description') || undefined);
      node.renamed('custom trigger or action', signal.originalName, signal.name, 'Name');
    }
  }

  add(originalName: string, value: ValueType | undefined, note: string | undefined): Signal {
    const signal = { originalName, name: this.names.claim(asIdentifier(originalName, 'action')), value, note };
    this.all.push(signal);
    return signal;
  }

  /** Finds one by a phrase such as `Call Keypad clear` or `Keypad entered happens`. */
  find(phrase: string): Signal | undefined {
    const words = phrase.trim().split(/\s+/);
    const name = words[0] === 'Call' && words.at(-1) !== 'happens' ? words[2] : words[1];
    return this.all.find(({ originalName }) => originalName === name);
  }
}
