import { produce } from 'immer';
import { expect, it } from 'vitest';
import { WIDGETS } from '../../schema/widgets';
import { addFromPreset } from '../../schema/edits/widgets';
import { differingPixels } from '../../test/support/pictures';
import { testProject } from '../../test/support/projects';
import { buildAsset } from '../assets/disk/build-asset';
import { createPlanner } from '../plan/planner';
import { PlannedAssets, Preview } from './preview';

const assets = new PlannedAssets((asset) => buildAsset('.', asset));

async function shown(projects, options) {
  const [preview, plan] = [new Preview({ assets, ...options }), createPlanner()];
  const apps = new Set();
  for (const project of projects) apps.add(await preview.show(plan(project)).then(() => preview.app));
  return { preview, plan, starts: apps.size, pixels: preview.app.framebuffer.toRgba() };
}

it.each(Object.keys(WIDGETS))(
  'shows a %s that is moved, resized and relabelled as a fresh start does',
  async (type) => {
    const blank = testProject({ display: { width: 320, height: 240 } });
    const before = produce(blank, (draft) =>
      addFromPreset(blank, ['screens', 'Home'], type, WIDGETS[type].presets[0], { x: 8, y: 8 }).edit.apply(draft),
    );
    const after = produce(before, ({ screens, translations }) => {
      const [widget] = screens.Home.widgets;
      Object.assign(widget, { x: 21, y: 13, width: widget.width + 17, height: widget.height + 9 });
      for (const id of Object.keys(translations.en)) translations.en[id] = 'Other';
    });
    const [patched, fresh] = [
      await shown([before, after], { interactive: false }),
      await shown([after], { interactive: false }),
    ];
    expect([patched.starts, differingPixels(patched.pixels, fresh.pixels)]).toEqual([1, 0]);
    for (const { preview } of [patched, fresh]) preview.stop();
  },
);

it('lays a row out again when a text in it grows', async () => {
  const label = (text) => ({ type: 'Text', name: text, text, autoSize: 'both' });
  const widgets = [
    {
      type: 'Container',
      name: 'row',
      width: 160,
      height: 40,
      layout: 'row',
      cached: true,
      children: [label('one'), label('two')],
    },
  ];
  const before = testProject({ widgets, messages: { one: 'A', two: 'B' } });
  const after = produce(before, ({ translations }) => void (translations.en.one = 'Longer'));
  const [patched, fresh] = [await shown([before, after]), await shown([after])];
  expect([patched.starts, differingPixels(patched.pixels, fresh.pixels)]).toEqual([1, 0]);
});

it('keeps its screen and values through a deep change, but not those of a variable that was edited', async () => {
  const project = testProject({
    screens: { Other: {} },
    variables: { kept: { type: 'number' }, edited: { type: 'number' }, list: { type: 'list' } },
  });
  const { preview, plan } = await shown([project]);
  await preview.show(plan(project), { screen: 'Other' });
  for (const [name, value] of Object.entries({ kept: 5, edited: 5, list: ['a'] })) preview.app.model.set(name, value);
  await preview.show(plan(produce(project, ({ settings }) => void (settings.variables.edited.initial = 2))));
  expect([preview.app.screen, ...['kept', 'edited', 'list'].map((name) => preview.app.model.get(name))]).toEqual([
    'Other',
    5,
    2,
    ['a'],
  ]);
});
