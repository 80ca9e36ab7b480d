import type {
  LanguageDefinition,
  TextDefinition,
  TextStyleDefinition,
  WildcardDefinition,
} from '../../runtime/text/definitions';
import { own, sortedEntries } from '../../schema/fields/objects';
import { withDefaults } from '../../schema/fields/walk';
import { directionOf, fallbackChain, type Language, localeOf, PSEUDO_LANGUAGES } from '../../schema/format/languages';
import { conventionsOf } from '../../schema/format/locales';
import type { Project } from '../../schema/format/project';
import { type TextEntry, textLanguageFields } from '../../schema/format/texts';
import { numberFormatFields, type Wildcard, WILDCARD_TYPES } from '../../schema/format/wildcards';
import { type Message, MessageError, parseMessage } from '../../schema/messages/message';
import { pseudoMessage } from '../../schema/messages/pseudo';
import { planProps } from './props';

const ENGLISH: Readonly<Record<string, unknown>> = conventionsOf('en');

function unlessEmpty<Value extends object>(value: Value): Value | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

function unlikeEnglish<Symbols extends object>(symbols: Symbols): Partial<Symbols> | undefined {
  const differing = Object.entries(symbols).filter(([key, value]) => value !== ENGLISH[key]);
  return unlessEmpty(Object.fromEntries(differing) as Partial<Symbols>);
}

/** The names of months and the like are left out unless some text shows a time or date. */
export function planLanguages(
  languages: readonly Language[],
  texts: Project['texts'] = {},
): Record<string, LanguageDefinition> {
  const showsDates = Object.values(texts).some(({ wildcards = {} }) =>
    Object.values(wildcards).some(({ type }) => type === 'time' || type === 'date'),
  );
  return Object.fromEntries(
    languages.map((language) => {
      const locale = localeOf(language);
      const { digits, decimal, group, minus, percent, groupSize, groupFrom, ...calendar } = conventionsOf(locale);
      const definition = {
        locale,
        direction: directionOf(language),
        numbers: unlikeEnglish({ digits, decimal, group, minus, percent, groupSize, groupFrom }),
        calendar: showsDates ? calendar : unlikeEnglish({ dayPeriods: calendar.dayPeriods }),
      };
      return [language.id, definition];
    }),
  );
}

export function planWildcard(wildcard: Wildcard): WildcardDefinition {
  switch (wildcard.type) {
    case 'string':
      return { type: 'string', sample: wildcard.sample ?? '' };
    case 'boolean':
      return { type: 'boolean', sample: wildcard.sample ?? false };
    case 'text':
      return { type: 'text', sample: wildcard.sample };
    case 'integer':
    case 'decimal': {
      const { format, decimals } = WILDCARD_TYPES.decimal.fields;
      const places = wildcard.type === 'decimal' ? (wildcard.decimals ?? decimals.default) : (wildcard.fixedPoint ?? 0);
      return {
        type: 'number',
        sample: wildcard.sample ?? 0,
        ...(places > 0 && { decimals: places, ...(wildcard.type === 'integer' && { fixedPoint: true }) }),
        ...planProps({ format, ...numberFormatFields }, wildcard),
      };
    }
    case 'time': {
      const { sample, ...format } = WILDCARD_TYPES.time.fields;
      const [hours = 0, minutes = 0, seconds = 0] = (wildcard.sample ?? sample.default).split(':').map(Number);
      return { type: 'time', sample: hours * 3600 + minutes * 60 + seconds, ...planProps(format, wildcard) };
    }
    case 'date': {
      const { style, pattern } = WILDCARD_TYPES.date.fields;
      const { sample } = withDefaults(WILDCARD_TYPES.date.fields, wildcard);
      const [year = 1970, month = 1, day = 1] = sample.split('-').map(Number);
      return {
        type: 'date',
        sample: Date.UTC(year, month - 1, day) / 1000,
        ...planProps({ style, pattern }, wildcard),
      };
    }
  }
}

function planMessage(source: string): Message {
  try {
    return parseMessage(source);
  } catch (thrown) {
    // The preview shows a message that is still being typed as it is; validation keeps it from being generated.
    if (thrown instanceof MessageError) return source;
    throw thrown;
  }
}

/** So that a keystroke in one translation plans one text again, and not thousands. */
const planned = new WeakMap<TextEntry, { inputs: readonly unknown[]; definition: TextDefinition }>();

export function planTexts(
  texts: Project['texts'],
  translations: Project['translations'],
  languages: readonly Language[],
): Record<string, TextDefinition> {
  const chains = languages.map(({ id }) => [id, fallbackChain(languages, id)] as const);
  const directions = new Map(languages.map((language) => [language.id, directionOf(language)]));

  const planText = (id: string, text: TextEntry): TextDefinition => {
    const messages: [string, Message][] = [];
    const styles: [string, TextStyleDefinition][] = [];
    for (const [language, chain] of chains) {
      const from = chain.find((each) => own(own(translations, each), id) !== undefined) ?? language;
      const message = planMessage(own(own(translations, from), id) ?? '');
      const isMadeUp = from !== language && PSEUDO_LANGUAGES.includes(language);
      messages.push([language, isMadeUp ? pseudoMessage(message, language) : message]);
      const matters = typeof message !== 'string' || directions.get(from) !== directions.get(language);
      const style = unlessEmpty({
        ...planProps(textLanguageFields, own(text.languages, language) ?? {}),
        ...(from !== language && !isMadeUp && matters && { writtenIn: from }),
      });
      if (style) styles.push([language, style]);
    }
    const wildcards = sortedEntries(text.wildcards).map(([name, wildcard]) => [name, planWildcard(wildcard)] as const);
    return {
      typography: text.typography,
      alignment: text.alignment,
      direction: text.direction,
      wildcards: unlessEmpty(Object.fromEntries(wildcards)),
      messages: Object.fromEntries(messages),
      languages: unlessEmpty(Object.fromEntries(styles)),
    };
  };

  const tables = languages.map(({ id }) => own(translations, id));
  const replan = (id: string, text: TextEntry): TextDefinition => {
    const inputs = [languages, ...tables.map((table) => own(table, id))];
    const before = planned.get(text);
    if (before && inputs.every((input, index) => input === before.inputs[index])) return before.definition;
    const definition = planText(id, text);
    planned.set(text, { inputs, definition });
    return definition;
  };
  return Object.fromEntries(sortedEntries(texts).map(([id, text]) => [id, replan(id, text)]));
}
