import { Undo2 } from 'lucide-react';
import { contentOf } from '../../../schema/edits/design';
import { removeOverrides, stateNameFault } from '../../../schema/edits/states';
import { isBinding, isFormula } from '../../../schema/fields/binding';
import { valueAt } from '../../../schema/fields/objects';
import { stateFields } from '../../../schema/format/states';
import { isRecordingIn } from '../../editor/edit-routing';
import { propertyPathsOf } from '../../editor/shown-project';
import { Fields } from '../../fields/fields';
import { ProblemAt, Row } from '../../fields/row';
import { useEditor, useEditorState } from '../../studio/context';
import { IconButton } from '../../ui/button';
import { TextInput } from '../../ui/inputs';
import { Glyph, Section } from '../../ui/layout';
import { labelOf, printValue } from '../../ui/strings';
import { inspectState, renameStateTo } from './state-actions';

const { when, duration, easing, note } = stateFields;
const SETTINGS = { when, duration, easing, note };

function describeValue(value: unknown): string {
  if (isFormula(value)) return `= ${value.expr}`;
  return isBinding(value) ? `follows ${value.bind}` : printValue(value);
}

/** The picked state itself: when it applies, and all that it changes. */
export function StateProperties({ name }: { name: string }) {
  const editor = useEditor();
  const [designPath, states = []] = useEditorState(
    (state) => [state.designPath, contentOf(state.project, state.designPath)?.states] as const,
  );
  const index = states.findIndex((state) => state.name === name);
  const path = [...designPath, 'states', index];
  const changes = Object.entries(states[index]?.set ?? {});
  const takeBack = (label: string, ...place: (string | number)[]) => (
    <IconButton
      className="on-hover"
      icon={Undo2}
      label={`Take back ${label}`}
      onPress={() => editor.apply(removeOverrides(designPath, name, [place]))}
    />
  );
  return (
    <div key={path.join()}>
      <div className="subject in-state">
        <Glyph name="layers-triple-outline" />
        <TextInput
          label="Name"
          value={name}
          waits
          faultOf={(wanted) => stateNameFault(editor.content, wanted, name)}
          onChange={(to) => renameStateTo(editor, name, to)}
        />
        <span className="hint">State</span>
      </div>
      <Section title="State">
        <Fields fields={SETTINGS} paths={[path]} />
        {states[index]?.when === false && (
          <p className="hint">This state never applies yet. Bind When to a variable, or give it an expression.</p>
        )}
      </Section>
      <Section title="Changes">
        {changes.length === 0 && (
          <p className="hint">Select a widget and change it. The change goes into this state.</p>
        )}
        {changes.map(([widget, values]) => (
          <div key={widget} role="group" aria-label={widget}>
            <div className="group-head">
              <button title="Select it" onClick={() => editor.select([widget])}>
                <strong className="name">{widget}</strong>
              </button>
              {takeBack(`all changes of ${widget}`, widget)}
            </div>
            <ProblemAt paths={[[...path, 'set', widget]]} />
            <div className="nested">
              {propertyPathsOf(values).map((place) => (
                <Row
                  key={place.join()}
                  label={labelOf(String(place.at(-1)))}
                  paths={[[...path, 'set', widget, ...place]]}
                  tools={takeBack(`${place.at(-1)} of ${widget}`, widget, ...place)}
                >
                  <span className="name">{describeValue(valueAt(values, place))}</span>
                </Row>
              ))}
            </div>
          </div>
        ))}
      </Section>
    </div>
  );
}

/** Says where the changes to the selected widgets go, if that is not the base. */
export function EditTargetBanner() {
  const editor = useEditor();
  const [stateName, recordedIn, time] = useEditorState(
    (state) =>
      [state.stateName, isRecordingIn(state) && state.timelineName, state.isRecording && state.playhead] as const,
  );
  if (recordedIn)
    return (
      <div className="banner edit-target recording">
        <span>
          Changes set keys of <strong>{recordedIn}</strong> at {Math.round(Number(time))} ms
        </span>
      </div>
    );
  if (stateName === undefined) return null;
  return (
    <div className="banner edit-target">
      <span>
        Changes go into <strong>{stateName}</strong>
      </span>
      <button className="link" onClick={() => inspectState(editor, stateName)}>
        Edit state
      </button>
    </div>
  );
}
