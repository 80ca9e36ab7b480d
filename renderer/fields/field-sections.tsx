import type { Field, Fields as FieldTable, JsonPath } from '../../schema/fields/field';
import { valueAt } from '../../schema/fields/objects';
import { useEditorState } from '../studio/context';
import { Section } from '../ui/layout';
import { Fields } from './fields';
import { startsWith } from './slot';

/** Fields in the sections that they name. The first few are open, and so is any that holds a value. */
export function FieldSections({
  fields,
  paths,
  title,
  openCount = 3,
}: {
  fields: FieldTable;
  paths: readonly JsonPath[];
  title: string;
  openCount?: number;
}) {
  const groups = new Map<string, Record<string, Field>>();
  for (const [key, field] of Object.entries(fields))
    groups.set(field.group ?? title, { ...groups.get(field.group ?? title), [key]: field });
  const inUse = useEditorState(({ shownProject: project, revealedPath }) =>
    Array.from(groups.values(), (group) =>
      Object.keys(group).some((key) =>
        paths.some(
          (path) => valueAt(project, [...path, key]) !== undefined || startsWith(revealedPath, [...path, key]),
        ),
      ),
    ),
  );
  return Array.from(groups, ([name, group], index) => (
    <Section key={name} title={name} startsOpen={index < openCount || inUse[index]}>
      <Fields fields={group} paths={paths} />
    </Section>
  ));
}
