import { isBinding } from '../../schema/fields/binding';
import { type ChoiceType, isChoiceType, labelsOf } from '../../schema/fields/data-types';
import type { Binding } from '../../schema/fields/field';
import type { Scope } from '../../schema/scope/scope';
import { fieldsOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';

const isGiven = (value: unknown) => value !== undefined && !(Array.isArray(value) && value.length === 0);

function labelling(widget: WidgetNode, prop: string, choice: ChoiceType, { equals }: Binding): Partial<WidgetNode> {
  const labels = labelsOf(choice);
  const field = fieldsOf(widget.type)[prop];
  if (field?.kind === 'reference') return { [prop]: labels?.[choice.options.findIndex((option) => option === equals)] };
  if (isGiven(widget.items) || isGiven(widget.itemCount) || equals !== undefined) return {};
  // Without labels the names are shown, which is a fair start.
  return labels && field ? { [prop]: labels.map((label) => ({ label })) } : { items: choice.options };
}

/** Gives a widget that is bound to a choice the labels of its options, unless it states its own. */
export function withChoiceLabels(scope: Scope, widget: WidgetNode): WidgetNode {
  for (const [name, { choiceLabels }] of Object.entries(fieldsOf(widget.type))) {
    const binding = widget[name];
    if (choiceLabels === undefined || !isBinding(binding) || isGiven(widget[choiceLabels])) continue;
    const type = scope.typeOfVariable(binding.bind);
    if (isChoiceType(type)) return { ...widget, ...labelling(widget, choiceLabels, type, binding) };
  }
  return widget;
}
