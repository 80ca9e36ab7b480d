import {
  type PointerEvent as ReactPointerEvent,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react';

const onResize = (listener: () => void) => {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
};

export const useIsNarrowerThan = (width: number): boolean => useSyncExternalStore(onResize, () => innerWidth < width);

export function useSize(element: RefObject<Element | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const { current } = element;
    if (!current) return undefined;
    const measure = () => setSize({ width: current.clientWidth, height: current.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(current);
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}

export function useIsInView(element: RefObject<Element | null>): boolean {
  const [isInView, setIsInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setIsInView(entries.at(-1)?.isIntersecting ?? false));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isInView;
}

/** Open from the moment that it has reason to be, until the user chooses. */
export function useCollapsed(hasReason: boolean): [isOpen: boolean, toggle: () => void] {
  const [chosen, setChosen] = useState<boolean>();
  const [hadReason, setHadReason] = useState(hasReason);
  if (hasReason && !hadReason) setHadReason(true);
  const isOpen = chosen ?? hadReason;
  return [isOpen, () => setChosen(!isOpen)];
}

export interface DragHandlers {
  move(event: PointerEvent): void;
  /** `hasMoved` is false for a click. */
  drop(hasMoved: boolean): void;
  cancel(): void;
}

/** Follows a press until it is released. Escape, or losing the window, cancels it. */
export function followDrag({ clientX, clientY }: ReactPointerEvent, handlers: DragHandlers, threshold = 4): void {
  const following = new AbortController();
  const options = { signal: following.signal, capture: true };
  let hasMoved = false;
  const cancel = () => {
    following.abort();
    handlers.cancel();
  };
  const onMove = (event: PointerEvent) => {
    // Nothing else need look at it, and the panels' dividers would measure the page for each.
    event.stopPropagation();
    hasMoved ||= Math.hypot(event.clientX - clientX, event.clientY - clientY) >= threshold;
    if (hasMoved) handlers.move(event);
  };
  const onRelease = () => {
    following.abort();
    handlers.drop(hasMoved);
  };
  const onKey = (event: KeyboardEvent) => {
    // No shortcut acts in the middle of a drag.
    event.stopImmediatePropagation();
    event.preventDefault();
    if (event.key === 'Escape') cancel();
  };
  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', onRelease, options);
  addEventListener('pointercancel', cancel, options);
  addEventListener('keydown', onKey, options);
  addEventListener('blur', cancel, { signal: following.signal });
}
