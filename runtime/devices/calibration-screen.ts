import type { AppDefinition } from '../core/app-definition';
import { Application } from '../core/application';
import { Assets } from '../core/assets';
import type { DisplayDefinition } from '../core/display';
import { Model } from '../core/model';
import { Presenter } from '../core/presenter';
import { View } from '../core/view';
import { Widget, WIDGET_DEFAULTS } from '../core/widget';
import type { Canvas } from '../graphics/canvas';
import { WHITE } from '../graphics/color';
import { Path } from '../graphics/path';
import type { Point } from '../graphics/rect';
import { calibrated, type Calibration, calibrationFrom, type ThreePoints } from './calibration';
import type { Device } from './device';
import { startDeviceLoop } from './device-loop';

// The last touch has to land this near the middle, as a share of the longer side.
const TOLERANCE = 0.05;

/** A cross-hair, which fills while it is touched. */
class Target extends Widget {
  isTouched = false;

  constructor(private readonly radius: number) {
    super(WIDGET_DEFAULTS, { width: radius * 4 + 1, height: radius * 4 + 1 });
  }

  centreOn({ x, y }: Point): void {
    this.set({ x: x - this.radius * 2, y: y - this.radius * 2 });
  }

  override draw(canvas: Canvas): void {
    const size = this.props.width;
    const middle = this.radius * 2;
    const ring = new Path().circle(middle + 0.5, middle + 0.5, this.radius);
    canvas.fillRect(0, middle, size, 1, WHITE);
    canvas.fillRect(middle, 0, 1, size, WHITE);
    if (this.isTouched) canvas.fillPath(ring, WHITE);
    else canvas.strokePath(ring, WHITE, { width: 1.5 });
  }
}

function appShowing(target: Target, display: DisplayDefinition): AppDefinition {
  const create: AppDefinition['screens'][string]['create'] = (context) => {
    const view = new View(context);
    view.root.set({ background: '#000000' });
    view.root.add(target);
    return { view, presenter: new Presenter(view, context) };
  };
  return {
    name: 'Calibration',
    display,
    start: { screen: 'calibration', language: 'none', theme: 'none' },
    resources: {
      languages: { none: { locale: 'en', direction: 'ltr' } },
      themes: { none: {} },
      typographies: {},
      texts: {},
      images: {},
    },
    screens: { calibration: { images: [], create } },
    createModel: () => new Model({}),
  };
}

/** A resistive panel reports wild values as the finger lands and leaves, which a median ignores. */
function medianOf(samples: readonly Point[]): Point {
  const median = (axis: keyof Point) =>
    samples.map((sample) => sample[axis]).sort((a, b) => a - b)[samples.length >> 1] ?? 0;
  return { x: median('x'), y: median('y') };
}

/** Shows three targets to touch, then a fourth to check them by, and starts again until that one is met. */
export async function calibrateTouch(
  definition: DisplayDefinition,
  { display, inputs = [] }: Device,
): Promise<Calibration> {
  const isTurned = (definition.rotation ?? 0) % 180 !== 0;
  const [width, height] = isTurned ? [definition.height, definition.width] : [definition.width, definition.height];
  const at = (across: number, down: number): Point => ({ x: Math.round(width * across), y: Math.round(height * down) });
  const [corners, middle]: [ThreePoints, Point] = [[at(0.15, 0.15), at(0.85, 0.5), at(0.5, 0.85)], at(0.5, 0.5)];
  const target = new Target(Math.max(Math.round(Math.min(width, height) / 24), 4));
  target.centreOn(corners[0]);
  const assets = new Assets((file) => Promise.reject(new Error(`calibration has no ${file}`)));
  const app = await Application.start(appShowing(target, { ...definition, width, height, rotation: 0 }), {
    assets,
    display,
  });

  let [touches, samples]: [Point[], Point[]] = [[], []];
  const judge = (): Calibration | undefined => {
    const [first, second, third, check] = touches;
    if (!first || !second || !third || !check) return undefined;
    touches = [];
    const calibration = calibrationFrom([first, second, third], corners);
    const landed = calibration && calibrated(calibration, check);
    return landed && Math.hypot(landed.x - middle.x, landed.y - middle.y) <= Math.max(width, height) * TOLERANCE
      ? calibration
      : undefined;
  };
  const calibration = await new Promise<Calibration>((resolve) => {
    const stopLoop = startDeviceLoop(inputs, {
      input(input) {
        if (input.type === 'lift' && samples.length > 0) touches.push(medianOf(samples));
        samples = input.type === 'touch' ? [...samples, input] : [];
        const found = judge();
        target.isTouched = samples.length > 0;
        target.invalidate();
        target.centreOn(corners[touches.length] ?? middle);
        if (!found) return;
        stopLoop();
        resolve(found);
      },
      frame(now) {
        app.frameAt(now);
        return 1;
      },
      error: (error) => app.stage.reportError(error),
    });
  });
  await app.settled();
  app.stop();
  return calibration;
}
