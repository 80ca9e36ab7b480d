import type { ValueType } from '../../../../schema/fields/field';
import { methodNameOf } from '../../../../schema/fields/names';
import { asIdentifier, Names } from '../names';
import type { Place } from '../source/report';

/** A method that the user has to write, in place of C++. */
export interface Handler {
  readonly name: string;
  readonly place: Place;
  /** The C++ function that it replaces; undefined for a snippet, which becomes its comment. */
  readonly replaces: string | undefined;
}

/** The handlers of one screen or custom container. */
export class Handlers {
  readonly all: Handler[] = [];
  private readonly names = new Names(methodNameOf);
  private readonly functions = new Map<string, string>();

  /** C++ overloads a function by the type of its value, so each type has a handler of its own. */
  forFunction(name: string, value: ValueType | undefined, place: Place): string {
    const key = `${name}(${value ?? ''})`;
    // The method is `on` and the handler's name, so `onTick` stays as it is.
    const handler = this.functions.get(key) ?? this.add(name.replace(/^on(?=[A-Z])/, ''), place, name);
    this.functions.set(key, handler);
    return handler;
  }

  forSnippet(interaction: string, place: Place): string {
    return this.add(interaction, place, undefined);
  }

  private add(wanted: string, place: Place, replaces: string | undefined): string {
    const name = this.names.claim(asIdentifier(wanted, 'handler'));
    this.all.push({ name, place, replaces });
    return name;
  }
}
