import { expect, test } from 'vitest';
import { planProject } from '../../codegen/plan/planner';
import { headlessStarter } from '../../codegen/tasks/render';
import { pngOf } from '../support/projects';
import { clicked, GREEN, imported, interaction, RED, solid, textsXml, touchArea, widget } from './fixture';

const contentOf = ({ layout }) => layout.text.content.replace(/\p{Cf}/gu, '');

test('a block transition takes 24 ticks, and the others 20', async () => {
  const kinds = ['Slide', 'Cover', 'Wipe', 'Block'];
  const goTo = (kind) => ({
    Type: 'ActionGotoScreen',
    ActionComponent: 'Main',
    ScreenTransitionType: `ScreenTransition${kind}`,
  });
  const { project } = await imported({
    widgets: kinds.map((kind) => touchArea(kind)),
    interactions: kinds.map((kind) => interaction(kind, clicked(kind), goTo(kind))),
  });
  expect(project.screens.Main.interactions.map((each) => each.do[0].duration)).toEqual([333, 333, 333, 400]);
});

test.each([
  ['4.18.1', undefined, 30],
  ['4.23.0', undefined, 0],
  ['4.25.0', 50, 20],
])('in %s, a list with the overshoot %s can be pulled %i px', async (version, OverShootPercentage, overscroll) => {
  const { widgets } = await imported({
    version,
    widgets: [widget('ScrollList', 'rows', [0, 0, 100, 80], { ItemTemplateName: 'Row', OverShootPercentage })],
    containers: [{ Name: 'Row', Width: 100, Height: 40 }],
  });
  expect(widgets.rows.overscroll).toBe(overscroll);
});

test('axis labels have no thousands separator, and the decimal separator that the original states', async () => {
  const graph = (name, label) =>
    widget('StaticGraph', name, [0, 0, 160, 120], {
      MaxX: 1,
      MinY: 1000,
      MaxY: 2000,
      YAxisLabel: { Interval: 1000, TextId: 'value', Position: 'Left', ...label },
    });
  const { start } = await imported({
    widgets: [
      graph('whole'),
      graph('point', { NumberOfDecimals: 1, DecimalSeparator: 'Point' }),
      graph('comma', { NumberOfDecimals: 1, DecimalSeparator: 'Comma' }),
    ],
    texts: textsXml({ value: '<>' }, { languages: ['DE'] }),
  });
  const { app, widget: find } = await start();
  const labelsOf = (name) =>
    find(name)
      .shownTexts()
      .map(({ text, wildcards }) => app.stage.resources.texts.content(text, wildcards));
  expect(['whole', 'point', 'comma'].map(labelsOf)).toEqual([
    ['1000', '2000'],
    ['1000.0', '2000.0'],
    ['1000,0', '2000,0'],
  ]);
});

test('an initial value is cut to its buffer, less one, in every language', async () => {
  const area = (name, Wildcard1) => widget('TextArea', name, [0, 0, 100, 30], { TextId: 'value', Wildcard1 });
  const { start } = await imported({
    widgets: [
      area('cut', { TextId: 'SingleUseId1', UseBuffer: true, BufferSize: 4 }),
      area('unbuffered', { TextId: 'SingleUseId1', BufferSize: 4 }),
      area('translated', { TextId: 'SingleUseId2', UseBuffer: true, BufferSize: 5 }),
    ],
    texts: textsXml(
      { value: '<>', SingleUseId1: '12345', SingleUseId2: { GB: 'open', DE: 'offen' } },
      { languages: ['GB', 'DE'] },
    ),
  });
  const { widget: find } = await start({ language: 'DE' });
  expect(['cut', 'unbuffered', 'translated'].map(find).map(contentOf)).toEqual(['123', '12345', 'offe']);
});

test("a FlexButton's label starts at its Y, however many lines it has", async () => {
  const ButtonStyles = [{ Type: 'TextButtonStyle', TextId: 'start', Y: 7 }];
  const labels = { GB: 'Start', DE: 'Jetzt\nstarten', FR: 'Lancer\n', IT: 'A\nv\nv\ni\na' };
  const { start } = await imported({
    widgets: [widget('FlexButton', 'go', [0, 0, 120, 70], { ButtonStyles })],
    texts: textsXml({ start: labels }, { languages: Object.keys(labels) }),
  });
  for (const language of Object.keys(labels)) {
    const { props, layout } = (await start({ language })).widget('go');
    expect(props.labelY + layout.lines[0].baseline).toBe(7 + 20);
  }
});

test("a share of the font's kerning brings a pair that much closer", async () => {
  const { project, folder } = await imported({
    widgets: [widget('TextArea', 'pairs', [0, 0, 150, 90], { TextId: 'pairs' })],
    texts: textsXml({ pairs: 'AV' }, { typographies: '<Typography Id="Default" Font="sans.ttf" Size="88" />' }),
  });
  const widthAt = async (kerningScale) => {
    const typographies = { Default: { ...project.typographies.Default, kerningScale } };
    const { app } = await headlessStarter(folder, planProject({ ...project, typographies }))();
    return app.view.widgets.get('pairs').layout.width;
  };
  const unkerned = await widthAt(0);
  expect([unkerned - (await widthAt(0.5)), unkerned - (await widthAt(1))]).toEqual([3, 6]);
});

test.each([
  [255, '#ff000078'],
  [200, '#ff0000c8'],
])('scrollbars of the alpha %i have the colour %s', async (ScrollbarsAlpha, color) => {
  const { widgets } = await imported({
    widgets: [widget('ScrollableContainer', 'log', [0, 0, 50, 50], { ScrollbarsColor: RED, ScrollbarsAlpha })],
  });
  expect(widgets.log.scrollbarColor).toBe(color);
});

test("a slider's track shows through its fill", async () => {
  const images = {
    'track.png': solid(100, 10, RED),
    'fill.png': pngOf(100, 10, (_x, y) => [0, 0, 255, y < 5 ? 255 : 0]),
    'knob.png': solid(2, 10, GREEN),
  };
  const look = { BackgroundUnselected: 'track.png', BackgroundSelected: 'fill.png', Indicator: 'knob.png' };
  const range = { IsHorizontalSlider: true, IndicatorMax: 98, ValueMax: 10, InitValue: 5 };
  const { start } = await imported({
    widgets: [widget('Slider', 'power', [0, 0, 100, 10], { ...look, ...range })],
    images,
  });
  const pixels = (await start()).app.framebuffer.toRgba();
  const colorAt = (x, y) => [...pixels.subarray(4 * (y * 160 + x), 4 * (y * 160 + x) + 3)];
  expect([colorAt(9, 2), colorAt(9, 7)]).toEqual([
    [0, 0, 255],
    [255, 0, 0],
  ]);
});

test('a letter that is just under half a pixel wider than a whole number is rounded up, as FreeType does', async () => {
  const { project, folder } = await imported({
    widgets: [widget('TextArea', 'one', [0, 0, 150, 90], { TextId: 'one' })],
    texts: { one: 'F' },
  });
  const widthWith = async (changes) => {
    const typographies = { Default: { ...project.typographies.Default, size: 11, ...changes } };
    const { app } = await headlessStarter(folder, planProject({ ...project, typographies }))();
    return app.view.widgets.get('one').layout.width;
  };
  // At this size Inter's `F` is 6.494 pixels wide.
  expect([await widthWith({ advanceRounding: undefined }), await widthWith({})]).toEqual([6, 7]);
});

test('a type is known in any letter case', async () => {
  const { widgets, warnings } = await imported({ widgets: [widget(' BOX ', 'back', [0, 0, 9, 9])] });
  expect([widgets.back.type, warnings]).toEqual(['Box', []]);
});
