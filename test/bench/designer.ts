// The designer's speed in a real browser. The imported projects come from the folder that TOUCHGFX_CORPUS names, or
// `../shared/touchgfx`. Times are the page's own: from an input event until the frame that shows it has been rendered.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedPath } from '../../codegen/common/disk/installation';
import { importProject } from '../../codegen/tasks/import-touchgfx';
import { startHost } from '../../electron/host/host';
import { writeFiles } from '../../schema/disk/transaction';
import { blankProject } from '../../schema/format/blank';
import { allWidgets } from '../../schema/widgets/tree';
import { printProject } from '../../schema/writing/write-project';
import { launchBrowser } from '../support/browser';
import findBrowser from '../support/find-browser';

const scratch = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.env.PANELWRIGHT_HOME = join(scratch, 'settings');
process.env.PANELWRIGHT_CACHE = join(scratch, 'cache');
await findBrowser();
const browser = await launchBrowser();
const host = await startHost();

const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
const row = (what, figure, target) => console.log(`| ${what} | ${figure} | ${target} |`);

/** Runs in the page: gathers how long each event of one type takes, in script and then in its frame. */
const PROBE = `
  window.probe = (type) => {
    window.times = [];
    window.onProbe && removeEventListener(window.probed, window.onProbe, true);
    addEventListener((window.probed = type), (window.onProbe = () => {
      const started = performance.now();
      const { port1, port2 } = new MessageChannel();
      const nextTask = () => new Promise((resolve) => { port1.onmessage = resolve; port2.postMessage(0); });
      window.measured = new Promise(requestAnimationFrame).then(nextTask).then(() => times.push(performance.now() - started));
    }), true);
  };
  new MutationObserver(() => {
    if (!window.drawnAt && document.querySelector('canvas[data-screen]')) requestAnimationFrame(() => (window.drawnAt ??= performance.now()));
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['data-screen'] });`;

async function open(folder) {
  const page = await (await browser.newContext({ viewport: { width: 1600, height: 1000 } })).newPage();
  page.setDefaultTimeout(300_000);
  await page.addInitScript(PROBE);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  const hostBefore = process.cpuUsage();
  await page.goto(host.addressOf(folder));
  const drawnAt = await (await page.waitForFunction(() => window.drawnAt)).jsonValue();
  const { user, system } = process.cpuUsage(hostBefore);
  const opening = `${(drawnAt / 1000).toFixed(2)} s (processor ${(((user + system) / 1000 + (await busy())) / 1000).toFixed(2)}, with the host's)`;
  await page.locator('.thumbnail[src]').first().waitFor();

  /** Gives the 95th percentile of the time to the frame, and of the main thread's processor time, which other work on the machine does not touch. */
  const measure = async (type, count, act) => {
    const processor = [];
    await page.evaluate(`probe('${type}')`);
    for (let step = 0; step < count; step++) {
      const before = await busy();
      await act(step);
      await page.evaluate('window.measured');
      processor.push((await busy()) - before);
    }
    return `${percentile(await page.evaluate('times'), 0.95).toFixed(1)} ms (processor ${percentile(processor, 0.95).toFixed(1)})`;
  };
  const workspace = (name) => page.getByRole('radio', { name, exact: true }).click();
  return { page, opening, measure, workspace, busy };
}

/** Drags a new button on the largest of some screens or components. */
async function dragOn({ page, measure }, designs) {
  const [screen, widgets] = Object.entries(designs)
    .map(([name, each]) => [name, allWidgets(each)])
    .sort((a, b) => b[1].length - a[1].length)[0];
  await page.getByRole('navigation', { name: 'Screens' }).getByRole('button', { name: screen, exact: true }).click();
  await page.locator(`canvas[data-screen="${screen}"]`).waitFor();
  await page.getByRole('button', { name: 'Add button', exact: true }).click();
  const { x, y, width, height } = await page.locator('rect.selected').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  const figure = await measure('pointermove', 120, (step) =>
    page.mouse.move(x + width / 2 + 100 * Math.sin(step / 8) + 5, y + height / 2 + 60 * Math.sin(step / 13)),
  );
  await page.mouse.up();
  return [widgets.length, figure];
}

async function typeOn({ page, measure, workspace }) {
  await workspace('Texts');
  await page.getByLabel('Search texts').fill('.button');
  await page.locator('[data-column="1"]').first().click();
  await page.locator('.text-use canvas').first().waitFor();
  await page.getByLabel('Search texts').fill('');
  await page.locator('[data-active]').click();
  const figure = await measure('keydown', 40, (step) => page.keyboard.press('abcd'[step % 4]));
  await page.keyboard.press('Escape');
  return figure;
}

function made(name, change) {
  const [folder, project] = [join(scratch, name), blankProject(name, 800, 480)];
  change(project);
  mkdirSync(folder);
  writeFiles(folder, printProject(project));
  return [folder, project];
}

console.log('| what | 95th percentile | target |\n| --- | --: | --: |');
const corpus = process.env.TOUCHGFX_CORPUS ?? installedPath('..', 'shared', 'touchgfx');
const index = existsSync(join(corpus, 'index.json'))
  ? JSON.parse(readFileSync(join(corpus, 'index.json'), 'utf8'))
  : [];
if (index.length === 0) console.log(`Real projects are skipped: there is no corpus of TouchGFX projects at ${corpus}.`);
for (const { id, file } of index.filter((entry) => /ARKTEOS|\+VENT/.test(entry.id))) {
  const [folder, name] = [join(scratch, id), /ARKTEOS|VENT/.exec(id)[0]];
  const { project } = await importProject(join(corpus, 'projects', id, file), folder);
  const designer = await open(folder);
  row(`${name}: opening to the first screen, once`, designer.opening, '2 s');
  const [count, figure] = await dragOn(designer, project.screens);
  row(`${name}: a frame of a drag among ${count} widgets`, figure, '16 ms');
  if (Object.keys(project.components).length > 0) {
    const [inner, inComponent] = await dragOn(designer, project.components);
    row(`${name}: a frame of a drag in a component of ${inner} widgets`, inComponent, '16 ms');
  }
  row(`${name}: a keystroke in a text, until its screen shows it`, await typeOn(designer), '50 ms');
  await designer.page.context().close();
}

{
  const [folder] = made('texts', ({ settings, texts, translations }) => {
    settings.languages = ['en', 'de', 'fr', 'es'].map((id) => ({ id }));
    for (let count = 0; count < 10_000; count++) {
      texts[`text${count}`] = { typography: 'body' };
      for (const { id } of settings.languages) (translations[id] ??= {})[`text${count}`] = `Message ${count} in ${id}`;
    }
  });
  const { page, measure, workspace } = await open(folder);
  await workspace('Texts');
  await page.locator('[data-cell]').nth(20).hover();
  row('a frame of scrolling 10,000 texts', await measure('scroll', 100, () => page.mouse.wheel(0, 120)), '16 ms');
  await page.context().close();
}

{
  const [folder] = made('wear', (project) => {
    project.typographies.body.size = 200;
    project.screens.Home.widgets = Array.from({ length: 2000 }, (_, at) => ({
      type: 'Box',
      name: `box${at}`,
      x: (at % 50) * 16,
      y: Math.floor(at / 50) * 12,
      width: 14,
      height: 10,
    }));
  });
  const { page, busy } = await open(folder);
  const wear = async (what, count, act) => {
    const costs = [];
    for (let step = 0; step < count; step++) {
      const before = await busy();
      await act(step);
      costs.push((await busy()) - before);
    }
    const [first, last] = [costs.slice(0, count / 4), costs.slice(-count / 4)].map((quarter) =>
      percentile(quarter, 0.5),
    );
    row(
      `${what}: median processor time, first and last quarter`,
      `${first.toFixed(1)} and ${last.toFixed(1)} ms`,
      'no slower',
    );
  };
  await page.getByRole('button', { name: 'Add text', exact: true }).click();
  await wear('200 saves of 2,000 widgets', 200, async (step) => {
    await page.keyboard.press(step % 2 ? 'ArrowLeft' : 'ArrowRight');
    await page.keyboard.press('ControlOrMeta+s');
    await page.waitForFunction(() => document.querySelector('.save-state').textContent === 'Saved');
  });
  await page.keyboard.press('Enter');
  await wear('200 keystrokes in a 200 px font', 200, (step) =>
    page.keyboard.press(step % 2 ? 'Backspace' : String.fromCharCode(97 + ((step / 2) % 26))),
  );
}

await browser.close();
await host.close();
