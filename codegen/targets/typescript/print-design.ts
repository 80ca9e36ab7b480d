import { call, type Expression, literal, member, SELF, widget } from '../../plan/expression';
import { isComponentPlan, type ScreenPlan, type WidgetPlan } from '../../plan/plan';
import { linkTo } from '../../plan/widgets';
import { Code, INDENT, LINE_WIDTH, printKey, printLiteral, printString } from './literal';
import { printStatement } from './print-expression';
import { membersOf, printType, typeImports } from './print-type';
import { asCode, type Fill } from '../templates';

/** The indentation within a member of a class. */
const BODY = INDENT.repeat(2);

/** The class that the user writes for a screen or component. */
export const userClassOf = (design: ScreenPlan): string =>
  design.className + (isComponentPlan(design) ? 'Component' : 'View');

export const userPathOf = (design: ScreenPlan): string => `src/${userClassOf(design)}.ts`;

export const basePathOf = (design: ScreenPlan): string =>
  `generated/${isComponentPlan(design) ? 'components' : 'screens'}/${userClassOf(design)}Base.ts`;

/** The statements that build the tree. */
function treeOf(design: ScreenPlan): Expression[] {
  const { rootProps, children, widgets } = design;
  const top = isComponentPlan(design) ? SELF : member(SELF, 'root');
  const add = (parent: Expression, names: readonly string[]) =>
    names.length > 0 ? [call(parent, 'add', ...names.map(widget))] : [];
  return [
    ...(Object.keys(rootProps).length > 0 ? [call(top, 'set', literal(rootProps))] : []),
    ...add(top, children),
    ...widgets.flatMap((parent) => add(widget(parent.name), parent.children)),
  ];
}

function printEngineImport(values: readonly string[], types: readonly string[]): string {
  const names = [...[...new Set(values)].sort(), ...types.toSorted().map((type) => `type ${type}`)];
  const line = `import { ${names.join(', ')} } from '../engine/index.js';`;
  return line.length <= LINE_WIDTH
    ? line
    : `import {\n${names.map((name) => `${INDENT}${name},\n`).join('')}} from '../engine/index.js';`;
}

/** The member of `widgets` that makes a widget. */
function printWidget({ name, type, text, props, component, templates = {} }: WidgetPlan): string {
  const head = `${printKey(name)}: new ${component?.className ?? type}${text === undefined ? '' : `<${printString(text)}>`}(`;
  const factories = Object.entries(templates).map(
    ([key, { className }]) => [key, new Code(`() => new ${className}()`)] as const,
  );
  return `${head}${printLiteral({ ...props, ...Object.fromEntries(factories) }, BODY, BODY.length + head.length + 2)}),`;
}

/** What every template of a screen or component is given. */
function dataOf(design: ScreenPlan) {
  return {
    name: design.name,
    className: design.className,
    userClass: userClassOf(design),
    isComponent: isComponentPlan(design),
    handlers: design.handlers.map(({ method, valueType, notes }) => ({
      method,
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
  const classes = design.widgets.flatMap(({ type, component }) => (component ? [] : [type]));
  return fill(isComponent ? 'component-base.ts' : 'view-base.ts', {
    ...dataOf(design),
    componentClasses: design.components.map((name) => linkTo(name).className),
    engineImport: printEngineImport(
      [isComponent ? 'Component' : 'View', ...classes],
      [isComponent ? 'ComponentProps' : 'ViewContext', ...types],
    ),
    widgets: design.widgets.map((each) => ({
      name: each.name,
      className: each.component?.className ?? each.type,
      code: printWidget(each),
    })),
    sections: [treeOf(design), design.bindings, design.interactions]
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
