import { type Dirent, readdirSync } from 'node:fs';

// What Finder, Explorer and Dolphin leave in a folder that they show or copy.
const CLUTTER = /^(\.DS_Store|\._.*|\.localized|Icon\r|__MACOSX|(eh)?Thumbs\.db|desktop\.ini|\.directory)$/i;

export const isClutter = (name: string): boolean => CLUTTER.test(name);

export const isHidden = (name: string): boolean => name.startsWith('.') || isClutter(name);

/** What a person sees in a folder. */
export function visibleEntries(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isHidden(name));
}

/** Sorted, since each file system has an order of its own. */
export function visibleNames(folder: string): string[] {
  return visibleEntries(folder)
    .map(({ name }) => name)
    .sort();
}
