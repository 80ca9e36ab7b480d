import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'vitest';

// Other people's projects, which cannot be part of this repository: `index.json` lists the `id` and `file` of each in `projects/`.
export const CORPUS = resolve(process.env.TOUCHGFX_CORPUS ?? '../shared/touchgfx');
const index = join(CORPUS, 'index.json');
export const projects = existsSync(index) ? JSON.parse(readFileSync(index, 'utf8')) : [];
if (projects.length === 0) test.skip(`there are no TouchGFX projects in ${CORPUS}; set TOUCHGFX_CORPUS`, () => {});
