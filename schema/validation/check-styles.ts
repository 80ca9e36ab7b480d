import { error, type Problem } from '../diagnostics/diagnostic';
import { quoted } from '../diagnostics/suggest';
import type { Project } from '../format/project';
import { styleTypesOf } from '../format/styles';
import { WIDGETS } from '../widgets';

export function* checkStyles({ themes }: Project): Iterable<Problem> {
  const types = styleTypesOf(themes);
  for (const [theme, { styles = {} }] of Object.entries(themes)) {
    for (const [name, { type }] of Object.entries(styles)) {
      const path = ['themes', theme, 'styles', name, 'type'];
      const other = types.get(name);
      if (Object.hasOwn(WIDGETS, name) && name !== type)
        yield error(
          'type-mismatch',
          path,
          `a style named ${quoted(name)} applies to every ${name}, so it cannot be for a ${type}`,
        );
      else if (!Object.hasOwn(WIDGETS, name) && other !== type)
        yield error('type-mismatch', path, `in another theme, the style ${quoted(name)} is for a ${String(other)}`);
    }
  }
}
