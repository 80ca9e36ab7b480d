import { RotateCcw, X } from 'lucide-react';
import { useStore } from 'zustand';
import { isListType } from '../../schema/fields/data-types';
import { sortedEntries } from '../../schema/fields/objects';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import { scopeOf } from '../../schema/scope/scope';
import { suits, valueKey, valuesInForce } from '../canvas/canvas-values';
import { describeValue } from '../fields/expression-value';
import { fieldOfVariable } from '../fields/field-types';
import { Row } from '../fields/row';
import { ValueControl } from '../fields/value-control';
import { useEditor, useEditorState, useProject, useStudio } from '../studio/context';
import { IconButton } from '../ui/button';
import { Switch } from '../ui/inputs';
import { ListEditor } from './list-editor';

interface RowProps {
  name: string;
  variable: Variable;
  storedAs: string;
  inForce: unknown;
}

function ValueRow({ name, variable, storedAs, inForce }: RowProps) {
  const { editor, canvas } = useStudio();
  const given = useEditorState((state) => state.canvasValues[storedAs]);
  // The layout is new after each drawing.
  useStore(canvas.store, ({ layout }) => layout);
  const value = suits(variable, inForce) ? inForce : canvas.valueOf(name);
  const set = (next: unknown) => {
    const canvasValues = { ...editor.state.canvasValues, [storedAs]: next };
    editor.look({ canvasValues });
    // The picked state does not hold with this value.
    if (next !== undefined && valuesInForce(editor.state)[storedAs] !== next)
      editor.look({ stateName: undefined, followsValues: true });
  };
  const type = variable.expr === undefined ? dataTypeOf(variable) : undefined;
  if (isListType(type))
    return <ListEditor name={name} type={type} items={Array.isArray(value) ? value : []} onChange={set} />;
  const field = fieldOfVariable(variable);
  const reset = given !== undefined && (
    <IconButton icon={RotateCcw} label={`Reset ${name}`} onPress={() => set(undefined)} />
  );
  return (
    <Row label={name} help={variable.note} isSet={given !== undefined} tools={reset}>
      {field ? (
        <ValueControl label={name} field={field} value={value} isNeeded onChange={set} />
      ) : (
        <span className="hint name">{describeValue(value)}</span>
      )}
    </Row>
  );
}

/** Values for the canvas to show. They are never saved in the project. */
export function ValuesPanel() {
  const editor = useEditor();
  const project = useProject();
  const [designPath, follows] = useEditorState(
    (state) => [state.designPath, state.followsValues && state.stateName === undefined] as const,
  );
  const values = useEditorState(valuesInForce);
  const scope = scopeOf(project, designPath);
  const variables = [
    ...sortedEntries<Variable>(scope.design.properties),
    ...sortedEntries(project.settings.variables).filter(([name]) => !scope.isProperty(name)),
  ];
  return (
    <aside className="values-panel" aria-label="Values on the canvas">
      <div className="panel-head">
        <h2>Values</h2>
        <span className="spacer" />
        <IconButton icon={RotateCcw} label="Reset all values" onPress={() => editor.look({ canvasValues: {} })} />
        <IconButton
          icon={X}
          label="Close the values"
          onPress={() => editor.look({ showsValues: false, followsValues: false })}
        />
      </div>
      <div className="scroll section-body">
        <Row label="States follow" help="Shows the states that hold with these values." isSet>
          <Switch
            label="States follow the values"
            isOn={follows}
            onChange={(followsValues) => editor.look({ followsValues, stateName: undefined })}
          />
        </Row>
        {variables.map(([name, variable]) => (
          <ValueRow
            key={name}
            name={name}
            variable={variable}
            storedAs={valueKey(scope, name)}
            inForce={values[valueKey(scope, name)]}
          />
        ))}
        <p className="hint">
          {variables.length > 0 ? 'Only the canvas shows these. They are not saved.' : 'There are no variables yet.'}
        </p>
      </div>
    </aside>
  );
}
