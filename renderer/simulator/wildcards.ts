import { Widest } from '../../codegen/check/widest-values';
import type { Application } from '../../runtime/core/application';
import { contentOf, placesOf } from '../../schema/edits/design';
import { sourceOf } from '../../schema/expressions/spelling';
import { isBound } from '../../schema/fields/binding';
import type { JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { APP_LAYER_PATH, type DesignPath } from '../../schema/format/screen';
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

function slotsIn(project: Project, designPath: DesignPath): WildcardSlot[] {
  const { texts } = project;
  return [...placesOf(contentOf(project, designPath)).values()].flatMap(({ widget, path }) =>
    Object.entries(fieldsOf(widget.type)).flatMap(([property, field]) => {
      const text = field.kind === 'record' && field.wildcardsOf !== undefined && widget[field.wildcardsOf];
      if (typeof text !== 'string') return [];
      return Object.entries(own(texts, text)?.wildcards ?? {}).map(([name, wildcard]) => {
        const value = valueAt(widget, [property, name]);
        return {
          key: wildcardKey(...designPath, widget.name, property, name),
          label: `${widget.name} {${name}}`,
          text,
          name,
          wildcard,
          path: [...designPath, ...path, property, name],
          boundTo: isBound(value) ? sourceOf(value) : undefined,
        };
      });
    }),
  );
}

/** Those that are shown on a screen: its own, and those of the app layer. */
export function wildcardSlotsOf(project: Project, screen: string): WildcardSlot[] {
  return [...slotsIn(project, ['screens', screen]), ...slotsIn(project, APP_LAYER_PATH)];
}

/** For every wildcard on every screen, the value that takes the most room in the language that `app` shows. */
export function widestValues(app: Application, project: Project): WildcardValues {
  const widest = new Widest(app.stage.resources.texts, project);
  const slots = Object.keys(project.screens).flatMap((screen) => wildcardSlotsOf(project, screen));
  return Object.fromEntries(slots.map(({ key, text, name }) => [key, widest.valuesOf(text)[name]]));
}
