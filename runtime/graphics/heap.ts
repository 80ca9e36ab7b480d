const PAGE = 65536;
const ALIGNMENT = 16;
// Below this lie the kernels' constants and workspace.
const START = 8192;
// A kernel may reach a few vectors past the last block.
const MARGIN = 64;

/** A stretch of the heap. It is freed when it is collected, or sooner by `Heap.free`. */
export interface Block {
  readonly address: number;
  readonly size: number;
}

/** The WebAssembly memory in which all pixels live, so that the kernels reach them without a copy. */
export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: 1 });
  /** Growing the memory replaces the views: never keep one across an allocation. */
  bytes = new Uint8Array(this.memory.buffer);
  words = new Int32Array(this.memory.buffer);
  view = new DataView(this.memory.buffer);
  /** Sorted by address; neighbours are always joined. */
  private readonly gaps: { address: number; size: number }[] = [];
  private readonly collected = new FinalizationRegistry<Block>((block) => {
    this.reclaim(block);
  });
  private top = START;

  /** The content of a new block is unspecified. */
  allocate(bytes: number): Block {
    const size = Math.max(Math.ceil(bytes / ALIGNMENT), 1) * ALIGNMENT;
    const block = { address: this.takeGap(size) ?? this.takeTop(size), size };
    this.collected.register(block, { ...block }, block);
    return block;
  }

  free(block: Block): void {
    if (this.collected.unregister(block)) this.reclaim(block);
  }

  get bytesInUse(): number {
    return this.gaps.reduce((used, gap) => used - gap.size, this.top - START);
  }

  private takeGap(size: number): number | undefined {
    const index = this.gaps.findIndex((candidate) => candidate.size >= size);
    const gap = this.gaps[index];
    if (!gap) return undefined;
    gap.address += size;
    gap.size -= size;
    if (gap.size === 0) this.gaps.splice(index, 1);
    return gap.address - size;
  }

  private takeTop(size: number): number {
    const missing = this.top + size + MARGIN - this.bytes.length;
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / PAGE) + 4);
      this.bytes = new Uint8Array(this.memory.buffer);
      this.words = new Int32Array(this.memory.buffer);
      this.view = new DataView(this.memory.buffer);
    }
    this.top += size;
    return this.top - size;
  }

  private reclaim({ address, size }: Block): void {
    const { gaps } = this;
    let index = gaps.findLastIndex((gap) => gap.address < address) + 1;
    const freed = { address, size };
    const before = gaps[index - 1];
    const after = gaps[index];
    if (after?.address === address + size) {
      freed.size += after.size;
      gaps.splice(index, 1);
    }
    if (before && before.address + before.size === address) {
      freed.address = before.address;
      freed.size += before.size;
      gaps.splice(--index, 1);
    }
    if (freed.address + freed.size === this.top) this.top = freed.address;
    else gaps.splice(index, 0, freed);
  }
}

export const heap = new Heap();

/** Working memory that is kept from call to call, and grows as needed. */
export class Scratch {
  private block: Block | undefined;

  /** Gives the address of at least `bytes`, with room for kernels to overrun. New memory is zeroed. */
  reserve(bytes: number): number {
    if (this.block && this.block.size >= bytes + MARGIN) return this.block.address;
    if (this.block) heap.free(this.block);
    const { address, size } = (this.block = heap.allocate(Math.max(bytes + (bytes >> 1), 1024) + MARGIN));
    heap.bytes.fill(0, address, address + size);
    return address;
  }
}
