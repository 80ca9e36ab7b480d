// What is expected here comes from `schema/`, so a new widget, trigger or action is covered with no change to this file.
// EVERY_PICKER=1 also opens those that are like one before, and types into them.
import { expect, it } from 'vitest';
import { labelOf } from '../../renderer/ui/strings';
import { openProject } from '../../schema/disk/project-folder';
import { isAssignable, isListType, valueTypeOf } from '../../schema/fields/data-types';
import { dataTypeOf, variableField } from '../../schema/format/variables';
import { actionField, triggerField } from '../../schema/interactions/interaction';
import { SCREEN_TRIGGERS } from '../../schema/interactions/triggers';
import { knownIds } from '../../schema/validation/references';
import { fieldsOf, WIDGETS } from '../../schema/widgets';
import { COMMON_EVENTS } from '../../schema/widgets/descriptor';
import { EVERY_ACTION } from '../support/every-action';
import { pngOf } from '../support/projects';
import { designerTests } from './driver';
import { Explorer } from './explorer';

const { open } = designerTests();
const isThorough = Boolean(process.env.EVERY_PICKER);
const options = { timeout: isThorough ? 3_600_000 : 300_000 };

const labelsOf = (...tables) => [...new Set(tables.flatMap((table) => Object.keys(table ?? {})))].map(labelOf).sort();
const sorted = (labels) => labels.toSorted();
const files = { 'assets/images/dot.png': pngOf(2, 2, () => [0, 0, 0, 255]) };

async function explorerOn(description) {
  const designer = await open(description, { viewport: { width: 1280, height: 800 } });
  const explorer = await Explorer.of(designer, isThorough);
  return { designer, explorer, page: designer.page, project: openProject(designer.folder).project };
}

/** What the inspector has for choosing, by label: the values of a select, or true for a picker. */
const choosersIn = (inspector) =>
  inspector
    .locator('select, button[aria-expanded]')
    .evaluateAll((elements) =>
      elements.map((element) => [
        element.ariaLabel,
        element.options
          ? Array.from(element.options, ({ value }) => value).filter((value) => value !== 'undefined')
          : true,
      ]),
    );

it('offers every widget, and for each one its events, its options and all that it can name', options, async () => {
  const widgets = Object.keys(WIDGETS).map((type) => ({ type, name: type, width: 8, height: 8 }));
  const { designer, explorer, page, project } = await explorerOn({
    ...EVERY_ACTION,
    files,
    screens: { ...EVERY_ACTION.screens, Home: { widgets } },
  });
  const tiles = await page.locator('.tile .label').allTextContents();
  const presets = Object.values(WIDGETS).flatMap((widget) => widget.presets.map(({ label }) => label));
  expect(sorted(tiles)).toEqual(sorted([...presets, ...Object.keys(project.components)]));
  await designer.field('Search widgets').click();
  await explorer.typeAlphabet();

  const inspector = page.getByRole('region', { name: 'Inspector' });
  const variablesFor = (type) =>
    Object.entries(project.settings.variables).flatMap(([name, variable]) =>
      isAssignable(dataTypeOf(variable), type) && (type !== undefined || !isListType(dataTypeOf(variable))) ? name : [],
    );
  const checkFields = async (type) => {
    await explorer.unfold();
    const choosers = await choosersIn(inspector);
    for (const [key, field] of Object.entries(fieldsOf(type))) {
      const label = labelOf(key);
      const where = `${label} of ${type}`;
      if (field.kind === 'choice' && choosers.some(([name, values]) => name === label && values !== true))
        expect(choosers, where).toContainEqual([label, field.options.map(String)]);
      else if (field.kind === 'choice' && explorer.isNew('options', field.options))
        expect(await explorer.press(label, inspector), where).toEqual(field.options.map(labelOf));
      if (field.kind === 'reference') expect(choosers, where).toContainEqual([label, true]);
      if (field.kind === 'reference' && explorer.isNew('reference', field.to)) {
        const offered = (await explorer.press(label, inspector)).filter((id) => id !== 'None');
        const known = knownIds(project, field.to, 'Home');
        // Of the icons, only the first few are listed until the user types.
        if (field.to === 'icon') expect(known, where).toEqual(expect.arrayContaining(offered));
        else expect(sorted(offered), where).toEqual(sorted(known));
      }
      const bind = `Bind ${label.toLowerCase()} to a variable`;
      if (!field.bindable || ['x', 'y', 'width', 'height'].includes(key)) continue;
      expect(choosers, where).toContainEqual([bind, true]);
      if (explorer.isNew('binding', valueTypeOf(field)))
        expect(await explorer.press(bind, inspector), where).toEqual(
          expect.arrayContaining(variablesFor(valueTypeOf(field))),
        );
    }
  };
  const checkTriggers = async (type) => {
    await designer.button('Add interaction').press('Enter');
    const offered = explorer.isNew('triggers')
      ? await explorer.searchList(`triggers of ${type}`)
      : (await explorer.items()).map(({ label }) => label);
    expect(sorted(offered), type).toEqual(labelsOf(WIDGETS[type].events, COMMON_EVENTS));
    await explorer.closeAll();
  };
  for (const [tab, check] of Object.entries({ Properties: checkFields, Interactions: checkTriggers })) {
    await designer.tab(tab, 'Inspector');
    // Layers lists the front one first, and has only the rows that are in view.
    for (const { type } of widgets.toReversed()) {
      await designer.layer(type).click();
      await check(type);
    }
    await page.getByRole('tree').evaluate((tree) => (tree.closest('.scroll') ?? tree).scrollTo(0, 0));
  }
  expect(await designer.state()).toBe('Saved');
});

it('offers every trigger and action, and lets each of their pickers be searched', options, async () => {
  const { designer, explorer } = await explorerOn({
    ...EVERY_ACTION,
    settings: { ...EVERY_ACTION.settings, startScreen: 'Actions' },
  });
  await designer.tab('Interactions', 'Inspector');
  const offers = {};
  // Only one interaction is open at a time. Of two pickers with one name, the first one counts.
  for (const line of await designer.page.locator('.interaction-line').all()) {
    await line.click();
    for (const [name, offered] of Object.entries(await explorer.exploreAll())) offers[name] ??= offered;
  }
  const { emitted: _emitted, run: _run, ...ofScreens } = SCREEN_TRIGGERS;
  expect(sorted(offers['Add interaction'])).toEqual(sorted([...labelsOf(ofScreens, COMMON_EVENTS), 'Run own']));
  expect(offers.Event).toEqual(offers['Add interaction']);
  expect(sorted(offers['Add action'])).toEqual(labelsOf(actionField.cases));
  expect(offers.Do).toEqual(offers['Add action']);

  await designer.layer('row').click();
  const ofInstance = await explorer.explore('triggers', () => designer.button('Add interaction').press('Enter'));
  expect(sorted(ofInstance)).toEqual(sorted([...labelsOf(COMMON_EVENTS), 'Emitted jumped']));
  // Those of the widgets are compared above; with these, no trigger is left that no picker offers.
  const ofWidgets = Object.values(WIDGETS).map(({ events }) => events);
  expect(labelsOf(triggerField.cases)).toEqual(labelsOf(SCREEN_TRIGGERS, COMMON_EVENTS, ...ofWidgets));
  expect(await designer.state()).toBe('Saved');
});

it('opens every menu and dialog of every workspace, and none minds a letter', options, async () => {
  const { designer, explorer, page } = await explorerOn({
    ...EVERY_ACTION,
    files,
    settings: { ...EVERY_ACTION.settings, startScreen: 'Actions' },
  });
  const contextMenuOf = (name, target) => explorer.explore(name, () => target.click({ button: 'right' }));
  await contextMenuOf('layer', designer.layer('box'));
  await contextMenuOf('screen', page.locator('.design-tile').first());
  const commands = await explorer.explore('main menu', () => designer.button('Main menu').press('Enter'));
  expect(commands).toEqual(expect.arrayContaining(['Run', 'Build…', 'Go to Map']));
  await explorer.explore('canvas', async () =>
    designer.mouse.click(...(await designer.at(150, 115)), { button: 'right' }),
  );
  await designer.button('Row').click();
  await explorer.exploreAll();
  for (const member of ['property', 'event', 'action'])
    await designer
      .button(`Add ${member}`)
      .click()
      .then(() => explorer.dialog());

  const offers = {};
  // Code has Monaco's own widgets, and no others.
  for (const workspace of ['Texts', 'Variables', 'Styles', 'Assets', 'Map', 'Preview', 'Settings']) {
    await designer.tab(workspace);
    Object.assign(offers, await explorer.exploreAll());
    if (workspace === 'Texts') await contextMenuOf('text', designer.cell('hello', 'en'));
  }
  expect(sorted(offers['New variable'])).toEqual(labelsOf(variableField.cases));
  expect([...explorer.dialogs]).toEqual(
    expect.arrayContaining(['Command palette', 'New project', 'Build the app', 'Rename widget', 'New property']),
  );
  expect(await designer.state()).toBe('Saved');
});
