import { Clock } from './clock';
import type { Cancel } from './listeners';
import type { Variables, VariableValue } from './project-types';
import { Store, type VariableDefinition } from './store';

/** What a model asks of the app's `Persistence`. */
interface ModelPersistence {
  factoryReset(model: Model): void;
  save(): Promise<void>;
}

/** What the application gives a model at its start. */
interface ModelStart {
  /** Of the built-in variables, such as `$language`, and of those that are restored. */
  readonly values: Readonly<Record<string, VariableValue>>;
  readonly persistence?: ModelPersistence;
}

// The constructor of the user's model takes no arguments, so the start reaches it this way.
let underConstruction: { readonly start: ModelStart; readonly models: Set<Model> } | undefined;

function provide(model: Model, { values, persistence }: ModelStart): void {
  for (const [name, value] of Object.entries(values)) model.provideBuiltIn(name, value);
  model.$persistence = persistence;
}

/** Calls `create` so that the model has the values from the first line of its constructor. No watcher hears of them. */
export function createModelWith<M extends Model>(start: ModelStart, create: () => M): M {
  const outer = underConstruction;
  const models = new Set<Model>();
  underConstruction = { start, models };
  try {
    const model = create();
    // `create` may hand over a model that was made earlier.
    if (!models.has(model)) provide(model, start);
    return model;
  } finally {
    underConstruction = outer;
  }
}

/** The state that outlives screens. */
export class Model extends Store<Variables> {
  /** @internal It runs for as long as the app does. */
  readonly clockOfApp = new Clock((error) => this.reportWatcherError(error));
  /** @internal */
  $persistence: ModelPersistence | undefined;

  /** In an app, `$language`, `$theme` and the restored values can be read and set as soon as this has run. */
  constructor(definitions: Readonly<Record<string, VariableDefinition>>) {
    super(definitions);
    if (!underConstruction) return;
    provide(this, underConstruction.start);
    underConstruction.models.add(this);
  }

  /** Called 60 times a second, whichever screen is shown. A device cannot rest then, so prefer `every`. */
  tick?(): void;

  /** A timer in the app's time, which runs whichever screen is shown. It may be started in the constructor. */
  after(milliseconds: number, handler: () => void): Cancel {
    return this.clockOfApp.after(milliseconds, handler);
  }

  /** As `after`, again and again. */
  every(milliseconds: number, handler: () => void): Cancel {
    return this.clockOfApp.every(milliseconds, handler);
  }

  /** Gives all that is persistent its initial value, and empties the storage at once. Other variables stay as they are. */
  $factoryReset(): void {
    this.$persistence?.factoryReset(this);
  }

  /**
   * Writes the persistent values now if any has changed, as before the power goes. It never rejects; a failure is
   * reported like any error.
   *
   * @example
   * await this.$save();
   * switchOff();
   */
  async $save(): Promise<void> {
    await this.$persistence?.save();
  }
}
