import type { Size } from '../../../runtime/graphics/rect';
import { quoted } from '../../../schema/diagnostics/suggest';
import { PARTS } from '../../../schema/format/project';
import { fitNumbers } from './fit';
import { asClass, asFileName, ignoringCase, Names } from './names';
import { Signals } from './interactions/signals';
import type { SourceNode } from './source/source-node';

/** A screen or a custom container: what owns widgets and interactions. */
export interface SourceDesign {
  readonly kind: 'screen' | 'component';
  readonly node: SourceNode;
  readonly originalName: string;
  readonly name: string;
  /** Its custom triggers, and its custom actions. */
  readonly events: Signals;
  readonly actions: Signals;
}

export interface SourceComponent extends SourceDesign, Size {
  /** The components that it has instances of, as far as they have been met. */
  readonly uses: Set<SourceComponent>;
}

export function findNamed<Item extends { readonly originalName: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  return (
    items.find(({ originalName }) => originalName === name) ??
    items.find(({ originalName }) => ignoringCase(originalName) === ignoringCase(name))
  );
}

function leadsTo(from: SourceComponent, to: SourceDesign): boolean {
  const reached = new Set([from]);
  for (const component of reached) for (const next of component.uses) reached.add(next);
  return [...reached].some((component) => component === to);
}

/** All screens and custom containers, named before any is converted, since they refer to one another. */
export class SourceDesigns {
  readonly screens: readonly SourceDesign[];
  readonly components: readonly SourceComponent[];

  constructor(application: SourceNode) {
    const names = { screen: new Names(asClass), component: new Names(asClass) };
    const declare = (node: SourceNode, kind: SourceDesign['kind']): SourceDesign => {
      const originalName = node.string('Name');
      const name = names[kind].claim(asFileName(originalName, kind === 'screen' ? 'Screen' : 'Component'));
      node.subject[kind] = name;
      node.renamed(kind, originalName, name, 'Name');
      // Memory for drawing shapes, and the headers that C++ snippets need.
      node.ignore('CanvasBufferSize', 'OverrideDefaultBufferSize', 'Includes');
      const events = node.children('CustomTriggers');
      const actions = node.children('CustomActions');
      return { kind, node, originalName, name, events: new Signals(events), actions: new Signals(actions) };
    };
    this.screens = application.children('Screens').map((node) => declare(node, 'screen'));
    this.components = application.children('CustomContainerDefinitions').map((node) => {
      // Only an instance has a place, but old versions store a definition as if it were a widget.
      node.ignore('Type', 'X', 'Y', 'Visible', 'LockPosition', 'Draggable', 'Clickable', 'Fadeable', 'Moveable');
      const design = declare(node, 'component');
      const size = { width: node.integer('Width'), height: node.integer('Height') };
      fitNumbers(PARTS.components.field, size, node);
      return { ...design, ...size, uses: new Set() };
    });
  }

  /** The component that `key` names, for use in `user`; undefined if there is none, or it would contain itself. */
  useComponent(node: SourceNode, key: string, user: SourceDesign): SourceComponent | undefined {
    const name = node.string(key);
    if (name === '') return undefined;
    const component = findNamed(this.components, name);
    if (component && !leadsTo(component, user)) {
      this.components.find((candidate) => candidate === user)?.uses.add(component);
      return component;
    }
    const cause = component ? 'would contain itself' : 'does not exist';
    node.warn('import-incomplete', `the custom container ${quoted(name)} ${cause}, and is left out here`, key);
    return undefined;
  }
}
