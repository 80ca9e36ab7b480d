import { error, type Problem, warning } from '../diagnostics/diagnostic';
import { quoted, suggestion } from '../diagnostics/suggest';
import type { JsonPath } from '../fields/field';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import type { Variable } from '../format/variables';
import { computedVariablesOf } from '../scope/computed';
import { operandsOfVariables } from '../scope/operands';
import { checkOperands, problemsOfExpression } from './check-operands';

type VariableOf<Type> = Extract<Variable, { type: Type }>;

const MAX_NAMED_IN_CYCLE = 12;

function* checkRange(name: string, variable: VariableOf<'number'>, path: JsonPath): Iterable<Problem> {
  const { initial = 0, min = -Infinity, max = Infinity, expr } = variable;
  if (min > max) yield error('invalid-value', [...path, 'min'], '`min` is greater than `max`');
  else if (expr === undefined && (initial < min || initial > max)) {
    const message = `${quoted(name)} starts at ${initial}, outside its range; change \`initial\``;
    yield error('invalid-value', [...path, 'initial'], message);
  }
}

function* checkChoice(
  name: string,
  { options, initial, labels }: VariableOf<'choice'>,
  path: JsonPath,
): Iterable<Problem> {
  const notAnOption = (word: string) =>
    `${quoted(word)} is not an option of ${quoted(name)}${suggestion(word, options, 'add it to `options`')}`;
  if (options.length === 0)
    yield error('invalid-value', [...path, 'options'], `${quoted(name)} needs at least one option`);
  for (const [index, option] of options.entries())
    if (options.indexOf(option) < index)
      yield error('duplicate-name', [...path, 'options', index], `${quoted(option)} is an option already; remove one`);
  if (initial !== undefined && !options.includes(initial))
    yield error('invalid-value', [...path, 'initial'], notAnOption(initial));
  for (const option of Object.keys(labels ?? {}).filter((each) => !options.includes(each)))
    yield error('invalid-name', [...path, 'labels', option], notAnOption(option), { atKey: true });
  const unlabelled = options.filter((option) => own(labels, option) === undefined);
  if (unlabelled.length > 0 && unlabelled.length < options.length) {
    const message = `no label is shown until every option has one; add one for ${unlabelled.map(quoted).join(', ')}`;
    yield warning('missing-label', [...path, 'labels'], message);
  }
}

function* checkDeclarations(variables: Record<string, Variable> | undefined, start: JsonPath): Iterable<Problem> {
  yield* checkOperands(operandsOfVariables(variables, start), []);
  for (const [name, variable] of Object.entries(variables ?? {})) {
    if (variable.type === 'number') yield* checkRange(name, variable, [...start, name]);
    if (variable.type === 'choice') yield* checkChoice(name, variable, [...start, name]);
  }
}

function* checkComputed(variables: Project['settings']['variables']): Iterable<Problem> {
  const pathOf = (name: string) => ['settings', 'variables', name];
  const { compiled, cycles } = computedVariablesOf(variables);
  for (const [name, result] of compiled) {
    yield* problemsOfExpression(result, [...pathOf(name), 'expr']);
    if (own(variables, name)?.persist) {
      const message = `${quoted(name)} is computed, so it cannot persist; put \`persist\` on the variables that it is computed from`;
      yield error('invalid-value', [...pathOf(name), 'persist'], message, { atKey: true });
    }
    if (own(variables, name)?.initial !== undefined) {
      const message = `${quoted(name)} is computed, so \`initial\` is not used; remove it`;
      yield warning('unused-value', [...pathOf(name), 'initial'], message, { atKey: true });
    }
  }
  for (const [first = '', ...rest] of cycles) {
    const named = rest.length > MAX_NAMED_IN_CYCLE ? [...rest.slice(0, MAX_NAMED_IN_CYCLE), '…', first] : rest;
    const message = `${quoted(first)} is computed from itself: ${[first, ...named].join(' -> ')}; give one of them no \`expr\``;
    const mention = compiled.get(first)?.mentions.find(({ kind, id }) => kind === 'variable' && id === rest[0]);
    yield error('cycle', [...pathOf(first), 'expr'], message, { offset: mention?.span.start });
  }
}

export function* checkVariables({ settings, components }: Project): Iterable<Problem> {
  yield* checkDeclarations(settings.variables, ['settings', 'variables']);
  yield* checkComputed(settings.variables);
  for (const [name, { properties }] of Object.entries(components))
    yield* checkDeclarations(properties, ['components', name, 'properties']);
}
