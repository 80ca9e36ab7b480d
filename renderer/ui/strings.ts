import { capitalised } from '../../schema/fields/names';

const SPELLED_OUT = new Map([
  ['ltr', 'Left to right'],
  ['rtl', 'Right to left'],
  ['bw', 'bw'],
  ['qrCode', 'QR code'],
  ['QrCode', 'QR code'],
]);

/** `borderColor` as `Border colour`. */
export function labelOf(key: string): string {
  const words = key.replace(/([a-z\d])([A-Z])/g, '$1 $2').toLowerCase();
  return (
    SPELLED_OUT.get(key) ??
    capitalised(
      words
        .replace(/\bcolor/g, 'colour')
        .replace('behavior', 'behaviour')
        .replace('center', 'centre')
        .replace(/\b[xyz]$/, (axis) => axis.toUpperCase()),
    )
  );
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

/** As people order names: `item2` before `item10`, and capitals among the rest. */
export const compareNaturally = (a: string, b: string): number => COLLATOR.compare(a, b);

export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  if (bytes < 1e6) return `${(bytes / 1e3).toFixed(1)} kB`;
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Whether `text` holds every word of a search. */
export function matcherFor(search: string): (text: string) => boolean {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => {
    const lower = text.toLowerCase();
    return words.every((word) => lower.includes(word));
  };
}

/** A string as it is, and anything else as JSON. */
export function printValue(value: unknown): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
