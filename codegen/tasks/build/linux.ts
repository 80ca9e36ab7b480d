import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fillTemplate } from '../../targets/templates';
import { slugOf } from '../../common/slug';
import { bundle } from './bundle';
import { type AppContent, type BuiltApp, filesBeside } from './built-app';

// Packages written as CommonJS ask for Node's modules with `require`, which an ES module lacks.
const REQUIRE =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);";

/** Builds a project that has been generated into a folder that Node runs with nothing installed. Nothing is written. */
export async function buildLinuxApp(folder: string, { plan, assets }: AppContent): Promise<BuiltApp> {
  const entry = fillTemplate('start-linux.js', { hasDevice: existsSync(join(folder, 'src', 'device.ts')) });
  // Names are kept, so that a stack trace in the journal can be read.
  const script = await bundle(folder, entry, { platform: 'node', minifySyntax: true, banner: { js: REQUIRE } });
  const unit = slugOf(plan.name);
  const files = new Map<string, Uint8Array>([
    ['app.mjs', Buffer.from(script.code)],
    [`${unit}.service`, Buffer.from(fillTemplate('systemd.service', { unit }))],
    ...filesBeside(folder, assets),
  ]);
  return { files, script };
}
