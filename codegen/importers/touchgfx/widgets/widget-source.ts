import type { Size } from '../../../../runtime/graphics/rect';
import type { Wildcard } from '../../../../schema/format/texts';
import type { WidgetOf, WidgetType } from '../../../../schema/widgets';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import type { INSTANCE_TYPE } from '../../../../schema/widgets/instance';
import type { ImportedImage, Images } from '../assets/images';
import type { Videos } from '../assets/videos';
import type { SourceDesign, SourceDesigns } from '../designs';
import type { SourceNode } from '../source/source-node';
import type { Labels } from '../texts/labels';
import type { ImportedText } from '../texts/texts';

/** What all widgets of a project draw on. */
export interface Surroundings {
  /** 24 for a project of TouchGFX 4.24. */
  readonly minorVersion: number;
  readonly designs: SourceDesigns;
  readonly images: Images;
  readonly videos: Videos;
  readonly labels: Labels;
}

/** A widget of the original. */
export interface WidgetSource extends Surroundings {
  readonly node: SourceNode;
  readonly name: string;
  readonly design: SourceDesign;
  /** As stored; for many types this only repeats the size of an image. */
  readonly size: Size;
  /** Converts its `Components`. */
  readonly children: () => WidgetNode[];
}

/** One of our widgets. Its name, position, size, visibility and alpha are the original's unless it states them. */
export type Converted<Type extends WidgetType = WidgetType> = Type extends unknown
  ? Omit<WidgetOf<Type>, 'name'>
  : never;

type ConvertedInstance = { type: typeof INSTANCE_TYPE; component: string; children?: undefined } & Size;

export type Converters = Readonly<Record<string, (source: WidgetSource) => Converted | ConvertedInstance>>;

/** An image that is about as large as its widget. */
export function imageOf({ node, images, size }: WidgetSource, key: string, from = node): ImportedImage | undefined {
  return images.use(from, key, size);
}

/** For the widgets that TouchGFX makes as large as their image, whatever size is stored. */
export function sizeOf(image: Size | undefined): Partial<Size> {
  return image ? { width: image.width, height: image.height } : {};
}

/** For the widgets that fill the one wildcard of their text themselves. */
export function textOf({ node, labels, design, name }: WidgetSource, wildcard: Wildcard): ImportedText | undefined {
  return labels.filledWith(wildcard, node, { design, name });
}
