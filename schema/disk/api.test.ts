import { expect, it } from 'vitest';
import { contentOf, scratchFolder } from '../../test/support/folders';
import { blankProject } from '../format/blank';
import { printProject } from '../writing/write-project';
import { InputError, openProject, saveProject, validateProject } from './api';

const logo = (image) => ({ type: 'Image', name: 'logo', width: 8, height: 8, image });

function opened() {
  const folder = scratchFolder({ ...printProject(blankProject('Oven')), 'assets/images/logo.png': '' });
  const { project } = openProject(folder);
  return { folder, project, screen: project.screens[project.settings.startScreen] };
}

it('gives data that can be copied, changed and saved, and writes only what differs', () => {
  const { folder, project, screen } = opened();
  screen.widgets = [logo('logo')];
  const copy = JSON.parse(JSON.stringify(project));
  expect(validateProject(folder, copy)).toEqual([]);
  expect(saveProject(folder, copy)).toEqual([`screens/${project.settings.startScreen}.json`]);
  expect(openProject(folder).project).toEqual(project);
  expect(saveProject(folder, copy)).toEqual([]);
});

it.each([
  ['unknown-image', logo('lgo')],
  ['invalid-value', { ...logo('logo'), width: 'wide' }],
])('refuses to save a project with an error, and writes nothing: %s', (code, widget) => {
  const { folder, project, screen } = opened();
  const before = contentOf(folder);
  screen.widgets = [widget];
  expect(validateProject(folder, project)).toMatchObject([{ code }]);
  expect(() => saveProject(folder, project)).toThrow(InputError);
  expect(contentOf(folder)).toEqual(before);
});
