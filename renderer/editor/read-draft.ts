// Loaded on demand, since the validators are large.
import isEqual from 'fast-deep-equal';
import { InputError } from '../../schema/diagnostics/diagnostic';
import { locate } from '../../schema/reading/locate';
import { combine, setValue } from '../../schema/edits/edit';
import { isObject, valueAt } from '../../schema/fields/objects';
import { slotOfFile } from '../../schema/format/project';
import { checkShape } from '../../schema/reading/check-shape';
import { parseJson } from '../../schema/reading/parse-json';
import type { Editor } from './editor';
import type { Draft } from './state';

/** `content` is there only if the text is valid. */
export function readDraft(file: string, text: string): { draft: Draft; content?: unknown } {
  const slot = slotOfFile(file);
  if (!slot) throw new Error(`${file} is no file of a project`);
  try {
    const content = parseJson(text, file);
    if (isObject(content)) delete content.$schema;
    const faults = locate(checkShape(slot, content), {}, () => text);
    return { draft: { text, faults }, content: faults.length === 0 ? content : undefined };
  } catch (thrown) {
    if (thrown instanceof InputError) return { draft: { text, faults: thrown.diagnostics } };
    throw thrown;
  }
}

/** Takes what the user typed into the history, and into the project too if it is valid. */
export function typeJson(editor: Editor, file: string, text: string): void {
  const { draft, content } = readDraft(file, text);
  const path = slotOfFile(file)?.path ?? [];
  const changes = content !== undefined && !isEqual(content, valueAt(editor.state.project, path));
  editor.apply(combine(`Type in ${file}`, changes ? [setValue('', path, content)] : []), {
    drafts: { ...editor.state.drafts, [file]: draft },
    mergeKey: file,
  });
}
