// Imports real TouchGFX projects and holds `panelwright profile` to a budget for each screen. It reads a folder with
// `redraw-budget.json`, `index.json` and `projects/`: the one that TOUCHGFX_CORPUS names, or `../shared/touchgfx`.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installedPath } from '../../codegen/common/disk/installation';

const corpus = process.env.TOUCHGFX_CORPUS ?? installedPath('..', 'shared', 'touchgfx');
if (!existsSync(join(corpus, 'redraw-budget.json'))) {
  console.log(`Skipped: there is no corpus of TouchGFX projects at ${corpus}.`);
  process.exit(0);
}

const scratch = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const readJson = (file) => JSON.parse(readFileSync(join(corpus, file), 'utf8'));
const panelwright = (...args) =>
  JSON.parse(
    execFileSync(process.execPath, [installedPath('cli', 'panelwright.js'), ...args, '--json'], { maxBuffer: 1 << 28 }),
  );

console.log('| project | screen | redraw, ms | in copies | budget | of budget | overdraw |');
console.log('| --- | --- | --: | --: | --: | --: | --: |');
const shares = readJson('redraw-budget.json').map(({ project, screen, copies }) => {
  const folder = join(scratch, project);
  const { file } = readJson('index.json').find(({ id }) => id === project);
  if (!existsSync(folder)) panelwright('import', join(corpus, 'projects', project, file), '--out', folder);
  const runs = [1, 2, 3].map(() => panelwright('profile', folder, '--screen', screen).screens[0]);
  // Other work on the machine evicts a screen's images from the caches, so the quickest redraw is the truest.
  const [{ redrawMs, copyMs, overdraw }] = runs.sort((a, b) => a.redrawMs - b.redrawMs);
  const share = redrawMs / copyMs / copies;
  const cells = [redrawMs.toFixed(3), (redrawMs / copyMs).toFixed(1), copies, share.toFixed(2), overdraw.toFixed(2)];
  console.log(`| ${[project, screen, ...cells].join(' | ')} |`);
  return share;
});

const mean = Math.exp(shares.reduce((sum, share) => sum + Math.log(share), 0) / shares.length);
console.log(
  `\nGeometric mean ${mean.toFixed(2)} of budget (target: at most 1), worst ${Math.max(...shares).toFixed(2)} (target: at most 2).`,
);
