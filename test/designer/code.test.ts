import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { generate } from '../../codegen/tasks/generate/generate';
import { installedPath } from '../../codegen/common/disk/installation';
import { read } from '../support/folders';
import { projectFolder } from '../support/projects';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

const linesOf = (page) => page.locator('.view-lines').first();
// Monaco wraps lines, and keeps them in any order.
const shown = (page) =>
  linesOf(page).evaluate(({ children }) =>
    [...children]
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => line.textContent)
      .join(' ')
      .replace(/\s+/g, ' '),
  );

// Monaco times a double click itself, and on a busy machine takes it for two single ones.
async function selectWord(page, word) {
  await linesOf(page).getByText(word, { exact: true }).click();
  await page.keyboard.press('ControlOrMeta+d');
}

it('keeps the JSON and the canvas in step on one history, and keeps invalid typing through a switch and a reload', async () => {
  const designer = await open({ widgets: [box('a', 17, 10), box('b', 100, 80)] });
  const { page, keyboard } = designer;
  await designer.button('JSON').click();
  await selectWord(page, '17');
  expect(await designer.selection()).toEqual(['a']);
  await keyboard.type('60');
  await eventually(() => designer.colorAt(70, 20)).toBe('#ff0000');
  await designer.holding(['Control'], () => designer.drag([70, 20], [70, 53]));
  await eventually(() => shown(page)).toContain('"x": 60, "y": 43');
  await linesOf(page).getByText('"widgets"').click();
  for (let count = 0; count < 2; count++) await keyboard.press('ControlOrMeta+z');
  await eventually(() => shown(page)).toContain('"x": 17, "y": 10');
  expect(await designer.state()).toBe('Saved');

  await selectWord(page, '17');
  await keyboard.type('17, "radi');
  await page.locator('.suggest-widget').getByText('radius').first().waitFor();
  await keyboard.press('Escape');
  await page.locator('.squiggly-error').first().waitFor();
  await designer.button('JSON').click();
  await designer.drag([110, 90], [130, 90]);
  await page.getByText('has errors; mend or discard them first').waitFor();
  expect(await designer.colorAt(20, 20)).toBe('#ff0000');
  page.once('dialog', (dialog) => dialog.accept());
  await page.reload();
  await designer.button('Show').click();
  await eventually(() => shown(page)).toContain('"x": 17, "radi');
  await designer.button('Discard typing').click();
  await eventually(() => designer.state()).toBe('Saved');
});

it('shows the comments of a file, and saves them with a drag', async () => {
  const home = `{ "widgets": [\n// The lamp.\n${JSON.stringify(box('a', 17, 10))} ] }`;
  const designer = await open({ files: { 'screens/Home.json': home } });
  await designer.button('JSON').click();
  await designer.holding(['Control'], () => designer.drag([20, 20], [20, 53]));
  await eventually(() => shown(designer.page)).toMatch(/The lamp\. .*"y": 43/);
  await designer.keyboard.press('ControlOrMeta+s');
  await eventually(() => read(designer.folder, 'screens/Home.json')).toMatch(/The lamp\.\n.*"y": 43/);
  await eventually(() => designer.state()).toBe('Saved');
});

it("shows generated code read-only, checks the user's code against the engine, and runs it apart from the host once trusted", async () => {
  const folder = projectFolder({
    widgets: [box('lamp', 0, 0, 160, 120)],
    files: {
      'templates/wiring.part.hbs': `    // wired\n${read(installedPath('codegen', 'templates'), 'wiring.part.hbs')}`,
    },
  });
  generate(folder);
  const designer = await open(folder);
  const { page, keyboard } = designer;
  await designer.tab('Code');
  await designer.button('generated/screens/HomeViewBase.ts').click();
  await eventually(() => shown(page)).toContain('class HomeViewBase');
  await page.getByText('This is what the built-in templates give').waitFor();
  await linesOf(page).click();
  await keyboard.type('zzz');
  expect(await shown(page)).not.toContain('zzz');

  const original = read(folder, 'src/HomeView.ts');
  const write = async (property) => {
    await linesOf(page).click();
    await page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      original.replace('{}', `{\n  override setUp() {\n    this.widgets.lamp.set({ ${property}: '#00ff00' });\n  }\n}`),
    );
    for (const key of ['a', 'v']) await keyboard.press(`ControlOrMeta+${key}`);
  };
  await designer.button('src/HomeView.ts').click();
  // The file is fetched first, and until then a paste would go to the read-only one.
  await eventually(() => shown(page)).toContain('class HomeView extends');
  await write('colour');
  await page.locator('.squiggly-error').first().waitFor();
  await write('color');
  await page.locator('.squiggly-error').first().waitFor({ state: 'detached' });
  // What was typed in a file is saved even if that file has gone meanwhile.
  rmSync(join(folder, 'src/HomeView.ts'));
  await designer.button('Keep my edits').click();

  await designer.button('Run').click();
  await designer.button('Cancel').click();
  expect(await page.locator('iframe').count()).toBe(0);
  await designer.button('Run').click();
  await designer.button('Trust and run').click();
  const app = page.frameLocator('iframe').locator('canvas[data-running]');
  expect(await designer.colorAt(50, 50, app)).toBe('#00ff00');
  const seen = await app.evaluate(() => {
    try {
      return parent.location.href;
    } catch ({ name }) {
      return `${name} ${document.referrer} ${location.href}`;
    }
  });
  expect(seen).toMatch(/^SecurityError/);
  expect(seen).not.toContain(new URL(page.url()).pathname);

  await designer.tab('Code');
  await designer.button('generated/screens/HomeViewBase.ts').click();
  await eventually(() => shown(page)).toContain('// wired');
});
