// What can be written at the caret. The compiler is asked, with a stand-in for the word that is being typed.
import { type DataType, isChoiceType, isListType, kindOfType, referenceKindOf } from '../fields/data-types';
import type { ReferenceKind } from '../fields/field';
import { CARRIED, type Compiled, compileExpression, type Names } from './compile';
import { FUNCTIONS, type FunctionName, isFunctionName, signatureOf } from './functions';
import { quoteString, spellVariable } from './mentions';
import { isPlainName } from './parse';
import { isClosedString, type Token, tokensOf } from './tokens';

/** Where an expression stands. */
export interface ExpressionPlace {
  readonly names: Names;
  /** Undefined where any type will do. */
  readonly type: DataType | undefined;
  /** In an interaction, the type of the trigger's value. */
  readonly carried?: DataType;
  readonly idsOf: (kind: ReferenceKind) => readonly string[];
}

export interface Suggestion {
  readonly kind: ReferenceKind | 'property' | 'function' | 'option' | 'field' | 'word';
  readonly label: string;
  /** A type, or a signature. */
  readonly detail?: string;
  readonly help?: string;
  /** It replaces the source from `start` to `end`. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Completion {
  /** What has been typed of the word. */
  readonly typed: string;
  /** Where the word starts. */
  readonly start: number;
  /** Those that match, the best first. */
  readonly suggestions: readonly Suggestion[];
}

type Candidate = Omit<Suggestion, 'start' | 'end'> & { readonly start?: number };

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '?': " : ''" };

interface Opening {
  readonly sign: string;
  readonly callee: string | undefined;
  commas: number;
}

/** The brackets and the `?` that are still open at the end of `source`, the innermost last. */
function openingsOf(source: string): Opening[] {
  const open: Opening[] = [];
  const tokens = tokensOf(source).filter(({ kind }) => kind !== 'space');
  for (const [index, { text }] of tokens.entries()) {
    const innermost = open.at(-1);
    if (Object.hasOwn(CLOSERS, text)) open.push({ sign: text, callee: tokens[index - 1]?.text, commas: 0 });
    else if (text === ')' || text === ']' || text === ':') open.pop();
    else if (text === ',' && innermost) innermost.commas++;
  }
  return open;
}

/** Compiles the source with `standIn` in place of a word: whole, and also up to there with all that is open closed. */
function compileWith(before: string, standIn: string, after: string, place: ExpressionPlace): Compiled[] {
  const closers = openingsOf(before).map(({ sign }) => CLOSERS[sign]);
  return [after, closers.reverse().join('')].map((rest) =>
    compileExpression(before + standIn + rest, place.names, place.type, place.carried),
  );
}

const mentionAt = (trials: readonly Compiled[], offset: number) =>
  trials.flatMap(({ mentions }) => mentions).find(({ span }) => span.start <= offset && offset < span.end);

/** One word for a type. */
export function nameOfType(type: DataType): string {
  const kind = kindOfType(type);
  return kind === 'color' ? 'colour' : kind;
}

function fieldsOfList(type: DataType | undefined): [string, DataType][] {
  return isListType(type) && typeof type.items === 'object' ? Object.entries(type.items) : [];
}

function variables({ names, idsOf }: ExpressionPlace, spell: (name: string) => string): Candidate[] {
  return idsOf('variable').flatMap((label): Candidate[] => {
    const type = names.typeOfVariable(label);
    if (type === undefined) return [];
    const kind = names.isProperty(label) ? 'property' : 'variable';
    const detail = kind === 'property' ? `${nameOfType(type)} property` : nameOfType(type);
    const help = isChoiceType(type) ? `One of ${type.options.map((option) => `\`${option}\``).join(', ')}.` : undefined;
    return [{ kind, label, detail, help, text: spell(label) }];
  });
}

function words(place: ExpressionPlace): Candidate[] {
  const { carried } = place;
  const help = 'The value that the trigger carries.';
  const functions = (Object.keys(FUNCTIONS) as FunctionName[]).map((label): Candidate => ({
    kind: 'function',
    label,
    detail: signatureOf(label),
    help: FUNCTIONS[label].help,
    text: `${label}(`,
  }));
  return [
    ...(carried ? [{ kind: 'word', label: CARRIED, detail: nameOfType(carried), help, text: CARRIED } as const] : []),
    ...variables(place, spellVariable),
    ...functions,
    ...['true', 'false'].map((label): Candidate => ({ kind: 'word', label, detail: 'boolean', text: label })),
  ];
}

function strings(before: string, after: string, place: ExpressionPlace): Candidate[] {
  const trials = compileWith(before, "'?'", after, place);
  const mention = mentionAt(trials, before.length);
  if (mention?.kind === 'variable') return variables(place, quoteString);
  if (mention?.kind === 'field')
    return fieldsOfList(place.names.typeOfVariable(mention.list)).map(([label, type]) => ({
      kind: 'field',
      label,
      detail: nameOfType(type),
      text: quoteString(label),
    }));
  const type = trials.map(({ literalTypes }) => literalTypes.get(before.length)).find((each) => each !== undefined);
  if (isChoiceType(type))
    return type.options
      .filter((label) => typeof label === 'string')
      .map((label) => ({ kind: 'option', label, text: quoteString(label) }));
  const kind = referenceKindOf(type);
  return kind ? place.idsOf(kind).map((label) => ({ kind, label, text: quoteString(label) })) : [];
}

/** `before` ends in a point. */
function members(before: string, after: string, place: ExpressionPlace): Candidate[] {
  const point = before.length - 1;
  if (!/\]\s*\.$/.test(before)) {
    const owner = mentionAt(compileWith(before, 'length', after, place), point - 1);
    const isList = owner?.kind !== 'variable' || isListType(place.names.typeOfVariable(owner.id));
    return isList
      ? [{ kind: 'field', label: 'length', detail: 'number', help: 'How many items the list has.', text: 'length' }]
      : [];
  }
  const mention = mentionAt(compileWith(before, 'field', after, place), point);
  const list = mention?.kind === 'field' ? place.names.typeOfVariable(mention.list) : undefined;
  return fieldsOfList(list).map(([label, type]) => ({
    kind: 'field',
    label,
    detail: nameOfType(type),
    ...(isPlainName(label) ? { text: label } : { text: `[${quoteString(label)}]`, start: point }),
  }));
}

/** The lower, the better; undefined if it is no match. */
function rankOf(label: string, typed: string): number | undefined {
  const lower = label.toLowerCase();
  const wanted = typed.toLowerCase();
  if (label === typed) return 0;
  if (lower.startsWith(wanted)) return 1;
  return lower.includes(wanted) ? 2 : undefined;
}

function holdsCaret(token: Token, caret: number): boolean {
  if (caret <= token.start || caret > token.end) return false;
  return token.kind !== 'string' || caret < token.end || !isClosedString(token);
}

/** Whether suggestions should open by themselves: at the start, in a name or a string, and after a point. */
export function invitesCompletion(source: string, caret: number): boolean {
  const token = tokensOf(source).find((each) => holdsCaret(each, caret));
  return source === '' || token?.kind === 'name' || token?.kind === 'string' || token?.text === '.';
}

export function completionAt(source: string, caret: number, place: ExpressionPlace): Completion {
  const tokens = tokensOf(source);
  const token = tokens.find((each) => holdsCaret(each, caret));
  const isString = token?.kind === 'string';
  const word = isString || token?.kind === 'name' ? token : undefined;
  const start = word?.start ?? caret;
  // A string that has just been opened runs on to the next quote, which belongs to another one.
  const isRunOn = isString && tokens.some((each) => each.kind === 'string' && !isClosedString(each));
  const end = isRunOn ? caret : (word?.end ?? caret);
  const typed = source.slice(isString ? start + 1 : start, caret);
  const before = source.slice(0, start);
  const after = source.slice(end);

  const candidatesHere = (): Candidate[] => {
    if (isString) return strings(before, after, place);
    if (token?.kind === 'number') return [];
    return before.endsWith('.') ? members(before, after, place) : words(place);
  };
  const suggestions = candidatesHere()
    .flatMap((candidate) => {
      const rank = rankOf(candidate.label, typed);
      const hasBracket = candidate.kind === 'function' && after.startsWith('(');
      return rank === undefined ? [] : { start, ...candidate, end: hasBracket ? end + 1 : end, rank };
    })
    .sort((a, b) => a.rank - b.rank);
  return { typed, start, suggestions };
}

/** The function in whose brackets the caret is, and which of its arguments is being typed. */
export function callAt(source: string, caret: number): { name: FunctionName; argument: number } | undefined {
  for (const { sign, callee = '', commas } of openingsOf(source.slice(0, caret)).reverse())
    if (sign === '(' && isFunctionName(callee)) return { name: callee, argument: commas };
  return undefined;
}
