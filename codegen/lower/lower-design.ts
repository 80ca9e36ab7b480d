import { type ScreenPlan, isComponentPlan } from '../plan/plan';
import { onWidget } from './engine-calls';
import { lowerBinding } from './lower-bindings';
import { lowerInteraction } from './lower-interactions';
import { lowerStates, lowerTimeline } from './lower-states';
import { literal, member, SELF, type Syntax, widget } from './syntax';

/** The statements of the constructor of a view or component, in the order in which they run. */
export interface LoweredDesign {
  readonly tree: readonly Syntax[];
  /** With the states and the timelines, since a still picture needs those too. */
  readonly bindings: readonly Syntax[];
  readonly interactions: readonly Syntax[];
}

function lowerTree({ rootProps, children, widgets }: ScreenPlan, top: Syntax): Syntax[] {
  const add = (parent: Syntax, names: readonly string[]) =>
    names.length > 0 ? [onWidget(parent, 'add', ...names.map(widget))] : [];
  return [
    ...(Object.keys(rootProps).length > 0 ? [onWidget(top, 'set', literal(rootProps))] : []),
    ...add(top, children),
    ...widgets.flatMap((parent) => add(widget(parent.name), parent.children)),
  ];
}

const lowered = new WeakMap<ScreenPlan, LoweredDesign>();

/** The one step from the plan to JavaScript. The TypeScript target prints its result, and the preview runs it. */
export function lowerDesign(design: ScreenPlan): LoweredDesign {
  const top = isComponentPlan(design) ? SELF : member(SELF, 'root');
  const result = lowered.get(design) ?? {
    tree: lowerTree(design, top),
    bindings: [
      ...design.bindings.flatMap((binding) => lowerBinding(binding, top)),
      ...lowerStates(design.states, top),
      ...design.timelines.map(lowerTimeline),
    ],
    interactions: design.interactions.flatMap((interaction) => lowerInteraction(interaction, top)),
  };
  lowered.set(design, result);
  return result;
}
