import precompiled from '#built/templates';
import Handlebars from 'handlebars';
import { INDENT, printComment, printKey, printLiteral, printString } from './typescript/literal';

// Room for what stands before a literal on its line, such as `export const resources = `.
const LEAD = 32;

/** A name with its type as TypeScript. */
export interface Member {
  readonly name: string;
  readonly type: string;
  readonly note: string | undefined;
}

// A project's own templates use these helpers, and the data that each template is given, so both can only grow.
export const HELPERS = {
  key: printKey,
  json: (value: unknown) => JSON.stringify(value),
  literal: (value: unknown, depth: number) => printLiteral(value, INDENT.repeat(depth), depth * INDENT.length + LEAD),
  comment: (paragraphs: string | readonly string[], depth: number) =>
    printComment([paragraphs].flat().join('\n\n'), INDENT.repeat(depth)),
  members(members: readonly Member[], depth: number) {
    const inner = INDENT.repeat(depth + 1);
    const lines = members.map(
      ({ name, type, note }) =>
        `${note ? `${inner}${printComment(note, inner)}\n` : ''}${inner}${printKey(name)}: ${type};\n`,
    );
    return lines.length > 0 ? `{\n${lines.join('')}${INDENT.repeat(depth)}}` : 'object';
  },
  union(ids: readonly string[]) {
    const members = ids.map(printString);
    return members.length > 3
      ? members.map((member) => `\n${INDENT}| ${member}`).join('')
      : ` ${members.join(' | ') || 'never'}`;
  },
};

/** Plain data as code, for a template that must not depend on its form. */
export const asCode = (value: unknown, depth: number): string => HELPERS.literal(value, depth);

export type Template = HandlebarsTemplateDelegate<object>;

/** Fills in a template, named as its file in `codegen/templates` is without `.hbs`. */
export type Fill = (name: string, data: object) => string;

export const TEMPLATE_NAMES = Object.keys(precompiled);

const builtIn = new Map(Object.entries(precompiled).map(([name, code]) => [name, Handlebars.template<object>(code)]));

/** Fills in the built-in templates, but for those that have a replacement. */
export function fillerWith(replacements: ReadonlyMap<string, Template>): Fill {
  const named = (name: string): Template => {
    const template = replacements.get(name) ?? builtIn.get(name);
    if (!template) throw new Error(`there is no template \`${name}\``);
    return template;
  };
  const partials = { widgets: named('widgets.part'), wiring: named('wiring.part') };
  return (name, data) => named(name)(data, { helpers: HELPERS, partials });
}

export const fillTemplate = fillerWith(new Map());
