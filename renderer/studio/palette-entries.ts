import { placesOf } from '../../schema/edits/design';
import { addFromPreset } from '../../schema/edits/widgets';
import { lowerFirst } from '../../schema/fields/names';
import { own, sortedEntries } from '../../schema/fields/objects';
import type { Project } from '../../schema/format/project';
import type { DesignPath } from '../../schema/format/screen';
import { holdsComponent } from '../../schema/scope/nesting';
import { descriptorOf, WIDGETS } from '../../schema/widgets';
import type { Preset } from '../../schema/widgets/descriptor';
import { INSTANCE_TYPE } from '../../schema/widgets/instance';
import type { Studio } from './studio';

export interface PaletteEntry {
  readonly type: string;
  readonly category: string;
  readonly help: string;
  readonly preset: Preset;
}

const CATEGORIES = ['Common', 'Inputs', 'Indicators', 'Containers', 'Basics', 'Shapes', 'Pictures'];
/** The first preset of each of these stands at the top, in sight without scrolling. */
const COMMON = ['Text', 'Button', 'Box', 'Icon', 'Image', 'Switch', 'Slider', 'Gauge', 'Container'];

const rankIn = (order: readonly string[], name: string): number =>
  order.includes(name) ? order.indexOf(name) : order.length;

const BUILT_IN: readonly PaletteEntry[] = Object.entries(WIDGETS)
  .flatMap(([type, { category, help, presets }]) =>
    presets.map((preset, index) => ({
      type,
      category: index === 0 && COMMON.includes(type) ? 'Common' : category,
      help,
      preset,
    })),
  )
  .sort(
    (a, b) =>
      rankIn(CATEGORIES, a.category) - rankIn(CATEGORIES, b.category) ||
      rankIn(COMMON, a.type) - rankIn(COMMON, b.type),
  );

/** The project's own components first, but for those that cannot go onto `designPath`. */
export function paletteFor(components: Project['components'], [part, name]: DesignPath): PaletteEntry[] {
  const instances = sortedEntries(components)
    .filter(([component]) => part !== 'components' || !holdsComponent(components, component, name))
    .map(([component, { width, height, note = '' }]) => ({
      type: INSTANCE_TYPE,
      category: 'Components',
      help: note,
      // With no size of its own, an instance follows its component's.
      preset: {
        label: component,
        icon: iconOfType(INSTANCE_TYPE),
        width,
        height,
        properties: { name: lowerFirst(component), component, width: undefined, height: undefined },
      },
    }));
  return [...instances, ...BUILT_IN];
}

export const iconOfType = (type: string): string => own(WIDGETS, type)?.presets[0]?.icon ?? 'puzzle-outline';

const CASCADE = 12;

/** Adds a widget without a drag: in the middle of the selected container, or else of the screen. */
export function addToMiddle({ editor, canvas }: Studio, { type, preset }: PaletteEntry): void {
  const selected = placesOf(editor.content).get(editor.state.selection[0] ?? '')?.widget;
  const parent =
    selected && selected.type !== type && descriptorOf(selected.type).hasChildren ? selected.name : undefined;
  const { width, height } = canvas.layout.rectOf(parent);
  let x = Math.round((width - preset.width) / 2);
  let y = Math.round((height - preset.height) / 2);
  while (canvas.layout.childrenOf(parent).some((sibling) => sibling.x === x && sibling.y === y)) {
    x = x + CASCADE;
    y = y + CASCADE;
  }
  editor.set({ workspace: 'design' });
  editor.add((project, designPath) => addFromPreset(project, designPath, type, preset, { x, y, parent }));
}
