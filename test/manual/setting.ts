// All that the manual's samples speak of without showing it. A sample with a new name needs that name here.
import { indexAssets } from '../../schema/format/assets';
import { testProject } from '../support/projects';
import { projectJson, textsXml } from '../touchgfx/fixture';

const widget = (type, name, more?) => ({ type, name, width: 100, height: 40, ...more });
const numbers = (...names) => Object.fromEntries(names.map((name) => [name, { type: 'number' }]));
const calls = (handler, more?) => ({ on: { event: 'click', of: 'alarm' }, do: [{ action: 'call', handler, ...more }] });

export function sampleProject() {
  const row = {
    width: 100,
    height: 20,
    properties: { label: { type: 'text' }, level: { type: 'number' }, message: { type: 'string' } },
    events: { done: { value: 'number' } },
    actions: { clear: {} },
  };
  return testProject({
    settings: { languages: ['en', 'de', 'zh'].map((id) => ({ id })) },
    variables: numbers('temperature', 'target', 'limit', 'speed', 'hallLight'),
    messages: {
      degrees: '{value} °C',
      filter: '{days} days',
      kitchen: 'Kitchen',
      idle: 'Idle',
      ticker: 'News',
      tooHot: 'Too hot',
    },
    texts: {
      degrees: { wildcards: { value: { type: 'decimal' } } },
      filter: { wildcards: { days: { type: 'integer' } } },
    },
    components: { Row: row, LogRow: row, Dimmer: row },
    widgets: [
      widget('Button', 'alarm'),
      widget('Text', 'reading', { text: 'degrees' }),
      widget('Text', 'filterLabel', { text: 'filter' }),
      widget('Slider', 'dial'),
      widget('Box', 'warning'),
      widget('Graph', 'power'),
      widget('Graph', 'curve'),
      widget('AnalogClock', 'clock'),
      widget('Drawing', 'sketch'),
      widget('Drawing', 'camera'),
      widget('ScrollList', 'log', { itemTemplate: 'LogRow' }),
    ],
    interactions: [calls('boost', { value: 2 }), calls('start')],
  });
}

/** Only their names are needed. */
export const ASSETS = indexAssets(
  ['fonts/Lato.ttf', 'fonts/HZK16', 'fonts/MaterialSymbols.woff2', 'images/splash.png', 'images/icons/logo.png'].map(
    (path) => ({
      path: `assets/${path}`,
      revision: '',
    }),
  ),
);

export const PRESENTER = `
import { Presenter } from '../generated/engine/index.js';
import type { HomeView } from './HomeView.js';
import type { Model } from './Model.js';

export class HomePresenter extends Presenter<HomeView, Model> {
  silence(): void {}
  boost(value: number): void {}
  save(level: number): void {}
}`;

/** Stands before a TypeScript sample that has no imports of its own. */
export const PRELUDE = [
  `import { DrawingContext, Path } from '../generated/engine/index.js';`,
  `import { ModelBase } from '../generated/ModelBase.js';`,
  `import { HomeViewBase } from '../generated/screens/HomeViewBase.js';`,
  `import { LogRowComponent } from './LogRowComponent.js';`,
  `import { RowComponent } from './RowComponent.js';`,
  `declare const solar: number, home: number, frequency: number, gain: number, frame: Uint8Array;`,
  `declare function readSensor(): number;`,
  `declare function readLine(index: number): string;`,
].join(' ');

/** By page, the reader's own files that its commands work on. */
export const READERS_FILES = {
  'docs/touchgfx-in-place.md': {
    'TouchGFX/Oven.touchgfx': projectJson(),
    'TouchGFX/assets/texts/texts.xml': textsXml({ Title: 'Oven' }),
  },
  'docs/touchgfx.md': {
    'TouchGFX/Oven.touchgfx': projectJson(),
    'TouchGFX/assets/texts/texts.xml': textsXml({}),
  },
};
