import type { Rect, Size } from '../../../../runtime/graphics/rect';
import type { ParagraphStyle } from '../../../../runtime/text/paragraph';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { isObject } from '../../../../schema/fields/objects';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import { describeExcess, excerpt } from '../../../check/wording';
import { asValue, splitAtSlots } from '../texts/slots';
import { inkCentredTop } from '../widgets/labels';
import type { CheckedProject, Site } from './checked-project';
import type { Finding, FindingCode } from './finding';
import type { Setting } from './fonts';
import type { Placement } from './placements';
import { numberAt, readingsOf } from './readings';
import { type SetText, setText, type TextArea } from './text-layout';

/** The message finishes a sentence that starts with the text and its language. */
interface Fault {
  readonly code: FindingCode;
  readonly message: string;
  readonly pixels: number;
}

/** A text in one language, with values in its wildcards. */
interface Trial {
  readonly site: Site;
  readonly content: string;
  readonly setting: Setting;
  readonly style: ParagraphStyle;
  readonly alignment: TextArea['alignment'];
}

/** Our glyphs can differ from TouchGFX's by a pixel at their edges, and so little is not seen to be missing. */
const toleranceOf = ({ setting }: Trial): number => Math.max(1, Math.floor(setting.source.size / 16));

function excessOf(ink: Rect, { x, y, width, height }: Rect) {
  const outside = (start: number, length: number, room: number) =>
    Math.max(-start, 0) + Math.max(start + length - room, 0);
  const across = outside(ink.x - x, ink.width, width);
  const down = outside(ink.y - y, ink.height, height);
  const deepest = Math.max(x - ink.x, ink.x + ink.width - x - width, y - ink.y, ink.y + ink.height - y - height);
  return { across, down, deepest, pixels: Math.max(across, down) };
}

/** Where something in an upright area lies once that area is turned clockwise, and has the size `turned`. */
function turn({ x, y, width, height }: Rect, rotation: number, turned: Size): Rect {
  if (rotation === 90) return { x: turned.width - y - height, y: x, width: height, height: width };
  if (rotation === 180) return { x: turned.width - x - width, y: turned.height - y - height, width, height };
  if (rotation === 270) return { x: y, y: turned.height - x - width, width: height, height: width };
  return { x, y, width, height };
}

/** The area of a widget's text, within the widget. */
function areaOf(widget: WidgetNode): Rect {
  const at = (key: string) => numberAt(widget, key);
  if (widget.type === 'ProgressBar')
    return { x: at('barX'), y: at('barY'), width: at('barWidth'), height: at('barHeight') };
  const isFlexButton = widget.labelPlacement === 'top';
  return {
    x: isFlexButton ? at('labelX') : 0,
    y: isFlexButton ? at('labelY') : 0,
    width: at('width'),
    height: at('height'),
  };
}

function droppedWord({ site }: Trial, { dropped: [first], width }: SetText): Fault | undefined {
  if (!first) return undefined;
  const cause = `is ${first.width} px wide, and ${quoted(site.name)} has ${width}, so TouchGFX shows only ${excerpt(first.kept)}`;
  const message = `has a word that does not fit: ${excerpt(first.word)} ${cause}; widen the area, or wrap it at any character`;
  return { code: 'dropped-word', message, pixels: first.width - width };
}

function faultInWidget(project: CheckedProject, trial: Trial, placements: readonly Placement[]): Fault | undefined {
  const { site, content, setting, style, alignment } = trial;
  const { widget, name } = site;
  const rotation = numberAt(widget, widget.type === 'Button' ? 'labelRotation' : 'rotation');
  const isSideways = rotation % 180 !== 0;
  const grows = widget.autoSize === 'both';
  const stated = areaOf(widget);
  const [length, depth] = isSideways ? [stated.height, stated.width] : [stated.width, stated.height];
  const wrap = widget.wrap === 'word' || widget.wrap === 'character' ? widget.wrap : 'none';
  const lineSpacing = numberAt(widget, 'lineSpacing');
  const text = setText(content, style, { width: grows ? undefined : length, alignment, wrap, lineSpacing });
  if (text.ink.width === 0) return undefined;
  const dropped = droppedWord(trial, text);
  if (dropped) return dropped;
  // The author has asked for an ellipsis, and the typography has one.
  if (widget.mayTruncate === true && setting.source.ellipsisCharacter) return undefined;

  const { typographies, minorVersion } = project.original;
  const isCentred = widget.type === 'Button' && widget.labelPlacement === undefined;
  const top = isCentred ? inkCentredTop(typographies.faceOf(setting.source), content, depth, minorVersion) : 0;
  const fitted = isSideways ? { width: text.height, height: text.width } : { width: text.width, height: text.height };
  const area = grows ? { ...stated, ...fitted } : stated;
  const turned = turn({ ...text.ink, y: text.ink.y + top }, rotation, area);
  const ink = { ...turned, x: turned.x + area.x, y: turned.y + area.y };

  const bounds = grows ? area : { x: 0, y: 0, width: numberAt(widget, 'width'), height: numberAt(widget, 'height') };
  const isCut = ({ deepest }: { deepest: number }) => deepest > toleranceOf(trial);
  // An area that is as wide as its text cuts only what overhangs the last letter, which shows in slanted fonts alone.
  const overhang = grows ? setting.source.size / 8 : 0;
  const excess = [excessOf(ink, bounds), excessOf(ink, area)].find((each) => isCut(each) && each.deepest > overhang);
  if (excess) {
    const cause = `is ${describeExcess(excess)} for ${quoted(name)} (${area.width}x${area.height})`;
    const advice = grows ? 'turn off Auto-size and make room for it' : 'make room for it, or shorten the text';
    return { code: 'text-overflow', message: `${cause}: ${excerpt(content)}; ${advice}`, pixels: excess.pixels };
  }
  const cuts = placements.flatMap(({ frames }) => frames.map((frame) => ({ frame, ...excessOf(ink, frame) })));
  const [worst] = cuts.filter(isCut).sort((a, b) => b.pixels - a.pixels);
  if (!worst) return undefined;
  const cause = `is cut off by ${worst.pixels} px where ${quoted(name)} reaches beyond ${worst.frame.name}`;
  const message = `${cause}: ${excerpt(content)}; move it, or shorten the text`;
  return { code: 'text-overflow', message, pixels: worst.pixels };
}

const MARGINS = new Map([
  ['left', 'LabelSizeLeft'],
  ['top', 'LabelSizeTop'],
  ['right', 'LabelSizeRight'],
  ['bottom', 'LabelSizeBottom'],
]);

/** The key of the margin in which an axis has its labels, and its size. */
function marginOf({ widget, origin, axis }: Site): { key: string; size: number } {
  const style = widget[axis === 'x' ? 'xAxis' : 'yAxis'];
  const key = (isObject(style) && typeof style.labels === 'string' && MARGINS.get(style.labels)) || '';
  return { key, size: origin.integer(key) };
}

function faultInMargin(trial: Trial): Fault | undefined {
  const { site, content, style } = trial;
  const { key, size } = marginOf(site);
  const text = setText(content, style, { width: undefined, alignment: 'left', wrap: 'none', lineSpacing: 0 });
  const isSideways = numberAt(site.widget[site.axis === 'x' ? 'xAxis' : 'yAxis'], 'rotation') % 180 !== 0;
  const runsAcrossMargin = (site.axis === 'y') !== isSideways;
  const needed = runsAcrossMargin ? text.width - text.ink.x : text.ink.y + text.ink.height;
  if (needed - size <= toleranceOf(trial)) return undefined;
  const message = `is cut off as the label ${excerpt(content)} of ${quoted(site.name)}, because ${quoted(key)} is ${size}; make that margin at least ${needed}`;
  return { code: 'text-overflow', message, pixels: needed - size };
}

function trialsOf(project: CheckedProject, site: Site, language: string): Trial[] {
  const { text, slots } = site;
  const translation = project.translationOf(text, language);
  const setting = project.fonts.settingOf(text, language);
  if (!translation || !setting?.typography) return [];
  const direction = translation.direction ?? text.direction ?? setting.source.direction ?? 'ltr';
  const style = { typography: setting.typography, direction, locale: 'en' };
  const initial = slots.map((slot) =>
    asValue((slot?.initial && project.translationOf(slot.initial, language)?.content) ?? '', slot?.capacity),
  );
  const { literals } = splitAtSlots(translation.content);
  return (readingsOf(site)?.map((reading) => [reading]) ?? [initial]).map((values) => {
    const content = literals.map((literal, at) => (values[at - 1] ?? '') + literal).join('');
    return { site, content, setting, style, alignment: translation.alignment ?? text.alignment ?? 'left' };
  });
}

function worstFaultAt(
  project: CheckedProject,
  site: Site,
  language: string,
  placements: readonly Placement[],
): Fault | undefined {
  // This needs no font.
  if (site.axis && marginOf(site).size === 0 && readingsOf(site)?.length) {
    const message = `is not drawn on the axis of ${quoted(site.name)}, because ${quoted(marginOf(site).key)} is 0; give the graph a margin there`;
    return { code: 'text-overflow', message, pixels: 1 };
  }
  const faults = trialsOf(project, site, language).flatMap(
    (trial) => (site.axis ? faultInMargin(trial) : faultInWidget(project, trial, placements)) ?? [],
  );
  return faults.sort((a, b) => b.pixels - a.pixels)[0];
}

/** Lays out every text as TouchGFX does, with the initial values of its wildcards. */
export function* checkFit(
  project: CheckedProject,
  language: string,
  placements: ReadonlyMap<WidgetNode, readonly Placement[]>,
): Iterable<Finding> {
  for (const site of project.sites) {
    const fault = worstFaultAt(project, site, language, placements.get(site.widget) ?? []);
    if (!fault) continue;
    const message = `${quoted(site.text.id)} in ${quoted(language)} ${fault.message}`;
    const place = site.origin.placeOf('Name');
    yield {
      diagnostic: { severity: 'error', code: fault.code, message, ...place, ...site.subject, language },
      key: JSON.stringify([fault.message, place, site.text.id]),
      pixels: fault.pixels,
      widget: site.widget,
    };
  }
}
