import { Plus } from 'lucide-react';
import { type ReactNode, useMemo, useRef } from 'react';
import { addColor, isBuiltIn } from '../../schema/edits/definitions';
import { setValue } from '../../schema/edits/edit';
import { own, sortedEntries } from '../../schema/fields/objects';
import { colorsOf, themeFields, themeIds } from '../../schema/format/themes';
import { DEFAULT_FONT, typographyFields } from '../../schema/format/typographies';
import { addNamed, askNewName } from '../editor/definitions';
import { SAMPLE_SCREEN, typographySample } from '../engine/derived-projects';
import { ColorControl } from '../fields/color-control';
import { FieldSections } from '../fields/field-sections';
import { Fields } from '../fields/fields';
import { LiveScreen } from '../panels/live-screen';
import { LanguageAndTheme } from '../panels/language-and-theme';
import { useEditor, useEditorState, useProject, useStudio } from '../studio/context';
import { Button, SegmentedControl } from '../ui/button';
import { useIsInView } from '../ui/hooks';
import {
  DefinitionMenu,
  describeUses,
  Details,
  TableWorkspace,
  useChosen,
  UsesSection,
  useUses,
} from '../panels/definition-table';

function Sample({ id }: { id: string }) {
  const { sampleEngine } = useStudio();
  const project = useProject();
  const [language, theme] = useEditorState((state) => [state.language, state.theme] as const);
  const holder = useRef<HTMLSpanElement>(null);
  const isInView = useIsInView(holder);
  const sample = useMemo(() => typographySample(project, id, language), [project, id, language]);
  const { width, height } = sample.settings.display;
  return (
    <span ref={holder} className="sample" style={{ height, background: colorsOf(project.themes, theme).background }}>
      {isInView && (
        <LiveScreen
          engine={sampleEngine}
          label={`Sample of ${id}`}
          project={sample}
          designPath={['screens', SAMPLE_SCREEN]}
          language={language}
          theme={theme}
          style={{ width, height }}
        />
      )}
    </span>
  );
}

function Typographies({ tabs }: { tabs: ReactNode }) {
  const editor = useEditor();
  const typographies = sortedEntries(useProject().typographies);
  const [language, theme] = useEditorState((state) => [state.language, state.theme] as const);
  const usesOf = useUses();
  const [chosen, choose] = useChosen(
    ['typographies'],
    typographies.map(([id]) => id),
  );
  return (
    <div className="split">
      <section className="panel" aria-label="Typographies">
        <div className="panel-head tools">
          {tabs}
          <span className="spacer" />
          <LanguageAndTheme language={language} theme={theme} onChange={(change) => editor.set(change)} />
          <Button
            icon={Plus}
            onPress={() => void addNamed(editor, 'typography', 'typography', { size: 16 }).then(choose)}
          >
            New typography
          </Button>
        </div>
        <div className="scroll specimens">
          {typographies.map(([id, { font = DEFAULT_FONT, size }]) => (
            <button key={id} className="specimen" aria-pressed={id === chosen} onClick={() => choose(id)}>
              <span className="facts">
                <strong className="name">{id}</strong>
                <span className="hint name">
                  {font}, {size} px
                </span>
                <span className="hint">{describeUses(usesOf('typography', id))}</span>
              </span>
              <Sample id={id} />
            </button>
          ))}
        </div>
      </section>
      {chosen !== undefined && (
        <Details title={chosen} tools={<DefinitionMenu kind="typography" id={chosen} onRenamed={choose} />}>
          <FieldSections fields={typographyFields} paths={[['typographies', chosen]]} title="Typography" />
          <UsesSection uses={usesOf('typography', chosen)} />
        </Details>
      )}
    </div>
  );
}

function Themes({ tabs }: { tabs: ReactNode }) {
  const editor = useEditor();
  const { themes } = useProject();
  const usesOf = useUses();
  const ids = themeIds(themes);
  // The built-in names come first, so that a row stays where it is when a theme changes its colour.
  const names = Object.keys({ ...colorsOf({}, 'light'), ...colorsOf(themes, 'light') }).filter(
    (name) => name !== 'transparent',
  );
  const newColor = async () => {
    const name = await askNewName(editor, 'color', 'brand');
    if (name !== undefined) editor.apply(addColor(name, '#808080'));
  };
  const setColor = (theme: string, name: string, value: string | undefined) =>
    editor.apply(setValue(`Change colour ${name}`, ['themes', theme, 'colors', name], value), {
      mergeKey: `${theme} ${name}`,
    });
  return (
    <section className="panel" aria-label="Themes">
      <div className="panel-head tools">
        {tabs}
        <span className="spacer" />
        <Button icon={Plus} onPress={() => void newColor()}>
          New colour
        </Button>
        <Button
          icon={Plus}
          onPress={() => void addNamed(editor, 'theme', 'theme', own(themes, editor.state.theme) ?? {})}
        >
          New theme
        </Button>
      </div>
      <div className="scroll">
        <table className="table colors">
          <thead>
            <tr>
              <th>Colour</th>
              {ids.map((id) => (
                <th key={id}>
                  <div className="tools">
                    {id}
                    <DefinitionMenu kind="theme" id={id} />
                  </div>
                </th>
              ))}
              <th>Used</th>
            </tr>
          </thead>
          <tbody>
            {names.map((name) => (
              <tr key={name}>
                <td>
                  <div className="tools">
                    {name}
                    <DefinitionMenu kind="color" id={name} />
                  </div>
                </td>
                {ids.map((id) => (
                  <td key={id}>
                    <ColorControl
                      label={`${name} in ${id}`}
                      value={colorsOf(themes, id)[name]}
                      onChange={(value) => setColor(id, name, value)}
                    />
                  </td>
                ))}
                <td className="hint">{usesOf('color', name).length > 0 && describeUses(usesOf('color', name))}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function WidgetStyles({ tabs }: { tabs: ReactNode }) {
  const { themes } = useProject();
  return (
    <section className="panel" aria-label="Widget styles">
      <div className="panel-head tools">
        {tabs}
        <span className="hint name">A style gives one look to every widget of a type, or to those that name it.</span>
      </div>
      <div className="scroll sheets">
        {themeIds(themes).map((id) => (
          <TableWorkspace key={id} title={id === 'light' ? 'In every theme' : `What differs in ${id}`}>
            <Fields
              fields={themeFields}
              paths={[['themes', id]]}
              except={isBuiltIn('theme', id) ? ['colors', 'base'] : ['colors']}
            />
          </TableWorkspace>
        ))}
      </div>
    </section>
  );
}

const PAGES = [
  { value: 'typographies', label: 'Typographies' },
  { value: 'themes', label: 'Themes' },
  { value: 'styles', label: 'Widget styles' },
];

export function StylesWorkspace() {
  const editor = useEditor();
  const page = useEditorState(
    ({ revealedPath }) =>
      PAGES.find(({ value }) => value === (revealedPath[2] === 'styles' ? 'styles' : revealedPath[0]))?.value ??
      'typographies',
  );
  const tabs = (
    <SegmentedControl
      label="Styles"
      value={page}
      options={PAGES}
      onChange={(part) => editor.set({ revealedPath: [part] })}
    />
  );
  if (page === 'styles') return <WidgetStyles tabs={tabs} />;
  return page === 'themes' ? <Themes tabs={tabs} /> : <Typographies tabs={tabs} />;
}
