import { InputError } from '../../../../schema/diagnostics/diagnostic';
import { quoted } from '../../../../schema/diagnostics/suggest';
import type { ValueType } from '../../../../schema/fields/field';
import type { Action } from '../../../../schema/interactions/actions';
import { actionField, type Interaction, triggerField } from '../../../../schema/interactions/interaction';
import { fitNumbers } from '../fit';
import { entryNamed, uncapitalised } from '../names';
import type { SourceNode } from '../source/source-node';
import { ACTIONS } from './actions';
import { Incomplete, type Scope } from './scope';
import { type ConvertedTrigger, TRIGGERS } from './triggers';

/** An interaction of the original: one trigger, one action, and the interactions that start when that is done. */
interface Step {
  readonly node: SourceNode;
  readonly name: string;
  readonly trigger: SourceNode | undefined;
  readonly followers: Step[];
  leader?: Step;
}

const CHAINED = 'TriggerInteractionCompleted';
const MAX_CHAINED = 1000;
const KEPT = 'what it does is kept as a named action, which your code can `run`';

const takesTime = (action: Action): boolean => action.action === 'wait' || ('wait' in action && action.wait === true);

/** A step and those that it waits for. Throws an `InputError` if they are too many. */
function chainTo(step: Step): Step[] {
  const chain = [step];
  for (const { leader } of chain) {
    if (leader && chain.push(leader) > MAX_CHAINED) {
      const message = `more than ${MAX_CHAINED} interactions wait for one another here`;
      throw new InputError({ severity: 'error', code: 'too-deep', message, ...step.node.placeOf() });
    }
  }
  return chain;
}

function readSteps(design: SourceNode): Step[] {
  const steps = design.children('Interactions').map((node): Step => {
    node.ignore('HasCompletedTrigger');
    return { node, name: node.string('InteractionName'), trigger: node.child('Trigger'), followers: [] };
  });
  const byName = new Map(steps.toReversed().map((step) => [step.name, step]));
  for (const step of steps.filter(({ trigger }) => trigger?.string('Type') === CHAINED)) {
    const leader = byName.get(step.trigger?.string('InteractionToTriggerOn') ?? '');
    // Nothing could ever start a ring of interactions, so one of them is left without a leader.
    if (!leader || chainTo(leader).includes(step)) continue;
    step.leader = leader;
    leader.followers.push(step);
  }
  for (const step of steps) chainTo(step);
  return steps;
}

/** Converts a trigger or an action by its type. What cannot be is reported, with the `outcome`. */
function convertPart<Result, Context>(
  node: SourceNode,
  converters: Readonly<Record<string, (node: SourceNode, context: Context) => Result>>,
  context: Context,
  subject: string,
  outcome: string,
): Result | undefined {
  const type = node.string('Type');
  const convert = entryNamed(converters, type);
  try {
    if (convert) return convert(node, context);
    if (type === CHAINED) throw new Incomplete('waits for an interaction that never runs');
    node.warn('import-unsupported', `${subject} has the type ${quoted(type)}, which is not known; ${outcome}`, 'Type');
  } catch (thrown) {
    if (!(thrown instanceof Incomplete)) throw thrown;
    node.warn('import-incomplete', `${subject} ${thrown.message}; ${outcome}`);
  }
  node.ignoreRest();
  return undefined;
}

/**
 * TouchGFX chains interactions of one action each, and we list actions under one trigger. So a chain becomes a list,
 * and interactions that share a trigger become one, as far as none has to wait for another.
 */
export function convertInteractions(scope: Scope): Interaction[] {
  const interactions: Interaction[] = [];
  const detached: Interaction[] = [];
  const lastByTrigger = new Map<string, Interaction>();

  /** Makes some actions a named action of the screen or component, which goes on by itself once it is run. */
  const detach = (step: Step, actions: Action[], value?: ValueType): string => {
    const { name } = scope.design.actions.add(uncapitalised(step.name), value, undefined);
    detached.push({ on: { event: 'run', name }, do: actions });
    return name;
  };

  const actionsOf = (step: Step, value: ValueType | undefined): Action[] => {
    const node = step.node.child('Action');
    const context = { ...scope, interaction: step.name, value, isAwaited: step.followers.length > 0 };
    const actions =
      (node && convertPart(node, ACTIONS, context, `the action of ${quoted(step.name)}`, 'it is left out')) ?? [];
    for (const action of actions) fitNumbers(actionField, action, step.node);
    for (const follower of step.followers) {
      const next = actionsOf(follower, value);
      if (follower === step.followers.at(-1) || !next.some(takesTime)) actions.push(...next);
      else actions.push({ action: 'run', name: detach(follower, next, value) });
    }
    return actions;
  };

  /** TouchGFX ignores a change of screen during set-up. People use that to have the function for it generated. */
  const withoutEarlyChanges = (step: Step, actions: Action[]): Action[] =>
    actions.filter((action, at) => {
      if (action.action !== 'goTo' || actions.slice(0, at).some(takesTime)) return true;
      const message = `${quoted(step.name)} changes screen during set-up, which has no effect in TouchGFX; ${KEPT}`;
      step.node.warn('import-incomplete', message);
      detach(step, [action]);
      return false;
    });

  const add = ({ on, value }: ConvertedTrigger, step: Step): void => {
    fitNumbers(triggerField, on, step.node);
    const key = JSON.stringify(on);
    const actions = on.event === 'setUp' ? withoutEarlyChanges(step, actionsOf(step, value)) : actionsOf(step, value);
    if (on.event === 'setUp' && actions.length === 0) return;
    const last = lastByTrigger.get(key);
    if (last && !last.do.some(takesTime)) last.do.push(...actions);
    else {
      const interaction = { on, do: actions };
      interactions.push(interaction);
      lastByTrigger.set(key, interaction);
    }
  };

  for (const step of readSteps(scope.design.node).filter(({ leader }) => !leader)) {
    const subject = `the trigger of ${quoted(step.name)}`;
    if (!step.trigger) step.node.warn('import-incomplete', `${subject} was never chosen; ${KEPT}`);
    const trigger = step.trigger && convertPart(step.trigger, TRIGGERS, scope, subject, KEPT);
    if (trigger) add(trigger, step);
    else detach(step, actionsOf(step, undefined));
  }
  return [...interactions, ...detached];
}
