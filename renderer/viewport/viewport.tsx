import {
  type DragEvent,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Point } from '../../runtime/graphics/rect';
import { selectionMenu } from '../commands/commands';
import { nudge } from '../editor/arranging';
import { dropFiles } from '../editor/assets';
import { useStudio } from '../studio/context';
import { followDrag } from '../ui/hooks';
import { ElementHost } from '../ui/layout';
import { useContextMenu } from '../ui/menu';
import { toViewport } from '../canvas/camera';
import { InPlaceText, openInPlace } from './in-place-text';
import { Overlay } from './overlay';
import { cameraOf, type DesignCanvas } from '../canvas/design-canvas';
import type { DragHandle } from '../canvas/tools';

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function useViewport(canvas: DesignCanvas) {
  const viewport = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = viewport.current;
    if (!element) return undefined;
    const measure = () =>
      canvas.store.setState({ viewport: { width: element.clientWidth, height: element.clientHeight } });
    // React's own wheel listener is passive, so it could not keep the browser from zooming the page.
    const onWheel = (event: WheelEvent) => {
      event.preventDefault();
      const { deltaX, deltaY } = event;
      if (event.ctrlKey || event.metaKey)
        canvas.zoomTo(
          canvas.camera.zoom * Math.exp(-Math.max(Math.min(deltaY, 25), -25) / 100),
          canvas.inViewport(event),
        );
      else if (event.shiftKey && deltaX === 0) canvas.panBy(-deltaY, 0);
      else canvas.panBy(-deltaX, -deltaY);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('wheel', onWheel, { passive: false });
    canvas.attach(element);
    measure();
    return () => {
      observer.disconnect();
      element.removeEventListener('wheel', onWheel);
      canvas.attach(undefined);
    };
  }, [canvas]);
  return viewport;
}

/** Whether Space is held over the canvas, which turns a drag into a pan. */
function useIsSpaceHeld(canvas: DesignCanvas): boolean {
  const [isHeld, setIsHeld] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const follow = ({ code, type }: globalThis.KeyboardEvent) =>
      code === 'Space' && setIsHeld(type === 'keydown' && (canvas.element?.matches(':hover, :focus') ?? false));
    for (const type of ['keydown', 'keyup'] as const)
      addEventListener(type, follow, { signal: listening.signal, capture: true });
    addEventListener('blur', () => setIsHeld(false), { signal: listening.signal });
    return () => listening.abort();
  }, [canvas]);
  return isHeld;
}

/** At a small zoom that is no whole number, hard edges would make some pixels twice as wide as others. */
const showsTruePixels = (zoom: number): boolean =>
  zoom * devicePixelRatio >= 2.5 || Number.isInteger(zoom * devicePixelRatio);

function Screen({ canvas }: { canvas: DesignCanvas }) {
  const { x, y, width, height, zoom } = useStore(
    canvas.store,
    useShallow((state) => ({
      ...toViewport(cameraOf(state), state.layout.rectOf(undefined)),
      zoom: cameraOf(state).zoom,
    })),
  );
  return (
    <ElementHost
      element={canvas.preview.canvas}
      className="screen"
      style={{ left: x, top: y, width, height, imageRendering: showsTruePixels(zoom) ? 'pixelated' : 'auto' }}
    />
  );
}

export function Viewport() {
  const studio = useStudio();
  const { editor, canvas } = studio;
  const { tools } = canvas;
  const viewport = useViewport(canvas);
  const isSpaceHeld = useIsSpaceHeld(canvas);
  const [menu, openMenu] = useContextMenu('Canvas');

  const onPress = (press: PointerEvent, dragHandle?: DragHandle) => {
    press.stopPropagation();
    canvas.element?.focus();
    if (press.button === 1 || (press.button === 0 && isSpaceHeld)) {
      const start = canvas.camera;
      const before = canvas.store.getState().chosenCamera;
      const move = ({ clientX, clientY }: globalThis.PointerEvent) =>
        canvas.store.setState({
          chosenCamera: {
            ...start,
            x: Math.round(start.x + clientX - press.clientX),
            y: Math.round(start.y + clientY - press.clientY),
          },
        });
      followDrag(
        press,
        { move, drop: () => undefined, cancel: () => canvas.store.setState({ chosenCamera: before }) },
        0,
      );
    } else if (press.button === 0) {
      tools.press(canvas.pointerOf(press), dragHandle);
      followDrag(
        press,
        {
          move: (event) => tools.move(canvas.pointerOf(event)),
          drop: () => tools.release(),
          cancel: () => tools.cancel(),
        },
        0,
      );
    }
  };

  const onContextMenu = (event: MouseEvent) => {
    const name = tools.pick(canvas.pointerOf(event));
    if (event.button === 2 && (name === undefined || !editor.state.selection.includes(name)))
      editor.select(name === undefined ? [] : [name]);
    openMenu(event, selectionMenu(studio));
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    const [name] = editor.state.selection;
    if (event.target !== event.currentTarget || name === undefined) return;
    const step = event.shiftKey ? editor.state.grid || 10 : 1;
    if (arrow) nudge(editor, canvas.layout, { x: arrow.x * step, y: arrow.y * step });
    else if (event.key === 'Enter') openInPlace(studio, name);
    else return;
    event.preventDefault();
  };

  const onDrop = (event: DragEvent) =>
    void dropFiles(editor, Array.from(event.dataTransfer.files), canvas.pointerOf(event));

  return (
    <>
      <div
        ref={viewport}
        className="viewport"
        role="application"
        aria-label="Canvas"
        aria-description="Arrow keys move the selection, and Enter edits its text. Choose widgets in Layers."
        tabIndex={0}
        data-panning={isSpaceHeld || undefined}
        onPointerDown={onPress}
        onPointerMove={(event) => !tools.isActive && tools.move(canvas.pointerOf(event))}
        onPointerLeave={() => tools.hover(undefined)}
        onDoubleClick={(event) => openInPlace(studio, tools.pick(canvas.pointerOf(event)))}
        onContextMenu={onContextMenu}
        onKeyDown={onKeyDown}
        onDrop={onDrop}
      >
        <Screen canvas={canvas} />
        <Overlay onDragHandle={onPress} />
        <InPlaceText />
      </div>
      {menu}
    </>
  );
}
