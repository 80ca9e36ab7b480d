import { quoted } from '../../../../schema/diagnostics/suggest';
import type { ValueType } from '../../../../schema/fields/field';
import { own } from '../../../../schema/fields/objects';
import type { Trigger } from '../../../../schema/interactions/triggers';
import { descriptorOf } from '../../../../schema/widgets';
import { ticksToMilliseconds } from '../source/motion';
import type { SourceNode } from '../source/source-node';
import { componentOf, Incomplete, required, type Scope, widgetOf } from './scope';

export interface ConvertedTrigger {
  readonly on: Trigger;
  /** The type of the value that it hands to its actions. */
  readonly value?: ValueType;
}

type Converter = (node: SourceNode, scope: Scope) => ConvertedTrigger;

const widgetEvent =
  (event: string): Converter =>
  (node, scope) => {
    const widget = widgetOf(node, 'TriggerComponent', scope);
    const descriptor = own(descriptorOf(widget.type).events, event);
    if (!descriptor) throw new Incomplete(`names ${quoted(widget.name)}, which has no such event`);
    return { on: { event, of: widget.name }, value: descriptor.value };
  };

/** The simulator sends a character's code for its key. Any other code is the board's own, and becomes `Key<code>`. */
function keyOf(code: number): string {
  return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : `Key${code}`;
}

export const TRIGGERS: Readonly<Record<string, Converter>> = {
  TriggerClicked: widgetEvent('click'),
  TriggerRadioButtonSelected: widgetEvent('select'),
  TriggerRadioButtonDeselected: widgetEvent('deselect'),
  TriggerSliderValueStartedChange: widgetEvent('grab'),
  TriggerSliderValueChanged: widgetEvent('change'),
  TriggerSliderValueConfirmed: widgetEvent('release'),
  TriggerAnimationEnded: widgetEvent('end'),
  TriggerSlideMenuAnimationEnded: widgetEvent('settle'),
  TriggerGraphClicked: widgetEvent('select'),
  TriggerGraphDragged: widgetEvent('scrub'),
  TriggerProgressIndicatorValueUpdated: widgetEvent('change'),
  TriggerScreenTransitionBegins: () => ({ on: { event: 'setUp' } }),
  TriggerScreenEntered: () => ({ on: { event: 'afterTransition' } }),
  TriggerOnEveryTick: (node) => ({
    on: { event: 'timer', every: ticksToMilliseconds(Math.max(node.integer('TickCount'), 1)) },
  }),
  TriggerPhysicalButtonClicked: (node) => ({ on: { event: 'key', key: keyOf(node.integer('ButtonKey')) } }),

  TriggerCustom: (node, scope) => {
    const phrase = node.string('TriggerCustomTypeName');
    const instance = widgetOf(node, 'TriggerComponent', scope);
    const { name, value } = required(componentOf(instance, scope).events.find(phrase), 'custom trigger', phrase);
    return { on: { event: 'emitted', of: instance.name, name }, value };
  },

  TriggerWhen: (node, { design }) => {
    const phrase = node.string('ActionCustomTypeName');
    const { name, value } = required(design.actions.find(phrase), 'custom action', phrase);
    return { on: { event: 'run', name }, value };
  },

  TriggerNone: () => {
    throw new Incomplete('was never chosen');
  },
};
