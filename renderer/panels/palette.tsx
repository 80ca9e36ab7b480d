import { type PointerEvent, type RefObject, useRef, useState } from 'react';
import { Focusable, Tooltip, TooltipTrigger } from 'react-aria-components';
import { useEditorState, useStudio } from '../studio/context';
import { useRovingFocus } from '../ui/focus';
import { followDrag } from '../ui/hooks';
import { SearchInput } from '../ui/inputs';
import { Empty, Glyph } from '../ui/layout';
import { matcherFor } from '../ui/strings';
import { addToMiddle, type PaletteEntry, paletteFor } from '../studio/palette-entries';
import { PresetPicture } from './preset-picture';

function Tile({ entry, panel }: { entry: PaletteEntry; panel: RefObject<HTMLElement | null> }) {
  const studio = useStudio();
  const [ghost, setGhost] = useState<{ left: number; top: number }>();
  const { canvas } = studio;
  const { type, preset } = entry;

  const onPointerDown = (press: PointerEvent) => {
    if (press.button !== 0) return;
    followDrag(press, {
      move(event) {
        const isOverCanvas = canvas.element?.contains(document.elementFromPoint(event.clientX, event.clientY));
        setGhost(isOverCanvas ? undefined : { left: event.clientX, top: event.clientY });
        if (isOverCanvas) {
          canvas.tools.carry(type, preset);
          canvas.tools.move(canvas.pointerOf(event));
        } else canvas.tools.cancel();
      },
      drop(hasMoved) {
        setGhost(undefined);
        canvas.tools.release();
        if (!hasMoved) addToMiddle(studio, entry);
        canvas.element?.focus();
      },
      cancel() {
        setGhost(undefined);
        canvas.tools.cancel();
      },
    });
  };
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      <Focusable>
        {/* A click that no pointer made comes from the keyboard. */}
        <button
          className="tile"
          aria-label={`Add ${preset.label.toLowerCase()}`}
          onPointerDown={onPointerDown}
          onClick={({ detail }) => detail === 0 && addToMiddle(studio, entry)}
        >
          <Glyph name={preset.icon} />
          <span className="label">{preset.label}</span>
          {ghost && (
            <span className="ghost" style={ghost}>
              <Glyph name={preset.icon} />
              {preset.label}
            </span>
          )}
        </button>
      </Focusable>
      <Tooltip className="tooltip preset" placement="right top" triggerRef={panel} offset={8} crossOffset={48}>
        <PresetPicture entry={entry} />
      </Tooltip>
    </TooltipTrigger>
  );
}

export function Palette() {
  const [search, setSearch] = useState('');
  const panel = useRef<HTMLElement>(null);
  const tiles = useRovingFocus<HTMLDivElement>();
  const matches = matcherFor(search);
  const all = paletteFor(
    ...useEditorState(({ committedProject, designPath }) => [committedProject.components, designPath] as const),
  );
  const named = all.filter(({ type, category, preset }) => matches(`${preset.label} ${type} ${category}`));
  const entries = named.length > 0 ? named : all.filter(({ help }) => matches(help));
  return (
    <section ref={panel} className="panel" aria-label="Widgets">
      <div className="panel-head">
        <SearchInput label="Search widgets" value={search} onChange={setSearch} />
      </div>
      <div {...tiles} className="scroll palette">
        {[...new Set(entries.map(({ category }) => category))].map((category) => (
          <div key={category} role="group" aria-label={category}>
            <h2>{category}</h2>
            <div className="tiles">
              {entries
                .filter((entry) => entry.category === category)
                .map((entry) => (
                  <Tile key={`${entry.type} ${entry.preset.label}`} entry={entry} panel={panel} />
                ))}
            </div>
          </div>
        ))}
        {entries.length === 0 && (
          <Empty title="No widget matches">Try another word, such as “list” or “progress”.</Empty>
        )}
      </div>
    </section>
  );
}
