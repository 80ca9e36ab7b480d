import type { Compiled } from '../expressions/compile';
import type { Span } from '../expressions/mentions';
import { referenceKindOf } from '../fields/data-types';
import type { Field, JsonPath, ReferenceKind } from '../fields/field';
import { isObject } from '../fields/objects';
import { walk } from '../fields/walk';
import { icons } from '../format/icons';
import { PARTS, type Project, projectField } from '../format/project';
import { type DesignPath, isDesignPart } from '../format/screen';
import { styleTypesOf } from '../format/styles';
import { BUILT_IN_VARIABLES } from '../format/variables';
import { colorsOf, themeIds } from '../format/themes';
import { BUILT_IN_FONTS } from '../format/typographies';
import { computedVariablesOf } from '../scope/computed';
import {
  compileOperand,
  type Operand,
  operandsBesideWidgets,
  operandsOfVariables,
  operandsOfWidget,
} from '../scope/operands';
import { type Scope, scopeOf, scopesOf } from '../scope/scope';
import { propertiesFieldOf } from '../widgets';
import type { WidgetNode } from '../widgets/descriptor';
import { allWidgets, widgetsByName } from '../widgets/tree';

/** One place that names a screen, text, image or the like. */
export interface Reference {
  readonly kind: ReferenceKind;
  readonly id: string;
  readonly path: JsonPath;
  /** The id is the last key of the path, and not the value there. */
  readonly atKey: boolean;
  /** Where it stands in the expression at `path`. */
  readonly span?: Span;
}

export function referencesIn(root: Field, rootValue: unknown, start?: JsonPath): Reference[] {
  const found: Reference[] = [];
  walk(
    root,
    rootValue,
    (field, value, path) => {
      if (typeof value === 'string') {
        const kind =
          field.kind === 'reference' ? field.to : field.kind === 'color' && !value.startsWith('#') && 'color';
        if (kind) found.push({ kind, id: value, path: [...path], atKey: false });
      } else if (field.kind === 'record' && field.keysReferTo && isObject(value)) {
        for (const id of Object.keys(value))
          found.push({ kind: field.keysReferTo, id, path: [...path, id], atKey: true });
      }
    },
    start,
  );
  return found;
}

function referencesOfExpression({ mentions }: Compiled, path: JsonPath): Reference[] {
  return mentions.flatMap(({ kind, id, span }) =>
    kind === 'option' || kind === 'field' ? [] : { kind, id, path: [...path, 'expr'], atKey: false, span },
  );
}

function referencesAmong(operands: Iterable<Operand>, start: JsonPath, scope?: Scope): Reference[] {
  return [...operands].flatMap((operand) => {
    const { value, type, field, path } = operand;
    const compiled = scope && compileOperand(scope, operand);
    if (compiled) return referencesOfExpression(compiled, [...start, ...path]);
    const kind = field?.kind === 'reference' ? field.to : referenceKindOf(type);
    if (!kind || typeof value !== 'string' || (kind === 'color' && value.startsWith('#'))) return [];
    return [{ kind, id: value, path: [...start, ...path], atKey: false }];
  });
}

/** Those of one widget, without its children. */
export function referencesOfWidget(scope: Scope, widget: WidgetNode, start: JsonPath = []): Reference[] {
  return [
    ...referencesIn(propertiesFieldOf(widget.type), widget, start),
    ...referencesAmong(operandsOfWidget(scope, widget), start, scope),
  ];
}

/** Those of a screen or component, without its widgets. */
export function referencesBesideWidgets(scope: Scope): Reference[] {
  const { design, path } = scope;
  return [
    ...referencesIn(PARTS[path[0]].field, { ...design, widgets: undefined }, path),
    ...referencesAmong(operandsBesideWidgets(scope), path, scope),
  ];
}

export function referencesOfVariables(variables: Project['settings']['variables']): Reference[] {
  const path = ['settings', 'variables'];
  return [
    ...referencesAmong(operandsOfVariables(variables, path), []),
    ...[...computedVariablesOf(variables).compiled].flatMap(([name, each]) =>
      referencesOfExpression(each, [...path, name]),
    ),
  ];
}

/** The name of a component's own property is not among them, though it stands where a variable's can. */
export function allReferences(project: Project): Reference[] {
  return [
    ...referencesIn(projectField, { ...project, screens: {}, layers: {}, components: {} }),
    ...referencesOfVariables(project.settings.variables),
    ...scopesOf(project).flatMap((scope) =>
      [
        ...allWidgets(scope.design).flatMap(({ widget, path }) =>
          referencesOfWidget(scope, widget, [...scope.path, ...path]),
        ),
        ...referencesBesideWidgets(scope),
      ].filter(({ kind, id }) => kind !== 'variable' || !scope.isProperty(id)),
    ),
  ];
}

/** The screen or component that a path into a project leads through, if any. */
export function designOfPath([part, name]: JsonPath): DesignPath | undefined {
  return isDesignPart(part) ? [part, String(name)] : undefined;
}

/** The ids that a reference of this kind may hold in `where`. In a component, its properties count as variables. */
export function knownIds(project: Project, kind: ReferenceKind, where: DesignPath | string = ''): string[] {
  const { design } = scopeOf(project, where);
  switch (kind) {
    case 'screen':
      return Object.keys(project.screens);
    case 'component':
      return Object.keys(project.components);
    case 'style':
      return [...styleTypesOf(project.themes).keys()];
    case 'widget':
      return [...widgetsByName(design).keys()];
    case 'text':
      return Object.keys(project.texts);
    case 'typography':
      return Object.keys(project.typographies);
    case 'image':
      return Object.keys(project.assets.images);
    case 'video':
      return Object.keys(project.assets.videos);
    case 'font':
      return [...Object.keys(BUILT_IN_FONTS), ...Object.keys(project.assets.fonts)];
    case 'icon':
      return [...icons().keys()];
    case 'variable':
      return Object.keys({ ...design.properties, ...project.settings.variables, ...BUILT_IN_VARIABLES });
    case 'language':
      return project.settings.languages.map(({ id }) => id);
    case 'theme':
      return themeIds(project.themes);
    case 'color':
      return Object.keys(colorsOf(project.themes, 'light'));
  }
}
