import { formatHex, formatHex8, parse, rgb } from 'culori';

export const DEFAULT_FONT_SIZE = 16;
const MAX_VALUE_LENGTH = 100_000;

/** Splits at each separator that is outside brackets and quotes. */
export function splitValue(value: string, separator: ',' | ' '): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of value.matchAll(/"[^"]*"|'[^']*'|[\s\S]/g)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    const separates = separator === ' ' ? /^\s$/.test(token) : token === separator;
    parts.push(separates && depth === 0 ? '' : (parts.pop() ?? '') + token);
  }
  return parts.map((part) => part.trim()).filter((part) => part !== '');
}

/** Undefined where a variable has no value and no fallback. */
export function withVariables(value: string, variables: ReadonlyMap<string, string>, depth = 0): string | undefined {
  const start = value.indexOf('var(');
  if (start < 0) return value;
  if (depth > 16 || value.length > MAX_VALUE_LENGTH) return undefined;
  let end = start + 4;
  for (let open = 1; end < value.length; end++) {
    if (value[end] === '(') open++;
    if (value[end] === ')' && --open === 0) break;
  }
  const [, name = '', fallback] = /^\s*([^,\s]*)\s*(?:,([\s\S]*))?$/.exec(value.slice(start + 4, end)) ?? [];
  const stated = variables.get(name) ?? fallback?.trim();
  const found = stated === undefined ? undefined : withVariables(stated, variables, depth + 1);
  const rest = found === undefined ? undefined : withVariables(value.slice(end + 1), variables, depth + 1);
  return found === undefined || rest === undefined ? undefined : value.slice(0, start) + found + rest;
}

/** Any colour of CSS in hex digits, cut off at the edges of sRGB. Undefined if it is none. */
export function hexOf(value: string): string | undefined {
  if (/^#([\da-f]{3}){1,2}$/i.test(value)) return value;
  // Inkscape adds the inks of a printer after the colour for the screen, and draw.io the colour for dark pages.
  const plain = value.toLowerCase().replace(/\s*icc-color\(.*/, '');
  if (plain.startsWith('light-dark(')) return hexOf(splitValue(plain.slice(11, -1), ',')[0] ?? '');
  try {
    const color = /^[\da-f]+$/.test(plain) ? undefined : rgb(parse(plain));
    return color && ((color.alpha ?? 1) === 1 ? formatHex(color) : formatHex8(color));
  } catch {
    return undefined;
  }
}

export const isWideGamut = (value: string): boolean => /\b(color|(ok)?l(ab|ch))\(/i.test(value);

const PIXELS: Readonly<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};
const DEGREES: Readonly<Record<string, number>> = { '': 1, deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

function measure(value: string | undefined, units: Readonly<Record<string, number>>): number | undefined {
  const [, number, unit = ''] = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([a-z%]*)\s*$/i.exec(value ?? '') ?? [];
  const result = Number(number) * (units[unit.toLowerCase()] ?? NaN);
  return Number.isFinite(result) ? result : undefined;
}

/** In pixels. `whole` is what a percentage is of. */
export const lengthOf = (value: string | undefined, whole = NaN, em = DEFAULT_FONT_SIZE): number | undefined =>
  measure(value, { ...PIXELS, em, '%': whole / 100 });

/** In degrees. A percentage is of a full turn. */
export const angleOf = (value: string | undefined): number | undefined => measure(value, { ...DEGREES, '%': 3.6 });

export const numbersIn = (value = ''): number[] =>
  Array.from(value.matchAll(/[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi), ([number]) => Number(number));

/** The content of a `data:` address. Its stated type is not trusted: Photoshop writes `img/png`. */
export function bytesOfDataUrl(address: string): Uint8Array | undefined {
  const header = /^\s*data:[^,]*,/i.exec(address)?.[0];
  if (header === undefined) return undefined;
  const content = address.slice(header.length);
  const unescaped = (text: string) =>
    text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  const asLatin1 = (text: string) =>
    Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
  const isBase64 = /;\s*base64\s*,$/i.test(header);
  const binary = isBase64 ? atob(unescaped(content).replace(/[\s=]/g, '')) : unescaped(asLatin1(content));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
