import type { AppDefinition } from '../../runtime/core/app-definition';
import type { ComponentDefinition } from '../../runtime/core/component';
import type { PersistenceSettings } from '../../runtime/core/persistence/persistence';
import type { VariableDefinition } from '../../runtime/core/store';
import type { Expression } from '../../schema/expressions/expression';
import type { DataType } from '../../schema/fields/data-types';
import { APP_LAYER_PATH, type DesignPath } from '../../schema/format/screen';
import type { AssetPlan } from '../assets/asset-plan';
import type { Binding, Handler, Interaction, State, Timeline } from './behavior';
import type { Props, PropTypes } from './values';

export type { Props };

/** A project with everything resolved. It is plain data, and holds no syntax of any programming language. */
export interface Plan extends Pick<AppDefinition, 'name' | 'display' | 'input' | 'start' | 'resources'> {
  readonly variables: Readonly<Record<string, VariablePlan>>;
  /** For some of `variables`, what they are computed from. They hold no cycle. */
  readonly computed: Readonly<Record<string, Computation>>;
  readonly variableTypes: readonly Declaration[];
  /** Undefined if nothing outlives a restart. */
  readonly persistence?: PersistenceSettings;
  readonly assets: readonly AssetPlan[];
  readonly screens: readonly ScreenPlan[];
  readonly appLayer?: ScreenPlan;
  readonly components: readonly ComponentPlan[];
}

export type VariablePlan = Omit<VariableDefinition, 'compute' | 'dependencies'>;

export interface Computation {
  readonly expression: Expression;
  /** As the user wrote it, for a comment. */
  readonly source: string;
}

/** A name that generated code gives a type: a variable, a property, an event or an action. */
export interface Declaration {
  readonly name: string;
  readonly type: DataType | undefined;
  readonly note?: string;
}

/** A screen, the app layer, or what a component has in common with them. */
export interface ScreenPlan {
  readonly name: string;
  readonly isAppLayer?: boolean;
  /** For the designer's canvas: a screen that is drawn behind the widgets, and is no part of this one. */
  readonly backdrop?: ScreenPlan;
  readonly rootProps: Props;
  /** All of them, parents first. */
  readonly widgets: readonly WidgetPlan[];
  /** The names of the widgets at the top level. */
  readonly children: readonly string[];
  readonly bindings: readonly Binding[];
  readonly states: readonly State[];
  readonly timelines: readonly Timeline[];
  readonly interactions: readonly Interaction[];
  readonly handlers: readonly Handler[];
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

export function pathOfDesign(design: ScreenPlan): DesignPath {
  if (design.isAppLayer) return APP_LAYER_PATH;
  return [isComponentPlan(design) ? 'components' : 'screens', design.name];
}

export type Designs = Pick<Plan, 'screens' | 'appLayer' | 'components'>;

/** Every screen, the app layer, and every component. */
export function designsOf({ screens, appLayer, components }: Designs): ScreenPlan[] {
  return [...screens, ...(appLayer ? [appLayer] : []), ...components];
}

export interface WidgetPlan {
  readonly name: string;
  /** The type in the catalogue, and the name of its class in the engine. */
  readonly type: string;
  /** The component that it is an instance of. */
  readonly component?: string;
  /** The components that it makes instances of, as a list does for its items, by the name of the prop. */
  readonly templates?: Readonly<Record<string, string>>;
  /** The text that gives the widget's wildcards their types. */
  readonly text?: string;
  /** Without defaults, and without what is bound. */
  readonly props: Props;
  /** Of every prop that such a widget can have. */
  readonly propTypes: PropTypes;
  readonly children: readonly string[];
}
