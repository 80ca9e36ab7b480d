import { bindingField, formulaField } from './binding';
import type { Field, Fields } from './field';

export type JsonSchema = Record<string, unknown>;

const SCALAR_TYPES = ['string', 'number', 'boolean'];

export const COLOR_PATTERN = '^(#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?|[A-Za-z][A-Za-z0-9_]*)$';

/** The JSON Schema (draft 7) of a file whose content is `root`. */
export function toJsonSchema(root: Field): JsonSchema {
  const definitions: Record<string, JsonSchema> = {};

  const shared = (name: string, describeOnce: () => JsonSchema): JsonSchema => {
    if (!definitions[name]) {
      // Claimed before it is described, since the description may refer to it.
      definitions[name] = {};
      definitions[name] = describeOnce();
    }
    return { $ref: `#/definitions/${name}` };
  };

  const objectOf = (fields: Fields, tag: Record<string, JsonSchema> = {}): JsonSchema => ({
    type: 'object',
    properties: { ...tag, ...Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, describe(field)])) },
    required: [...Object.keys(tag), ...Object.keys(fields).filter((key) => fields[key]?.required)],
    additionalProperties: false,
  });

  const constraints = (field: Field): JsonSchema => {
    switch (field.kind) {
      case 'number':
        return { type: field.integer ? 'integer' : 'number', minimum: field.min, maximum: field.max };
      case 'boolean':
        return { type: 'boolean' };
      case 'string':
        return { type: 'string', pattern: field.rule?.pattern };
      case 'reference':
        return { type: 'string' };
      case 'color':
        return { type: 'string', pattern: COLOR_PATTERN };
      case 'scalar':
        return {
          type: field.also ? [...SCALAR_TYPES, field.also] : SCALAR_TYPES,
          additionalProperties: field.also === 'object' ? { type: SCALAR_TYPES } : undefined,
        };
      case 'choice':
        return { enum: field.options };
      case 'object':
        return objectOf(field.fields);
      case 'list':
        return { type: 'array', items: describe(field.item) };
      case 'record': {
        const propertyNames = field.keyRule && { pattern: field.keyRule.pattern };
        const properties = field.members && objectOf(field.members).properties;
        return { type: 'object', propertyNames, properties, additionalProperties: describe(field.value) };
      }
      case 'variant':
        return {
          type: 'object',
          required: [field.tag],
          discriminator: { propertyName: field.tag },
          oneOf: Object.entries(field.cases).map(([name, { help, fields }]) =>
            objectOf(fields, { [field.tag]: { const: name, description: help } }),
          ),
        };
      case 'recursive':
        return shared(field.name, () => describe(field.resolve()));
    }
  };

  const bound = (): JsonSchema =>
    shared('binding', () => ({
      type: 'object',
      if: { properties: { expr: true }, required: ['expr'] },
      then: describe(formulaField),
      else: describe(bindingField),
    }));

  const describe = (field: Field): JsonSchema => ({
    description: field.help,
    default: field.default,
    // `if` in place of `anyOf`, so that a wrong value gives one error and not one for each alternative.
    ...(field.bindable ? { if: { type: 'object' }, then: bound(), else: constraints(field) } : constraints(field)),
  });

  const schema = describe(root);
  const keyRule = root.kind === 'record' ? root.keyRule : undefined;
  return JSON.parse(
    JSON.stringify({
      $schema: 'http://json-schema.org/draft-07/schema#',
      ...schema,
      properties: { $schema: { type: 'string' }, ...(schema.properties as JsonSchema | undefined) },
      propertyNames: keyRule && { pattern: `^\\$schema$|${keyRule.pattern}` },
      definitions,
    }),
  ) as JsonSchema;
}
