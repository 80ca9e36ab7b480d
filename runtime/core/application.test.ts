import { describe, expect, it, vi } from 'vitest';
import { probe } from '../../test/support/probes';
import { defineScreen } from './app-definition';
import { Application } from './application';
import { Assets } from './assets';
import { Component } from './component';
import { Model } from './model';
import { Presenter } from './presenter';
import { View } from './view';

const resources = {
  languages: { en: { locale: 'en', direction: 'ltr' } },
  typographies: {},
  texts: {},
  images: {},
  themes: { light: {} },
};

async function start(views, PresenterClass = Presenter) {
  const errors = [];
  const app = await Application.start(
    {
      name: 'Test',
      display: { width: 40, height: 30, pixelFormat: 'rgb565' },
      start: { screen: Object.keys(views)[0], language: 'en', theme: 'light' },
      resources,
      screens: Object.fromEntries(
        Object.entries(views).map(([name, each]) => [name, defineScreen(each, PresenterClass)]),
      ),
      createModel: () => new Model({ level: { initial: 1 } }),
    },
    { assets: new Assets(() => new Uint8Array()), onError: (error) => errors.push(error.message) },
  );
  return { app, errors };
}

it('builds only the first of 20 screens, and each other when it is shown', async () => {
  const built = [];
  const counted = (name) =>
    class extends View {
      counted = built.push(name);
    };
  const { app } = await start(
    Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`S${index}`, counted(index)])),
  );
  expect(built).toEqual([0]);
  app.goTo('S7');
  app.tick();
  expect(built).toEqual([0, 7]);
});

it('takes view and presenter through their lives in order', async () => {
  const log = [];
  const logging = (Base, methods) => {
    const Logging = class extends Base {};
    for (const method of methods) Logging.prototype[method] = () => log.push(method);
    return Logging;
  };
  const { app } = await start(
    { Home: logging(View, ['setUp', 'afterTransition', 'tick', 'tearDown']) },
    logging(Presenter, ['activate', 'deactivate']),
  );
  app.tick();
  app.stop();
  expect(log).toEqual(['setUp', 'activate', 'afterTransition', 'tick', 'deactivate', 'tearDown']);
});

it('ends the timers, bindings and animations of a screen that is left', async () => {
  const { app } = await start({ Home: View, Next: View });
  const heard = vi.fn();
  app.view.watch('level', heard);
  app.view.every(1, heard);
  app.view.after(100, heard);
  app.view.animateVariable('level', 50);
  app.goTo('Next');
  for (let tick = 0; tick < 30; tick++) app.tick();
  app.model.add('level', 1);
  expect([heard.mock.calls, app.model.get('level')]).toEqual([[], 2]);
});

it('says where user code threw, and keeps running', async () => {
  const { app, errors } = await start({ Home: View });
  const [card, heard] = [probe('card', [0, 0, 20, 20]), vi.fn()];
  app.view.root.add(card);
  card.on('tap', () => JSON.parse('{'));
  card.on('tap', heard);
  app.pointerDown(5, 5);
  app.pointerUp(5, 5);
  expect(errors).toEqual([expect.stringMatching(/^screen `Home`, widget `card`: /)]);
  expect(heard).toHaveBeenCalledOnce();
});

it('says so too where the code is async', async () => {
  const failing = (message) => () => Promise.reject(new Error(message));
  class Home extends View {
    setUp = failing('setUp');
  }
  const { app, errors } = await start({ Home });
  const card = probe('card', [0, 0, 20, 20]);
  app.view.root.add(card);
  card.on('tap', failing('tap'));
  app.view.after(1, failing('timer'));
  app.view.watch('level', failing('watcher'));
  app.pointerDown(5, 5);
  app.pointerUp(5, 5);
  app.tick();
  app.model.set('level', 2);
  await new Promise(setImmediate);
  expect(errors).toEqual([
    'screen `Home`: setUp',
    'screen `Home`, widget `card`: tap',
    'screen `Home`: timer',
    'screen `Home`: watcher',
  ]);
});

it.each(['draw', 'solidPart', 'focusArea'])('draws the frame though %s throws', async (method) => {
  const { app, errors } = await start({ Home: View });
  const card = probe('card', [0, 0, 20, 20], { draw() {}, acceptsFocus: () => true, [method]: () => JSON.parse('{') });
  app.view.root.add(card);
  app.pressKey('Tab');
  expect([app.render(), errors]).toEqual([true, [expect.stringMatching(/^screen `Home`, widget `card`: /)]]);
});

it('names the widget that fails on a key or a turn', async () => {
  const { app, errors } = await start({ Home: View });
  const fail = () => JSON.parse('{');
  const dial = probe('dial', [0, 0, 20, 20], { key: fail, turn: fail });
  app.view.root.add(dial);
  dial.focus();
  app.pressKey('a');
  app.pressEncoder();
  app.turnEncoder(1);
  expect(errors).toEqual(Array(2).fill(expect.stringMatching(/^screen `Home`, widget `dial`: /)));
});

it("runs the model's timers on every screen, until the app stops", async () => {
  const { app } = await start({ Home: View, Next: View });
  app.model.every(50, () => app.model.add('level', 1));
  app.model.after(50, () => app.goTo('Next'));
  for (let tick = 0; tick < 12; tick++) {
    if (tick === 9) app.stop();
    app.tick();
  }
  expect([app.screen, app.model.get('level')]).toEqual(['Next', 4]);
});

it('stays where it is when the next screen cannot be built', async () => {
  const heard = vi.fn();
  class Broken extends View {
    stop = this.watch('level', heard);
    broken = JSON.parse('{');
  }
  const { app, errors } = await start({ Home: View, Broken });
  const { view } = app;
  app.goTo('Broken');
  app.tick();
  app.model.set('level', 2);
  expect([app.screen, app.view === view, app.canGoBack, heard.mock.calls]).toEqual(['Home', true, false, []]);
  expect(errors).toEqual([expect.stringMatching(/^screen `Broken`: /)]);
  expect(() => app.goTo('Nowhere')).toThrow('unknown screen `Nowhere`');
});

it('stops an action that keeps running itself', async () => {
  const { app, errors } = await start({ Home: View });
  for (let bodies = 0; bodies < 2; bodies++) app.view.whenRun('again', () => app.view.run('again'));
  app.view.run('again');
  expect(errors).toEqual(['screen `Home`: the action `again` keeps running itself']);
});

describe('a component', () => {
  class Meter extends Component {
    log = [];
    constructor(props) {
      super({ width: 10, height: 10, properties: { label: { initial: 'none' }, index: { initial: 0 } } }, props);
      this.bind('level', (level) => this.log.push(level));
      this.every(1, () => this.log.push('tick'));
    }
    setUp() {
      this.log.push('setUp');
    }
    tearDown() {
      this.log.push('tearDown');
    }
  }

  it('works only while it is on the screen, and catches up when it returns', async () => {
    const { app } = await start({ Home: View, Next: View });
    const meter = new Meter();
    app.view.root.add(meter);
    app.tick();
    app.view.root.remove(meter);
    app.model.set('level', 2);
    app.model.set('level', 3);
    app.tick();
    app.view.root.add(meter);
    app.goTo('Next', { transition: 'slide' });
    app.tick();
    app.model.set('level', 4);
    for (let tick = 0; tick < 30; tick++) app.tick();
    expect(meter.log).toEqual([1, 'setUp', 'tick', 'tearDown', 3, 'setUp', 'tearDown']);
  });

  it('may take itself off the screen in setUp, and those after it are still set up', async () => {
    const [shy, next] = [new Meter(), new Meter()];
    shy.setUp = () => shy.parent.remove(shy);
    const { app } = await start({
      Home: class extends View {
        added = this.root.add(shy, next);
      },
    });
    app.tick();
    expect([shy.log, next.log]).toEqual([
      [1, 'tearDown'],
      [1, 'setUp', 'tick'],
    ]);
  });

  it('is named for an error in its bindings, timers and keys, and those go on working', async () => {
    const fail = (message) => () => {
      throw new Error(message);
    };
    class Faulty extends Component {
      tick = fail('tick');
      constructor() {
        super({ width: 9, height: 9 }, { name: 'row' });
        this.bind('level', fail('bind'));
        this.watch('level', fail('watch'));
        this.every(1, fail('every'));
        this.whenKey('a', fail('key'));
      }
      setUp() {
        this.after(1, fail('after'));
      }
    }
    const { app, errors } = await start({ Home: View });
    app.view.root.add(new Faulty());
    app.model.set('level', 2);
    app.tick();
    app.pressKey('a');
    expect(errors).toEqual(
      ['bind', 'bind', 'watch', 'every', 'tick', 'after', 'key'].map(
        (what) => `screen \`Home\`, widget \`row\`: ${what}`,
      ),
    );
  });

  it('takes the fields of an item that it has properties for', () => {
    const meter = new Meter({ properties: { label: 'given' } });
    expect(meter.properties.get('label')).toBe('given');
    meter.showItem({ label: 'Hall', other: 1 }, 4);
    expect([meter.properties.get('label'), meter.properties.get('index')]).toEqual(['Hall', 4]);
    meter.showItem({ other: 2 }, 5);
    expect(meter.properties.get('label')).toBe('none');
  });

  it('keeps the names of its widgets to itself', async () => {
    const { app } = await start({ Home: View });
    const [meter, inner, outer, asking] = [
      new Meter(),
      probe('same', [0, 0, 1, 1]),
      probe('same', [0, 0, 1, 1]),
      probe('asking', [0, 0, 1, 1]),
    ];
    meter.add(inner, asking);
    app.view.root.add(meter, outer);
    expect(asking.lookUp('same')).toBe(inner);
    expect(meter.lookUp('same')).toBe(outer);
  });
});
