import type { Widget } from '../../runtime/core/widget';
import { Path } from '../../runtime/graphics/path';
import { Drawing } from '../../runtime/widgets';
import type { Preset, WidgetNode } from '../../schema/widgets/descriptor';

// A preset cannot name a project's images, or hold children. These fill that in, with the gallery's assets.

type Sample = (preset: Preset) => Readonly<Record<string, unknown>>;

const COLORS = ['accent', 'success', 'warning', 'danger'];

const boxes = (label: string, count: number, place: (index: number) => object): WidgetNode[] =>
  Array.from({ length: count }, (_, index) => ({
    type: 'Box',
    name: `${label.replace(/\W/g, '')}${index}`,
    color: COLORS[index % COLORS.length],
    radius: 8,
    ...place(index),
  }));

const tiles: Sample = ({ label }) => ({
  children: boxes(label, 3, (index) => ({ x: 16 + index * 36, y: 16 + index * 18, width: 56, height: 40 })),
});

const IMAGES: Readonly<Record<string, string>> = { tile: 'scales', nineSlice: 'ticket' };

export const SAMPLES: Readonly<Record<string, Sample>> = {
  AnimatedImage: () => ({ frames: ['fan/0'] }),
  Container: tiles,
  Image: ({ properties }) => ({
    image: IMAGES[String(properties?.fit)] ?? 'lake',
    ...(!properties && { width: 120, height: 80 }),
  }),
  CheckBox: () => ({ checked: true }),
  RadioButton: () => ({ checked: true }),
  Switch: () => ({ checked: true }),
  Modal: tiles,
  Pages: ({ label, width, height }) => ({ children: boxes(label, 3, () => ({ width, height, color: 'surface' })) }),
  ScrollView: ({ label, width }) => ({
    scrollbars: 'always',
    children: boxes(label, 6, (index) => ({ y: index * 48, width: width - 14, height: 40 })),
  }),
  SlideMenu: tiles,
  Snapshot: () => ({ source: 'original' }),
  TextureMapper: () => ({ image: 'lake', scale: 0.8 }),
  Video: () => ({ video: 'day' }),
  Window: tiles,
};

/** Widgets that are shown before the presets of a type. */
export const COMPANIONS: Readonly<Record<string, readonly WidgetNode[]>> = {
  Snapshot: [{ type: 'AnalogClock', name: 'original', width: 128, height: 128, hour: 10, minute: 9 }],
};

/** Does what a user's code would. */
export function fillIn(widget: Widget): void {
  if (!(widget instanceof Drawing)) return;
  const { columns, rows } = widget.props;
  if (columns === undefined || rows === undefined) {
    const wave = new Path().spline([20, 70, 30, 60, 40].map((y, index) => ({ x: 14 + index * 28, y })));
    widget.paint((canvas, colorOf) => canvas.strokePath(wave, colorOf('accent'), { width: 4, cap: 'round' }));
    return;
  }
  const pixels = Array.from({ length: columns * rows }, (_, at) => {
    const x = (at % columns) - 20;
    const y = Math.floor(at / columns) - 10;
    const heat = Math.max(255 - x * x - y * y, 0);
    return [heat, heat * 0.7, 90, 255];
  });
  widget.setPixels(Uint8Array.from(pixels.flat()));
}
