import { blankProject } from '../../../../schema/format/blank';
import type { Project } from '../../../../schema/format/project';
import type { TextEntry, Wildcard } from '../../../../schema/format/texts';
import { recordSource } from '../../../../schema/messages/fingerprints';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import type { Conversion, Original } from '../convert';
import type { SourceText } from '../texts/database';
import { isUntranslated } from '../texts/placeholders';
import { asMessage, asValue, splitAtSlots, wildcardsOf } from '../texts/slots';

/** The texts by id. Where two have one id, TouchGFX cannot build the project, and the first counts here. */
export function textsById({ database }: Original): Map<string, SourceText> {
  return new Map(database.texts.toReversed().map((text) => [text.id, text]));
}

/** A screen for each design, that has nothing but a widget for each place where the original shows a text. */
function placesOf({ uses, widgetsOf }: Original): Project['screens'] {
  const screens = new Map<string, { widgets: WidgetNode[] }>();
  for (const [design, { origins }] of widgetsOf) {
    const byName = new Map(Array.from(origins, (pair) => [pair[0].name, pair]));
    const screen = screens.get(design.originalName) ?? { widgets: [] };
    screens.set(design.originalName, screen);
    for (const { owner, text, slots } of uses) {
      const [widget, origin] = (owner.design === design && byName.get(owner.name)) || [];
      if (!widget || !origin) continue;
      const { width, height, autoSize } = widget;
      for (const shown of [text, ...slots.flatMap((slot) => slot?.initial ?? [])])
        screen.widgets.push({ type: 'Text', name: origin.string('Name'), width, height, autoSize, text: shown.id });
    }
  }
  return Object.fromEntries(screens);
}

/** What a translator should know of each text beyond its words: samples for its wildcards, and the room in a buffer. */
function entriesOf(original: Original, sourceLanguage: string): Project['texts'] {
  const samples = new Map<SourceText, string[]>();
  const capacities = new Map<SourceText, number>();
  for (const { text, slots } of original.uses) {
    const values = slots.map((slot) => asValue(slot?.initial?.translations.get(sourceLanguage)?.content ?? ''));
    if (!samples.has(text)) samples.set(text, values);
    for (const { initial, capacity = Infinity } of slots.filter((slot) => slot !== undefined))
      if (initial) capacities.set(initial, Math.min(capacity, capacities.get(initial) ?? Infinity));
  }
  const entryOf = (text: SourceText): TextEntry => {
    const wildcards = wildcardsOf(text).names.map((name, at): [string, Wildcard] => [
      name,
      { type: 'string', sample: samples.get(text)?.[at] },
    ]);
    const capacity = capacities.get(text);
    const limit = capacity === Infinity ? '' : ` At most ${String(capacity)} characters.`;
    const note = capacity === undefined ? undefined : `The initial value of a wildcard.${limit}`;
    return { typography: text.typography ?? '', wildcards: Object.fromEntries(wildcards), note };
  };
  return Object.fromEntries(Array.from(textsById(original), ([id, text]) => [id, entryOf(text)]));
}

/**
 * The texts of a TouchGFX project, under their own ids, as a project that is fit only to be exported and imported into.
 * An empty translation is a missing one, and one that still says "New Text" is outdated.
 */
export function translatorsProject({ project: converted, original }: Conversion): Project {
  const languages = Array.from(original.languages, ([id, { locale }]) => ({ id, locale }));
  const texts = [...textsById(original).values()];
  const messagesIn = (language: string) =>
    texts.flatMap((text) => {
      const content = text.translations.get(language)?.content ?? '';
      return content === '' ? [] : [[text.id, asMessage(splitAtSlots(content), wildcardsOf(text).names)] as const];
    });
  const blank = blankProject(converted.settings.name);
  const project: Project = {
    ...blank,
    settings: { ...blank.settings, languages },
    screens: placesOf(original),
    texts: entriesOf(original, languages[0]?.id ?? ''),
    translations: Object.fromEntries(languages.map(({ id }) => [id, Object.fromEntries(messagesIn(id))])),
  };
  for (const { id: language } of languages)
    for (const text of texts) if (isUntranslated(text, language)) recordSource(project, language, text.id, '');
  return project;
}
