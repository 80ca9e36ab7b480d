import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronRight, Circle, Diamond, Eye, EyeOff, Layers as LayersIcon, Lock, LockOpen } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, useEffect, useMemo, useRef, useState } from 'react';
import { ancestorsOf, contentOf, placesOf } from '../../schema/edits/design';
import { widgetNameFault } from '../../schema/edits/definitions';
import { changeWidgets } from '../../schema/edits/widgets';
import { own } from '../../schema/fields/objects';
import { selectionMenu } from '../commands/commands';
import { renameWidgetTo } from '../editor/definitions';
import { editsOverrides, stateSetting } from '../editor/edit-routing';
import { openTimeline } from '../editor/shown-project';
import { toggleLayers } from '../editor/layers';
import { layerKey } from '../editor/state';
import { useEditorState, useProject, useStudio } from '../studio/context';
import { followDrag } from '../ui/hooks';
import { TextInput } from '../ui/inputs';
import { Empty, Glyph } from '../ui/layout';
import { useContextMenu } from '../ui/menu';
import { dropLayers, dropOn, type LayerDrop, type LayerRow, layerRows } from './layer-rows';
import { iconOfType } from '../studio/palette-entries';

const ROW_HEIGHT = 26;
const MAX_OPEN_AT_FIRST = 40;

/** Shows that the shown states, or the open timeline, change a widget. */
function OverrideMarks({ name }: { name: string }) {
  const [inState, isAnimated] = useEditorState((view) => {
    const design = contentOf(view.project, view.designPath);
    const state = stateSetting(design, view, [name]);
    return [
      state && `${state.name} changes ${Object.keys(own(state.set, name) ?? {}).join(', ')}`,
      openTimeline(design, view)?.tracks?.some(({ widget }) => widget === name),
    ] as const;
  });
  return (
    <>
      {inState && (
        <span className="override-mark state" role="img" aria-label={inState} title={inState}>
          <Circle />
        </span>
      )}
      {isAnimated && (
        <span className="override-mark key" role="img" aria-label="Animated" title="Animated">
          <Diamond />
        </span>
      )}
    </>
  );
}

/** `isInvisible` is what the app does; hiding a widget on the canvas leaves the app alone. */
function Marks({ name, isInvisible }: { name: string; isInvisible: boolean }) {
  const { editor } = useStudio();
  const [isLocked, isHidden] = useEditorState(({ locked, hidden, designPath }) =>
    [locked, hidden].map((keys) => keys.includes(layerKey(designPath, name))),
  );
  const setsVisible = useEditorState(editsOverrides) && !isHidden;
  const toggleVisible = () =>
    editor.apply(
      changeWidgets(`${isInvisible ? 'Show' : 'Hide'} ${name}`, editor.state.designPath, [
        [name, { visible: isInvisible }],
      ]),
    );
  const toggle = (kind: 'locked' | 'hidden') => () => toggleLayers(editor, kind, [name]);
  const mark = (onClick: () => void, isOn: boolean | undefined, title: string, Icon: typeof Lock) => (
    // The keyboard reaches both through the context menu and shortcuts.
    <span
      className={isOn ? 'mark' : 'mark on-hover'}
      role="img"
      aria-label={title}
      title={title}
      onPointerDown={(event) => event.stopPropagation()}
      onClick={onClick}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <Icon />
    </span>
  );
  return (
    <>
      {mark(toggle('locked'), isLocked, isLocked ? 'Unlock' : 'Lock', isLocked ? Lock : LockOpen)}
      {setsVisible &&
        mark(toggleVisible, isInvisible, isInvisible ? 'Show here' : 'Hide here', isInvisible ? EyeOff : Eye)}
      {!setsVisible &&
        mark(
          toggle('hidden'),
          isHidden,
          isHidden ? 'Show on the canvas' : 'Hide on the canvas',
          isHidden ? EyeOff : Eye,
        )}
      <OverrideMarks name={name} />
    </>
  );
}

export function Layers() {
  const studio = useStudio();
  const { editor, canvas } = studio;
  const project = useProject();
  const [designPath, selection] = useEditorState((state) => [state.designPath, state.selection] as const);
  const content = contentOf(project, designPath);
  const invisible = useEditorState(({ shownProject }) =>
    Array.from(placesOf(contentOf(shownProject, designPath)).values()).flatMap(({ widget }) =>
      widget.visible === false ? widget.name : [],
    ),
  );
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [renaming, setRenaming] = useState<string>();
  const [drop, setDrop] = useState<LayerDrop>();
  const [menu, openMenu] = useContextMenu('Layer');
  const scroller = useRef<HTMLDivElement>(null);

  const rows = useMemo(() => {
    const aroundSelection = new Set(
      selection.flatMap((name) => ancestorsOf(content, name).map((parent) => parent.name)),
    );
    return layerRows(
      content?.widgets,
      (name) => aroundSelection.has(name) || (opened.get(name) ?? placesOf(content).size <= MAX_OPEN_AT_FIRST),
    );
  }, [content, opened, selection]);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const active = rows.findIndex(({ widget }) => widget.name === selection.at(-1));
  useEffect(() => {
    if (active >= 0) list.scrollToIndex(active);
  }, [active, list]);

  const setOpen = (name: string, isOpen: boolean) => {
    if (!isOpen && selection.some((selected) => ancestorsOf(content, selected).some((parent) => parent.name === name)))
      editor.select([name]);
    setOpened(new Map(opened).set(name, isOpen));
  };

  const onPress = (press: PointerEvent, index: number, name: string) => {
    if (press.button !== 0 || renaming !== undefined) return;
    // A field of the inspector has to give up what was typed in it before another widget's takes its place.
    scroller.current?.focus({ preventScroll: true });
    const isPlain = !press.shiftKey && !press.ctrlKey && !press.metaKey;
    if (press.shiftKey && active >= 0)
      editor.select([
        ...new Set([
          ...selection,
          ...rows.slice(Math.min(active, index), Math.max(active, index) + 1).map(({ widget }) => widget.name),
        ]),
      ]);
    else if (!isPlain)
      editor.select(selection.includes(name) ? selection.filter((other) => other !== name) : [...selection, name]);
    else if (!selection.includes(name)) editor.select([name]);
    let target: LayerDrop | undefined;
    followDrag(press, {
      move({ clientY }) {
        const element = scroller.current;
        if (!element) return;
        const { top, bottom } = element.getBoundingClientRect();
        if (clientY < top + 16) element.scrollTop -= 12;
        else if (clientY > bottom - 16) element.scrollTop += 12;
        const at = Math.max(clientY - top + element.scrollTop, 0) / ROW_HEIGHT;
        const row = rows[Math.floor(at)];
        const hindmost = content?.widgets?.[0];
        setDrop((target = row ? dropOn(row, at % 1) : hindmost && { name: hindmost.name, where: 'below' }));
      },
      drop(hasMoved) {
        setDrop(undefined);
        const names = editor.state.selection;
        if (target && !names.includes(target.name)) editor.apply(dropLayers(canvas.layout, designPath, names, target));
        else if (!hasMoved && isPlain) editor.select([name]);
      },
      cancel: () => setDrop(undefined),
    });
  };

  const onKeyDown = (event: KeyboardEvent) => {
    if (renaming !== undefined) return;
    const row: LayerRow | undefined = rows[active];
    const next =
      rows[{ ArrowUp: active - 1, ArrowDown: active + 1, Home: 0, End: rows.length - 1 }[event.key] ?? -1]?.widget.name;
    if (next !== undefined)
      editor.select(event.shiftKey ? [...selection.filter((name) => name !== next), next] : [next]);
    else if (row && (event.key === 'ArrowRight' || event.key === 'ArrowLeft'))
      setOpen(row.widget.name, event.key === 'ArrowRight');
    else if (row && (event.key === 'Enter' || event.key === 'F2')) setRenaming(row.widget.name);
    else return;
    event.preventDefault();
  };

  const rowOf = ({ widget: { name, type }, depth, isOpen }: LayerRow, index: number) => (
    <div
      key={index}
      id={`layer-${index}`}
      role="treeitem"
      className="layer"
      aria-label={name}
      aria-level={depth + 1}
      aria-selected={selection.includes(name)}
      aria-expanded={isOpen}
      data-drop={drop?.name === name ? drop.where : undefined}
      data-invisible={invisible.includes(name) || undefined}
      style={{ top: index * ROW_HEIGHT, paddingLeft: 4 + depth * 14 }}
      onPointerDown={(event) => onPress(event, index, name)}
      onPointerEnter={() => canvas.tools.hover(name)}
      onDoubleClick={() => setRenaming(name)}
      onContextMenu={(event) => {
        if (!selection.includes(name)) editor.select([name]);
        openMenu(event, selectionMenu(studio));
      }}
    >
      <span
        className="twisty"
        onPointerDown={(event) => event.stopPropagation()}
        onDoubleClick={(event) => event.stopPropagation()}
        onClick={() => setOpen(name, !isOpen)}
      >
        {isOpen !== undefined && <ChevronRight />}
      </span>
      <Glyph name={iconOfType(type)} />
      {renaming === name ? (
        <TextInput
          label="Layer name"
          value={name}
          waits
          autoFocus
          faultOf={(wanted) => widgetNameFault(project, designPath, wanted, name)}
          onChange={(to) => renameWidgetTo(editor, name, to)}
          onDone={() => {
            setRenaming(undefined);
            requestAnimationFrame(() => document.activeElement === document.body && scroller.current?.focus());
          }}
        />
      ) : (
        <>
          <span className="name">{name}</span>
          <Marks name={name} isInvisible={invisible.includes(name)} />
        </>
      )}
    </div>
  );

  return (
    <section className="panel" aria-label="Layers">
      <div className="panel-head">
        <h2>Layers</h2>
      </div>
      {rows.length === 0 && (
        <Empty icon={LayersIcon} title="No widgets yet">
          Drag one from above onto the screen.
        </Empty>
      )}
      <div
        ref={scroller}
        hidden={rows.length === 0}
        className="scroll layers"
        role="tree"
        aria-label="Layers"
        aria-multiselectable
        aria-activedescendant={
          list.getVirtualItems().some(({ index }) => index === active) ? `layer-${active}` : undefined
        }
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerLeave={() => canvas.tools.hover(undefined)}
      >
        <div style={{ height: list.getTotalSize() + ROW_HEIGHT / 2, position: 'relative' }}>
          {list.getVirtualItems().map(({ index }) => rows[index] && rowOf(rows[index], index))}
        </div>
      </div>
      {menu}
    </section>
  );
}
