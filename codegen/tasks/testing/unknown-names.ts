import { error, type Problem } from '../../../schema/diagnostics/diagnostic';
import { quoted, suggestion } from '../../../schema/diagnostics/suggest';
import { PSEUDO_LANGUAGES } from '../../../schema/format/languages';
import type { Project } from '../../../schema/format/project';
import { type Scenario, SCENARIOS } from '../../../schema/format/scenario';
import { knownIds, referencesIn } from '../../../schema/validation/references';

/** The screens, variables, languages and themes that a scenario names and the project lacks. */
export function unknownNamesIn(scenario: Scenario, project: Project): Problem[] {
  return referencesIn(SCENARIOS.field, scenario).flatMap(({ kind, id, path }) => {
    const known = knownIds(project, kind);
    if (known.includes(id)) return [];
    const isPseudo = kind === 'language' && PSEUDO_LANGUAGES.includes(id);
    const advice = isPseudo ? '; list it among the `languages` in project.json' : suggestion(id, known);
    return error(`unknown-${kind}`, path, `unknown ${kind} ${quoted(id)}${advice}`);
  });
}
