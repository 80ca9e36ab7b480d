import { counted } from '../../../../schema/diagnostics/counted';
import type { Diagnostic } from '../../../../schema/diagnostics/diagnostic';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { describeCharacters } from '../../../check/wording';
import { isSingleUse, type SourceText } from '../texts/database';
import { isUntranslated, PLACEHOLDER } from '../texts/placeholders';
import { splitAtSlots } from '../texts/slots';
import type { CheckedProject } from './checked-project';
import type { Finding, FindingCode } from './finding';
import { absentFromFile, describeFallback, glyphsNeededBy } from './fonts';
import { isBeyond16Bits, unshapedScriptIn } from './scripts';

/** The message finishes a sentence that starts with the text and its language. */
type Fault = readonly [severity: Diagnostic['severity'], code: FindingCode, message: string];

const isBlank = (content = ''): boolean => content.trim() === '';
const slotsIn = (content: string): number => splitAtSlots(content).notes.length;

/** How a translation compares with those in the other languages. */
function* faultsAmongLanguages(text: SourceText, language: string): Iterable<Fault> {
  const content = text.translations.get(language)?.content ?? '';
  const [model, { content: written = '' } = {}] =
    [...text.translations].find(([id, each]) => !isBlank(each.content) && !isUntranslated(text, id)) ?? [];
  if (model === undefined) return;
  if (content === '')
    yield ['warning', 'missing-translation', `is empty, though it is not in ${quoted(model)}; translate it`];
  else if (isUntranslated(text, language))
    yield ['warning', 'missing-translation', `still says "${PLACEHOLDER}"; translate it`];
  else if (!isBlank(content) && slotsIn(content) !== slotsIn(written)) {
    const counts = `${counted(slotsIn(content), 'wildcard')}, and in ${quoted(model)} it has ${slotsIn(written)}`;
    yield ['error', 'wildcard-mismatch', `has ${counts}; give both the same number`];
  }
}

function* faultsOfCharacters(project: CheckedProject, text: SourceText, language: string): Iterable<Fault> {
  const translation = project.translationOf(text, language);
  if (!translation) return;
  const content = splitAtSlots(translation.content).literals.join('');
  const characters = glyphsNeededBy(content);
  const script = unshapedScriptIn(content, project.original.minorVersion);
  if (script !== undefined) {
    const cause = `is written in ${script}, whose letters TouchGFX does not join or reorder`;
    yield ['error', 'unsupported-script', `${cause}; show it as an image`];
  }
  const tooHigh = characters.filter(isBeyond16Bits);
  if (tooHigh.length > 0) {
    const cause = `has ${describeCharacters(tooHigh)}, and TouchGFX shows no character above U+FFFF`;
    yield ['error', 'unsupported-script', `${cause}; use an image or another character`];
  }

  const setting = project.fonts.settingOf(text, language);
  if (!setting) return;
  const { typographyId, source } = setting;
  const absent = absentFromFile(setting, characters).filter((character) => !isBeyond16Bits(character));
  if (absent.length > 0) {
    const cause = `the font ${quoted(source.file)} of the typography ${quoted(typographyId)} lacks it`;
    const message = `shows ${describeFallback(setting)} for ${describeCharacters(absent)}, because ${cause}`;
    yield ['error', 'missing-glyph', `${message}; choose a font that has it`];
  }
}

/** Checks what each text says. The project's C++ can show any resource, so those that no widget shows count too. */
export function* checkTranslations(project: CheckedProject, language: string): Iterable<Finding> {
  const firstSites = new Map(project.sites.toReversed().map((site) => [site.text, site]));
  for (const text of project.original.database.texts) {
    if (isSingleUse(text.id) && !project.shown.has(text)) continue;
    const translation = text.translations.get(language);
    const place = (translation ?? text).node.placeOf();
    const faults = [
      ...(project.isPseudo(language) ? [] : faultsAmongLanguages(text, language)),
      ...faultsOfCharacters(project, text, language),
    ];
    for (const [severity, code, fault] of faults) {
      const message = `${quoted(text.id)} in ${quoted(language)} ${fault}`;
      const site = firstSites.get(text);
      const diagnostic = { severity, code, message, ...place, ...site?.subject, text: text.id, language };
      yield { diagnostic, widget: site?.widget };
    }
  }
}
