import { APP_LAYER } from '../../runtime/core/app-error';
import { contentOf, referencesOf } from '../../schema/edits/design';
import type { JsonPath } from '../../schema/fields/field';
import { own, valueAt } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import { APP_LAYER_PATH, type Design, type DesignPath } from '../../schema/format/screen';
import { componentsNamedBy } from '../../schema/scope/nesting';
import { allWidgets } from '../../schema/widgets/tree';

export interface Link {
  /** A screen, or `app.json`. */
  readonly from: string;
  readonly to: string;
  /** The widgets or events that lead there. One in a component follows the screen's widget that holds it. */
  readonly causes: string[];
  /** Of the first Go to. */
  readonly path: JsonPath;
}

/** What a name on the map stands for. */
export const designPathOf = (name: string): DesignPath => (name === APP_LAYER ? APP_LAYER_PATH : ['screens', name]);

interface Exit {
  readonly to: string;
  readonly cause: string;
  readonly path: JsonPath;
}

function ownExitsOf(designPath: DesignPath, { interactions }: Design): Exit[] {
  return referencesOf({ interactions })
    .filter(({ kind }) => kind === 'screen')
    .map(({ id, path }) => {
      const trigger = valueAt({ interactions }, [...path.slice(0, 2), 'on']);
      const cause = valueAt(trigger, ['of']) ?? valueAt(trigger, ['name']) ?? valueAt(trigger, ['event']);
      return { to: id, cause: String(cause), path: [...designPath, ...path] };
    });
}

const componentsIn = (design: Design): { widget: string; component: string }[] =>
  allWidgets(design).flatMap(({ widget }) =>
    componentsNamedBy(widget).map(([, component]) => ({ widget: widget.name, component })),
  );

/** Those of a component and of all that it holds, as instances or as the rows of lists. A cycle is walked once. */
function exitsWithin({ components }: Project, outermost: string): Exit[] {
  const reached = new Set([outermost]);
  for (const name of reached)
    for (const { component } of componentsIn(own(components, name) ?? {})) reached.add(component);
  return [...reached].flatMap((name) => ownExitsOf(['components', name], own(components, name) ?? {}));
}

export function linksOf(project: Project): Link[] {
  const links = new Map<string, Link>();
  const known = new Map<string, Exit[]>();
  const exitsThrough = ({ widget, component }: { widget: string; component: string }): Exit[] => {
    const exits = known.get(component) ?? exitsWithin(project, component);
    known.set(component, exits);
    return exits.map((exit) => ({ ...exit, cause: `${widget} › ${exit.cause}` }));
  };
  for (const from of [...Object.keys(project.screens), APP_LAYER]) {
    const design = contentOf(project, designPathOf(from)) ?? {};
    const exits = [...ownExitsOf(designPathOf(from), design), ...componentsIn(design).flatMap(exitsThrough)];
    for (const { to, cause, path } of exits) {
      if (to === from || !Object.hasOwn(project.screens, to)) continue;
      const link = links.get(`${from}/${to}`) ?? { from, to, causes: [], path };
      if (!link.causes.includes(cause)) link.causes.push(cause);
      links.set(`${from}/${to}`, link);
    }
  }
  return [...links.values()];
}
