import { type ReactNode, useMemo } from 'react';
import { contentOf, placesOf } from '../../schema/edits/design';
import { nameFault, widgetNameFault } from '../../schema/edits/definitions';
import type { Field, Fields as FieldTable, JsonPath } from '../../schema/fields/field';
import { own } from '../../schema/fields/objects';
import { APP_LAYER_PATH, componentFields, screenFields } from '../../schema/format/screen';
import { descriptorOf, fieldsOf } from '../../schema/widgets';
import { commonFields } from '../../schema/widgets/descriptor';
import { ALIGN_COMMANDS } from '../commands/arrange-commands';
import { CommandButton } from '../commands/command-button';
import { kindOf, renameTo, renameWidgetTo } from '../editor/definitions';
import { FieldSections } from '../fields/field-sections';
import { Fields } from '../fields/fields';
import { EditTargetBanner, StateProperties } from './states/state-properties';
import { useEditor, useEditorState } from '../studio/context';
import { SegmentedControl } from '../ui/button';
import { TextInput } from '../ui/inputs';
import { Empty, Glyph, ErrorBoundary, Section } from '../ui/layout';
import { WithHelp } from '../ui/with-help';
import { labelOf } from '../ui/strings';
import { Geometry } from './geometry';
import { Interactions } from './interactions';
import { Members } from './members';
import { iconOfType } from '../studio/palette-entries';

const GEOMETRY = ['x', 'y', 'width', 'height'];

/** The properties that all these types have, in a form that takes the same values. */
function sharedFields(types: readonly string[]): FieldTable {
  const [first = {}, ...others] = [...new Set(types)].map(fieldsOf);
  const shapeOf = (field: Field | undefined) =>
    JSON.stringify({ ...field, help: 0, default: 0, group: 0, bindable: 0, changedBy: 0 });
  return Object.fromEntries(
    Object.entries(first).filter(([key, field]) =>
      others.every((fields) => shapeOf(own(fields, key)) === shapeOf(field)),
    ),
  );
}

function Heading({ icon, kind, help, children }: { icon: string; kind: string; help?: string; children: ReactNode }) {
  return (
    <div className="subject" data-help={help}>
      <Glyph name={icon} />
      {children}
      <span className="hint">{kind}</span>
    </div>
  );
}

interface Selected {
  readonly name: string;
  readonly type: string;
  readonly path: JsonPath;
}

function WidgetProperties({ selected }: { selected: readonly Selected[] }) {
  const editor = useEditor();
  const [{ name, type } = { name: '', type: '' }] = selected;
  const paths = selected.map(({ path }) => path);
  const entries = Object.entries(sharedFields(selected.map((each) => each.type))).filter(
    ([key]) => key !== 'name' && !GEOMETRY.includes(key),
  );
  const isCommon = (key: string) => Object.hasOwn(commonFields, key);
  // What is the widget's own comes first, and a common property joins a section of the same name.
  const fields = Object.fromEntries(entries.sort(([a], [b]) => Number(isCommon(a)) - Number(isCommon(b))));
  return (
    <>
      {selected.length === 1 ? (
        <Heading icon={iconOfType(type)} kind={labelOf(type)} help={descriptorOf(type).help}>
          <TextInput
            label="Name"
            value={name}
            waits
            faultOf={(wanted) => widgetNameFault(editor.state.project, editor.state.designPath, wanted, name)}
            onChange={(to) => renameWidgetTo(editor, name, to)}
          />
        </Heading>
      ) : (
        <Heading icon="select-multiple" kind="">
          <strong>{selected.length} widgets</strong>
        </Heading>
      )}
      <div className="tools spread" role="toolbar" aria-label="Align">
        {ALIGN_COMMANDS.map(({ id }) => (
          <CommandButton key={id} id={id} />
        ))}
      </div>
      <Geometry paths={paths} />
      <FieldSections fields={fields} paths={paths} title="Properties" openCount={2} />
    </>
  );
}

function AppLayerProperties() {
  return (
    <div>
      <Heading icon="layers-outline" kind="app.json">
        <strong>App layer</strong>
      </Heading>
      <Section title="App layer">
        <Fields fields={{ mirror: screenFields.mirror }} paths={[APP_LAYER_PATH]} />
      </Section>
      <Members designPath={APP_LAYER_PATH} table="actions" />
      <Empty title="Above every screen">
        Put a header, an alarm or a screen saver here. Its interactions run on every screen. The dimmed screen behind it
        is the one that you had open last.
      </Empty>
    </div>
  );
}

function DesignProperties() {
  const editor = useEditor();
  const designPath = useEditorState((state) => state.designPath);
  const [, name] = designPath;
  const kind = kindOf(designPath);
  if (kind === 'app layer') return <AppLayerProperties />;
  const tables = kind === 'screen' ? (['actions'] as const) : (['properties', 'events', 'actions'] as const);
  return (
    <div key={designPath.join()}>
      <Heading icon={kind === 'screen' ? 'monitor' : iconOfType(kind)} kind={labelOf(kind)}>
        <TextInput
          label="Name"
          value={name}
          waits
          faultOf={(wanted) => nameFault(editor.state.project, kind, wanted, name)}
          onChange={(to) => renameTo(editor, kind, name, to)}
        />
      </Heading>
      <Section title={labelOf(kind)}>
        <Fields
          fields={kind === 'screen' ? screenFields : componentFields}
          paths={[designPath]}
          except={['widgets', 'states', 'timelines', 'interactions', ...tables]}
        />
      </Section>
      {tables.map((table) => (
        <Members key={table} designPath={designPath} table={table} />
      ))}
      {kind === 'screen' && (
        <Empty title="Nothing is selected">Click a widget to change it, or drag a new one in from the left.</Empty>
      )}
    </div>
  );
}

function Properties() {
  // As text, so that a drag, which changes the widgets but not their places, renders nothing here.
  const described = useEditorState(({ project, designPath, selection }) => {
    const places = placesOf(contentOf(project, designPath));
    return JSON.stringify(
      selection
        .flatMap((name) => places.get(name) ?? [])
        .map(({ widget, path }) => ({ name: widget.name, type: widget.type, path: [...designPath, ...path] })),
    );
  });
  const selected = useMemo(() => JSON.parse(described) as Selected[], [described]);
  const stateName = useEditorState((state) => state.stateName);
  if (selected.length > 0) return <WidgetProperties key={described} selected={selected} />;
  return stateName === undefined ? <DesignProperties /> : <StateProperties name={stateName} />;
}

const TABS = [
  { value: 'properties', label: 'Properties' },
  { value: 'interactions', label: 'Interactions' },
] as const;

export function Inspector() {
  const editor = useEditor();
  const tab = useEditorState(({ inspectorTab }) => inspectorTab);
  const hasSelection = useEditorState(({ selection }) => selection.length > 0);
  return (
    <section className="panel" aria-label="Inspector">
      <div className="panel-head">
        <SegmentedControl
          className="tabs"
          label="Inspector"
          value={tab}
          options={TABS}
          onChange={(inspectorTab) => editor.set({ inspectorTab })}
        />
      </div>
      {tab === 'properties' && hasSelection && <EditTargetBanner />}
      <WithHelp>
        <ErrorBoundary key={tab}>{tab === 'properties' ? <Properties /> : <Interactions />}</ErrorBoundary>
      </WithHelp>
    </section>
  );
}
