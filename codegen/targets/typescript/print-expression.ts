import type { Expression, Operator } from '../../plan/expression';
import { INDENT, LINE_WIDTH, printAccess, printKey, printLineComment, printLiteral } from './literal';

// Such as `widgets.name.set(`.
const ROOM_FOR_A_CALL = 24;

const PRECEDENCE: Readonly<Record<Operator, number>> = {
  '??': 0,
  '&&': 1,
  '===': 2,
  '!==': 2,
  '<': 3,
  '<=': 3,
  '>': 3,
  '>=': 3,
  '+': 4,
  '*': 5,
};

/** Prints members on one line if they fit, and else on a line each. */
function printMembers(open: string, members: (indent: string) => string[], close: string, indent: string): string {
  const gap = open === '{' ? ' ' : '';
  const line = `${open}${gap}${members(indent).join(', ')}${gap}${close}`;
  if (!line.includes('\n') && indent.length + line.length < LINE_WIDTH - ROOM_FOR_A_CALL) return line;
  const inner = indent + INDENT;
  return `${open}\n${members(inner)
    .map((member) => `${inner}${member},\n`)
    .join('')}${indent}${close}`;
}

function printArguments(head: string, args: readonly string[], indent: string): string {
  const line = `${head}(${args.join(', ')})`;
  if (line.includes('\n') || indent.length + line.length < LINE_WIDTH) return line;
  return `${head}(\n${args.map((argument) => `${indent}${INDENT}${argument},\n`).join('')}${indent})`;
}

/** The statements of a block, which returns what the user's handlers in it return. */
function printStatements(statements: readonly Expression[], indent: string): string[] {
  const calls = statements.filter(({ kind }) => kind === 'handler');
  const nameOf = (call: Expression) => `result${calls.length > 1 ? calls.indexOf(call) + 1 : ''}`;
  const [first] = calls;
  const isOnlyLast = first === statements.at(-1);
  const lines = statements.map((statement) => {
    const code = printStatement(statement, indent);
    return statement.kind !== 'handler' ? code : isOnlyLast ? `return ${code}` : `const ${nameOf(statement)} = ${code}`;
  });
  if (!first || isOnlyLast) return lines;
  return [...lines, `return ${calls.length > 1 ? `Promise.all([${calls.map(nameOf).join(', ')}])` : nameOf(first)};`];
}

function printBlock(statements: readonly Expression[], indent: string): string {
  const inner = indent + INDENT;
  return `{\n${printStatements(statements, inner)
    .map((line) => `${inner}${line}\n`)
    .join('')}${indent}}`;
}

/** TypeScript for the constructor of a view or component, in which `widgets` is a local. */
export function printStatement(statement: Expression, indent: string): string {
  if (statement.kind === 'noted')
    return printLineComment(statement.note, indent) + printStatement(statement.statement, indent);
  return printExpression(statement, indent) + (statement.kind === 'if' ? '' : ';');
}

function printExpression(expression: Expression, indent: string): string {
  const print = (inner: Expression) => printExpression(inner, indent);
  const operand = (inner: Expression, least: number) =>
    inner.kind === 'binary' && PRECEDENCE[inner.operator] < least ? `(${print(inner)})` : print(inner);
  switch (expression.kind) {
    case 'literal':
      return printLiteral(expression.value, indent);
    case 'value':
      return 'value';
    case 'self':
      return 'this';
    case 'widget':
      return `widgets${printAccess(expression.name)}`;
    case 'member':
      return print(expression.of) + printAccess(expression.name);
    case 'object': {
      const entries = Object.entries(expression.entries);
      const members = (inner: string) =>
        entries.map(([key, entry]) =>
          key === 'value' && entry.kind === 'value' ? key : `${printKey(key)}: ${printExpression(entry, inner)}`,
        );
      return entries.length > 0 ? printMembers('{', members, '}', indent) : '{}';
    }
    case 'array':
      return printMembers('[', (inner) => expression.items.map((item) => printExpression(item, inner)), ']', indent);
    case 'not':
      return `!${operand(expression.operand, Infinity)}`;
    case 'binary': {
      const { left, operator, right } = expression;
      return `${operand(left, PRECEDENCE[operator])} ${operator} ${operand(right, PRECEDENCE[operator] + 1)}`;
    }
    case 'call':
      return printArguments(print(expression.on) + printAccess(expression.method), expression.args.map(print), indent);
    case 'callback':
      return `(${expression.takesValue ? 'value' : ''}) => ${printBlock(expression.body, indent)}`;
    case 'if': {
      const { test, then, otherwise } = expression;
      return `if (${print(test)}) ${printBlock(then, indent)}${otherwise.length > 0 ? ` else ${printBlock(otherwise, indent)}` : ''}`;
    }
    case 'handler':
      return print(expression.call);
    case 'noted':
      return print(expression.statement);
  }
}
