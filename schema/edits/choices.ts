// The options of a choice. `home` is the path of the variable or property that declares it.
import { quoted } from '../diagnostics/suggest';
import type { JsonPath } from '../fields/field';
import { capitalised, follows, idRule, unusedName } from '../fields/names';
import { own, setAt, valueAt } from '../fields/objects';
import type { Project } from '../format/project';
import type { Variable } from '../format/variables';
import { type Edit, EditError } from './edit';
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
