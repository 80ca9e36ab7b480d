// Calls into the engine. Their method names are typed by its classes, so a renamed method is a compile error here.
import type { AppControls } from '../../runtime/core/app-controls';
import type { calc } from '../../runtime/core/calc';
import type { Component } from '../../runtime/core/component';
import type { Model } from '../../runtime/core/model';
import type { Store } from '../../runtime/core/store';
import type { View } from '../../runtime/core/view';
import type { Text } from '../../runtime/widgets';
import type { VariableRef } from '../../schema/expressions/expression';
import { CALC, call, literal, member, SELF, type Syntax, widget } from './syntax';

type MethodOf<Class> = {
  [Name in keyof Class]: Class[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof Class] &
  string;

/** `keyof` does not see these, since they are protected. */
type ProtectedOfComponent = 'bindProperty' | 'watchProperty' | 'emitEvent';

export function onSelf(method: MethodOf<View> | MethodOf<Component> | ProtectedOfComponent, ...args: Syntax[]): Syntax {
  return call(SELF, method, ...args);
}

export function onCalc(method: keyof typeof calc, ...args: Syntax[]): Syntax {
  return call(CALC, method, ...args);
}

export function onApp(method: MethodOf<AppControls>, ...args: Syntax[]): Syntax {
  return call(member(SELF, 'app'), method, ...args);
}

export function onModel(method: MethodOf<Model>): Syntax {
  return call(member(SELF, 'model'), method);
}

export function onWidget(target: Syntax, method: MethodOf<Component> | MethodOf<Text>, ...args: Syntax[]): Syntax {
  return call(target, method, ...args);
}

function storeOf(variable: VariableRef): Syntax {
  if (variable.holder === 'instance') return member(widget(variable.widget), 'properties');
  return member(SELF, variable.holder === 'model' ? 'model' : 'properties');
}

export function onVariable(variable: VariableRef, method: MethodOf<Store<object>>, ...args: Syntax[]): Syntax {
  return call(storeOf(variable), method, literal(variable.name), ...args);
}

/** Calls `handler` after each change of the variable, and with `bind` at the start too. */
export function observe(variable: VariableRef, method: 'bind' | 'watch', handler: Syntax): Syntax {
  if (variable.holder === 'instance') return onVariable(variable, 'watch', handler);
  return onSelf(variable.holder === 'model' ? method : `${method}Property`, literal(variable.name), handler);
}
