import type { Problem } from '../diagnostics/diagnostic';
import type { Project } from '../format/project';
import { checkAppLayer } from './check-app-layer';
import { checkNesting } from './check-components';
import { checkDisplay, checkImageSettings } from './check-display';
import { checkInteractions } from './check-interactions';
import { checkReferences } from './check-references';
import { checkAssets, checkLanguages, checkScreenNames } from './check-settings';
import { checkStatesAndTimelines } from './check-states';
import { checkStyles } from './check-styles';
import { checkTexts } from './check-texts';
import { checkVariables } from './check-variables';
import { checkWidgets } from './check-widgets';

const PASSES: readonly ((project: Project) => Iterable<Problem>)[] = [
  checkLanguages,
  checkVariables,
  checkScreenNames,
  checkAppLayer,
  checkDisplay,
  checkAssets,
  checkImageSettings,
  checkReferences,
  checkNesting,
  checkStyles,
  checkWidgets,
  checkStatesAndTimelines,
  checkInteractions,
  checkTexts,
];

/** Finds what the JSON Schemas cannot: dangling references, clashing names, wrong types and broken messages. */
export function validateProject(project: Project): Problem[] {
  return PASSES.flatMap((pass) => [...pass(project)]);
}
