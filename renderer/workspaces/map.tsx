import { Flag, Layers, Plus } from 'lucide-react';
import { useMemo, useState } from 'react';
import { APP_LAYER } from '../../runtime/core/app-error';
import type { Point } from '../../runtime/graphics/rect';
import { counted } from '../../schema/diagnostics/counted';
import { addDesign } from '../editor/definitions';
import { jumpTo, openDesign, titleOf } from '../editor/navigation';
import { designMenu } from '../panels/design-strip';
import { Thumbnail } from '../panels/thumbnail';
import { useEditor, useProject } from '../studio/context';
import { Button } from '../ui/button';
import { useContextMenu } from '../ui/menu';
import { columnsOf } from './map-layout';
import { designPathOf, linksOf } from './map-links';

const GAP = { x: 130, y: 60 };
const MARGIN = 48;

/** Links forward run above the middle and links back below it, so that a pair does not share a line. */
function curveBetween(from: Point, to: Point, width: number, height: number): { d: string; middle: Point } {
  const way = Math.sign(to.x - from.x);
  const level = height / 2 + (way > 0 || (way === 0 && to.y > from.y) ? -14 : 14);
  const x1 = from.x + (way >= 0 ? width + 4 : -4);
  const x2 = to.x + (way > 0 ? -6 : width + 6);
  const y1 = from.y + level;
  const y2 = to.y + level;
  const [bend1, bend2] = way === 0 ? [50, 50] : [way * 60, way * -60];
  return {
    d: `M${x1} ${y1}C${x1 + bend1} ${y1} ${x2 + bend2} ${y2} ${x2} ${y2}`,
    middle: { x: (x1 + x2) / 2 + (way === 0 ? 38 : 0), y: (y1 + y2) / 2 },
  };
}

export function MapWorkspace() {
  const editor = useEditor();
  const project = useProject();
  const [focused, setFocused] = useState<string>();
  const [menu, openMenu] = useContextMenu('Screen');
  const links = useMemo(() => linksOf(project), [project]);
  const columns = columnsOf(project, links);
  const { display, startScreen } = project.settings;
  const scale = Math.min(220 / display.width, 150 / display.height, 1);
  const width = Math.round(display.width * scale);
  const height = Math.round(display.height * scale);
  const tallest = Math.max(...columns.map(({ length }) => length));
  const places = new Map(
    columns.flatMap((names, column) =>
      names.map(
        (name, row) =>
          [
            name,
            {
              x: MARGIN + column * (width + GAP.x),
              y: MARGIN + (row + (tallest - names.length) / 2) * (height + GAP.y),
            },
          ] as const,
      ),
    ),
  );
  const size = {
    width: 2 * MARGIN + columns.length * (width + GAP.x) - GAP.x,
    height: 2 * MARGIN + tallest * (height + GAP.y) - GAP.y,
  };
  const curves = links.flatMap((link) => {
    const from = places.get(link.from);
    const to = places.get(link.to);
    return from && to
      ? [
          {
            ...link,
            ...curveBetween(from, to, width, height),
            key: `${link.from} to ${link.to}`,
            isLit: focused === link.from || focused === link.to,
          },
        ]
      : [];
  });
  return (
    <section className="panel" aria-label="Map">
      <div className="panel-head tools">
        <span className="hint">
          {counted(Object.keys(project.screens).length, 'screen')}, {counted(links.length, 'link')}
          {links.length === 0 && '. A “Go to” action in an interaction links two screens.'}
        </span>
        <span className="spacer" />
        <Button icon={Plus} onPress={() => void addDesign(editor, 'screen')}>
          New screen
        </Button>
      </div>
      <div className="scroll map">
        <div style={size}>
          <svg {...size} aria-hidden>
            <marker id="arrow" viewBox="0 0 8 8" refX="6" refY="4" markerWidth="6" markerHeight="6" orient="auto">
              <path d="M0 0L8 4L0 8z" fill="context-stroke" />
            </marker>
            {curves.map(({ key, d, isLit }) => (
              <path key={key} className="map-link" data-lit={isLit || undefined} d={d} markerEnd="url(#arrow)" />
            ))}
          </svg>
          {Array.from(places, ([name, { x, y }]) => (
            <button
              key={name}
              className="map-screen"
              aria-label={titleOf(designPathOf(name))}
              style={{ left: x, top: y, width }}
              onClick={() => openDesign(editor, designPathOf(name))}
              onPointerEnter={() => setFocused(name)}
              onFocus={() => setFocused(name)}
              onContextMenu={(event) => openMenu(event, designMenu(editor, designPathOf(name)))}
            >
              <Thumbnail designPath={designPathOf(name)} width={width} height={height} />
              <span className="caption">
                {name === startScreen && <Flag aria-label="Start screen" />}
                {name === APP_LAYER && <Layers aria-hidden />}
                <span className="name">{titleOf(designPathOf(name))}</span>
              </span>
            </button>
          ))}
          {curves
            .filter(({ isLit }) => isLit || curves.length <= 12)
            .map(({ key, middle, causes, path }) => (
              <button
                key={key}
                className="map-cause name"
                aria-label={`${key} by ${causes.join(', ')}`}
                title={causes.join('\n')}
                style={{ left: middle.x, top: middle.y }}
                onClick={() => jumpTo(editor, path)}
              >
                {causes.join(', ')}
              </button>
            ))}
        </div>
      </div>
      {menu}
    </section>
  );
}
