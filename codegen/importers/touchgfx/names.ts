import { classNameOf, follows, idRule, WINDOWS_DEVICE } from '../../../schema/fields/names';

const MAX_LENGTH = 70;

/** Hands out names that differ from one another, as `keyOf` sees them. */
export class Names {
  private readonly taken = new Set<string>();

  constructor(private readonly keyOf: (name: string) => string = (name) => name) {}

  /** `wanted` if it is free, and else `wanted_2`, `wanted_3` and so on. */
  claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(this.keyOf(name)); count++) name = `${wanted}_${count}`;
    this.taken.add(this.keyOf(name));
    return name;
  }
}

export const ignoringCase = (name: string): string => name.toLowerCase();

/** Looks a word up, in any letter case and width. */
export function entryNamed<Value>(table: Readonly<Record<string, Value>>, word: string): Value | undefined {
  const wanted = ignoringCase(word.normalize('NFKC').trim());
  return Object.entries(table).find(([name]) => ignoringCase(name) === wanted)?.[1];
}

/** Screens and components give their names to classes and files. */
export const asClass = (name: string): string => classNameOf(name).toLowerCase();

export function asId(name: string, otherwise: string): string {
  const id = name
    .normalize()
    .trim()
    .slice(0, 2 * MAX_LENGTH)
    .trim();
  return follows(idRule, id) ? id : otherwise;
}

/** A name that any system takes for a file, and that cannot lead to another folder. */
export function asFileName(name: string, otherwise: string): string {
  const safe = name
    .normalize()
    .replace(/[^\p{L}\p{N}_-]+/gu, '_')
    .replace(/^-/, '_')
    .slice(0, MAX_LENGTH);
  return safe === '' || safe === '__proto__' ? otherwise : WINDOWS_DEVICE.test(safe) ? `${safe}_` : safe;
}

export function asIdentifier(name: string, otherwise: string): string {
  const identifier = name.replace(/\W+/g, '_').replace(/^_+|_+$/g, '');
  return /^[A-Za-z]/.test(identifier) ? identifier : `${otherwise}${identifier}`;
}

/** `Main` gives `main`, `MAIN_MENU` `main_menu`, and `RTKScreen` `rtkScreen`. */
export function uncapitalised(name: string): string {
  return /[a-z]/.test(name) ? name.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, ignoringCase) : ignoringCase(name);
}
