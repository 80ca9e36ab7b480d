// The value that an expression has on the canvas. It is worked out as the preview does it, and never by `eval`.
import memoizeOne from 'memoize-one';
import { lowerExpression } from '../../codegen/lower/lower-expression';
import { literal } from '../../codegen/lower/syntax';
import { planComputed, planVariable, planVariables } from '../../codegen/plan/variables';
import { evaluate } from '../../codegen/preview/evaluate';
import { createModel } from '../../codegen/preview/model';
import { FIXED_START } from '../../runtime/core/local-time';
import { createModelWith } from '../../runtime/core/model';
import { counted } from '../../schema/diagnostics/counted';
import { contentOf } from '../../schema/edits/design';
import { type Expression, partsOf, type VariableRef } from '../../schema/expressions/expression';
import { spellValue } from '../../schema/expressions/spelling';
import { BLANKS, isValueType } from '../../schema/fields/data-types';
import type { Scalar } from '../../schema/fields/field';
import { own } from '../../schema/fields/objects';
import type { Value } from '../../schema/fields/value';
import type { Project } from '../../schema/format/project';
import { BUILT_IN_VARIABLES } from '../../schema/format/variables';
import { valuesInForce, withValues } from '../canvas/canvas-values';
import type { EditorState } from '../editor/state';

const modelOf = memoizeOne(
  (variables: Project['settings']['variables'], $language: string, $theme: string, $screen: string) => {
    const blanks = Object.entries(BUILT_IN_VARIABLES).map(
      ([name, type]) => [name, (isValueType(type) ? BLANKS[type] : undefined) ?? ''] as const,
    );
    return createModelWith(
      { values: { ...Object.fromEntries(blanks), $now: FIXED_START, $language, $theme, $screen } },
      () => createModel({ variables: planVariables(variables), computed: planComputed(variables) }),
    );
  },
);

/** The project, with the values that the canvas is given as the first values of its variables. */
const projectOnCanvas = (state: EditorState): Project =>
  state.workspace === 'design'
    ? withValues(state.committedProject, state.designPath, valuesInForce(state))
    : state.committedProject;

export function valueOfVariable(state: EditorState, name: string): Value {
  const { language, theme, designPath } = state;
  const { settings } = projectOnCanvas(state);
  const screen = designPath[0] === 'screens' ? designPath[1] : settings.startScreen;
  // A panel may ask once more for a variable that has just gone.
  const exists = own(settings.variables, name) ?? own(BUILT_IN_VARIABLES, name);
  return exists && modelOf(settings.variables, language, theme, screen).get(name);
}

const readsCarried = (expression: Expression): boolean =>
  expression.kind === 'carried' || partsOf(expression).some(readsCarried);

/** In a few words. A number without a reading is `--`, as in a wildcard. */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return counted(value.length, 'item');
  if (value === undefined) return 'none';
  return Number.isNaN(value) ? '--' : spellValue(value as Scalar);
}

/** Undefined if it depends on the value of a trigger. */
export function describeResult(state: EditorState, expression: Expression): string | undefined {
  if (readsCarried(expression)) return undefined;
  const read = ({ holder, name }: VariableRef) => {
    const property =
      holder === 'component' ? own(contentOf(projectOnCanvas(state), state.designPath)?.properties, name) : undefined;
    return literal(property ? planVariable(property).initial : valueOfVariable(state, name));
  };
  return describeValue(evaluate(lowerExpression(expression, read), { self: {}, widgets: new Map() }));
}
