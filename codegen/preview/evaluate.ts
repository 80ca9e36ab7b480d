import { calc } from '../../runtime/core/calc';
import type { Widget } from '../../runtime/core/widget';
import type { Operator, Syntax } from '../lower/syntax';

export interface Environment {
  readonly self: object;
  readonly widgets: ReadonlyMap<string, Widget>;
  readonly value?: unknown;
  /** In a computed variable. */
  readonly model?: object;
}

const OPERATIONS: Readonly<Record<Operator, (left: unknown, right: unknown) => unknown>> = {
  '===': (left, right) => left === right,
  '!==': (left, right) => left !== right,
  '<': (left, right) => Number(left) < Number(right),
  '<=': (left, right) => Number(left) <= Number(right),
  '>': (left, right) => Number(left) > Number(right),
  '>=': (left, right) => Number(left) >= Number(right),
  '&&': (left, right) => Boolean(left) && right,
  '??': (left, right) => left ?? right,
  '||': (left, right) => Boolean(left) || right,
};

function memberOf(owner: unknown, name: string): unknown {
  if (typeof owner === 'string') return name === 'length' ? owner.length : undefined;
  return typeof owner === 'object' && owner !== null ? Reflect.get(owner, name) : undefined;
}

/** Does what the printed code would. Method names come from the lowering step, and never from a project. */
export function evaluate(node: Syntax, environment: Environment): unknown {
  const valueOf = (inner: Syntax) => evaluate(inner, environment);
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'value':
      return environment.value;
    case 'name':
      return node.name === 'calc' ? calc : environment.model;
    case 'conditional':
      return valueOf(valueOf(node.test) ? node.ifTrue : node.ifFalse);
    case 'self':
      return environment.self;
    case 'widget': {
      const widget = environment.widgets.get(node.name);
      if (!widget) throw new Error(`unknown widget \`${node.name}\``);
      return widget;
    }
    case 'member':
      return memberOf(valueOf(node.of), node.name);
    case 'object':
      return Object.fromEntries(Object.entries(node.entries).map(([key, entry]) => [key, valueOf(entry)]));
    case 'array':
      return node.items.map(valueOf);
    case 'not':
      return !valueOf(node.operand);
    case 'binary':
      return OPERATIONS[node.operator](valueOf(node.left), valueOf(node.right));
    case 'call': {
      const owner = valueOf(node.on);
      const method = memberOf(owner, node.method);
      if (typeof method !== 'function') throw new Error(`there is no method \`${node.method}\` to call`);
      return Reflect.apply(method, owner, node.args.map(valueOf));
    }
    case 'callback':
      return (value: unknown): void => {
        const inner = node.takesValue ? { ...environment, value } : environment;
        for (const statement of node.body) evaluate(statement, inner);
      };
    case 'if':
      return (valueOf(node.test) ? node.then : node.otherwise).map(valueOf);
    case 'handler':
      return valueOf(node.call);
    case 'noted':
      return valueOf(node.statement);
  }
}
