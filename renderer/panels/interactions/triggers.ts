import { placesOf } from '../../../schema/edits/design';
import { initialCase } from '../../../schema/edits/initial';
import { own } from '../../../schema/fields/objects';
import { triggerField } from '../../../schema/interactions/interaction';
import { SCREEN_TRIGGERS } from '../../../schema/interactions/triggers';
import { descriptorOf } from '../../../schema/widgets';
import type { Editor } from '../../editor/editor';
import { scopeAt } from '../../fields/field-types';
import { idChooserFor } from '../../fields/slot';
import type { Choice } from '../../ui/picker';
import { labelOf } from '../../ui/strings';

const cases = triggerField.kind === 'variant' ? triggerField.cases : {};

const USUAL_IDLE_MS = 60_000;

export const triggerFieldsOf = (event: string) => own(cases, event)?.fields ?? {};

/** Tells a trigger from the others of its source. */
export const triggerId = ({ event, name }: { event: string; name?: string }): string =>
  name === undefined ? event : `${event} ${name}`;

/** The triggers of one widget, or without one those of the screen or component itself. */
export function triggerChoices(
  editor: Editor,
  of: string | undefined,
  choose: (trigger: Record<string, unknown>) => void,
): Choice[] {
  const scope = scopeAt(editor.state.project, editor.state.designPath);
  const widget = scope.widget(of);
  const choiceOf = (event: string, name?: string): Choice => ({
    id: triggerId({ event, name }),
    label: name === undefined ? labelOf(event) : `${labelOf(event)} ${name}`,
    help: (own(widget && descriptorOf(widget.type).events, event) ?? own(cases, event))?.help,
    choose: () =>
      choose({
        ...(triggerField.kind === 'variant' && initialCase(triggerField, event, idChooserFor(editor))),
        ...(event === 'idle' && { after: USUAL_IDLE_MS }),
        ...(widget && { of }),
        ...(name && { name }),
      }),
  });
  const declared = widget
    ? scope.namesOf('event', widget).map((name) => choiceOf('emitted', name))
    : scope.namesOf('action', undefined).map((name) => choiceOf('run', name));
  const ofScreen = Object.keys(SCREEN_TRIGGERS).filter((event) => event !== 'emitted' && event !== 'run');
  const events = Object.keys(scope.eventsOf(widget));
  // `swipe` is in both tables.
  const plain = new Set(widget ? events : [...ofScreen, ...events]);
  return [...declared, ...Array.from(plain, (event) => choiceOf(event))];
}

/** The triggers of the screen or component, and for a search also those of each of its widgets. */
export function allTriggerChoices(editor: Editor, choose: (trigger: Record<string, unknown>) => void): Choice[] {
  const ofWidgets = [...placesOf(editor.content).keys()].flatMap((name) =>
    triggerChoices(editor, name, choose).map((choice) => ({
      ...choice,
      id: `${choice.id} of ${name}`,
      label: `${choice.label} · ${name}`,
      isSearchOnly: true,
    })),
  );
  return [...triggerChoices(editor, undefined, choose), ...ofWidgets];
}
