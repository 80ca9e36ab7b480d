import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { box, designerTests, eventually } from './driver';

const { open } = designerTests();

it('makes the app layer, edits it above a dimmed screen, shows it dimmed above screens, and removes it', async () => {
  const designer = await open({ background: '#ffffff', widgets: [box('lamp', 0, 0, 160, 120, { color: '#0000ff' })] });
  await designer.button('Add app layer').click();
  await eventually(() => designer.colorAt(2, 2)).toBe('#a5a5ff');
  await designer.keyboard.press('ControlOrMeta+k');
  await designer.keyboard.type('Add box');
  await designer.choose('Add box');
  await eventually(() => designer.selection()).toEqual(['box']);
  await designer.drag([80, 60], [80, 40]);
  const [added] = (await designer.saved('app.json')).widgets;
  expect((added.y ?? 0) + added.height / 2).toBeLessThan(50);
  const full = await designer.colorAt(80, 40);

  await designer.button('Home').click();
  await eventually(() => designer.colorAt(2, 118)).toBe('#0000ff');
  expect([full, '#0000ff']).not.toContain(await designer.colorAt(80, 40));
  await designer.click(80, 40);
  await eventually(() => designer.selection()).toEqual(['lamp']);
  await designer.tab('Preview');
  await eventually(() => designer.colorAt(80, 40, designer.preview)).toBe(full);

  await designer.tab('Design');
  await designer.button('App layer').click({ button: 'right' });
  await designer.choose('Delete');
  await designer.button('Delete', designer.dialog).click();
  await eventually(() => designer.colorAt(80, 40)).toBe('#0000ff');
  await designer.saved();
  expect(existsSync(join(designer.folder, 'app.json'))).toBe(false);
});
