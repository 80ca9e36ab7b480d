import type { AppDefinition, ScreenDefinition } from '../../runtime/core/app-definition';
import { Component } from '../../runtime/core/component';
import { definePersistence } from '../../runtime/core/persistence/persistence';
import { Presenter } from '../../runtime/core/presenter';
import { View, type ViewContext } from '../../runtime/core/view';
import type { Widget } from '../../runtime/core/widget';
import * as widgetClasses from '../../runtime/widgets';
import { methodNameOf } from '../../schema/fields/names';
import { own } from '../../schema/fields/objects';
import { lowerDesign } from '../lower/lower-design';
import {
  type ComponentPlan,
  isComponentPlan,
  type Plan,
  type Props,
  type ScreenPlan,
  type WidgetPlan,
} from '../plan/plan';
import { evaluate } from './evaluate';
import { createModel } from './model';

export interface InstantiateOptions {
  /** False leaves the interactions out, so that a screen stays as it was designed. */
  readonly interactive?: boolean;
  /** Stands in for the user's code, which a preview never runs. `design` is a screen or a component. */
  readonly onHandler?: (design: string, method: string, value: unknown) => void;
}

const WIDGET_CLASSES: Readonly<Record<string, new (props: object) => Widget>> = widgetClasses;

/** Does what the constructors of generated classes do. */
class Builder {
  constructor(
    private readonly components: readonly ComponentPlan[],
    private readonly options: InstantiateOptions,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Makes the widgets of `design`, and wires them to `self`. */
  build(design: ScreenPlan, self: object): ReadonlyMap<string, Widget> {
    const { interactive = true, onHandler } = this.options;
    const widgets = new Map(design.widgets.map((widget) => [widget.name, this.createWidget(widget)]));
    for (const method of design.handlers.map(({ name }) => methodNameOf(name)))
      Reflect.set(self, method, (value: unknown) => onHandler?.(design.name, method, value));
    const { tree, bindings, interactions } = lowerDesign(design);
    for (const statement of [...tree, ...bindings, ...(interactive ? interactions : [])]) {
      try {
        evaluate(statement, { self, widgets });
      } catch (error) {
        this.onError(error);
      }
    }
    return widgets;
  }

  private createWidget({ type, props, component, templates = {} }: WidgetPlan): Widget {
    if (component !== undefined) return this.createComponent(component, props);
    const WidgetClass = own(WIDGET_CLASSES, type);
    if (!WidgetClass) throw new Error(`the engine has no class for the widget type \`${type}\``);
    const factories = Object.entries(templates).map(
      ([key, name]) => [key, () => this.createComponent(name, {})] as const,
    );
    return new WidgetClass({ ...props, ...Object.fromEntries(factories) });
  }

  private createComponent(component: string, props: Props): Component {
    const plan = this.components.find(({ name }) => name === component);
    // One that is missing, or that holds itself, stays empty. Validation says why.
    return plan ? new PlannedComponent(plan, props, this) : new Component({ width: 0, height: 0 }, props);
  }
}

/** The preview's counterpart of a generated component base. */
export class PlannedComponent extends Component {
  readonly widgets: ReadonlyMap<string, Widget>;

  constructor(plan: ComponentPlan, props: Props, builder: Builder) {
    super(plan.definition, props);
    this.widgets = builder.build(plan, this);
  }
}

/** The preview's counterpart of a generated view base. */
export class PlannedView extends View {
  readonly widgets: ReadonlyMap<string, Widget>;

  constructor(
    context: ViewContext,
    screen: ScreenPlan,
    options: InstantiateOptions,
    components: readonly ComponentPlan[],
  ) {
    super(context);
    if (screen.backdrop) this.root.add(new PlannedView(context, screen.backdrop, options, components).root);
    const builder = new Builder(components, options, (error) => context.stage.reportError(error));
    if (isComponentPlan(screen)) {
      this.root.set(screen.rootProps);
      const component = new PlannedComponent(screen, {}, builder);
      this.root.add(component);
      this.widgets = component.widgets;
    } else this.widgets = builder.build(screen, this);
  }
}

export function instantiateScreen(
  screen: ScreenPlan,
  options: InstantiateOptions,
  components: readonly ComponentPlan[],
): ScreenDefinition {
  return {
    images: screen.images,
    create(context) {
      const view = new PlannedView(context, screen, options, components);
      return { view, presenter: new Presenter(view, context) };
    },
  };
}

/** The app that generated code would define, less the user's own code. */
export function instantiate(plan: Plan, options: InstantiateOptions = {}): AppDefinition {
  const { name, display, input, start, resources } = plan;
  const screens = Object.fromEntries(
    plan.screens.map((screen) => [screen.name, instantiateScreen(screen, options, plan.components)]),
  );
  const appLayer = plan.appLayer && instantiateScreen(plan.appLayer, options, plan.components);
  const persistence = plan.persistence && definePersistence(plan.persistence);
  return {
    name,
    display,
    input,
    start,
    resources,
    screens,
    appLayer,
    persistence,
    createModel: () => createModel(plan),
  };
}
