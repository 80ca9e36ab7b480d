import { decode } from 'fast-png';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { visibleNames } from '../schema/disk/listing';
import { openValidProject } from '../schema/disk/project-folder';
import { WIDGETS } from '../schema/widgets';
import { allWidgets } from '../schema/widgets/tree';
import { slugOf, widgetPages } from '../scripts/docs/widget-pages';
import { widgetPicture } from '../scripts/docs/widget-pictures';

const inProject = (...path) => join(import.meta.dirname, '..', ...path);
const ADVICE = 'run `npm run docs`';
const types = Object.keys(WIDGETS);

it('has the pages that the descriptors give, and no others', () => {
  const paths = ['widgets.md', ...visibleNames(inProject('docs/widgets')).map((name) => `widgets/${name}`)];
  const written = Object.fromEntries(paths.map((path) => [path, readFileSync(inProject('docs', path), 'utf8')]));
  expect(written, ADVICE).toEqual(widgetPages());
});

it('has the pictures that the widgets draw', async () => {
  const stale = [];
  for (const type of types) {
    const written = decode(readFileSync(inProject('docs/images/widgets', `${slugOf(type)}.png`)));
    if (Buffer.compare(written.data, (await widgetPicture(type)).toRgba()) !== 0) stale.push(type);
  }
  expect(stale, ADVICE).toEqual([]);
}, 120_000);

it('has a gallery that shows every widget', () => {
  const { screens, components } = openValidProject(inProject('projects/gallery')).project;
  const shown = Object.values({ ...screens, ...components }).flatMap((design) =>
    allWidgets(design).map(({ widget }) => widget.type),
  );
  expect(types.filter((type) => !shown.includes(type))).toEqual([]);
});
