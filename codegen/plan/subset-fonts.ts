import { bidi } from '../../runtime/text/bidi';
import { defaultTypography, type Message, type TypographyStyle } from '../../runtime/text/definitions';
import { ZONE_CHARACTERS } from '../../runtime/text/hinting';
import { SCRIPT_NAMES } from '../../runtime/text/runs';
import { isBinding } from '../../schema/fields/binding';
import type { Field } from '../../schema/fields/field';
import { isObject, own } from '../../schema/fields/objects';
import { concreteField, walk } from '../../schema/fields/walk';
import { type Project, projectField } from '../../schema/format/project';
import { DEFAULT_FONT } from '../../schema/format/typographies';
import { WIDGETS } from '../../schema/widgets';
import { textsWithin } from './inner-texts';
import type { AssetPlan } from '../assets/asset-plan';
import type { Plan } from './plan';

/** What a typography may be asked to draw. */
interface Need {
  readonly characters: string;
  /** It shows text that is only known at run time. */
  readonly isFree: boolean;
}

/** What one font file is asked for, by all the typographies that use it. */
interface Kept {
  readonly characters: Set<string>;
  /** What may be the name of an icon, which an icon font draws as a ligature. */
  readonly words: Set<string>;
  isFree: boolean;
  /** It gets the letters of text that is only known at run time, which may name any icon. */
  hasFreeWords: boolean;
}

const span = (first: number, last: number) =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const ASCII = span(0x20, 0x7e);
// What layout and number formats add by themselves, and the dotted circle that carries a stray mark.
const ALWAYS = ' \u00a0\u2007\u2026\u25cc';
const ASCII_WORDS = /[!-~][ -~]+/g;
const IN_DEFAULT_FONT = /[!-~\u00a1-\u017f]/g;

/** Shaping composes and splits characters, and mirrors brackets, before it looks for their glyphs. */
function withWhatShapingAdds(characters: string): string {
  const forms = ['NFC', 'NFKD'].map((form) => characters.normalize(form));
  const mirrored = Array.from(new Set(characters), (character) => bidi.getMirroredCharacter(character) ?? '');
  const khmerVowelPart = /[\u17be-\u17c5]/.test(characters) ? '\u17c1' : '';
  const pointedHebrew = /[\u05b4-\u05c2]/.test(characters) ? span(0xfb1d, 0xfb4e) : '';
  return [characters, ...forms, ...mirrored, khmerVowelPart, pointedHebrew].join('');
}

function literalsOf(message: Message): string {
  if (typeof message === 'string') return message;
  const within = (part: Message[number]) =>
    typeof part === 'string' ? part : 'cases' in part ? Object.values(part.cases).map(literalsOf).join('') : '';
  return message.map(within).join('');
}

/** Without the texts that its wildcards can hold. */
function needOfText(project: Project, plan: Plan, language: string, id: string): Need {
  const { numbers, calendar } = own(plan.resources.languages, language) ?? {};
  const needs = Object.values(own(project.texts, id)?.wildcards ?? {}).flatMap((wildcard): Need[] => {
    if (wildcard.type === 'string')
      return [{ characters: (wildcard.sample ?? '') + (wildcard.characters ?? ''), isFree: !wildcard.characters }];
    if (wildcard.type === 'text') return [];
    const names = wildcard.type === 'time' || wildcard.type === 'date' ? [wildcard.pattern, calendar] : [];
    return [{ characters: JSON.stringify([numbers, names]), isFree: false }];
  });
  const message = literalsOf(own(own(plan.resources.texts, id)?.messages, language) ?? '');
  return {
    characters: message + needs.map(({ characters }) => characters).join(''),
    isFree: needs.some(({ isFree }) => isFree),
  };
}

const holdsStrings = (field: Field) => (field.kind === 'list' ? field.item : field).kind === 'string';

/** The needs of the widgets that draw strings of their own, which are those with a typography among their properties. */
function needsOfWidgets(project: Project): [typography: string | undefined, Need][] {
  const needs: [string | undefined, Need][] = [];
  walk(projectField, project, (declared, value) => {
    const descriptor = isObject(value) && typeof value.type === 'string' ? own(WIDGETS, value.type) : undefined;
    const field = descriptor && concreteField(declared, value);
    if (!descriptor || !isObject(value) || field?.kind !== 'object') return;
    for (const [key, property] of Object.entries(field.fields)) {
      if (property.kind !== 'reference' || property.to !== 'typography') continue;
      // Indicators show numbers, unless a string of theirs is bound; the others show what is typed or handed in.
      const need = {
        characters: JSON.stringify({ ...value, children: [] }),
        isFree:
          descriptor.category !== 'Indicators' ||
          Object.entries(field.fields).some(([name, each]) => holdsStrings(each) && isBinding(value[name])),
      };
      const stated = value[key] ?? property.default;
      // A style may name any typography.
      const possible = stated === undefined && value.style !== undefined ? Object.keys(project.typographies) : [stated];
      for (const id of possible) needs.push([typeof id === 'string' ? id : undefined, need]);
    }
  });
  return needs;
}

function scriptsOf({ resources }: Plan): string[] {
  const written = JSON.stringify([resources.texts, resources.languages]);
  const used = SCRIPT_NAMES.filter((script) => new RegExp(`\\p{Script=${script}}`, 'u').test(written));
  return [...new Set(['Common', 'Inherited', 'Latin', ...used])];
}

/** The plan with each font cut down to the project's texts and all that their wildcards can produce. */
export function withSubsetFonts(plan: Plan, project: Project): Plan {
  const { typographies, texts, languages } = plan.resources;
  const kept = new Map<string, Kept>();
  const defaults = new Set(
    plan.assets.flatMap((asset) => ('family' in asset && asset.family === DEFAULT_FONT ? [asset.file] : [])),
  );
  const keep = (style: TypographyStyle | undefined, { characters, isFree }: Need) => {
    let rest = withWhatShapingAdds(characters);
    for (const [index, file] of (style?.fonts ?? []).entries()) {
      const subset = kept.get(file) ?? {
        characters: new Set(ALWAYS + ZONE_CHARACTERS),
        words: new Set(),
        isFree: false,
        hasFreeWords: false,
      };
      kept.set(file, subset);
      for (const character of rest) subset.characters.add(character);
      for (const words of rest.match(ASCII_WORDS) ?? []) subset.words.add(words);
      subset.isFree ||= isFree;
      subset.hasFreeWords ||= isFree && index === 0;
      if (defaults.has(file)) rest = rest.replace(IN_DEFAULT_FONT, '');
    }
  };

  const ofWidgets = needsOfWidgets(project);
  const within = textsWithin(project.texts);
  for (const [language, { numbers, calendar }] of Object.entries(languages)) {
    const styleOf = (id = defaultTypography(typographies) ?? '') =>
      own(own(typographies, id)?.languages, language) ?? own(typographies, id);
    for (const id of Object.keys(typographies)) {
      const { ellipsis = '', fallbackCharacter = '' } = styleOf(id) ?? {};
      const stated = own(project.typographies, id)?.characters ?? '';
      keep(styleOf(id), { characters: ASCII + ellipsis + fallbackCharacter + stated, isFree: false });
    }
    const shownIn = new Map<string, Set<readonly string[]>>();
    for (const [id, text] of Object.entries(texts)) {
      const typography = own(text.languages, language)?.typography ?? text.typography;
      shownIn.set(typography, (shownIn.get(typography) ?? new Set()).add(within(id)));
    }
    for (const [typography, groups] of shownIn) {
      const needs = Array.from(new Set([...groups].flat()), (id) => needOfText(project, plan, language, id));
      const characters = needs.map((need) => need.characters).join(' ');
      keep(styleOf(typography), { characters, isFree: needs.some(({ isFree }) => isFree) });
    }
    for (const [id, need] of ofWidgets)
      keep(styleOf(id), { ...need, characters: need.characters + JSON.stringify([numbers, calendar]) });
  }

  const scripts = scriptsOf(plan);
  const cut = (asset: AssetPlan): AssetPlan => {
    const found = kept.get(asset.file);
    if (!found || (asset.kind !== 'font' && asset.kind !== 'builtInFont')) return asset;
    const subset = {
      characters: [...found.characters].sort().join(''),
      scripts: found.isFree ? scripts : [],
      ...(asset.kind === 'font' && !found.hasFreeWords && { words: [...found.words].sort().join('\n') }),
    };
    return { ...asset, subset };
  };
  return { ...plan, assets: plan.assets.map(cut) };
}
