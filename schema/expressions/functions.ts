export interface FunctionDescriptor {
  /** The names of its numbers. One that ends in `?` may be left out, and `...` stands for any more. */
  readonly parameters: readonly string[];
  /** It also takes a list of numbers, or a list and the name of a field, in place of those. */
  readonly takesList?: boolean;
  readonly result: 'number' | 'boolean';
  readonly help: string;
}

const ofNumbers = (help: string, ...parameters: string[]) => ({ parameters, result: 'number', help }) as const;
const ofMany = (help: string) => ({ ...ofNumbers(help, 'a', '...'), takesList: true }) as const;

/** What an expression can call, beside `get`. The engine's `calc` has a function by each of these names. */
export const FUNCTIONS = {
  min: ofMany('The least of some numbers, or of a list.'),
  max: ofMany('The greatest of some numbers, or of a list.'),
  sum: ofMany('The sum of some numbers, or of a list.'),
  average: ofMany('The mean of some numbers, or of a list.'),
  abs: ofNumbers('The number without its sign.', 'x'),
  floor: ofNumbers('Rounds down.', 'x'),
  ceil: ofNumbers('Rounds up.', 'x'),
  round: ofNumbers('Rounds to so many digits after the point. A half goes away from zero.', 'x', 'digits?'),
  sqrt: ofNumbers('The square root.', 'x'),
  clamp: ofNumbers('Keeps a number from `low` to `high`.', 'x', 'low', 'high'),
  map: ofNumbers('Maps one range to another, and goes on beyond their ends.', 'x', 'from', 'to', 'newFrom', 'newTo'),
  bit: { parameters: ['word', 'index'], result: 'boolean', help: 'Whether a bit is set. The lowest has the index 0.' },
  bits: ofNumbers('The number that some bits of a word make.', 'word', 'lowest', 'count'),
  hasReading: { parameters: ['x'], result: 'boolean', help: 'False for a number that has no reading.' },
  readingOr: ofNumbers('`x`, or `other` while `x` has no reading.', 'x', 'other'),
} as const satisfies Record<string, FunctionDescriptor>;

export type FunctionName = keyof typeof FUNCTIONS;

export const isFunctionName = (name: string): name is FunctionName => Object.hasOwn(FUNCTIONS, name);

export const signatureOf = (name: FunctionName): string => `${name}(${FUNCTIONS[name].parameters.join(', ')})`;

export function takesCount({ parameters }: FunctionDescriptor, count: number): boolean {
  const least = parameters.filter((name) => /\w$/.test(name)).length;
  return count >= least && (count <= parameters.length || parameters.includes('...'));
}
