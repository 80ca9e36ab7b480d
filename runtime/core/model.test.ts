import { expect, it } from 'vitest';
import { defineScreen } from './app-definition';
import { Application } from './application';
import { Assets } from './assets';
import { Model } from './model';
import { Presenter } from './presenter';
import { View } from './view';

const start = (createModel, options) =>
  Application.start(
    {
      name: 'Test',
      display: { width: 40, height: 30, pixelFormat: 'rgb565' },
      start: { screen: 'Home', language: 'de', theme: 'light' },
      resources: {
        languages: { en: { locale: 'en', direction: 'ltr' }, de: { locale: 'de', direction: 'ltr' } },
        typographies: {},
        texts: {},
        images: {},
        themes: { light: {}, dark: {} },
      },
      screens: { Home: defineScreen(View, Presenter) },
      createModel,
    },
    { assets: new Assets(() => new Uint8Array()), ...options },
  );

const modelThat = (construct) => () =>
  new (class extends Model {
    seen = construct(this);
  })({});

it.each([
  [{}, ['de', 'light']],
  [{ language: 'en', theme: 'dark' }, ['en', 'dark']],
])('gives the constructor the language and theme that the app starts in, with %o', async (options, look) => {
  const app = await start(
    modelThat((model) => [model.get('$language'), model.get('$theme')]),
    options,
  );
  expect(app.model.seen).toEqual(look);
});

it('starts in the language and theme that the constructor sets, and tells its watchers of later ones', async () => {
  const heard = [];
  const app = await start(
    modelThat((model) => {
      model.set('$language', 'en');
      model.set('$theme', 'dark');
      model.watch('$language', (language) => heard.push(language));
    }),
  );
  expect([app.language, app.theme]).toEqual(['en', 'dark']);
  app.setLanguage('de');
  expect([app.language, heard]).toEqual(['de', ['de']]);
});

it('does not start if the constructor throws or sets an unknown language, and leaves later models alone', async () => {
  await expect(start(modelThat((model) => model.set('$language', 'xx')))).rejects.toThrow('unknown language `xx`');
  await expect(start(modelThat((model) => model.get('nothing')))).rejects.toThrow('unknown variable `nothing`');
  expect(() => new Model({}).get('$language')).toThrow('unknown variable');
});

it('gives a model that was made earlier the look of each app that takes it', async () => {
  const model = new Model({});
  (await start(() => model, { language: 'en' })).stop();
  expect((await start(() => model)).model.get('$language')).toBe('de');
});
