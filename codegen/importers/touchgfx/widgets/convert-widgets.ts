import { quoted } from '../../../../schema/diagnostics/suggest';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import { fitWidget } from '../fit';
import { asId, entryNamed, Names, uncapitalised } from '../names';
import type { SourceDesign } from '../designs';
import type { SourceNode } from '../source/source-node';
import { BUTTONS } from './buttons';
import { CLOCKS } from './clocks';
import { CONTAINERS } from './containers';
import { flexButton } from './flex-button';
import { GRAPHS } from './graphs';
import { INPUTS } from './inputs';
import { LISTS } from './lists';
import { PICTURES } from './pictures';
import { PROGRESS } from './progress';
import { SHAPES } from './shapes';
import { TEXTS } from './texts';
import type { Converted, Converters, Surroundings, WidgetSource } from './widget-source';

const CONVERTERS: Converters = {
  ...SHAPES,
  ...PICTURES,
  ...TEXTS,
  ...BUTTONS,
  FlexButton: flexButton,
  ...INPUTS,
  ...CONTAINERS,
  ...LISTS,
  ...PROGRESS,
  ...CLOCKS,
  ...GRAPHS,
};

/** What only TouchGFX Designer reads, and the mixins that give a widget what all of ours have. */
const WITHOUT_EFFECT = ['LockPosition', 'Style', 'ButtonStyle', 'IconStyle', 'Preset', 'Fadeable', 'Moveable'];

export interface ConvertedWidgets {
  readonly widgets: WidgetNode[];
  /** Those at any depth, by their names in the original. */
  readonly byName: ReadonlyMap<string, WidgetNode>;
  /** What each was converted from. */
  readonly origins: ReadonlyMap<WidgetNode, SourceNode>;
}

/** Keeps the place, the name and the children of a widget whose type is not known. */
function standIn({ node, children }: WidgetSource): Converted {
  const message = `the widget type ${quoted(node.string('Type'))} is not known; an empty container stands in`;
  node.warn('import-unsupported', message, 'Type');
  const converted = { type: 'Container', children: children() } as const;
  node.ignoreRest();
  return converted;
}

/** Converts the `Components` of a screen or a custom container. */
export function convertWidgets(design: SourceDesign, surroundings: Surroundings): ConvertedWidgets {
  const names = new Names();
  const byName = new Map<string, WidgetNode>();
  const origins = new Map<WidgetNode, SourceNode>();

  const convert = (node: SourceNode): WidgetNode => {
    const type = node.string('Type');
    const given = node.string('Name');
    const name = (node.subject.widget = names.claim(asId(given, asId(uncapitalised(type), 'widget'))));
    if (given !== '') node.renamed('widget', given, name, 'Name');
    node.ignore(...WITHOUT_EFFECT);
    const size = { width: node.integer('Width'), height: node.integer('Height') };
    const frame = {
      x: node.integer('X'),
      y: node.integer('Y'),
      ...size,
      visible: node.boolean('Visible', true),
      alpha: node.integer('Alpha', 255),
      draggable: node.boolean('Draggable'),
      touchable: node.boolean('Clickable'),
    };
    const source = {
      ...surroundings,
      design,
      node,
      name,
      size,
      children: () => node.children('Components').map(convert),
    };
    const { children, ...properties } = (entryNamed(CONVERTERS, type) ?? standIn)(source);
    const widget: WidgetNode = { name, ...frame, ...properties };
    fitWidget(widget, node);
    if (children) widget.children = children;
    if (!byName.has(given)) byName.set(given, widget);
    origins.set(widget, node);
    return widget;
  };
  return { widgets: design.node.children('Components').map(convert), byName, origins };
}
