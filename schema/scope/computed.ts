import { compileExpression, type Compiled } from '../expressions/compile';
import { dataTypeOf, type Variable, variableTypeOf } from '../format/variables';

type Variables = Readonly<Record<string, Variable>> | undefined;

export interface ComputedVariables {
  readonly compiled: ReadonlyMap<string, Compiled>;
  /** Those that depend on themselves, or on one that does. */
  readonly unordered: ReadonlySet<string>;
  /** Each starts and ends with the same name. */
  readonly cycles: readonly (readonly string[])[];
}

/** Every name of `unordered` reads another, so following them always leads into a cycle. */
function cyclesAmong(unordered: ReadonlySet<string>, reads: (name: string) => string[]): string[][] {
  const visited = new Set<string>();
  return [...unordered].flatMap((start) => {
    const trail: string[] = [];
    let name: string | undefined = start;
    for (; name !== undefined && !visited.has(name); name = reads(name).find((other) => unordered.has(other))) {
      visited.add(name);
      trail.push(name);
    }
    return name !== undefined && trail.includes(name) ? [[...trail.slice(trail.indexOf(name)), name]] : [];
  });
}

function analyse(variables: Variables): ComputedVariables {
  const names = { typeOfVariable: (name: string) => variableTypeOf({ variables }, name), isProperty: () => false };
  const compiled = new Map<string, Compiled>();
  for (const [name, variable] of Object.entries(variables ?? {}))
    if (variable.expr !== undefined)
      compiled.set(
        name,
        compileExpression(variable.expr, names, dataTypeOf(variable, ['settings', 'variables', name])),
      );

  const reads = (name: string) =>
    (compiled.get(name)?.mentions ?? []).flatMap(({ kind, id }) => (kind === 'variable' && compiled.has(id) ? id : []));
  const waitingFor = new Map([...compiled.keys()].map((name) => [name, new Set(reads(name))]));
  const readers = new Map([...compiled.keys()].map((name) => [name, new Set<string>()]));
  for (const [name, others] of waitingFor) for (const other of others) readers.get(other)?.add(name);
  const ordered = new Set([...compiled.keys()].filter((name) => waitingFor.get(name)?.size === 0));
  for (const name of ordered) {
    for (const reader of readers.get(name) ?? []) {
      waitingFor.get(reader)?.delete(name);
      if (waitingFor.get(reader)?.size === 0) ordered.add(reader);
    }
  }
  const unordered = new Set([...compiled.keys()].filter((name) => !ordered.has(name)));
  return { compiled, unordered, cycles: cyclesAmong(unordered, reads) };
}

const analysed = new WeakMap<object, ComputedVariables>();

/** Compiles the expressions of the model's variables, and finds their cycles. */
export function computedVariablesOf(variables: Variables): ComputedVariables {
  if (!variables || !Object.isFrozen(variables)) return analyse(variables);
  const result = analysed.get(variables) ?? analyse(variables);
  analysed.set(variables, result);
  return result;
}
