import type {
  Message,
  MessagePart,
  NumberFormat,
  WildcardDefinition,
  WildcardValue,
  WildcardValues,
} from '../../runtime/text/definitions';
import { layoutText, type StyledText } from '../../runtime/text/layout';
import { pluralCaseOf } from '../../runtime/text/message-formatter';
import type { TextResources } from '../../runtime/text/text-resources';
import { own } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Wildcard } from '../../schema/format/wildcards';
import { planWildcard } from '../plan/texts';
import { datePool, numberPool, PLURAL_CYCLE, rangeLike, timePool } from './number-pool';
import type { Possible } from './possible';

export type Branching = Extract<MessagePart, { cases: unknown }>;

/** The values with which a text has to be laid out, to meet every branch at its largest. */
export interface Trials {
  readonly values: readonly WildcardValues[];
  /** All that the wildcards can show, as far as that is known. */
  readonly characters: string;
  /** Some value is a row of the widest letter, which stands for any text of that length. */
  readonly isMadeUp: boolean;
  /** How many combinations of branches there are, where that is more than `values` hold. */
  readonly tooMany?: number;
}

/** For each branch that a wildcard can select, its largest values. */
interface Choices {
  readonly groups: readonly (readonly WildcardValue[])[];
  readonly characters: string;
}

interface Candidate {
  readonly value: number;
  readonly shown: string;
}

export const MAX_COMBINATIONS = 1024;
// So many of the values that are widest by their characters alone are shaped, since kerning may change the order.
const SHORTLIST = 12;
const FEW = 120;
const LETTERS = 'WMmw0\u00c5gy';
const UNBOUNDED = { width: 1 << 20, height: 1 << 20 };

export function branchingsOf(message: Message): Branching[] {
  if (typeof message === 'string') return [];
  return message.flatMap((part) =>
    typeof part === 'object' && 'cases' in part ? [part, ...Object.values(part.cases).flatMap(branchingsOf)] : [],
  );
}

function remembered<Value>(cache: Map<string, Value>, key: string, compute: () => Value): Value {
  const value = cache.get(key) ?? compute();
  cache.set(key, value);
  return value;
}

/** The first rounds take each of a wildcard's `size` branches in turn; the later ones mix them. */
const steppedOn = (round: number, rest: number, size: number) => (round < size ? round : round + (rest >> 3));

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item[] {
  return items.length === 0 ? [] : [items.reduce((top, item) => (score(item) > score(top) ? item : top))];
}

/** Finds the values of wildcards that take the most room. Its results are for the language that `texts` is in. */
export class Widest {
  private readonly pools = new Map<string, Candidate[][]>();
  private readonly choices = new Map<string, Choices>();

  constructor(
    private readonly texts: TextResources,
    private readonly project: Project,
  ) {}

  /** `known` tells what the place of use feeds into each wildcard. */
  trialsOf(id: string, known: Readonly<Record<string, Possible>> = {}): Trials {
    const style = this.texts.styled({ text: id });
    if (!style || !own(this.project.texts, id)?.wildcards) return { values: [{}], characters: '', isMadeUp: false };
    const { wildcards, branchings } = this.within(id, known);
    const all = Array.from(wildcards, ([name, wildcard]) => {
      const parts = branchings.filter((part) => ('select' in part ? part.select : part.plural) === name);
      return { name, ...this.choicesOf(wildcard, own(known, name), parts, style) };
    }).filter(({ groups }) => groups.length > 0);

    const values: WildcardValues[] = [];
    const combinations = all.reduce((product, { groups }) => product * groups.length, 1);
    // One wildcard may have more values than the limit, and each of them is still tried.
    const count = Math.min(combinations, Math.max(MAX_COMBINATIONS, ...all.map(({ groups }) => groups.length)));
    for (let combination = 0; combination < count; combination++) {
      let rest = combination;
      const chosen = all.map(({ name, groups }) => {
        // Where there are too many combinations to try, the wildcards step on together, so that each branch is met.
        const group =
          groups[(count === combinations ? rest : steppedOn(combination, rest, groups.length)) % groups.length] ?? [];
        rest = Math.floor(rest / groups.length);
        return [name, group] as const;
      });
      for (let rank = 0; rank < Math.max(1, ...chosen.map(([, group]) => group.length)); rank++)
        values.push(Object.fromEntries(chosen.map(([name, group]) => [name, group[rank] ?? group[0]])));
    }
    const isMadeUp = [...wildcards.values()].some((wildcard) => wildcard.type === 'string' && wildcard.maxLength);
    return {
      values,
      characters: all.map(({ characters }) => characters).join(''),
      isMadeUp,
      tooMany: count < combinations ? combinations : undefined,
    };
  }

  /** The values that make a text widest on one line. */
  valuesOf(id: string): WildcardValues {
    const widthWith = (wildcards: WildcardValues) => this.texts.layout({ text: id, wildcards }, UNBOUNDED)?.width ?? 0;
    return best(this.trialsOf(id).values, widthWith)[0] ?? {};
  }

  /** A text that is shown within another takes its values from the same wildcards. */
  private within(id: string, known: Readonly<Record<string, Possible>>) {
    const wildcards = new Map<string, Wildcard>();
    const reached = new Set([id]);
    for (const each of reached) {
      for (const [name, wildcard] of Object.entries(own(this.project.texts, each)?.wildcards ?? {})) {
        if (!wildcards.has(name)) wildcards.set(name, wildcard);
        if (wildcard.type === 'text') for (const inner of innerTexts(wildcard, own(known, name))) reached.add(inner);
      }
    }
    return {
      wildcards,
      branchings: [...reached].flatMap((each) => branchingsOf(this.texts.formatter.messageOf(each))),
    };
  }

  private choicesOf(wildcard: Wildcard, known: Possible | undefined, parts: Branching[], style: StyledText): Choices {
    if (wildcard.type === 'boolean') return { groups: [[false], [true]], characters: '' };
    if (wildcard.type === 'text') return { groups: innerTexts(wildcard, known).map((id) => [id]), characters: '' };
    const shapes = parts.map((part) => [Object.keys(part.cases), 'plural' in part && [part.ordinal, part.offset]]);
    const key = JSON.stringify([this.texts.language, style.locale, wildcard, known, shapes]);
    const inTypography = `${style.typography.serial} ${key}`;
    if (wildcard.type === 'string')
      return remembered(this.choices, inTypography + style.content, () => this.strings(wildcard, known, parts, style));
    const candidates = remembered(this.pools, key, () => this.candidates(wildcard, known, parts, style.locale));
    return remembered(this.choices, inTypography, () => this.numbers(candidates, style));
  }

  private strings(
    wildcard: Wildcard & { type: 'string' },
    known: Possible | undefined,
    parts: Branching[],
    style: StyledText,
  ): Choices {
    const given = known?.values.filter((value) => typeof value === 'string') ?? [];
    const isFixed = given.length > 0 && !known?.varies;
    const cases = parts.flatMap((part) => Object.keys(part.cases)).map((name) => (name === 'other' ? '' : name));
    const values = [...given, ...(isFixed ? [] : [wildcard.sample ?? '']), ...cases];
    const { maxLength = 0, characters = '' } = wildcard;
    // Free text is taken to be in the letters of its own language, or in Latin ones.
    const letters = new Set(characters || LETTERS + style.content.replace(/\P{L}/gu, ''));
    const [widest = ''] = best([...letters], (letter) => this.measure(letter.repeat(2), style).width);
    return { groups: [...new Set([...values, widest.repeat(maxLength)])].map((value) => [value]), characters };
  }

  /** The values worth a look, with what each shows, by the branch that it selects. */
  private candidates(
    wildcard: Wildcard,
    known: Possible | undefined,
    parts: Branching[],
    locale: string,
  ): Candidate[][] {
    const definition = planWildcard(wildcard);
    const format: NumberFormat = definition.type === 'number' ? definition : {};
    const branchOf = (value: number) =>
      parts
        .map((part) => {
          const name = 'plural' in part ? pluralCaseOf(part, value, format, locale) : String(value);
          return Object.hasOwn(part.cases, name) ? name : 'other';
        })
        .join();
    const groups = new Map<string, Candidate[]>();
    const add = (value: number) => {
      const branch = branchOf(value);
      const group = groups.get(branch) ?? [];
      group.push({ value, shown: this.texts.formatter.formatValue(value, definition) });
      groups.set(branch, group);
    };
    const { pool, allows } = poolOf(wildcard, definition, known, parts.length > 0);
    pool.forEach(add);
    // A branch that no value has reached is tried with the least value that does, unless a range rules that out.
    const scale = format.fixedPoint ? 10 ** (format.decimals ?? 0) : 1;
    const named = parts.flatMap((part) => Object.keys(part.cases).map((name) => Number(name.replace('=', ''))));
    const counted = parts.length > 0 ? Array.from({ length: PLURAL_CYCLE }, (_, count) => count) : [];
    for (const value of [...named.filter(Number.isFinite), ...counted].map((each) => each * scale))
      if (allows(value) && !groups.has(branchOf(value))) add(value);
    return [...groups.values()];
  }

  private numbers(groups: readonly Candidate[][], style: StyledText): Choices {
    const characters = [...new Set(groups.flatMap((group) => group.map(({ shown }) => shown)).join(''))];
    const widths = new Map(characters.map((character) => [character, this.measure(character, style).width]));
    const largestOf = (group: Candidate[]) => {
      const estimate = (shown: string) => Array.from(shown).reduce((sum, each) => sum + (widths.get(each) ?? 0), 0);
      const ranked = group.map((each) => ({ ...each, width: estimate(each.shown) })).sort((a, b) => b.width - a.width);
      // One value for each character stays in the running, since any may be the tallest.
      const showing = characters.flatMap((character) => ranked.find(({ shown }) => shown.includes(character)) ?? []);
      const shortlist = new Set([...ranked.slice(0, ranked.length <= FEW ? FEW : SHORTLIST), ...showing]);
      const measured = Array.from(shortlist, ({ value, shown }) => ({ value, ...this.measure(shown, style) }));
      const extremes = [
        best(measured, ({ width, ink }) => width + ink.width / 1024),
        best(measured, ({ width, ink }) => ink.width + width / 1024),
        best(measured, ({ ink }) => -ink.y),
        best(measured, ({ ink }) => ink.y + ink.height),
      ];
      return [...new Set(extremes.flat().map(({ value }) => value))];
    };
    return { groups: groups.map(largestOf), characters: characters.join('') };
  }

  private measure(content: string, style: StyledText) {
    return layoutText({ ...style, content, alignment: 'left' }, UNBOUNDED);
  }
}

function innerTexts(wildcard: Wildcard & { type: 'text' }, known: Possible | undefined): string[] {
  const given = known?.values.filter((value) => typeof value === 'string') ?? [];
  return [
    ...new Set([...given, ...(given.length > 0 && !known?.varies ? [] : [wildcard.sample]), ...(wildcard.texts ?? [])]),
  ];
}

function poolOf(wildcard: Wildcard, definition: WildcardDefinition, known: Possible | undefined, counts: boolean) {
  const given = known?.values.filter((value) => typeof value === 'number') ?? [];
  const isFixed = given.length > 0 && !known?.varies;
  if (definition.type !== 'number' || !(wildcard.type === 'integer' || wildcard.type === 'decimal')) {
    const anyValue = wildcard.type === 'time' ? timePool : datePool;
    return { pool: isFixed ? given : anyValue(), allows: () => false };
  }

  const least = Math.max(wildcard.min ?? -Infinity, known?.min ?? -Infinity);
  const most = Math.min(wildcard.max ?? Infinity, known?.max ?? Infinity);
  const allows = (value: number) => value >= least && value <= most;
  if (isFixed && wildcard.min === undefined && wildcard.max === undefined) return { pool: given, allows };
  const like = rangeLike([definition.sample, ...given, ...[least, most].filter(Number.isFinite)], definition);
  const range = { min: Number.isFinite(least) ? least : like.min, max: Number.isFinite(most) ? most : like.max };
  return { pool: [...numberPool(range, definition, counts), ...given], allows };
}

/** The values that make a text widest, in the language that `texts` is in. For many texts, keep one `Widest`. */
export function widestValues(texts: TextResources, project: Project, id: string): WildcardValues {
  return new Widest(texts, project).valuesOf(id);
}
