import { Clock } from './clock';
import type { Cancel } from './listeners';
import type { Variables, VariableValue } from './project-types';
import { Store, type VariableDefinition } from './store';

/** The variables that the application keeps, such as `$language`, with their values at start. */
type BuiltIns = Readonly<Record<string, VariableValue>>;

// The constructor of the user's model takes no arguments, so the built-in variables reach it this way.
let underConstruction: { readonly builtIns: BuiltIns; readonly models: Set<Model> } | undefined;

function provide(model: Model, builtIns: BuiltIns): void {
  for (const [name, value] of Object.entries(builtIns)) model.provideBuiltIn(name, value);
}

/** Calls `create` so that the model has the built-in variables from the first line of its constructor. */
export function createModelWith<M extends Model>(builtIns: BuiltIns, create: () => M): M {
  const outer = underConstruction;
  const models = new Set<Model>();
  underConstruction = { builtIns, models };
  try {
    const model = create();
    // `create` may hand over a model that was made earlier.
    if (!models.has(model)) provide(model, builtIns);
    return model;
  } finally {
    underConstruction = outer;
  }
}

/** The state that outlives screens. */
export class Model extends Store<Variables> {
  /** @internal It runs for as long as the app does. */
  readonly clockOfApp = new Clock((error) => this.reportWatcherError(error));

  /** In an app, `$language` and `$theme` can be read and set as soon as this has run. */
  constructor(definitions: Readonly<Record<string, VariableDefinition>>) {
    super(definitions);
    if (!underConstruction) return;
    provide(this, underConstruction.builtIns);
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
}
