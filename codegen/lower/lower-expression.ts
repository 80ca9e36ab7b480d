import type { Arithmetic, Comparison, Expression, VariableRef } from '../../schema/expressions/expression';
import { BLANKS, type DataType, isValueType } from '../../schema/fields/data-types';
import { onCalc, onVariable } from './engine-calls';
import { array, binary, equals, literal, member, not, object, type Syntax, VALUE, widget } from './syntax';

/** Gives the code that reads a variable. */
type Reader = (variable: VariableRef) => Syntax;

const fromStore: Reader = (variable) => onVariable(variable, 'get');

const CALCULATIONS = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
} as const satisfies Record<Arithmetic, string>;

export function lowerComparison(left: Syntax, operator: Comparison, right: Syntax, areEqual = equals): Syntax {
  if (operator === '==') return areEqual(left, right);
  return operator === '!=' ? not(areEqual(left, right)) : binary(left, operator, right);
}

/** The compiler refuses `===` between values that it knows to differ. It knows nothing of the values of these. */
const isOpaque = ({ kind }: Expression) =>
  kind === 'variable' || kind === 'length' || kind === 'arithmetic' || kind === 'call';

function orBlank(value: Syntax, type: DataType | undefined): Syntax {
  const blank = isValueType(type) ? BLANKS[type] : undefined;
  return blank === undefined ? value : binary(value, '??', literal(type === 'number' ? NaN : blank));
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
    case 'column':
      return onCalc('column', lower(expression.list), literal(expression.field));
    case 'item': {
      const { list, index, type } = expression;
      if (list.kind !== 'column') return orBlank(onCalc('item', lower(list), lower(index)), type);
      const item = onCalc('item', lower(list.list), lower(index));
      return orBlank({ kind: 'member', of: item, name: list.field, isOptional: true }, type);
    }
    case 'not':
      return not(lower(expression.operand));
    case 'and':
    case 'or':
      return binary(lower(expression.left), expression.kind === 'and' ? '&&' : '||', lower(expression.right));
    case 'conditional': {
      const { test, ifTrue, ifFalse } = expression;
      return { kind: 'conditional', test: lower(test), ifTrue: lower(ifTrue), ifFalse: lower(ifFalse) };
    }
    case 'compare': {
      const { left, operator, right } = expression;
      const areEqual = isOpaque(left) || isOpaque(right) ? equals : (a: Syntax, b: Syntax) => onCalc('equal', a, b);
      return lowerComparison(lower(left), operator, lower(right), areEqual);
    }
    case 'arithmetic':
      return onCalc(CALCULATIONS[expression.operator], lower(expression.left), lower(expression.right));
    case 'call':
      return onCalc(expression.name, ...expression.args.map(lower));
    case 'lookUp':
      return onCalc('lookUp', lower(expression.key), literal(expression.keys), literal(expression.values));
    case 'list':
      return array(expression.items.map(lower));
    case 'record':
      return lowerMembers(expression.members, read);
  }
}
