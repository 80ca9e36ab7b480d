// What the workspaces that list named things have in common.
import { Ellipsis } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { WithHelp } from '../ui/with-help';
import { counted } from '../../schema/diagnostics/counted';
import { type DefinitionKind, isBuiltIn } from '../../schema/edits/definitions';
import { setValue } from '../../schema/edits/edit';
import type { JsonPath, ReferenceKind } from '../../schema/fields/field';
import { allReferences, type Reference } from '../../schema/validation/references';
import { askDelete, askRename, showUsages } from '../editor/definitions';
import type { Editor } from '../editor/editor';
import { jumpTo } from '../editor/navigation';
import { Usages } from '../editor/usages';
import { startsWith } from '../fields/slot';
import { useEditor, useEditorState, useProject, useProjectWithoutMessages } from '../studio/context';
import { IconButton } from '../ui/button';
import { Section } from '../ui/layout';
import { DropMenu, type MenuSections } from '../ui/menu';

/** Where each thing is used, by `kind id`. Typing a translation does not count them again. */
export function useUses(): (kind: ReferenceKind, id: string) => readonly Reference[] {
  const parts = useProjectWithoutMessages();
  return useMemo(() => {
    const uses = new Map<string, Reference[]>();
    for (const found of allReferences(parts)) {
      if (found.atKey) continue;
      const key = `${found.kind} ${found.id}`;
      if (!uses.get(key)?.push(found)) uses.set(key, [found]);
    }
    return (kind, id) => uses.get(`${kind} ${id}`) ?? [];
  }, [parts]);
}

export const describeUses = (uses: readonly Reference[]): string =>
  uses.length === 0 ? 'Unused' : counted(uses.length, 'use');

/** The chosen one of `ids`. It follows the user's jumps to paths below `table`. */
export function useChosen(
  table: JsonPath,
  ids: readonly string[],
): [string | undefined, (id: string | undefined) => void] {
  const revealedPath = useEditorState((state) => state.revealedPath);
  const [state, setState] = useState<{ revealedPath: JsonPath; id: string | undefined }>();
  const id =
    state?.revealedPath !== revealedPath && startsWith(revealedPath, table)
      ? String(revealedPath[table.length])
      : state?.id;
  return [
    id !== undefined && ids.includes(id) ? id : ids[0],
    (next) => next !== undefined && setState({ revealedPath, id: next }),
  ];
}

export function definitionMenu(
  editor: Editor,
  kind: DefinitionKind,
  id: string,
  onRenamed?: (id: string | undefined) => void,
): MenuSections {
  const isDisabled = isBuiltIn(kind, id);
  const { languages } = editor.state.project.settings;
  const reordered = languages.toSorted((a, b) => Number(b.id === id) - Number(a.id === id));
  const putFirst = {
    label: 'Translate from this language',
    isChecked: languages[0]?.id === id,
    run: () => editor.apply(setValue(`Put ${id} first`, ['settings', 'languages'], reordered)),
  };
  return [
    [
      { label: 'Rename…', isDisabled, run: () => askRename(editor, kind, id).then(onRenamed) },
      { label: 'Find usages', run: () => showUsages(editor, kind, id) },
      ...(kind === 'language' ? [putFirst] : []),
    ],
    [{ label: 'Delete', isDisabled, run: () => askDelete(editor, kind, id) }],
  ];
}

export function DefinitionMenu({
  kind,
  id,
  onRenamed,
}: {
  kind: DefinitionKind;
  id: string;
  onRenamed?: (id: string | undefined) => void;
}) {
  const editor = useEditor();
  return (
    <DropMenu label={id} sections={() => definitionMenu(editor, kind, id, onRenamed)}>
      <IconButton icon={Ellipsis} label={`Actions for ${id}`} />
    </DropMenu>
  );
}

export function UsesSection({ uses }: { uses: readonly Reference[] }) {
  const editor = useEditor();
  return (
    <Section title="Used in">
      <Usages project={useProject()} uses={uses} onChoose={(path) => jumpTo(editor, path)} />
    </Section>
  );
}

export function TableWorkspace({ title, tools, children }: { title: string; tools?: ReactNode; children: ReactNode }) {
  return (
    <section className="sheet" aria-label={title}>
      <div className="sheet-head">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

/** The panel at the right that edits the chosen thing. */
export function Details({ title, tools, children }: { title: string; tools?: ReactNode; children: ReactNode }) {
  return (
    <section className="panel details" aria-label="Details">
      <div className="panel-head">
        <h2 className="name">{title}</h2>
        {tools}
      </div>
      <WithHelp key={title}>{children}</WithHelp>
    </section>
  );
}
