import type { ShapeOptions } from './face';
import type { Outline } from './outline';

// The harfbuzzjs package fetches its own binary as it is imported. An app has to load it like any other asset,
// so the few functions that the engine needs are called here directly.

type Native = (...values: number[]) => number;

type Exports = Record<
  | 'malloc'
  | 'free'
  | '__wasm_call_ctors'
  | 'hb_blob_create'
  | 'hb_blob_destroy'
  | 'hb_blob_get_length'
  | 'hb_face_create'
  | 'hb_face_reference_table'
  | 'hb_face_destroy'
  | 'hb_face_get_upem'
  | 'hb_font_create'
  | 'hb_font_destroy'
  | 'hb_font_set_variations'
  | 'hb_font_get_h_extents'
  | 'hb_font_get_nominal_glyph'
  | 'hb_font_get_glyph_h_advance'
  | 'hb_font_draw_glyph'
  | 'hb_draw_funcs_create'
  | `hb_draw_funcs_set_${'move' | 'line' | 'quadratic' | 'cubic'}_to_func`
  | 'hb_buffer_create'
  | 'hb_buffer_clear_contents'
  | 'hb_buffer_add_utf16'
  | 'hb_buffer_set_direction'
  | 'hb_buffer_set_language'
  | 'hb_buffer_set_flags'
  | 'hb_buffer_guess_segment_properties'
  | 'hb_buffer_get_length'
  | 'hb_buffer_get_glyph_infos'
  | 'hb_buffer_get_glyph_positions'
  | 'hb_language_from_string'
  | 'hb_shape',
  Native
> & { memory: WebAssembly.Memory; __indirect_function_table: WebAssembly.Table };

/** One shaped glyph, in font units with y upwards. */
export interface RawGlyph {
  readonly id: number;
  /** The index in the text of the first character that the glyph stands for. */
  readonly cluster: number;
  readonly advance: number;
  readonly x: number;
  readonly y: number;
}

const DIRECTION_LTR = 4;
const DIRECTION_RTL = 5;
const MEMORY_WRITABLE = 2;
const REMOVE_DEFAULT_IGNORABLES = 8;
const GLYPH_RECORD = 20;
const FEATURE_RECORD = 16;
const VARIATION_RECORD = 8;
const PAGE = 65536;
// HarfBuzz looks at five characters on each side of a run.
const CONTEXT = 10;

export function tagOf(tag: string): number {
  return Array.from(tag.padEnd(4)).reduce((sum, letter) => sum * 256 + letter.charCodeAt(0), 0);
}

/** Wraps a function in a module of its own, since only WebAssembly functions can go into a function table. */
function asDrawCallback(coordinates: number, draw: (...values: number[]) => void): WebAssembly.ExportValue | undefined {
  const I32 = 0x7f;
  const F32 = 0x7d;
  const parameters = [I32, I32, I32, ...new Array<number>(coordinates).fill(F32), I32];
  const section = (id: number, ...content: number[]) => [id, content.length + 1, 1, ...content];
  const e = 0x65;
  const f = 0x66;
  const binary = [
    0,
    0x61,
    0x73,
    0x6d,
    1,
    0,
    0,
    0,
    ...section(1, 0x60, parameters.length, ...parameters, 0),
    ...section(2, 1, e, 1, f, 0, 0),
    ...section(7, 1, f, 0, 0),
  ];
  const callback = (...values: number[]) => {
    draw(...values.slice(3, -1));
  };
  return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(binary)), { e: { f: callback } }).exports.f;
}

/** A running HarfBuzz. Fonts are handles, and all their measures are in font units. */
export class HarfBuzz {
  private readonly buffer: number;
  private readonly drawFunctions: number;
  /** Room for the results that are returned through a pointer. */
  private readonly result: number;
  /** Text and records are passed through this. */
  private scratch = { address: 0, size: 0 };
  private readonly languages = new Map<string, number>();
  private outline: Outline = [];

  private constructor(private readonly native: Exports) {
    native.__wasm_call_ctors();
    this.buffer = native.hb_buffer_create();
    this.result = native.malloc(64);
    this.drawFunctions = native.hb_draw_funcs_create();
    for (const [segment, coordinates] of [
      ['move', 2],
      ['line', 2],
      ['quadratic', 4],
      ['cubic', 6],
    ] as const) {
      const callback = asDrawCallback(coordinates, (...values) => {
        if (segment === 'move') this.outline.push([]);
        // All but the last point of a segment are control points.
        for (let at = 0; at < coordinates; at += 2)
          this.outline.at(-1)?.push({ x: values[at] ?? 0, y: values[at + 1] ?? 0, onCurve: at === coordinates - 2 });
      });
      const slot = native.__indirect_function_table.grow(1);
      native.__indirect_function_table.set(slot, callback);
      native[`hb_draw_funcs_set_${segment}_to_func`](this.drawFunctions, slot, 0, 0);
    }
  }

  static async load(binary: Uint8Array): Promise<HarfBuzz> {
    const abort = () => {
      throw new Error('HarfBuzz gave up; a font may be damaged');
    };
    const grow = (size: number): number => {
      native.memory.grow(Math.ceil(((size >>> 0) - native.memory.buffer.byteLength) / PAGE));
      return 1;
    };
    const { instance } = await WebAssembly.instantiate(Uint8Array.from(binary), {
      wasi_snapshot_preview1: { proc_exit: abort },
      env: {
        emscripten_resize_heap: grow,
        _abort_js: abort,
        _setitimer_js: abort,
        _emscripten_runtime_keepalive_clear: abort,
      },
    });
    const native = instance.exports as Exports;
    return new HarfBuzz(native);
  }

  openFile(file: Uint8Array): { handle: number; unitsPerEm: number; close: () => void } {
    const { native } = this;
    const data = native.malloc(file.length + 1);
    new Uint8Array(native.memory.buffer).set(file, data);
    const blob = native.hb_blob_create(data, file.length, MEMORY_WRITABLE, 0, 0);
    const handle = native.hb_face_create(blob, 0);
    const close = () => {
      native.hb_face_destroy(handle);
      native.hb_blob_destroy(blob);
      native.free(data);
    };
    return { handle, unitsPerEm: native.hb_face_get_upem(handle), close };
  }

  hasTable(file: number, tag: string): boolean {
    const table = this.native.hb_face_reference_table(file, tagOf(tag));
    const length = this.native.hb_blob_get_length(table);
    this.native.hb_blob_destroy(table);
    return length > 0;
  }

  /** The font that a file is at some positions on its axes. Axes that it lacks are ignored. */
  openFont(
    file: number,
    variations: Readonly<Record<string, number>>,
  ): { handle: number; ascent: number; descent: number; close: () => void } {
    const { native } = this;
    const handle = native.hb_font_create(file);
    const axes = Object.entries(variations);
    const records = this.reserve(axes.length * VARIATION_RECORD);
    const view = new DataView(native.memory.buffer);
    axes.forEach(([tag, position], index) => {
      view.setUint32(records + index * VARIATION_RECORD, tagOf(tag), true);
      view.setFloat32(records + index * VARIATION_RECORD + 4, position, true);
    });
    native.hb_font_set_variations(handle, records, axes.length);
    native.hb_font_get_h_extents(handle, this.result);
    const [ascender = 0, descender = 0] = new Int32Array(native.memory.buffer, this.result, 2);
    return { handle, ascent: ascender, descent: Math.abs(descender), close: () => void native.hb_font_destroy(handle) };
  }

  /** 0 where the font lacks the character. */
  glyphOf(font: number, codePoint: number): number {
    const found = this.native.hb_font_get_nominal_glyph(font, codePoint, this.result);
    return found ? new DataView(this.native.memory.buffer).getUint32(this.result, true) : 0;
  }

  advanceOf(font: number, glyph: number): number {
    return this.native.hb_font_get_glyph_h_advance(font, glyph);
  }

  outlineOf(font: number, glyph: number): Outline {
    this.outline = [];
    this.native.hb_font_draw_glyph(font, glyph, this.drawFunctions, 0);
    return this.outline;
  }

  /** Shapes `text` from `start` to `end`, with the rest as context. The glyphs run from left to right. */
  shape(font: number, text: string, start: number, end: number, { rtl, locale, features }: ShapeOptions): RawGlyph[] {
    const { native, buffer } = this;
    const language = this.languageOf(locale);
    const switches = Object.entries(features);
    const first = Math.max(start - CONTEXT, 0);
    const last = Math.min(end + CONTEXT, text.length);
    const featureList = this.reserve(switches.length * FEATURE_RECORD + (last - first) * 2);
    const units = featureList + switches.length * FEATURE_RECORD;
    const input = new DataView(native.memory.buffer);
    switches.forEach(([tag, on], index) => {
      [tagOf(tag), Number(on), 0, -1].forEach((value, field) => {
        input.setInt32(featureList + index * FEATURE_RECORD + field * 4, value, true);
      });
    });
    for (let at = first; at < last; at++) input.setUint16(units + (at - first) * 2, text.charCodeAt(at), true);

    native.hb_buffer_clear_contents(buffer);
    native.hb_buffer_set_flags(buffer, REMOVE_DEFAULT_IGNORABLES);
    native.hb_buffer_add_utf16(buffer, units, last - first, start - first, end - start);
    native.hb_buffer_set_direction(buffer, rtl ? DIRECTION_RTL : DIRECTION_LTR);
    native.hb_buffer_set_language(buffer, language);
    native.hb_buffer_guess_segment_properties(buffer);
    native.hb_shape(font, buffer, featureList, switches.length);

    const infos = native.hb_buffer_get_glyph_infos(buffer, 0);
    const positions = native.hb_buffer_get_glyph_positions(buffer, 0);
    const view = new DataView(native.memory.buffer);
    return Array.from({ length: native.hb_buffer_get_length(buffer) }, (_, index) => {
      const info = infos + index * GLYPH_RECORD;
      const position = positions + index * GLYPH_RECORD;
      return {
        id: view.getUint32(info, true),
        cluster: view.getUint32(info + 8, true) + first,
        advance: view.getInt32(position, true),
        x: view.getInt32(position + 8, true),
        y: view.getInt32(position + 12, true),
      };
    });
  }

  private languageOf(locale: string): number {
    let language = this.languages.get(locale);
    if (language === undefined) {
      const name = new TextEncoder().encode(locale);
      const address = this.reserve(name.length);
      new Uint8Array(this.native.memory.buffer).set(name, address);
      this.languages.set(locale, (language = this.native.hb_language_from_string(address, name.length)));
    }
    return language;
  }

  private reserve(size: number): number {
    if (size >= this.scratch.size) {
      this.native.free(this.scratch.address);
      this.scratch = { address: this.native.malloc(size + 1024), size: size + 1024 };
    }
    return this.scratch.address;
  }
}
