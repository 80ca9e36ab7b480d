import { Braces, FileCode, Lock, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { flushSync } from 'react-dom';
import { own } from '../../schema/fields/objects';
import { slotOfPath, slotsOf } from '../../schema/format/project';
import { useEditorState, useProject, useStudio } from '../studio/context';
import { Section } from '../ui/layout';
import { useGeneratedCode } from './generated-code';
import { JsonView } from './json-view';
import { setImportable } from './monaco';
import { SourceView } from './source-view';

export default function CodeWorkspace() {
  const { editor } = useStudio();
  const projectFiles = slotsOf(useProject()).map((slot) => slot.file);
  const [code, openFile, designFile, built] = useEditorState(
    (state) => [state.code, state.openFile, slotOfPath(state.designPath).file, state.buildDiagnostics] as const,
  );
  const { files: generated, caveat } = useGeneratedCode();
  const file =
    openFile && [...projectFiles, ...Object.keys({ ...code, ...generated })].includes(openFile.file)
      ? openFile.file
      : designFile;
  const place = useMemo(
    () => (openFile?.line === undefined ? undefined : { ...openFile, takesFocus: true }),
    [openFile],
  );
  const diagnostics = useMemo(() => built.filter((found) => found.file === file), [built, file]);
  const userFiles = Object.keys(code).join('\n');
  useEffect(() => {
    setImportable({
      ...generated,
      ...Object.fromEntries(Object.entries(editor.state.code).map(([name, { text }]) => [name, text])),
    });
  }, [editor, generated, userFiles]);

  const list = (title: string, files: readonly string[], Icon: typeof Lock, folder = '') => (
    <Section title={title}>
      {files.map((name) => (
        <button
          key={name}
          className="file"
          aria-label={name}
          aria-pressed={name === file}
          onClick={() => editor.set({ openFile: { file: name } })}
        >
          <Icon />
          <span className="name">{name.slice(folder.length)}</span>
          {own(code, name)?.text !== own(code, name)?.disk && <span title="Not saved">•</span>}
        </button>
      ))}
    </Section>
  );
  const edited = own(code, file);
  const printed = own(generated, file);
  const onType = (text: string) =>
    flushSync(() => editor.set({ code: { ...editor.state.code, [file]: { disk: edited?.disk ?? null, text } } }));
  return (
    <div className="split">
      <nav className="panel files scroll" aria-label="Files">
        {list('Your code', Object.keys(code), FileCode, 'src/')}
        {list('Project', projectFiles, Braces)}
        {list('Generated', Object.keys(generated).sort(), Lock, 'generated/')}
      </nav>
      <section className="panel" aria-label="Code">
        <div className="panel-head">
          <h2 className="name">{file}</h2>
          {printed !== undefined && <span className="hint">Read-only: it follows the project</span>}
        </div>
        {printed !== undefined && caveat !== undefined && (
          <div className="banner mild" role="note">
            <TriangleAlert className="warning" />
            <span>This is what the built-in templates give, and not the project's own. {caveat}</span>
          </div>
        )}
        {edited && <SourceView key={file} {...{ file, place, diagnostics, onType }} text={edited.text} />}
        {printed !== undefined && <SourceView key={file} {...{ file, place }} text={printed} />}
        {!edited && printed === undefined && <JsonView key={file} {...{ file, place }} />}
      </section>
    </div>
  );
}
