// Brings a running screen in step with a new plan without building it again, where that gives the same result.
import isEqual from 'fast-deep-equal';
import type { Widget } from '../../runtime/core/widget';
import type { ShownText, ShowsTexts } from '../../runtime/text/shown-text';
import { own } from '../../schema/fields/objects';
import type { Plan, Props, ScreenPlan } from '../plan/plan';

/** What a still picture can take. Other props may start an animation, which would never end with no ticks. */
const GEOMETRY = ['x', 'y', 'width', 'height'];

export interface Patch {
  readonly rootProps: Props;
  readonly widgets: readonly (readonly [name: string, changes: Props])[];
}

function changesBetween(before: Props, after: Props): Props {
  const keys = Object.keys({ ...before, ...after }).filter((key) => !isEqual(before[key], after[key]));
  return Object.fromEntries(keys.map((key) => [key, after[key]]));
}

const frameOf = (plan: Plan) => ({ ...plan, screens: [], resources: { ...plan.resources, texts: {} } });
const wiringOf = (screen: ScreenPlan, isTicking: boolean) => ({
  ...screen,
  rootProps: {},
  widgets: screen.widgets.length,
  // A still picture plays none.
  timelines: isTicking ? screen.timelines : [],
});

/** Undefined where the change is too deep. */
export function patchBetween(old: Plan, plan: Plan, screen: string, isTicking: boolean): Patch | undefined {
  const [before, after] = [old, plan].map(({ screens }) => screens.find(({ name }) => name === screen));
  if (
    !before ||
    !after ||
    !isEqual(frameOf(old), frameOf(plan)) ||
    !isEqual(wiringOf(before, isTicking), wiringOf(after, isTicking))
  )
    return undefined;
  const widgets: [string, Props][] = [];
  for (const [index, widget] of after.widgets.entries()) {
    const earlier = before.widgets[index];
    if (earlier === widget) continue;
    if (!earlier || !isEqual({ ...earlier, props: {} }, { ...widget, props: {} })) return undefined;
    const changes = changesBetween(earlier.props, widget.props);
    // Bindings have been merged into objects such as the wildcards, and setting one anew would lose those.
    const isPlain = (key: string) => typeof changes[key] !== 'object' && typeof earlier.props[key] !== 'object';
    if (!Object.keys(changes).every((key) => GEOMETRY.includes(key) || (isTicking && isPlain(key)))) return undefined;
    widgets.push([widget.name, changes]);
  }
  return {
    rootProps: changesBetween(before.rootProps, after.rootProps),
    widgets,
  };
}

type Texts = Plan['resources']['texts'];

const showsTexts = (widget: Widget): widget is Widget & ShowsTexts => 'shownTexts' in widget;

/** Has each widget that may show a changed text lay itself out again, as a change of language does for all. */
export function refreshTexts(root: Widget, before: Texts, after: Texts): void {
  if (isEqual(before, after)) return;
  // A wildcard may bring in another text, and a literal may have been made of one.
  const isUnchanged = (shown: ShownText) =>
    'text' in shown && !own(after, shown.text)?.wildcards && isEqual(own(before, shown.text), own(after, shown.text));
  const visit = (widget: Widget): void => {
    if (showsTexts(widget) && !Array.from(widget.shownTexts()).every(isUnchanged)) {
      widget.invalidate();
      widget.attach(widget.stage);
      widget.invalidate();
    } else widget.children.forEach(visit);
  };
  visit(root);
}
