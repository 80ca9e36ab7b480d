import { generateDtsBundle } from 'dts-bundle-generator';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { BANNER, FOLDER } from './engine';

/** The sources of the classes that users extend. Their subclasses in the engine only override what is hidden. */
const EXTENDED = ['widget', 'view', 'store', 'model'].map((name) => `runtime/core/${name}.ts`);

/** Declares their `@internal` members as private, so that a member of the user's by such a name is a compile error. */
function withReservedNames(declarations: string): string {
  for (const file of EXTENDED) {
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
    for (const { name, members } of source.statements.filter(ts.isClassDeclaration)) {
      const hidden = members.filter((member) => ts.getJSDocTags(member).some((tag) => tag.tagName.text === 'internal'));
      const lines = hidden.flatMap((member) =>
        member.name && !member.name.getText().startsWith('$') ? `\tprivate ${member.name.getText()};\n` : [],
      );
      const heading = new RegExp(`^.*\\bdeclare (?:abstract )?class ${name?.text ?? ''}\\b.*\\{\\n`, 'm');
      if (!heading.test(declarations)) throw new Error(`the class of ${file} is not declared`);
      declarations = declarations.replace(heading, (line) => line + lines.join(''));
    }
  }
  return declarations;
}

/** Writes the engine's declarations. It takes much longer than the bundle, so it is a step of its own. */
export function buildEngineTypes(): void {
  mkdirSync(FOLDER, { recursive: true });
  const [declarations] = generateDtsBundle(
    [{ filePath: 'runtime/index.ts', output: { noBanner: true, exportReferencedTypes: false } }],
    {
      preferredConfigPath: 'runtime/tsconfig.declarations.json',
    },
  );
  writeFileSync(`${FOLDER}/index.d.ts`, `${BANNER}\n${withReservedNames(declarations ?? '')}`);
}
