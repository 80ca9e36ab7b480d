import type { Comparison, Expression, VariableRef } from '../plan/expression';
import { onVariable } from './engine-calls';
import { array, binary, equals, literal, member, not, object, type Syntax, VALUE, widget } from './syntax';

/** Gives the code that reads a variable. */
type Reader = (variable: VariableRef) => Syntax;

const fromStore: Reader = (variable) => onVariable(variable, 'get');

function lowerComparison(left: Syntax, operator: Comparison, right: Syntax): Syntax {
  if (operator === '==') return equals(left, right);
  return operator === '!=' ? not(equals(left, right)) : binary(left, operator, right);
}

export function lowerMembers(members: Readonly<Record<string, Expression>>, read = fromStore): Syntax {
  return object(Object.fromEntries(Object.entries(members).map(([name, each]) => [name, lowerExpression(each, read)])));
}

export function lowerExpression(expression: Expression, read = fromStore): Syntax {
  const lower = (part: Expression) => lowerExpression(part, read);
  switch (expression.kind) {
    case 'constant':
      return literal(expression.value);
    case 'variable':
      return read(expression.variable);
    case 'carried':
      return VALUE;
    case 'prop': {
      const present = member(member(widget(expression.widget), 'props'), expression.name);
      return expression.mayBeUnset ? binary(present, '??', literal(0)) : present;
    }
    case 'length':
      return member(lower(expression.list), 'length');
    case 'not':
      return not(lower(expression.operand));
    case 'compare':
      return lowerComparison(lower(expression.left), expression.operator, lower(expression.right));
    case 'arithmetic':
      return binary(lower(expression.left), expression.operator, lower(expression.right));
    case 'list':
      return array(expression.items.map(lower));
    case 'record':
      return lowerMembers(expression.members, read);
  }
}
