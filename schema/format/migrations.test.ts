import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readSources, scanAssets } from '../disk/project-folder';
import { readProject } from '../reading/read-project';
import { changedFiles } from '../writing/write-project';
import { FORMAT_VERSION, MIGRATIONS } from './migrations';

const FROZEN = join(import.meta.dirname, '..', '..', 'test', 'fixtures', 'formats', String(FORMAT_VERSION), 'gallery');
const [frozen, assets] = [readSources(FROZEN), scanAssets(FROZEN)];

/** A made-up next version: sizes count in half pixels, and a screen gets another name. Run twice, it would show. */
function toNext(documents) {
  for (const [id, typography] of Object.entries(documents.get('typographies.json')))
    if (id !== '$schema') typography.size *= 2;
  documents.set('screens/Later.json', documents.get('screens/Spare.json'));
  documents.delete('screens/Spare.json');
}

const OLD = { ...frozen, 'screens/Spare.json': '{}', 'typographies.json': `// Mine.\n${frozen['typographies.json']}` };
const read = (sources, migrations = [toNext]) => ({
  ...readProject(sources, assets, { migrations: [...MIGRATIONS, ...migrations] }),
  sources,
});

it('migrates as it reads, and writes nothing until something changes', () => {
  const [before, opened] = [read(OLD, []), read(OLD)];
  expect(opened.diagnostics).toEqual([]);
  expect(opened.project.typographies.body.size).toBe(2 * before.project.typographies.body.size);
  expect(changedFiles(opened, structuredClone(opened.project))).toEqual({});
});

it('saves the whole project in the new format with the first change, so that no file is migrated twice', () => {
  const opened = read(OLD);
  const edited = structuredClone(opened.project);
  edited.screens.Later.background = '#123456';
  const written = Object.entries({ ...OLD, ...changedFiles(opened, edited) }).filter(([, text]) => text !== null);
  const again = read(Object.fromEntries(written));

  expect([again.diagnostics, again.project]).toEqual([[], edited]);
  expect(again.sources['typographies.json']).toMatch(/^\/\/ Mine/);
  expect(Object.keys(changedFiles(again, { ...edited, themes: { ...edited.themes, more: {} } }))).toEqual([
    'themes.json',
  ]);
  expect(read(again.sources, []).diagnostics).toMatchObject([{ code: 'newer-format', file: 'project.json', line: 3 }]);
});

it('runs the migrations from the version of the project on, in order', () => {
  const append = (letter) => (documents) => (documents.get('project.json').name += letter);
  const settings = { ...JSON.parse(frozen['project.json']), name: 'x', formatVersion: FORMAT_VERSION + 1 };
  const { project } = read({ ...frozen, 'project.json': JSON.stringify(settings) }, [...'abc'].map(append));
  expect(project.settings).toMatchObject({ name: 'xbc', formatVersion: FORMAT_VERSION + 3 });
});

it.each([
  ['screens/Spare.json', '{', { code: 'syntax', file: 'screens/Spare.json' }],
  ['components/Spare.json', '{}', { code: 'missing-property', file: 'components/Spare.json' }],
  ['typographies.json', 'null', { code: 'cannot-migrate', file: 'project.json' }],
])('does not open half of an old project whose %s is %s', (file, content, fault) => {
  const { project, diagnostics } = read({ ...OLD, [file]: content });
  expect([project, diagnostics[0]]).toMatchObject([undefined, fault]);
});
