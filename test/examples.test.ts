import { describe, expect, it } from 'vitest';
import { installedPath } from '../codegen/common/disk/installation';
import { BLANK_TEMPLATE, createProject, templateNames } from '../codegen/tasks/new-project';
import { openValidProject } from '../schema/disk/project-folder';
import { printProject } from '../schema/writing/write-project';
import { panelwright, typeErrorsIn } from './support/commands';
import { read, scratchFolder } from './support/folders';

describe.each(templateNames())('%s', (template) => {
  it('passes the workflow that `new` writes, with no warnings, and the compiler', async () => {
    const folder = scratchFolder();
    await createProject(folder, { template });
    const commands = Array.from(
      read(folder, '.github/workflows/panelwright.yml').matchAll(/run: npx .*panelwright (.*)/g),
      ([, call]) => call,
    );
    expect(commands).toEqual(['check .', 'generate . --check', 'test .']);
    for (const command of commands) {
      expect(panelwright(...command.split(' ').map((word) => (word === '.' ? folder : word))), command).toMatchObject({
        status: 0,
        stderr: '',
      });
    }
    expect(typeErrorsIn(folder)).toBe('');
  });

  it.skipIf(template === BLANK_TEMPLATE)('is saved in canonical form', () => {
    const { project, sources } = openValidProject(installedPath('projects', template));
    expect(printProject(project)).toMatchObject(sources);
  });
});
