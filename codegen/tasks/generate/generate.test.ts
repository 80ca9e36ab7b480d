import { copyFileSync, existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentOf, link, read, scratchFolder, write } from '../../../test/support/folders';
import { pngOf, projectFolder } from '../../../test/support/projects';
import { generate, prepareGeneration } from './generate';

const dot = pngOf(2, 2, () => [255, 0, 0, 255]);

it('writes nothing the second time, and only the files of a screen that has changed', () => {
  const folder = projectFolder({ screens: { Other: {} } });
  generate(folder);
  expect(generate(folder).changes).toEqual({});
  write(folder, { 'screens/Other.json': '{ "background": "#123456" }' });
  expect(Object.keys(generate(folder).changes)).toEqual(['generated/screens/OtherViewBase.ts']);
});

it('removes its own stale files and no others, and reports the code that is orphaned', () => {
  const folder = projectFolder({ screens: { Other: {} }, files: { 'assets/images/dot.png': dot } });
  generate(folder);
  write(folder, { 'generated/screens/notes.txt': 'mine' });
  rmSync(join(folder, 'screens/Other.json'));
  rmSync(join(folder, 'assets/images/dot.png'));
  const { diagnostics } = generate(folder);
  expect(Object.keys(contentOf(folder)).filter((file) => /Other|dot|notes/.test(file))).toEqual([
    'generated/screens/notes.txt',
    'src/OtherPresenter.ts',
    'src/OtherView.ts',
  ]);
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'orphaned-code', file: 'src/OtherView.ts' }]);
});

it('deletes nothing outside generated/, whatever the manifest says', () => {
  const folder = projectFolder();
  generate(folder);
  const manifest = read(folder, 'generated/manifest.txt');
  write(folder, {
    'generated/manifest.txt': `${manifest}../src/Model.ts\n..\\project.json\n${join(folder, 'texts.json')}\n`,
  });
  expect(Object.keys(generate(folder).changes)).toEqual(['generated/manifest.txt']);

  link(join(folder, 'src'), join(folder, 'generated/link'));
  write(folder, { 'generated/manifest.txt': `${manifest}link/Model.ts\n` });
  expect(() => generate(folder)).toThrow('symbolic link');
  expect(existsSync(join(folder, 'src/Model.ts'))).toBe(true);
});

it.for([
  ['generated', ''],
  ['generated/screens', ''],
  ['generated/app.ts', 'mine.ts'],
  ['generated/manifest.txt', 'mine.ts'],
  ['src', ''],
  ['templates', ''],
  ['assets/images', ''],
  ['assets/images/dot.png', 'dot.png'],
])('follows no link at %s out of the project', ([path, target], { skip }) => {
  const outside = scratchFolder({ 'mine.ts': 'mine', 'dot.png': dot });
  const [folder, before] = [projectFolder({ files: { [path]: '' } }), contentOf(outside)];
  rmSync(join(folder, path));
  link(join(outside, target), join(folder, path), skip);
  expect(() => generate(folder)).toThrow('[outside-project]');
  expect(contentOf(outside)).toEqual(before);
});

it.each(['generated', 'src'])('makes nothing at the far end of a link at %s that leads nowhere', (path) => {
  const [folder, outside] = [projectFolder(), scratchFolder()];
  link(join(outside, 'new'), join(folder, path));
  expect(() => generate(folder)).toThrow(/\[(cannot-write|outside-project)\]/);
  expect(readdirSync(outside)).toEqual([]);
});

it('writes a file again whose name has only changed its case', () => {
  const folder = projectFolder({ files: { 'assets/images/Dot.png': dot } });
  generate(folder);
  renameSync(join(folder, 'assets/images/Dot.png'), join(folder, 'assets/images/dot.png'));
  const [old, renamed] = ['Dot', 'dot'].map((name) => `generated/assets/images/${name}.bitmap`);
  // As where case is ignored, the new name already finds the right bytes.
  if (!existsSync(join(folder, renamed))) copyFileSync(join(folder, old), join(folder, renamed));
  expect(prepareGeneration(folder).changes).toMatchObject({ [old]: null, [renamed]: expect.any(Uint8Array) });
});

it('says so where a file stands in the place of a folder', () => {
  expect(() => generate(projectFolder({ files: { 'generated/assets': '' } }))).toThrow('[cannot-write]');
});

it("says which method to add when an interaction calls one that the user's view lacks", () => {
  const folder = projectFolder();
  generate(folder);
  const interactions = [{ on: { event: 'change', of: 'level' }, do: [{ action: 'call', handler: 'dim' }] }];
  write(folder, {
    'screens/Home.json': JSON.stringify({ widgets: [{ type: 'Slider', name: 'level' }], interactions }),
  });
  expect(generate(folder).diagnostics).toMatchObject([
    { code: 'missing-handler', message: expect.stringContaining('onDim(value: number): void') },
  ]);
});

it('reports every unfit asset, and writes nothing', () => {
  const folder = projectFolder({
    typographies: { body: { size: 12, font: 'broken.ttf' } },
    messages: { hello: 'Hello' },
    files: { 'assets/images/cut.png': dot.subarray(0, 45), 'assets/fonts/broken.ttf': 'not a font' },
  });
  const before = contentOf(folder);
  expect(() => generate(folder)).toThrow(/broken\.ttf.*\[invalid-font\]\n.*cut\.png.*\[invalid-image\]/);
  expect(contentOf(folder)).toEqual(before);
});

it('only looks when asked to prepare', () => {
  const folder = projectFolder();
  expect(prepareGeneration(folder).changes).toHaveProperty(['generated/app.ts']);
  expect(existsSync(join(folder, 'generated'))).toBe(false);
});

it("uses the project's own templates only when asked to", () => {
  const folder = projectFolder({
    files: { 'templates/presenter.ts.hbs': '// {{className}} & co\r\n', 'templates/wiring.part.hbs': '    // wired\n' },
  });
  expect(prepareGeneration(folder).diagnostics.map(({ code }) => code)).toEqual([
    'template-ignored',
    'template-ignored',
  ]);
  expect(generate(folder, { templates: true }).diagnostics).toEqual([]);
  expect(read(folder, 'src/HomePresenter.ts')).toBe('// Home & co\n');
  expect(read(folder, 'generated/screens/HomeViewBase.ts')).toContain('// wired');
});

it.each([
  ['ap.ts', '', /ap\.ts\.hbs:1:1: .*did you mean `app\.ts`\?/],
  ['app.ts', '\n{{#each screens}}', /app\.ts\.hbs:2:1: error: Expecting/],
  ['wiring.part', '{{shout name}}', /wiring\.part\.hbs:1:1: error: Missing helper: "shout"/],
])('reports a faulty template %s', (name, source, fault) => {
  expect(() => generate(projectFolder({ files: { [`templates/${name}.hbs`]: source } }), { templates: true })).toThrow(
    fault,
  );
});
