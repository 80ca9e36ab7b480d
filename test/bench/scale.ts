// Times the commands as processes, on large projects: the best of three runs, and the peak of resident memory.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { installedPath } from '../../codegen/common/disk/installation';
import { saveLargeProject } from './support/large-project';

const COMMAND = installedPath('cli', 'panelwright.js');
const REAL = installedPath('..', 'shared', 'touchgfx', 'projects', 'chtioub+ARKTEOS_IHM_V4_APP_Firmware');
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
const env = { ...process.env, PANELWRIGHT_CACHE: 'off' };

function measure(args, before = () => {}) {
  const runs = [1, 2, 3].map(() => {
    before();
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', PRINT_PEAK, COMMAND, ...args], {
      env,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    if (status !== 0) throw new Error(stderr);
    return {
      seconds: (performance.now() - started) / 1000,
      megabytes: Number(stdout.trim().split('\n').at(-1)) / 1024,
    };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[0];
}

/** From saving the largest screen to the report that its files are written: the median of seven changes. */
async function measureWatch(folder) {
  const child = spawn(process.execPath, [COMMAND, 'generate', folder, '--watch'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const lines = createInterface({ input: child.stdout });
  await once(lines, 'line');
  const [file] = readdirSync(join(folder, 'screens'))
    .map((name) => join(folder, 'screens', name))
    .sort((a, b) => statSync(b).size - statSync(a).size);
  const runs = [];
  for (let change = 0; change < 7; change++) {
    const text = JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), background: `#12345${change}` });
    const started = performance.now();
    writeFileSync(file, text);
    const [report] = await once(lines, 'line');
    runs.push({ seconds: (performance.now() - started) / 1000, report });
  }
  child.kill();
  await once(child, 'close');
  return runs.sort((a, b) => a.seconds - b.seconds)[3];
}

async function measureProject(name, folder) {
  const validate = measure(['validate', folder]);
  const generate = measure(['generate', folder], () =>
    rmSync(join(folder, 'generated'), { recursive: true, force: true }),
  );
  const watch = await measureWatch(folder);
  const shown = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
  console.log(
    `${name}: validate ${shown(validate)}; cold generate ${shown(generate)}; watch ${watch.seconds.toFixed(2)} s (${watch.report})`,
  );
  return { validate, generate };
}

const scratch = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));
try {
  console.log(`--help: ${measure(['--help']).seconds.toFixed(3)} s (target 0.15)`);
  console.log('Targets for 80 screens: validate 1 s; cold generate 5 s and 1 GB; watch 0.3 s.');
  if (existsSync(REAL)) {
    spawnSync(process.execPath, [COMMAND, 'import', REAL, '--out', join(scratch, 'real')], { stdio: 'ignore' });
    await measureProject('imported, 81 screens', join(scratch, 'real'));
  } else console.log(`The imported project is left out, since ${REAL} is absent.`);

  const results = [];
  for (const screens of [80, 800]) {
    saveLargeProject(join(scratch, String(screens)), screens);
    results.push(await measureProject(`generated, ${screens} screens`, join(scratch, String(screens))));
  }
  for (const command of ['validate', 'generate']) {
    const ratio = (key) => (results[1][command][key] / results[0][command][key]).toFixed(1);
    console.log(
      `${command} of ten times the project: ${ratio('seconds')} times the time, ${ratio('megabytes')} times the memory (target 12)`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
