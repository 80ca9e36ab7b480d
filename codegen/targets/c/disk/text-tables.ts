import type { TextResources } from '../../../../runtime/text/text-resources';
import type { Typography } from '../../../../runtime/text/typography';
import { error, type Problem, warning } from '../../../../schema/diagnostics/diagnostic';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { own } from '../../../../schema/fields/objects';
import type { Project } from '../../../../schema/format/project';
import { textsWithin } from '../../../plan/inner-texts';
import type { Plan } from '../../../plan/plan';
import { cString } from '../c-syntax';
import { cutFont, faceFor, type FirmwareFont } from '../fonts';
import { charactersOfText, firmwareString, hasBranches, literalsOf } from '../strings';
import type { CodePage } from './code-page';

const NEEDS_LAYOUT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Devanagari}\p{Script=Thai}]/u;
const INVISIBLE = /[\p{Control}\p{Default_Ignorable_Code_Point}]/u;

export interface TextTables {
  readonly fonts: readonly FirmwareFont[];
  /** For each language: its strings, and the places in `fonts` of each text's font and of each typography. */
  readonly languages: readonly { strings: string[]; textFonts: number[]; typographies: number[] }[];
  readonly problems: readonly Problem[];
}

/** Encodes every text in every language, and cuts each font down to the characters that it is used for. */
export function textTablesOf(
  project: Project,
  { resources }: Plan,
  texts: TextResources,
  codePage: CodePage,
): TextTables {
  const used = new Map<Typography, Map<number, string>>();
  const problems: Problem[] = [];
  const within = textsWithin(project.texts);

  const use = (typography: Typography | undefined, characters: string): number => {
    if (!typography) throw new Error('a typography of a valid project has no font');
    const kept = used.get(typography) ?? new Map<number, string>();
    used.set(typography, kept);
    for (const character of new Set(characters)) {
      const code = codePage.codeOf(character);
      if (code !== undefined && !INVISIBLE.test(character)) kept.set(code, character);
    }
    return [...used.keys()].indexOf(typography);
  };

  const languages = Object.keys(resources.languages).map((language) => {
    texts.language = language;
    const typographies = Object.keys(resources.typographies).map((id) =>
      use(texts.typography(id), own(project.typographies, id)?.characters ?? ''),
    );
    let isLayoutNamed = false;
    const messageOf = (id: string) => own(own(resources.texts, id)?.messages, language) ?? '';
    // A text within another is set in the font of the outer one.
    const known = new Map<readonly string[], string>();
    const charactersOf = (ids: readonly string[]) => {
      const found =
        known.get(ids) ?? [...new Set(ids.map((id) => charactersOfText(project, id, messageOf(id))).join(''))].join('');
      known.set(ids, found);
      return found;
    };
    const rows = Object.entries(resources.texts).map(([id, { wildcards }]) => {
      const message = messageOf(id);
      const path = ['translations', language, id];
      const text = firmwareString(message, wildcards !== undefined);
      const typography = texts.typography(texts.typographyIdOf({ text: id }));
      const characters = Array.from(text);
      const lacking = characters.find((character) => !codePage.bytesOf(character));
      const undrawn = Array.from(literalsOf(message)).find(
        (character) => typography && !INVISIBLE.test(character) && !faceFor(typography, character),
      );
      if (lacking !== undefined)
        problems.push(
          error('not-in-encoding', path, `${codePage.name} has no ${quoted(lacking)}; change the text, or use UTF-8`),
        );
      if (undrawn !== undefined)
        problems.push(
          warning('missing-glyph', path, `no font of its typography has ${quoted(undrawn)}; add a fallback font`),
        );
      if (hasBranches(message))
        problems.push(
          warning('branches-dropped', path, 'a C string has no plurals or selects, so the case `other` was taken'),
        );
      if (!isLayoutNamed && NEEDS_LAYOUT.test(text)) {
        isLayoutNamed = true;
        problems.push(
          warning(
            'needs-shaping',
            path,
            'this script needs shaping or reordering, which your firmware has to do: each character has one glyph here',
          ),
        );
      }
      const bytes = Buffer.concat(characters.map((character) => codePage.bytesOf(character) ?? new Uint8Array()));
      return { string: cString(bytes), font: use(typography, charactersOf(within(id))) };
    });
    return { typographies, strings: rows.map(({ string }) => string), textFonts: rows.map(({ font }) => font) };
  });
  return {
    fonts: Array.from(used, ([typography, characters]) => cutFont(typography, characters)),
    languages,
    problems,
  };
}
