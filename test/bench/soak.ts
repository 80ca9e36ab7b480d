// Runs the gallery, with its own code, under random input. Any error in the app ends the run.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { createProject } from '../../codegen/tasks/new-project';
import { loadApp } from '../../codegen/tasks/testing/load-app';
import { monkeyOn } from '../support/monkey';

const [TICKS, REPORTS] = [100_000, 5];

// The app has its own copy of the engine, so its WebAssembly memories are noted as they are made.
const memories = [];
const { Memory, instantiate } = WebAssembly;
WebAssembly.Memory = class extends Memory {
  constructor(descriptor) {
    super(descriptor);
    memories.push(this);
  }
};
WebAssembly.instantiate = async (...args) => {
  const made = await instantiate(...args);
  memories.push((made.instance ?? made).exports.memory);
  return made;
};

const folder = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));
try {
  await createProject(folder, { template: 'gallery' });
  const { plan, start } = await loadApp(folder);
  memories.length = 0;
  const step = monkeyOn(await start(), plan);
  for (let tick = 1; tick <= TICKS; tick++) {
    await step();
    // Finalisers run only between tasks, as they do between real frames.
    await setImmediate();
    if (tick % (TICKS / REPORTS) !== 0) continue;
    globalThis.gc();
    const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;
    const inWebAssembly = memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0);
    console.log(
      `${tick} ticks, no error: JavaScript ${megabytes(process.memoryUsage().heapUsed)}, WebAssembly ${megabytes(inWebAssembly)}`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
