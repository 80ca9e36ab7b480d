import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { installedPath } from '../codegen/common/disk/installation';
import { planProject } from '../codegen/plan/planner';
import { BLANK_TEMPLATE, createProject, templateNames } from '../codegen/tasks/new-project';
import { headlessStarter } from '../codegen/tasks/render';
import { openValidProject } from '../schema/disk/project-folder';
import { printProject } from '../schema/writing/write-project';
import { panelwright, typeErrorsIn } from './support/commands';
import { read, scratchFolder } from './support/folders';
import { startGenerated } from './support/generated';
import { differingPixels } from './support/pictures';

describe.each(templateNames())('%s', (template) => {
  it('passes the workflow that `new` writes, with no warnings, and the compiler', async () => {
    const folder = scratchFolder();
    await createProject(folder, { template });
    const commands = Array.from(
      read(folder, '.github/workflows/panelwright.yml').matchAll(/run: npx .*panelwright (.*)/g),
      ([, call]) => call,
    );
    expect(commands).toEqual(['check .', 'generate . --check', 'test .']);
    for (const command of commands) {
      expect(panelwright(...command.split(' ').map((word) => (word === '.' ? folder : word))), command).toMatchObject({
        status: 0,
        stderr: '',
      });
    }
    expect(typeErrorsIn(folder)).toBe('');
  });

  it.skipIf(template === BLANK_TEMPLATE)('is saved in canonical form', () => {
    const { project, sources } = openValidProject(installedPath('projects', template));
    expect(printProject(project)).toMatchObject(sources);
  });
});

describe('the charger', () => {
  async function charger() {
    const folder = scratchFolder();
    await createProject(folder, { template: 'charger' });
    return folder;
  }

  it('has no code but what `generate` writes', async () => {
    const folder = await charger();
    const codeIn = (project) => {
      const names = readdirSync(join(project, 'src'));
      return Object.fromEntries(names.map((name) => [name, read(project, `src/${name}`)]));
    };
    rmSync(join(folder, 'src'), { recursive: true });
    expect(panelwright('generate', folder).status).toBe(0);
    expect(codeIn(installedPath('projects', 'charger'))).toEqual(codeIn(folder));
  });

  it('draws the same frames by generated code and by preview through a tour', async () => {
    const folder = await charger();
    const drivers = [
      await startGenerated(folder),
      await headlessStarter(folder, planProject(openValidProject(folder).project))(),
    ];
    const tap = (name) => (driver) => driver.tapWidget(name);
    const wait = (duration) => (driver) => driver.wait(duration);
    const tour = {
      'half of the entry': wait(200),
      idle: wait(600),
      'half plugged': tap('plug'),
      started: tap('main'),
      charging: wait(2000),
      alarm: tap('heat'),
      fault: tap('acknowledge'),
      history: tap('historyTab'),
      locked: tap('settingsTab'),
      typed: (driver) => driver.app.model.set('typedPin', '1234'),
      unlocked: (driver) => driver.pressKey('Enter'),
      settings: wait(200),
      french: tap('french'),
      light: tap('light'),
      imperial: tap('imperial'),
      restarted: (driver) => driver.restart(),
      saver: wait(61_000),
    };
    let before = drivers[0].app.framebuffer.toRgba();
    for (const [name, step] of Object.entries(tour)) {
      for (const driver of drivers) {
        await step(driver);
        await driver.wait(50);
      }
      const [generated, previewed] = drivers.map(({ app }) => app.framebuffer.toRgba());
      expect(differingPixels(generated, before), `${name} changes the picture`).toBeGreaterThan(0);
      expect(differingPixels(generated, previewed), name).toBe(0);
      before = generated;
    }
    for (const { app } of drivers) {
      expect([app.screen, app.language, app.theme]).toEqual(['Saver', 'fr', 'light']);
      expect(app.model.get('sessions')).toHaveLength(1);
    }
  });
});
