import { APP_LAYER } from '../../runtime/core/app-error';
import type { Widget } from '../../runtime/core/widget';
import { type Overlay, OVERLAY_RANKS } from '../../runtime/core/widget-props';
import type { Rect } from '../../runtime/graphics/rect';
import type { WildcardValues } from '../../runtime/text/definitions';
import { layoutText, type StyledText } from '../../runtime/text/layout';
import type { ShownText } from '../../runtime/text/shown-text';
import type { TextResources } from '../../runtime/text/text-resources';
import { error, warning } from '../../schema/diagnostics/diagnostic';
import { quoted } from '../../schema/diagnostics/suggest';
import type { Project } from '../../schema/format/project';
import { writtenIn } from '../../schema/messages/fingerprints';
import type { Props } from '../plan/plan';
import type { Finding } from './findings';
import { amountOf, boxIn, type Clipping, clippingOf, type Measure, Measurer, missingIn } from './measure';
import type { Possible } from './possible';
import { type Site, type StateTrial, type Survey, textsAt } from './sites';
import { MAX_COMBINATIONS, type Trials, Widest } from './widest-values';
import { describeCharacters, describeExcess, excerpt } from './wording';

/** A screen as it is being checked. */
interface CheckedScreen {
  /** `app.json` for the app layer, and undefined for a component that no screen uses. */
  readonly screen: string | undefined;
  readonly theme: string;
  readonly survey: Survey;
  /** The states that apply now. */
  readonly states?: StateTrial;
}

interface Place extends CheckedScreen {
  readonly site: Site;
  readonly state: Props;
  /** The site's widget, or the part of it that shows the text. */
  readonly part: Widget;
}

interface Trial {
  readonly text: StyledText;
  readonly wildcards: WildcardValues;
  readonly measure: Measure;
}

const LITERAL: Trials = { values: [{}], characters: '', isMadeUp: false };
const ANY_SIZE = { width: 1 << 20, height: 1 << 20 };

/** What is known of the values that reach a text's wildcards at one place. */
function knownAt({ wildcards }: Site, shown: ShownText): Record<string, Possible> {
  const present = Object.entries(('wildcards' in shown && shown.wildcards) || {});
  const ranges = Object.entries(shown.ranges ?? {});
  return {
    ...Object.fromEntries(present.map(([name, value]) => [name, { values: [value] }])),
    ...wildcards,
    ...Object.fromEntries(ranges.map(([name, range]) => [name, { values: [], varies: true, ...range }])),
  };
}

const namesTo = (site: Site | undefined): string[] => (site ? [...namesTo(site.holder), site.widget.props.name] : []);

const TRIED_STATES: Overlay = { rank: OVERLAY_RANKS.state };

/** Lays some props over those of a widget, and gives a function that takes them away. */
function change(widget: Widget, props: Props): () => void {
  const overlay: Overlay = { rank: OVERLAY_RANKS.timeline };
  widget.$setOverlay(overlay, props);
  return () => widget.$setOverlay(overlay, undefined);
}

function describeAround({ parent, props, hasOwnNames }: Widget): string {
  if (!parent) return hasOwnNames ? 'its item' : 'the screen';
  return props.name === '' ? 'what holds it' : quoted(props.name);
}

/** An item of a list has no place on the screen, so the list stands for it. */
function areaOf(site: Site, widget: Widget, box: Rect | undefined): Rect {
  const { holder } = site;
  const isInItem = (each: Site): boolean =>
    each.holder !== undefined && (!each.widget.isWithin(each.holder.widget) || isInItem(each.holder));
  if (holder && isInItem(site)) return areaOf(holder, holder.widget, undefined);
  const { x = 0, y = 0, width = widget.props.width, height = widget.props.height } = box ?? {};
  return { ...widget.toScreen({ x, y }), width, height };
}

/** Lays out the texts of widgets in the language that `texts` is in, and gathers what is wrong with them. */
export class LayoutChecker {
  readonly findings: Finding[] = [];
  private readonly widest: Widest;
  private readonly measurer = new Measurer();
  private readonly missing = new Map<string, string[]>();
  private readonly seen = new Set<string>();

  constructor(
    private readonly texts: TextResources,
    private readonly project: Project,
    private readonly startTheme: string,
  ) {
    this.widest = new Widest(texts, project);
  }

  checkScreen(checked: CheckedScreen): void {
    const { sites, stateTrials } = checked.survey;
    this.checkSites(checked, sites);
    for (const states of stateTrials) {
      for (const [widget, changes] of states.changes) widget.$setOverlay(TRIED_STATES, changes);
      this.checkSites({ ...checked, states }, states.sites);
      for (const widget of states.changes.keys()) widget.$setOverlay(TRIED_STATES, undefined);
    }
  }

  private checkSites(checked: CheckedScreen, sites: readonly Site[]): void {
    for (const site of sites) this.checkSite(checked, site);
    // In a parent that arranges its children, a text that grows pushes its neighbours on.
    const pushing = sites.flatMap((site) => (site.widget.parent?.childChanged ? this.atLargest(site) : []));
    if (pushing.length === 0) return;
    const placeOf = ({ widget }: Site) => JSON.stringify(widget.toScreen({ x: 0, y: 0 }));
    const before = sites.map(placeOf);
    const restores = pushing.map(({ widget, wildcards }) => change(widget, { wildcards }));
    for (const [index, site] of sites.entries()) if (placeOf(site) !== before[index]) this.checkSite(checked, site);
    for (const restore of restores) restore();
  }

  private checkSite(checked: CheckedScreen, site: Site): void {
    for (const state of [{}, ...site.variants]) {
      const restore = change(site.widget, state);
      for (const { part, shown } of textsAt(site)) this.checkShown({ ...checked, site, state, part }, shown);
      restore();
    }
  }

  /** The values with which a widget that follows its text is largest. */
  private atLargest(site: Site): { widget: Widget; wildcards: WildcardValues }[] {
    return textsAt(site).flatMap(({ part: widget, shown }) => {
      if (!shown.grows || !('text' in shown) || widget !== site.widget) return [];
      const sized = this.widest.trialsOf(shown.text, knownAt(site, shown)).values.flatMap((wildcards) => {
        const text = Object.keys(wildcards).length > 0 ? this.texts.styled({ ...shown, wildcards }) : undefined;
        const measure = text && this.measurer.measure(text, shown);
        return measure ? { widget, wildcards, area: measure.width * measure.height } : [];
      });
      return sized.sort((a, b) => b.area - a.area).slice(0, 1);
    });
  }

  /** Code can show any text, so those that no widget has shown must have their glyphs too. */
  checkRest(): void {
    for (const id of Object.keys(this.project.texts)) {
      if (this.seen.has(`${this.texts.language} ${id}`)) continue;
      const trials = this.widest.trialsOf(id);
      const styled = trials.values.flatMap((wildcards) => this.texts.styled({ text: id, wildcards }) ?? []);
      const missing = styled.flatMap((text) => [
        ...this.lacks(text, text.content),
        ...this.lacks(text, trials.characters),
      ]);
      if (missing.length > 0) this.findings.push(this.missingGlyphs({ text: id, box: ANY_SIZE }, missing));
    }
  }

  private checkShown(place: Place, shown: ShownText): void {
    const id = 'text' in shown ? shown.text : undefined;
    const { values, characters, isMadeUp, tooMany } =
      id === undefined || shown.exact ? LITERAL : this.widest.trialsOf(id, knownAt(place.site, shown));
    const trials = values.flatMap((wildcards): Trial[] => {
      const text = this.texts.styled(
        'text' in shown ? { ...shown, wildcards: { ...shown.wildcards, ...wildcards } } : shown,
      );
      return text ? [{ text, wildcards, measure: this.measurer.measure(text, shown) }] : [];
    });
    const [first] = trials;
    if (!first) return;
    if (id !== undefined) this.seen.add(`${this.texts.language} ${id}`);

    const missing = trials.flatMap(({ text, measure }) =>
      measure.truncated ? this.lacks(text, text.content) : measure.missing,
    );
    missing.push(...this.lacks(first.text, characters));
    if (missing.length > 0) this.report(place, shown, first, this.missingGlyphs(shown, missing, place.site));
    if (tooMany !== undefined) {
      const advice = `${this.subjectOf(place, shown, first)} has ${tooMany} combinations of values, which is over the limit of ${MAX_COMBINATIONS}; each value was tried, but not beside every other, so an overflow may be missed. Split the text, or accept this finding`;
      this.report(place, shown, first, { problem: warning('incomplete-check', place.site.path, advice) });
    }
    const overflows = this.checkOverflow(place, shown, trials, isMadeUp);
    const broken = overflows || isMadeUp ? undefined : trials.find(({ measure }) => measure.brokenWord !== undefined);
    if (!broken) return;
    const advice = `${this.subjectOf(place, shown, broken)} breaks within ${excerpt(broken.measure.brokenWord ?? '')}, which is wider than ${quoted(place.site.widget.props.name)}; widen it, or mark where the word may break with a soft hyphen (\\u00ad)`;
    this.report(place, shown, broken, { problem: warning('broken-word', place.site.path, advice) });
  }

  private checkOverflow(place: Place, shown: ShownText, trials: readonly Trial[], isMadeUp: boolean): boolean {
    const { site, survey, part } = place;
    let worst: { trial: Trial; excess: Clipping; pixels: number; isCut: boolean } | undefined;
    for (const trial of trials) {
      const cut = shown.box.mayTruncate ? undefined : trial.measure.truncated;
      // What holds a text that grows may grow with it, or move it, so the widget is really given the values.
      const restore =
        shown.grows && Object.keys(trial.wildcards).length > 0 && change(part, { wildcards: trial.wildcards });
      const excess = cut ?? clippingOf(part, shown, trial.measure, survey);
      if (restore) restore();
      const pixels = excess ? Math.max(amountOf(excess), 1) : 0;
      if (excess && pixels > (worst?.pixels ?? 0)) worst = { trial, excess, pixels, isCut: cut !== undefined };
    }
    if (!worst) return false;
    const { trial, excess, pixels, isCut } = worst;
    const name = quoted(site.widget.props.name);
    const { margin } = shown;
    if (margin && margin.size < margin.needed && !excess.by) {
      const hasNoRoom = margin.size === 0;
      const fate = hasNoRoom ? 'are not drawn' : 'are cut off';
      const message = `the axis labels of ${name} ${fate}, because ${quoted(margin.property)} is ${margin.size}; set it to at least ${margin.needed}`;
      const key = JSON.stringify([site.path, margin.property]);
      const problem = error('text-overflow', [...site.path, margin.property], message);
      this.report(place, shown, trial, { problem, pixels, hasNoRoom, key });
      return true;
    }
    // A box that was made to measure is nothing that the user knows of.
    const { width, height } = shown.exact ? part.props : trial.measure;
    const around = excess.by && describeAround(excess.by);
    const instance = site.holder && place.screen !== undefined ? ` on ${quoted(place.screen)}` : '';
    const cause = around
      ? `is cut off by ${pixels} px where ${name} reaches beyond ${around}${instance}`
      : `is ${describeExcess(excess)} for ${name} (${width}x${height})${instance}${isCut ? ', and ends in an ellipsis' : ''}`;
    const shorter = isMadeUp ? "narrow the wildcard's `maxLength` or `characters`" : 'shorten the message';
    const cure = isCut ? 'set `mayTruncate`' : shorter;
    const content = 'text' in shown ? `: ${excerpt(trial.text.content)}` : '';
    const message = `${this.subjectOf(place, shown, trial)} ${cause}${content}; make room for it${'text' in shown || isCut ? `, or ${cure}` : ''}`;
    this.report(place, shown, trial, { problem: error('text-overflow', site.path, message), pixels });
    return true;
  }

  private subjectOf({ theme, states }: Place, shown: ShownText, { text }: Trial): string {
    const names = states?.names.map(quoted) ?? [];
    const inStates = names.length > 0 ? `, in the state${names.length > 1 ? 's' : ''} ${names.join(' and ')},` : '';
    const themed = theme === this.startTheme ? '' : ` and the theme ${quoted(theme)}`;
    return `${'text' in shown ? quoted(shown.text) : excerpt(text.content)} in ${quoted(this.texts.language)}${themed}${inStates}`;
  }

  private lacks(text: StyledText, content: string): string[] {
    if (content === '') return [];
    const key = `${text.typography.serial} ${content}`;
    const missing = this.missing.get(key) ?? missingIn(layoutText({ ...text, content }, ANY_SIZE));
    this.missing.set(key, missing);
    return missing;
  }

  private missingGlyphs(shown: ShownText, missing: readonly string[], site?: Site): Finding {
    const { language } = this.texts;
    const characters = [...new Set(missing)];
    const id = 'text' in shown ? shown.text : undefined;
    const from = id === undefined ? undefined : writtenIn(this.project, language, id);
    const ofText = from === undefined ? ['texts', String(id)] : ['translations', from, String(id)];
    const path = id === undefined ? (site?.path ?? []) : ofText;
    const user = id === undefined ? quoted(site?.widget.props.name) : `${quoted(id)} in ${quoted(language)}`;
    const message = `no font of the typography ${quoted(this.texts.typographyIdOf(shown))} has ${describeCharacters(characters)}, which ${user} shows; add one that does to its \`fallbackFonts\``;
    return {
      problem: error('missing-glyph', path, message, { text: id, language }),
      key: JSON.stringify(['missing-glyph', path, id && language, characters]),
    };
  }

  private report(place: Place, shown: ShownText, trial: Trial, finding: Finding): void {
    const { screen, theme, site, state, part, states } = place;
    const { language } = this.texts;
    const text = 'text' in shown ? shown.text : undefined;
    const component = site.path[0] === 'components' ? String(site.path[1]) : undefined;
    const widget = site.widget.props.name;
    const subject = { screen: screen === APP_LAYER ? undefined : screen, component, widget, text, language };
    const box = shown.scrolls ? undefined : boxIn(part, shown, trial.measure);
    this.findings.push({
      // The numbers and keys of a widget are mostly the same in every language, and then make one fault.
      key: JSON.stringify([finding.problem.code, site.path, text, text && language]),
      ...finding,
      problem: { ...finding.problem, ...subject, ...(states && { states: states.names }) },
      outline:
        screen === undefined
          ? undefined
          : {
              screen,
              language,
              theme,
              area: areaOf(site, part, box),
              widgets: namesTo(site),
              state: { ...states?.changes.get(site.widget), ...state },
              wildcards: trial.wildcards,
            },
    });
  }
}
