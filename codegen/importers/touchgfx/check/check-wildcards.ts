import type { Diagnostic } from '../../../../schema/diagnostics/diagnostic';
import { counted } from '../../../../schema/diagnostics/counted';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { describeCharacters, excerpt } from '../../../check/wording';
import type { SourceNode } from '../source/source-node';
import { asValue, type Slot, splitAtSlots } from '../texts/slots';
import type { CheckedProject, Site } from './checked-project';
import type { Finding, FindingCode } from './finding';
import { absentFromFile, describeFallback, glyphsNeededBy, type Setting } from './fonts';
import { DIGITS, readingsOf } from './readings';
import { isBeyond16Bits, unshapedScriptIn } from './scripts';

interface Fault {
  readonly severity: Diagnostic['severity'];
  readonly code: FindingCode;
  readonly message: string;
  /** For a fault of the typography, which is said once and not at each wildcard. */
  readonly key?: string;
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const unlisted = (severity: Fault['severity'], message: string): Fault => ({
  severity,
  code: 'wildcard-characters',
  message,
});

/** What is wrong with the characters that a wildcard is sure to show. `subject` says what has them. */
function faultOfShown(subject: string, content: string, setting: Setting): Fault | undefined {
  const characters = glyphsNeededBy(content);
  const typography = `the typography ${quoted(setting.typographyId)}`;
  const shows = (lacking: string[]) =>
    `${subject} shows ${describeFallback(setting)} for ${describeCharacters(lacking)}`;
  const absent = absentFromFile(setting, characters);
  if (absent.length > 0) {
    const message = `${shows(absent)}, because the font ${quoted(setting.source.file)} of ${typography} lacks it; choose a font that has it`;
    return { severity: 'error', code: 'missing-glyph', message };
  }
  const lacking = characters.filter((character) => !setting.charset.all.has(character));
  if (lacking.length === 0) return undefined;
  return unlisted('error', `${shows(lacking)}, which ${typography} does not list; add it to its Wildcard Characters`);
}

/** What is likely to be wrong once the project's C++ writes into a wildcard. Its initial value is the only hint of what. */
function faultOfLater(name: string, value: string, { capacity }: Slot, setting: Setting): Fault | undefined {
  const { listed, written, all } = setting.charset;
  const typography = `the typography ${quoted(setting.typographyId)}`;
  const shows = `shows ${describeFallback(setting)} for`;
  const advice = 'add what your code writes to its Wildcard Ranges, such as `0-9` or `0x20-0x7E`';
  // A buffer is there to be written into. Without one, code may only swap the value for another text.
  const severity = capacity === undefined ? 'warning' : 'error';
  const lacking = (characters: string) => Array.from(characters).filter((character) => !all.has(character));

  // Some projects list nothing, and have a text with all that they need.
  const [example] = lacking(/\p{L}/u.test(value) ? DIGITS + LETTERS : DIGITS);
  if (listed.size === 0 && example !== undefined) {
    const result = `${quoted(name)} ${shows} any character that no text in this font has, such as ${quoted(example)}`;
    return unlisted(severity, `${typography} lists no wildcard characters, so ${result}; ${advice}`);
  }
  if (/\d/.test(value) && lacking(DIGITS).length > 0) {
    const result = `${quoted(name)} starts as ${excerpt(value)}, and ${shows} ${describeCharacters(lacking(DIGITS))}`;
    return unlisted(severity, `${result}, which ${typography} does not list; ${advice}`);
  }
  // All ten digits are there, or this would not be reached.
  const borrowed = glyphsNeededBy(value.replace(/[\d ]/g, '')).filter(
    (each) => !listed.has(each) && !written.has(each),
  );
  if (borrowed.length === 0 || capacity === undefined) return undefined;
  const cause = `${typography} does not list ${describeCharacters(borrowed)} of the initial value ${excerpt(value)} of ${quoted(name)}`;
  const result = `only initial values bring that into the firmware, and any other such character shows as ${describeFallback(setting)}`;
  return {
    ...unlisted('warning', `${cause}: ${result}; ${advice}`),
    key: JSON.stringify([setting.typographyId, borrowed]),
  };
}

function* faultsOfSlot(project: CheckedProject, site: Site, slot: Slot, language: string): Iterable<Fault> {
  const { initial, capacity } = slot;
  const content = (initial && project.translationOf(initial, language)?.content) ?? '';
  const whole = asValue(content);
  const value = asValue(content, capacity);
  const subject = `the initial value ${excerpt(whole)} of ${quoted(site.name)}`;
  if (value.length < whole.trimEnd().length) {
    const cause = `has ${counted(whole.length, 'character')}, and its buffer holds ${String(capacity)} beside the closing zero`;
    const message = `${subject} ${cause}, so it shows as ${excerpt(value)}; make the Buffer Size at least ${whole.length + 1}`;
    yield { severity: 'error', code: 'wildcard-buffer', message };
  }
  const tooHigh = glyphsNeededBy(value).filter(isBeyond16Bits);
  const script = unshapedScriptIn(value, project.original.minorVersion) ?? describeCharacters(tooHigh);
  if (script !== '') {
    yield {
      severity: 'error',
      code: 'unsupported-script',
      message: `${subject} has ${script}, which TouchGFX cannot show`,
    };
    return;
  }
  const setting = project.fonts.settingOf(site.text, language);
  const fault = setting && (faultOfShown(subject, value, setting) ?? faultOfLater(site.name, value, slot, setting));
  if (fault) yield fault;
}

/** Checks the values of wildcards against their buffers, and against the characters that are in the firmware. */
export function* checkWildcards(project: CheckedProject, language: string): Iterable<Finding> {
  const inLanguage = project.original.languages.size > 1 ? `in ${quoted(language)}, ` : '';
  for (const site of project.isPseudo(language) ? [] : project.sites) {
    const findingAt = (node: SourceNode, { severity, code, message, key }: Fault): Finding => {
      const place = node.placeOf();
      const diagnostic = { severity, code, message: inLanguage + message, ...place, ...site.subject, language };
      return { diagnostic, key: key ?? JSON.stringify([message, place]), widget: site.widget };
    };
    const shownSlots = splitAtSlots(project.translationOf(site.text, language)?.content ?? '').notes.length;
    for (const slot of site.slots.slice(0, shownSlots))
      if (slot) for (const fault of faultsOfSlot(project, site, slot, language)) yield findingAt(slot.node, fault);

    const readings = (shownSlots > 0 && readingsOf(site)) || [];
    const setting = project.fonts.settingOf(site.text, language);
    if (readings.length === 0 || !setting) continue;
    // The labels of an axis may never come to some of the digits.
    const fault = faultOfShown(quoted(site.name), readings.join('') + (site.axis ? '' : DIGITS), setting);
    if (fault) yield findingAt(site.node, fault);
  }
}
