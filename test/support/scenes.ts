import { Application } from '../../runtime/core/application';
import { Assets } from '../../runtime/core/assets';
import { Model } from '../../runtime/core/model';
import { ParentWidget } from '../../runtime/core/parent-widget';
import { Presenter } from '../../runtime/core/presenter';
import { View } from '../../runtime/core/view';
import { WIDGET_DEFAULTS } from '../../runtime/core/widget';
import { setRect } from '../../runtime/graphics/rect';

export const NO_ASSETS = new Assets(() => new Uint8Array());

/** An app of empty screens, with no project. `screens` gives the images that each one names. */
export function sceneOf(display, { screens = { Home: [] }, images = {} } = {}) {
  const create = (context) => {
    const view = new View(context);
    view.root.set({ background: '#203040' });
    return { view, presenter: new Presenter(view, context) };
  };
  return {
    name: 'Scene',
    display: { width: 64, height: 48, pixelFormat: 'rgb888', ...display },
    start: { screen: Object.keys(screens)[0], language: 'en', theme: 'plain' },
    resources: { languages: { en: { locale: 'en' } }, typographies: {}, texts: {}, images, themes: { plain: {} } },
    screens: Object.fromEntries(Object.entries(screens).map(([name, named]) => [name, { images: named, create }])),
    createModel: () => new Model({}),
  };
}

/** Starts the engine alone, on `sceneOf(display, contents)`. */
export async function startScene(display, target, { assets = NO_ASSETS, ...contents } = {}) {
  const errors = [];
  const onError = (error) => errors.push(error);
  const app = await Application.start(sceneOf(display, contents), { assets, display: target, onError });
  return { app, root: app.view.root, errors };
}

/** A rectangle of the colour `color`, with children; `perform(canvas, drawing)` adds its prop `drawing`. */
export class Patch extends ParentWidget {
  constructor(props, perform) {
    super({ ...WIDGET_DEFAULTS, color: 0 }, props);
    this.perform = perform;
  }

  draw(canvas) {
    const { width, height, color, drawing } = this.props;
    canvas.fillRect(0, 0, width, height, color);
    if (drawing) this.perform(canvas, drawing);
  }

  solidPart(out) {
    setRect(out, 0, 0, this.props.width, this.props.height);
    return this.props.color >>> 24 === 255;
  }
}

/**
 * A display that keeps the colours that it is sent, and throws when the engine breaks a promise of `Display`. A slow
 * one reads a buffer only when `finish` ends the transfer, so a buffer that was touched meanwhile shows.
 */
export class EmulatedPanel {
  areas = [];
  frames = 0;
  /** How many of the next transfers fail. */
  failures = 0;

  constructor({ alignment, buffers, isSlow } = {}) {
    Object.assign(this, { alignment, buffers, isSlow });
  }

  static colorsOf(surface) {
    return describeColors(surface.width, surface.height, (x, y) => surface.pixelAt(x, y));
  }

  open(panel) {
    if (this.end) throw new Error('opened during a transfer');
    this.panel = panel;
    this.pixels ??= Array.from({ length: panel.height }, () => Array(panel.width).fill(0x12345678));
  }

  flush(buffer, changed, origin) {
    if (this.end) throw new Error('flushed during a transfer');
    const transfer = () => {
      if (this.failures-- > 0) throw new Error('the bus is down');
      for (const area of changed) this.take(buffer, area, origin);
    };
    if (!this.isSlow) return transfer();
    return new Promise((resolve) => (this.end = resolve)).then(transfer);
  }

  endFrame() {
    this.frames++;
  }

  take(buffer, { x, y, width, height }, origin) {
    const [left, top] = [origin.x + x, origin.y + y];
    const { x: across = 1, y: down = 1 } = this.alignment ?? {};
    const fits = (start, length, unit, limit) =>
      start % unit === 0 && start + length <= limit && (length % unit === 0 || start + length === limit);
    const isOnByte = (left * buffer.codec.bits) % 8 === 0;
    if (!fits(left, width, across, this.panel.width) || !fits(top, height, down, this.panel.height) || !isOnByte)
      throw new Error(`${width}x${height} at ${left}, ${top} is out of line`);
    this.areas.push({ x: left, y: top, width, height });
    for (let row = 0; row < height; row++)
      for (let at = 0; at < width; at++) this.pixels[top + row][left + at] = buffer.pixelAt(x + at, y + row);
  }

  /** Ends up to `count` transfers. */
  async finish(count) {
    for (; count > 0 && this.end; count--) {
      const { end } = this;
      this.end = undefined;
      end();
      await new Promise(setImmediate);
    }
  }

  async catchUp(app) {
    for (let frames = 0; app.render() || this.end; frames++) {
      if (frames > 20) throw new Error('the display never catches up');
      await this.finish(Infinity);
    }
  }

  /** The picture as someone who turned the panel back would see it. */
  upright() {
    let rows = this.pixels;
    for (let turned = 0; turned < this.panel.rotation; turned += 90)
      rows = rows[0].map((_, x) => rows.map((row) => row[row.length - 1 - x]));
    return describeColors(rows[0].length, rows.length, (x, y) => rows[y][x]);
  }
}

function describeColors(width, height, colorAt) {
  const rowAt = (y) => Array.from({ length: width }, (_, x) => (colorAt(x, y) >>> 0).toString(16)).join(' ');
  return Array.from({ length: height }, (_, y) => rowAt(y)).join('\n');
}
