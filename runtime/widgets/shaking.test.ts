import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { installedPath } from '../../codegen/common/disk/installation';
import { WIDGETS } from '../../schema/widgets';

/** The widget classes that are left of the built engine in an app that imports only `names`. */
async function widgetsKeptFor(...names) {
  const contents = `export { ${['Application', ...names].join(', ')} } from './index.js';`;
  const stdin = { contents, resolveDir: installedPath('dist', 'engine') };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return Object.keys(WIDGETS).filter((type) => new RegExp(`\\bvar ${type}\\d* = class\\b`).test(outputFiles[0].text));
}

it('lets a bundler leave out every widget that an app does not use', async () => {
  expect(await widgetsKeptFor()).toEqual([]);
  expect(await widgetsKeptFor('DropDown', 'TextField')).toEqual(['DropDown', 'ListBox', 'TextField']);
});
