import memoizeOne from 'memoize-one';
import type { ReferenceKind } from '../../schema/fields/field';
import { sortedEntries } from '../../schema/fields/objects';
import { type Design, type DesignPath, screenFields, type Signal } from '../../schema/format/screen';
import { Scope, type Surroundings } from '../../schema/scope/scope';
import { type Reference, referencesBesideWidgets, referencesOfWidget } from '../../schema/validation/references';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { allWidgets } from '../../schema/widgets/tree';
import type { Binding } from './behavior';
import { planBindings } from './bindings';
import { withChoiceLabels } from './choices';
import { planHandlers } from './handlers';
import { planInteractions } from './interactions';
import type { ComponentPlan, Declaration, ScreenPlan, WidgetPlan } from './plan';
import { planProps } from './props';
import { planStates } from './states';
import { planTimelines } from './timelines';
import { declareVariables, planVariables } from './variables';
import { planWidget } from './widgets';

/** What the plan of a screen or component depends on, beside itself. */
export interface Context extends Surroundings {
  readonly styles: ReadonlySet<string>;
}

interface PlannedWidget {
  readonly plan: WidgetPlan;
  readonly bindings: readonly Binding[];
  readonly references: readonly Reference[];
}

export function idsOf(references: readonly Reference[], wanted: ReferenceKind): string[] {
  return [...new Set(references.filter(({ kind }) => kind === wanted).map(({ id }) => id))].sort();
}

function declareSignals(signals: Record<string, Signal> | undefined): Declaration[] {
  return sortedEntries(signals).map(([name, { value, note }]) => ({ name, type: value, note }));
}

function planOneWidget(scope: Scope, widget: WidgetNode, { styles }: Context): PlannedWidget {
  return {
    plan: planWidget(scope, widget, styles),
    bindings: planBindings(scope, widget),
    references: referencesOfWidget(scope, widget),
  };
}

/** Plans one screen or component again and again, and reuses the plan of each widget that is the same object. */
export function createDesignPlanner(
  path: DesignPath,
): (design: Design, context: Context) => ScreenPlan | ComponentPlan {
  const cacheFor = memoizeOne<(...dependencies: unknown[]) => WeakMap<WidgetNode, PlannedWidget>>(() => new WeakMap());
  return memoizeOne((design: Design, context: Context) => {
    const scope = new Scope(context, path, design);
    const cache = cacheFor(context, design.properties);
    const widgets = allWidgets(design).map(({ widget }) => {
      const planned = cache.get(widget) ?? planOneWidget(scope, withChoiceLabels(scope, widget), context);
      cache.set(widget, planned);
      return planned;
    });
    const references = [...widgets.flatMap((widget) => widget.references), ...referencesBesideWidgets(scope)];
    const handlers = planHandlers(scope);
    const { background, mirror } = screenFields;
    const isAppLayer = path[0] === 'layers';
    const plan: ScreenPlan = {
      name: path[1],
      ...(isAppLayer && { isAppLayer }),
      rootProps: planProps(isAppLayer ? { mirror } : { background, mirror }, design),
      widgets: widgets.map((widget) => widget.plan),
      children: (design.widgets ?? []).map((node) => node.name),
      bindings: widgets.flatMap((widget) => widget.bindings),
      states: planStates(scope),
      timelines: planTimelines(scope),
      interactions: planInteractions(scope, handlers),
      handlers,
      actions: declareSignals(design.actions),
      components: idsOf(references, 'component'),
      images: idsOf(references, 'image'),
      icons: idsOf(references, 'icon'),
    };
    if (!scope.isComponent) return plan;
    const { width = 0, height = 0, properties = {}, events, note } = design;
    return {
      ...plan,
      definition: {
        width,
        height,
        properties: Object.keys(properties).length > 0 ? planVariables(properties) : undefined,
      },
      properties: declareVariables(properties),
      events: declareSignals(events),
      note,
    };
  });
}
