import { expect, it, vi } from 'vitest';
import { scratchFolder } from '../../test/support/folders';
import { changePreferences, keepUnsaved, readPreferences, unsavedWorkOn } from './settings';

// As under a virus scanner, every other attempt fails.
vi.mock('node:fs', async (original) => {
  const real = await original();
  let attempts = 0;
  const hindered = ['renameSync', 'rmSync'].map((name) => [
    name,
    (...args) => {
      if (attempts++ % 2 === 0) throw Object.assign(new Error('EPERM'), { code: 'EPERM', syscall: name });
      return real[name](...args);
    },
  ]);
  return { ...real, ...Object.fromEntries(hindered) };
});

it('keeps preferences and unsaved edits while another program briefly holds their files', () => {
  vi.stubEnv('PANELWRIGHT_HOME', scratchFolder());
  const work = { files: { 'project.json': '{}' }, base: {} };
  changePreferences(() => ({ appearance: 'dark' }));
  keepUnsaved('oven', 'first', work);
  keepUnsaved('oven', 'second', work);
  keepUnsaved('oven', 'first', undefined);
  expect([readPreferences().appearance, unsavedWorkOn('oven')]).toEqual(['dark', { second: work }]);
});
