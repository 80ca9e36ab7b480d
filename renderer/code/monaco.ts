// Monaco with just the languages that a project has.
import * as monaco from 'monaco-editor/editor/editor.api.js';
import EditorWorker from 'monaco-editor/editor/editor.worker.js?worker';
import 'monaco-editor/features/register.all.js';
import 'monaco-editor/languages/definitions/typescript/register.js';
import JsonWorker from 'monaco-editor/languages/features/json/json.worker.js?worker';
import { jsonDefaults } from 'monaco-editor/languages/features/json/register.js';
import * as typescript from 'monaco-editor/languages/features/typescript/register.js';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker.js?worker';
import { own } from '../../schema/fields/objects';
import { jsonSchemas, schemaPathOf } from '../../schema/format/schemas';
import { appearance } from '../ui/appearance';

export { monaco };

export const uriOf = (file: string): monaco.Uri => monaco.Uri.file(`/${file}`);

globalThis.MonacoEnvironment = {
  getWorker(_id, label) {
    if (label === 'json') return new JsonWorker();
    return label === 'typescript' ? new TypeScriptWorker() : new EditorWorker();
  },
};

// The schemas give completion and help. Errors come from the designer's own checks, which say more.
jsonDefaults.setDiagnosticsOptions({
  validate: false,
  enableSchemaRequest: false,
  schemas: jsonSchemas().map(({ part, schema }) => ({
    uri: uriOf(schemaPathOf(part)).toString(),
    fileMatch: [part.isFolder ? `${part.location}/*.json` : part.location],
    schema,
  })),
});

typescript.typescriptDefaults.setCompilerOptions({
  target: typescript.ScriptTarget.ESNext,
  module: typescript.ModuleKind.ESNext,
  moduleResolution: typescript.ModuleResolutionKind.NodeJs,
  strict: true,
  noImplicitOverride: true,
  skipLibCheck: true,
  allowNonTsExtensions: true,
});

/** The files that the user's code can import. */
export function setImportable(files: Readonly<Record<string, string>>): void {
  const sources = Object.entries(files).filter(([file]) => file.endsWith('.ts'));
  typescript.typescriptDefaults.setExtraLibs(
    sources.map(([file, content]) => ({ filePath: uriOf(file).toString(), content })),
  );
  // A file that was open earlier has kept its model, which would stand in for a file that has changed or gone since.
  for (const model of monaco.editor.getModels().filter((each) => !each.isAttachedToEditor())) {
    const text = own(files, model.uri.path.slice(1));
    if (text === undefined) model.dispose();
    else setText(model, text);
  }
}

monaco.editor.defineTheme('light', {
  base: 'vs',
  inherit: true,
  rules: [{ token: 'number', foreground: '0a7048' }],
  colors: { 'editorLineNumber.foreground': '#646b78' },
});
monaco.editor.defineTheme('dark', {
  base: 'vs-dark',
  inherit: true,
  rules: [],
  colors: { 'editor.background': '#1c1e22', 'editorLineNumber.foreground': '#9aa1ad' },
});
const followAppearance = () => monaco.editor.setTheme(appearance.getState().isDark ? 'dark' : 'light');
appearance.subscribe(followAppearance);
followAppearance();

/** Changes as little as it can, so that the cursor, the scrolling and the folds stay. */
export function setText(model: monaco.editor.ITextModel, text: string): void {
  const before = model.getValue();
  const after = text.replace(/\r\n?|\n/g, model.getEOL());
  if (before === after) return;
  let start = 0;
  let fromEnd = 0;
  while (start < before.length && before[start] === after[start]) start++;
  while (fromEnd < Math.min(before.length, after.length) - start && before.at(-1 - fromEnd) === after.at(-1 - fromEnd))
    fromEnd++;
  const range = monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(before.length - fromEnd));
  model.applyEdits([{ range, text: after.slice(start, after.length - fromEnd) }]);
}
