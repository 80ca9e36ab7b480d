// resvg picks fonts poorly and knows no variable ones. So each run of text is told its font here, under a name of its own.
import { needsInk } from '../../../runtime/text/face';
import { quoted } from '../../../schema/diagnostics/suggest';
import { FONTS_FOLDER } from '../../../schema/format/assets';
import { DEFAULT_FONT } from '../../../schema/format/typographies';
import { renamed } from '../fonts/font-names';
import type { SubsetOptions } from '../fonts/subset-font';
import type { Warn } from '../omissions';
import { fallbacksFor, type FontChoice, fontsNamed, type SvgFont, weightOf } from './choose-fonts';
import { DEFAULT_FONT_SIZE, lengthOf, splitValue } from './css-values';
import { createElement, elementsOf, inherited, isElement, type SvgElement, type SvgNode, textOf } from './document';

export interface TextTools {
  readonly fonts: readonly SvgFont[];
  readonly cutDown: (font: Uint8Array, codePoints: Iterable<number>, options: SubsetOptions) => Uint8Array;
  /** Whether a text leaves any shapes when it is set in these font files. */
  readonly isDrawn: (text: SvgElement, fonts: readonly Uint8Array[]) => boolean;
}

/** The default font is as good an answer to these as any. */
const ANY_SANS = /^(sans(-serif)?|system-ui|ui-sans-serif|-apple-system|BlinkMacSystemFont)$/i;
const FONTS_ADVICE = `add one to ${FONTS_FOLDER}, or turn the text into outlines`;
const LIGATURES = ['liga', 'clig', 'calt'];
const LETTER_WITH_MARKS = /[\s\S][\p{Mark}\p{Default_Ignorable_Code_Point}]*/gu;
const HOLDS_TEXT = /^(text|tspan|textPath|a)$/;

/** An element with text of its own, and the fonts to try for it in turn. */
interface Span {
  readonly element: SvgElement;
  readonly choices: readonly FontChoice[];
  readonly axes: Readonly<Record<string, number>>;
  readonly children: readonly SvgNode[];
}

function fontWeightOf(element: SvgElement | undefined): number {
  if (!element) return 400;
  const value = element.attributes.get('font-weight') ?? '';
  if (value === 'bolder') return fontWeightOf(element.parent) < 550 ? 700 : 900;
  if (value === 'lighter') return fontWeightOf(element.parent) < 550 ? 100 : 400;
  if (value === 'normal' || value === 'bold') return value === 'bold' ? 700 : 400;
  return Number(value) || fontWeightOf(element.parent);
}

function fontSizeOf(element: SvgElement | undefined): number {
  const outer = element ? fontSizeOf(element.parent) : DEFAULT_FONT_SIZE;
  return lengthOf(element?.attributes.get('font-size'), outer, outer) ?? outer;
}

function transformed(text: string, transform: string | undefined): string {
  if (transform === 'uppercase') return text.toUpperCase();
  if (transform === 'capitalize') return text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase());
  return transform === 'lowercase' ? text.toLowerCase() : text;
}

function spanOf(element: SvgElement, fonts: readonly SvgFont[], warn: Warn): Span {
  const style = {
    weight: fontWeightOf(element),
    isItalic: /^(italic|oblique)/.test(inherited(element, 'font-style') ?? ''),
  };
  const names = splitValue(inherited(element, 'font-family') ?? '', ',').map((name) =>
    name.replace(/^["']+|["']+$/g, ''),
  );
  const named = names.flatMap((name) => fontsNamed(name, fonts, style));
  const [best] = named;
  const [first] = names;
  if (element.children.some((child) => !isElement(child) && child.trim() !== '') && first !== undefined) {
    const lacks = (what: string) => warn(`${what}; ${FONTS_ADVICE}`, element.line);
    if (!best && !ANY_SANS.test(first))
      lacks(`the project has no font ${quoted(first)}, so its text is set in ${DEFAULT_FONT}`);
    if (best && (best.font.description.isItalic !== best.isItalic || Math.abs(weightOf(best) - best.weight) >= 200))
      lacks(
        `the project has no ${quoted(first)} of weight ${best.weight}${best.isItalic ? ' in italics' : ''}, so the nearest is used`,
      );
  }
  const settings = (inherited(element, 'font-variation-settings') ?? '').matchAll(/["'](\w{4})["']\s+(-?[\d.]+)/g);
  const transform = inherited(element, 'text-transform');
  return {
    element,
    choices: [...named, ...fallbacksFor(fonts, style)],
    axes: {
      opsz: fontSizeOf(element),
      ...Object.fromEntries(Array.from(settings, ([, axis = '', value]) => [axis, Number(value)])),
    },
    children: element.children.map((child) => (isElement(child) ? child : transformed(child, transform))),
  };
}

/** Sets the texts of one drawing, and makes the font files for them. */
export class Typesetter {
  private readonly made = new Map<string, Uint8Array>();
  private readonly names = new Map<string, string>();
  private readonly codePoints: ReadonlySet<number>;

  constructor(
    texts: readonly SvgElement[],
    private readonly tools: TextTools,
  ) {
    const all = texts.map(textOf).join(' ');
    const forms = [' ', all, all.toUpperCase(), all.toLowerCase()].flatMap((each) => [
      each,
      each.normalize('NFC'),
      each.normalize('NFD'),
    ]);
    this.codePoints = new Set(Array.from(forms.join(''), (character) => character.codePointAt(0) ?? 0));
  }

  get fontFiles(): Uint8Array[] {
    return [...this.made.values()];
  }

  set(text: SvgElement, warn: Warn): void {
    const spans = elementsOf(text).flatMap((element) =>
      HOLDS_TEXT.test(element.name) ? [spanOf(element, this.tools.fonts, warn)] : [],
    );
    for (const { element } of spans)
      if (/^(pre|pre-wrap|break-spaces)$/.test(inherited(element, 'white-space') ?? ''))
        element.attributes.set('xml:space', 'preserve');

    if (textOf(text).includes('\ufffd'))
      warn("a character of this text is not in the file's encoding; save the file as UTF-8", text.line);

    let outcome = this.assignFonts(spans, []);
    // resvg shapes a whole line in each of its fonts, and drops it unless all give as many glyphs.
    const isLost = () => outcome.families.size > 1 && !this.tools.isDrawn(text, this.fontFiles);
    if (isLost()) outcome = this.assignFonts(spans, LIGATURES);
    if (isLost()) {
      const all = Array.from(textOf(text));
      const countIn = ({ font }: FontChoice) => all.filter((character) => font.has(character)).length;
      const choices = [...outcome.used].sort((a, b) => countIn(b) - countIn(a)).slice(0, 1);
      outcome = this.assignFonts(
        spans.map((span) => ({ ...span, choices, axes: {} })),
        [],
      );
      warn(
        `${quoted(all.join('').trim().slice(0, 40))} is set in one of its fonts only; turn it into outlines`,
        text.line,
      );
    }
    if (outcome.missing.size > 0)
      warn(
        `no font of the project has ${quoted([...outcome.missing].slice(0, 20).join(''))}; ${FONTS_ADVICE}`,
        text.line,
      );
  }

  /** Names a font on each span, and puts each run that needs another into a span of its own. */
  private assignFonts(spans: readonly Span[], without: readonly string[]) {
    const used = new Set<FontChoice>();
    const families = new Set<string>();
    const missing = new Set<string>();
    for (const { element, choices, axes, children } of spans) {
      const [first] = choices;
      if (!first) continue;
      const familyOf = (choice: FontChoice) =>
        this.familyFor(choice.font, { axes: { wght: weightOf(choice), ...axes }, without });
      const runsOf = (text: string): SvgNode[] => {
        const runs: { choice: FontChoice; text: string }[] = [];
        for (const letter of text.match(LETTER_WITH_MARKS) ?? []) {
          const last = runs.at(-1);
          const isSeen = needsInk(letter.codePointAt(0) ?? 0);
          const found = isSeen ? choices.find(({ font }) => font.has(letter)) : (last?.choice ?? first);
          if (!found) missing.add(letter);
          if (last?.choice === (found ?? first)) last.text += letter;
          else runs.push({ choice: found ?? first, text: letter });
        }
        return runs.map(({ choice, text: run }) => {
          used.add(choice);
          families.add(familyOf(choice));
          return choice === first ? run : createElement(element, 'tspan', { 'font-family': familyOf(choice) }, [run]);
        });
      };
      element.children = children.flatMap((child) => (isElement(child) ? [child] : runsOf(child)));
      element.attributes.set('font-family', familyOf(first));
    }
    return { used, families, missing };
  }

  private familyFor(font: SvgFont, options: SubsetOptions): string {
    const { isVariable } = font.description;
    const key = JSON.stringify([this.tools.fonts.indexOf(font), isVariable && options.axes, options.without]);
    const name = this.names.get(key) ?? `Font${this.names.size}`;
    this.names.set(key, name);
    if (!this.made.has(name))
      this.made.set(name, renamed(this.tools.cutDown(font.file, this.codePoints, options), name));
    return name;
  }
}
