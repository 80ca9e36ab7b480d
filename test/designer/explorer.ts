// Opens pickers, menus and dialogs, reads what they offer, and types the alphabet into them.
import { expect } from 'vitest';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const OPENERS = 'button[aria-expanded][data-react-aria-pressable]';
const OVERLAYS = '.popover, .modal';

/** Runs in the page. After each letter it notes what the list shows, and selects the letter, so that the next replaces it. */
function watchTyping() {
  const read = () =>
    Array.from([...document.querySelectorAll('[role=menu]')].at(-1)?.querySelectorAll('.menu-item') ?? [], (item) => ({
      label: item.querySelector('.name').textContent,
      more: item.querySelector('.detail, .explanation')?.textContent ?? '',
      isPinned: item.hasAttribute('data-pinned'),
      isEnabled: !item.hasAttribute('data-disabled'),
      hasSubmenu: item.hasAttribute('aria-haspopup'),
    }));
  const typed = [];
  Object.assign(window, { explorer: { read, typed } });
  addEventListener(
    'keyup',
    ({ key, target }) => {
      if (key.length > 1) return;
      typed.push({ letter: key, value: target.value, items: read() });
      target.select?.();
    },
    true,
  );
}

export class Explorer {
  /** The titles of the dialogs that it has been in. */
  dialogs = new Set();
  #seen = new Set();

  /** Unless it `isThorough`, it opens only one of several that are alike. */
  static async of(designer, isThorough) {
    await designer.page.evaluate(watchTyping);
    // With a listener, the system's own dialog does not open.
    designer.page.on('filechooser', () => undefined);
    return Object.assign(new Explorer(), { designer, page: designer.page, isThorough });
  }

  isNew(...likeness) {
    const key = JSON.stringify(likeness);
    return this.#seen.size < this.#seen.add(key).size || this.isThorough;
  }

  items() {
    return this.page.evaluate(() => window.explorer.read());
  }

  async typeAlphabet() {
    await this.page.evaluate(() => void (window.explorer.typed.length = 0));
    await this.page.keyboard.type(LETTERS);
    return this.page.evaluate(() => window.explorer.typed);
  }

  async closeAll() {
    while ((await this.page.locator(OVERLAYS).count()) > 0) await this.page.keyboard.press('Escape');
  }

  /** Opens the sections and groups that are folded. */
  async unfold() {
    const clickFolded = () => {
      const folded = document.querySelectorAll(':is(.section-head, .group-head) > [aria-expanded=false]:first-child');
      for (const button of folded) button.click();
      return folded.length;
    };
    while ((await this.page.evaluate(clickFolded)) > 0);
  }

  /** For a list that is open: each letter has to leave just the items that hold it. Gives the labels of all. */
  async searchList(name) {
    const all = await this.items();
    const labels = all.filter(({ isPinned }) => !isPinned).map(({ label }) => label);
    const isWhole = (await this.page.locator('.hint.more').count()) === 0;
    if (!this.isNew('list', labels)) return labels;
    const typed = await this.typeAlphabet();
    expect(typed.map(({ value }) => value).join(''), name).toBe(LETTERS);
    for (const { letter, items } of typed) {
      const holdsIt = ({ label, more, isPinned }) => isPinned || `${label} ${more}`.toLowerCase().includes(letter);
      const labelsOf = (some) => some.map(({ label }) => label).sort();
      const wanted = (isWhole ? all : items).filter(holdsIt);
      expect(labelsOf(items), `${name}, searched for ${letter}`).toEqual(labelsOf(wanted));
    }
    return labels;
  }

  /** For a dialog that is open. */
  async dialog() {
    const modal = this.page.locator('.modal');
    const title = await modal.getByRole('dialog').getAttribute('aria-label');
    this.dialogs.add(title);
    if ((await modal.locator('.list-search').count()) > 0) await this.searchList(title);
    else if (this.isNew('dialog', title)) {
      await this.typeAlphabet();
      expect(await modal.count(), title).toBe(1);
    }
    await this.closeAll();
  }

  /** Opens a popover, and then each dialog and submenu that it leads to. Gives the labels that it offers. */
  async explore(name, open) {
    const { page } = this;
    await open();
    await page.locator('.popover').last().waitFor();
    const items = await this.items();
    let labels = items.map(({ label }) => label);
    if ((await page.locator('.popover .list-search').count()) > 0) labels = await this.searchList(name);
    else if (this.isNew('menu', labels)) {
      await this.typeAlphabet();
      expect([await page.locator('.modal').count(), await this.items()], name).toEqual([0, items]);
    }
    await this.closeAll();
    for (const [index, { label, isEnabled, hasSubmenu }] of items.entries()) {
      // Those that ask for a file open the system's dialog.
      const opensDialog = /…$|^Find usages|^Keys and mouse/.test(label) && !/ file…|^Import translations/.test(label);
      if (!isEnabled || !(hasSubmenu || opensDialog) || !this.isNew('entry', label.replace(/^New \w+ (\w)/, '$1')))
        continue;
      const choose = async () => {
        await open();
        const entry = page.getByRole('menu').last().locator('.menu-item').nth(index);
        // A submenu takes the keys only if a key has opened it.
        await (hasSubmenu ? entry.press('ArrowRight') : entry.click());
      };
      if (hasSubmenu) labels.push(...(await this.explore(label, choose)));
      else await choose().then(() => this.dialog());
    }
    return labels;
  }

  /** Explores what the button of this name opens. */
  press(name, within = this.page) {
    return this.explore(name, () =>
      within.getByLabel(name, { exact: true }).and(this.page.locator(OPENERS)).first().press('Enter'),
    );
  }

  /** Explores every popover that the page now has a button for. Gives what each offers, by the button's name. */
  async exploreAll() {
    await this.unfold();
    const openers = this.page.locator(`main ${OPENERS}`);
    const names = await openers.evaluateAll((buttons) =>
      buttons.map((button) => button.ariaLabel ?? button.textContent),
    );
    const offers = {};
    for (const [index, name] of names.entries()) {
      const likeness = name.replace(/^(Bind|Choose|Actions for|Zoom).*/, '$1');
      if (Object.hasOwn(offers, name) || !this.isNew('button', likeness)) continue;
      offers[name] = await this.explore(name, () => openers.nth(index).press('Enter'));
    }
    return offers;
  }
}
