// Drives the built designer with a real mouse and keyboard, as a user does.
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { startHost } from '../../electron/host/host';
import { launchBrowser, openPage, pixelsOfCanvas } from '../support/browser';
import { read, scratchFolder } from '../support/folders';
import { projectFolder } from '../support/projects';

// Drawing every example for the start page takes seconds, and one shows that it works.
vi.mock('../../electron/host/library', async (original) => {
  const library = await original();
  return {
    ...library,
    thumbnailOf: (folder) => (folder.endsWith('thermostat') ? library.thumbnailOf(folder) : undefined),
  };
});

export const PATIENCE = { timeout: Number(process.env.PATIENCE_MS ?? 60_000), interval: 50 };

export const eventually = (look) => expect.poll(look, PATIENCE);

export class Designer {
  constructor(page, errors, folder) {
    Object.assign(this, { page, errors, folder, mouse: page.mouse, keyboard: page.keyboard });
    page.setDefaultTimeout(PATIENCE.timeout);
  }

  get canvas() {
    return this.page.locator('.screen canvas[data-screen]');
  }

  get preview() {
    return this.page.getByRole('application', { name: 'Preview' });
  }

  get dialog() {
    return this.page.getByRole('dialog');
  }

  button(name, within = this.page) {
    return within.getByRole('button', { name, exact: typeof name === 'string' });
  }

  field(name, within = this.page) {
    return within.getByLabel(name, { exact: true }).and(this.page.locator('input, textarea, select, .picker'));
  }

  layer(name) {
    return this.page.getByRole('treeitem', { name, exact: true });
  }

  cell(id, column) {
    return this.page.locator(`[data-cell="${id} ${column}"]`);
  }

  tab(name, group = 'Workspace') {
    return this.page
      .getByRole('radiogroup', { name: group })
      .getByRole('radio', { name: new RegExp(`^${name}`) })
      .click();
  }

  /** Chooses from the menu or the list that is open. */
  async choose(name) {
    await this.page
      .getByRole('menuitem')
      .filter({ has: this.page.getByText(name, { exact: true }) })
      .first()
      .click();
  }

  async pick(opener, name) {
    await opener.click();
    await this.choose(name);
  }

  /** Answers a dialog that asks for a name. */
  async name(name) {
    await this.field('Name', this.dialog).fill(name);
    await this.keyboard.press('Enter');
    await this.page.locator('.modal').waitFor({ state: 'detached' });
  }

  /** A pixel of the screen, as a point of the page. */
  async at(x, y, canvas = this.canvas) {
    const [box, width] = [await canvas.boundingBox(), await canvas.evaluate((element) => element.width)];
    return [box.x + (x * box.width) / width, box.y + (y * box.width) / width];
  }

  async middleOf(locator) {
    await locator.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  /** On macOS, Command stands in for Control, which would make a click a right click. */
  async holding(names, action) {
    const keys = names.map((name) => (name === 'Control' ? 'ControlOrMeta' : name));
    for (const key of keys) await this.keyboard.down(key);
    await action();
    for (const key of keys) await this.keyboard.up(key);
  }

  async click(x, y, options) {
    await this.mouse.click(...(await this.at(x, y)), options);
  }

  /** Each end is a pixel of the screen or a locator. `midway` runs before the release. */
  async drag(from, to, midway) {
    const pointOf = (end) => (Array.isArray(end) ? this.at(...end) : this.middleOf(end));
    const [start, end] = [await pointOf(from), await pointOf(to)];
    await this.mouse.move(...start);
    await this.mouse.down();
    await this.mouse.move(...end, { steps: 3 });
    await midway?.();
    await this.mouse.up();
  }

  selection() {
    return this.page
      .getByRole('treeitem', { selected: true })
      .evaluateAll((rows) => rows.map((row) => row.ariaLabel).sort());
  }

  /** As `#rrggbb`. */
  colorAt(x, y, canvas = this.canvas) {
    return canvas.evaluate(
      (element, point) => {
        const rgb = element
          .getContext('2d')
          .getImageData(...point, 1, 1)
          .data.slice(0, 3);
        return `#${Array.from(rgb, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
      },
      [x, y],
    );
  }

  pixels(canvas = this.canvas) {
    return pixelsOfCanvas(canvas);
  }

  state() {
    return this.page.locator('.save-state').textContent();
  }

  /** Saves, and gives what a file then holds. */
  async saved(file = 'screens/Home.json') {
    await this.keyboard.press('ControlOrMeta+s');
    await eventually(() => this.state()).toBe('Saved');
    return JSON.parse(read(this.folder, file));
  }

  /** Saves, and gives the widgets of `Home` by name, each with that of its `parent`. */
  async widgets() {
    const flat = (widgets = [], parent) =>
      widgets.flatMap((widget) => [
        [widget.name, { x: 0, y: 0, ...widget, parent }],
        ...flat(widget.children, widget.name),
      ]);
    return Object.fromEntries(flat((await this.saved()).widgets));
  }

  /** Drops files as the desktop does. */
  async drop(locator, files) {
    const [clientX, clientY] = await this.middleOf(locator);
    const dataTransfer = await this.page.evaluateHandle(
      (list) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of list)
          transfer.items.add(new File([Uint8Array.from(atob(base64), (sign) => sign.charCodeAt(0))], name));
        return transfer;
      },
      Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]),
    );
    await locator.dispatchEvent('drop', { dataTransfer, clientX, clientY });
  }
}

/** Call once in a file. Each test gets a host of its own, with empty settings. */
export function designerTests() {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());

  const visit = async (address, folder, options) => {
    const { page, errors } = await openPage(browser, address, {
      viewport: { width: 1280, height: 800 },
      reducedMotion: 'reduce',
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    // A refused request is logged by the browser, and is no fault of the page.
    onTestFinished(() => expect(errors.filter((message) => !message.includes('status of 422'))).toEqual([]));
    return new Designer(page, errors, folder);
  };

  /** `project` is a folder, or a description for `projectFolder`; without it, the start page opens. */
  const open = async (project, options) => {
    vi.stubEnv('PANELWRIGHT_HOME', scratchFolder());
    const host = await startHost();
    onTestFinished(() => host.close());
    const folder = typeof project === 'object' ? projectFolder(project) : project;
    const window = async (other = folder) => {
      const designer = await visit(host.addressOf(other), other, options);
      if (other) await designer.canvas.waitFor();
      return Object.assign(designer, { host, window });
    };
    return window();
  };
  return { open, visit, browser: () => browser };
}

export const box = (name, x, y, width = 20, height = 20, more = {}) => ({
  type: 'Box',
  name,
  x,
  y,
  width,
  height,
  color: '#ff0000',
  ...more,
});
