import Handlebars from 'handlebars';
import { readFileSync, writeFileSync } from 'node:fs';
import { visibleNames } from '../../schema/disk/listing';

const FOLDER = 'codegen/templates';

/** Precompiles the templates into `#built/templates`. They print code, so nothing is escaped for HTML. */
export function buildTemplates(): void {
  const entries = visibleNames(FOLDER).map((file) => {
    const source = readFileSync(`${FOLDER}/${file}`, 'utf8').replaceAll('\r\n', '\n');
    // The declared result is an object, but without a source map it is the code itself.
    const code: unknown = Handlebars.precompile(source, { noEscape: true });
    return `${JSON.stringify(file.replace(/\.hbs$/, ''))}: ${String(code)}`;
  });
  writeFileSync('dist/built/templates.js', `export default {\n${entries.join(',\n')}\n};\n`);
}
