import { expect, it } from 'vitest';
import { movedCode } from './moved-code';

const onDisk = (files) => Object.fromEntries(Object.entries(files).map(([file, text]) => [file, { text, disk: text }]));
const textsOf = (code) => Object.fromEntries(Object.entries(code).map(([file, { text }]) => [file, text]));

const code = onDisk({
  'src/HomeView.ts':
    "import { HomeViewBase } from '../generated/screens/HomeViewBase.js';\nclass HomeView {} // MyHomeView",
  'src/HomePresenter.ts': 'import type { HomeView } from "./HomeView.js";\nclass HomePresenter {}',
  'src/OtherView.ts': "app.goTo('Home'); app.goTo('Home2'); log('Home'); let HomeView;",
});

it("moves a screen's files, and renames only what means its classes", () => {
  expect(textsOf(movedCode(code, { part: 'screens', from: 'Home', to: 'große tür' }))).toEqual({
    'src/HomeView.ts': null,
    'src/HomePresenter.ts': null,
    'src/GroßeTürView.ts':
      "import { GroßeTürViewBase } from '../generated/screens/GroßeTürViewBase.js';\nclass GroßeTürView {} // MyHomeView",
    'src/GroßeTürPresenter.ts': 'import type { GroßeTürView } from "./GroßeTürView.js";\nclass GroßeTürPresenter {}',
    'src/OtherView.ts': "app.goTo('große tür'); app.goTo('Home2'); log('Home'); let HomeView;",
  });
});

it('leaves nothing to save once the rename is taken back', () => {
  const there = movedCode(code, { part: 'screens', from: 'Home', to: 'Main' });
  const back = movedCode(there, { part: 'screens', from: 'Main', to: 'Home' });
  expect(back).toMatchObject(code);
  expect(Object.values(back).filter(({ text, disk }) => text !== disk)).toEqual([]);
});

it('takes a component for no screen of the same name', () => {
  expect(movedCode(code, { part: 'components', from: 'Home', to: 'Main' })).toEqual(code);
});
