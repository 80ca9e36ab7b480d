import { createStore } from 'zustand/vanilla';
import type { ScriptPosition, SourcePlace } from '../../electron/host/protocol';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { call } from '../host/client';
import type { Level } from './probe/messages';

export interface ConsoleEntry {
  readonly id: number;
  readonly level: Level;
  readonly text: string;
  /** Where it arose, and then the calls that led there. */
  readonly places: readonly SourcePlace[];
  /** How often it came in a row. */
  readonly count: number;
}

interface Logged {
  readonly level: Level;
  readonly text: string;
  readonly stack: readonly ScriptPosition[];
}

/** Of each level, so that a flood of logs pushes no error out. */
const MAX_KEPT = 300;
const MAX_PLACES = 6;
const GATHERING_MS = 100;

const keyOf = ({ line, column }: ScriptPosition): string => `${line}:${column}`;
const lineOf = (place: SourcePlace | undefined): string => (place ? `${place.file}:${place.line}` : '');

/** Those in the user's own files. Where there is none, the first in generated code says which screen is at fault. */
function placesToShow(all: readonly SourcePlace[]): SourcePlace[] {
  const own = all.filter(({ file }) => /^src\/.*\.ts$/.test(file));
  const generated = all.filter(({ file }) => /^generated\/(?!engine\/).*\.ts$/.test(file));
  const places = own.length > 0 ? own : generated.slice(0, 1);
  return places.filter((place, at) => places.findIndex((other) => lineOf(other) === lineOf(place)) === at);
}

function withEntry(entries: readonly ConsoleEntry[], entry: ConsoleEntry): ConsoleEntry[] {
  const last = entries.at(-1);
  if (last?.level === entry.level && last.text === entry.text && lineOf(last.places[0]) === lineOf(entry.places[0]))
    return entries.with(-1, { ...last, count: last.count + 1 });
  const alike = entries.filter(({ level }) => level === entry.level);
  const dropped = alike.length < MAX_KEPT ? undefined : alike[0];
  return [...entries.filter((each) => each !== dropped), entry];
}

/** The errors that arose in a file, each once. */
export function errorsIn(entries: readonly ConsoleEntry[], file: string): Diagnostic[] {
  const found = entries.flatMap(({ level, text, places: [place] }): Diagnostic[] =>
    level === 'error' && place?.file === file ? [{ severity: 'error', code: 'thrown', message: text, ...place }] : [],
  );
  return [...new Map(found.map((error) => [error.line, error])).values()];
}

/** What the app that Run has built logs and throws, with the lines of the user's code that it comes from. */
export class RunConsole {
  readonly store = createStore<{ readonly entries: readonly ConsoleEntry[] }>(() => ({ entries: [] }));
  /** By `keyOf`. Each build has a table of its own. */
  private places = new Map<string, SourcePlace | null>();
  private waiting: Logged[] = [];
  private isShowing = false;
  private nextId = 0;

  constructor(private readonly folder: string) {}

  add(logged: Logged): void {
    this.waiting.push(logged);
    if (!this.isShowing) void this.showWaiting();
  }

  clear(): void {
    this.places = new Map();
    this.waiting = [];
    this.store.setState({ entries: [] });
  }

  private async showWaiting(): Promise<void> {
    this.isShowing = true;
    while (this.waiting.length > 0) {
      await new Promise((resolve) => setTimeout(resolve, GATHERING_MS));
      const { places } = this;
      const batch = this.waiting.splice(0);
      await this.lookUp(batch, places);
      if (places !== this.places) continue;
      const added = batch.map(({ level, text, stack }) => {
        const all = stack.flatMap((position) => places.get(keyOf(position)) ?? []);
        return { id: this.nextId++, level, text, places: placesToShow(all).slice(0, MAX_PLACES), count: 1 };
      });
      this.store.setState(({ entries }) => ({ entries: added.reduce(withEntry, entries) }));
    }
    this.isShowing = false;
  }

  private async lookUp(batch: readonly Logged[], places: Map<string, SourcePlace | null>): Promise<void> {
    const unknown = batch.flatMap(({ stack }) => stack).filter((position) => !places.has(keyOf(position)));
    const positions = [...new Map(unknown.map((position) => [keyOf(position), position])).values()];
    if (positions.length === 0) return;
    // Without the host, a message is still worth showing.
    const found = await call('placesInApp', { folder: this.folder, positions }).catch(() => []);
    for (const [index, position] of positions.entries()) places.set(keyOf(position), found[index] ?? null);
  }
}
