// Writes the widget reference in docs/ from the descriptors, and takes the examples' pictures from their scenarios.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { encodePng } from '../codegen/tasks/render';
import { removeFolder } from '../schema/disk/retry';
import { WIDGETS } from '../schema/widgets';
import { slugOf, widgetPages } from './docs/widget-pages';
import { widgetPicture } from './docs/widget-pictures';

const files = new Map<string, string | Uint8Array>(Object.entries(widgetPages()));
for (const type of Object.keys(WIDGETS))
  files.set(`images/widgets/${slugOf(type)}.png`, encodePng(await widgetPicture(type)));

for (const folder of ['docs/widgets', 'docs/images/widgets']) {
  removeFolder(folder);
  mkdirSync(folder, { recursive: true });
}
for (const [path, content] of files) writeFileSync(`docs/${path}`, content);

copyFileSync('projects/gallery/tests/pictures/tour/indicators.png', 'docs/images/gallery.png');
copyFileSync('projects/charger/tests/pictures/charging/charging.png', 'docs/images/charger.png');
copyFileSync('projects/dashboard/tests/pictures/tour/live.png', 'docs/images/dashboard.png');
