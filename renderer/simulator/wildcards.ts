import { Widest } from '../../codegen/check/widest-values';
import type { Application } from '../../runtime/core/application';
import { placesOf } from '../../schema/edits/design';
import { isBinding } from '../../schema/fields/binding';
import type { JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { Wildcard } from '../../schema/format/wildcards';
import { fieldsOf } from '../../schema/widgets';
import { wildcardKey, type WildcardValues } from '../engine/derived-projects';

/** One wildcard of one widget. */
export interface WildcardSlot {
  readonly key: string;
  readonly label: string;
  readonly text: string;
  readonly name: string;
  readonly wildcard: Wildcard;
  readonly path: JsonPath;
  readonly boundTo: string | undefined;
}

export function wildcardSlotsOf({ screens, texts }: Project, screen: string): WildcardSlot[] {
  return [...placesOf(own(screens, screen)).values()].flatMap(({ widget, path }) =>
    Object.entries(fieldsOf(widget.type)).flatMap(([property, field]) => {
      const text = field.kind === 'record' && field.wildcardsOf !== undefined && widget[field.wildcardsOf];
      if (typeof text !== 'string') return [];
      return Object.entries(own(texts, text)?.wildcards ?? {}).map(([name, wildcard]) => {
        const value = valueAt(widget, [property, name]);
        return {
          key: wildcardKey(screen, widget.name, property, name),
          label: `${widget.name} {${name}}`,
          text,
          name,
          wildcard,
          path: ['screens', screen, ...path, property, name],
          boundTo: isBinding(value) ? value.bind : undefined,
        };
      });
    }),
  );
}

/** For every wildcard on every screen, the value that takes the most room in the language that `app` shows. */
export function widestValues(app: Application, project: Project): WildcardValues {
  const widest = new Widest(app.stage.resources.texts, project);
  const slots = Object.keys(project.screens).flatMap((screen) => wildcardSlotsOf(project, screen));
  return Object.fromEntries(slots.map(({ key, text, name }) => [key, widest.valuesOf(text)[name]]));
}
