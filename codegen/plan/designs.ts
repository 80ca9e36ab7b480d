import isEqual from 'fast-deep-equal';
import memoizeOne from 'memoize-one';
import { own, sortedEntries } from '../../schema/fields/objects';
import { designsIn, type Project } from '../../schema/format/project';
import type { Design, DesignPart } from '../../schema/format/screen';
import { styleTypesOf } from '../../schema/format/styles';
import { isTooLarge, MAX_WIDGETS, Nesting } from '../../schema/scope/nesting';
import { type ComponentPlan, type Designs, isComponentPlan, type Plan, type ScreenPlan } from './plan';
import { type Context, createDesignPlanner } from './design';

/** The components that a screen or component holds, at any depth. */
function componentsWithin(design: ScreenPlan, components: readonly ComponentPlan[]): ComponentPlan[] {
  const names = new Set(design.components);
  for (const name of names)
    components.find((each) => each.name === name)?.components.forEach((inner) => names.add(inner));
  return components.filter(({ name }) => names.has(name));
}

/** Adds the images of the components inside, so that they are loaded with the screen. */
function withInnerImages<Planned extends ScreenPlan>(design: Planned, components: readonly ComponentPlan[]): Planned {
  const inner = componentsWithin(design, components).flatMap(({ images }) => images);
  return inner.length === 0 ? design : { ...design, images: [...new Set([...design.images, ...inner])].sort() };
}

/** The components that a preview must not build, since that would never end or would fill the memory. */
function unbuildable(nesting: Nesting, designs: readonly ScreenPlan[]): Set<string> {
  const names = new Set(nesting.cycles.flatMap((cycle) => cycle.names));
  for (const { widgets, components } of designs.filter(({ components }) => components.length > 0)) {
    for (const name of components) if (isTooLarge(nesting.extentOfComponent(name))) names.add(name);
    let room = MAX_WIDGETS;
    for (const { component } of widgets) {
      if (component === undefined) continue;
      const size = nesting.extentOfComponent(component).widgets;
      if (size > room) names.add(component);
      else room -= size;
    }
  }
  return names;
}

/** Likewise, the templates of lists whose items in view come to too much. */
function overfullTemplates(
  nesting: Nesting,
  planned: readonly ScreenPlan[],
  designs: Record<string, Design>,
): string[] {
  return planned.flatMap(({ name, widgets }) => {
    const design = own(designs, name);
    const templates = widgets.flatMap((widget) => Object.values(widget.templates ?? {}));
    return templates.length > 0 && design && isTooLarge(nesting.extentOf(design)) ? templates : [];
  });
}

/** What other designs can know of the components. An edit inside one leaves this alone, and with it their plans. */
function declarationsOf(components: Project['components']): Project['components'] {
  return Object.fromEntries(
    Object.entries(components).map(([name, each]) => [name, { ...each, widgets: undefined, interactions: undefined }]),
  );
}

/** Plans the screens, the app layer and the components of one project after another. */
export function createDesignsPlanner(): (project: Project) => Designs {
  const contextOf = memoizeOne(
    (
      components: Project['components'],
      texts: Project['texts'],
      variables: Context['variables'],
      themes: Project['themes'],
    ): Context => ({
      components,
      texts,
      variables,
      styles: new Set(styleTypesOf(themes).keys()),
    }),
  );
  const nestingOf = memoizeOne((components: Project['components']) => new Nesting(components));
  const lastIfEqual = memoizeOne((declarations: Project['components']) => declarations, isEqual);
  let planners = new Map<string, ReturnType<typeof createDesignPlanner>>();

  return (project) => {
    const declarations = lastIfEqual(declarationsOf(project.components));
    const context = contextOf(declarations, project.texts, project.settings.variables, project.themes);
    const earlier = planners;
    planners = new Map();
    const planPart = (part: DesignPart) =>
      sortedEntries(designsIn(project, part)).map(([name, design]) => {
        const planner = earlier.get(`${part}/${name}`) ?? createDesignPlanner([part, name]);
        planners.set(`${part}/${name}`, planner);
        return planner(design, context);
      });
    const screens = planPart('screens');
    const layers = planPart('layers');
    const all = planPart('components').filter(isComponentPlan);
    const nesting = nestingOf(project.components);
    const leftOut = new Set([
      ...unbuildable(nesting, [...screens, ...layers, ...all]),
      ...overfullTemplates(nesting, screens, project.screens),
      ...overfullTemplates(nesting, layers, designsIn(project, 'layers')),
      ...overfullTemplates(nesting, all, project.components),
    ]);
    const components = all.filter(({ name }) => !leftOut.has(name));
    const [appLayer] = layers.map((layer) => withInnerImages(layer, components));
    return {
      screens: screens.map((screen) => withInnerImages(screen, components)),
      ...(appLayer && { appLayer }),
      components,
    };
  };
}

/**
 * A plan whose only screen shows one component, at its own size and with its initial properties. The `widgets` of
 * that screen's view are the component's. Undefined if the plan has no such component.
 */
export function showingComponent(plan: Plan, name: string): Plan | undefined {
  const component = plan.components.find((each) => each.name === name);
  if (!component) return undefined;
  const { width, height } = component.definition;
  return {
    ...plan,
    display: { ...plan.display, width: Math.max(width, 1), height: Math.max(height, 1) },
    start: { ...plan.start, screen: name },
    screens: [withInnerImages(component, plan.components)],
    appLayer: undefined,
    components: componentsWithin(component, plan.components),
  };
}

/** The opacity, out of 255, of what the canvas shows only so that the user can work around it. */
const DIMMED = 90;

const dimmed = (design: ScreenPlan): ScreenPlan => ({ ...design, rootProps: { ...design.rootProps, alpha: DIMMED } });

export function dimmingAppLayer(plan: Plan): Plan {
  return plan.appLayer ? { ...plan, appLayer: dimmed(plan.appLayer) } : plan;
}

/**
 * A plan whose only screen has the widgets of the app layer, above a dimmed picture of another screen. It takes that
 * screen's name, so that `$screen` is what it would be there. Undefined if the plan has no app layer.
 */
export function showingAppLayer(plan: Plan, screen: string | undefined): Plan | undefined {
  const { appLayer, screens, start } = plan;
  if (!appLayer) return undefined;
  const { width, height } = plan.display;
  const named = (name: string | undefined) => screens.find((each) => each.name === name);
  const beneath = named(screen) ?? named(start.screen) ?? screens[0];
  const shown: ScreenPlan = {
    ...appLayer,
    name: beneath?.name ?? appLayer.name,
    rootProps: { ...appLayer.rootProps, background: beneath?.rootProps.background },
    images: [...appLayer.images, ...(beneath?.images ?? [])],
    backdrop: beneath && dimmed({ ...beneath, rootProps: { mirror: false, ...beneath.rootProps, width, height } }),
  };
  return { ...plan, start: { ...start, screen: shown.name }, screens: [shown], appLayer: undefined };
}
