import { join } from 'node:path';
import { expect, it } from 'vitest';
import { createProject } from '../codegen/tasks/new-project';
import { headlessStarter } from '../codegen/tasks/render';
import { planProject } from '../codegen/plan/planner';
import { openValidProject } from '../schema/disk/project-folder';
import { scratchFolder } from './support/folders';
import { startGenerated } from './support/generated';
import { differingPixels } from './support/pictures';

async function thermostat() {
  const folder = join(scratchFolder(), 'thermostat');
  await createProject(folder, { template: 'thermostat' });
  return folder;
}

it('draws the same frames by generated code and by preview under the same taps', async () => {
  const folder = await thermostat();
  const apps = [
    await startGenerated(folder),
    await headlessStarter(folder, planProject(openValidProject(folder).project))(),
  ];
  let before = apps[0].app.framebuffer.toRgba();
  for (const name of ['warmer', 'settings', 'arabic', 'light', 'back']) {
    for (const headless of apps) await headless.tapWidget(name);
    const [generated, previewed] = apps.map(({ app }) => app.framebuffer.toRgba());
    expect(differingPixels(generated, before), `${name} changes the picture`).toBeGreaterThan(0);
    expect(differingPixels(generated, previewed), name).toBe(0);
    before = generated;
  }
  expect(apps[0].app).toMatchObject({ screen: 'Home', language: 'ar', theme: 'light' });
  expect(apps[0].app.model.get('target')).toBe(22);
});
