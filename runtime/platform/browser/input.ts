import type { Application } from '../../core/application';
import type { Cancel } from '../../core/listeners';

// A notch of a mouse wheel is at least this many pixels; a touchpad gives many smaller steps.
const WHEEL_NOTCH = 40;

/**
 * Feeds a canvas's mouse, touch and keys to the app that `current` gives at the time. The wheel and the middle button
 * stand in for a rotary encoder.
 */
export function connectInput(canvas: HTMLCanvasElement, current: () => Application | undefined): Cancel {
  const connection = new AbortController();
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    handle: (app: Application, event: HTMLElementEventMap[Type]) => void,
  ) => {
    canvas.addEventListener(
      type,
      (event) => {
        const app = current();
        if (!app || ('isPrimary' in event && !event.isPrimary)) return;
        app.catchUpBeforeInput(performance.now());
        handle(app, event);
      },
      { signal: connection.signal, passive: false },
    );
  };
  const pixelOf = ({ clientX, clientY }: PointerEvent): [x: number, y: number] => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    return [
      Math.floor(((clientX - left) * canvas.width) / width),
      Math.floor(((clientY - top) * canvas.height) / height),
    ];
  };

  canvas.style.touchAction = 'none';
  canvas.tabIndex = 0;
  listen('pointerdown', (app, event) => {
    if (event.button === 1) {
      event.preventDefault();
      app.pressEncoder();
    }
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    app.pointerDown(...pixelOf(event));
  });
  listen('pointermove', (app, event) => {
    app.pointerMove(...pixelOf(event));
  });
  listen('pointerup', (app, event) => {
    app.pointerUp(...pixelOf(event));
  });
  listen('pointercancel', (app) => {
    app.pointerCancel();
  });
  let wheeled = 0;
  listen('wheel', (app, event) => {
    // Until the canvas has the focus, the wheel scrolls the page.
    if (event.ctrlKey || !canvas.matches(':focus')) return;
    event.preventDefault();
    wheeled += event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_NOTCH;
    if (Math.abs(wheeled) < WHEEL_NOTCH) return;
    app.turnEncoder(Math.sign(wheeled));
    wheeled = 0;
  });
  let lastKey = '';
  listen('keydown', (app, event) => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    // Windows reports AltGr, which types `@` and `€` on many keyboards, as Control too.
    if ((ctrlKey && !event.getModifierState('AltGraph')) || metaKey || key === 'Shift') return;
    // Tab goes round the app's widgets, so Escape and then Tab is the way out of the canvas.
    const leaves = key === 'Tab' && lastKey === 'Escape';
    lastKey = key;
    if (!leaves && app.pressKey(key === 'Tab' && shiftKey ? 'Shift+Tab' : key)) event.preventDefault();
  });
  return () => {
    connection.abort();
  };
}
