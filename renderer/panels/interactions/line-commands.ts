import { counted } from '../../../schema/diagnostics/counted';
import { setValue } from '../../../schema/edits/edit';
import type { Interaction } from '../../../schema/interactions/interaction';
import { copyInteractionsAsText, paste } from '../../editor/clipboard';
import type { Editor } from '../../editor/editor';
import { reordered } from '../../ui/reorder';
import type { Cursor } from './cursor';

const range = (start: number, count: number): number[] => Array.from({ length: count }, (_, at) => start + at);

export interface LineCommand {
  readonly label: string;
  /** As `Command.keys`. */
  readonly keys: readonly string[];
  /** Its keys are the browser's, which turns them into a clipboard event. */
  readonly isNative?: boolean;
  readonly isDisabled?: boolean;
  readonly run: () => unknown;
}

/** What can be done to the selected lines. */
export class SelectedLines {
  private readonly indexes: readonly number[];

  /** `shown` are the indexes that the filter leaves. `onChange` gets the cursor after each edit. */
  constructor(
    private readonly editor: Editor,
    private readonly cursor: Cursor,
    private readonly shown: readonly number[],
    private readonly onChange: (cursor: Cursor) => void,
  ) {
    const selected = new Set(cursor.selected);
    this.indexes = shown.filter((index) => selected.has(index));
  }

  private get first(): number {
    return this.indexes[0] ?? 0;
  }

  private get last(): number {
    return this.indexes.at(-1) ?? this.cursor.interactions.length - 1;
  }

  /** In the sections of a menu. */
  get commands(): LineCommand[][] {
    const above = this.shown.findLast((index) => index < this.first);
    const below = this.shown.find((index) => index > this.last);
    const copy = () => navigator.clipboard.writeText(this.asText());
    const pasteText = async () => this.paste(await navigator.clipboard.readText());
    return [
      [
        { label: 'Cut', keys: ['Mod+X'], isNative: true, run: () => copy().then(() => this.remove()) },
        { label: 'Copy', keys: ['Mod+C'], isNative: true, run: copy },
        { label: 'Paste', keys: ['Mod+V'], isNative: true, run: pasteText },
        { label: 'Duplicate', keys: ['Mod+D'], run: () => this.duplicate() },
        { label: 'Delete', keys: ['Delete', 'Backspace'], run: () => this.remove() },
      ],
      [
        {
          label: 'Move up',
          keys: ['Alt+ArrowUp'],
          isDisabled: above === undefined,
          run: () => above !== undefined && this.moveBefore(above),
        },
        {
          label: 'Move down',
          keys: ['Alt+ArrowDown'],
          isDisabled: below === undefined,
          run: () => below !== undefined && this.moveBefore(below + 1),
        },
      ],
    ];
  }

  asText(): string {
    return copyInteractionsAsText(this.editor, this.indexes);
  }

  paste(text: string): Promise<void> {
    return paste(this.editor, text, { interactionIndex: this.last + 1 });
  }

  moveBefore(before: number): void {
    const { interactions, open } = this.cursor;
    const { items: order, start } = reordered([...interactions.keys()], this.indexes, before);
    if (order.every((from, to) => from === to)) return;
    const moved = order.flatMap((from) => interactions[from] ?? []);
    const selected = range(start, this.indexes.length);
    this.replace('Move', moved, { selected, open: open === undefined ? undefined : order.indexOf(open) });
  }

  remove(): void {
    const { interactions, open } = this.cursor;
    const gone = new Set(this.indexes);
    const kept = [...interactions.keys()].filter((index) => !gone.has(index));
    const staying = this.shown.filter((index) => !gone.has(index));
    const next = staying.find((index) => index > this.first) ?? staying.at(-1);
    this.replace(
      'Delete',
      interactions.filter((_, index) => !gone.has(index)),
      {
        selected: next === undefined ? [] : [kept.indexOf(next)],
        open: open === undefined || gone.has(open) ? undefined : kept.indexOf(open),
      },
    );
  }

  private duplicate(): void {
    const { interactions, open } = this.cursor;
    const copies = structuredClone(this.indexes.flatMap((index) => interactions[index] ?? []));
    const start = this.last + 1;
    // If the original was being edited, it is the copy that the user wants to change next.
    const openAt = this.indexes.indexOf(open ?? -1);
    this.replace('Duplicate', interactions.toSpliced(start, 0, ...copies), {
      selected: range(start, copies.length),
      open: openAt < 0 ? undefined : start + openAt,
    });
  }

  private replace(verb: string, interactions: Interaction[], cursor: Omit<Cursor, 'interactions'>): void {
    const { editor, indexes } = this;
    if (indexes.length === 0) return;
    const label = `${verb} ${indexes.length === 1 ? 'interaction' : counted(indexes.length, 'interaction')}`;
    if (editor.apply(setValue(label, [...editor.state.designPath, 'interactions'], interactions)))
      this.onChange({ ...cursor, interactions: editor.content?.interactions ?? [] });
  }
}
