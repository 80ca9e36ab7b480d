import type { JsonPath } from '../fields/field';
import { own } from '../fields/objects';
import type { Project } from '../format/project';
import type { Design } from '../format/screen';
import { propertiesFieldOf } from '../widgets';
import { itemsInView } from '../widgets/containers/lists';
import type { WidgetNode } from '../widgets/descriptor';
import { INSTANCE_TYPE } from '../widgets/instance';
import { allWidgets } from '../widgets/tree';

/** The most widgets that a screen or component may come to, with those of the components in it. */
export const MAX_WIDGETS = 50_000;
/** How deeply they may lie inside each other. The engine walks them by recursion. */
export const MAX_LEVELS = 200;

/** What a screen or component comes to, with the components in it. */
export interface Extent {
  readonly widgets: number;
  readonly levels: number;
}

const NOTHING: Extent = { widgets: 0, levels: 0 };

export const isTooLarge = ({ widgets, levels }: Extent): boolean => widgets > MAX_WIDGETS || levels > MAX_LEVELS;

export interface ComponentUse {
  readonly name: string;
  readonly path: JsonPath;
}

/** The properties of a widget that name a component: that of an instance, or the template of a list. */
export function componentsNamedBy(widget: WidgetNode): [key: string, name: string][] {
  return Object.entries(widget).flatMap(([key, name]) => {
    const field = own(propertiesFieldOf(widget.type).fields, key);
    return field?.kind === 'reference' && field.to === 'component' && typeof name === 'string' ? [[key, name]] : [];
  });
}

export function componentsUsedBy(design: Design): ComponentUse[] {
  return allWidgets(design).flatMap(({ widget, path }) =>
    componentsNamedBy(widget).map(([key, name]) => ({ name, path: [...path, key] })),
  );
}

/** How a project's components lie inside each other. */
export class Nesting {
  /** Each starts and ends with the same component, and has the place where the last but one names it. */
  readonly cycles: { names: string[]; path: JsonPath }[] = [];
  private readonly extents = new Map<string, Extent>();

  constructor(private readonly components: Project['components']) {
    for (const name of Object.keys(components).sort()) this.measureFrom(name);
  }

  extentOf(design: Design): Extent {
    let widgets = 0;
    let levels = 0;
    for (const { widget, path } of allWidgets(design)) {
      const level = path.length / 2;
      widgets++;
      levels = Math.max(levels, level);
      for (const [, name] of componentsNamedBy(widget)) {
        const inner = this.extentOfComponent(name);
        const component = own(this.components, name);
        if (widget.type === INSTANCE_TYPE) widgets += inner.widgets;
        else if (component) widgets += itemsInView(widget, component) * (inner.widgets + 1);
        levels = Math.max(levels, level + inner.levels);
      }
    }
    return { widgets, levels };
  }

  extentOfComponent(name: string): Extent {
    return this.extents.get(name) ?? NOTHING;
  }

  /** Measures the innermost first. It keeps its own stack, since a chain of components can be of any length. */
  private measureFrom(outermost: string): void {
    const open: { name: string; design: Design; uses: ComponentUse[] }[] = [];
    const enter = (name: string): void => {
      const design = own(this.components, name);
      if (design && !this.extents.has(name)) open.push({ name, design, uses: componentsUsedBy(design).reverse() });
    };
    enter(outermost);
    for (let current = open.at(-1); current; current = open.at(-1)) {
      const use = current.uses.pop();
      if (!use) {
        this.extents.set(current.name, this.extentOf(current.design));
        open.pop();
        continue;
      }
      const start = open.findIndex(({ name }) => name === use.name);
      if (start < 0) enter(use.name);
      else
        this.cycles.push({
          names: [...open.slice(start), use].map(({ name }) => name),
          path: ['components', current.name, ...use.path],
        });
    }
  }
}

/** Whether `outer` is `inner` or holds it at any depth. An instance of `outer` inside `inner` would make a cycle. */
export function holdsComponent(components: Project['components'], outer: string, inner: string): boolean {
  const reached = new Set([outer]);
  for (const name of reached) for (const use of componentsUsedBy(own(components, name) ?? {})) reached.add(use.name);
  return reached.has(inner);
}
