// Users extend these types, so a new member could clash with one of theirs. Whatever is new starts with `$`.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { installedPath } from '../codegen/common/disk/installation';
import { typeErrorsIn } from './support/commands';
import { startGenerated } from './support/generated';
import { projectFolder } from './support/projects';

/** The names that the first release took. Never add to this. */
const TAKEN = {
  View: `adoptPresenter after afterTransition animateVariable app bind every model presenter root run setUp
    tearDown tick watch when whenKey whenRun whileShown`,
  Presenter: `activate app deactivate model view`,
  Model: `after clockOfApp every tick`,
  Store: `add append get hasVariable provideBuiltIn removeAt replaceAt reportWatcherError reset set toggle
    twoWayNames watch`,
  Component: `afterTransition animateProperty animateVariable app bind bindProperty changed emitEvent every model
    properties run setUp showItem tearDown tick watch watchProperty when whenEmitted whenKey whenRun`,
  ParentWidget: `add children find insert remove`,
  Widget: `acceptsFocus activities after animate announce attach cancelAnimations changed childChanged
    childRows children draw drawOver drawsChildren emit errorHandler every focus focusArea focusChanged
    forgetChildRows fromScreen hasFocus hasOwnNames hidesFromFocus interceptsPress invalidate
    invalidateArea invalidatesItself isShown isWithin key left listensTo lookUp lookUpInside
    measuredProp mirrored on parent pointer pressedOutside props resolveColor resolveImage reveal
    revealChild set setParent solidPart stage takesPressAt toScreen trapsFocus turn tween wantsDrag zoom`,
  WidgetProps: `alpha dragAxis draggable focusable height mirror name snapPoints style touchable visible width x y`,
  ComponentProps: `properties`,
  CommonEvents: `blur dragged dropped focus longPress swipe tap touchEnd touchStart`,
};

it.each(Object.keys(TAKEN))('%s has taken no further name', (type) => {
  const source = readFileSync(installedPath('dist', 'engine', 'index.d.ts'), 'utf8');
  const { members } = ts
    .createSourceFile('index.d.ts', source, ts.ScriptTarget.Latest)
    .statements.find(({ name }) => name?.text === type);
  const names = members.flatMap(({ name }) => name?.text ?? []).filter((name) => !/^[$#]/.test(name));
  expect([...new Set(names)].sort()).toEqual(TAKEN[type].split(/\s+/));
});

/** What a later ability is likely to be called. */
const LIKELY = `box busy cancel clip constraints disabled enabled grow idle layout link online opened persist play
  restore source span state states stop timeline timelines transition`.split(/\s+/);

const eachName = (line) => LIKELY.map(line).join('\n');
const METHODS = eachName((name) => `${name}(): never { throw new Error('the engine called ${name}'); }`);

const CODE = {
  'src/Lamp.ts': `import { type Canvas, type PointerInput, Widget, WIDGET_DEFAULTS, type WidgetProps } from '../generated/engine/index.js';
    interface LampProps extends WidgetProps { ${eachName((name) => `${name}: 'mine' | false;`)} }
    interface LampEvents { ${eachName((name) => `${name}: Date;`)} }
    export class Lamp extends Widget<LampProps, LampEvents> {
      readonly heard: string[] = [];
      constructor(value: 'mine' | false) {
        super({ ...WIDGET_DEFAULTS, ${eachName((name) => `${name}: value,`)} }, { name: String(value), width: 20, height: 20 });
        ${eachName((name) => `this.on('${name}', () => this.heard.push('${name}'));`)}
      }
      override draw(canvas: Canvas): void { canvas.fillRect(0, 0, 99, 99, 0xffff0000); }
      override pointer({ type }: PointerInput): void { this.heard.push(type); }
      ${METHODS}
    }`,
  'src/HomeView.ts': `import { HomeViewBase } from '../generated/screens/HomeViewBase.js';
    import { Lamp } from './Lamp.js';
    export class HomeView extends HomeViewBase {
      readonly lamps = [new Lamp('mine'), new Lamp(false)];
      override setUp(): void { this.widgets.row.add(...this.lamps); }
      ${METHODS}
    }`,
  'src/TileComponent.ts': `import { TileComponentBase } from '../generated/components/TileComponentBase.js';
    export class TileComponent extends TileComponentBase { ${METHODS} }`,
  'src/Model.ts': `import { ModelBase } from '../generated/ModelBase.js';
    export class Model extends ModelBase { ${METHODS} }`,
};

it("users' props, events and members by likely names compile, and mean nothing to the engine", async () => {
  const folder = projectFolder({
    widgets: [
      { type: 'Container', name: 'row', width: 160, height: 40, layout: 'row' },
      { type: 'Component', name: 'tile', component: 'Tile', y: 60 },
    ],
    components: { Tile: { width: 9, height: 9 } },
    files: CODE,
  });
  const driver = await startGenerated(folder);
  expect(typeErrorsIn(folder)).toBe('');
  for (const [index, lamp] of driver.app.view.lamps.entries()) {
    await driver.tapWidget(lamp.props.name);
    expect(lamp.heard).toEqual(['press', 'release']);
    expect(lamp.props).toMatchObject({ x: index * 20, y: 0, width: 20, height: 20 });
    expect(LIKELY.map((name) => String(lamp.props[name]))).toEqual(LIKELY.map(() => lamp.props.name));
  }
});
