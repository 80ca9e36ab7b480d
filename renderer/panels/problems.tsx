import { useVirtualizer } from '@tanstack/react-virtual';
import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { acceptanceOf } from '../../codegen/check/findings';
import type { Diagnostic, Problem } from '../../schema/diagnostics/diagnostic';
import { locate } from '../../schema/reading/locate';
import { contentOf, placesOf } from '../../schema/edits/design';
import type { Edit } from '../../schema/edits/edit';
import { own } from '../../schema/fields/objects';
import { capitalised } from '../../schema/fields/names';
import { slotOfFile, slotOfPath } from '../../schema/format/project';
import { stateNamesOf } from '../../schema/edits/states';
import { recordSource } from '../../schema/messages/fingerprints';
import { jsonOf } from '../editor/drafts';
import type { Editor } from '../editor/editor';
import { designPathAt, describePlace, jumpTo, jumpToFile } from '../editor/navigation';
import { useEditor, useEditorState, useProject } from '../studio/context';
import { IconButton } from '../ui/button';
import { Empty, Prose } from '../ui/layout';

type Finding = Problem | Diagnostic;

const ROW_HEIGHT = 28;
/** Validation finds these, though they are about no JSON file. */
const OF_FILE_NAMES = ['unread-asset', 'duplicate-asset'];

/** All that is wrong with the project, errors first. */
export function useFindings(): Finding[] {
  const [problems, drafts, unfit, built] = useEditorState(
    (state) => [state.problems, state.drafts, state.assetErrors, state.buildDiagnostics] as const,
  );
  return useMemo(() => {
    // What a build says of the project's own files is already among the live problems.
    const findings = [
      ...Object.values(drafts).flatMap(({ faults }) => faults),
      ...unfit,
      ...built.filter(
        ({ file, code }) =>
          !slotOfFile(file) && !OF_FILE_NAMES.includes(code) && !unfit.some((fault) => fault.file === file),
      ),
      ...problems.flatMap((problem): Finding[] =>
        problem.file === undefined ? [problem] : locate([problem], {}, () => undefined),
      ),
    ];
    return findings.sort((a, b) => Number(a.severity !== 'error') - Number(b.severity !== 'error'));
  }, [problems, drafts, unfit, built]);
}

const placeOf = ({ file, line }: Diagnostic): string => (file.startsWith('assets/') ? file : `${file}:${line}`);

function jumpToCause(editor: Editor, finding: Finding): void {
  if (!('path' in finding)) {
    jumpToFile(editor, finding);
    return;
  }
  const { path, code, language } = finding;
  if (code === 'unknown-property') {
    const { file } = slotOfPath(path);
    jumpToFile(editor, locate([finding], editor.state.project, () => jsonOf(editor.state, file))[0] ?? { file });
    return;
  }
  if (language !== undefined && own(editor.state.project.translations, language)) editor.set({ language });
  // A text that does not fit is mended at its widget, or in its translation.
  const designPath = finding.screen === undefined ? undefined : (['screens', finding.screen] as const);
  const place = designPath && placesOf(contentOf(editor.state.project, designPath)).get(finding.widget ?? '');
  if (designPath && place && !designPathAt(editor.state.project, path)) jumpTo(editor, [...designPath, ...place.path]);
  else jumpTo(editor, code === 'missing-translation' ? ['translations', language ?? '', path[1] ?? ''] : path);
  const [stateName] = finding.states?.filter((name) => stateNamesOf(editor.content).includes(name)).slice(-1) ?? [];
  if (stateName !== undefined) editor.look({ stateName });
}

/** The way to settle a finding about a text that does no harm. */
export function QuickFix({ problem }: { problem: Problem }) {
  const editor = useEditor();
  const { code, text = '', language = '' } = problem;
  const acceptance = acceptanceOf(problem);
  if (!acceptance) return null;
  const edit: Edit =
    code === 'outdated-translation'
      ? { label: `Mark ${text} as up to date`, apply: (project) => recordSource(project, language, text) }
      : { label: 'Accept a finding', apply: ({ settings }) => void (settings.accepted ??= []).push(acceptance) };
  return (
    <button className="link" onClick={() => editor.apply(edit)}>
      {code === 'outdated-translation' ? 'Mark as up to date' : 'Accept'}
    </button>
  );
}

export function ProblemsPanel() {
  const editor = useEditor();
  const project = useProject();
  const findings = useFindings();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: findings.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  return (
    <section className="panel" aria-label="Problems">
      <div className="panel-head">
        <h2>Problems</h2>
        <IconButton icon={X} label="Close problems" onPress={() => editor.set({ showsProblems: false })} />
      </div>
      <div ref={scroller} className="scroll">
        {findings.length === 0 && <Empty icon={CircleCheck} title="Nothing is wrong" />}
        <div style={{ height: rows.getTotalSize(), position: 'relative' }}>
          {rows.getVirtualItems().map(({ index, start }) => {
            const finding = findings[index];
            return (
              finding && (
                <div key={index} className="problem" style={{ top: start }}>
                  <button title={finding.message} onClick={() => jumpToCause(editor, finding)}>
                    {finding.severity === 'error' ? (
                      <CircleAlert className="error" aria-label="Error" />
                    ) : (
                      <TriangleAlert className="warning" aria-label="Warning" />
                    )}
                    <span className="name">
                      <Prose text={capitalised(finding.message)} />
                    </span>
                    <span className="hint">
                      {'path' in finding ? describePlace(project, finding.path) : placeOf(finding)}
                    </span>
                  </button>
                  {'path' in finding && <QuickFix problem={finding} />}
                </div>
              )
            );
          })}
        </div>
      </div>
    </section>
  );
}
