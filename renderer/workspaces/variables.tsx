import { Plus, Variable } from 'lucide-react';
import { useState } from 'react';
import { sortedEntries, valueAt } from '../../schema/fields/objects';
import { type Variable as Declaration, variableField } from '../../schema/format/variables';
import { addNamed } from '../editor/definitions';
import { choiceFor } from '../fields/choice-bindings';
import { describeValue, valueOfVariable } from '../fields/expression-value';
import { VariableEditor } from '../fields/variable-editor';
import { useEditor, useEditorState, useProject } from '../studio/context';
import { Button } from '../ui/button';
import { SearchInput } from '../ui/inputs';
import { Empty, Section } from '../ui/layout';
import { DropMenu } from '../ui/menu';
import { labelOf, matcherFor, printValue } from '../ui/strings';
import { DefinitionMenu, describeUses, Details, useChosen, UsesSection, useUses } from '../panels/definition-table';

const TABLE = ['settings', 'variables'];

function FirstValue({ name, variable }: { name: string; variable: Declaration }) {
  const computed = useEditorState(
    (state) => variable.expr !== undefined && describeValue(valueOfVariable(state, name)),
  );
  if (computed === false) {
    const usual =
      variable.type === 'choice'
        ? variable.options[0]
        : valueAt(variableField, ['cases', variable.type, 'fields', 'initial', 'default']);
    return printValue(variable.initial ?? usual);
  }
  return (
    <>
      {computed} <span className="hint source">= {variable.expr}</span>
    </>
  );
}

export function VariablesWorkspace() {
  const editor = useEditor();
  const variables = sortedEntries(useProject().settings.variables);
  const usesOf = useUses();
  const [search, setSearch] = useState('');
  const [chosen, choose] = useChosen(
    TABLE,
    variables.map(([name]) => name),
  );
  const field = variableField;
  if (field.kind !== 'variant') return null;

  const types = () => [
    Object.keys(field.cases).map((type) => ({
      label: labelOf(type),
      run: () =>
        addNamed(editor, 'variable', 'value', type === 'choice' ? choiceFor(editor.state.project) : { type }).then(
          choose,
        ),
    })),
  ];
  const add = (
    <DropMenu label="Type" sections={types}>
      <Button icon={Plus} look={variables.length === 0 ? 'primary' : 'plain'}>
        New variable
      </Button>
    </DropMenu>
  );
  if (variables.length === 0) {
    return (
      <Empty icon={Variable} title="No variables yet" action={add}>
        A variable holds a value that outlives screens, such as a temperature. Bind widgets to it, change it in
        interactions, and read it in your code.
      </Empty>
    );
  }
  return (
    <div className="split">
      <section className="panel" aria-label="Variables">
        <div className="panel-head tools">
          <SearchInput label="Search variables" value={search} onChange={setSearch} />
          <span className="spacer" />
          {add}
        </div>
        <div className="scroll">
          <table className="table">
            <thead>
              <tr>
                {['Name', 'Type', 'Initial', 'Persist', 'Note', 'Used'].map((title) => (
                  <th key={title}>{title}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {variables
                .filter(([name]) => matcherFor(search)(name))
                .map(([name, variable]) => (
                  <tr key={name} data-chosen={name === chosen || undefined} onClick={() => choose(name)}>
                    <td>
                      <button aria-pressed={name === chosen}>{name}</button>
                    </td>
                    <td>{labelOf(variable.type)}</td>
                    <td>
                      <FirstValue name={name} variable={variable} />
                    </td>
                    <td>{variable.persist && 'Yes'}</td>
                    <td className="hint">{variable.note}</td>
                    <td className="hint">{describeUses(usesOf('variable', name))}</td>
                  </tr>
                ))}
            </tbody>
          </table>
        </div>
      </section>
      {chosen !== undefined && (
        <Details title={chosen} tools={<DefinitionMenu kind="variable" id={chosen} onRenamed={choose} />}>
          <Section title="Variable">
            <VariableEditor label="Type" field={field} path={[...TABLE, chosen]} />
          </Section>
          <UsesSection uses={usesOf('variable', chosen)} />
        </Details>
      )}
    </div>
  );
}
