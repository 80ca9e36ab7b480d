import { expect, it } from 'vitest';
import { edited, errorsIn } from '../../test/support/edits';
import { startProject, testProject } from '../../test/support/projects';
import { group, ungroup } from './arrange';
import { copyWidgets, pasteWidgets } from './clipboard';
import { makeComponent } from './components';
import { remove, renameWidget } from './definitions';
import { detachInstances } from './detach';
import { moveKeys } from './timelines';
import { removeWidgets } from './widgets';

const HOME = ['screens', 'Home'];
const box = (name, x, y, color) => ({ type: 'Box', name, x, y, width: 20, height: 20, color });
const track = (widget, property, ...keys) => ({ widget, property, keys: keys.map(([at, value]) => ({ at, value })) });
const variables = { on: { type: 'boolean' } };
const design = {
  widgets: [box('a', 30, 30, '#ff0000'), box('a2', 60, 30, '#00ff00'), box('c', 100, 90, '#0000ff')],
  states: [{ name: 'lit', when: { bind: 'on' }, set: { a: { x: 5, height: 50 }, a2: { y: 0 }, c: { x: 120 } } }],
  timelines: {
    split: { loop: 'bounce', tracks: [track('a', 'y', [0, 70], [100]), track('c', 'y', [0, 0], [200])] },
    whole: { hold: true, tracks: [track('a2', 'x', [0], [100, 90])] },
  },
  interactions: [
    {
      on: { event: 'setUp' },
      do: [
        { action: 'play', timeline: 'split' },
        { action: 'play', timeline: 'whole' },
      ],
    },
  ],
};
const project = testProject({ variables, screens: { Home: design } });

/** Checksums of the frames, as the timelines play and the state starts. */
async function filmOf({ screens, components }) {
  const { app } = await startProject({ variables, screens, components });
  const rgba = new Uint8ClampedArray(160 * 120 * 4);
  return Array.from({ length: 24 }, (_, tick) => {
    if (tick === 15) app.model.set('on', true);
    app.tick();
    app.render();
    app.framebuffer.toRgba(rgba);
    return rgba.reduce((sum, byte) => (sum * 31 + byte) | 0, 0);
  });
}

it('shows the same through grouping, ungrouping, making a component, detaching and renaming', async () => {
  const film = await filmOf(project);
  expect(new Set(film).size).toBeGreaterThan(10);
  const grouped = edited(project, group(project, HOME, ['a', 'a2']));
  const made = edited(project, makeComponent(project, HOME, ['a', 'a2'], 'Pair'));
  const renamed = edited(made, renameWidget(HOME, 'c', 'a'));
  const detached = edited(renamed, detachInstances(HOME, ['pair']));
  for (const each of [grouped, edited(grouped, ungroup(grouped, HOME, ['group'])), made, renamed, detached])
    expect(await filmOf(each)).toEqual(film);
  expect(Object.keys(made.screens.Home.timelines)).toEqual(['split']);
});

it("hands a group's own movement and visibility down to its widgets", async () => {
  const Home = {
    widgets: [
      { type: 'Container', name: 'all', x: 9, width: 150, height: 120, visible: false, children: design.widgets },
    ],
    states: [{ name: 'lit', when: { bind: 'on' }, set: { all: { visible: true, x: 0 }, a: { x: 5 } } }],
    timelines: { split: { tracks: [track('all', 'y', [0, -30], [900])] }, whole: {} },
    interactions: design.interactions,
  };
  const before = testProject({ variables, screens: { Home } });
  expect(await filmOf(edited(before, ungroup(before, HOME, ['all'])))).toEqual(await filmOf(before));
});

it('takes the values and tracks of a deleted widget along, and keeps a state whose variable goes', () => {
  const after = edited(project, removeWidgets(HOME, ['a', 'a2']), remove('variable', 'on'));
  expect(after.screens.Home.states).toEqual([{ name: 'lit', when: false, set: { c: { x: 120 } } }]);
  expect(after.screens.Home.timelines.split.tracks.map(({ widget }) => widget)).toEqual(['c']);
  expect(errorsIn(after)).toEqual([]);
});

it('puts all back after a cut and a paste', () => {
  const copied = copyWidgets(project, HOME, ['a', 'a2'], { isCut: true });
  const cut = edited(project, removeWidgets(HOME, ['a', 'a2']));
  const { states, timelines } = edited(cut, pasteWidgets(cut, HOME, copied, { isSameProject: true })).screens.Home;
  expect(states).toEqual(design.states);
  expect(timelines.whole).toEqual(design.timelines.whole);
  expect(timelines.split.tracks).toEqual(design.timelines.split.tracks.toReversed());
});

it('gives a copy the values and tracks of its original, moved along with it', () => {
  const options = { isSameProject: true, offset: { x: 10, y: 10 } };
  const { Home } = edited(project, pasteWidgets(project, HOME, copyWidgets(project, HOME, ['a']), options)).screens;
  expect(Home.states[0].set).toEqual({ ...design.states[0].set, a3: { x: 15, height: 50 } });
  expect(Home.timelines.split.tracks.at(-1)).toEqual(track('a3', 'y', [0, 80], [100]));
});

it('brings states and their variables to another project, also where names clash', () => {
  const states = [{ name: 'lit', when: true }];
  const other = testProject({ screens: { Home: { widgets: [box('a', 0, 0)], states } } });
  const after = edited(other, pasteWidgets(other, HOME, copyWidgets(project, HOME, ['a', 'a2'])));
  expect(after.screens.Home.states).toEqual([
    ...states,
    { name: 'lit2', when: { bind: 'on' }, set: { a2: { x: 5, height: 50 }, a3: { y: 0 } } },
  ]);
  expect(errorsIn(after)).toEqual([]);
});

it('keeps keys in order, apart and after the start', () => {
  const moved = (at, distance) =>
    edited(project, moveKeys(HOME, 'whole', [{ widget: 'a2', property: 'x', at }], distance)).screens.Home.timelines
      .whole.tracks[0].keys;
  expect(moved(0, 150)).toEqual([{ at: 100, value: 90 }, { at: 150 }]);
  expect(moved(100, -500)).toEqual([{ at: 0, value: 90 }]);
});
