import type { PersistenceSettings } from '../../runtime/core/persistence/persistence';
import type { PersistentVariable } from '../../runtime/core/persistence/stored-values';
import { sortedEntries } from '../../schema/fields/objects';
import { withDefaults } from '../../schema/fields/walk';
import { persistFields, type Settings } from '../../schema/format/settings';
import type { Variable } from '../../schema/format/variables';
import { planVariable } from './variables';

function planPersistent(variable: Variable): PersistentVariable {
  const { initial, min, max, options } = planVariable(variable);
  if (variable.type !== 'list')
    return { type: variable.type === 'choice' ? 'string' : variable.type, initial, min, max, options };
  const fields = sortedEntries(variable.fields);
  return { type: fields.length > 0 ? Object.fromEntries(fields) : (variable.of ?? 'string'), isList: true, initial };
}

/** Undefined for an app that keeps nothing. */
export function planPersistence(
  variables: Settings['variables'],
  persist: Settings['persist'] = {},
): PersistenceSettings | undefined {
  const { language, theme, interval } = withDefaults(persistFields, persist);
  const kept: Record<string, PersistentVariable> = {};
  if (language) kept.$language = { type: 'language' };
  if (theme) kept.$theme = { type: 'theme' };
  for (const [name, variable] of sortedEntries(variables))
    if (variable.persist && variable.expr === undefined) kept[name] = planPersistent(variable);
  return Object.keys(kept).length > 0 ? { interval, variables: kept } : undefined;
}
