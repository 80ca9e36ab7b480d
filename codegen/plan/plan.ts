import type { AppDefinition } from '../../runtime/core/app-definition';
import type { ComponentDefinition } from '../../runtime/core/component';
import type { VariableDefinition } from '../../runtime/core/store';
import type { DataType } from '../../schema/fields/data-types';
import type { AssetPlan } from '../assets/asset-plan';
import type { Expression } from './expression';

/** A project with everything resolved. It is plain data: templates print it, and the preview instantiates it. */
export interface Plan extends Pick<AppDefinition, 'name' | 'display' | 'input' | 'start' | 'resources'> {
  readonly variables: Readonly<Record<string, VariableDefinition>>;
  readonly variableTypes: readonly Declaration[];
  readonly assets: readonly AssetPlan[];
  readonly screens: readonly ScreenPlan[];
  readonly components: readonly ComponentPlan[];
}

/** A name that generated code gives a type: a variable, a property, an event or an action. */
export interface Declaration {
  readonly name: string;
  readonly type: DataType | undefined;
  readonly note?: string;
}

export interface ScreenPlan {
  readonly name: string;
  /** What its classes start with: `Home` for `HomeView`. */
  readonly className: string;
  readonly rootProps: Props;
  /** All of them, parents first. */
  readonly widgets: readonly WidgetPlan[];
  /** The names of the widgets at the top level. */
  readonly children: readonly string[];
  readonly bindings: readonly Expression[];
  readonly interactions: readonly Expression[];
  readonly handlers: readonly HandlerPlan[];
  readonly actions: readonly Declaration[];
  /** Those that its own widgets name. */
  readonly components: readonly string[];
  readonly images: readonly string[];
  readonly icons: readonly string[];
}

export interface ComponentPlan extends ScreenPlan {
  readonly definition: ComponentDefinition;
  readonly properties: readonly Declaration[];
  readonly events: readonly Declaration[];
  readonly note?: string;
}

export function isComponentPlan(design: ScreenPlan): design is ComponentPlan {
  return 'definition' in design;
}

export interface ComponentLink {
  readonly name: string;
  /** The class that the user writes for it. */
  readonly className: string;
}

export type Props = Readonly<Record<string, unknown>>;

export interface WidgetPlan {
  readonly name: string;
  /** A class that the engine exports. */
  readonly type: string;
  /** For an instance, whose class is the component's. */
  readonly component?: ComponentLink;
  /** The props whose value is a function that makes an instance of a component. */
  readonly templates?: Readonly<Record<string, ComponentLink>>;
  /** The text that types the widget's wildcards, as the class's type argument. */
  readonly text?: string;
  /** Without defaults, and without what is bound. */
  readonly props: Props;
  readonly children: readonly string[];
}

/** A method of the view that interactions call and the user fills in. */
export interface HandlerPlan {
  readonly method: string;
  readonly valueType?: DataType;
  readonly notes: readonly string[];
}
