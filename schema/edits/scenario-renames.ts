// Has a scenario follow renames. Only the names are replaced, so its layout and comments stay.
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { InputError } from '../diagnostics/diagnostic';
import { type DataType, isChoiceType, referenceKindOf } from '../fields/data-types';
import type { JsonPath } from '../fields/field';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import { type Scenario, SCENARIOS } from '../format/scenario';
import { variableTypeOf } from '../format/variables';
import { readScenario } from '../reading/read-scenario';
import { homeFinder, isSamePath } from '../scope/flows';
import { unfolded } from '../scope/operands';
import { referencesIn } from '../validation/references';
import type { Rename } from './rename';
import { type WidgetTrail, widgetsOfSteps } from './scenario-widgets';

interface Replacement {
  readonly path: JsonPath;
  readonly atKey?: boolean;
  /** Undefined where the name stays. */
  readonly name: string | undefined;
}

function replacementsIn(project: Project, scenario: Scenario, renames: readonly Rename[]): Replacement[] {
  const homeOf = homeFinder(project);
  const newName = (kind: Rename['kind'] | undefined, id: unknown, owner?: JsonPath) =>
    renames.find((each) => each.kind === kind && each.from === id && (!each.owner || isSamePath(owner, each.owner)))
      ?.to;

  const inValue = (start: JsonPath, whole: unknown, wholeType: DataType | undefined): Replacement[] =>
    [...unfolded({ path: start, value: whole, type: wholeType })].flatMap(({ path, value, type, field }) => {
      const kind = field?.kind === 'reference' ? field.to : referenceKindOf(type);
      const isField = path.length === start.length + 2;
      return [
        { path, name: isChoiceType(type) ? newName('option', value, type.owner) : newName(kind, value) },
        { path, atKey: true, name: isField ? newName('field', path.at(-1), homeOf(wholeType)) : undefined },
      ];
    });
  const nameOf = (trail: WidgetTrail) =>
    trail.map(({ scope, widget }) => newName('widget', widget.name, scope.path) ?? widget.name).join('/');

  const trailsOfSteps = widgetsOfSteps(project, scenario);
  const inSteps = scenario.steps.flatMap((step, index): Replacement[] => {
    const at = (key: string) => ['steps', index, key];
    if (step.step === 'set' || step.step === 'expectVariable')
      return inValue(at('value'), step.value, variableTypeOf(project.settings, step.variable));
    const trails = trailsOfSteps[index] ?? [];
    const [name, ...others] = new Set(trails.map(nameOf));
    const isChanged = 'widget' in step && name !== step.widget && others.length === 0;
    const ofWidget = { path: at('widget'), name: isChanged ? name : undefined };
    const found = trails[0]?.at(-1);
    if (step.step !== 'expectProperty' || !found) return [ofWidget];
    const { scope, widget } = found;
    return [
      ofWidget,
      { path: at('property'), name: newName('property', step.property, ['components', String(widget.component)]) },
      ...inValue(at('value'), step.value, own(scope.settablesOf(widget), step.property)?.type),
    ];
  });
  return [
    ...referencesIn(SCENARIOS.field, scenario).map(({ kind, id, path }) => ({ path, name: newName(kind, id) })),
    ...inSteps,
  ];
}

/** `project` is as it was before the renames. Gives undefined for a file that is not a valid scenario. */
export function renamedScenario(source: string, project: Project, renames: readonly Rename[]): string | undefined {
  let scenario: Scenario;
  try {
    scenario = readScenario(source, '');
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
  const tree = parseTree(source, [], { allowTrailingComma: true });
  const changes = replacementsIn(project, scenario, renames).flatMap(({ path, atKey, name }) => {
    const value = tree && name !== undefined ? findNodeAtLocation(tree, [...path]) : undefined;
    const node = atKey ? value?.parent?.children?.[0] : value;
    return node ? { start: node.offset, end: node.offset + node.length, text: JSON.stringify(name) } : [];
  });
  let renamed = source;
  for (const { start, end, text } of changes.sort((a, b) => b.start - a.start))
    renamed = renamed.slice(0, start) + text + renamed.slice(end);
  return renamed;
}
