/** The value of a number, or of numbers joined by + - * and /. A comma is a decimal point. */
export function evaluateArithmetic(text: string): number | undefined {
  const number = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)`;
  const plain = text
    .replaceAll(',', '.')
    .replaceAll('−', '-')
    .replace(/\s*([-+*/])\s*/g, '$1')
    .trim();
  if (!new RegExp(`^${number}(?:[-+*/]${number})*$`).test(plain)) return undefined;
  let sum = 0;
  let term = 0;
  for (const [, operator, digits] of `+${plain}`.matchAll(new RegExp(`([-+*/])(${number})`, 'g'))) {
    const value = Number(digits);
    if (operator === '*') term *= value;
    else if (operator === '/') term /= value;
    else {
      sum = sum + term;
      term = operator === '-' ? -value : value;
    }
  }
  return Number.isFinite(sum + term) ? sum + term : undefined;
}
