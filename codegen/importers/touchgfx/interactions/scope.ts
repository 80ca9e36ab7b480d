import { quoted } from '../../../../schema/diagnostics/suggest';
import type { Language } from '../../../../schema/format/languages';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import type { SourceDesign, SourceDesigns } from '../designs';
import type { SourceNode } from '../source/source-node';
import type { Labels } from '../texts/labels';
import type { Handlers } from './handlers';

/** What the interactions of one screen or custom container can refer to. */
export interface Scope {
  readonly design: SourceDesign;
  readonly designs: SourceDesigns;
  /** By their names in the original, as are the languages. */
  readonly widgets: ReadonlyMap<string, WidgetNode>;
  readonly languages: ReadonlyMap<string, Language>;
  readonly labels: Labels;
  readonly handlers: Handlers;
}

/** Thrown for a trigger or an action that was never finished, or that refers to something that is gone. */
export class Incomplete extends Error {}

export function required<Found>(found: Found | undefined, kind: string, name: string): Found {
  if (found !== undefined) return found;
  throw new Incomplete(name === '' ? `names no ${kind}` : `names the ${kind} ${quoted(name)}, which does not exist`);
}

export function widgetOf(node: SourceNode, key: string, { widgets }: Scope): WidgetNode {
  return required(widgets.get(node.string(key)), 'widget', node.string(key));
}

export function componentOf(widget: WidgetNode, { designs }: Scope): SourceDesign {
  const component = designs.components.find(({ name }) => name === widget.component);
  if (!component) throw new Incomplete(`names ${quoted(widget.name)}, which is no custom container`);
  return component;
}
