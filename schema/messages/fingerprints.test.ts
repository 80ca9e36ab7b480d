import { expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { isOutdated, recordSource } from './fingerprints';

// Fingerprints are saved, so how they are made is part of the format. These are FNV-1a of `a` and of `b`.
it('records what a translation was made from, and counts it outdated until it changes too', () => {
  const project = testProject({
    settings: { languages: [{ id: 'en' }, { id: 'de' }] },
    messages: { it: { en: 'a', de: 'b' } },
  });
  recordSource(project, 'de', 'it');
  expect(project.fingerprints).toEqual({ de: { it: 'e40c292c-e70c2de5' } });
  const outdatedWith = (en, de) =>
    isOutdated({ ...project, translations: { en: { it: en }, de: { it: de } } }, 'de', 'it');
  expect([outdatedWith('a', 'b'), outdatedWith('c', 'b'), outdatedWith('c', 'd')]).toEqual([false, true, false]);
});
