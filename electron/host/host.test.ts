import { existsSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { contentOf, link, read, scratchFolder, write } from '../../test/support/folders';
import { projectFolder } from '../../test/support/projects';
import { startHost } from './host';

async function hostOn(settings = {}) {
  vi.stubEnv('PANELWRIGHT_HOME', scratchFolder(settings));
  const host = await startHost();
  onTestFinished(() => host.close());
  const folder = realpathSync(projectFolder());
  const call = async (name, request) => {
    const answer = await (
      await fetch(`${host.addressOf()}api/${name}`, { method: 'POST', body: JSON.stringify({ folder, ...request }) })
    ).json();
    return answer?.diagnostics?.[0]?.code ?? answer;
  };
  return { call, folder, address: host.addressOf() };
}

it('touches only open projects, saves only their own files, and runs only trusted ones', async () => {
  const { call, folder } = await hostOn();
  expect(await call('read')).toBe('not-open');
  await call('open');
  for (const file of ['../beside.json', 'package.json', 'src/../x.ts', 'screens/../../x.json'])
    expect(await call('save', { files: { [file]: '' }, base: {} })).toBe('cannot-write');
  expect(await call('swapAsset', { path: 'project.json' })).toBe('not-an-asset');
  expect(await call('copyAssets', { from: projectFolder(), paths: [] })).toBe('not-open');
  expect(await call('run')).toBe('not-trusted');
  expect(await call('build', { target: 'web', out: 'dist' })).toBe('not-trusted');
  expect(await call('placesInApp', { positions: [] })).toBe('not-trusted');
  expect(existsSync(join(folder, 'generated'))).toBe(false);
});

it('follows no path or link out of the project', async () => {
  const { call, folder, address } = await hostOn();
  const outside = scratchFolder({ 'Model.ts': 'secret', 'logo.png': 'secret' });
  const before = contentOf(outside);
  write(folder, { 'assets/images/own.png': 'own' });
  await call('open');
  await call('swapAsset', { path: 'assets/images/own.png', upload: { name: '', content: btoa('new') } });
  for (const path of ['src', 'tests', 'assets/fonts', 'assets/images/linked']) link(outside, join(folder, path));

  const [linked, climbing] = [
    'assets/images/linked/logo.png',
    `assets/images/../../${relative(folder, outside)}/logo.png`,
  ];
  const refusals = [
    await call('readCode'),
    await call('save', { files: { 'src/Model.ts': '' }, base: { 'src/Model.ts': 'secret' } }),
    await call('addScenario', { name: 'a', scenario: { steps: [] } }),
    await call('addAssets', { files: [{ name: 'a.ttf', content: '' }] }),
    await call('swapAsset', { path: linked }),
    await call('swapAsset', { path: 'assets/images/own.png', kept: '../../../preferences.json' }),
    await call('copyAssets', { from: folder, paths: [linked], as: ['assets/images/copy.png'] }),
  ];
  expect(refusals).toEqual(refusals.map(() => 'outside-project'));
  expect(await call('swapAsset', { path: climbing })).toBe('not-an-asset');
  expect(await call('create', { parent: folder, name: '../beside', template: 'blank' })).toBe('invalid-name');

  const get = (path) => fetch(address + path);
  const convert = (path) =>
    fetch(`${address}asset`, {
      method: 'POST',
      body: JSON.stringify({ folder, asset: { kind: 'font', source: { path } } }),
    });
  const replies = [
    ...[linked, climbing].flatMap((path) => [get(`source?${new URLSearchParams({ folder, path })}`), convert(path)]),
    get(encodeURIComponent('../../package.json')),
  ];
  for (const reply of await Promise.all(replies))
    expect((await reply.json()).diagnostics[0].code).toMatch(/^(outside-project|not-an-asset)$/);
  expect(contentOf(outside)).toEqual(before);
});

it('writes nothing if any file has changed since it was read', async () => {
  const { call, folder } = await hostOn();
  const { sources } = await call('open');
  write(folder, { 'texts.json': '{}' });
  const base = { 'texts.json': sources['texts.json'], 'themes.json': sources['themes.json'] };
  expect(await call('save', { files: { 'texts.json': '{ }', 'themes.json': '{ }' }, base })).toEqual({
    conflicts: ['texts.json'],
  });
  expect([read(folder, 'texts.json'), read(folder, 'themes.json')]).toEqual(['{}', sources['themes.json']]);
});

it('never replaces an asset, and brings a deleted one back', async () => {
  const { call, folder } = await hostOn();
  await call('open');
  const files = [
    ['logo.png', 'one'],
    ['Logo.jpg', 'two'],
    ['logo.png', 'one'],
    ['..\\logo.png', 'three'],
  ].map(([name, text]) => ({ name, content: btoa(text) }));
  const paths = [];
  for (const file of files) paths.push(...(await call('addAssets', { files: [file] })).paths);
  expect(paths).toEqual(['logo.png', 'Logo2.jpg', 'logo.png', 'logo3.png'].map((name) => `assets/images/${name}`));
  const { kept, assets } = await call('swapAsset', { path: paths[0] });
  expect(assets.images).not.toHaveProperty('logo');
  await call('swapAsset', { path: paths[0], kept });
  expect(read(folder, paths[0])).toBe('one');
});

it('starts with broken settings', async () => {
  const { call } = await hostOn({ 'preferences.json': '{"recent": [1, ' });
  expect(await call('preferences')).toEqual({ appearance: 'system', recent: [], trusted: [] });
});

it('opens and saves a project though its own settings cannot be written, and then deletes no asset', async () => {
  const { call, folder } = await hostOn();
  vi.stubEnv('PANELWRIGHT_HOME', join(scratchFolder({ file: '' }), 'file'));
  write(folder, { 'assets/images/logo.png': 'one' });
  const { sources } = await call('open');
  expect(await call('save', { files: { 'texts.json': '{ }' }, base: sources })).toEqual({ conflicts: [] });
  expect(await call('swapAsset', { path: 'assets/images/logo.png' })).toBe('cannot-write');
  expect(read(folder, 'assets/images/logo.png')).toBe('one');
});

it('builds only into a folder of its own inside the project', async () => {
  const { call, folder } = await hostOn();
  await call('open');
  await call('trust');
  const build = (out) => call('build', { target: 'linux', out });
  for (const out of ['../beside', scratchFolder(), '.git/hooks']) expect(await build(out)).toBe('outside-project');
  for (const out of ['src/app', '.']) expect(await build(out)).toBe('folder-in-use');
  expect((await build('dist/linux')).out).toBe(join(folder, 'dist', 'linux'));
  expect(read(folder, 'dist/linux/app.mjs')).toContain('HomeView');
});

it.each(['aux', 'Con.old', 'oven.', 'oven '])(
  'makes no project called "%s", which Windows cannot open',
  async (name) => {
    const { call } = await hostOn();
    expect(await call('create', { parent: scratchFolder(), name, template: 'blank' })).toBe('invalid-name');
  },
);
