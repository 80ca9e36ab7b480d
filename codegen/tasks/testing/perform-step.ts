import { ticksIn } from '../../../runtime/core/clock';
import type { Store } from '../../../runtime/core/store';
import type { Widget } from '../../../runtime/core/widget';
import type { Surface } from '../../../runtime/graphics/surface';
import type { Headless } from '../../../runtime/platform/headless/headless';
import { valueAt } from '../../../schema/fields/objects';
import { withDefaults } from '../../../schema/fields/walk';
import { type Step, STEPS } from '../../../schema/format/scenario';

/** Throws unless the display looks like the picture of that name. */
export type PictureJudge = (name: string, display: Surface) => void;

type Gesture = Extract<Step, { step: 'tap' | 'drag' }>;

/** Spaces that look alike are told apart, since number formats are full of them. */
function shown(value: unknown): string {
  const text = value === undefined ? 'nothing' : JSON.stringify(value);
  return text.replace(/[^\S ]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function expectEqual(subject: string, actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`expected ${subject} to be ${shown(expected)}, but it is ${shown(actual)}`);
}

/** A property that a component declares hides one that every widget has, as it does for `setProperty`. */
function propertyOf(widget: Widget, name: string): unknown {
  // The app has its own copy of the engine, so `instanceof` cannot tell a component.
  const { properties }: Widget & { readonly properties?: Store<Record<string, unknown>> } = widget;
  return properties?.hasVariable(name) ? properties.get(name) : valueAt(widget.props, [name]);
}

async function gesture(driver: Headless, step: Gesture): Promise<void> {
  const widget = step.widget === undefined ? driver.app.view?.root : driver.widget(step.widget, step.nth);
  if (!widget) throw new Error('no screen is shown');
  const from = driver.pointOn(widget, step);
  const { right, down, duration } =
    step.step === 'drag'
      ? withDefaults(STEPS.drag.fields, step)
      : { ...withDefaults(STEPS.tap.fields, step), right: 0, down: 0 };
  // The press itself takes a tick.
  const moves = ticksIn(duration) - (step.step === 'tap' ? 1 : 0);
  const way = Array.from({ length: moves }, (_, index) => ({
    x: from.x + Math.round((right * (index + 1)) / moves),
    y: from.y + Math.round((down * (index + 1)) / moves),
  }));
  await driver.drag(from, ...way);
}

async function act(driver: Headless, step: Step, judge: PictureJudge): Promise<void> {
  const { app } = driver;
  switch (step.step) {
    case 'tap':
    case 'drag':
      return gesture(driver, step);
    case 'key':
      return driver.pressKey(step.key);
    case 'turn':
      return driver.turnEncoder(step.steps);
    case 'push':
      return driver.pressEncoder();
    case 'wait':
      return driver.wait(step.duration);
    case 'restart':
      return driver.restart();
    case 'set':
      app.model.set(step.variable, step.value);
      break;
    case 'setLanguage':
      app.setLanguage(step.language);
      break;
    case 'setTheme':
      app.setTheme(step.theme);
      break;
    case 'expectScreen':
      expectEqual('the screen', app.screen, step.screen);
      break;
    case 'expectText':
      expectEqual(`the text of \`${step.widget}\``, driver.textOf(step.widget, step.nth), step.text);
      break;
    case 'expectVisible':
      expectEqual(
        `the visibility of \`${step.widget}\``,
        driver.widget(step.widget, step.nth).isShown,
        step.visible ?? true,
      );
      break;
    case 'expectProperty':
      expectEqual(
        `\`${step.property}\` of \`${step.widget}\``,
        propertyOf(driver.widget(step.widget, step.nth), step.property),
        step.value,
      );
      break;
    case 'expectVariable':
      expectEqual(`\`${step.variable}\``, app.model.get(step.variable), step.value);
      break;
    case 'expectPicture':
      judge(step.name, app.framebuffer);
      break;
  }
  await driver.draw();
}

/** Carries out one step, and waits for any change of screen that it causes. Throws if it fails. */
export async function performStep(driver: Headless, step: Step, judge: PictureJudge): Promise<void> {
  await act(driver, step, judge);
  await driver.arrive();
}
