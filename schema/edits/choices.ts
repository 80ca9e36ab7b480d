// The options of a choice. `home` is the path of the variable or property that declares it.
import { quoted } from '../diagnostics/suggest';
import { isChoiceType } from '../fields/data-types';
import type { JsonPath } from '../fields/field';
import { capitalised, follows, idRule, unusedName } from '../fields/names';
import { own, setAt, valueAt } from '../fields/objects';
import { type Project, projectField } from '../format/project';
import type { Variable } from '../format/variables';
import { flowsOf, isSamePath, joinedTo, operandsOfProject } from '../scope/flows';
import { refuseIf } from './definitions';
import { currentValue } from './design';
import { type Edit, EditError } from './edit';
import { removeDependents } from './prune';
import { type NamePlace, redirect } from './redirect';
import { addText } from './texts';

export type Choice = Extract<Variable, { type: 'choice' }>;

export function choiceIn(project: Project, home: JsonPath): Choice {
  const variable = valueAt(project, home) as Variable | undefined;
  if (variable?.type !== 'choice') throw new EditError(`${quoted(home.at(-1))} is not a choice`);
  return variable;
}

/** `fastCharge` as `Fast charge`. Signs that mean something in a message are left out. */
function messageFor(option: string): string {
  const words = option.replace(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (letter) => ` ${letter.toLowerCase()}`);
  return capitalised(words.replaceAll('_', ' ').replace(/['{}]/g, ''));
}

/** Gives each option that has no label a new text, which starts as the option's name. */
export function labelOptions(home: JsonPath): Edit {
  return {
    label: 'Make labels',
    apply(project) {
      const choice = choiceIn(project, home);
      for (const option of choice.options.filter((each) => own(choice.labels, each) === undefined)) {
        const wanted = String(home.at(-1)) + capitalised(option);
        const id = unusedName(follows(idRule, wanted) ? wanted : 'label', Object.keys(project.texts));
        addText(id, messageFor(option)).apply(project);
        setAt(choice, ['labels', option], id);
      }
    },
  };
}

/** Why the variable or component at `home`, whose options, fields or properties are `taken`, cannot get one named so. */
export function partNameFault(home: JsonPath, taken: readonly string[], name: string): string | undefined {
  if (!follows(idRule, name)) return `a name must be ${idRule.expected}`;
  return taken.includes(name) ? `${quoted(home.at(-1))} has ${quoted(name)} already` : undefined;
}

/** Where the choice has labels, the new option gets one too, since none is shown until all have one. */
export function addOption(home: JsonPath, option: string): Edit {
  return {
    label: `Add option ${option}`,
    apply(project) {
      const choice = choiceIn(project, home);
      refuseIf(partNameFault(home, choice.options, option));
      choice.options.push(option);
      if (Object.keys(choice.labels ?? {}).length > 0) labelOptions(home).apply(project);
    },
  };
}

/** The choice still starts with the same option. */
export function moveOption(home: JsonPath, option: string, step: number): Edit {
  return {
    label: `Move ${option}`,
    apply(project) {
      const choice = choiceIn(project, home);
      const initial = choice.initial ?? choice.options[0];
      const index = choice.options.indexOf(option);
      choice.options = choice.options.toSpliced(index, 1).toSpliced(Math.max(index + step, 0), 0, option);
      const isStated = initial !== choice.options[0] && choice.expr === undefined;
      setAt(choice, ['initial'], isStated ? initial : undefined);
    },
  };
}

/** In values and in expressions. The choice's own declaration is left out. */
export function usesOfOption(project: Project, home: JsonPath, option: string): NamePlace[] {
  return operandsOfProject(project).flatMap(({ path, value, type, compiled }): NamePlace[] => {
    if (compiled)
      return compiled.mentions
        .filter((each) => each.kind === 'option' && each.id === option && isSamePath(each.owner, home))
        .map(({ span }) => ({ path: [...path, 'expr'], atKey: false, span }));
    return value === option && isChoiceType(type) && isSamePath(type.owner, home) ? [{ path, atKey: false }] : [];
  });
}

function declarationsOf({ options, initial, labels }: Choice, home: JsonPath, option: string): NamePlace[] {
  return [
    { path: [...home, 'options', options.indexOf(option)], atKey: false },
    ...(initial === option ? [{ path: [...home, 'initial'], atKey: false }] : []),
    ...(own(labels, option) === undefined ? [] : [{ path: [...home, 'labels', option], atKey: true }]),
  ];
}

function hasOption(project: Project, home: JsonPath, option: string): boolean {
  const options = valueAt(project, [...home, 'options']);
  return Array.isArray(options) && options.includes(option);
}

/** The choices that it is bound to or compared with get the new name too, so that they still fit each other. */
export function renameOption(home: JsonPath, from: string, to: string): Edit {
  const joinedIn = (project: Project) => joinedTo(project, home, (path) => hasOption(project, path, from));
  return {
    label: `Rename ${from}`,
    renames: (project) => joinedIn(project).map((owner) => ({ kind: 'option', from, to, owner })),
    apply(draft) {
      if (from === to) return;
      const project = currentValue(draft);
      if (!hasOption(project, home, from))
        throw new EditError(`${quoted(from)} is not an option of ${quoted(home.at(-1))}`);
      const places = joinedIn(project).flatMap((path) => {
        const choice = choiceIn(project, path);
        refuseIf(partNameFault(path, choice.options, to));
        return [...declarationsOf(choice, path, from), ...usesOfOption(project, path, from)];
      });
      redirect(draft, places, to);
    },
  };
}

/** Properties that name it go back to their defaults, and actions that need it go with it. */
export function removeOption(home: JsonPath, option: string): Edit {
  return {
    label: `Delete option ${option}`,
    apply(draft) {
      const project = currentValue(draft);
      const choice = choiceIn(project, home);
      if (choice.options.length === 1) throw new EditError('a choice needs at least one option');
      const source = flowsOf(project).find(
        ({ from, to, isComparison }) =>
          !isComparison && isSamePath(to, home) && !isSamePath(from, home) && hasOption(project, from, option),
      );
      if (source)
        throw new EditError(
          `${quoted(source.from.at(-1))} can give it ${quoted(option)}; delete the option there first`,
        );
      for (const { path } of declarationsOf(choice, home, option)) setAt(draft, path, undefined);
      removeDependents(
        projectField,
        draft,
        usesOfOption(project, home, option).map(({ path }) => path),
      );
    },
  };
}
