import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { codePageNamed } from '../codegen/targets/c/disk/code-page';
import { exportAssets } from '../codegen/tasks/export-assets';
import { gifOf } from './support/animations';
import { panelwright } from './support/commands';
import { read, scratchFolder, write } from './support/folders';
import { pngOf, projectFolder, startProject } from './support/projects';
import { provideCommand } from './support/system-tools';

const STRICT = ['-pedantic', '-Wall', '-Wextra', '-Werror'];

const HELPERS = `#include <stdio.h>
#include <string.h>
#include "pw_assets.h"
void hex(const void *bytes, size_t size) { for (size_t i = 0; i < size; i++) printf("%02x", ((const uint8_t *)bytes)[i]); puts(""); }
void string(const char *text) { hex(text, strlen(text)); }`;

/** Compiles the project's assets with the body of a `main`, and gives the lines that it prints. */
async function readBack(description, body, { encoding = 'utf-8', ...options } = {}) {
  const out = scratchFolder();
  await exportAssets(projectFolder(description), { out, codePage: codePageNamed(encoding), ...options });
  write(out, { 'main.c': `${HELPERS}\nint main(void) {\n${body}\nreturn 0; }\n` });
  execFileSync('gcc', ['-std=c99', ...STRICT, '-o', 'main', 'main.c', 'pw_images.c', 'pw_texts.c'], { cwd: out });
  return execFileSync(join(out, 'main'), { encoding: 'utf8' }).trimEnd().split(/\r?\n/);
}

const [WHITE, BLACK, RED] = [
  [255, 255, 255, 255],
  [0, 0, 0, 255],
  [255, 0, 0, 255],
];

describe.runIf(provideCommand('gcc', 'gcc', 'libc6-dev'))('compiled by gcc', () => {
  it.each([
    ['bw', '1', 'a0'],
    ['gray4', '2', 'f0f0'],
    ['rgb565', '6', 'ffff0000ffff'],
    ['rgb888', '9', 'ffffff000000ffffff'],
  ])('an image in %s', async (pixelFormat, stride, row) => {
    const files = { 'assets/images/icons/subMenu.png': pngOf(3, 2, (x) => (x === 1 ? BLACK : WHITE)) };
    const body = `const pw_image *image = &pw_images[PW_IMAGE_ICONS_SUB_MENU];
      printf("%d %dx%d %u\\n", image->format == PW_${pixelFormat.toUpperCase()}, image->width, image->height, (unsigned)image->stride);
      hex(image->pixels, image->size);`;
    expect(await readBack({ files }, body, { pixelFormat })).toEqual([`1 3x2 ${stride}`, row + row]);
  });

  it('every frame of an animated image', async () => {
    const files = {
      'assets/images/a.png': pngOf(1, 1, () => RED),
      'assets/images/blink.gif': gifOf(1, 1, [
        { pixels: 'R', delay: 5 },
        { pixels: 'B', delay: 20 },
      ]),
    };
    const body = `const pw_animation *blink = &pw_animations[PW_IMAGE_BLINK];
      printf("%u\\n", (unsigned)pw_animations[PW_IMAGE_A].frame_count);
      for (uint32_t at = 0; at < blink->frame_count; at++) {
        const pw_image *image = &blink->frames[at].image;
        printf("%u %x\\n", (unsigned)blink->frames[at].duration, (unsigned)image->colors[image->pixels[0]]);
      }`;
    const settings = { images: { blink: { format: 'l8' } } };
    expect(await readBack({ files, settings }, body)).toEqual(['0', '50 ffff0000', '200 ff0000ff']);
  });

  it('images with a palette, or in runs', async () => {
    const files = {
      'assets/images/a.png': pngOf(2, 1, (x) => (x ? RED : BLACK)),
      'assets/images/b.png': pngOf(200, 1, (x) => (x < 130 ? BLACK : WHITE)),
    };
    const body = `printf("%x\\n", (unsigned)pw_images[0].colors[pw_images[0].pixels[1]]); hex(pw_images[1].pixels, pw_images[1].size);`;
    expect(
      await readBack({ files, settings: { images: { a: { format: 'l8' }, b: { format: 'rle1' } } } }, body),
    ).toEqual(['ffff0000', '820146']);
  });

  it.each([1, 4])('a font of %i bits draws what the engine draws, and holds no other glyphs', async (bitsPerPixel) => {
    const description = {
      display: { width: 40, height: 20 },
      background: '#000000',
      typographies: { body: { size: 14, bitsPerPixel, kerning: false } },
      messages: { word: 'Hi gH' },
      widgets: [{ type: 'Text', name: 'word', width: 40, height: 20, text: 'word', color: '#ffffff' }],
    };
    const body = `static uint8_t screen[20][40];
      const pw_font *font = pw_text_fonts[PW_LANGUAGE_EN][PW_TEXT_WORD];
      int pen = 0, bits = font->bits_per_pixel, top = (1 << bits) - 1;
      for (const char *at = pw_strings[PW_LANGUAGE_EN][PW_TEXT_WORD]; *at; at++) {
        const pw_glyph *glyph = pw_find_glyph(font, (uint32_t)*at);
        for (int y = 0; y < glyph->height; y++) for (int x = 0; x < glyph->width; x++) {
          uint8_t byte = font->bitmaps[glyph->offset + y * ((glyph->width * bits + 7) / 8) + x * bits / 8];
          screen[font->baseline + glyph->y + y][pen + glyph->x + x] |= ((byte >> (8 - bits - x * bits % 8)) & top) * 255 / top;
        }
        pen += glyph->advance;
      }
      printf("%u %d\\n", (unsigned)font->glyph_count, pw_find_glyph(font, 'x') == NULL);
      hex(screen, sizeof screen);`;
    const drawn = Buffer.from(
      (await startProject(description)).app.framebuffer.toRgba().filter((_, at) => at % 4 === 0),
    );
    expect(drawn.includes(255)).toBe(true);
    expect(await readBack(description, body)).toEqual(['4 1', drawn.toString('hex')]);
  });

  it.each([
    ['utf-8', '温度', 'e6b8a9e5baa6'],
    ['gb2312', '温度', 'cec2b6c8'],
    ['shift-jis', '表示', '955c8ea6'],
    ['windows-1251', 'Да', 'c4e0'],
  ])('strings in %s', async (encoding, text, bytes) => {
    const description = {
      settings: { languages: [{ id: 'en' }, { id: 'zh-CN' }] },
      messages: { title: { en: 'x', 'zh-CN': text } },
    };
    expect(await readBack(description, 'string(pw_strings[PW_LANGUAGE_ZH_CN][PW_TEXT_TITLE]);', { encoding })).toEqual([
      bytes,
    ]);
  });

  it("a glyph is found by its code in the strings' encoding", async () => {
    const body = 'printf("%d\\n", pw_find_glyph(pw_text_fonts[0][0], 0xc4) != NULL);';
    expect(await readBack({ messages: { yes: 'Д' } }, body, { encoding: 'windows-1251' })).toEqual(['1']);
  });

  it('a text within another has its glyphs in the outer font, and braces are told from wildcards', async () => {
    const description = {
      typographies: { body: { size: 12 }, small: { size: 9 } },
      messages: { state: "'{'x'}' {what}", hot: 'heiß', plain: "'{'x'}'" },
      texts: {
        state: { wildcards: { what: { type: 'text', sample: 'hot', texts: ['hot'] } } },
        hot: { typography: 'small' },
      },
    };
    const body = `printf("%d\\n", pw_find_glyph(pw_text_fonts[0][PW_TEXT_STATE], 0xdf) != NULL);
      puts(pw_strings[0][PW_TEXT_STATE]); puts(pw_strings[0][PW_TEXT_PLAIN]);`;
    expect(await readBack(description, body)).toEqual(['1', '{{x}} {what}', '{x}']);
  });

  it('any id and any message stays what it is', async () => {
    const messages = { 'a*/b': '"; exit(1); /* ??/ \\ é1\n', a_b: 'At {value}', count: '', 温: '%s' };
    const body = ['A_B_x1f6e91df', 'A_B_x1ba46871', 'COUNT_x39b1ddf4', 'U6E29']
      .map((name) => `printf("."); string(pw_strings[0][PW_TEXT_${name}]);`)
      .join('\n');
    const texts = { a_b: { wildcards: { value: { type: 'integer' } } } };
    expect(await readBack({ messages, texts }, body)).toEqual(
      Object.values(messages).map((text) => `.${Buffer.from(text).toString('hex')}`),
    );
  });

  it('a project with nothing in it', async () => {
    expect(await readBack({ typographies: {} }, 'printf("%d\\n", PW_TEXT_COUNT + PW_IMAGE_COUNT);')).toEqual(['0']);
  });
});

describe.runIf(provideCommand('g++', 'g++'))('compiled by g++', () => {
  it.each([
    ['with its C compiled as C', ['-x', 'c++', 'main.c', '-x', 'none', 'pw_images.o', 'pw_texts.o']],
    ['all as C++', ['-x', 'c++', 'main.c', 'pw_images.c', 'pw_texts.c']],
  ])('%s', async (_, inputs) => {
    const out = scratchFolder();
    const files = { 'assets/images/a.png': pngOf(3, 1, () => RED), 'assets/images/b.png': pngOf(3, 1, () => RED) };
    const folder = projectFolder({ files, messages: { hi: 'Hi' }, settings: { images: { a: { format: 'l8' } } } });
    await exportAssets(folder, { out, codePage: codePageNamed('utf-8') });
    write(out, {
      'main.c': `${HELPERS}
        static int misaligned(pw_image_id id) { return (uintptr_t)pw_images[id].pixels % 4; }
        int main() {
          const pw_glyph *glyph = pw_find_glyph(pw_text_fonts[PW_LANGUAGE_EN][PW_TEXT_HI], 'H');
          printf("%s %c %d", pw_strings[PW_LANGUAGE_EN][PW_TEXT_HI], (int)glyph->code, misaligned(PW_IMAGE_A) + misaligned(PW_IMAGE_B));
        }`,
    });
    execFileSync('gcc', [...STRICT, '-c', 'pw_images.c', 'pw_texts.c'], { cwd: out });
    execFileSync('g++', ['-std=c++11', ...STRICT, '-o', 'main', ...inputs], { cwd: out });
    expect(execFileSync(join(out, 'main'), { encoding: 'utf8' })).toBe('Hi H 0');
  });
});

it('never gives the name of one id to another, and warns of ids that would share one', async () => {
  const out = scratchFolder();
  const folder = projectFolder({ messages: { a_b: 'old', 'a.b': 'new' } });
  const warnings = await exportAssets(folder, { out, codePage: codePageNamed('utf-8') });
  expect(warnings.map(({ code, file }) => `${code} ${file}`)).toEqual(Array(2).fill('name-clash texts.json'));
  expect(read(out, 'pw_assets.h').match(/PW_TEXT_A_B\w*/g)).toEqual([
    expect.stringMatching(/_x\w{8}$/),
    'PW_TEXT_A_B_x1ba46871',
  ]);
});

it('refuses a character that the code page lacks, and writes nothing', () => {
  const [folder, out] = [projectFolder({ messages: { title: '溫度' } }), join(scratchFolder(), 'out')];
  const { status, stderr } = panelwright('assets', folder, '--format', 'c', '--out', out, '--encoding', 'gb2312');
  expect([status, stderr, existsSync(out)]).toEqual([
    1,
    expect.stringContaining('translations/en.json:2:12: error: gb2312 has no `溫`'),
    false,
  ]);
  expect(panelwright('assets', folder, '--format', 'c', '--out', out, '--encoding', 'utf-16').status).toBe(2);
});
