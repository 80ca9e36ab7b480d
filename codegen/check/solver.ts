import { either, NOTHING, type Possible } from './possible';

/** An unknown, such as a variable. `compute` may read any cell, itself too. */
export interface Cell {
  readonly compute: () => Possible;
  value: Possible;
  readonly readers: Set<Cell>;
  isQueued: boolean;
}

const isSame = (a: Possible, b: Possible) =>
  a.values.length === b.values.length && !a.varies === !b.varies && a.min === b.min && a.max === b.max;

/**
 * Finds the fixed point of cells that depend on each other. A cell starts as nothing and only grows, and is computed
 * again whenever one that it has read grows. Only what is asked for is solved, and a long chain needs no deep stack.
 */
export class Solver {
  private readonly queue: Cell[] = [];
  private computing: Cell | undefined;

  add(compute: () => Possible): Cell {
    const cell = { compute, value: NOTHING, readers: new Set<Cell>(), isQueued: false };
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
      const next = either([cell.value, computed]);
      if (isSame(next, cell.value)) continue;
      cell.value = next;
      for (const reader of cell.readers) this.enqueue(reader);
    }
  }
}
