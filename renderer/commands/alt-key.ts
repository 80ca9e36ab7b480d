/**
 * On Windows and Linux, releasing Alt moves the focus to the menu bar. That is kept for Alt alone, and stopped
 * where Alt was held for a click or a drag.
 */
export function keepFocusAfterAltDrag(): void {
  let isButtonDown = false;
  let wasUsedWithPointer = false;
  const options = { capture: true };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    const track = ({ buttons, altKey }: PointerEvent) => {
      isButtonDown = buttons !== 0;
      if (isButtonDown && altKey) wasUsedWithPointer = true;
    };
    addEventListener(type, track, options);
  }
  const onKeyDown = ({ key, repeat }: KeyboardEvent) => {
    if (key === 'Alt' && !repeat) wasUsedWithPointer = isButtonDown;
  };
  const onKeyUp = (event: KeyboardEvent) => {
    if (event.key === 'Alt' && wasUsedWithPointer) event.preventDefault();
  };
  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', onKeyUp, options);
}
