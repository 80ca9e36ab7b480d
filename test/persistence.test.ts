import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { buildApp } from '../codegen/tasks/build/build';
import { startApp } from '../codegen/tasks/testing/api';
import { runScenarios } from '../codegen/tasks/testing/scenarios';
import { parseState, printState } from '../runtime/core/persistence/state-text';
import { printScenario } from '../schema/writing/write-scenario';
import { startNode } from './support/commands';
import { read, scratchFolder, write } from './support/folders';
import { projectFolder } from './support/projects';

// It counts its starts in two variables, which must always agree, and ends once they are saved if it is told to.
const MODEL = `import { ModelBase } from '../generated/ModelBase.js';
let constructed = 0;
export class Model extends ModelBase {
  constructor() {
    super();
    this.set('constructed', ++constructed);
    this.set('found', this.get('starts'));
    this.add('starts', 1);
    this.append('history', this.get('starts'));
    if (process.env.SAY) console.log('found', this.get('found'), this.get('history').length - 1, 'end');
    if (process.env.SAY === 'and save') this.after(1, () => this.$save().then(() => process.exit(0)));
  }
}`;

const counter = (files = {}) =>
  projectFolder({
    settings: { languages: [{ id: 'en' }, { id: 'de' }], persist: { language: true } },
    variables: {
      starts: { type: 'number', persist: true },
      history: { type: 'list', of: 'number', persist: true },
      found: { type: 'number' },
      constructed: { type: 'number' },
    },
    messages: { hello: { en: 'Hello', de: 'Hallo' } },
    widgets: [{ type: 'Text', name: 'greeting', width: 100, height: 24, text: 'hello' }],
    interactions: [{ on: { event: 'key', key: 'r' }, do: [{ action: 'factoryReset' }] }],
    files: { 'src/Model.ts': MODEL, ...files },
  });

it("restarts in a scenario: the user's constructor finds the values, and its module starts afresh", async () => {
  const expectVariable = (variable, value) => ({ step: 'expectVariable', variable, value });
  const steps = [
    expectVariable('found', 0),
    { step: 'setLanguage', language: 'de' },
    { step: 'restart' },
    { step: 'restart' },
    expectVariable('found', 2),
    expectVariable('constructed', 1),
    { step: 'expectText', widget: 'greeting', text: 'Hallo' },
    { step: 'key', key: 'r' },
    { step: 'restart' },
    expectVariable('found', 0),
    { step: 'expectText', widget: 'greeting', text: 'Hello' },
    { step: 'restart' },
  ];
  const folder = counter({ 'tests/a.json': printScenario({ steps }), 'tests/b.json': printScenario({ steps }) });
  expect((await runScenarios(folder)).map(({ failures }) => failures)).toEqual([[], []]);
});

it("takes a storage of the user's, also with a template from before there was persistence", async () => {
  const template = readFileSync('codegen/templates/app.ts.hbs', 'utf8').replace(
    /\{\{#if persistence[^]*?\/if\}\}\n/g,
    '',
  );
  let text = printState(new Map([['starts', '41']]));
  const storage = { read: async () => text, write: async (next) => void (text = next) };
  const driver = await startApp(counter({ 'templates/app.ts.hbs': template }), { storage, templates: true });
  await driver.restart();
  expect([driver.app.model.get('found'), parseState(text).entries.get('starts')]).toEqual([42, '42']);
});

// Kills the process just before its n-th call on the files, and half-way through the writing.
const POWER_CUT = `import fs from 'node:fs';
let left = Number(process.env.CUT_AT);
const step = (name) => {
  fs.writeSync(1, 'step ' + name + '\\n');
  if (left-- === 0) process.kill(process.pid, 'SIGKILL');
};
const { open, rename } = fs.promises;
fs.promises.rename = (...args) => (step('rename'), rename(...args));
fs.promises.open = async (path, ...args) => {
  const kind = path.endsWith('.new') ? 'file' : 'folder';
  step('open-' + kind);
  const handle = await open(path, ...args);
  return {
    async writeFile(text) {
      for (const half of [text.slice(0, 40), text.slice(40)]) (step('write'), await handle.write(half));
    },
    sync: () => (step('sync-' + kind), handle.sync()),
    close: () => handle.close(),
  };
};`;

async function device(project = counter()) {
  const [out, folder] = [scratchFolder(), scratchFolder({ fb: Buffer.alloc(160 * 120 * 4), 'cut.mjs': POWER_CUT })];
  await buildApp(project, { target: 'linux', out });
  execFileSync('mkfifo', [join(folder, 'input')]);
  const hardware = [
    ...['--framebuffer', join(folder, 'fb'), '--input', join(folder, 'input')],
    ...['--size', '160x120', '--stride', '640', '--bits-per-pixel', '32'],
  ];
  const run = (args, env) => {
    const cutting = env?.CUT_AT === undefined ? [] : ['--import', pathToFileURL(join(folder, 'cut.mjs')).href];
    const app = startNode([...cutting, join(out, 'app.mjs'), ...hardware, ...args], { SAY: 'and save', ...env });
    let output = '';
    for (const stream of [app.child.stdout, app.child.stderr]) stream.on('data', (chunk) => (output += chunk));
    return { ...app, ended: app.exited.then(([code, signal]) => ({ status: signal ?? code, output })) };
  };
  return { out, run };
}

describe.runIf(process.platform === 'linux')('on Linux', () => {
  it('has all the old values or all the new, at whichever step the process is killed', async () => {
    const { run } = await device();
    const old = printState(new Map(Object.entries({ starts: '1', history: '[1]' })));
    const outcomes = [];
    for (let step = 0, status; status !== 0; step++) {
      const state = scratchFolder({ 'state.txt': old });
      const cut = await run(['--state', state], { CUT_AT: `${step}` }).ended;
      const { output } = await run(['--state', state]).ended;
      ({ status } = cut);
      const before = status === 'SIGKILL' ? /step (\S+)\n$/.exec(cut.output)[1] : 'no cut';
      outcomes.push(`${before}: ${output.replace('Test is running.\n', '').trim()}`);
      expect(readdirSync(state)).toEqual(['state.txt']);
    }
    expect(outcomes).toEqual([
      ...['open-file', 'write', 'write', 'sync-file', 'rename'].map((step) => `${step}: found 1 1 end`),
      ...['open-folder', 'sync-folder', 'no cut'].map((step) => `${step}: found 2 2 end`),
    ]);
  }, 120_000);

  it('saves on SIGTERM, has a default folder, and goes on with a damaged file or a full disk', async () => {
    const { run, out } = await device();
    expect(read(out, 'test.service')).toMatch(/--state \/var\/lib\/test [^]*StateDirectory=test/);
    const home = scratchFolder();
    const state = join(home, '.local/state/panelwright/test');
    const app = run([], { SAY: 'only', HOME: home, XDG_STATE_HOME: '', STATE_DIRECTORY: '' });
    await app.waitFor(/is running/);
    app.child.kill('SIGTERM');
    expect((await app.ended).status).toBe(0);
    expect(statSync(join(state, 'state.txt')).mode & 0o777).toBe(0o600);
    expect((await run([], { STATE_DIRECTORY: state }).ended).output).toContain('found 1 1 end');

    write(state, { 'state.txt': read(state, 'state.txt').slice(0, -3) });
    const cutShort = await run(['--state', state]).ended;
    expect(cutShort.output).toContain(`${state}/state.txt is damaged: line 3 does not match its checksum`);
    expect(cutShort.output).toContain('found 0 2 end');

    const before = read(state, 'state.txt');
    symlinkSync('/dev/full', join(state, 'state.txt.new'));
    const full = run(['--state', state], { SAY: 'only' });
    await full.waitFor(/the disk is full/);
    full.child.kill('SIGTERM');
    const { status, output } = await full.ended;
    expect([status, output.match(/cannot be written/g).length, read(state, 'state.txt')]).toEqual([0, 1, before]);
  }, 120_000);

  it('has no code and no folder for an app that keeps nothing', async () => {
    const { run, out } = await device(projectFolder());
    const state = join(scratchFolder(), 'state');
    const app = run(['--state', state]);
    await app.waitFor(/is running/);
    app.child.kill('SIGTERM');
    await app.ended;
    expect([existsSync(state), read(out, 'app.mjs').includes('panelwright-state')]).toEqual([false, false]);
  });
});
