import validators from '#built/validators';
import type { ErrorObject } from 'ajv';
import { error, type Problem } from '../diagnostics/diagnostic';
import { quoted, suggestion } from '../diagnostics/suggest';
import { bindingField } from '../fields/binding';
import { scalar } from '../fields/builders';
import type { Field, JsonPath } from '../fields/field';
import { isObject, valueAt } from '../fields/objects';
import { concreteField, fieldAt, memberField } from '../fields/walk';
import type { Part } from '../format/project';

/** The kind of file that is checked, and what the paths of its problems start with. */
interface Subject {
  readonly part: Part;
  readonly path: JsonPath;
}

function expectation(field: Field): string {
  switch (field.kind) {
    case 'number': {
      const { min, max } = field;
      const noun = field.integer ? 'a whole number' : 'a number';
      if (min === undefined) return max === undefined ? noun : `${noun} up to ${max}`;
      return max === undefined ? `${noun} of at least ${min}` : `${noun} from ${min} to ${max}`;
    }
    case 'boolean':
      return '`true` or `false`';
    case 'string':
      return field.rule?.expected ?? 'a string';
    case 'color':
      return '`#rrggbb`, `#rrggbbaa` or the name of a theme colour';
    case 'reference':
      return `a string that names the ${field.to}`;
    case 'scalar':
      return `${field.also ? `an ${field.also}, ` : ''}a string, a number, \`true\` or \`false\``;
    case 'choice':
      return `one of ${field.options.map(quoted).join(', ')}`;
    case 'list':
      return 'an array';
    default:
      return 'an object';
  }
}

function found(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : JSON.stringify(value).slice(0, 60);
}

function pathOf(pointer: string, root: unknown): JsonPath {
  const path: (string | number)[] = [];
  for (const part of pointer.split('/').slice(1)) {
    path.push(Array.isArray(valueAt(root, path)) ? Number(part) : part.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  return path;
}

function explain(
  { keyword, instancePath, params, propertyName }: ErrorObject,
  slot: Subject,
  root: unknown,
): Problem[] {
  // These only repeat what another error says.
  if (keyword === 'if' || propertyName !== undefined) return [];
  const local = pathOf(instancePath, root);
  const path = [...slot.path, ...local];
  const value = valueAt(root, local);
  // Only the members of a list's item have no field of their own.
  const declared = fieldAt(slot.part.field, root, local) ?? scalar('');
  const field = concreteField(declared, value);
  const given: Readonly<Record<string, unknown>> = params;

  // An object that has none of the keys of a binding was not meant as one.
  if (field === bindingField && isObject(value) && !Object.keys(value).some((key) => memberField(field, key))) {
    const [key] = Object.keys(value);
    const advice = key === undefined ? '' : suggestion(key, ['bind', 'expr']).replace(/^; use .*/, '');
    const message = `${quoted(local.at(-1))} takes one value here, or an object with \`bind\` or \`expr\`${advice}`;
    return [error('invalid-value', path, message)];
  }
  if (keyword === 'required') {
    return [error('missing-property', path, `${quoted(given.missingProperty)} is missing; add it`)];
  }
  if (keyword === 'additionalProperties' && field.kind === 'object') {
    const key = String(given.additionalProperty);
    const advice = suggestion(key, Object.keys(field.fields), 'remove it');
    return [error('unknown-property', [...path, key], `unknown property ${quoted(key)}${advice}`, { atKey: true })];
  }
  if (keyword === 'propertyNames' && field.kind === 'record') {
    const key = String(given.propertyName);
    const message = `${quoted(key)} cannot be a name here; it must be ${field.keyRule?.expected ?? 'another'}`;
    return [error('invalid-name', [...path, key], message, { atKey: true })];
  }
  if (keyword === 'discriminator') {
    const tag = String(given.tag);
    const tagField = fieldAt(declared, value, [tag]);
    if (given.tagValue === undefined || tagField?.kind !== 'choice') return [];
    const known = tagField.options.map(String);
    const advice = suggestion(quoted(given.tagValue).slice(1, -1), known, `use one of ${known.map(quoted).join(', ')}`);
    return [error('invalid-value', [...path, tag], `unknown ${tag} ${quoted(given.tagValue)}${advice}`)];
  }
  const key = local.at(-1);
  const subject = key === undefined ? 'the file' : typeof key === 'number' ? 'this item' : quoted(key);
  return [error('invalid-value', path, `${subject} must be ${expectation(field)}, not ${found(value)}`)];
}

/** Validates one parsed file against its JSON Schema. */
export function checkShape(slot: Subject, content: unknown): Problem[] {
  const validate = validators[slot.part.schema];
  if (!validate) throw new Error(`no validator was built for ${slot.part.schema}`);
  if (validate(content)) return [];
  const problems = (validate.errors ?? []).flatMap((found) => explain(found, slot, content));
  // One value can break several rules, which the message states as one.
  return [...new Map(problems.map((problem) => [JSON.stringify([problem.path, problem.message]), problem])).values()];
}
