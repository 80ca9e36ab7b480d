import { type RefObject, useEffect, useLayoutEffect, useMemo, useRef } from 'react';
import type { Problem } from '../../../schema/diagnostics/diagnostic';
import { capitalised } from '../../../schema/fields/names';
import type { DesignPath } from '../../../schema/format/screen';
import type { Interaction } from '../../../schema/interactions/interaction';
import { keysOf, printKeys } from '../../ui/keys';
import { startsWith } from '../../fields/slot';
import { useEditor, useEditorState } from '../../studio/context';
import { useContextMenu } from '../../ui/menu';
import { notifyError } from '../../ui/notices';
import { dragRow } from '../../ui/reorder';
import type { Cursor } from './cursor';
import { InteractionLine, type LineHandlers } from './line';
import { type LineCommand, SelectedLines } from './line-commands';
import type { Summary } from './summary';

/** The worst problem of each interaction, by its index. */
function useProblemsOf(designPath: DesignPath): ReadonlyMap<unknown, Problem> {
  const problems = useEditorState((state) => state.problems);
  return useMemo(() => {
    const start = [...designPath, 'interactions'];
    const worst = new Map<unknown, Problem>();
    for (const problem of problems.filter(({ path }) => startsWith(path, start))) {
      const index = problem.path[start.length];
      if (worst.get(index)?.severity !== 'error') worst.set(index, problem);
    }
    return worst;
  }, [problems, designPath]);
}

/** While a line has the focus, the clipboard's keys mean the lines, and not the selected widgets. */
function useClipboard(lines: RefObject<SelectedLines | undefined>): void {
  useEffect(() => {
    const listening = new AbortController();
    const onEvent = (event: ClipboardEvent) => {
      const { clipboardData, type } = event;
      if (!lines.current || !clipboardData || !document.activeElement?.matches('.interaction-line')) return;
      if (clipboardData.files.length > 0) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (type === 'paste') lines.current.paste(clipboardData.getData('text/plain')).catch(notifyError);
      else clipboardData.setData('text/plain', lines.current.asText());
      if (type === 'cut') lines.current.remove();
    };
    for (const type of ['cut', 'copy', 'paste'] as const)
      addEventListener(type, onEvent, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [lines]);
}

function run(command: LineCommand): void {
  new Promise((resolve) => resolve(command.run())).catch(notifyError);
}

interface Props {
  designPath: DesignPath;
  cursor: Cursor;
  /** The indexes of the interactions to list. */
  shown: readonly number[];
  summaryOf: (interaction: Interaction) => Summary;
  onCursor: (cursor: Cursor) => void;
}

export function InteractionList({ designPath, cursor, shown, summaryOf, onCursor }: Props) {
  const editor = useEditor();
  const problems = useProblemsOf(designPath);
  const [menu, openMenu] = useContextMenu('Interaction');
  const element = useRef<HTMLDivElement>(null);
  const handlers = useRef<LineHandlers>(undefined);
  const selectedLines = useRef<SelectedLines>(undefined);
  const wantsFocus = useRef(false);
  const { interactions, open } = cursor;
  const selected = new Set(cursor.selected);
  const tabStop = cursor.selected.findLast((index) => shown.includes(index)) ?? shown[0];
  const rowAt = (index: number | undefined) => element.current?.querySelector(`:scope > [data-reorder="${index}"]`);

  const moveCursor = (next: Cursor) => {
    wantsFocus.current = true;
    onCursor(next);
  };
  const select = (indexes: readonly number[]) => moveCursor({ ...cursor, selected: indexes });
  /** From the line that was selected first. */
  const selectUpTo = (index: number) => {
    const anchor = cursor.selected[0] ?? index;
    const between = shown.filter((each) => each >= Math.min(anchor, index) && each <= Math.max(anchor, index));
    select(index < anchor ? between.reverse() : between);
  };
  /** The selection if the line is in it, or else that line alone. */
  const linesAt = (index: number | undefined) => {
    const alone = index === undefined || selected.has(index) ? cursor : { ...cursor, selected: [index] };
    return new SelectedLines(editor, alone, shown, moveCursor);
  };

  const currentHandlers: LineHandlers = {
    onClick({ shiftKey, ctrlKey, metaKey }, index) {
      const others = cursor.selected.filter((each) => each !== index);
      if (shiftKey) selectUpTo(index);
      else if (ctrlKey || metaKey) select(selected.has(index) ? others : [...others, index]);
      else moveCursor({ ...cursor, selected: [index], open: open === index ? undefined : index });
    },
    onPress: (press, index) => dragRow(press, (before) => linesAt(index).moveBefore(before)),
    onMenu(event, index) {
      if (!selected.has(index)) onCursor({ ...cursor, selected: [index] });
      const entryOf = (command: LineCommand) => ({
        ...command,
        shortcut: printKeys(command.keys[0]?.replace('Arrow', '')),
        run: () => run(command),
      });
      openMenu(
        event,
        linesAt(index).commands.map((section) => section.map(entryOf)),
      );
    },
    onKey(event, index) {
      const keys = keysOf(event.nativeEvent);
      const at = shown.indexOf(index);
      const places = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: shown.length - 1 };
      const place = Object.entries(places).find(([key]) => key === keys.replace('Shift+', ''))?.[1];
      const command = linesAt(index)
        .commands.flat()
        .find((each) => !each.isNative && each.keys.includes(keys));
      if (command) run(command);
      else if (keys === 'Mod+A') select([...shown.filter((each) => each !== index), index]);
      else if (keys === 'ArrowRight') moveCursor({ ...cursor, selected: [index], open: index });
      else if (keys === 'ArrowLeft') moveCursor({ ...cursor, selected: [index], open: undefined });
      else if (place === undefined) return;
      else if (event.shiftKey) selectUpTo(shown[place] ?? index);
      else select([shown[place] ?? index]);
      event.preventDefault();
    },
  };

  useClipboard(selectedLines);
  useLayoutEffect(() => {
    handlers.current = currentHandlers;
    selectedLines.current = linesAt(tabStop);
  });
  // Before the effects of the form, so that a field to which the user was sent has the last word.
  useLayoutEffect(() => {
    const row = rowAt(open);
    row?.scrollIntoView({ block: 'nearest' });
    row?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }, [open]);
  useEffect(() => {
    if (wantsFocus.current) rowAt(tabStop)?.querySelector('button')?.focus();
    wantsFocus.current = false;
  });

  return (
    <div ref={element} className="interactions">
      {shown.map((index) => {
        const interaction = interactions[index];
        const problem = problems.get(index);
        return (
          interaction && (
            <InteractionLine
              key={index}
              designPath={designPath}
              index={index}
              interaction={interaction}
              sentence={summaryOf(interaction).sentence}
              severity={problem?.severity}
              message={problem && capitalised(problem.message)}
              isOpen={index === open}
              isSelected={selected.has(index)}
              isTabStop={index === tabStop}
              handlers={handlers}
            />
          )
        );
      })}
      {menu}
    </div>
  );
}
