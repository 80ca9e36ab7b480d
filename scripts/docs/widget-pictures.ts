import { join } from 'node:path';
import { headlessStarter } from '../../codegen/tasks/render';
import { planProject } from '../../codegen/plan/planner';
import { Surface } from '../../runtime/graphics/surface';
import { scanAssets } from '../../schema/disk/project-folder';
import { setAt } from '../../schema/fields/objects';
import { blankProject } from '../../schema/format/blank';
import type { Project } from '../../schema/format/project';
import { descriptorOf } from '../../schema/widgets';
import type { WidgetNode } from '../../schema/widgets/descriptor';
import { COMPANIONS, fillIn, SAMPLES } from './widget-samples';

const GALLERY = join(import.meta.dirname, '..', '..', 'projects', 'gallery');
const GAP = 16;
const THEMES = ['light', 'dark'];
/** Narrower pictures have their themes side by side. */
const WIDEST_BESIDE = 420;

/** A screen with a type's presets in a row. */
function projectOf(type: string): Project {
  const project = { ...blankProject(type), assets: scanAssets(GALLERY) };
  const messages: Record<string, string> = {};
  const presets = descriptorOf(type).presets.map((preset, index): WidgetNode => {
    const { width, height, properties, texts = {} } = preset;
    const widget = { type, name: `preset${index}`, width, height, ...structuredClone(properties) };
    for (const [path, message] of Object.entries(texts)) {
      const id = `text${Object.keys(messages).length}`;
      messages[id] = message;
      setAt(widget, path.split('.'), id);
    }
    return { ...widget, ...SAMPLES[type]?.(preset) };
  });
  const row = [...(COMPANIONS[type] ?? []), ...presets];
  const height = Math.max(...row.map((widget) => Number(widget.height))) + 2 * GAP;
  let width = GAP;
  const widgets = row.map((widget) => {
    const x = width;
    width += Number(widget.width) + GAP;
    return { ...widget, x, y: (height - Number(widget.height)) >> 1 };
  });
  return {
    ...project,
    settings: { ...project.settings, display: { width, height, pixelFormat: 'rgb888' } },
    screens: { Home: { widgets } },
    texts: Object.fromEntries(Object.keys(messages).map((id) => [id, { typography: 'body' }])),
    translations: { en: messages },
  };
}

/** The presets of a type of widget, light and dark. */
export async function widgetPicture(type: string): Promise<Surface> {
  const plan = planProject(projectOf(type));
  const start = headlessStarter(GALLERY, plan);
  const { width, height } = plan.display;
  const [stepX, stepY] = width > WIDEST_BESIDE ? [0, height] : [width, 0];
  const picture = new Surface(width + stepX, height + stepY, 'rgb888');
  for (const [index, theme] of THEMES.entries()) {
    const headless = await start({ theme });
    headless.app.view?.root.children.forEach(fillIn);
    await headless.draw();
    picture.setRgba(headless.app.framebuffer.toRgba(), { x: index * stepX, y: index * stepY, width, height });
    headless.app.stop();
  }
  return picture;
}
