// What an expression means at a place of the project: the type that it must have, and its faults.
import { quoted, suggestion } from '../../schema/diagnostics/suggest';
import { compileExpression } from '../../schema/expressions/compile';
import type { ExpressionPlace } from '../../schema/expressions/completion';
import type { Expression } from '../../schema/expressions/expression';
import { type DataType, isListType, valueTypeOf } from '../../schema/fields/data-types';
import type { Field, JsonPath } from '../../schema/fields/field';
import type { Project } from '../../schema/format/project';
import { operandsOfInteraction } from '../../schema/scope/operands';
import { knownIds } from '../../schema/validation/references';
import { scopeAt } from './field-types';

export interface Fault {
  readonly message: string;
  /** Characters from the start of the source. */
  readonly offset: number;
}

function interactionAt(project: Project, path: JsonPath) {
  const scope = scopeAt(project, path);
  const inside = path.slice(scope.path.length);
  const interaction = inside[0] === 'interactions' ? scope.design.interactions?.[Number(inside[1])] : undefined;
  return interaction && { scope, interaction, rest: inside.slice(2) };
}

/** The type of the value at `path`, which `field` describes. */
export function typeAt(project: Project, field: Field, path: JsonPath): DataType | undefined {
  const found = interactionAt(project, path);
  const operand =
    found &&
    operandsOfInteraction(found.scope, found.interaction).find((each) => each.path.join() === found.rest.join());
  return operand?.type ?? valueTypeOf(field);
}

export function expressionPlaceAt(project: Project, path: JsonPath, type: DataType | undefined): ExpressionPlace {
  const names = scopeAt(project, path);
  const found = interactionAt(project, path);
  return {
    names,
    type,
    carried: found && names.carriedBy(found.interaction.on),
    idsOf: (kind) => knownIds(project, kind, names.path),
  };
}

/** The expression if it is sound, and else its first fault. A blank source has neither. */
export function analyse(source: string, place: ExpressionPlace): { expression?: Expression; fault?: Fault } {
  if (source.trim() === '') return {};
  const { expression, faults, mentions } = compileExpression(source, place.names, place.type, place.carried);
  const dangling = mentions.flatMap(({ kind, id, span }): Fault[] => {
    if (kind === 'option' || kind === 'field') return [];
    const known = place.idsOf(kind);
    if (known.includes(id)) return [];
    const message = `unknown ${kind === 'color' ? 'colour' : kind} ${quoted(id)}${suggestion(id, known)}`;
    return [{ message, offset: span.start }];
  });
  const [fault] = [...faults, ...dangling].sort((a, b) => a.offset - b.offset);
  if (fault) return { fault };
  if (place.type === undefined && isListType(expression?.type))
    return { fault: { message: 'one value is needed here, and this is a list', offset: 0 } };
  return { expression };
}
