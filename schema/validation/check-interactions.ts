import { error, type Problem, warning } from '../diagnostics/diagnostic';
import { quoted, suggestion } from '../diagnostics/suggest';
import { isBound } from '../fields/binding';
import { type DataType, describeType, isChoiceType, isListType } from '../fields/data-types';
import type { JsonPath } from '../fields/field';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import { BUILT_IN_VARIABLES } from '../format/variables';
import type { Action } from '../interactions/actions';
import { actionsOf, type Interaction } from '../interactions/interaction';
import { isWidgetTrigger } from '../interactions/triggers';
import { memberUsesIn } from '../scope/members';
import { comparedBy, operandsOfAction, operandsOfInteraction } from '../scope/operands';
import { type Scope, scopesOf } from '../scope/scope';
import { INSTANCE_TYPE } from '../widgets/instance';
import { checkOperands } from './check-operands';

const NEEDS: Partial<Record<Action['action'], 'number' | 'boolean' | 'list'>> = {
  add: 'number',
  animateVariable: 'number',
  toggle: 'boolean',
  append: 'list',
  removeAt: 'list',
};

const CHANGED_BY: Readonly<Record<string, Action['action']>> = {
  $language: 'setLanguage',
  $theme: 'setTheme',
  $screen: 'goTo',
};

function variableFault(scope: Scope, action: Extract<Action, { variable: string }>): string | undefined {
  const name = quoted(action.variable);
  if (own(BUILT_IN_VARIABLES, action.variable)) {
    const changer = own(CHANGED_BY, action.variable);
    return changer ? `${name} is changed by ${quoted(changer)}; use that action` : `${name} cannot be set`;
  }
  if (scope.isReadOnly(action.variable))
    return `${name} is computed, so it cannot be set; change what it is computed from`;
  const type = scope.typeOfVariable(action.variable);
  const needed = NEEDS[action.action];
  if (type === undefined) return undefined;
  if (needed && needed !== (isListType(type) ? 'list' : type))
    return `${quoted(action.action)} needs a ${needed}, and ${name} is ${describeType(type)}`;
  if (action.action !== 'append' || !isListType(type)) return undefined;
  const fields = typeof type.items === 'object' ? Object.keys(type.items) : [];
  if (fields.length === 0) return action.fields && `the items of ${name} have no fields; give \`value\``;
  if (action.value !== undefined) return `the items of ${name} have fields; give \`fields\` in place of \`value\``;
  const unknown = Object.keys(action.fields ?? {}).find((field) => !fields.includes(field));
  return unknown && `${name} has no field ${quoted(unknown)}${suggestion(unknown, fields)}`;
}

function actionFault(scope: Scope, action: Action): string | undefined {
  if ('variable' in action) return variableFault(scope, action);
  const widget = scope.widget('widget' in action ? action.widget : undefined);
  switch (action.action) {
    case 'animate':
    case 'setProperty': {
      const { type, field } = (widget && own(scope.settablesOf(widget), action.property)) ?? {};
      if (type === undefined || type === 'number') return undefined;
      const isA = `${quoted(action.property)} is ${isChoiceType(type) ? 'a choice' : describeType(type)}`;
      if ((action.mode ?? 'set') !== 'set') return `${quoted(action.mode)} needs a number, and ${isA}`;
      if (action.action === 'setProperty' || (type === 'color' && field)) return undefined;
      return `${isA}, which cannot be animated; use \`setProperty\``;
    }
    case 'command':
    case 'emit':
    case 'run': {
      const [kind, name] =
        action.action === 'command'
          ? (['command', action.command] as const)
          : ([action.action === 'emit' ? 'event' : 'action', action.name] as const);
      const takesNone =
        scope.namesOf(kind, widget).includes(name) && operandsOfAction(scope, action)[0]?.type === undefined;
      return takesNone && action.value !== undefined ? `${quoted(name)} takes no value; remove \`value\`` : undefined;
    }
    default:
      return undefined;
  }
}

function* checkConditions(
  scope: Scope,
  interaction: Interaction,
  carried: DataType | undefined,
  start: JsonPath,
): Iterable<Problem> {
  const conditions = interaction.if ?? [];
  if (conditions.length === 0 && interaction.else?.length)
    yield warning('unreachable-action', [...start, 'else'], 'with no `if`, these actions never run', { atKey: true });
  for (const [index, condition] of conditions.entries()) {
    const { variable, is = '==', value, expr } = condition;
    if (expr !== undefined) {
      const other = (['variable', 'is', 'value'] as const).find((key) => condition[key] !== undefined);
      const message = `a test with \`expr\` has no ${quoted(other)}; remove it, or make it a test of its own`;
      if (other) yield error('invalid-value', [...start, 'if', index, other], message, { atKey: true });
      continue;
    }
    const path = [...start, 'if', index];
    const type = comparedBy(scope, condition, carried);
    if (variable === undefined && type === undefined)
      yield error('type-mismatch', path, 'the trigger carries no value to test; give `variable`');
    else if (type !== undefined && type !== 'number' && is !== '==' && is !== '!=')
      yield error(
        'type-mismatch',
        [...path, 'is'],
        `${quoted(is)} needs a number, and this tests ${describeType(type)}`,
      );
    const settles = (other: typeof condition) =>
      other.variable === variable && (other.is ?? '==') === '==' && !isBound(other.value) && other.expr === undefined;
    if (settles(condition) && conditions.slice(0, index).some((other) => settles(other) && other.value !== value))
      yield error(
        'invalid-value',
        path,
        'all conditions must hold, and nothing equals two values at once; use two interactions',
      );
  }
}

/** Says whether a fault in the trigger leaves the type of its value unknown. */
function* checkTrigger(scope: Scope, { on }: Interaction, path: JsonPath): Generator<Problem, boolean> {
  const source = scope.widget('of' in on ? on.of : undefined);
  if ('of' in on && on.of !== undefined && !source) return true;
  if (!isWidgetTrigger(on)) {
    if (on.event === 'changed') return scope.typeOfVariable(on.variable) === undefined;
    return (
      (on.event === 'run' || on.event === 'emitted') &&
      !scope.namesOf(on.event === 'run' ? 'action' : 'event', source).includes(on.name)
    );
  }
  const events = Object.keys(scope.eventsOf(source));
  if (!source || events.includes(on.event)) return false;
  const advice = on.event === 'click' ? '; use `tap`' : suggestion(on.event, events, 'choose another widget');
  const message = `a ${source.type} has no ${quoted(on.event)} event${advice}`;
  yield error('unknown-event', [...path, 'on', 'event'], message, { widget: source.name });
  return true;
}

function* checkMemberNames(scope: Scope): Iterable<Problem> {
  for (const { kind, name, of, path, atKey } of memberUsesIn(scope)) {
    const widget = scope.widget(of);
    const component = scope.componentOf(widget);
    if (of === undefined ? kind === 'property' : !widget || (widget.type === INSTANCE_TYPE && !component)) continue;
    const known = atKey ? Object.keys(component?.properties ?? {}) : scope.namesOf(kind, widget);
    if (known.includes(name)) continue;
    const ofWidget = component ? quoted(widget?.component) : `a ${String(widget?.type)}`;
    const owner = widget ? ofWidget : `this ${scope.isComponent ? 'component' : 'screen'}`;
    const canDeclare = kind !== 'command' && (widget ? component !== undefined : scope.isComponent || kind !== 'event');
    const advice = suggestion(
      name,
      known,
      canDeclare ? `declare it under \`${kind === 'property' ? 'properties' : `${kind}s`}\`` : '',
    );
    const fault = name === '' ? `no ${kind} is named` : `${owner} has no ${kind} ${quoted(name)}`;
    yield error(`unknown-${kind}`, [...scope.path, ...path], fault + advice, { atKey });
  }
}

export function* checkInteractions(project: Project): Iterable<Problem> {
  for (const scope of scopesOf(project)) {
    yield* checkMemberNames(scope);
    for (const [index, interaction] of (scope.design.interactions ?? []).entries()) {
      const start = [...scope.path, 'interactions', index];
      if (yield* checkTrigger(scope, interaction, start)) continue;
      const carried = scope.carriedBy(interaction.on);
      yield* checkConditions(scope, interaction, carried, start);
      const faults = actionsOf(interaction).flatMap(({ action, path }) => {
        const fault = actionFault(scope, action);
        return fault ? [error('type-mismatch', [...start, ...path], fault)] : [];
      });
      yield* faults.length > 0 ? faults : checkOperands(operandsOfInteraction(scope, interaction), start, scope);
    }
  }
}
