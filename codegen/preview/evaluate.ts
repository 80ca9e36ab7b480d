import type { Widget } from '../../runtime/core/widget';
import type { Expression, Operator } from '../plan/expression';

export interface Environment {
  readonly self: object;
  readonly widgets: ReadonlyMap<string, Widget>;
  readonly value?: unknown;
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
  '+': (left, right) => Number(left) + Number(right),
  '*': (left, right) => Number(left) * Number(right),
};

function memberOf(owner: unknown, name: string): unknown {
  return typeof owner === 'object' && owner !== null ? Reflect.get(owner, name) : undefined;
}

/** Does what the printed expression would. Method names come from the planner, and never from a project. */
export function evaluate(expression: Expression, environment: Environment): unknown {
  const valueOf = (inner: Expression) => evaluate(inner, environment);
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'value':
      return environment.value;
    case 'self':
      return environment.self;
    case 'widget': {
      const widget = environment.widgets.get(expression.name);
      if (!widget) throw new Error(`unknown widget \`${expression.name}\``);
      return widget;
    }
    case 'member':
      return memberOf(valueOf(expression.of), expression.name);
    case 'object':
      return Object.fromEntries(Object.entries(expression.entries).map(([key, entry]) => [key, valueOf(entry)]));
    case 'array':
      return expression.items.map(valueOf);
    case 'not':
      return !valueOf(expression.operand);
    case 'binary':
      return OPERATIONS[expression.operator](valueOf(expression.left), valueOf(expression.right));
    case 'call': {
      const owner = valueOf(expression.on);
      const method = memberOf(owner, expression.method);
      if (typeof method !== 'function') throw new Error(`there is no method \`${expression.method}\` to call`);
      return Reflect.apply(method, owner, expression.args.map(valueOf));
    }
    case 'callback':
      return (value: unknown): void => {
        const inner = expression.takesValue ? { ...environment, value } : environment;
        for (const statement of expression.body) evaluate(statement, inner);
      };
    case 'if':
      return (valueOf(expression.test) ? expression.then : expression.otherwise).map(valueOf);
    case 'handler':
      return valueOf(expression.call);
    case 'noted':
      return valueOf(expression.statement);
  }
}
