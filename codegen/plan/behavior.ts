// What a screen or component does, in the terms of no programming language.
import type { DataType } from '../../schema/fields/data-types';
import type { Filled, Scalar } from '../../schema/fields/field';
import type { timingFields, transitionFields } from '../../schema/interactions/actions';
import type { DIRECTIONS } from '../../schema/interactions/triggers';
import type { Expression, VariableRef } from '../../schema/expressions/expression';

export type Target =
  | { readonly kind: 'prop' | 'wildcard'; readonly widget: string; readonly name: string }
  | { readonly kind: 'variable'; readonly variable: VariableRef };

/** Undefined for a variable that belongs to no instance. */
export function widgetOfTarget(target: Target): string | undefined {
  if (target.kind !== 'variable') return target.widget;
  return 'widget' in target.variable ? target.variable.widget : undefined;
}

/** Keeps `target` at the value of `expression`, from the start and whenever one of `dependencies` changes. */
export interface Binding {
  readonly target: Target;
  readonly expression: Expression;
  readonly dependencies: readonly VariableRef[];
  /** Of a formula, as the user wrote it, for a comment. */
  readonly source?: string;
  /** Stores what the user enters. The target then shows the expression again, since the value may have been clamped. */
  readonly writeBack?: Interaction;
  /** `writeBack` also runs when the widget has fitted the value to new content or a new range. */
  readonly isAdjusted?: boolean;
}

export type Trigger =
  /** Without a widget, an event of the whole screen or component. */
  | { readonly kind: 'event'; readonly widget?: string; readonly event: string }
  | { readonly kind: 'swipe'; readonly widget?: string; readonly direction?: (typeof DIRECTIONS)[number] }
  | { readonly kind: 'lifecycle'; readonly stage: 'setUp' | 'afterTransition' | 'tearDown' }
  | { readonly kind: 'key'; readonly key: string }
  | { readonly kind: 'timer'; readonly every: number }
  | { readonly kind: 'idle'; readonly after: number }
  | { readonly kind: 'wake' }
  | { readonly kind: 'changed'; readonly variable: VariableRef }
  | { readonly kind: 'emitted'; readonly widget: string; readonly event: string }
  | { readonly kind: 'run'; readonly action: string };

export type Timing = Filled<typeof timingFields>;
export type Transition = Filled<typeof transitionFields>;

interface Animated {
  readonly timing: Timing;
  /** Holds the actions after this one back until it is done. */
  readonly waits: boolean;
}

type Changes = Readonly<Record<string, Expression>>;

export type Action =
  | { readonly kind: 'goTo'; readonly screen: string; readonly transition: Transition }
  | { readonly kind: 'goBack' | 'factoryReset' }
  | { readonly kind: 'setLanguage' | 'setTheme'; readonly id: string }
  | { readonly kind: 'play'; readonly timeline: string; readonly waits: boolean }
  | { readonly kind: 'stop'; readonly timeline: string }
  | { readonly kind: 'wait'; readonly duration: number }
  | { readonly kind: 'setProps'; readonly widget: string; readonly changes: Changes }
  | ({ readonly kind: 'animateProps'; readonly widget: string; readonly changes: Changes } & Animated)
  | ({ readonly kind: 'zoom'; readonly widget: string; readonly factor: Expression } & Animated)
  /** One of the commands that the widget's descriptor lists. */
  | { readonly kind: 'command'; readonly widget: string; readonly command: string; readonly value?: Expression }
  | { readonly kind: 'set' | 'add' | 'append' | 'removeAt'; readonly variable: VariableRef; readonly value: Expression }
  | { readonly kind: 'toggle' | 'reset'; readonly variable: VariableRef }
  | ({ readonly kind: 'animateVariable'; readonly variable: VariableRef; readonly value: Expression } & Animated)
  | { readonly kind: 'emit'; readonly event: string; readonly value?: Expression }
  /** Without a widget, an action that the screen or component itself declares. */
  | { readonly kind: 'run'; readonly widget?: string; readonly action: string; readonly value?: Expression }
  | { readonly kind: 'call'; readonly handler: string; readonly value?: Expression };

export interface Interaction {
  readonly trigger: Trigger;
  /** If all hold, `actions` run, and else `otherwise`. */
  readonly conditions: readonly Expression[];
  readonly actions: readonly Action[];
  readonly otherwise: readonly Action[];
  readonly note?: string;
}

export interface StateChange {
  readonly target: Target;
  readonly expression: Expression;
}

/** While `when` holds, its values lie over those of the targets, and over those of earlier states. */
export interface State {
  readonly name: string;
  readonly when: Expression;
  readonly timing: Timing;
  readonly changes: readonly StateChange[];
}

export interface Track {
  readonly widget: string;
  readonly prop: string;
  readonly type: DataType | undefined;
  /** In the order of their times. One with no value takes the widget's own. */
  readonly keys: readonly { readonly at: number; readonly value?: Scalar; readonly easing: Timing['easing'] }[];
}

/** While it plays, its values lie over all others. */
export interface Timeline {
  readonly name: string;
  readonly note?: string;
  readonly loop: 'none' | 'repeat' | 'bounce';
  /** Undefined for a loop without end. */
  readonly times?: number;
  readonly hold: boolean;
  readonly tracks: readonly Track[];
}

/** Code that interactions call and the user fills in. */
export interface Handler {
  /** It starts with a capital, since `boost` and `Boost` are one handler. */
  readonly name: string;
  readonly valueType?: DataType;
  readonly notes: readonly string[];
}
