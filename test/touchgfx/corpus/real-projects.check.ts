import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

import { imported } from '../fixture';
import { typeErrorsIn } from './compile';
import { CORPUS, projects } from './projects';

const descendants = ({ Components = [] }) => Components.flatMap((child) => [child, ...descendants(child)]);

/** From the original alone: each button that leads to a screen, as the names down to it through custom containers. */
function screenChangesOf(owner, definitions, path = []) {
  const interactions = owner.Interactions ?? [];
  const withFollowers = (leader) => [
    leader,
    ...interactions
      .filter(({ Trigger }) => Trigger.InteractionToTriggerOn === leader.InteractionName)
      .flatMap(withFollowers),
  ];
  return descendants(owner).flatMap(({ Name, CustomContainerDefinitionName, ItemTemplateName }) => {
    const definition = definitions.find(({ Name }) => Name === CustomContainerDefinitionName && !ItemTemplateName);
    if (definition) return screenChangesOf(definition, definitions, [...path, Name]);
    const change = interactions
      .filter(
        ({ Trigger }) =>
          /^Trigger(Clicked|RadioButtonSelected)$/.test(Trigger.Type) && Trigger.TriggerComponent === Name,
      )
      .flatMap(withFollowers)
      .findLast(({ Action }) => Action.Type === 'ActionGotoScreen' && Action.ActionComponent);
    return change ? [{ path: [...path, Name], to: change.Action.ActionComponent }] : [];
  });
}

/** Many buttons are shown or scrolled to only by the original's C++, so the test clears the way. */
function uncover(button) {
  for (let widget = button; widget.parent; widget = widget.parent) {
    const { parent } = widget;
    if ('open' in widget.props) widget.set({ open: true, duration: 0 });
    if ('page' in parent.props) parent.set({ page: parent.children.indexOf(widget), duration: 0 });
    else {
      for (const other of parent.children) other.set({ visible: other === widget });
      widget.set({ x: 0, y: 0 });
    }
  }
}

test.each(projects)('$id imports whole, compiles, and its buttons lead to the right screens', async ({ id, file }) => {
  const path = join(CORPUS, 'projects', id, file);
  const { folder, diagnostics, start } = await imported(path);
  expect(diagnostics.filter(({ code }) => code === 'import-unsupported')).toEqual([]);
  expect(typeErrorsIn(folder)).toBe('');

  const { Screens, CustomContainerDefinitions } = JSON.parse(readFileSync(path, 'utf8')).Application;
  const { headless, app } = await start();
  const [expected, arrived] = [[], []];
  for (const screen of Screens) {
    for (const { path: names, to } of screenChangesOf(screen, CustomContainerDefinitions)) {
      app.goTo(screen.Name);
      await headless.wait();
      await headless.arrive();
      const before = app.view;
      const button = names.reduce((owner, name) => owner.widgets.get(name), before);
      uncover(button);
      if ('checked' in button.props) button.set({ checked: false });
      await headless.wait();
      const { x, y } = button.toScreen({ x: 1, y: 1 });
      await headless.tap(x, y);
      for (let ticks = 0; app.view === before && ticks < 600; ticks++) await headless.wait();
      await headless.arrive();
      const journey = `${screen.Name}: ${names.join('.')} leads to`;
      expected.push(`${journey} ${to}`);
      arrived.push(`${journey} ${app.view === before ? 'nothing' : app.screen}`);
    }
  }
  expect(arrived).toEqual(expected);
  console.log(`${id}: pressed ${arrived.length} buttons`);
});
