import type { BinaryExpression, CallExpression, ConditionalExpression, MemberExpression, AnyNode } from 'acorn';
import { quoted, suggestion } from '../diagnostics/suggest';
import {
  type DataType,
  describeType,
  isAssignable,
  isChoiceType,
  isListType,
  referenceKindOf,
} from '../fields/data-types';
import { COLOR_PATTERN } from '../fields/json-schema';
import { own } from '../fields/objects';
import {
  type Arithmetic,
  arithmetic,
  compare,
  type Comparison,
  constant,
  convert,
  type Expression,
  lengthOf,
  not,
} from './expression';
import { FUNCTIONS, type FunctionDescriptor, isFunctionName, signatureOf, takesCount } from './functions';
import type { Mention, Span } from './mentions';
import { ExpressionError, MAX_EXPRESSION_DEPTH, parseExpression, tooDeep } from './parse';

/** The name of the value that a trigger carries. */
export const CARRIED = '$value';

/** What the names in an expression mean. It can reach nothing else. */
export interface Names {
  typeOfVariable(name: string): DataType | undefined;
  isProperty(name: string): boolean;
}

export interface Compiled {
  /** Undefined if there is a fault, or a variable is unknown. */
  readonly expression: Expression | undefined;
  readonly faults: readonly ExpressionError[];
  readonly mentions: readonly Mention[];
  /** The type that the place of each literal takes, by its offset. Completion offers the values of that type. */
  readonly literalTypes: ReadonlyMap<number, DataType | undefined>;
}

const ARITHMETIC: readonly string[] = ['+', '-', '*', '/', '%'];
const COMPARISONS: Readonly<Record<string, Comparison>> = {
  '==': '==',
  '===': '==',
  '!=': '!=',
  '!==': '!=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
};
const ADVICE: Readonly<Record<string, string>> = {
  '=': 'to compare, write `==`',
  '&': 'write `&&`, or use `bit` or `bits`',
  '|': 'write `||`',
  '>>': 'use `bit` or `bits`',
  '^': 'multiply instead',
  '**': 'multiply instead',
  '??': 'use `hasReading(x) ? x : other`',
  ',': 'the decimal sign is a point',
};

/** Stands for a part that has a fault. It has no type, so it causes no further one. */
const FAULTY: Expression = { kind: 'constant', value: undefined, type: undefined };

const unwrapped = (node: AnyNode): AnyNode =>
  node.type === 'ParenthesizedExpression' ? unwrapped(node.expression) : node;

function stringIn(node: AnyNode | undefined): string | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** Whether a part has no type by itself, as `'idle'` has none until it is compared with a choice. */
function takesTypeFromPlace(wrapped: AnyNode): boolean {
  const node = unwrapped(wrapped);
  if (node.type !== 'ConditionalExpression') return node.type === 'Literal';
  return takesTypeFromPlace(node.consequent) && takesTypeFromPlace(node.alternate);
}

const spanOf = ({ start, end }: AnyNode, form: Span['form']): Span => ({ start, end, form });

/** Checks the types in a syntax tree, and makes a typed expression of it. It goes on after a fault, to find every name. */
class Compiler {
  readonly faults: ExpressionError[] = [];
  readonly mentions: Mention[] = [];
  readonly literalTypes = new Map<number, DataType | undefined>();
  hasUnknownName = false;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly names: Names,
    private readonly carried: DataType | undefined,
  ) {}

  /** `wanted` is undefined where any type will do. */
  compile(wrapped: AnyNode, wanted?: DataType): Expression {
    const node = unwrapped(wrapped);
    if (++this.depth > MAX_EXPRESSION_DEPTH) throw tooDeep(node.start);
    const found = this.compileNode(node, wanted);
    this.depth--;
    if (found.type === undefined || wanted === undefined || isAssignable(found.type, wanted))
      return convert(found, wanted);
    return this.mismatch(
      node,
      `${describeType(wanted)} is needed here, and ${this.quote(node)} is ${describeType(found.type)}`,
    );
  }

  private quote({ start, end }: AnyNode): string {
    return quoted(end - start > 40 ? `${this.source.slice(start, start + 39)}…` : this.source.slice(start, end));
  }

  private fail(offset: number, message: string, code?: ExpressionError['code']): Expression {
    this.faults.push(new ExpressionError(message, offset, code));
    return FAULTY;
  }

  private mismatch({ start }: AnyNode, message: string): Expression {
    return this.fail(start, message, 'type-mismatch');
  }

  private refuseOperator(operator: string, after: number): Expression {
    const advice = own(ADVICE, operator);
    const message = `an expression cannot use ${quoted(operator)}${advice ? `; ${advice}` : ''}`;
    return this.fail(this.source.indexOf(operator, after), message);
  }

  private compileNode(node: AnyNode, wanted: DataType | undefined): Expression {
    switch (node.type) {
      case 'Literal':
        return this.literal(node, node.value, wanted);
      case 'Identifier':
        return node.name === CARRIED ? this.carriedValue(node) : this.variable(node.name, spanOf(node, 'name'));
      case 'UnaryExpression':
        return this.unary(node, node.operator, node.argument, wanted);
      case 'BinaryExpression':
        return this.binary(node);
      case 'LogicalExpression': {
        if (node.operator === '??') return this.refuseOperator(node.operator, node.left.end);
        const left = this.compile(node.left, 'boolean');
        const right = this.compile(node.right, 'boolean');
        return { kind: node.operator === '&&' ? 'and' : 'or', left, right, type: 'boolean' };
      }
      case 'ConditionalExpression':
        return this.conditional(node, wanted);
      case 'MemberExpression':
        return this.member(node);
      case 'CallExpression':
        return this.call(node);
      case 'AssignmentExpression':
        return this.refuseOperator(node.operator, node.left.end);
      case 'SequenceExpression':
        return this.refuseOperator(',', node.expressions[0]?.end ?? 0);
      default:
        return this.fail(node.start, `an expression cannot hold ${this.quote(node)}`);
    }
  }

  private literal(node: AnyNode, given: unknown, wanted: DataType | undefined): Expression {
    this.literalTypes.set(node.start, wanted);
    const isNumber =
      typeof given === 'number' && Number.isFinite(given) && !/^-?0\d/.test(this.source.slice(node.start));
    if (!isNumber && typeof given !== 'string' && typeof given !== 'boolean')
      return this.fail(node.start, `an expression cannot hold ${this.quote(node)}`);
    const span = spanOf(node, 'string');
    if (isChoiceType(wanted) && typeof given !== 'boolean') {
      const option = typeof given === 'string' ? given.normalize() : given;
      const options = wanted.options.map(String);
      if (!wanted.options.includes(option)) {
        const advice = suggestion(String(option), options);
        return this.mismatch(node, `${quoted(option)} is not one of the options${advice}`);
      }
      this.mentions.push({ kind: 'option', id: String(option), owner: wanted.owner, span });
      return constant(option, wanted);
    }
    const kind = referenceKindOf(wanted);
    if (typeof given !== 'string' || kind === undefined) return constant(given);
    if (kind === 'color' && !new RegExp(COLOR_PATTERN).test(given))
      return this.mismatch(
        node,
        `a colour is \`#rrggbb\`, \`#rrggbbaa\` or the name of a theme colour, not ${quoted(given)}`,
      );
    if (given === '' && (kind === 'text' || kind === 'image' || kind === 'icon')) return constant(undefined, wanted);
    if (kind !== 'color' || !given.startsWith('#')) this.mentions.push({ kind, id: given.normalize(), span });
    return constant(given.normalize(), wanted);
  }

  private carriedValue(node: AnyNode): Expression {
    if (this.carried !== undefined) return { kind: 'carried', type: this.carried };
    return this.mismatch(node, `${quoted(CARRIED)} is the value that a trigger carries, and here there is none`);
  }

  private variable(written: string, span: Span): Expression {
    const name = written.normalize();
    const type = this.names.typeOfVariable(name);
    this.mentions.push({ kind: 'variable', id: name, span });
    this.hasUnknownName ||= type === undefined;
    return { kind: 'variable', variable: { holder: this.names.isProperty(name) ? 'component' : 'model', name }, type };
  }

  private unary(node: AnyNode, operator: string, argument: AnyNode, wanted: DataType | undefined): Expression {
    if (operator === '!') return not(this.compile(argument, 'boolean'));
    if (operator === '+') return this.compile(argument, 'number');
    if (operator !== '-') return this.refuseOperator(operator, node.start);
    if (argument.type === 'Literal' && typeof argument.value === 'number')
      return this.literal(node, 0 - argument.value, wanted);
    return arithmetic(constant(0), '-', this.compile(argument, 'number'));
  }

  /** Two parts of one type. The one that has a type by itself gives it to the other. */
  private alike(first: AnyNode, second: AnyNode): [Expression, Expression] {
    if (takesTypeFromPlace(first) && !takesTypeFromPlace(second))
      return this.alike(second, first).reverse() as [Expression, Expression];
    const leader = this.compile(first);
    if (leader.type === undefined || takesTypeFromPlace(second)) return [leader, this.compile(second, leader.type)];
    const other = this.compile(second);
    if (other.type === undefined || isAssignable(other.type, leader.type) || isAssignable(leader.type, other.type))
      return [leader, other];
    const message = `${this.quote(first)} is ${describeType(leader.type)}, and ${this.quote(second)} is ${describeType(other.type)}; they have to be of one type`;
    return [leader, this.mismatch(second, message)];
  }

  private binary(node: BinaryExpression): Expression {
    const { left, operator, right } = node;
    const comparison = own(COMPARISONS, operator);
    if (comparison === '==' || comparison === '!=') {
      const [a, b] = this.alike(left, right);
      if (isListType(a.type)) return this.mismatch(left, 'lists cannot be compared; compare their `length`');
      return compare(convert(a, b.type), comparison, convert(b, a.type));
    }
    if (!comparison && !ARITHMETIC.includes(operator)) return this.refuseOperator(operator, left.end);
    if (operator === '+' && [left, right].some((side) => stringIn(side) !== undefined))
      return this.mismatch(node, '`+` adds numbers; to put a value into a text, give the text a wildcard');
    const a = this.compile(left, 'number');
    const b = this.compile(right, 'number');
    return comparison ? compare(a, comparison, b) : arithmetic(a, operator as Arithmetic, b);
  }

  private conditional(node: ConditionalExpression, wanted: DataType | undefined): Expression {
    const test = this.compile(node.test, 'boolean');
    // Each list keeps its own type, which the place may leave open.
    if (wanted !== undefined && !isListType(wanted)) {
      const ifTrue = this.compile(node.consequent, wanted);
      return { kind: 'conditional', test, ifTrue, ifFalse: this.compile(node.alternate, wanted), type: wanted };
    }
    const [a, b] = this.alike(node.consequent, node.alternate);
    const type = a.type && b.type && (isAssignable(a.type, b.type) ? b.type : a.type);
    return { kind: 'conditional', test, ifTrue: convert(a, type), ifFalse: convert(b, type), type };
  }

  /** `other` is a type that will do too. */
  private list(node: AnyNode, other?: DataType): Expression {
    const list = this.compile(node);
    if (list.type === undefined || list.type === other || isListType(list.type)) return list;
    return this.mismatch(node, `a list is needed here, and ${this.quote(node)} is ${describeType(list.type)}`);
  }

  /** The values of one field in all items of a list; or, with no field named, the list as it is. */
  private column(node: AnyNode, field?: { readonly name: string; readonly span: Span }): Expression {
    const list = this.list(node);
    const items = isListType(list.type) ? list.type.items : undefined;
    if (items === undefined) return FAULTY;
    if (typeof items !== 'object')
      return field
        ? this.fail(field.span.start, `the items of ${this.quote(node)} have no fields`, 'type-mismatch')
        : list;
    const fields = Object.keys(items);
    if (!field)
      return this.mismatch(node, `name one of the fields of ${this.quote(node)}: ${fields.map(quoted).join(', ')}`);
    const name = field.name.normalize();
    if (list.kind === 'variable')
      this.mentions.push({ kind: 'field', id: name, list: list.variable.name, span: field.span });
    const type = own(items, name);
    if (type !== undefined) return { kind: 'column', list, field: name, type: { items: type } };
    const message = `${this.quote(node)} has no field ${quoted(name)}${suggestion(name, fields, 'add it to `fields`')}`;
    return this.fail(field.span.start, message, 'type-mismatch');
  }

  /** `list.length`, `list[index]` and `list[index].field`. */
  private member(node: MemberExpression): Expression {
    const { object, property, computed } = node;
    const name = !computed && property.type === 'Identifier' ? property.name : stringIn(property);
    const owner = unwrapped(object);
    const isItem = owner.type === 'MemberExpression' && owner.computed && stringIn(owner.property) === undefined;
    if (name === undefined) return this.item(this.column(object), property);
    if (isItem) {
      const span: Span = { start: object.end, end: node.end, form: 'member' };
      return this.item(this.column(owner.object, { name, span }), owner.property);
    }
    if (name === 'length') return lengthOf(this.list(object, 'string'));
    return this.fail(property.start, 'only a list has members: `list.length`, `list[0]` and `list[0].field`');
  }

  private item(list: Expression, position: AnyNode): Expression {
    const index = this.compile(position, 'number');
    const type = isListType(list.type) ? list.type.items : undefined;
    return typeof type === 'string' ? { kind: 'item', list, index, type } : FAULTY;
  }

  private call(node: CallExpression): Expression {
    const { callee, arguments: given } = node;
    const [first, second] = given;
    const name = callee.type === 'Identifier' ? callee.name : '';
    if (name === 'get') {
      const id = given.length === 1 ? stringIn(first) : undefined;
      if (first && id !== undefined) return this.variable(id, spanOf(first, 'string'));
      return this.fail(node.start, "`get` takes the name of a variable in quotes, as in `get('oil level')`");
    }
    if (!isFunctionName(name)) {
      const known = [...Object.keys(FUNCTIONS), 'get'];
      const written = this.source.slice(callee.start, callee.end).replace(/^Math\./, '');
      const advice = suggestion(written, known, `there are ${known.map(quoted).join(', ')}`);
      return this.fail(node.start, `unknown function ${this.quote(callee)}${advice}`);
    }
    const descriptor: FunctionDescriptor = FUNCTIONS[name];
    if (!takesCount(descriptor, given.length)) return this.fail(node.start, `write ${quoted(signatureOf(name))}`);
    const call = (args: Expression[]): Expression => ({ kind: 'call', name, args, type: descriptor.result });
    const field = given.length === 2 ? stringIn(second) : undefined;
    if (!descriptor.takesList || !first || (given.length > 1 && field === undefined))
      return call(given.map((each) => this.compile(each, 'number')));
    const list = this.column(
      first,
      second && field !== undefined ? { name: field, span: spanOf(second, 'string') } : undefined,
    );
    if (list.type === undefined || isAssignable(list.type, { items: 'number' })) return call([list]);
    return this.mismatch(first, `${quoted(name)} needs numbers, and this is ${describeType(list.type)}`);
  }
}

/** Reads an expression for a place that takes `wanted`. `carried` is the type of the trigger's value, in an interaction. */
export function compileExpression(source: string, names: Names, wanted?: DataType, carried?: DataType): Compiled {
  const compiler = new Compiler(source, names, carried);
  try {
    const expression = compiler.compile(parseExpression(source), wanted);
    const { faults, mentions, literalTypes } = compiler;
    const isSound = faults.length === 0 && !compiler.hasUnknownName;
    return { expression: isSound ? expression : undefined, faults, mentions, literalTypes };
  } catch (failure) {
    if (failure instanceof ExpressionError)
      return { expression: undefined, faults: [failure], mentions: [], literalTypes: new Map() };
    throw failure;
  }
}
