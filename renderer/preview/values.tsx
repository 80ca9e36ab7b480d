import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { isListType } from '../../schema/fields/data-types';
import type { VariableValue } from '../../schema/fields/field';
import { sortedEntries, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { dataTypeOf, type Variable } from '../../schema/format/variables';
import { wildcardValueType } from '../../schema/format/wildcards';
import { Row } from '../fields/row';
import { fieldOfType, fieldOfVariable } from '../fields/field-types';
import { ValueControl } from '../fields/value-control';
import type { ControlledApp } from '../simulator/controlled-app';
import { wildcardSlotsOf } from '../simulator/wildcards';
import { Button } from '../ui/button';
import { Empty, Section } from '../ui/layout';
import { Encoder, HardwareKeys } from './device';
import { ListEditor } from './list-editor';

const MAX_ROWS = 80;

function VariableRow({ app, name, variable }: { app: ControlledApp; name: string; variable: Variable }) {
  const value = useStore(app.store, ({ values }) => values[name]);
  const type = dataTypeOf(variable);
  const isComputed = variable.expr !== undefined;
  if (isListType(type) && !isComputed) {
    const items: readonly unknown[] = Array.isArray(value) ? value : [];
    return (
      <ListEditor
        name={name}
        type={type}
        items={items}
        onChange={(next) => app.setVariable(name, next as VariableValue)}
      />
    );
  }
  const field = fieldOfVariable(variable);
  return (
    <Row label={name} isSet>
      {field ? (
        <ValueControl
          label={name}
          field={field}
          value={value}
          isNeeded
          onChange={(next) => app.setVariable(name, next as VariableValue)}
        />
      ) : (
        <span className="hint name">{Number.isNaN(value) ? '--' : JSON.stringify(value)}</span>
      )}
    </Row>
  );
}

/** The variables, wildcards and keys of an app that runs. */
export function Values({ app, project }: { app: ControlledApp; project: Project }) {
  const [screen, given] = useStore(
    app.store,
    useShallow((state) => [state.screen, state.wildcards] as const),
  );
  const variables = sortedEntries(project.settings.variables);
  const slots = wildcardSlotsOf(project, screen);
  const isOverridden = Object.keys(given).length > 0;
  const wildcardTools = (
    <Button onPress={() => (isOverridden ? app.setWildcards({}) : app.showWidestValues())}>
      {isOverridden ? 'Reset' : 'Widest values'}
    </Button>
  );
  return (
    <>
      {variables.length + slots.length === 0 && (
        <Empty title="No values to try">Variables, and the wildcards of this screen's texts, can be set here.</Empty>
      )}
      {slots.length > 0 && (
        <Section title="Wildcards" tools={wildcardTools}>
          {slots.slice(0, MAX_ROWS).map(({ key, label, wildcard, path, boundTo }) => {
            const field = fieldOfType(wildcardValueType(wildcard));
            const value = given[key] ?? valueAt(project, path) ?? wildcard.sample;
            return (
              <Row key={key} label={label} isSet={Object.hasOwn(given, key)}>
                {boundTo !== undefined && !Object.hasOwn(given, key) ? (
                  <span className="hint name">follows {boundTo}</span>
                ) : (
                  field && (
                    <ValueControl
                      label={label}
                      field={field}
                      value={value}
                      isNeeded
                      onChange={(next) => app.setWildcards({ ...given, [key]: next })}
                    />
                  )
                )}
              </Row>
            );
          })}
        </Section>
      )}
      {variables.length > 0 && (
        <Section title="Variables">
          {variables.map(([name, variable]) => (
            <VariableRow key={name} app={app} name={name} variable={variable} />
          ))}
        </Section>
      )}
      <Section title="Keys and encoder">
        <HardwareKeys app={app} />
        <Encoder app={app} />
      </Section>
    </>
  );
}
