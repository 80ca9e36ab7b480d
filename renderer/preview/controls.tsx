import { useState } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Scalar } from '../../schema/fields/field';
import { sortedEntries, valueAt } from '../../schema/fields/objects';
import type { Variable } from '../../schema/format/variables';
import { wildcardValueType } from '../../schema/format/wildcards';
import { Row } from '../fields/row';
import { fieldOfType } from '../fields/field-types';
import { ValueControl } from '../fields/value-control';
import { useProject, useStudio } from '../studio/context';
import { Button, SegmentedControl } from '../ui/button';
import { Empty, Section } from '../ui/layout';
import { Encoder, HardwareKeys } from './device';
import { widestValues, wildcardSlotsOf } from '../simulator/wildcards';

const MAX_ROWS = 80;

function VariableRow({ name, type }: { name: string; type: Variable['type'] }) {
  const { simulator } = useStudio();
  const value = useStore(simulator.store, ({ values }) => values[name]);
  const field = type === 'list' ? undefined : fieldOfType(type);
  return (
    <Row label={name} isSet>
      {field ? (
        <ValueControl
          label={name}
          field={field}
          value={value}
          isNeeded
          onChange={(next) => simulator.setVariable(name, next as Scalar)}
        />
      ) : (
        <span className="hint name">{JSON.stringify(value)}</span>
      )}
    </Row>
  );
}

function Values() {
  const { simulator } = useStudio();
  const project = useProject();
  const [screen, given] = useStore(
    simulator.store,
    useShallow((state) => [state.screen, state.wildcards] as const),
  );
  const variables = sortedEntries(project.settings.variables);
  const slots = wildcardSlotsOf(project, screen);
  const isOverridden = Object.keys(given).length > 0;
  const wildcardTools = (
    <Button
      onPress={() =>
        simulator.act((app) => simulator.set({ wildcards: isOverridden ? {} : widestValues(app, project) }))
      }
    >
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
            const field = fieldOfType(wildcard.type === 'text' ? 'text' : wildcardValueType(wildcard));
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
                      onChange={(next) => simulator.set({ wildcards: { ...given, [key]: next } })}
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
          {variables.map(([name, { type }]) => (
            <VariableRow key={name} name={name} type={type} />
          ))}
        </Section>
      )}
      <Section title="Keys and encoder">
        <HardwareKeys />
        <Encoder />
      </Section>
    </>
  );
}

function Log() {
  const log = useStore(useStudio().simulator.store, (state) => state.log);
  if (log.length === 0)
    return (
      <Empty title="Nothing has happened yet">
        Changes of screen and variables, keys and calls to your code are listed here.
      </Empty>
    );
  return (
    <ol className="log" aria-label="Events">
      {log.toReversed().map(({ tick, kind, text }, index) => (
        <li key={log.length - index}>
          <span className="hint">{tick}</span>
          <span className={kind === 'error' ? 'error' : 'hint'}>{kind}</span>
          <span>{text}</span>
        </li>
      ))}
    </ol>
  );
}

export function PreviewControls() {
  const [page, setPage] = useState('values');
  const hasFailed = useStore(useStudio().simulator.store, ({ log }) => log.some(({ kind }) => kind === 'error'));
  const pages = [
    { value: 'values', label: 'Values' },
    { value: 'events', label: hasFailed ? <span className="error">Events, with errors</span> : 'Events' },
  ];
  return (
    <div className="panel details">
      <div className="panel-head">
        <SegmentedControl className="tabs" label="Preview details" value={page} options={pages} onChange={setPage} />
      </div>
      <div className="scroll" tabIndex={0} role="group" aria-label={page}>
        {page === 'values' ? <Values /> : <Log />}
      </div>
    </div>
  );
}
