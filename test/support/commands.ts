import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';

const COMMAND = installedPath('cli', 'panelwright.js');

function runNode(args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 28 });
  return { status, stdout, stderr };
}

/** Runs the built command line. */
export function panelwright(...args) {
  return runNode([COMMAND, ...args]);
}

/** What the compiler finds in a generated project; empty if it passes. */
export function typeErrorsIn(folder) {
  const { status, stdout, stderr } = runNode([
    installedPath('node_modules', 'typescript', 'bin', 'tsc'),
    '--strict',
    // The engine's declarations are checked, but not the compiler's own, which would take most of the time.
    ...['--skipLibCheck', 'false', '--skipDefaultLibCheck'],
    '-p',
    folder,
  ]);
  return status === 0 ? '' : stdout + stderr || `tsc ended with ${status}`;
}

/** Starts a command that keeps running until the test ends. `waitFor` resolves to the next match in its output. */
export function startNode(args, env = {}) {
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  const exited = once(child, 'close');
  let output = '';
  let onOutput = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      onOutput();
    });
  }
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  const waitFor = (pattern) =>
    new Promise((resolve, reject) => {
      onOutput = () => {
        const match = pattern.exec(output);
        if (!match) return;
        output = output.slice(match.index + match[0].length);
        onOutput = () => {};
        resolve(match[0]);
      };
      onOutput();
      exited.then(() => reject(new Error(`the command ended before printing ${pattern}:\n${output}`)));
    });
  return { child, waitFor, exited };
}

export function startPanelwright(args, env) {
  return startNode([COMMAND, ...args], env);
}
