import { useVirtualizer } from '@tanstack/react-virtual';
import { type ClipboardEvent, type KeyboardEvent, useEffect, useRef, useState } from 'react';
import { counted } from '../../schema/diagnostics/counted';
import { combine } from '../../schema/edits/edit';
import { askDelete, askRename } from '../editor/definitions';
import { useEditor, useProject } from '../studio/context';
import { useContextMenu } from '../ui/menu';
import { notify } from '../ui/notices';
import { definitionMenu } from '../panels/definition-table';
import { type Cell, cellsBetween, pasteCells, printCells, type Sheet, textOfCell, writeCell } from './cells';
import { HeadRow, ROW_HEIGHT, TextRow, type TextRowProps, titleOf } from './grid-rows';

const MOVES: Readonly<Record<string, readonly [rows: number, columns: number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-20, 0],
  PageDown: [20, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const isBetween = (value: number, a: number, b: number): boolean => value >= Math.min(a, b) && value <= Math.max(a, b);

interface Props extends Sheet, Pick<TextRowProps, 'problemAt'> {
  active: Cell;
  onActivate: (id: string, column: number) => void;
}

/**
 * A spreadsheet of texts. The focus rests in one text area that lies over the active cell, and is transparent until
 * the user types; so typing, input methods and the clipboard all work without a first key being lost.
 */
export function TextGrid({ ids, columns, active, problemAt, onActivate }: Props) {
  const editor = useEditor();
  const project = useProject();
  const scroller = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [anchor, setAnchor] = useState<Cell>();
  /** The step that was last when the typing began. */
  const [typing, setTyping] = useState<{ since: unknown }>();
  const [menu, openMenu] = useContextMenu('Text');
  const list = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
  });
  const sheet = { ids, columns };
  const [id = '', column = { kind: 'id' } as const] = [ids[active.row], columns[active.column]];
  const corner = anchor ?? active;
  useEffect(() => list.scrollToIndex(active.row), [list, active.row]);
  useEffect(() => {
    field.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [active.column]);

  const activate = (row: number, at: number, extending = false) => {
    setTyping(undefined);
    setAnchor(extending ? corner : undefined);
    editor.endStep();
    onActivate(ids[Math.min(Math.max(row, 0), ids.length - 1)] ?? id, Math.min(Math.max(at, 0), columns.length - 1));
  };
  const startTyping = () => {
    if (column.kind === 'id') void askRename(editor, 'text', id).then((renamed) => onActivate(renamed ?? id, 0));
    else setTyping({ since: editor.state.history.past.at(-1) });
  };
  const clear = () =>
    editor.apply(
      combine(
        'Clear cells',
        cellsBetween(sheet, corner, active).flatMap((row) => row.map((cell) => writeCell(...cell, ''))),
      ),
    );

  const onKeyDown = (event: KeyboardEvent) => {
    const { key, shiftKey } = event;
    const move = typing ? undefined : MOVES[key];
    const far = event.ctrlKey || event.metaKey ? ids.length : 1;
    const step = shiftKey ? -1 : 1;
    if (event.nativeEvent.isComposing) return;
    if (move) activate(active.row + move[0] * far, active.column + move[1] * far, shiftKey);
    else if (key === 'Tab' && columns[active.column + step]) activate(active.row, active.column + step);
    else if (typing && key === 'Enter' && !shiftKey) activate(active.row + 1, active.column);
    else if (typing && key === 'Escape') {
      if (editor.state.history.past.at(-1) !== typing.since) editor.undo();
      setTyping(undefined);
    } else if (typing) return;
    else if (key === 'Enter' || key === 'F2') startTyping();
    else if (key === 'Delete' || key === 'Backspace')
      void (column.kind === 'id' && !anchor ? askDelete(editor, 'text', id) : clear());
    else return;
    event.preventDefault();
  };

  const onCopy = (event: ClipboardEvent) => {
    if (typing) return;
    event.preventDefault();
    event.clipboardData.setData('text/plain', printCells(project, cellsBetween(sheet, corner, active)));
    if (event.type === 'cut') clear();
  };
  const onPaste = (event: ClipboardEvent) => {
    if (typing) return;
    event.preventDefault();
    const { edit, count, left } = pasteCells(project, sheet, corner, active, event.clipboardData.getData('text/plain'));
    if (editor.apply(edit) && count + left > 1)
      notify({
        message: `Pasted ${counted(count, 'cell')}.${left > 0 ? ` ${counted(left, 'cell')} fell outside the grid.` : ''}`,
      });
  };

  const cellOf = ({ target }: { target: EventTarget }): Cell | undefined => {
    const { row, column: at } = (target as Element).closest<HTMLElement>('[data-cell]')?.dataset ?? {};
    return row === undefined ? undefined : { row: Number(row), column: Number(at) };
  };
  const gridTemplateColumns = `minmax(170px, 0.8fr) repeat(${columns.length - 2}, minmax(190px, 1fr)) minmax(150px, 0.7fr)`;
  const minWidth = 320 + (columns.length - 2) * 190;

  return (
    <div
      ref={scroller}
      className="scroll text-grid"
      data-wide={minWidth > (list.scrollRect?.width ?? 0) + 190 || undefined}
      tabIndex={-1}
    >
      <div style={{ height: list.getTotalSize(), minWidth }}>
        <div
          role="grid"
          aria-label="Texts"
          aria-rowcount={ids.length + 1}
          aria-multiselectable
          onMouseDown={(event) => {
            const cell = cellOf(event);
            if (!cell) return;
            event.preventDefault();
            activate(cell.row, cell.column, event.shiftKey);
            field.current?.focus({ preventScroll: true });
          }}
          onMouseOver={(event) => {
            const cell = event.buttons === 1 && !typing && cellOf(event);
            if (cell) activate(cell.row, cell.column, true);
          }}
          onDoubleClick={(event) => cellOf(event) && startTyping()}
          onContextMenu={(event) =>
            cellOf(event) &&
            openMenu(
              event,
              definitionMenu(editor, 'text', id, (renamed) => onActivate(renamed ?? id, 0)),
            )
          }
        >
          <HeadRow columns={columns} gridTemplateColumns={gridTemplateColumns} />
          {list.getVirtualItems().map(({ index: row }) => (
            <TextRow
              key={ids[row]}
              {...{ project, row, columns, gridTemplateColumns, problemAt }}
              id={ids[row] ?? ''}
              active={row === active.row ? active.column : -1}
              firstSelected={Math.min(corner.column, active.column)}
              lastSelected={isBetween(row, corner.row, active.row) ? Math.max(corner.column, active.column) : -1}
            />
          ))}
        </div>
        <div className="grid-row editing" style={{ top: (active.row + 1) * ROW_HEIGHT, gridTemplateColumns }}>
          <textarea
            ref={field}
            aria-label={`${id}, ${titleOf(column)}: ${textOfCell(project, id, column) ?? 'empty'}`}
            data-typing={typing ? '' : undefined}
            dir="auto"
            rows={1}
            style={{ gridColumn: active.column + 1 }}
            value={typing ? (textOfCell(project, id, column) ?? '') : ''}
            onChange={({ target }) => {
              if (column.kind === 'id') return;
              if (!typing) startTyping();
              editor.apply(writeCell(id, column, target.value), { mergeKey: 'cell' });
            }}
            onBlur={() => setTyping(undefined)}
            {...{ onKeyDown, onCopy, onCut: onCopy, onPaste }}
          />
        </div>
      </div>
      {menu}
    </div>
  );
}
