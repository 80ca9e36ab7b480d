// Which widget a step of a scenario means. The project is not run, so the screen is followed as far as the files tell.
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import type { Scenario } from '../format/scenario';
import { APP_LAYER_PATH } from '../format/screen';
import { type Scope, scopeOf } from '../scope/scope';
import { referencesIn } from '../validation/references';
import { propertiesFieldOf } from '../widgets';
import type { WidgetNode } from '../widgets/descriptor';
import { allWidgets } from '../widgets/tree';

export interface FoundWidget {
  readonly scope: Scope;
  readonly widget: WidgetNode;
}

/** One for each part of a name such as `row/label`. */
export type WidgetTrail = readonly FoundWidget[];

/** As the test runner searches: among `widgets` and their children, and else in the components that those show. */
function namedWithin(
  project: Project,
  scope: Scope,
  widgets: WidgetNode[],
  name: string,
  seen = new Set<string>(),
): FoundWidget[] {
  const all = allWidgets({ widgets }).map(({ widget }) => widget);
  const found = all.filter((widget) => widget.name === name).map((widget) => ({ scope, widget }));
  return found.length > 0 ? found : inComponentsOf(project, all, name, seen);
}

function inComponentsOf(
  project: Project,
  widgets: readonly WidgetNode[],
  name: string,
  seen: Set<string>,
): FoundWidget[] {
  const references = widgets.flatMap((widget) => referencesIn(propertiesFieldOf(widget.type), widget));
  return references.flatMap(({ kind, id }) => {
    if (kind !== 'component' || seen.has(id)) return [];
    const scope = scopeOf(project, ['components', id]);
    return namedWithin(project, scope, scope.design.widgets ?? [], name, seen.add(id));
  });
}

function trailsOf(project: Project, search: (name: string) => FoundWidget[], path: string): WidgetTrail[] {
  const whole = search(path);
  const slash = path.indexOf('/');
  if (whole.length > 0 || slash < 0) return whole.map((found) => [found]);
  return search(path.slice(0, slash)).flatMap((outer) => {
    const { scope, widget } = outer;
    const inside = (name: string) => [
      ...namedWithin(project, scope, widget.children ?? [], name),
      ...inComponentsOf(project, [widget], name, new Set()),
    ];
    return trailsOf(project, inside, path.slice(slash + 1)).map((rest) => [outer, ...rest]);
  });
}

function trailIn(project: Project, scope: Scope, path: string): WidgetTrail | undefined {
  return trailsOf(project, (name) => namedWithin(project, scope, scope.design.widgets ?? [], name), path)[0];
}

/** The screens that have been shown after a tap on a widget, the present one last. */
function afterTap(screens: readonly string[], { scope, widget }: FoundWidget): readonly string[] {
  const actions = (scope.design.interactions ?? [])
    .filter(({ on }) => 'of' in on && on.of === widget.name)
    .flatMap((interaction) => (interaction.if ? [] : interaction.do));
  for (const action of actions) {
    if (action.action === 'goTo') return [...screens, action.screen];
    if (action.action === 'goBack' && screens.length > 1) return screens.slice(0, -1);
  }
  return screens;
}

/** For each step, the widgets that its `widget` can mean. There are several only where the screen is in doubt. */
export function widgetsOfSteps(project: Project, { screen, steps }: Scenario): WidgetTrail[][] {
  const { startScreen } = project.settings;
  let screens: readonly string[] = [screen ?? startScreen];
  const arriveAt = (name: string) => (screens = screens.at(-1) === name ? screens : [...screens, name]);
  return steps.map((step, index) => {
    if (step.step === 'restart') screens = [startScreen];
    // Expectations change nothing, so one of the screen holds for those before it too.
    const next = steps.slice(index).find((each) => each.step === 'expectScreen' || !each.step.startsWith('expect'));
    if (next?.step === 'expectScreen') arriveAt(next.screen);
    const path = 'widget' in step ? step.widget : undefined;
    if (path === undefined) return [];

    const on = (name: string) =>
      own(project.screens, name) ? trailIn(project, scopeOf(project, name), path) : undefined;
    const here = on(screens.at(-1) ?? '') ?? trailIn(project, scopeOf(project, APP_LAYER_PATH), path);
    const others = here ? [] : Object.keys(project.screens).filter(on);
    if (others.length === 1) arriveAt(others[0] ?? '');
    const trails = here ? [here] : others.map((name) => on(name) ?? []);
    const tapped = step.step === 'tap' && trails.length === 1 ? trails[0]?.at(-1) : undefined;
    if (tapped) screens = afterTap(screens, tapped);
    return trails;
  });
}
