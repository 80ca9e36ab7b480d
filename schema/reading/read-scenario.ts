import { InputError } from '../diagnostics/diagnostic';
import { Positions } from '../diagnostics/positions';
import { isObject } from '../fields/objects';
import { type Scenario, SCENARIOS } from '../format/scenario';
import { checkShape } from './check-shape';
import { normalizeNames } from './normalize-names';
import { parseJson } from './parse-json';

/** Throws an `InputError` with every fault of the file's shape. */
export function readScenario(source: string, file: string): Scenario {
  const content = parseJson(source, file);
  if (isObject(content)) delete content.$schema;
  const positions = new Positions(source);
  const faults = checkShape({ part: SCENARIOS, path: [] }, content);
  if (faults.length > 0)
    throw new InputError(
      faults.map(({ path, atKey, ...fault }) => ({ ...fault, file, ...positions.ofPath(path, atKey) })),
    );
  normalizeNames(SCENARIOS.field, content);
  return content as Scenario;
}
