import { ArrowDownUp } from 'lucide-react';
import { counted } from '../../schema/diagnostics/counted';
import { combine, setValue } from '../../schema/edits/edit';
import { READABLE_EXTENSIONS } from '../../schema/exchange/formats';
import { valueAt } from '../../schema/fields/objects';
import type { Editor } from '../editor/editor';
import { slotsBetween } from '../editor/unsaved';
import { call, toUpload } from '../host/client';
import { chooseFiles, download } from '../host/local-files';
import { useEditor } from '../studio/context';
import { Button } from '../ui/button';
import { Prose } from '../ui/layout';
import { DropMenu } from '../ui/menu';
import { ask, notify, withProgress } from '../ui/notices';

const FORMATS = { xlsx: 'Excel', csv: 'CSV', xliff: 'XLIFF', po: 'Gettext PO' };
const MAX_LISTED = 200;

async function exportTexts({ state: { project } }: Editor, extension: string, untranslated: boolean): Promise<void> {
  const name = `${project.settings.name.replace(/[\\/:*?"<>|]/g, '-')}.${extension}`;
  const exported = await withProgress('Exporting', () => call('exportTexts', { project, name, untranslated }));
  if (exported?.files.length === 0) notify({ message: 'There is no text to export.' });
  for (const file of exported?.files ?? [])
    download(file.name, new Blob([Uint8Array.from(atob(file.content), (sign) => sign.charCodeAt(0))]));
}

/** Shows what a file would change, and changes it only then, as one step. */
async function importTexts(editor: Editor): Promise<void> {
  const [file] = await chooseFiles(READABLE_EXTENSIONS.join());
  const { project: before } = editor.state;
  const imported =
    file &&
    (await withProgress('Reading', async () => call('importTexts', { project: before, file: await toUpload(file) })));
  if (!file || !imported) return;
  const { project, changes, diagnostics } = imported;
  const message = (
    <ul className="usages" tabIndex={0} aria-label="Changes">
      {diagnostics.slice(0, MAX_LISTED).map((found, index) => (
        <li key={index} className="warning">
          Line {found.line}: <Prose text={found.message} />
        </li>
      ))}
      {changes.slice(0, MAX_LISTED).map(({ id, language, after }) => (
        <li key={`${id} ${language}`}>
          <span className="hint">
            {id} · {language}
          </span>{' '}
          <bdi>{after}</bdi>
        </li>
      ))}
    </ul>
  );
  if (changes.length + diagnostics.length === 0) notify({ message: `${file.name} holds nothing new.` });
  else if (await ask({ title: `Import ${counted(changes.length, 'change')}?`, message, choices: ['Import'] }))
    editor.apply(
      combine(
        `Import ${file.name}`,
        slotsBetween(before, project).map((path) => setValue('', path, valueAt(project, path))),
      ),
    );
}

export function ExchangeMenu() {
  const editor = useEditor();
  const formats = (untranslated: boolean) => [
    Object.entries(FORMATS).map(([extension, label]) => ({
      label,
      run: () => exportTexts(editor, extension, untranslated),
    })),
  ];
  const sections = () => [
    [{ label: 'Import translations…', run: () => importTexts(editor) }],
    [
      { label: 'Export all texts', submenu: formats(false) },
      { label: 'Export what needs translating', submenu: formats(true) },
    ],
  ];
  return (
    <DropMenu label="Exchange" sections={sections}>
      <Button icon={ArrowDownUp}>Exchange</Button>
    </DropMenu>
  );
}
