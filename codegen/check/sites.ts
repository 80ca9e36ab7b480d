import type { Widget } from '../../runtime/core/widget';
import type { ShownText, ShowsTexts } from '../../runtime/text/shown-text';
import type { JsonPath } from '../../schema/fields/field';
import { own } from '../../schema/fields/objects';
import { type Trigger, widgetOfTarget } from '../plan/behavior';
import { constant, type Expression, partsOf as partsOfExpression } from '../../schema/expressions/expression';
import { pathOfDesign, type Props, type ScreenPlan, type WidgetPlan } from '../plan/plan';
import type { PropType } from '../plan/values';
import { PlannedComponent } from '../preview/instantiate';
import { DesignIndex } from './design-index';
import type { Flow } from './flow';
import type { Frame } from './frames';
import type { Possible } from './possible';
import { type Inputs, possibleValuesOf, wholeValuesOf } from './possible-values';
import { type StateSet, stateSetsOf } from './state-sets';

/** A widget of a running screen, with what the project says about it. */
export interface Site {
  readonly widget: Widget;
  readonly path: JsonPath;
  /** The instance or list that it is shown by, if it lies in a component. */
  readonly holder: Site | undefined;
  /** Changes that bindings and interactions can make to it, and that bear on its texts. */
  readonly variants: readonly Props[];
  readonly wildcards: Readonly<Record<string, Possible>>;
  /** The widgets of its screen or component, which tell its children from its own parts. */
  readonly designed: ReadonlySet<Widget>;
}

/** States of one screen or instance that can hold together. */
export interface StateTrial {
  readonly names: readonly string[];
  /** The first of the values that they can give. */
  readonly changes: ReadonlyMap<Widget, Props>;
  /** All that they may bear on, as it is in those states. */
  readonly sites: readonly Site[];
}

export interface Survey {
  readonly sites: Site[];
  readonly stateTrials: StateTrial[];
  /** The designs with more states that overlap than are tried. */
  readonly tooManyStates: Set<ScreenPlan>;
  /** Items that were made for lists. They are in no tree, so they have to be told of a change of language. */
  readonly items: Widget[];
  /** Widgets that are moved, or resized, at run time. */
  readonly moving: Set<Widget>;
  readonly resizing: Set<Widget>;
  /** The props that the project gives each widget. One that is elsewhere has been arranged by its parent. */
  readonly stated: Map<Widget, Props>;
  readonly components: Set<string>;
}

function showsTexts(widget: Widget): widget is Widget & ShowsTexts {
  return 'shownTexts' in widget;
}

/** The texts that a widget shows now, by itself or through the parts that it is built of, as a dialog is of buttons. */
export function textsAt({ widget, designed }: Site): { part: Widget; shown: ShownText }[] {
  const partsOf = (whole: Widget): Widget[] =>
    whole.hasOwnNames ? [] : [whole, ...whole.children.filter((child) => !designed.has(child)).flatMap(partsOf)];
  return partsOf(widget).flatMap((part) =>
    showsTexts(part) ? Array.from(part.shownTexts(), (shown) => ({ part, shown })) : [],
  );
}

/** A value that a binding or an action gives to a prop. */
interface Assignment {
  readonly name: string;
  readonly expression: Expression;
  readonly trigger?: Trigger;
}

function assignmentsTo(widget: string, design: ScreenPlan): Assignment[] {
  const index = DesignIndex.of(design);
  const bound = index
    .bindingsOf(widget)
    .flatMap(({ target, expression }) => (target.kind === 'prop' ? { name: target.name, expression } : []));
  const set = index.stepsOn(widget).flatMap(({ action, trigger }) =>
    Object.entries('changes' in action ? action.changes : {}).map(([name, expression]) => ({
      name,
      expression,
      trigger,
    })),
  );
  const keyed = design.timelines
    .flatMap(({ tracks }) => tracks.filter((track) => track.widget === widget))
    .flatMap(({ prop, type, keys }) => keys.map(({ value }) => ({ name: prop, expression: constant(value, type) })));
  return [...bound, ...set, ...keyed];
}

/** Whether a list or a record has a text or a string in it that is not fixed. */
function variesInText(expression: Expression): boolean {
  if (expression.kind === 'list' || expression.kind === 'record')
    return partsOfExpression(expression).some(variesInText);
  return expression.kind !== 'constant' && (expression.type === 'text' || expression.type === 'string');
}

function bearsOnTexts(type: PropType | undefined, expression: Expression): boolean {
  if (expression.kind === 'list' || expression.kind === 'record') return variesInText(expression);
  if (type?.kind === 'reference') return ['text', 'typography', 'style'].includes(type.to);
  return type?.kind === 'string' || type?.kind === 'choice' || type?.kind === 'list';
}

type InputsOf = (trigger?: Trigger) => Inputs;

function variantsOf(widget: WidgetPlan, assignments: readonly Assignment[], inputsOf: InputsOf): Props[] {
  const variants = assignments
    .filter(({ name, expression }) => bearsOnTexts(own(widget.propTypes, name), expression))
    .flatMap(({ name, expression, trigger }) =>
      wholeValuesOf(expression, inputsOf(trigger)).map((value) => ({ [name]: value })),
    );
  return [...new Map(variants.map((variant) => [JSON.stringify(variant), variant])).values()];
}

/** Those that are bound. The widget itself tells of the others. */
function wildcardsOf(design: ScreenPlan, widget: string, inputs: Inputs): Record<string, Possible> {
  const bound = DesignIndex.of(design)
    .bindingsOf(widget)
    .flatMap(({ target, expression }): [string, Expression][] => {
      if (target.kind === 'wildcard') return [[target.name, expression]];
      const type =
        target.kind === 'prop' ? DesignIndex.of(design).widgets.get(widget)?.propTypes[target.name] : undefined;
      const isWildcards = type?.kind === 'record' && type.wildcardsOf !== undefined;
      return isWildcards && expression.kind === 'record' ? Object.entries(expression.members) : [];
    });
  return Object.fromEntries(bound.map(([name, expression]) => [name, possibleValuesOf(expression, inputs)]));
}

/** `sites` are those of the frame and of all inside it. */
function trialOf(
  flow: Flow,
  frame: Frame,
  set: StateSet,
  built: ReadonlyMap<string, Widget>,
  sites: readonly Site[],
): StateTrial {
  const { design } = frame;
  const changes = new Map<Widget, Props>();
  const inStates = (site: Site): Site => {
    const { name } = site.widget.props;
    const planned = built.get(name) === site.widget ? DesignIndex.of(design).widgets.get(name) : undefined;
    if (!planned) return site;
    const mine = set.states.flatMap((state) => state.changes.filter(({ target }) => widgetOfTarget(target) === name));
    const ofKind = (kind: 'prop' | 'wildcard') =>
      new Map(
        mine.flatMap(({ target, expression }) => (target.kind === kind ? [[target.name, expression] as const] : [])),
      );
    const props = ofKind('prop');
    const firstOf = ([prop, expression]: [string, Expression]) =>
      [prop, wholeValuesOf(expression, set.inputs)[0]] as const;
    if (props.size > 0) changes.set(site.widget, Object.fromEntries(Array.from(props, firstOf)));
    const assignments = [
      ...assignmentsTo(name, design).filter((assignment) => !props.has(assignment.name)),
      ...Array.from(props, ([prop, expression]) => ({ name: prop, expression })),
    ];
    const wildcards = Array.from(
      ofKind('wildcard'),
      ([key, expression]) => [key, possibleValuesOf(expression, set.inputs)] as const,
    );
    return {
      ...site,
      // An action may have run before the state began.
      variants: variantsOf(planned, assignments, (trigger) => (trigger ? flow.inputsOf(frame, trigger) : set.inputs)),
      wildcards: { ...wildcardsOf(design, name, set.inputs), ...Object.fromEntries(wildcards) },
    };
  };
  return { names: set.states.map(({ name }) => name), sites: sites.map(inStates), changes };
}

/** Where each widget stands in the project. */
function pathsOfWidgets(design: ScreenPlan): Map<string, JsonPath> {
  const paths = new Map<string, JsonPath>();
  const note = (names: readonly string[], list: JsonPath) =>
    names.forEach((name, at) => paths.set(name, [...list, at]));
  note(design.children, [...pathOfDesign(design), 'widgets']);
  for (const { name, children } of design.widgets) note(children, [...(paths.get(name) ?? []), 'children']);
  return paths;
}

/** Finds the widgets of a screen, those in its components, and those in an item of each of its lists. */
export function survey(flow: Flow, design: ScreenPlan, widgets: ReadonlyMap<string, Widget>): Survey {
  const found: Survey = {
    sites: [],
    stateTrials: [],
    tooManyStates: new Set(),
    items: [],
    moving: new Set(),
    resizing: new Set(),
    stated: new Map(),
    components: new Set(),
  };

  const enter = (frame: Frame | undefined, instance: unknown, holder: Site) => {
    if (!frame || !(instance instanceof PlannedComponent)) return;
    found.components.add(frame.design.name);
    visit(frame, instance.widgets, holder);
  };

  const visit = (frame: Frame, built: ReadonlyMap<string, Widget>, holder: Site | undefined) => {
    const designed = new Set(built.values());
    const index = DesignIndex.of(frame.design);
    const paths = pathsOfWidgets(frame.design);
    const firstSite = found.sites.length;
    for (const planned of frame.design.widgets) {
      const widget = built.get(planned.name);
      if (!widget) continue;
      const assignments = assignmentsTo(planned.name, frame.design);
      const site: Site = {
        widget,
        path: paths.get(planned.name) ?? [],
        holder,
        designed,
        variants: variantsOf(planned, assignments, (trigger) => flow.inputsOf(frame, trigger)),
        wildcards: wildcardsOf(frame.design, planned.name, flow.inputsOf(frame)),
      };
      found.sites.push(site);
      found.stated.set(widget, planned.props);

      const changes = (...names: string[]) => assignments.some(({ name }) => names.includes(name));
      const isZoomed = index.stepsOn(planned.name).some(({ action }) => action.kind === 'zoom');
      if (planned.props.draggable === true || changes('x', 'y')) found.moving.add(widget);
      if (isZoomed || changes('width', 'height')) found.resizing.add(widget);

      enter(flow.frames.inside(frame, planned, planned.component), widget, site);
      for (const [key, component] of Object.entries(planned.templates ?? {})) {
        const create: unknown = Reflect.get(widget.props, key);
        const item: unknown = typeof create === 'function' && Reflect.apply(create, undefined, []);
        if (item instanceof PlannedComponent) found.items.push(item);
        enter(flow.frames.inside(frame, planned, component), item, site);
      }
    }
    const { sets, isWhole } = stateSetsOf(frame.design.states, flow.inputsOf(frame));
    if (!isWhole) found.tooManyStates.add(frame.design);
    for (const set of sets) found.stateTrials.push(trialOf(flow, frame, set, built, found.sites.slice(firstSite)));
  };

  visit(flow.frames.rootOf(design), widgets, undefined);
  return found;
}
