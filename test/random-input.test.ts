import { expect, it } from 'vitest';
import { createProject } from '../codegen/tasks/new-project';
import { loadApp } from '../codegen/tasks/testing/load-app';
import { scratchFolder } from './support/folders';
import { monkeyOn } from './support/monkey';
import { differingPixels } from './support/pictures';

// The short form of the benchmark `soak`. An error in the app fails the tick in which it happens.
it('the gallery takes random input with no error, and leaves no stale pixel', async () => {
  const folder = scratchFolder();
  await createProject(folder, { template: 'gallery' });
  const { plan, start } = await loadApp(folder);
  const headless = await start();
  const { app } = headless;
  const step = monkeyOn(headless, plan);
  const visited = new Set();
  for (let tick = 1; tick <= 3000; tick++) {
    await step();
    visited.add(app.screen);
    if (tick % 100 !== 0) continue;
    const drawn = app.framebuffer.toRgba();
    app.compositor.invalidate(0, 0, plan.display.width, plan.display.height);
    await headless.draw();
    expect(differingPixels(drawn, app.framebuffer.toRgba()), `${app.screen} at tick ${tick}`).toBe(0);
  }
  expect(visited.size).toBeGreaterThan(plan.screens.length / 2);
});
