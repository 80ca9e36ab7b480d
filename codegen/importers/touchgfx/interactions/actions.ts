import { quoted } from '../../../../schema/diagnostics/suggest';
import type { Scalar, ValueType } from '../../../../schema/fields/field';
import { own } from '../../../../schema/fields/objects';
import type { Action } from '../../../../schema/interactions/actions';
import { descriptorOf } from '../../../../schema/widgets';
import { findLanguage } from '../texts/languages';
import { findNamed } from '../designs';
import { easingOf, ticksToMilliseconds } from '../source/motion';
import type { SourceNode } from '../source/source-node';
import { withUnixLines } from '../texts/database';
import { componentOf, Incomplete, required, type Scope, widgetOf } from './scope';
import { literalOf, type Signal } from './signals';

export interface ActionScope extends Scope {
  readonly interaction: string;
  /** The type of the value that the trigger hands over. */
  readonly value: ValueType | undefined;
  /** Other interactions start when this action is done. */
  readonly isAwaited: boolean;
}

type Converter = (node: SourceNode, scope: ActionScope) => Action[];

const TRANSITIONS = {
  ScreenTransitionNone: 'none',
  ScreenTransitionSlide: 'slide',
  ScreenTransitionCover: 'cover',
  ScreenTransitionWipe: 'wipe',
  ScreenTransitionBlock: 'block',
} as const;

/** TouchGFX names the side that the new screen comes from, and we the way that it moves. */
const DIRECTIONS = { North: 'down', South: 'up', East: 'left', West: 'right' } as const;

/** The project does not store how long a transition takes. A block transition draws 48 blocks, two in a tick. */
const TRANSITION_TICKS = { slide: 20, cover: 20, wipe: 20, block: 24 };

/** The widget to act on, which must have the property that the action changes. */
function targetOf(node: SourceNode, scope: Scope, property?: string): string {
  const { name, type } = widgetOf(node, 'ActionComponent', scope);
  if (property !== undefined && !own(descriptorOf(type).fields, property))
    throw new Incomplete(`names ${quoted(name)}, which is not of a type that it applies to`);
  return name;
}

function motionOf(node: SourceNode, { isAwaited }: ActionScope) {
  return {
    duration: node.integer('Duration'),
    delay: node.integer('AnimationDelay'),
    easing: easingOf(node),
    wait: isAwaited,
  };
}

function snippet(node: SourceNode, { handlers, interaction }: ActionScope, note: string): Action {
  return { action: 'call', handler: handlers.forSnippet(interaction, node.placeOf()), note };
}

/** Hands a signal its value. Where that is a C++ expression, a handler has to do so. */
function withValue(
  node: SourceNode,
  scope: ActionScope,
  signal: Signal,
  verb: string,
  make: (value?: Scalar) => Action,
): Action[] {
  const expression = node.string('ParameterValue').trim();
  if (signal.value === undefined || (expression === 'value' && scope.value === signal.value)) return [make()];
  const literal = literalOf(expression, signal.value);
  if (literal !== undefined) return [make(literal)];
  return [
    snippet(node, scope, `${verb} ${quoted(signal.name)}. In TouchGFX its value was:\n${expression || '(none)'}`),
  ];
}

export const ACTIONS: Readonly<Record<string, Converter>> = {
  ActionGotoScreen: (node, { designs }) => {
    const name = node.string('ActionComponent');
    const screen = required(findNamed(designs.screens, name), 'screen', name).name;
    const transition = node.choice('ScreenTransitionType', TRANSITIONS, 'none');
    const direction = node.choice('ScreenTransitionDirection', DIRECTIONS, 'down');
    if (transition === 'none') return [{ action: 'goTo', screen }];
    const duration = ticksToMilliseconds(TRANSITION_TICKS[transition]);
    return [{ action: 'goTo', screen, transition, ...(transition !== 'block' && { direction }), duration }];
  },

  ActionShow: (node, scope) => [{ action: 'show', widget: targetOf(node, scope) }],
  ActionHide: (node, scope) => [{ action: 'hide', widget: targetOf(node, scope) }],
  ActionMove: (node, scope) => [
    {
      action: 'move',
      widget: targetOf(node, scope),
      x: node.integer('X'),
      y: node.integer('Y'),
      ...motionOf(node, scope),
    },
  ],
  ActionFade: (node, scope) => [
    { action: 'fade', widget: targetOf(node, scope), alpha: node.integer('Alpha', 255), ...motionOf(node, scope) },
  ],
  ActionResize: (node, scope) => [
    {
      action: 'resize',
      widget: targetOf(node, scope),
      width: node.integer('W'),
      height: node.integer('H'),
      duration: 0,
    },
  ],
  ActionDelay: (node) => [{ action: 'wait', duration: node.integer('Duration') }],

  ActionSetText: (node, scope) => {
    const property = widgetOf(node, 'ActionComponent', scope).type === 'Button' ? 'label' : 'text';
    const widget = targetOf(node, scope, property);
    const owner = { design: scope.design, name: widget };
    const text = required(scope.labels.assigned(node, owner, scope.interaction), 'text', '');
    return [{ action: 'setProperty', widget, property, value: text.id }];
  },

  ActionSetLanguage: (node, { languages }) => {
    const name = node.string('Language');
    const language = required(languages.get(findLanguage(languages, name) ?? name), 'language', name);
    return [{ action: 'setLanguage', language: language.id }];
  },

  ActionSetState: (node, scope) => {
    const value = node.choice('State', { Expanded: true, Collapsed: false }, false);
    return [{ action: 'setProperty', widget: targetOf(node, scope, 'open'), property: 'open', value }];
  },

  ActionResetTimer: (node, scope) => [
    { action: 'command', widget: targetOf(node, scope, 'closeAfter'), command: 'restartTimer' },
  ],

  ActionRotateShape: (node, scope) => {
    const mode = node.boolean('IsRelative') ? 'add' : 'set';
    return [
      {
        action: 'setProperty',
        widget: targetOf(node, scope, 'angle'),
        property: 'angle',
        value: node.number('Angle'),
        mode,
      },
    ];
  },

  ActionScaleShape: (node, scope) => {
    const [widget, mode] = [targetOf(node, scope, 'scaleX'), node.boolean('IsRelative') ? 'multiply' : 'set'] as const;
    return [
      { action: 'setProperty', widget, property: 'scaleX', value: node.number('XScale'), mode },
      { action: 'setProperty', widget, property: 'scaleY', value: node.number('YScale'), mode },
    ];
  },

  ActionCustom: (node, { handlers, value }) => {
    const name = required(node.string('FunctionName').trim() || undefined, 'function', '');
    const handler = handlers.forFunction(name, value, node.placeOf('FunctionName'));
    return [{ action: 'call', handler, note: `In TouchGFX this was the C++ function ${quoted(name)}.` }];
  },

  ActionExecuteCode: (node, scope) => {
    const includes = node.string('Includes').trim();
    const code = node.string('Code').trim();
    if (code === '') throw new Incomplete('has no code');
    return [
      snippet(
        node,
        scope,
        withUnixLines(['In TouchGFX this ran the C++ code:', includes, code].filter(Boolean).join('\n')),
      ),
    ];
  },

  ActionCustom2: (node, scope) => {
    const phrase = node.string('ActionCustomTypeName');
    const instance = scope.widgets.get(node.string('ActionComponent'));
    const isOwn = !instance || (instance.type !== 'Component' && scope.design.actions.find(phrase) !== undefined);
    const signal = required(
      (isOwn ? scope.design : componentOf(instance, scope)).actions.find(phrase),
      'custom action',
      phrase,
    );
    const widget = isOwn ? undefined : instance.name;
    return withValue(node, scope, signal, 'Run the action', (value) => ({
      action: 'run',
      name: signal.name,
      widget,
      value,
    }));
  },

  ActionEmit: (node, scope) => {
    const phrase = node.string('TriggerCustomTypeName');
    const signal = required(scope.design.events.find(phrase), 'custom trigger', phrase);
    return withValue(node, scope, signal, 'Emit the event', (value) => ({ action: 'emit', name: signal.name, value }));
  },

  ActionNone: () => [],
};
