import type { Span } from '../expressions/mentions';
import type { JsonPath, NameKind } from '../fields/field';
import { isObject, valueAt } from '../fields/objects';
import { walk } from '../fields/walk';
import { PARTS, type Project } from '../format/project';
import type { DesignPath } from '../format/screen';
import { INSTANCE_TYPE } from '../widgets/instance';
import { allWidgets } from '../widgets/tree';
import { compileOperand, operandsOfDesign, templatedItemsOf } from './operands';
import { type Scope, scopesOf } from './scope';

/** A name that is looked up in a widget, or in the screen or component itself: a property, command, event or action. */
export interface MemberUse {
  readonly kind: NameKind;
  readonly name: string;
  /** The name of the widget. */
  readonly of: string | undefined;
  /** From the screen or component. */
  readonly path: JsonPath;
  readonly atKey: boolean;
  /** Where it stands in the expression at `path`. */
  readonly span?: Span;
}

export function memberUsesIn(scope: Scope): MemberUse[] {
  const { design } = scope;
  const uses: MemberUse[] = [];
  walk(PARTS[scope.path[0]].field, design, (field, name, path) => {
    if (typeof name !== 'string') return;
    if (field.kind === 'reference' && field.to === 'variable' && scope.isProperty(name))
      uses.push({ kind: 'property', name, of: undefined, path: [...path], atKey: false });
    if (field.kind !== 'string' || !field.names) return;
    const [of] = ['widget', 'of']
      .map((key) => valueAt(design, [...path.slice(0, -1), key]))
      .filter((id) => typeof id === 'string');
    uses.push({ kind: field.names, name, of, path: [...path], atKey: false });
  });
  for (const { widget, path } of allWidgets(design)) {
    if (widget.type !== INSTANCE_TYPE || !isObject(widget.properties)) continue;
    for (const name of Object.keys(widget.properties))
      uses.push({ kind: 'property', name, of: widget.name, path: [...path, 'properties', name], atKey: true });
  }
  for (const [index, { set = {} }] of (design.states ?? []).entries()) {
    for (const [of, { properties }] of Object.entries(set)) {
      for (const name of Object.keys(
        scope.widget(of)?.type === INSTANCE_TYPE && isObject(properties) ? properties : {},
      ))
        uses.push({ kind: 'property', name, of, path: ['states', index, 'set', of, 'properties', name], atKey: true });
    }
  }
  for (const operand of design.properties ? operandsOfDesign(scope) : []) {
    for (const { kind, id, span } of compileOperand(scope, operand)?.mentions ?? [])
      if (kind === 'variable' && scope.isProperty(id))
        uses.push({ kind: 'property', name: id, of: undefined, path: [...operand.path, 'expr'], atKey: false, span });
  }
  return uses;
}

/** Every place that names a property, event or action that `designPath` declares. Paths start at the project. */
export function usagesOfMember(
  project: Project,
  designPath: DesignPath,
  kind: Exclude<NameKind, 'command'>,
  name: string,
): Pick<MemberUse, 'path' | 'atKey' | 'span'>[] {
  const design = valueAt(project, designPath);
  return scopesOf(project).flatMap((scope) => {
    const uses = memberUsesIn(scope).filter(
      (use) =>
        use.kind === kind &&
        use.name === name &&
        (use.of === undefined ? scope.design : scope.componentOf(scope.widget(use.of))) === design,
    );
    const inItems: Pick<MemberUse, 'path' | 'atKey' | 'span'>[] = allWidgets(scope.design).flatMap(
      ({ widget, path }) => {
        const list = kind === 'property' ? templatedItemsOf(scope, widget) : undefined;
        const items = list && list.component === design ? widget[list.key] : undefined;
        if (!list || !Array.isArray(items)) return [];
        return items.flatMap((item, index) =>
          valueAt(item, [name]) === undefined ? [] : [{ path: [...path, list.key, index, name], atKey: true }],
        );
      },
    );
    return [...uses, ...inItems].map(({ path, atKey, span }) => ({ path: [...scope.path, ...path], atKey, span }));
  });
}
