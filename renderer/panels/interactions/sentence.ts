// An interaction in plain words. A trigger or action needs no entry here: without one, it is read from its fields.
import { isBinding, isFormula } from '../../../schema/fields/binding';
import type { Binding, Field, Fields } from '../../../schema/fields/field';
import { isObject, own } from '../../../schema/fields/objects';
import { ACTIONS } from '../../../schema/interactions/actions';
import type { Condition, Interaction } from '../../../schema/interactions/interaction';
import { labelOf } from '../../ui/strings';
import { triggerFieldsOf } from './triggers';

/** A string is plain words. */
export type Phrase = string | { readonly look: 'keyword' | 'value' | 'code'; readonly text: string };

export interface SentenceContext {
  /** The design that holds the interaction, such as `the screen`. */
  readonly itself: string;
  readonly isList: (variable: string) => boolean;
}

type Values = Readonly<Record<string, unknown>>;
type Wordings = Readonly<Record<string, string>>;

/** `{key}` stands for the value of a field, and `{a|b}` for the first of two that has one. */
const TRIGGER_WORDINGS: Wordings = {
  setUp: 'When {of} is set up',
  afterTransition: 'When {of} is fully shown',
  tearDown: 'When {of} is left',
  key: 'When the key {key} is pressed',
  timer: 'Every {every}',
  swipe: 'When {of} is swiped',
  changed: 'When {variable} changes',
  emitted: 'When {of} emits {name}',
  run: 'When the action {name} runs',
  click: 'When {of} is clicked',
  tap: 'When {of} is tapped',
  longPress: 'When {of} is held',
  change: 'When the user changes {of}',
  toggle: 'When {of} is toggled',
  submit: 'When {of} is submitted',
  confirm: 'When {of} is confirmed',
  cancel: 'When {of} is cancelled',
  dragged: 'When {of} is dragged',
  dropped: 'When {of} is dropped',
};

/** By the action, or by the action and its `mode`. */
const ACTION_WORDINGS: Wordings = {
  zoom: 'zoom {widget} by {factor}',
  fade: 'fade {widget} to {alpha}',
  animate: 'animate {property} of {widget} to {to}',
  'animate add': 'animate {property} of {widget} by {to}',
  'animate multiply': 'animate {property} of {widget} by a factor of {to}',
  setProperty: 'set {property} of {widget} to {value}',
  'setProperty add': 'add {value} to {property} of {widget}',
  'setProperty multiply': 'multiply {property} of {widget} by {value}',
  command: 'send {command} to {widget}',
  wait: 'wait {duration}',
  set: 'set {variable} to {value}',
  add: 'add {amount} to {variable}',
  animateVariable: 'animate {variable} to {to}',
  append: 'append {fields|value} to {variable}',
  removeAt: 'remove the item at {index} from {variable}',
  setLanguage: 'set the language to {language}',
  setTheme: 'set the theme to {theme}',
  run: 'run {name}',
  factoryReset: 'do a factory reset',
};

/** What stands before the value of a field that the wording has no place for. For any other field, that is its name. */
const LEAD_INS: Wordings = {
  of: 'of',
  widget: 'of',
  value: 'with',
  transition: 'with',
  direction: '',
  duration: 'in',
  delay: 'after',
  x: 'to x',
  y: 'to y',
  width: 'to width',
  height: 'to height',
};

/** Fine points that would only make the line long. */
const UNSAID = ['easing', 'remember', 'note', 'mode'];

const TESTS: Wordings = {
  '==': 'is',
  '!=': 'is not',
  '<': 'is below',
  '<=': 'is at most',
  '>': 'is above',
  '>=': 'is at least',
};

const CARRIED = 'its value';

const keyword = (text: string): Phrase => ({ look: 'keyword', text });
const named = (text: string): Phrase => ({ look: 'value', text });
const wordsOf = (key: string): string => labelOf(key).toLowerCase();

const joined = (parts: readonly Phrase[][], between: string): Phrase[] =>
  parts.flatMap((part, index) => (index === 0 ? part : [between, ...part]));

function printNumber(number: number, unit: string | undefined): string {
  if (unit !== 'ms') return String(number);
  if (number >= 60_000 && number % 60_000 === 0) return `${number / 60_000}\u00a0min`;
  return number >= 1000 ? `${number / 1000}\u00a0s` : `${number}\u00a0ms`;
}

function sayBinding({ bind, count, equals, not }: Binding): Phrase[] {
  const subject = count ? ['the length of ', named(bind)] : [named(bind)];
  if (equals === undefined) return not ? ['not ', ...subject] : subject;
  return ['whether ', ...subject, not ? ' is not ' : ' is ', ...sayValue(equals)];
}

function sayValue(value: unknown, field?: Field): Phrase[] {
  if (value === undefined) return [CARRIED];
  if (isFormula(value)) return [{ look: 'code', text: value.expr }];
  if (isBinding(value)) return sayBinding(value);
  if (typeof value === 'number') return [named(printNumber(value, field?.kind === 'number' ? field.unit : undefined))];
  if (typeof value === 'string') {
    if (field?.kind === 'choice') return [wordsOf(value)];
    const isName = field?.kind === 'reference' || field?.kind === 'string';
    return [named(isName ? value.trim() || '…' : `“${value}”`)];
  }
  if (!isObject(value)) return [named(JSON.stringify(value))];
  const members = Object.entries(value).map(([key, member]) => [`${key} `, ...sayValue(member)]);
  return ['(', ...joined(members, ', '), ')'];
}

/** The fields that are set, each after its lead-in. */
function sayFields(fields: Fields, values: Values): Phrase[] {
  let earlier = '';
  return Object.entries(fields).flatMap(([key, field]) => {
    const value = values[key];
    if (value === undefined || value === field.default || UNSAID.includes(key)) return [];
    if (field.kind === 'boolean' && typeof value === 'boolean') return [` and ${value ? '' : 'no '}${wordsOf(key)}`];
    const leadIn = own(LEAD_INS, key) ?? wordsOf(key);
    // `to x 4 and y 8`, and not `to x 4 to y 8`.
    const words = earlier.startsWith('to ') ? leadIn.replace(/^to /, 'and ') : leadIn;
    earlier = leadIn;
    return [words === '' ? ' ' : ` ${words} `, ...sayValue(value, field)];
  });
}

/** Fills the places of a wording, and adds the fields that it has no place for. */
function fill(wording: string, fields: Fields, values: Values, itself: string): Phrase[] {
  const placed: string[] = [];
  const phrases = wording.split(/\{(.+?)\}/).flatMap((piece, index) => {
    if (index % 2 === 0) return [piece];
    const keys = piece.split('|');
    placed.push(...keys);
    const key = keys.find((each) => values[each] !== undefined) ?? piece;
    const field = own(fields, key);
    const value = values[key] ?? field?.default;
    return key === 'of' && value === undefined ? [itself] : sayValue(value, field);
  });
  const others = Object.entries(fields).filter(([key]) => !placed.includes(key));
  return [...phrases, ...sayFields(Object.fromEntries(others), values)];
}

/** Such as `On idle after 1 min`. Its first word is a keyword. */
export function sayTrigger(event: string, fields: Fields, values: Values, itself: string): Phrase[] {
  const wording = own(TRIGGER_WORDINGS, event) ?? `On ${wordsOf(event)}`;
  const space = wording.indexOf(' ');
  return [keyword(wording.slice(0, space)), ...fill(wording.slice(space), fields, values, itself)];
}

/** Such as `play intro and wait`: the name of the action is the verb, and a name in its first field is the object. */
export function sayAction(action: string, fields: Fields, values: Values): Phrase[] {
  const [key, field] = Object.entries(fields)[0] ?? [];
  const hasObject = key !== undefined && values[key] !== undefined && /^(reference|string)$/.test(field?.kind ?? '');
  const wording =
    own(ACTION_WORDINGS, `${action} ${String(values.mode)}`) ??
    own(ACTION_WORDINGS, action) ??
    (hasObject ? `${wordsOf(action)} {${key}}` : wordsOf(action));
  return fill(wording, fields, values, '');
}

function sayCondition(condition: Condition, { isList }: SentenceContext): Phrase[] {
  if (isFormula(condition)) return sayValue(condition);
  const { variable, is = '==', value = true } = condition;
  const subject = variable === undefined ? [CARRIED] : sayBinding({ bind: variable, count: isList(variable) });
  return [...subject, ` ${own(TESTS, is) ?? is} `, ...sayValue(value)];
}

function sayActions(actions: Interaction['do']): Phrase[] {
  if (actions.length === 0) return ['do nothing'];
  const said = actions.map((each) => sayAction(each.action, own(ACTIONS, each.action)?.fields ?? {}, each));
  return joined(said, ', ');
}

export function sentenceOf(interaction: Interaction, context: SentenceContext): Phrase[] {
  const { on, if: conditions = [], else: otherwise = [] } = interaction;
  const phrases = sayTrigger(on.event, triggerFieldsOf(on.event), { ...on }, context.itself);
  const tests = conditions.map((condition) => sayCondition(condition, context));
  if (tests.length > 0) phrases.push(', ', keyword('if'), ' ', ...joined(tests, ' and '));
  phrases.push(', ', keyword('then'), ' ', ...sayActions(interaction.do));
  if (otherwise.length > 0) phrases.push('; ', keyword('otherwise'), ' ', ...sayActions(otherwise));
  return phrases;
}

export const textOf = (phrases: readonly Phrase[]): string =>
  phrases
    .map((phrase) => (typeof phrase === 'string' ? phrase : phrase.text))
    .join('')
    .replaceAll('\u00a0', ' ');
