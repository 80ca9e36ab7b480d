import { emptyRect, intersect, type Rect } from '../../../../runtime/graphics/rect';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { own } from '../../../../schema/fields/objects';
import type { Project } from '../../../../schema/format/project';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import type { Original } from '../convert';
import type { SourceDesign } from '../designs';
import { numberAt } from './readings';

/** Something that cuts off what reaches beyond it. */
export interface Frame extends Rect {
  readonly name: string;
}

/** One place where a widget is shown. */
export interface Placement {
  /** By its new name; undefined in a custom container that only code puts on a screen. */
  readonly screen: string | undefined;
  /** The new names that lead from there to the widget, through instances. A list stands for its items. */
  readonly names: readonly string[];
  /** What lies around it and stands still, from the widget's own corner. */
  readonly frames: readonly Frame[];
}

/** Components within components can multiply without bound. More places than this show nothing new. */
const MAX_PLACEMENTS = 200;

const rectOf = (widget: object): Rect => ({
  x: numberAt(widget, 'x'),
  y: numberAt(widget, 'y'),
  width: numberAt(widget, 'width'),
  height: numberAt(widget, 'height'),
});

const seenFrom = (frames: readonly Frame[], x: number, y: number): Frame[] =>
  frames.map((frame) => ({ ...frame, x: frame.x - x, y: frame.y - y }));

/** The frames of a widget's children. What scrolls, slides or is arranged has none that stand still. */
function framesWithin(widget: WidgetNode, name: string, around: readonly Frame[]): Frame[] {
  if (widget.type === 'Modal') {
    const window = { x: 0, y: 0, width: numberAt(widget, 'windowWidth'), height: numberAt(widget, 'windowHeight') };
    return widget.image === undefined ? [] : [{ ...window, name }];
  }
  const isPlain = widget.type === 'Component' || (widget.type === 'Container' && widget.layout === undefined);
  return isPlain ? [...around, { ...rectOf(widget), x: 0, y: 0, name }] : [];
}

/** The names of the widgets that an interaction moves or resizes. */
function movedIn(project: Project, { kind, name }: SourceDesign): Set<unknown> {
  const design = kind === 'screen' ? own(project.screens, name) : own(project.components, name);
  const actions = design?.interactions?.flatMap((interaction) => interaction.do) ?? [];
  return new Set(actions.flatMap((each) => (each.action === 'move' || each.action === 'resize' ? each.widget : [])));
}

/** Finds every place of every widget: on screens, in instances of custom containers and in the items of lists. */
export function placementsIn(project: Project, { widgetsOf }: Original): Map<WidgetNode, Placement[]> {
  const placements = new Map<WidgetNode, Placement[]>();
  const designs = [...widgetsOf.keys()];
  const components = new Map(designs.filter(({ kind }) => kind === 'component').map((each) => [each.name, each]));
  const visits = new Map<SourceDesign, number>();

  const visitDesign = (design: SourceDesign, start: Placement, isItem = false): void => {
    const converted = widgetsOf.get(design);
    const count = visits.get(design) ?? 0;
    if (!converted || count >= MAX_PLACEMENTS) return;
    visits.set(design, count + 1);
    const moved = movedIn(project, design);

    const visit = (widget: WidgetNode, around: readonly Frame[]): void => {
      const origin = converted.origins.get(widget);
      const rect = rectOf(widget);
      // What can be moved into view, or is parked out of sight, is not cut off by mistake.
      const isParked = around.some(({ x, y, width, height }) => !intersect(emptyRect(), rect, x, y, width, height));
      const moves = isParked || moved.has(widget.name) || widget.draggable === true || origin?.boolean('Moveable');
      const frames = moves ? [] : seenFrom(around, rect.x, rect.y);
      const placement = { screen: start.screen, names: isItem ? start.names : [...start.names, widget.name], frames };
      placements.set(widget, [...(placements.get(widget) ?? []), placement]);

      // Code that shows a hidden panel often moves it into place too.
      const outer = widget.visible === false ? [] : frames;
      const within = framesWithin(widget, quoted(origin?.string('Name') ?? widget.name), outer);
      for (const child of widget.children ?? []) visit(child, within);
      for (const key of ['component', 'itemTemplate', 'selectedTemplate']) {
        const name = widget[key];
        const component = typeof name === 'string' && components.get(name);
        if (!component) continue;
        const isInstance = key === 'component';
        const inner = { ...placement, frames: isInstance ? within : boundsOf(component) };
        visitDesign(component, inner, isItem || !isInstance);
      }
    };
    for (const widget of converted.widgets) visit(widget, start.frames);
  };

  const boundsOf = (design: SourceDesign): Frame[] =>
    design.kind === 'screen'
      ? [{ ...rectOf(project.settings.display), name: 'the screen' }]
      : [{ ...rectOf(design), name: quoted(design.originalName) }];

  for (const design of designs) {
    const screen = design.kind === 'screen' ? design.name : undefined;
    if (!visits.has(design)) visitDesign(design, { screen, names: [], frames: boundsOf(design) });
  }
  return placements;
}
