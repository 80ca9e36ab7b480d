import { Braces, FileCode, Lock, TriangleAlert } from 'lucide-react';
import { useEffect, useMemo } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import { own } from '../../schema/fields/objects';
import { slotOfPath, slotsOf } from '../../schema/format/project';
import type { EditorState } from '../editor/state';
import { errorsIn } from '../simulator/run-console';
import { useEditorState, useProject, useStudio } from '../studio/context';
import { Section } from '../ui/layout';
import { useGeneratedCode } from './generated-code';
import { JsonView } from './json-view';
import { setImportable } from './monaco';
import { SourceView } from './source-view';

/** Of the files in `src` that the next save leaves. */
const userTextsOf = (code: EditorState['code']): Record<string, string> =>
  Object.fromEntries(
    Object.entries(code).flatMap(([file, { text }]) =>
      text === null || !file.startsWith('src/') ? [] : [[file, text]],
    ),
  );

export default function CodeWorkspace() {
  const { editor, runningApp } = useStudio();
  const projectFiles = slotsOf(useProject()).map((slot) => slot.file);
  const [code, openFile, designFile, built] = useEditorState(
    (state) => [state.code, state.openFile, slotOfPath(state.designPath).file, state.buildDiagnostics] as const,
  );
  const { files: generated, caveat } = useGeneratedCode();
  const userTexts = userTextsOf(code);
  const file =
    openFile && [...projectFiles, ...Object.keys({ ...userTexts, ...generated })].includes(openFile.file)
      ? openFile.file
      : designFile;
  const place = useMemo(
    () => (openFile?.line === undefined ? undefined : { ...openFile, takesFocus: true }),
    [openFile],
  );
  // As text, so that an error which is thrown again and again does not set its marker anew.
  const thrown = useStore(
    runningApp.console.store,
    useShallow(({ entries }) => errorsIn(entries, file).map((error) => JSON.stringify(error))),
  );
  const diagnostics = useMemo(
    () => [...built.filter((found) => found.file === file), ...thrown.map((error) => JSON.parse(error) as Diagnostic)],
    [built, thrown, file],
  );
  const userFiles = Object.keys(userTexts).join('\n');
  useEffect(() => {
    setImportable({ ...generated, ...userTextsOf(editor.state.code) });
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
  const edited = own(userTexts, file);
  const printed = own(generated, file);
  const onType = (text: string) =>
    flushSync(() =>
      editor.set({ code: { ...editor.state.code, [file]: { disk: own(code, file)?.disk ?? null, text } } }),
    );
  return (
    <div className="split">
      <nav className="panel files scroll" aria-label="Files">
        {list('Your code', Object.keys(userTexts).sort(), FileCode, 'src/')}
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
        {edited !== undefined && <SourceView key={file} {...{ file, place, diagnostics, onType }} text={edited} />}
        {printed !== undefined && <SourceView key={file} {...{ file, place }} text={printed} />}
        {edited === undefined && printed === undefined && <JsonView key={file} {...{ file, place }} />}
      </section>
    </div>
  );
}
