import axe from 'axe-core';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';
import { read, scratchFolder, write } from '../support/folders';
import { projectFolder } from '../support/projects';
import { designerTests, eventually } from './driver';

const { open } = designerTests();

const CORPUS = process.env.TOUCHGFX_CORPUS ?? installedPath('..', 'shared', 'touchgfx');

async function browseTo(designer, path) {
  await eventually(() => designer.field('Path').inputValue()).not.toBe('');
  await designer.field('Path').fill(path);
  await designer.keyboard.press('Enter');
}

it('starts from an example, opens a folder, and says why a project cannot be opened', async () => {
  const designer = await open();
  const { page } = designer;
  await eventually(() =>
    designer
      .button(/^Thermostat 480/)
      .locator('img')
      .evaluate(({ naturalWidth }) => naturalWidth),
  ).toBe(480);
  await designer.button(/^Thermostat 480/).click();
  await designer.name('Mine');
  await designer.layer('warmer').waitFor();

  await page.goto(designer.host.addressOf());
  await designer.button(/^Thermostat 480/).click();
  await designer.field('Name').fill('Mine');
  await designer.button('Create').click();
  await page.getByText('it exists and is not empty').waitFor();
  await designer.button('Cancel').click();

  const folder = projectFolder();
  const settings = read(folder, 'project.json');
  write(folder, { 'project.json': `<<<<<<< HEAD\n${settings}` });
  await designer.button('Open…').click();
  await browseTo(designer, folder);
  await designer.button('Open').click();
  await page.getByText(/project.json:1:1: error: the file holds git's conflict markers/).waitFor();
  write(folder, { 'project.json': settings });
  await designer.button('Try again').click();
  await page.getByText('No widgets yet').waitFor();
});

it.for(['misstek+SmartHomePanel', 'Dodoesdid+ELab_HW3'])('imports and opens %s', async (id, { skip }) => {
  skip(!existsSync(join(CORPUS, 'index.json')), `there is no corpus of TouchGFX projects at ${CORPUS}`);
  const { file } = JSON.parse(read(CORPUS, 'index.json')).find((entry) => entry.id === id);
  const designer = await open();
  await designer.button('Import from TouchGFX…').click();
  await browseTo(designer, join(CORPUS, 'projects', id, file));
  await designer.button(file.split('/').at(-1)).click();
  await designer.button('Import').click();
  await designer.button('Open').or(designer.canvas).waitFor();
  if (await designer.button('Open').isVisible()) await designer.button('Open').click();
  expect(new Set(await designer.pixels()).size).toBeGreaterThan(20);
  expect(await designer.page.getByRole('treeitem').count()).toBeGreaterThan(0);
});

it('has no serious fault of accessibility, in light or dark', async () => {
  const folder = scratchFolder();
  cpSync(installedPath('projects', 'thermostat'), folder, { recursive: true });
  const designer = await open(folder, { viewport: { width: 1280, height: 720 } });
  const { page } = designer;
  const faults = [];
  const check = async (where) => {
    if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
    // Names and roles are the same in both, so in the dark only the colours are checked.
    for (const [colorScheme, only] of [['dark', { runOnly: ['color-contrast'] }], ['light']]) {
      await page.emulateMedia({ colorScheme });
      await page.waitForFunction((wanted) => document.documentElement.style.colorScheme === wanted, colorScheme);
      const violations = await page.evaluate(async (given) => (await window.axe.run(given)).violations, {
        resultTypes: ['violations'],
        ...only,
      });
      for (const { id, impact, nodes } of violations)
        if (impact === 'serious' || impact === 'critical')
          faults.push(`${where}, ${colorScheme}: ${id}: ${nodes[0].html.slice(0, 160)}`);
    }
  };
  await designer.layer('warmer').click();
  await check('Design');
  await designer.tab('Interactions', 'Inspector');
  await page.keyboard.press('ControlOrMeta+Shift+m');
  await check('Interactions');
  await page.keyboard.press('ControlOrMeta+k');
  await check('Command palette');
  await page.keyboard.press('Escape');
  for (const workspace of ['Texts', 'Variables', 'Styles', 'Assets', 'Map', 'Preview', 'Settings', 'Code']) {
    await designer.tab(workspace);
    if (workspace === 'Code') await page.locator('.view-line').first().waitFor();
    await check(workspace);
  }
  await page.goto(designer.host.addressOf());
  await designer.button('New project').waitFor();
  await check('Start');
  await designer.button('New project').click();
  await designer.dialog.waitFor();
  await check('New project');
  expect(faults).toEqual([]);
});
