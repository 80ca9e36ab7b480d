import { quoted } from '../diagnostics/suggest';
import { isChoiceType } from '../fields/data-types';
import type { JsonPath } from '../fields/field';
import { follows, idRule, unusedName } from '../fields/names';
import { isObject, setAt, valueAt } from '../fields/objects';
import type { Project } from '../format/project';
import type { Design, DesignPath } from '../format/screen';
import type { State } from '../format/states';
import { scopeOf } from '../scope/scope';
import { refuseIf } from './definitions';
import { currentValue, designIn } from './design';
import { type Edit, EditError } from './edit';

export const stateNamesOf = (design: Design | undefined): string[] => (design?.states ?? []).map(({ name }) => name);

export function stateNameFault(design: Design | undefined, name: string, except?: string): string | undefined {
  if (!follows(idRule, name)) return `a name must be ${idRule.expected}`;
  return name !== except && stateNamesOf(design).includes(name)
    ? `there is already a state named ${quoted(name)}`
    : undefined;
}

function editState(
  label: string,
  designPath: DesignPath,
  name: string,
  change: (state: State, states: State[], index: number) => void,
): Edit {
  return {
    label,
    apply(project) {
      const { states = [] } = designIn(project, designPath);
      const index = states.findIndex((state) => state.name === name);
      const state = states[index];
      if (!state) throw new EditError(`there is no state ${quoted(name)}`);
      change(state, states, index);
    },
  };
}

export function addStates(designPath: DesignPath, states: readonly State[]): Edit {
  return {
    label: states.length === 1 ? `Add state ${states[0]?.name}` : `Add ${states.length} states`,
    apply(project) {
      const design = designIn(project, designPath);
      for (const state of states) {
        refuseIf(stateNameFault(design, state.name));
        (design.states ??= []).push(structuredClone(state));
      }
    },
  };
}

/** A new state for each option of a choice that has none yet. */
export function statesForChoice(project: Project, designPath: DesignPath, variable: string): State[] {
  const scope = scopeOf(project, designPath);
  const type = scope.typeOfVariable(variable);
  const names = stateNamesOf(scope.design);
  const hasState = (option: string) =>
    scope.design.states?.some(({ when }) => {
      if (!isObject(when)) return false;
      if ('expr' in when) return when.expr === `${variable} == '${option}'`;
      return when.bind === variable && when.equals === option && !when.not;
    });
  const options = isChoiceType(type) ? type.options.map(String) : [];
  return options
    .filter((option) => !hasState(option))
    .map((option) => {
      const name = unusedName(follows(idRule, option) ? option : 'state', names);
      names.push(name);
      return { name, when: { bind: variable, equals: option } };
    });
}

export function renameState(designPath: DesignPath, from: string, to: string): Edit {
  return editState(`Rename ${from}`, designPath, from, (state, states) => {
    refuseIf(stateNameFault({ states }, to, from));
    state.name = to;
  });
}

export function duplicateState(designPath: DesignPath, name: string, copyName: string): Edit {
  return editState(`Duplicate state ${name}`, designPath, name, (state, states, index) => {
    refuseIf(stateNameFault({ states }, copyName));
    states.splice(index + 1, 0, { ...structuredClone(currentValue(state)), name: copyName });
  });
}

/** `to` is the index that it has afterwards. */
export function moveState(designPath: DesignPath, name: string, to: number): Edit {
  return editState(`Move state ${name}`, designPath, name, (_state, states, index) => {
    if (to !== index) states.splice(Math.max(to, 0), 0, ...states.splice(index, 1));
  });
}

export function removeState(designPath: DesignPath, name: string): Edit {
  return editState(`Delete state ${name}`, designPath, name, (_state, states, index) => states.splice(index, 1));
}

/** `path` is the name of a widget, and then a property. `undefined` takes back all that lies there. */
export function setInState(state: State, path: JsonPath, value: unknown): void {
  const whole = ['set', ...path];
  setAt(state, whole, value);
  for (let length = whole.length - 1; length > 0; length--) {
    const holder = valueAt(state, whole.slice(0, length));
    if (isObject(holder) && Object.keys(holder).length === 0) setAt(state, whole.slice(0, length), undefined);
  }
}

/** Gives properties their base values again. The paths are those of `setInState`. */
export function removeOverrides(designPath: DesignPath, name: string, paths: readonly JsonPath[]): Edit {
  return editState(`Take back a change of ${name}`, designPath, name, (state) => {
    for (const path of paths) setInState(state, path, undefined);
  });
}
