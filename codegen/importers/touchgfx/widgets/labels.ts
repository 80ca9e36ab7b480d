import type { Wildcard } from '../../../../schema/format/texts';
import type { SourceNode } from '../source/source-node';
import type { Label } from '../texts/labels';
import type { Face } from '../texts/typographies';
import type { WidgetSource } from './widget-source';

const MAX_DECIMALS = 10;

export function labelOf({ node, labels, design, name }: WidgetSource, from = node): Label | undefined {
  return labels.of(from, { design, name });
}

export type Rotation = 0 | 90 | 180 | 270;

export function rotationOf(node: SourceNode): Rotation {
  return node.choice('TextRotation', { 0: 0, 90: 90, 180: 180, 270: 270 }, 0);
}

/** TouchGFX writes a number with plain digits and no thousands separator. Only a comma needs the language. */
export function numberWildcard(decimals: number, hasComma = false): Wildcard {
  const format = hasComma ? ({ grouping: false } as const) : ({ format: 'decimal' } as const);
  return { type: 'decimal', decimals: Math.min(Math.max(decimals, 0), MAX_DECIMALS), ...format };
}

/** The properties of a button whose label is turned, and moved `down` as its reader sees it. */
export function turnedLabel(labelRotation: Rotation, down: number) {
  const [labelX, labelY] = ({ 0: [0, down], 90: [-down, 0], 180: [0, -down], 270: [down, 0] } as const)[labelRotation];
  return { labelRotation, labelX, labelY };
}

/** How far below the top of its box a label starts when it is centred, as our buttons do it. */
export function centredTop({ text, content }: Label, height: number): number {
  return Math.floor((height - text.face.lineHeight * content.split('\n').length) / 2);
}

/** The same as TouchGFX does it. It centres the label's ink, but from 4.21 with room for the font's deepest glyph. */
export function inkCentredTop(face: Face, content: string, height: number, minorVersion: number): number {
  const { top, descent } = face.inkOf(content);
  const lineHeight = minorVersion < 21 ? face.size + descent : face.lineHeight;
  return Math.trunc((height - (lineHeight * content.split('\n').length + face.size - top)) / 2);
}
