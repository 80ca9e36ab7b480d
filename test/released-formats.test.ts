import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runScenarios } from '../codegen/tasks/testing/scenarios';
import { visibleNames } from '../schema/disk/listing';
import { openProject } from '../schema/disk/project-folder';
import { FORMAT_VERSION } from '../schema/format/migrations';
import { allWidgets } from '../schema/widgets/tree';
import { typeErrorsIn } from './support/commands';
import { scratchFolder } from './support/folders';

// Each version's folder holds projects, with their code and scenarios, as a release saved them. Never edit one: write a
// migration. They compare no pictures, since drawing may be corrected.
const FROZEN = join(import.meta.dirname, 'fixtures', 'formats');
const versions = visibleNames(FROZEN)
  .map(Number)
  .sort((a, b) => a - b);

it('has frozen projects for every format version', () => {
  expect(versions).toEqual(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1));
});

it.each(versions.flatMap((version) => visibleNames(join(FROZEN, String(version))).map((name) => [name, version])))(
  'the %s of format %i opens whole, and its code compiles and behaves as it did',
  async (example, version) => {
    const folder = scratchFolder();
    cpSync(join(FROZEN, String(version), example), folder, { recursive: true });
    const { project, sources, diagnostics } = openProject(folder);
    expect(diagnostics).toEqual([]);
    for (const [name, screen] of Object.entries(project.screens)) {
      const namesIn = (design) => allWidgets(design).map(({ widget }) => widget.name);
      expect(namesIn(screen)).toEqual(namesIn(JSON.parse(sources[`screens/${name}.json`])));
    }
    const entriesOf = (file) => Object.keys(JSON.parse(sources[file])).filter((key) => key !== '$schema');
    for (const file of Object.keys(sources).filter((each) => /^(translations|fingerprints)\//.test(each))) {
      const [part, language] = file.split(/[/.]/);
      expect(Object.keys(project[part][language])).toEqual(entriesOf(file));
    }
    expect((await runScenarios(folder)).flatMap(({ failures }) => failures)).toEqual([]);
    expect(typeErrorsIn(folder)).toBe('');
  },
);
