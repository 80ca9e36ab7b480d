// Choices for the widgets that show one: drop-downs, list boxes, wheels, radio buttons and texts.
import type { Edit } from '../../schema/edits/edit';
import { type ChoiceType, labelsOf } from '../../schema/fields/data-types';
import type { Field, JsonPath } from '../../schema/fields/field';
import { follows, idRule, lowerFirst, unusedName } from '../../schema/fields/names';
import { isObject, own, setAt, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Variable } from '../../schema/format/variables';

interface Place {
  readonly field: Field;
  readonly paths: readonly JsonPath[];
}

/** An option as a widget shows it now. */
interface Shown {
  readonly name: string | undefined;
  readonly label?: unknown;
  readonly isInitial?: boolean;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The widget at `path`, and those of its type beside it. */
function peersOf(project: Project, path: JsonPath): unknown[] {
  const type = valueAt(project, [...path, 'type']);
  return listOf(valueAt(project, path.slice(0, -1))).filter((peer) => valueAt(peer, ['type']) === type);
}

/** Whether a widget selects one option of several there. A switch only tests for one. */
export function selectsOption(project: Project, { field, paths: [path = []] }: Place): boolean {
  const isRadioButton = valueAt(project, [...path.slice(0, -1), 'type']) === 'RadioButton';
  return field.choiceLabels !== undefined && (field.kind !== 'boolean' || isRadioButton);
}

function shownAt(project: Project, { field, paths: [path = []] }: Place): Shown[] {
  const value = valueAt(project, path) ?? field.default;
  const widgetPath = path.slice(0, -1);
  const widget = valueAt(project, widgetPath);
  const messages = own(project.translations, project.settings.languages[0]?.id ?? '');
  const nameOf = (label: unknown) =>
    typeof label === 'string' ? lowerFirst(own(messages, label) ?? label) : undefined;
  if (field.kind === 'choice')
    return field.options.map((option) => ({ name: String(option), isInitial: option === value }));
  if (field.choiceLabels === undefined) return typeof value === 'string' ? [{ name: nameOf(value), label: value }] : [];
  const labels = field.choiceLabels;
  if (field.kind === 'boolean')
    return peersOf(project, widgetPath)
      .filter((peer) => valueAt(peer, ['group']) === valueAt(widget, ['group']))
      .map((peer) => ({
        name: String(valueAt(peer, ['name'])),
        label: valueAt(peer, [labels]),
        isInitial: valueAt(peer, path.slice(-1)) === true,
      }));
  return listOf(valueAt(widget, [labels]) ?? valueAt(widget, ['items'])).map((row, index) => {
    const label = valueAt(row, ['label']);
    return { name: typeof row === 'string' ? row : nameOf(label), label, isInitial: index === value };
  });
}

/** A new choice. It has the options that the place shows, so that binding changes no picture. */
export function choiceFor(project: Project, place?: Place): Variable {
  const shown = place ? shownAt(project, place) : [];
  if (shown.length === 0) return { type: 'choice', options: ['option1', 'option2'] };
  const options: string[] = [];
  for (const { name } of shown)
    options.push(unusedName(name !== undefined && follows(idRule, name) ? name : 'option', options));
  const labels = options.flatMap((option, index) => {
    const label = shown[index]?.label;
    return typeof label === 'string' ? [[option, label] as const] : [];
  });
  const initial = shown.findIndex(({ isInitial }) => isInitial);
  return {
    type: 'choice',
    options,
    ...(initial > 0 && { initial: options[initial] }),
    ...(labels.length === options.length && { labels: Object.fromEntries(labels) }),
  };
}

/** The option that has the name of a radio button, or else the first for which no button beside it stands. */
function optionFor(project: Project, path: JsonPath, bind: string, { options }: ChoiceType) {
  const widget = path.slice(0, -1);
  const taken = peersOf(project, widget)
    .map((peer) => valueAt(peer, path.slice(-1)))
    .filter((binding) => valueAt(binding, ['bind']) === bind)
    .map((binding) => valueAt(binding, ['equals']));
  const name = valueAt(project, [...widget, 'name']);
  return options.find((option) => option === name) ?? options.find((option) => !taken.includes(option)) ?? options[0];
}

/** Whether a widget's own rows say more than the choice would: labels that it lacks, or pictures. */
function saysMore(rows: unknown, type: ChoiceType): boolean {
  const hasLabels = labelsOf(type) !== undefined;
  if (!Array.isArray(rows)) return !hasLabels;
  const hasPictures = rows.some((row) => isObject(row) && Object.keys(row).some((key) => key !== 'label'));
  return rows.length === type.options.length && (hasPictures || (!hasLabels && rows.every(isObject)));
}

/** Binds a selection to a choice. The widget then shows the choice's labels, in place of those that it came with. */
export function bindToChoice(label: string, { field, paths }: Place, bind: string, type: ChoiceType): Edit {
  return {
    label,
    setsProperties: true,
    apply(project) {
      for (const path of paths) {
        setAt(project, path, undefined);
        setAt(
          project,
          path,
          field.kind === 'boolean' ? { bind, equals: optionFor(project, path, bind, type) } : { bind },
        );
        for (const key of [field.choiceLabels ?? '', 'items']) {
          const rows = [...path.slice(0, -1), key];
          if (!saysMore(valueAt(project, rows), type)) setAt(project, rows, undefined);
        }
      }
    },
  };
}
