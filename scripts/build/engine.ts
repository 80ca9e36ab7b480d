import { build, type Plugin } from 'esbuild';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import metadata from '../../package.json' with { type: 'json' };

export const FOLDER = 'dist/engine';
export const BANNER = '// The Panelwright engine. It is rewritten by `panelwright generate`; see LICENSES.txt.';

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

/** Bundles the engine as it is copied into `generated/`: one module, and the licences of all its parts. */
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
