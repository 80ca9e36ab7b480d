import { Positions } from '../../../../schema/diagnostics/positions';
import { quoted } from '../../../../schema/diagnostics/suggest';
import type { JsonPath } from '../../../../schema/fields/field';
import { isObject, own } from '../../../../schema/fields/objects';
import type { ImportCode, Place, Report, Subject } from './report';

/** Finds the line and column of a path below a node. */
export type Locator = (path: JsonPath) => Place;

const MAX_QUOTED = 60;

function brief(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return quoted(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}...` : text);
}

/**
 * One object of a TouchGFX file. It knows which of its keys were read, and the report warns of the others, so
 * that nothing is dropped in silence. A key that is absent gives zero, false or black, as it does in TouchGFX.
 */
export class SourceNode {
  private readonly unread: Set<string>;

  constructor(
    private readonly values: Readonly<Record<string, unknown>>,
    private readonly locate: Locator,
    private readonly report: Report,
    /** What warnings are about; the nodes that are read from this one start with a copy. */
    readonly subject: Subject = {},
  ) {
    this.unread = new Set(Object.keys(values));
    report.onClose(() => {
      const type = own(values, 'Type');
      const design = typeof type === 'string' ? ` of ${quoted(type)}` : '';
      for (const key of this.unread)
        this.warn('import-unsupported', `the key ${quoted(key)}${design} is not known, and is left out`, key);
    });
  }

  static ofJson(values: Record<string, unknown>, text: string, file: string, report: Report): SourceNode {
    const positions = new Positions(text);
    return new SourceNode(values, (path) => ({ file, ...positions.ofPath(path, true) }), report);
  }

  get keys(): string[] {
    return Object.keys(this.values);
  }

  has(key: string): boolean {
    return (own(this.values, key) ?? '') !== '';
  }

  placeOf(key?: string): Place {
    return this.locate(key === undefined ? [] : [key]);
  }

  warn(code: ImportCode, message: string, key?: string): void {
    this.report.warn(code, this.placeOf(key), message, this.subject);
  }

  /** Warns of a file, text or typography that is absent or damaged, and says what an import does about it. */
  lacks(cause: string, remedy: string, key?: string): void {
    this.report.lacks(this.placeOf(key), cause, remedy, this.subject);
  }

  /** Warns if something could not keep its name. */
  renamed(kind: string, from: string, to: string, key?: string): void {
    this.report.renamed(this.placeOf(key), kind, from, to, this.subject);
  }

  /** For keys that are known and have no bearing on the result. */
  ignore(...keys: string[]): void {
    for (const key of keys) this.unread.delete(key);
  }

  /** For a node that is left out as a whole, and has been reported as such. */
  ignoreRest(): void {
    this.unread.clear();
  }

  string(key: string): string {
    return (
      this.read(key, 'text', (value) =>
        typeof value === 'string' ? value : typeof value === 'object' ? undefined : JSON.stringify(value),
      ) ?? ''
    );
  }

  number(key: string, absent = 0): number {
    const parse = (value: unknown) =>
      typeof value === 'string' ? Number(value.normalize('NFKC').replace(',', '.')) : value;
    return (
      this.read(key, 'a number', (value) => (Number.isFinite(parse(value)) ? Number(parse(value)) : undefined)) ??
      absent
    );
  }

  integer(key: string, absent = 0): number {
    return Math.round(this.number(key, absent));
  }

  boolean(key: string, absent = false): boolean {
    return this.choice(key, { true: true, false: false, yes: true, no: false }, absent);
  }

  /** Translates one of a fixed set of words, in any letter case. */
  choice<const Value, const Absent = Value>(
    key: string,
    options: Readonly<Record<string, Value>>,
    absent: Absent,
  ): Value | Absent {
    const expected = `one of ${Object.keys(options).join(', ')}`;
    const find = (value: unknown) => {
      const word = (typeof value === 'string' ? value : JSON.stringify(value)).normalize('NFKC').trim().toLowerCase();
      return Object.entries(options).find(([name]) => name.toLowerCase() === word);
    };
    const found = this.read(key, expected, find);
    return found ? found[1] : absent;
  }

  /** As `#rrggbb`, or `#rrggbbaa` where `alpha` is below 255. */
  color(key: string, alpha = 255): string {
    const color = this.child(key);
    const channels = ['Red', 'Green', 'Blue'].map((channel) => color?.integer(channel) ?? 0);
    const hex = (value: number) => Math.min(Math.max(value, 0), 255).toString(16).padStart(2, '0');
    return `#${channels.map(hex).join('')}${alpha < 255 ? hex(alpha) : ''}`;
  }

  /** Makes a new node on each call, so call it once for a key. */
  child(key: string): SourceNode | undefined {
    return this.read(key, 'an object', (value) => (isObject(value) ? this.nodeAt([key], value) : undefined));
  }

  /** Makes new nodes on each call, so call it once for a key. */
  children(key: string): SourceNode[] {
    const items = this.read(key, 'a list', (value) => (Array.isArray(value) ? (value as unknown[]) : undefined)) ?? [];
    return items.flatMap((item, index) => {
      if (isObject(item)) return [this.nodeAt([key, index], item)];
      const message = `${brief(item)} in ${quoted(key)} is not an object, and is left out`;
      this.report.warn('import-unsupported', this.locate([key, index]), message, this.subject);
      return [];
    });
  }

  private nodeAt(path: JsonPath, values: Record<string, unknown>): SourceNode {
    return new SourceNode(values, (below) => this.locate([...path, ...below]), this.report, { ...this.subject });
  }

  private read<Value>(key: string, expected: string, parse: (value: unknown) => Value | undefined): Value | undefined {
    const isFirstRead = this.unread.delete(key);
    if (!this.has(key)) return undefined;
    const value = this.values[key];
    const parsed = parse(value);
    if (parsed === undefined && isFirstRead)
      this.warn('import-unsupported', `${quoted(key)} is ${brief(value)} and not ${expected}, so it is left out`, key);
    return parsed;
  }
}
