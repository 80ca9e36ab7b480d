/** The sources of what `exports` in package.json offers beside the engine. */
export const LIBRARY_ENTRIES = {
  schema: 'schema/disk/api.ts',
  codegen: 'codegen/tasks/api.ts',
  testing: 'codegen/tasks/testing/api.ts',
};
