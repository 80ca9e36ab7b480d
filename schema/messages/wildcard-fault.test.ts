import { expect, it } from 'vitest';
import { testProject } from '../../test/support/projects';
import { parseMessage } from './message';
import { wildcardFault } from './wildcard-fault';

function faultIn(message) {
  const project = testProject({
    settings: { languages: [{ id: 'en' }, { id: 'fr' }] },
    messages: { open: { en: 'Open {name}', fr: message } },
    texts: { open: { wildcards: { name: { type: 'string' } } } },
  });
  return wildcardFault(project, 'open', 'fr');
}

it.each(["Ouvrir l'{name}", "Ouvrir '{name}'", "{name} : ouvrir l'{name}"])(
  'blames the apostrophe in %s',
  (message) => {
    expect(faultIn(message)).toMatch(/does not show `name`: an apostrophe .* quotes it.*write `''` or ’/);
  },
);

it.each(["Ouvrir l''{name}", 'Ouvrir l’{name}', "L'écran {name}", "'{name}' vaut {name}"])('accepts %s', (message) => {
  expect(faultIn(message)).toBeUndefined();
});

it.each(["{n, plural, one {un po'} other {#}}", "{n, plural, other {plus d'# jours}}"])(
  'blames it too where it breaks the syntax: %s',
  (message) => expect(() => parseMessage(message)).toThrow('an apostrophe before a brace'),
);
