/** An element whose name has no namespace prefix, since each program picks its own. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly (this | string)[];
}

export const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export function childrenOf<Node extends Element>(parent: Node | undefined, ...names: string[]): Node[] {
  const children: readonly (Node | string)[] = parent?.children ?? [];
  return children.filter((child): child is Node => typeof child !== 'string' && names.includes(child.name));
}

export function childOf<Node extends Element>(parent: Node | undefined, name: string): Node | undefined {
  return childrenOf(parent, name)[0];
}

/** The elements of these names at any depth, but for those inside each other. */
export function descendantsOf<Node extends Element>(parent: Node | undefined, ...names: string[]): Node[] {
  const children: readonly (Node | string)[] = parent?.children ?? [];
  return children.flatMap((child) => {
    if (typeof child === 'string') return [];
    return names.includes(child.name) ? [child] : descendantsOf(child, ...names);
  });
}

export function textIn(element: Element | undefined): string {
  return element?.children.map((child) => (typeof child === 'string' ? child : textIn(child))).join('') ?? '';
}

/** The value of an attribute, whatever its prefix. */
export function attributeOf(element: Element | undefined, name: string): string | undefined {
  return Object.entries(element?.attributes ?? {}).find(([key]) => withoutPrefix(key) === name)?.[1];
}
