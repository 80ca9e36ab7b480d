import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { removeFolder } from '../../schema/disk/retry';
import { LIBRARY_ENTRIES } from './library-entries';
import { printProjectTypes } from './project-types';

const FOLDER = 'dist/types';

/** The sources that are declared as they are, by the name of their declarations. */
const SOURCES = { ...LIBRARY_ENTRIES, diagnostic: 'schema/diagnostics/diagnostic.ts' };

/** All that public declarations may import, and where they find it. */
const IMPORTS = new Map([
  ...Object.entries(SOURCES).map(([name, file]) => [file.replace(/\.ts$/, ''), `./${name}.js`] as const),
  ['schema/format/project', './project.js'],
  ['runtime', '../engine/index.js'],
]);

function declarationsOf(fileName: string): string {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), {
    fileName,
    compilerOptions: { stripInternal: true, newLine: ts.NewLineKind.LineFeed },
  });
  for (const { messageText } of diagnostics)
    throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`);
  return outputText.replace(/(?<= from ')[^']+/g, (path) => {
    const found = IMPORTS.get(posix.join(posix.dirname(fileName), path));
    if (found === undefined) throw new Error(`${fileName} would make a type of ${path} public; state it in place`);
    return found;
  });
}

/** Writes the declarations of the package's entry points but the engine, which has its own. */
export function buildDeclarations(): void {
  removeFolder(FOLDER);
  mkdirSync(FOLDER);
  for (const [name, file] of Object.entries(SOURCES)) writeFileSync(`${FOLDER}/${name}.d.ts`, declarationsOf(file));
  writeFileSync(`${FOLDER}/project.d.ts`, printProjectTypes());
}
