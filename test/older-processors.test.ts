import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { plainKernels } from '../runtime/graphics/kernels/plain';
import { launchBrowser, openPage } from './support/browser';
import { drawSamples } from './support/draw-samples';

// V8 has two compilers for WebAssembly. These keep it to the first, or to the second.
const BASELINE = '--liftoff --no-wasm-tier-up --no-wasm-dynamic-tiering';
const OPTIMIZING = '--no-liftoff';

describe.skipIf(process.arch !== 'x64')('on an older processor, the same bytes come out', () => {
  let script, right;
  beforeAll(() => {
    const options = {
      entryPoints: ['test/support/draw-samples.ts'],
      bundle: true,
      globalName: 'samples',
      write: false,
    };
    script = buildSync(options).outputFiles[0].text;
    right = drawSamples(plainKernels);
  });

  it.each([
    [`--no-enable-avx ${BASELINE}`, true],
    [`--no-enable-avx ${OPTIMIZING}`, true],
    [`--no-enable-sse4-2 ${BASELINE}`, true],
    [`--no-enable-sse4-2 ${OPTIMIZING}`, true],
    ['--no-enable-sse4-1', false],
  ])('in Node with %s', (flags, usesSimd) => {
    const input = `${script}\nconsole.log(JSON.stringify(samples.drawSamples()))`;
    const { stdout, stderr } = spawnSync(process.execPath, flags.split(' '), { input, encoding: 'utf8' });
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({ ...right, usesSimd });
  });

  it.each([BASELINE, OPTIMIZING])('in Chromium without AVX, with %s', async (flags) => {
    const browser = await launchBrowser([`--js-flags=--no-enable-avx ${flags}`]);
    onTestFinished(() => browser.close());
    const { page } = await openPage(browser, 'about:blank');
    expect(await page.evaluate(`${script}\nsamples.drawSamples()`)).toEqual({ ...right, usesSimd: true });
  });
});
