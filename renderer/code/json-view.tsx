import { getLocation } from 'jsonc-parser';
import { useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { locate } from '../../schema/reading/locate';
import { Positions } from '../../schema/diagnostics/positions';
import { placesOf } from '../../schema/edits/design';
import { own } from '../../schema/fields/objects';
import { slotOfFile, slotOfPath } from '../../schema/format/project';
import { jsonOf } from '../editor/drafts';
import { designPathAt, widgetAt } from '../editor/navigation';
import { typeJson } from '../editor/read-draft';
import { DraftBanner } from '../panels/draft-banner';
import { useEditor, useEditorState, useProject } from '../studio/context';
import { type Place, SourceView } from './source-view';

const MAX_MARKERS = 300;

/** A project file's JSON, in step with the rest of the designer both ways. */
export function JsonView({ file, place }: { file: string; place?: Place }) {
  const editor = useEditor();
  const project = useProject();
  const [draft, problems, selected] = useEditorState(
    (state) =>
      [
        own(state.drafts, file),
        state.problems,
        slotOfPath(state.designPath).file === file ? state.selection.at(-1) : undefined,
      ] as const,
  );
  const [drafts, disk] = useEditorState((state) => [state.drafts, state.disk] as const);
  const text = useMemo(() => jsonOf({ drafts, project, disk }, file), [drafts, project, disk, file]);
  const diagnostics = useMemo(
    () =>
      draft?.faults.length
        ? draft.faults
        : locate(
            problems
              .filter((problem) => (problem.file ?? slotOfPath(problem.path).file) === file)
              .slice(0, MAX_MARKERS),
            project,
            () => text,
          ),
    [draft, problems, project, file, text],
  );

  const [followed, setFollowed] = useState<{ selected?: string; place?: Place }>({});
  if (followed.selected !== selected) {
    const path = placesOf(editor.content).get(selected ?? '')?.path;
    setFollowed({ selected, place: path && new Positions(text).ofPath([...path, 'name']) });
  }

  const onCursor = (offset: number) => {
    const path = [...(slotOfFile(file)?.path ?? []), ...getLocation(text, offset).path];
    const designPath = designPathAt(project, path);
    const widget = widgetAt(project, path);
    if (designPath && widget) editor.select([widget.name], designPath);
  };
  // Rendered at once, so that the text that comes back is never older than what Monaco holds.
  const onType = (typed: string) => flushSync(() => typeJson(editor, file, typed));
  return (
    <>
      <SourceView key={file} {...{ file, text, diagnostics, onCursor, onType }} place={place ?? followed.place} />
      <DraftBanner file={file} isInCode />
    </>
  );
}
