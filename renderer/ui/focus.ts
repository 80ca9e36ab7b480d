import { type KeyboardEvent, useLayoutEffect, useRef } from 'react';

const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** Among the items that follow, the one in the next row that is nearest across. */
function inNextRow(from: HTMLElement, following: readonly HTMLElement[]): HTMLElement | undefined {
  const { left, top } = from.getBoundingClientRect();
  const placed = following.map((item) => ({ item, rect: item.getBoundingClientRect() }));
  const rowTop = placed.find(({ rect }) => rect.top !== top)?.rect.top;
  const row = placed.filter(({ rect }) => rect.top === rowTop);
  return row.sort((a, b) => Math.abs(a.rect.left - left) - Math.abs(b.rect.left - left))[0]?.item;
}

function itemAfterKey(key: string, from: HTMLElement, items: readonly HTMLElement[]): HTMLElement | undefined {
  if (key === 'Home') return items[0];
  if (key === 'End') return items.at(-1);
  const step = ARROWS[key];
  if (step === undefined) return undefined;
  const index = items.indexOf(from);
  const following = step > 0 ? items.slice(index + 1) : items.slice(0, index).reverse();
  return key === 'ArrowUp' || key === 'ArrowDown' ? inNextRow(from, following) : following[0];
}

/** Props that make all the buttons in an element one stop of Tab, among which the arrow keys move. */
export function useRovingFocus<Container extends HTMLElement>() {
  const ref = useRef<Container>(null);
  const itemsOf = () => Array.from(ref.current?.querySelectorAll('button') ?? []);
  const lastFocused = useRef<Element>(null);
  const markTabStop = () => {
    const items = itemsOf();
    const stop =
      items.find((item) => item === lastFocused.current) ??
      items.find((item) => item.ariaCurrent === 'true') ??
      items[0];
    for (const item of items) item.tabIndex = item === stop ? 0 : -1;
  };
  useLayoutEffect(markTabStop);
  const onFocus = () => {
    lastFocused.current = document.activeElement;
    markTabStop();
  };
  const onKeyDownCapture = (event: KeyboardEvent) => {
    const items = itemsOf();
    const from = items.find((item) => item === event.target);
    const next = from && itemAfterKey(event.key, from, items);
    if (!next || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    next.focus();
  };
  return { ref, onFocus, onKeyDownCapture };
}

const PANELS = '.top-bar, .panel[aria-label], .design-strip, .status-bar';
const TAB_STOPS = ':is(button, input, select, textarea, [tabindex]):not([tabindex="-1"], :disabled)';

/** Where the keys go in a panel: to its canvas, tree or grid, or else to its first control. */
function mainControlOf(panel: Element): HTMLElement | undefined {
  const controls = Array.from(panel.querySelectorAll<HTMLElement>(TAB_STOPS)).filter(
    (control) => control.closest(PANELS) === panel && control.checkVisibility(),
  );
  return controls.find((control) => control.matches('[role=application], [role=tree], [role=grid]')) ?? controls[0];
}

/** Moves the focus to the next panel of the window, or with -1 to the one before. */
export function focusNextPanel(step: 1 | -1): void {
  const panels = Array.from(document.querySelectorAll(PANELS)).filter(mainControlOf);
  const index = panels.findIndex((panel) => panel === document.activeElement?.closest(PANELS));
  const next = panels.at(index < 0 ? Math.min(step, 0) : (index + step) % panels.length);
  if (next) mainControlOf(next)?.focus();
}
