import { expect, it } from 'vitest';
import { setAt } from '../../schema/fields/objects';
import { WIDGETS } from '../../schema/widgets';
import { testProject } from '../../test/support/projects';
import { buildAsset } from '../assets/disk/build-asset';
import { planProject } from '../plan/planner';
import { PlannedAssets } from '../preview/preview';
import { checkProject } from './check-project';

const assets = new PlannedAssets((asset) => buildAsset('.', asset));

async function problemsOf(widgets, messages) {
  const screens = Object.fromEntries(widgets.map((widget, index) => [`Screen${index}`, { widgets: [widget] }]));
  const project = testProject({ screens, messages, display: { width: 480, height: 272 } });
  const plan = planProject(project);
  assets.follow(plan);
  const { problems } = await checkProject(project, plan, assets, { onError: (error) => expect.fail(error.stack) });
  return problems.map(({ code, widget }) => `${code} ${widget}`);
}

it('finds nothing wrong with the inputs and containers of the palette', async () => {
  const messages = {};
  const widgets = Object.entries(WIDGETS)
    .filter(([, { category }]) => category === 'Inputs' || category === 'Containers')
    .flatMap(([type, { presets }]) =>
      presets.map(({ width, height, properties, texts = {} }, index) => {
        const widget = { type, name: `${type}${index}`, width, height, ...structuredClone(properties) };
        for (const [property, message] of Object.entries(texts)) {
          const id = `text${Object.keys(messages).length}`;
          messages[id] = message;
          setAt(widget, property.split('.'), id);
        }
        return widget;
      }),
    );
  const layouts = ['qwertz', 'azerty', 'hex'].map((layout) => ({
    type: 'Keyboard',
    name: layout,
    width: 480,
    height: 168,
    layout,
  }));
  expect(await problemsOf([...widgets, ...layouts], messages)).toEqual([]);
});

it('finds a text that is too long in a state, a row, a submenu or a dialog that is not shown at first', async () => {
  const faulty = {
    Button: { whenChecked: { label: 'long' } },
    DropDown: { options: [{ label: 'long' }] },
    Keyboard: { pages: [{ rows: [[{ page: 1 }]] }, { rows: [[{ page: 0, label: 'Einstellungen zurücksetzen' }]] }] },
    ListBox: { options: [{}, {}, {}, { label: 'long' }] },
    Menu: { entries: [{ entries: [{ label: 'long' }] }] },
    MessageBox: { visible: false, confirmLabel: 'long' },
    Modal: { visible: false, windowWidth: 100, windowHeight: 80, title: 'long' },
    NumberField: { max: 1e15 },
    ScrollWheel: { options: [{ label: 'long' }] },
    Switch: { label: 'long' },
    TextField: { placeholder: 'long' },
  };
  const widgets = Object.entries(faulty).map(([type, props]) => ({
    type,
    name: type,
    width: 120,
    height: 100,
    ...props,
  }));
  const problems = await problemsOf(widgets, { long: 'Einstellungen zurücksetzen' });
  expect(problems.sort()).toEqual(Object.keys(faulty).map((type) => `text-overflow ${type}`));
});
