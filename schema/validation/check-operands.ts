import { error, type Problem } from '../diagnostics/diagnostic';
import { quoted, suggestion } from '../diagnostics/suggest';
import type { Compiled } from '../expressions/compile';
import { isBinding } from '../fields/binding';
import { describeType, isAssignable, isChoiceType, isListType, isValueType } from '../fields/data-types';
import type { Binding, Field, JsonPath } from '../fields/field';
import { COLOR_PATTERN } from '../fields/json-schema';
import { isObject } from '../fields/objects';
import { compileOperand, type Operand } from '../scope/operands';
import type { Scope } from '../scope/scope';

const shown = (value: unknown): string => JSON.stringify(value).slice(0, 60);

/** No variable has the type of such a field, so the compiler would refuse one. */
const takesOnlyLiterals = (field: Field | undefined): boolean => field?.kind === 'reference' && !isValueType(field.to);

function bindingFault(scope: Scope, binding: Binding, { type: wanted, field }: Operand): string | undefined {
  const { bind, count, not } = binding;
  const type = scope.typeOfVariable(bind);
  const given = scope.typeOfBinding(binding);
  if (type === undefined || given === undefined) return undefined;
  const isA = `${quoted(bind)} is ${describeType(type)}`;
  if (takesOnlyLiterals(field)) return 'this property cannot follow a variable; give it a value';
  if (count && !isListType(type)) return `\`count\` needs a list, and ${isA}`;
  if (not && given !== 'boolean') return `\`not\` needs a boolean, and ${isA}; add \`equals\``;
  if (wanted === undefined)
    return isListType(given) ? `one value is needed here, and ${isA}; add \`count\`` : undefined;
  const isIndexOfChoice = wanted === 'number' && field?.choiceLabels !== undefined && isChoiceType(given);
  if (isAssignable(given, wanted) || isIndexOfChoice) return undefined;
  const advice = wanted === 'text' && isChoiceType(given) ? '; give each option a text in `labels`' : '';
  return `${describeType(wanted)} is needed here, and this binding gives ${describeType(given)}${advice}`;
}

function itemFault(item: unknown, fields: readonly string[]): string | undefined {
  if (!isObject(item)) return `an item with the fields ${fields.map(quoted).join(', ')} is needed, not ${shown(item)}`;
  const unknown = Object.keys(item).find((name) => !fields.includes(name));
  return unknown && `the list has no field ${quoted(unknown)}${suggestion(unknown, fields, 'add it to `fields`')}`;
}

function literalFault({ value, type, field }: Operand): string | undefined {
  if (isChoiceType(type)) {
    if (type.options.some((option) => option === value)) return undefined;
    const advice = typeof value === 'string' ? suggestion(value, type.options.map(String), '') : '';
    return `one of ${type.options.map(quoted).join(', ')} is needed here, not ${shown(value)}${advice}`;
  }
  if (type === undefined) return undefined;
  const fits = isListType(type)
    ? Array.isArray(value)
    : typeof value === (type === 'number' || type === 'boolean' ? type : 'string');
  if (!fits || (type === 'color' && !new RegExp(COLOR_PATTERN).test(String(value))))
    return `${describeType(type)} is needed here, not ${shown(value)}`;
  if (isListType(type) && typeof type.items === 'object') {
    const fields = Object.keys(type.items);
    return (value as unknown[]).map((item) => itemFault(item, fields)).find((fault) => fault !== undefined);
  }
  if (field?.kind !== 'number') return undefined;
  const { min = -Infinity, max = Infinity } = field;
  if (Number(value) < min) return `the least value here is ${min}, not ${shown(value)}`;
  return Number(value) > max ? `the greatest value here is ${max}, not ${shown(value)}` : undefined;
}

function carriedFault({ path, type, field, carried }: Operand): string | undefined {
  const advice = `give ${quoted(path.at(-1))}`;
  if (takesOnlyLiterals(field)) return `this property cannot take the trigger's value; ${advice}`;
  if (carried !== undefined && isAssignable(carried, type)) return undefined;
  const wanted = type ? describeType(type) : 'a value';
  return `${wanted} is needed here, and the trigger carries ${carried ? describeType(carried) : 'no value'}; ${advice}`;
}

/** `path` leads to the source of the expression. */
export function problemsOfExpression({ faults }: Compiled, path: JsonPath): Problem[] {
  return faults.map(({ code, message, offset }) => error(code, path, message, { offset }));
}

function faultOf(operand: Operand, scope: Scope | undefined, compiled: Compiled | undefined): string | undefined {
  const { value, type, field } = operand;
  if (value === undefined) return carriedFault(operand);
  if (!compiled) return scope && isBinding(value) ? bindingFault(scope, value, operand) : literalFault(operand);
  if (takesOnlyLiterals(field)) return 'this property cannot follow an expression; give it a value';
  return type === undefined && isListType(compiled.expression?.type)
    ? 'one value is needed here, and this is a list'
    : undefined;
}

export function* checkOperands(operands: Iterable<Operand>, start: JsonPath, scope?: Scope): Iterable<Problem> {
  for (const operand of operands) {
    const path = [...start, ...operand.path];
    const compiled = scope && compileOperand(scope, operand);
    if (compiled) yield* problemsOfExpression(compiled, [...path, 'expr']);
    const fault = faultOf(operand, scope, compiled);
    if (fault) yield error('type-mismatch', path, fault);
  }
}
