import { isBitmapFont } from '../../../runtime/text/bitmap-font';
import { tagOf } from '../../../runtime/text/harfbuzz';
import { subsetBitmapFont } from './bitmap-font-file';
import { withIconNamesIn } from './icon-ligatures';

/** What a font keeps: these characters, and all that it has of these Unicode scripts. */
export interface FontSubset {
  readonly characters: string;
  readonly scripts: readonly string[];
  /** An icon font keeps only the icons whose names occur in this. Without it, all that the characters can spell. */
  readonly words?: string;
}

export interface SubsetOptions extends Pick<FontSubset, 'words'> {
  /** Makes a static font of a variable one, at these positions on its axes and else at their defaults. */
  readonly axes?: Readonly<Record<string, number>>;
  /** The tags of OpenType features to leave out. */
  readonly without?: readonly string[];
}

type Native = (...values: number[]) => number;

type Exports = Record<
  | '_initialize'
  | 'malloc'
  | 'hb_blob_create'
  | 'hb_blob_get_data'
  | 'hb_blob_get_length'
  | 'hb_face_create'
  | 'hb_face_reference_blob'
  | 'hb_set_add'
  | 'hb_set_del'
  | 'hb_subset_input_pin_all_axes_to_default'
  | 'hb_subset_input_pin_axis_location'
  | 'hb_subset_input_create_or_fail'
  | 'hb_subset_input_set'
  | 'hb_subset_input_set_flags'
  | 'hb_subset_input_unicode_set'
  | 'hb_subset_or_fail',
  Native
> & { memory: WebAssembly.Memory };

const MEMORY_WRITABLE = 2;
// The engine hints by itself, and draws the box that stands for a missing character.
const NO_HINTING = 0x01;
const NOTDEF_OUTLINE = 0x40;
const FEATURE_TAGS = 6;
const END_OF_SCRIPTS = 0x32400;

export function codePointsOf({ characters, scripts }: FontSubset): Set<number> {
  const codePoints = new Set(Array.from(characters, (character) => character.codePointAt(0) ?? 0));
  if (scripts.length === 0) return codePoints;
  const pattern = new RegExp(scripts.map((script) => `\\p{Script=${script}}`).join('|'), 'u');
  for (let codePoint = 0x20; codePoint < END_OF_SCRIPTS; codePoint++)
    if (pattern.test(String.fromCodePoint(codePoint))) codePoints.add(codePoint);
  return codePoints;
}

/** Cuts a font down to some characters. Each call has an instance of its own, so nothing needs freeing. */
export function subsetFont(
  subsetter: WebAssembly.Module,
  whole: Uint8Array,
  codePoints: Iterable<number>,
  { words, axes, without = [] }: SubsetOptions = {},
): Uint8Array {
  if (isBitmapFont(whole)) return subsetBitmapFont(whole, new Set(codePoints));
  const font = words === undefined ? whole : withIconNamesIn(words, whole);
  const native = new WebAssembly.Instance(subsetter).exports as Exports;
  native._initialize();
  const address = native.malloc(font.length);
  if (address === 0) throw new Error('it is too large to cut down');
  new Uint8Array(native.memory.buffer).set(font, address);
  const face = native.hb_face_create(native.hb_blob_create(address, font.length, MEMORY_WRITABLE, 0, 0), 0);
  const input = native.hb_subset_input_create_or_fail();
  native.hb_subset_input_set_flags(input, NO_HINTING | NOTDEF_OUTLINE);
  native.hb_set_add(native.hb_subset_input_set(input, FEATURE_TAGS), tagOf('tnum'));
  for (const feature of without) native.hb_set_del(native.hb_subset_input_set(input, FEATURE_TAGS), tagOf(feature));
  if (axes) native.hb_subset_input_pin_all_axes_to_default(input, face);
  for (const [axis, position] of Object.entries(axes ?? {}))
    native.hb_subset_input_pin_axis_location(input, face, tagOf(axis), position);
  for (const codePoint of codePoints) native.hb_set_add(native.hb_subset_input_unicode_set(input), codePoint);
  const subset = native.hb_subset_or_fail(face, input);
  if (subset === 0) throw new Error('it cannot be cut down');
  const blob = native.hb_face_reference_blob(subset);
  const start = native.hb_blob_get_data(blob, 0);
  const length = native.hb_blob_get_length(blob);
  return new Uint8Array(native.memory.buffer).slice(start, start + length);
}
