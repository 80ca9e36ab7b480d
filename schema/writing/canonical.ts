import type { Field } from '../fields/field';
import { compareIds, isObject } from '../fields/objects';
import { concreteField, memberField } from '../fields/walk';
import type { CommentPosition } from '../reading/read-comments';

/** JSON whose objects are maps, since a plain object would move keys such as `2` to the front. */
export type Ordered = string | number | boolean | null | Ordered[] | Map<string, Ordered>;

/** The comments on a value, and on those of its members that have any. */
export interface Comments extends Record<CommentPosition, string[]> {
  readonly members: Map<string | number, Comments>;
}

/** The reasons for which a default that is stated is saved. */
interface Keeping {
  /** They are about it. */
  readonly comments?: Comments;
  /** It overrides the style of its widget's type. These are the properties that such styles set, as `Box.radius`. */
  readonly styled?: ReadonlySet<string>;
  /** It lies within a property that overrides a style. */
  readonly isOverride?: boolean;
}

function isEmpty(value: Ordered): boolean {
  return value instanceof Map ? value.size === 0 : Array.isArray(value) && value.length === 0;
}

/** The one form in which a value is saved: keys in the format's order, ids sorted, defaults left out, unknown keys last. */
export function canonical(declared: Field | undefined, value: unknown, keeping: Keeping = {}): Ordered {
  if (typeof value !== 'object' || value === null) return value as Ordered;
  const field = declared && concreteField(declared, value);
  const { comments, styled } = keeping;
  const keepingOf = (key: string | number, isOverride = keeping.isOverride): Keeping =>
    comments || isOverride ? { comments: comments?.members.get(key), styled, isOverride } : keeping;
  if (!isObject(value))
    return (value as unknown[]).map((item, at) => canonical(field && memberField(field, 0), item, keepingOf(at)));

  const known = field?.kind === 'object' ? field.fields : {};
  const keys = [
    ...Object.keys(known),
    ...Object.keys(value)
      .filter((key) => !Object.hasOwn(known, key))
      .sort(compareIds),
  ];
  const isWidget = field && memberField(field, 'style')?.kind === 'reference';
  const members = new Map<string, Ordered>();
  for (const key of keys) {
    if (!Object.hasOwn(value, key) || value[key] === undefined) continue;
    const member = field && memberField(field, key);
    const isStyled = isWidget && (value.style !== undefined || styled?.has(`${String(value.type)}.${key}`));
    const inner = keepingOf(key, isWidget ? isStyled && member?.kind === 'object' : keeping.isOverride);
    const item = canonical(member, value[key], inner);
    const isOptional = field?.kind === 'object' && member && !member.required;
    const isStated = isStyled === true || keeping.isOverride === true || item !== member?.default;
    if (!isOptional || inner.comments || (isStated && !isEmpty(item))) members.set(key, item);
  }
  return members;
}
