import { generateDtsBundle } from 'dts-bundle-generator';
import { build, type Plugin } from 'esbuild';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import metadata from '../../package.json' with { type: 'json' };

const FOLDER = 'dist/engine';
const BANNER = '// The Panelwright engine. It is rewritten by `panelwright generate`; see LICENSES.txt.';

/** What an app carries as assets, beside what is bundled. */
const ASSET_PACKAGES = [
  'harfbuzzjs',
  '@mdi/font',
  ...Object.keys(metadata.dependencies).filter((name) => name.startsWith('@expo-google-fonts/')),
];

function licenseOf(name: string): string {
  const folder = `node_modules/${name}`;
  const file = existsSync(`${folder}/LICENSE_FONT`)
    ? 'LICENSE_FONT'
    : readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (file === undefined) throw new Error(`${name} has no licence file`);
  return `===== ${name} =====\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
}

/** Takes only the decoder of jpeg-js, and wraps it in a function, so that an app with no video can leave it out. */
const lazyJpegDecoder: Plugin = {
  name: 'lazy-jpeg-decoder',
  setup(bundler) {
    bundler.onLoad({ filter: /jpeg-js[\\/]index\.js$/ }, () => ({
      contents: `
        function load() {
          const module = {};
          ${readFileSync('node_modules/jpeg-js/lib/decoder.js', 'utf8')}
          return module.exports;
        }
        let decoder;
        export const decode = (...args) => (decoder ??= load())(...args);`,
    }));
  },
};

/** The sources of the classes that users extend. Their subclasses in the engine only override what is hidden. */
const EXTENDED = ['widget', 'view', 'store', 'model'].map((name) => `runtime/core/${name}.ts`);

/** Declares their `@internal` members as private, so that a member of the user's by such a name is a compile error. */
function withReservedNames(declarations: string): string {
  for (const file of EXTENDED) {
    const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true);
    for (const { name, members } of source.statements.filter(ts.isClassDeclaration)) {
      const hidden = members.filter((member) => ts.getJSDocTags(member).some((tag) => tag.tagName.text === 'internal'));
      const lines = hidden.flatMap((member) => (member.name ? `\tprivate ${member.name.getText()};\n` : []));
      const heading = new RegExp(`^.*\\bdeclare (?:abstract )?class ${name?.text ?? ''}\\b.*\\{\\n`, 'm');
      if (!heading.test(declarations)) throw new Error(`the class of ${file} is not declared`);
      declarations = declarations.replace(heading, (line) => line + lines.join(''));
    }
  }
  return declarations;
}

/** Bundles the engine as it is copied into `generated/`: one module, its declarations, and the licences of all its parts. */
export async function buildEngine(): Promise<void> {
  const { metafile } = await build({
    entryPoints: ['runtime/index.ts'],
    outfile: `${FOLDER}/index.js`,
    bundle: true,
    format: 'esm',
    target: 'es2023',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    banner: { js: BANNER },
    // Keeps the paths in the bundle's comments the same wherever the dependencies really lie.
    preserveSymlinks: true,
    metafile: true,
    plugins: [lazyJpegDecoder],
  });
  const [declarations] = generateDtsBundle(
    [{ filePath: 'runtime/index.ts', output: { noBanner: true, exportReferencedTypes: false } }],
    {
      preferredConfigPath: 'runtime/tsconfig.declarations.json',
    },
  );
  writeFileSync(`${FOLDER}/index.d.ts`, `${BANNER}\n${withReservedNames(declarations ?? '')}`);

  const bundled = Object.keys(metafile.inputs).flatMap(
    (path) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [],
  );
  const licenses = [
    ...[...new Set([...bundled, ...ASSET_PACKAGES])].sort().map(licenseOf),
    // Generated code holds its digits, separators and names of days.
    `===== Unicode CLDR =====\n\n${readFileSync('schema/format/locales.LICENSE.txt', 'utf8')}`,
  ];
  writeFileSync(
    `${FOLDER}/LICENSES.txt`,
    [readFileSync('LICENSE', 'utf8'), ...licenses].join('\n').replaceAll('\r\n', '\n'),
  );
}
