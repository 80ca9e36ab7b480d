import { either, NOTHING, type Possible, UNKNOWN } from './possible';

/** An unknown, such as a variable. `compute` may read any cell, itself too. */
export interface Cell {
  compute: () => Possible;
  /** It makes new numbers, so in a cycle it could grow for ever. */
  readonly calculates: boolean;
  value: Possible;
  readonly readers: Set<Cell>;
  isQueued: boolean;
}

const isSame = (a: Possible, b: Possible) =>
  a.values.length === b.values.length && !a.varies === !b.varies && a.min === b.min && a.max === b.max;

function readsItself(cell: Cell): boolean {
  const reached = new Set(cell.readers);
  for (const { readers } of reached) for (const reader of readers) reached.add(reader);
  return reached.has(cell);
}

/**
 * Finds the fixed point of cells that depend on each other. A cell starts as nothing and only grows, and is computed
 * again whenever one that it has read grows. Only what is asked for is solved, and a long chain needs no deep stack.
 */
export class Solver {
  private readonly queue: Cell[] = [];
  private computing: Cell | undefined;

  add(compute: () => Possible, calculates: boolean): Cell {
    const cell = { compute, calculates, value: NOTHING, readers: new Set<Cell>(), isQueued: false };
    this.enqueue(cell);
    return cell;
  }

  /** Inside `compute`, the value so far. Elsewhere, the final one. */
  read(cell: Cell): Possible {
    if (this.computing) cell.readers.add(this.computing);
    else this.solve();
    return cell.value;
  }

  private enqueue(cell: Cell): void {
    if (cell.isQueued) return;
    cell.isQueued = true;
    this.queue.push(cell);
  }

  private solve(): void {
    for (let cell = this.queue.pop(); cell; cell = this.queue.pop()) {
      const waiting = this.queue.length;
      this.computing = cell;
      const computed = cell.compute();
      this.computing = undefined;
      // It has met new cells. Solving those first spares its readers a round for each.
      if (this.queue.length > waiting) {
        this.queue.splice(waiting, 0, cell);
        continue;
      }
      cell.isQueued = false;
      let next = either([cell.value, computed]);
      if (isSame(next, cell.value)) continue;
      // A number that is worked out from itself, as a counter is, can come to anything.
      if (cell.calculates && cell.value.values.length > 0 && readsItself(cell)) {
        next = either([cell.value, UNKNOWN]);
        cell.compute = () => NOTHING;
      }
      cell.value = next;
      for (const reader of cell.readers) this.enqueue(reader);
    }
  }
}
