import { Clapperboard, Plus, SlidersHorizontal } from 'lucide-react';
import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { contentOf } from '../../../schema/edits/design';
import { moveState, removeState, stateNamesOf } from '../../../schema/edits/states';
import { useEditor, useEditorState, useStudio } from '../../studio/context';
import { Button, IconButton } from '../../ui/button';
import { useRovingFocus } from '../../ui/focus';
import { followDrag } from '../../ui/hooks';
import { DropMenu, useContextMenu } from '../../ui/menu';
import { askRenameState, inspectState, newStateMenu, pickState, stateMenu } from './state-actions';

function StateTabs({ names }: { names: readonly string[] }) {
  const { editor, canvas } = useStudio();
  const [designPath, picked, followsValues, holding] = useEditorState(
    (state) => [state.designPath, state.stateName, state.followsValues, state.holdingStates] as const,
  );
  const [menu, openMenu] = useContextMenu('State');
  const tabs = useRef<HTMLDivElement>(null);
  const [drop, setDrop] = useState<{ name: string; side: 'before' | 'after' }>();
  useEffect(() => {
    tabs.current?.querySelector('[aria-current=true]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [picked, tabs]);

  const onPress = (press: PointerEvent, name: string, from: number) => {
    if (press.button !== 0) return;
    const middles = Array.from(tabs.current?.querySelectorAll('[data-state]') ?? [], (tab) => {
      const { left, width } = tab.getBoundingClientRect();
      return left + width / 2;
    });
    let to = from;
    followDrag(press, {
      move({ clientX }) {
        to = middles.filter((middle, index) => index !== from && middle < clientX).length;
        setDrop(to === from ? undefined : { name: names[to] ?? name, side: to < from ? 'before' : 'after' });
      },
      drop() {
        setDrop(undefined);
        if (to !== from) editor.apply(moveState(designPath, name, to));
      },
      cancel: () => setDrop(undefined),
    });
  };

  const onKeyDown = (event: KeyboardEvent<HTMLElement>, name: string, index: number) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const tab = event.currentTarget;
    if (event.altKey && step !== undefined) {
      editor.apply(moveState(designPath, name, index + step));
      requestAnimationFrame(() => tab.focus());
    } else if (event.key === 'F2') void askRenameState(editor, name);
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      tabs.current?.querySelectorAll('button')[index]?.focus();
      editor.apply(removeState(designPath, name));
    } else return;
    event.preventDefault();
  };

  return (
    <div
      ref={tabs}
      className="state-tabs"
      role="group"
      aria-label="States"
      // After a click, the arrow keys and Delete are meant for the selected widgets.
      onClick={({ detail, currentTarget, target }) =>
        detail > 0 && currentTarget.contains(target as Node) && canvas.element?.focus()
      }
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      <button
        title="The widgets as they are when no state applies"
        aria-current={picked === undefined && !followsValues}
        onClick={() => pickState(editor, undefined)}
      >
        Base
      </button>
      {names.map((name, index) => (
        <button
          key={name}
          data-state
          data-holds={(followsValues && picked === undefined && holding.includes(name)) || undefined}
          data-drop={drop?.name === name ? drop.side : undefined}
          aria-current={name === picked}
          onClick={() => (name === picked ? inspectState(editor, name) : pickState(editor, name))}
          onDoubleClick={() => void askRenameState(editor, name)}
          onContextMenu={(event) => openMenu(event, stateMenu(editor, name))}
          onPointerDown={(press) => onPress(press, name, index)}
          onKeyDown={(event) => onKeyDown(event, name, index)}
        >
          {name}
        </button>
      ))}
      {menu}
    </div>
  );
}

/** Above the canvas: picks the state that is shown and edited. */
export function StateBar() {
  const editor = useEditor();
  const [showsValues, showsTimelines] = useEditorState((state) => [state.showsValues, state.showsTimelines]);
  const names = useEditorState(({ project, designPath }) => stateNamesOf(contentOf(project, designPath)));
  const roving = useRovingFocus<HTMLDivElement>();
  const toggleValues = () =>
    editor.look({ showsValues: !showsValues, followsValues: !showsValues && editor.state.stateName === undefined });
  const toggleTimelines = () => {
    const [first] = Object.keys(editor.content?.timelines ?? {}).sort();
    editor.look({ showsTimelines: !showsTimelines, timelineName: showsTimelines ? undefined : first });
  };
  return (
    <div {...roving} className="state-bar" role="toolbar" aria-label="State bar" data-takes-keys>
      <StateTabs names={names} />
      <DropMenu label="Add a state" sections={() => newStateMenu(editor)}>
        {names.length > 0 ? (
          <IconButton icon={Plus} label="Add a state" />
        ) : (
          <Button look="quiet" icon={Plus} aria-label="Add a state">
            State
          </Button>
        )}
      </DropMenu>
      <span className="spacer" />
      <span className="collapsing">
        <Button
          look="quiet"
          icon={SlidersHorizontal}
          aria-label="Try values"
          aria-pressed={showsValues}
          onPress={toggleValues}
        >
          Values
        </Button>
        <Button
          look="quiet"
          icon={Clapperboard}
          aria-label="Timelines"
          aria-pressed={showsTimelines}
          onPress={toggleTimelines}
        >
          Timelines
        </Button>
      </span>
    </div>
  );
}
