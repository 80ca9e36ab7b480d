import { Plus, Variable } from 'lucide-react';
import { useState } from 'react';
import { sortedEntries, valueAt } from '../../schema/fields/objects';
import { variableField } from '../../schema/format/variables';
import { addNamed } from '../editor/definitions';
import { VariantEditor } from '../fields/fields';
import { useEditor, useProject } from '../studio/context';
import { Button } from '../ui/button';
import { SearchInput } from '../ui/inputs';
import { Empty, Section } from '../ui/layout';
import { DropMenu } from '../ui/menu';
import { labelOf, matcherFor, printValue } from '../ui/strings';
import { DefinitionMenu, describeUses, Details, useChosen, UsesSection, useUses } from '../panels/definition-table';

const TABLE = ['settings', 'variables'];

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
      run: () => addNamed(editor, 'variable', 'value', { type }).then(choose),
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
                      {printValue(
                        variable.initial ?? valueAt(field.cases, [variable.type, 'fields', 'initial', 'default']),
                      )}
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
            <VariantEditor label="Type" field={field} paths={[[...TABLE, chosen]]} isFlat />
          </Section>
          <UsesSection uses={usesOf('variable', chosen)} />
        </Details>
      )}
    </div>
  );
}
