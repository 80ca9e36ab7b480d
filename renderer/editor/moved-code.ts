import { classNameOf } from '../../schema/fields/names';
import { own } from '../../schema/fields/objects';
import type { EditorState } from './state';

type Code = EditorState['code'];

export interface DesignRename {
  readonly part: keyof typeof ENDINGS;
  readonly from: string;
  readonly to: string;
}

/** What follows a design's name in the names of the user's files, and in those of generated classes and types. */
const ENDINGS = {
  screens: { files: ['View', 'Presenter'], generated: ['ViewBase', 'Actions'] },
  components: { files: ['Component'], generated: ['ComponentBase', 'Types'] },
} as const;

export const hasFile = (code: Code, file: string): boolean => typeof own(code, file)?.text === 'string';

/** The user's files that are named after the design, and what they would be called. */
export function filesToMove(code: Code, { part, from, to }: DesignRename): { from: string; to: string }[] {
  const fileOf = (name: string, ending: string) => `src/${classNameOf(name)}${ending}.ts`;
  return ENDINGS[part].files
    .map((ending) => ({ from: fileOf(from, ending), to: fileOf(to, ending) }))
    .filter((move) => move.from !== move.to && hasFile(code, move.from));
}

/** Only a file that imports one of the design's modules is changed, since another may mean something else by the name. */
function withNewNames(text: string, { part, from, to }: DesignRename): string {
  const { files, generated } = ENDINGS[part];
  const name = `${classNameOf(from)}(${[...files, ...generated].join('|')})`;
  const imports = new RegExp(`/${name}(\\.[jt]s)?['"]`, 'u').test(text);
  const wholeName = new RegExp(`(?<![\\p{ID_Continue}$])${name}(?![\\p{ID_Continue}$])`, 'gu');
  const renamed = imports ? text.replace(wholeName, (_, ending: string) => classNameOf(to) + ending) : text;
  if (part !== 'screens') return renamed;
  return renamed.replace(/(\bgoTo\(\s*(['"`]))(.*?)\2/g, (whole, start: string, quote: string, screen: string) =>
    screen === from ? start + to.replaceAll(quote, `\\${quote}`) + quote : whole,
  );
}

/** The user's code with a design's files and classes under its new name. Nothing is written until the next save. */
export function movedCode(code: Code, rename: DesignRename): Code {
  const moved = Object.fromEntries(
    Object.entries(code).map(([file, { text, disk }]) => [file, { text: text && withNewNames(text, rename), disk }]),
  );
  for (const { from, to } of filesToMove(code, rename)) {
    moved[to] = { text: moved[from]?.text ?? null, disk: moved[to]?.disk ?? null };
    moved[from] = { text: null, disk: moved[from]?.disk ?? null };
  }
  return moved;
}
