import { classNameOf, methodNameOf } from '../../../schema/fields/names';
import { lowerDesign } from '../../lower/lower-design';
import { usesCalc } from '../../lower/syntax';
import { isComponentPlan, pathOfDesign, type ScreenPlan, type WidgetPlan } from '../../plan/plan';
import { Code, INDENT, LINE_WIDTH, printKey, printLiteral, printString } from './literal';
import { printStatement } from './print-syntax';
import { membersOf, printType, typeImports } from './print-type';
import { asCode, type Fill } from '../templates';

/** The indentation within a member of a class. */
const BODY = INDENT.repeat(2);

const componentClassOf = (name: string): string => `${classNameOf(name)}Component`;

/** Those of screens end in `View` and those of components in `Component`, so none can have this name. */
export const APP_LAYER_CLASS = 'AppLayer';

/** The class that the user writes for a screen, a component or the app layer. */
export function userClassOf(design: ScreenPlan): string {
  if (design.isAppLayer) return APP_LAYER_CLASS;
  return isComponentPlan(design) ? componentClassOf(design.name) : `${classNameOf(design.name)}View`;
}

function templateOf(design: ScreenPlan) {
  if (design.isAppLayer) return 'app-layer-base.ts';
  return isComponentPlan(design) ? 'component-base.ts' : 'view-base.ts';
}

export const userPathOf = (design: ScreenPlan): string => `src/${userClassOf(design)}.ts`;

export const basePathOf = (design: ScreenPlan): string =>
  `generated/${pathOfDesign(design)[0]}/${userClassOf(design)}Base.ts`;

const classOf = ({ type, component }: WidgetPlan): string =>
  component === undefined ? type : componentClassOf(component);

function printEngineImport(values: readonly string[], types: readonly string[]): string {
  const names = [...[...new Set(values)].sort(), ...types.toSorted().map((type) => `type ${type}`)];
  const line = `import { ${names.join(', ')} } from '../engine/index.js';`;
  return line.length <= LINE_WIDTH
    ? line
    : `import {\n${names.map((name) => `${INDENT}${name},\n`).join('')}} from '../engine/index.js';`;
}

/** The member of `widgets` that makes a widget. */
function printWidget(widget: WidgetPlan): string {
  const { name, text, props, templates = {} } = widget;
  const head = `${printKey(name)}: new ${classOf(widget)}${text === undefined ? '' : `<${printString(text)}>`}(`;
  const factories = Object.entries(templates).map(
    ([key, component]) => [key, new Code(`() => new ${componentClassOf(component)}()`)] as const,
  );
  return `${head}${printLiteral({ ...props, ...Object.fromEntries(factories) }, BODY, BODY.length + head.length + 2)}),`;
}

/** What every template of a screen or component is given. */
function dataOf(design: ScreenPlan) {
  return {
    name: design.name,
    className: design.isAppLayer ? APP_LAYER_CLASS : classNameOf(design.name),
    userClass: userClassOf(design),
    isComponent: isComponentPlan(design),
    isAppLayer: design.isAppLayer ?? false,
    handlers: design.handlers.map(({ name, valueType, notes }) => ({
      method: methodNameOf(name),
      valueType: valueType && printType(valueType),
      notes,
    })),
  };
}

export function printBaseClass(design: ScreenPlan, fill: Fill): string {
  const isComponent = isComponentPlan(design);
  const declarations = [...design.actions, ...(isComponent ? [...design.properties, ...design.events] : [])];
  const types = typeImports([
    ...declarations.map(({ type }) => type),
    ...design.handlers.map(({ valueType }) => valueType),
  ]);
  const classes = design.widgets.flatMap(({ type, component }) => (component === undefined ? [type] : []));
  const { tree, bindings, interactions } = lowerDesign(design);
  return fill(templateOf(design), {
    ...dataOf(design),
    componentClasses: design.components.map(componentClassOf),
    engineImport: printEngineImport(
      [
        isComponent ? 'Component' : 'View',
        ...classes,
        ...([...bindings, ...interactions].some(usesCalc) ? ['calc'] : []),
      ],
      [isComponent ? 'ComponentProps' : 'ViewContext', ...types],
    ),
    widgets: design.widgets.map((each) => ({
      name: each.name,
      className: classOf(each),
      code: printWidget(each),
    })),
    sections: [tree, bindings, interactions]
      .filter((statements) => statements.length > 0)
      .map((statements) => statements.map((statement) => printStatement(statement, BODY))),
    actions: membersOf(design.actions),
    ...(isComponent && {
      note: design.note,
      definition: asCode(design.definition, 0),
      properties: membersOf(design.properties),
      events: membersOf(design.events),
    }),
  });
}

export function printUserClass(design: ScreenPlan, fill: Fill): string {
  return fill('subclass.ts', {
    ...dataOf(design),
    basePath: basePathOf(design).replace(/ts$/, 'js'),
    types: typeImports(design.handlers.map(({ valueType }) => valueType)).join(', '),
  });
}

export function printPresenter(screen: ScreenPlan, fill: Fill): string {
  return fill('presenter.ts', dataOf(screen));
}
