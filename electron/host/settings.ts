import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError } from '../../schema/diagnostics/diagnostic';
import { accessing } from '../../schema/disk/paths';
import { removeFile, renamePath } from '../../schema/disk/retry';
import { isObject } from '../../schema/fields/objects';
import type { Preferences, UnsavedWork } from './protocol';

/** Where each system keeps an app's settings. `PANELWRIGHT_HOME` replaces it. */
export function settingsFolder(): string {
  const { PANELWRIGHT_HOME, APPDATA, XDG_CONFIG_HOME = '' } = process.env;
  if (PANELWRIGHT_HOME) return PANELWRIGHT_HOME;
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Panelwright');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Panelwright');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'panelwright');
}

export function projectsFolder(): string {
  const documents = join(homedir(), 'Documents');
  return process.env.PANELWRIGHT_HOME || !existsSync(documents)
    ? join(settingsFolder(), 'projects')
    : join(documents, 'Panelwright');
}

/** A settings file that is missing or broken counts as empty: it must never keep the designer from starting. */
export function readSetting(file: string): Record<string, unknown> {
  try {
    const content: unknown = JSON.parse(readFileSync(join(settingsFolder(), file), 'utf8'));
    return isObject(content) ? content : {};
  } catch {
    return {};
  }
}

function writeSetting(file: string, content: unknown): void {
  const path = join(settingsFolder(), file);
  const draft = `${path}.${process.pid}.draft`;
  accessing(settingsFolder(), 'write', () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, JSON.stringify(content));
    renamePath(draft, path);
  });
}

/** For a mere convenience, which a full or read-only disk must not turn into a failure. */
export function remember(file: string, content: unknown): void {
  try {
    writeSetting(file, content);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
  }
}

const PREFERENCES = 'preferences.json';
const stringsIn = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];

/** Read anew each time, since another designer may be running. */
export function readPreferences(): Preferences {
  const { appearance, recent, trusted } = readSetting(PREFERENCES);
  return {
    appearance: appearance === 'light' || appearance === 'dark' ? appearance : 'system',
    recent: stringsIn(recent),
    trusted: stringsIn(trusted),
  };
}

export function changePreferences(change: (preferences: Preferences) => Partial<Preferences>): void {
  const preferences = readPreferences();
  writeSetting(PREFERENCES, { ...preferences, ...change(preferences) });
}

const MAX_RECENT = 12;

export function addToRecent(folder: string): void {
  const preferences = readPreferences();
  remember(PREFERENCES, {
    ...preferences,
    recent: [...new Set([folder, ...preferences.recent])].slice(0, MAX_RECENT),
  });
}

/** The folder, below the settings, for what belongs to one project but not in its repository. */
export function stateFolderOf(folder: string): string {
  return join('state', createHash('sha256').update(folder).digest('hex').slice(0, 24));
}

export function keepUnsaved(folder: string, windowId: string, work: UnsavedWork | undefined): void {
  if (!/^[\w-]+$/.test(windowId)) throw new Error('this is no id of a window');
  const file = join(stateFolderOf(folder), `unsaved-${windowId}.json`);
  if (work) writeSetting(file, work);
  else if (existsSync(join(settingsFolder(), file))) removeFile(join(settingsFolder(), file));
}

function isUnsavedWork(value: unknown): value is UnsavedWork {
  const isFiles = (files: unknown) =>
    isObject(files) && Object.values(files).every((text) => text === null || typeof text === 'string');
  return isObject(value) && isFiles(value.files) && isFiles(value.base);
}

/** By the id of the window that made the edits. */
export function unsavedWorkOn(folder: string): Record<string, UnsavedWork> {
  const path = join(settingsFolder(), stateFolderOf(folder));
  return Object.fromEntries(
    (existsSync(path) ? readdirSync(path) : []).flatMap((name) => {
      const id = /^unsaved-(.+)\.json$/.exec(name)?.[1];
      const work = id && readSetting(join(stateFolderOf(folder), name));
      return id && isUnsavedWork(work) ? [[id, work]] : [];
    }),
  );
}
