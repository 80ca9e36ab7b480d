import { type Expression, partsOf, type VariableRef } from '../expressions/expression';

/** What a division or a root is given, whose digits need not end. */
const INEXACT_DECIMALS = 1;
const INEXACT: readonly string[] = ['sqrt', 'average', 'map'];
const WHOLE: readonly string[] = ['floor', 'ceil', 'bits'];

/** How many digits after the point the result is likely to need. */
export function decimalsOfExpression(
  expression: Expression,
  ofNumber: (value: unknown) => number,
  ofVariable: (variable: VariableRef) => number,
): number {
  const of = (part: Expression) => decimalsOfExpression(part, ofNumber, ofVariable);
  const most = () => Math.max(0, ...partsOf(expression).map(of));
  switch (expression.kind) {
    case 'constant':
      return ofNumber(expression.value);
    case 'variable':
      return ofVariable(expression.variable);
    case 'conditional':
      return Math.max(of(expression.ifTrue), of(expression.ifFalse));
    case 'arithmetic':
      if (expression.operator === '*') return of(expression.left) + of(expression.right);
      return expression.operator === '/' ? Math.max(most(), INEXACT_DECIMALS) : most();
    case 'call': {
      const [, digits] = expression.args;
      if (expression.name === 'round')
        return digits?.kind === 'constant' ? Math.max(Math.trunc(Number(digits.value)), 0) : 0;
      if (WHOLE.includes(expression.name)) return 0;
      return INEXACT.includes(expression.name) ? Math.max(most(), INEXACT_DECIMALS) : most();
    }
    default:
      return 0;
  }
}
