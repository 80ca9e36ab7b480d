import Handlebars from 'handlebars';
import { gzipSync } from 'node:zlib';
import { fillTemplate } from '../../targets/templates';
import { bundle } from './bundle';
import { type AppContent, type BuiltApp, filesBeside, licensesOf } from './built-app';

export interface WebOptions {
  /** Puts code and assets into `index.html`, which then works from a disk or a mail. */
  readonly singleFile?: boolean;
  /** Keeps the code readable, with a source map. */
  readonly debug?: boolean;
}

/** Builds a project that has been generated into a static site. Nothing is written. */
export async function buildWebApp(
  folder: string,
  { plan, assets }: AppContent,
  { singleFile = false, debug = false }: WebOptions = {},
): Promise<BuiltApp> {
  const script = await bundle(folder, fillTemplate('start-web.js', { singleFile, debug }), {
    minify: !debug,
    sourcemap: debug && 'inline',
  });
  const packed = singleFile && Array.from(assets, ([file, bytes]) => [file, gzipSync(bytes).toString('base64')]);
  const page = fillTemplate('index.html', {
    title: Handlebars.escapeExpression(plan.name),
    display: plan.display,
    // Nothing inside a script element may look like markup. The bundler has already escaped `</script`.
    inline: packed && {
      assets: JSON.stringify(packed).replaceAll('<', '\\u003c'),
      licenses: new TextDecoder().decode(licensesOf(folder)).replaceAll('<', '&lt;'),
      code: script.code.replaceAll('<!--', '\\x3c!--'),
    },
  });
  const files = new Map<string, Uint8Array>([['index.html', Buffer.from(page)]]);
  if (!singleFile) {
    files.set('app.js', Buffer.from(script.code));
    for (const [file, bytes] of filesBeside(folder, assets)) files.set(file, bytes);
  }
  return { files, script };
}
