// What the thermostat costs once it is built: bytes on the web, and memory and idle processor time on Linux.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { buildApp } from '../../codegen/tasks/build/build';
import { createProject } from '../../codegen/tasks/new-project';

const SECONDS = 20;
const scratch = mkdtempSync(join(tmpdir(), 'panelwright-bench-'));
const at = (name) => join(scratch, name);

async function measureOnLinux() {
  await buildApp(at('thermostat'), { target: 'linux', out: at('linux') });
  writeFileSync(at('fb'), '');
  execFileSync('mkfifo', [at('input')]);
  const child = spawn(process.execPath, [at('linux/app.mjs'), '--framebuffer', at('fb'), '--input', at('input')], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await once(child.stdout, 'data');
  const kilobytes = (key) =>
    Number(new RegExp(`${key}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]);
  // User and system time, in hundredths of a second.
  const busy = () =>
    readFileSync(`/proc/${child.pid}/stat`, 'utf8')
      .split(' ')
      .slice(13, 15)
      .reduce((sum, field) => sum + Number(field), 0);
  await setTimeout(5000);
  const before = busy();
  await setTimeout(SECONDS * 1000);
  console.log(
    `Linux: ${(kilobytes('VmRSS') / 1024).toFixed(0)} MB resident, ${(kilobytes('VmHWM') / 1024).toFixed(0)} MB at the peak (target 100)`,
  );
  console.log(`Linux: ${((busy() - before) / SECONDS).toFixed(1)}% of one core while nobody touches it`);
  child.kill();
  await once(child, 'close');
}

try {
  await createProject(at('thermostat'), { template: 'thermostat' });
  const { sizes } = await buildApp(at('thermostat'), { target: 'web', out: at('web') });
  console.log(
    `web, gzipped (target 450 KB): ${sizes.map(({ what, gzipped }) => `${what} ${(gzipped / 1000).toFixed(0)} KB`).join(', ')}`,
  );
  if (process.platform === 'linux') await measureOnLinux();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
