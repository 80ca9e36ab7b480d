import type { Operator, Syntax } from '../../lower/syntax';
import { INDENT, LINE_WIDTH, printAccess, printKey, printLineComment, printLiteral } from './literal';

// Such as `widgets.name.set(`.
const ROOM_FOR_A_CALL = 24;

const PRECEDENCE: Readonly<Record<Operator, number>> = {
  '??': 0,
  '||': 1,
  '&&': 2,
  '===': 3,
  '!==': 3,
  '<': 4,
  '<=': 4,
  '>': 4,
  '>=': 4,
};

function precedenceOf(node: Syntax): number {
  if (node.kind === 'conditional') return -1;
  return node.kind === 'binary' ? PRECEDENCE[node.operator] : Infinity;
}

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
function printStatements(statements: readonly Syntax[], indent: string): string[] {
  const calls = statements.filter(({ kind }) => kind === 'handler');
  const nameOf = (call: Syntax) => `result${calls.length > 1 ? calls.indexOf(call) + 1 : ''}`;
  const [first] = calls;
  const isOnlyLast = first === statements.at(-1);
  const lines = statements.map((statement) => {
    const code = printStatement(statement, indent);
    if (statement.kind !== 'handler') return code;
    return isOnlyLast ? `return ${code}` : `const ${nameOf(statement)} = ${code}`;
  });
  if (!first || isOnlyLast) return lines;
  return [...lines, `return ${calls.length > 1 ? `Promise.all([${calls.map(nameOf).join(', ')}])` : nameOf(first)};`];
}

function printBlock(statements: readonly Syntax[], indent: string): string {
  const inner = indent + INDENT;
  return `{\n${printStatements(statements, inner)
    .map((line) => `${inner}${line}\n`)
    .join('')}${indent}}`;
}

/** TypeScript for the constructor of a view or component, in which `widgets` is a local. */
export function printStatement(statement: Syntax, indent: string): string {
  if (statement.kind === 'noted')
    return printLineComment(statement.note, indent) + printStatement(statement.statement, indent);
  return printSyntax(statement, indent) + (statement.kind === 'if' ? '' : ';');
}

export function printSyntax(node: Syntax, indent: string): string {
  const print = (inner: Syntax) => printSyntax(inner, indent);
  const operand = (inner: Syntax, least: number) => (precedenceOf(inner) < least ? `(${print(inner)})` : print(inner));
  switch (node.kind) {
    case 'literal':
      return printLiteral(node.value, indent);
    case 'value':
      return 'value';
    case 'name':
      return node.name;
    case 'conditional': {
      const parts = [operand(node.test, 0), `? ${operand(node.ifTrue, 0)}`, `: ${print(node.ifFalse)}`];
      const line = parts.join(' ');
      return line.includes('\n') || indent.length + line.length >= LINE_WIDTH - ROOM_FOR_A_CALL
        ? parts.join(`\n${indent}${INDENT}`)
        : line;
    }
    case 'self':
      return 'this';
    case 'widget':
      return `widgets${printAccess(node.name)}`;
    case 'member': {
      const access = printAccess(node.name);
      return operand(node.of, Infinity) + (node.isOptional ? `?.${access.replace(/^\./, '')}` : access);
    }
    case 'object': {
      const entries = Object.entries(node.entries);
      const members = (inner: string) =>
        entries.map(([key, entry]) =>
          key === 'value' && entry.kind === 'value' ? key : `${printKey(key)}: ${printSyntax(entry, inner)}`,
        );
      return entries.length > 0 ? printMembers('{', members, '}', indent) : '{}';
    }
    case 'array':
      return printMembers('[', (inner) => node.items.map((item) => printSyntax(item, inner)), ']', indent);
    case 'not':
      return `!${operand(node.operand, Infinity)}`;
    case 'binary': {
      const { left, operator, right } = node;
      return `${operand(left, PRECEDENCE[operator])} ${operator} ${operand(right, PRECEDENCE[operator] + 1)}`;
    }
    case 'call':
      return printArguments(print(node.on) + printAccess(node.method), node.args.map(print), indent);
    case 'callback':
      return `(${node.takesValue ? 'value' : ''}) => ${printBlock(node.body, indent)}`;
    case 'if': {
      const { test, then, otherwise } = node;
      return `if (${print(test)}) ${printBlock(then, indent)}${otherwise.length > 0 ? ` else ${printBlock(otherwise, indent)}` : ''}`;
    }
    case 'handler':
      return print(node.call);
    case 'noted':
      return print(node.statement);
  }
}
