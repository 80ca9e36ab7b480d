import { boolean, integer, list, object, record, reference, string } from '../fields/builders';
import type { Stored } from '../fields/field';
import { acceptedField } from './accepted';
import { deviceField } from './device';
import { displayFields } from './display';
import { inputFields } from './input';
import { imagesField } from './images';
import { languageFields } from './languages';
import { idRule } from '../fields/names';
import { variableField } from './variables';

export const persistFields = {
  language: boolean('The language that the user has chosen outlives a restart.', { default: false }),
  theme: boolean('The theme that the user has chosen outlives a restart.', { default: false }),
  interval: integer('The least time between two writes, and so the most that a power cut can lose.', {
    default: 5000,
    min: 1000,
    max: 86_400_000,
    unit: 'ms',
  }),
};

export const settingsFields = {
  formatVersion: integer('The version of the project format.', { required: true, min: 1 }),
  name: string('The name of the app.', { required: true }),
  display: object(displayFields, 'The display that the app runs on.', { required: true }),
  input: object(inputFields, 'How touches are told apart.'),
  device: deviceField,
  startScreen: reference('screen', 'The screen shown first.', { required: true }),
  startTheme: reference('theme', 'The theme at start.', { default: 'light' }),
  languages: list(object(languageFields, 'A language.'), 'The languages; texts are first written in the first.', {
    required: true,
  }),
  startLanguage: reference('language', 'The language at start. Without it, the first.'),
  variables: record(variableField, 'The values that the screens show and change.', { keyRule: idRule }),
  persist: object(
    persistFields,
    'What outlives a restart besides the variables with `persist`, and how it is written.',
  ),
  images: imagesField,
  extraIcons: list(reference('icon', 'An icon.'), 'Icons that no screen names, but that your code shows.'),
  accepted: acceptedField,
};

export type Settings = Stored<typeof settingsFields>;
