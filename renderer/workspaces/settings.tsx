import { displayFields } from '../../schema/format/display';
import { languageFields } from '../../schema/format/languages';
import { settingsFields } from '../../schema/format/settings';
import { Fields } from '../fields/fields';
import { useEditorState } from '../studio/context';
import { AddLanguage, nameOfLanguage } from '../texts/languages';
import { WithHelp } from '../ui/with-help';
import { DefinitionMenu, TableWorkspace } from '../panels/definition-table';

const SELDOM = ['input', 'device', 'images', 'extraIcons', 'accepted'];

export function SettingsWorkspace() {
  const [languages, display] = useEditorState(
    ({ project: { settings } }) => [settings.languages, settings.display] as const,
  );
  const idle = [
    ...(display.pixelFormat === 'indexed8' ? [] : ['palette', 'customPalette']),
    ...(display.buffers === 'partial' ? [] : ['blocks', 'blockSize']),
  ];
  return (
    <WithHelp className="sheets">
      <div className="column">
        <TableWorkspace title="Display">
          <Fields fields={displayFields} paths={[['settings', 'display']]} except={idle} />
        </TableWorkspace>
        <TableWorkspace title="App">
          <Fields
            fields={settingsFields}
            paths={[['settings']]}
            except={['formatVersion', 'display', 'languages', 'variables', ...SELDOM]}
          />
        </TableWorkspace>
        <TableWorkspace title="More">
          <Fields
            fields={Object.fromEntries(Object.entries(settingsFields).filter(([key]) => SELDOM.includes(key)))}
            paths={[['settings']]}
          />
        </TableWorkspace>
      </div>
      <TableWorkspace title="Languages" tools={<AddLanguage />}>
        {languages.map((language, index) => (
          <div key={language.id} role="group" aria-label={language.id}>
            <div className="card-head">
              <strong>{nameOfLanguage(language)}</strong>
              <span className="hint name">{language.id}</span>
              <DefinitionMenu kind="language" id={language.id} />
            </div>
            <Fields fields={languageFields} paths={[['settings', 'languages', index]]} except={['id']} />
          </div>
        ))}
      </TableWorkspace>
    </WithHelp>
  );
}
