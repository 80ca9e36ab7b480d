// MONKEY_SEEDS=2,3,4 tries other seeds, MONKEY_STEPS=450 goes on for longer, and MONKEY_EXAMPLE=gallery takes an example.
import { expect, it, onTestFailed } from 'vitest';
import { createProject } from '../../codegen/tasks/new-project';
import { readSources } from '../../schema/disk/project-folder';
import { randomFrom } from '../support/drawings';
import { EVERY_ACTION } from '../support/every-action';
import { scratchFolder } from '../support/folders';
import { pngOf } from '../support/projects';
import { designerTests, eventually, PATIENCE } from './driver';

const { open } = designerTests();

const SEEDS = (process.env.MONKEY_SEEDS ?? '1').split(',').map(Number);
// With more than the 500 steps that undo keeps, it could not always go all the way back.
const STEPS = Number(process.env.MONKEY_STEPS ?? 250);

const KEYS = `Escape Escape Enter Enter Tab Delete ArrowLeft ArrowDown Shift+ArrowRight F2 [ ] g n p Shift+2 Alt+a Alt+v
  Mod+a Mod+c Mod+x Mod+v Mod+v Mod+d Mod+g Mod+Shift+g Mod+Alt+k Mod+z Mod+z Mod+Shift+z Mod+k Mod+s`
  .replaceAll('Mod', 'ControlOrMeta')
  .split(/\s+/);
const TEXTS = [
  's',
  'a',
  'name',
  '0',
  '7',
  '-1',
  '3.68',
  '99999',
  '1/0',
  '',
  ' ',
  '{n}',
  '{',
  'ü ב',
  '#f00',
  'constructor',
];
/** What leaves the project, or writes files that undo does not take back. */
const SPARED =
  /^(Run|Build|Generate|New project|New window|Open…|Import|Close project|Code|Go to Code|Record|Export|Save a screenshot)/;

/** Runs in the page. Gives what a pointer can reach, by the part of the window that it is in. */
function reachable(spared) {
  const controls = 'button, input, textarea, select, [role=menuitem], [role=treeitem], [data-cell], tbody tr';
  const parts = {};
  for (const element of document.querySelectorAll(controls)) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    const name = (element.ariaLabel ?? element.textContent).trim().slice(0, 40);
    if (element.disabled || new RegExp(spared).test(name) || !element.contains(document.elementFromPoint(x, y)))
      continue;
    const part = element.closest('.popover, .modal, .design-strip, section[aria-label], header, footer');
    const takesText = element.matches('textarea, input:not([type=checkbox], [type=range], [type=color])');
    const target = { name, x, y, takesText, options: element.options?.length };
    (parts[part?.ariaLabel ?? part?.className ?? ''] ??= []).push(target);
  }
  const canvas = document.querySelector('.screen canvas[data-screen]')?.getBoundingClientRect().toJSON();
  return {
    // Most of the time should go to the parts that edit.
    parts: Object.entries(parts).flatMap(([name, targets]) => {
      if (/^(status-bar|Design|Problems)/.test(name)) return [];
      return Array(/^(top-bar|Screens|Widgets|Layers)/.test(name) ? 1 : 4).fill(targets);
    }),
    everything: Object.values(parts).flat(),
    canvas,
    isCovered: document.querySelector('.popover, .modal') !== null,
    // A command's fault is shown as a notice, and is no error of the page.
    faults: Array.from(document.querySelectorAll('.toast'), ({ textContent }) => textContent).filter((text) =>
      /undefined|null|is not (a function|iterable)|call stack|Invalid array/i.test(text),
    ),
  };
}

function monkeyOn(designer, seed) {
  const { page, mouse, keyboard } = designer;
  const random = randomFrom(seed);
  const below = (limit) => random() % limit;
  const oneOf = (items) => items[below(items.length)];
  const pointIn = ({ x, y, width, height }) => [x + (below(100) * width) / 100, y + (below(100) * height) / 100];

  const use = async ({ name, x, y, takesText, options }) => {
    if (options) {
      const select = await page.evaluateHandle(
        (point) => document.elementFromPoint(...point).closest('select'),
        [x, y],
      );
      await select.asElement()?.selectOption({ index: options - 1 - below(Math.max(options - 1, 1)) });
      return `choose in ${name}`;
    }
    await mouse.click(x, y, { button: below(12) === 0 ? 'right' : 'left' });
    if (!takesText) return `click ${name}`;
    const text = oneOf(TEXTS);
    await keyboard.press('ControlOrMeta+a');
    await (text === '' ? keyboard.press('Backspace') : keyboard.insertText(text));
    // In a search, Enter might choose what is spared.
    if (!name.startsWith('Search') && below(3) > 0) await keyboard.press('Enter');
    return `type ${JSON.stringify(text)} in ${name}`;
  };
  const drag = async (from, to) => {
    const held = oneOf([[], [], ['Shift'], ['Alt']]);
    await designer.holding(held, async () => {
      await mouse.move(...from);
      await mouse.down();
      await mouse.move(...to, { steps: 2 });
      if (below(6) === 0) await keyboard.press(oneOf(['Escape', 'Delete', 'ControlOrMeta+z']));
      await mouse.up();
    });
    return `drag ${from.map(Math.round)} to ${to.map(Math.round)} ${held}`;
  };
  const press = (key) => keyboard.press(key).then(() => `press ${key}`);

  /** Does one thing, and says what. */
  return async () => {
    const { parts, everything, canvas, isCovered, faults } = await page.evaluate(reachable, SPARED.source);
    expect([...designer.errors, ...faults]).toEqual([]);
    const target = oneOf(below(8) === 0 || parts.length === 0 ? everything : oneOf(parts));
    const dice = below(100);
    if (isCovered) return dice < 80 && target ? use(target) : press('Escape');
    if (!canvas && dice < 8) return designer.tab('Design').then(() => 'go to Design');
    if (canvas && dice < 10) return drag(pointIn(canvas), pointIn(canvas));
    if (canvas && dice < 14) return drag([target.x, target.y], pointIn(canvas));
    if (canvas && dice < 20) {
      const clickCount = 1 + below(2);
      return mouse.click(...pointIn(canvas), { clickCount }).then(() => `click the canvas ${clickCount} times`);
    }
    if (canvas && dice < 23)
      return designer.tab(oneOf(['Properties', 'Interactions']), 'Inspector').then(() => 'switch the inspector');
    if (dice >= 23 && dice < 29) {
      await mouse.move(target.x, target.y);
      return mouse.wheel(0, below(900) - 300).then(() => `scroll at ${target.name}`);
    }
    const isOnButton = await page.evaluate(() => document.activeElement.matches('button'));
    // Enter would press whatever Tab has reached.
    if (dice >= 29 && dice < 42) return press(oneOf(KEYS.filter((key) => key !== 'Enter' || !isOnButton)));
    return use(target);
  };
}

const unlessItHangs = (work) =>
  new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('the page hangs')), PATIENCE.timeout);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });

async function projectToTry() {
  const template = process.env.MONKEY_EXAMPLE;
  if (template === undefined) {
    return {
      ...EVERY_ACTION,
      display: { width: 320, height: 240 },
      settings: { ...EVERY_ACTION.settings, startScreen: 'Actions' },
      files: { 'assets/images/dot.png': pngOf(8, 8, () => [0, 0, 255, 255]) },
    };
  }
  const folder = scratchFolder();
  await createProject(folder, { template });
  return folder;
}

it.for(SEEDS)(
  'survives a monkey, and undoes and redoes all that it did: seed %i',
  { timeout: STEPS * 2000 },
  async (seed) => {
    const designer = await open(await projectToTry());
    const { page, keyboard, folder } = designer;
    page.on('filechooser', () => undefined);
    const original = readSources(folder);
    const trail = [];
    onTestFailed(() => console.log(`The last of ${trail.length} steps:\n${trail.slice(-25).join('\n')}`));
    const step = monkeyOn(designer, seed);
    while (trail.length < STEPS) trail.push(await unlessItHangs(step()));

    const closeAll = async () => {
      while ((await page.locator('.popover, .modal').count()) > 0) await keyboard.press('Escape');
    };
    const savedFiles = async () => {
      await closeAll();
      await designer.button('Save').click();
      await eventually(() => designer.state()).toBe('Saved');
      return readSources(folder);
    };
    const edited = await savedFiles();
    let undone = 0;
    for (; await designer.button('Undo').isEnabled(); undone++) await keyboard.press('ControlOrMeta+z');
    expect(await savedFiles()).toEqual(original);
    for (let count = 0; count < undone; count++) await keyboard.press('ControlOrMeta+Shift+z');
    expect(await savedFiles()).toEqual(edited);
    // A monkey that changes nothing shows nothing.
    expect(edited).not.toEqual(original);
  },
);
