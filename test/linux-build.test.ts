import { decode } from 'fast-png';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, closeSync, constants, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { buildApp } from '../codegen/tasks/build/build';
import { panelwright, startNode } from './support/commands';
import { bytesOfEvents, key, relative, REPORT, singleTap, touchX, touchY, track } from './support/evdev';
import { read, scratchFolder } from './support/folders';
import { differingPixels } from './support/pictures';
import { projectFolder } from './support/projects';

const PATIENCE = { timeout: 60_000, interval: 20 };
const [WIDTH, HEIGHT] = [160, 120];
const [RED, BLUE] = ['255,0,0', '0,0,255'];

async function lamp(display = {}, files = {}) {
  const folder = projectFolder({
    display,
    files,
    background: '#0000ff',
    messages: { on: 'Größe' },
    variables: { lit: { type: 'boolean' } },
    widgets: [
      { type: 'Box', name: 'lamp', width: 20, height: 20, color: '#ff0000', visible: { bind: 'lit' } },
      { type: 'Button', name: 'switch', x: 60, y: 70, width: 80, height: 40, label: 'on' },
    ],
    interactions: [
      { event: 'click', of: 'switch' },
      { event: 'key', key: 'l' },
      { event: 'key', key: 'EncoderRight' },
    ].map((on) => ({
      on,
      do: [{ action: 'toggle', variable: 'lit' }],
    })),
  });
  const out = scratchFolder();
  await buildApp(folder, { target: 'linux', out });
  return { folder, program: join(out, 'app.mjs'), out };
}

/** Files and FIFOs that stand in for a framebuffer, its description and two input devices. */
function designPath({ width = WIDTH, height = HEIGHT, bits = 32, stride = (width * bits) / 8, pages = 1 } = {}) {
  const folder = scratchFolder({
    fb: Buffer.alloc(stride * height * pages, 0x77),
    'sysfs/modes': `U:${width}x${height}p-60\n`,
    'sysfs/virtual_size': `${width},${height * pages}\n`,
    'sysfs/bits_per_pixel': `${bits}\n`,
    'sysfs/stride': `${stride}\n`,
    'sysfs/pan': '0,0\n',
  });
  const [input, encoder] = ['input', 'encoder'].map((name) => {
    execFileSync('mkfifo', [join(folder, name)]);
    const descriptor = openSync(join(folder, name), constants.O_RDWR);
    onTestFinished(() => closeSync(descriptor));
    return (events) => writeSync(descriptor, Array.isArray(events) ? bytesOfEvents(events) : events);
  });
  const top = () => Number(read(folder, 'sysfs/pan').split(',')[1]);
  /** The visible page, from the app's corner, as RGBA. */
  const picture = () => {
    const [bytes, first, rgba] = [readFileSync(join(folder, 'fb')), top() + (height - HEIGHT) / 2, []];
    for (let y = 0; y < HEIGHT; y++) {
      for (let x = 0; x < WIDTH; x++) {
        const at = (first + y) * stride + ((x + (width - WIDTH) / 2) * bits) / 8;
        rgba.push(bytes[at + 2], bytes[at + 1], bytes[at], 255);
      }
    }
    return rgba;
  };
  const args = [
    ['framebuffer', 'fb'],
    ['sysfs', 'sysfs'],
    ['input', 'input'],
    ['encoder', 'encoder'],
  ].flatMap(([option, file]) => [`--${option}`, join(folder, file)]);
  return { folder, args, input, encoder, top, picture, corner: () => picture().slice(0, 3).join() };
}

function rendered(folder) {
  const out = scratchFolder();
  panelwright('render', folder, '--out', out);
  return decode(readFileSync(join(out, 'Home.png'))).data;
}

describe.runIf(process.platform === 'linux')('the Linux build, as a process', () => {
  it("draws render's pixels, takes touch, keys and the encoder, ends cleanly on SIGTERM, and can swap red and blue", async () => {
    const { folder, program } = await lamp();
    const { args, input, encoder, picture, corner } = designPath({ bits: 24, stride: 512 });
    const { child, waitFor, exited } = startNode([program, ...args]);
    await waitFor(/is running/);
    expect(differingPixels(picture(), rendered(folder))).toBe(0);

    const tap = bytesOfEvents([track(1), touchX(100), touchY(90), REPORT, track(-1), REPORT]);
    input(tap.subarray(0, 37));
    await new Promise((resolve) => setTimeout(resolve, 50));
    input(tap.subarray(37));
    await expect.poll(corner, PATIENCE).toBe(RED);
    input([key(38, 1), REPORT, key(38, 0), REPORT]);
    await expect.poll(corner, PATIENCE).toBe(BLUE);
    encoder([relative(0, 1), REPORT]);
    await expect.poll(corner, PATIENCE).toBe(RED);

    child.kill('SIGTERM');
    expect(await exited).toEqual([0, null]);

    await startNode([program, ...args, '--swap-red-blue']).waitFor(/is running/);
    expect(corner()).toBe(RED);
  });

  it('converts to the format of a larger framebuffer, and flips its pages', async () => {
    const { folder, program } = await lamp({ pixelFormat: 'rgb565', buffers: 'double' });
    const { args, input, top, picture, corner } = designPath({ width: 200, height: 140, pages: 2 });
    await startNode([program, ...args]).waitFor(/is running/);
    const expected = rendered(folder);
    expect([top(), differingPixels(picture(), expected)]).toEqual([140, 0]);
    input([key(38, 1), REPORT]);
    await expect.poll(corner, PATIENCE).toBe(RED);
    expect([top(), differingPixels(picture(), expected)]).toEqual([0, 20 * 20]);
    input([key(38, 1), REPORT]);
    await expect.poll(corner, PATIENCE).toBe(BLUE);
    expect([top(), differingPixels(picture(), expected)]).toEqual([140, 0]);
  });

  it('calibrates a digitiser that is turned and scaled, after a try that missed, and keeps the result', async () => {
    const { program, out } = await lamp();
    const { args, input, picture, corner } = designPath();
    const touch = (x, y) => input(singleTap(3900 - y * 30, 200 + x * 20));
    const app = startNode([program, ...args, '--calibrate']);
    await expect.poll(() => picture()[(18 * WIDTH + 24) * 4], PATIENCE).toBe(255);
    for (const check of [
      [10, 110],
      [80, 60],
    ])
      for (const point of [[24, 18], [136, 60], [80, 102], check]) touch(...point);
    await app.waitFor(/is running/);
    expect(JSON.parse(read(out, 'calibration.json')).map((value) => Math.round(value * 60) + 0)).toEqual([
      0, 3, -600, -2, 0, 7800,
    ]);
    touch(100, 90);
    await expect.poll(corner, PATIENCE).toBe(RED);
  });

  it("runs on the display and inputs of the project's src/device.ts, and outlives a promise that fails", async () => {
    const device = `const inputs = [{ type: 'key', key: 'l' }];
      let polls = 0;
      export const openDevice = () => ({
        display: {
          flush: (buffer) => console.log('corner', buffer.pixelAt(0, 0).toString(16)),
          close: () => console.log('closed'),
        },
        inputs: [{ poll: () => (++polls === 1 ? (Promise.reject(new Error('no sensor')), []) : inputs.splice(0)) }],
      });`;
    const { child, waitFor } = startNode([(await lamp({}, { 'src/device.ts': device })).program]);
    expect([await waitFor(/corner \w+/), await waitFor(/corner \w+/)]).toEqual(['corner ff0000ff', 'corner ffff0000']);
    child.kill('SIGTERM');
    expect(await waitFor(/closed/)).toBe('closed');
  });

  it('says what to do about a device that is missing, forbidden or too small', async () => {
    const { program, out } = await lamp();
    const { folder, args } = designPath();
    const failure = (more, options) => {
      const { status, stderr } = spawnSync(process.execPath, [program, ...args, ...more], {
        encoding: 'utf8',
        timeout: 60_000,
        ...options,
      });
      return `${status} ${stderr}`;
    };
    expect(failure(['--framebuffer', join(folder, 'absent')])).toMatch(
      /^1 error: there is no framebuffer .*absent; load the panel's kernel driver.*\n$/,
    );
    expect(failure(['--input', join(folder, 'absent')])).toMatch(
      /^1 error: there is no input device .*absent; see which/,
    );
    expect(failure(['--size', '128x64'])).toMatch(/^1 error: .* is 128x64, and the app needs 160x120/);
    expect(failure(['--stride', 'wide'])).toMatch(/^2 error: `wide` is no value for --stride/);

    // Root may open anything, so there the program runs as nobody, provided that nobody may run Node.
    const asUser = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    if (spawnSync(process.execPath, ['--version'], asUser).status !== 0)
      return console.warn('No unprivileged user can run Node: permissions were not tried.');
    for (const path of [folder, out]) chmodSync(path, 0o755);
    chmodSync(join(folder, 'fb'), 0);
    expect(failure([], asUser)).toMatch(
      /^1 error: this user may not open the framebuffer .*; run `sudo usermod -aG video \$USER`/,
    );
  });
});
