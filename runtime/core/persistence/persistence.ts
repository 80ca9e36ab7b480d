import { own } from '../../own';
import { AppError } from '../app-error';
import { TICKS_PER_SECOND } from '../clock';
import type { Cancel } from '../listeners';
import type { Model } from '../model';
import type { VariableValue } from '../project-types';
import type { ResourceDefinitions } from '../resources';
import { parseState, printState } from './state-text';
import { StateWriter } from './state-writer';
import { InMemoryStorage, type StateStorage } from './storage';
import { decodeValue, encodeValue, type PersistentVariable } from './stored-values';

export interface PersistenceSettings {
  /** The least time between two writes, in milliseconds. */
  readonly interval: number;
  /** They may include `$language` and `$theme`. */
  readonly variables: Readonly<Record<string, PersistentVariable>>;
}

/** What an app keeps over a restart, as `definePersistence` gives it. */
export interface PersistenceDefinition {
  /** @internal */
  open(resources: ResourceDefinitions, storage: StateStorage | undefined): Promise<Persistence>;
}

type Values = Readonly<Record<string, VariableValue>>;

/** How long a first change waits for others. */
const GATHER_MS = 1000;

const messageOf = (cause: unknown): string => (cause instanceof Error ? cause.message : String(cause));

/** It belongs to no screen, and a stack would only bury it in a device's log. */
class StorageError extends AppError {
  constructor(message: string, screen: string) {
    super(message, screen);
    this.message = message;
    this.stack = message;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `error: ${this.message}`;
  }
}

/** Restores the persistent variables of one running app, and stores their changes. */
export class Persistence {
  /** The stored values that suit their variables. */
  private readonly restored: Record<string, VariableValue> = {};
  /**
   * A variable gets an entry once it has differed from its initial value, so the others follow a new `initial` in an
   * update. Entries of unknown variables stay, for a way back to the version that wrote them.
   */
  private readonly entries = new Map<string, string>();
  private readonly writer: StateWriter;
  private readonly name: string;
  private readonly earlyReports: string[] = [];
  private report = (message: string): void => void this.earlyReports.push(message);
  private lastFailure: string | undefined;
  private builtIns: Values = {};
  private model: Model | undefined;
  private isChanged = false;
  private cancelTimer: Cancel | undefined;
  private lastWriteTick = -Infinity;

  constructor(
    private readonly settings: PersistenceSettings,
    resources: ResourceDefinitions,
    storage: StateStorage,
    read: { readonly text: string | undefined } | { readonly cause: unknown },
  ) {
    this.name = storage.name ?? 'the storage';
    const text = ('text' in read ? read.text : undefined) ?? printState(this.entries);
    if ('cause' in read) this.fail('cannot be read, so all values start afresh', read.cause);
    this.restore(text, resources);
    this.writer = new StateWriter(storage, 'text' in read ? text : undefined, (failure) => {
      if (!failure) this.lastFailure = undefined;
      else {
        this.fail('cannot be written, so changes are lost at a restart', failure.cause);
        this.noteChange();
      }
    });
  }

  /** Takes the built-in variables as they would start, and gives all the values that the model starts with. */
  startValues(builtIns: Values): Values {
    this.builtIns = builtIns;
    return { ...builtIns, ...this.restored };
  }

  /** Starts to store the model's changes, those of its constructor too, and reports what the start has found. */
  follow(model: Model): void {
    this.model = model;
    this.report = (message) => model.reportWatcherError(new StorageError(message, model.get('$screen') as string));
    for (const message of this.earlyReports.splice(0)) this.report(message);
    const names = Object.keys(this.settings.variables);
    model.$watchAll(names, () => this.noteChange());
    if (this.isChanged || this.takeChanges(model)) this.noteChange();
  }

  save(): Promise<void> {
    const { model } = this;
    if (!model) return Promise.resolve();
    // A watcher of the user's may call this before the one in `follow` has heard of the change.
    if (!this.takeChanges(model) && !this.isChanged) return this.writer.done();
    this.cancelTimer?.();
    this.cancelTimer = undefined;
    this.isChanged = false;
    this.lastWriteTick = model.clockOfApp.ticks;
    return this.writer.write(printState(this.entries));
  }

  factoryReset(model: Model): void {
    this.entries.clear();
    model.$setTogether(Object.keys(this.settings.variables).map((name) => [name, this.initialOf(name)]));
    this.isChanged = true;
    void this.save();
  }

  private initialOf(name: string): VariableValue {
    return own(this.builtIns, name) ?? own(this.settings.variables, name)?.initial;
  }

  private restore(text: string, resources: ResourceDefinitions): void {
    const { entries, damage } = parseState(text);
    if (damage) this.report(`${this.name} is damaged: ${damage}; the values that are lost start afresh`);
    for (const [name, json] of entries) {
      const variable = own(this.settings.variables, name);
      try {
        if (variable) this.restored[name] = decodeValue(json, variable, resources);
        this.entries.set(name, json);
      } catch (cause) {
        this.report(`${this.name}: \`${name}\` starts afresh, since ${messageOf(cause)}`);
      }
    }
  }

  /** Brings the entries up to date, and says whether any has changed. */
  private takeChanges(model: Model): boolean {
    let hasChanges = false;
    for (const [name, variable] of Object.entries(this.settings.variables)) {
      const json = encodeValue(model.get(name), variable);
      if (json === (this.entries.get(name) ?? encodeValue(this.initialOf(name), variable))) continue;
      this.entries.set(name, json);
      hasChanges = true;
    }
    return hasChanges;
  }

  /** A later change never moves the timer, so a value that keeps changing is written all the same. */
  private noteChange(): void {
    this.isChanged = true;
    if (this.cancelTimer || !this.model) return;
    const clock = this.model.clockOfApp;
    const sinceWrite = ((clock.ticks - this.lastWriteTick) * 1000) / TICKS_PER_SECOND;
    this.cancelTimer = clock.after(Math.max(GATHER_MS, this.settings.interval - sinceWrite), () => void this.save());
  }

  /** A full disk fails at every attempt, and is reported once. */
  private fail(consequence: string, cause: unknown): void {
    const reason = messageOf(cause);
    if (reason !== this.lastFailure) this.report(`${this.name} ${consequence}: ${reason}`);
    this.lastFailure = reason;
  }
}

/** For generated code. Only an app that calls it has the code of persistence in its build. */
export function definePersistence(settings: PersistenceSettings): PersistenceDefinition {
  return {
    async open(resources, storage = new InMemoryStorage()) {
      let read;
      try {
        read = { text: await storage.read() };
      } catch (cause) {
        read = { cause };
      }
      return new Persistence(settings, resources, storage, read);
    },
  };
}
