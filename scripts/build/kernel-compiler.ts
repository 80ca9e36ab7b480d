// Compiles the SIMD kernels into `#built/kernels`, as base64, so that the engine needs no second file for them.
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { writeFileSync } from 'node:fs';

// The heap leaves this stretch of memory to the kernels' constants; see `assembly/workspace.ts`.
const CONSTANTS_START = 64;
const CONSTANTS_END = 2048;

function enableFeatures(module: binaryen.Module): void {
  const { Features } = binaryen;
  module.setFeatures(
    Features.SIMD128 | Features.BulkMemory | Features.BulkMemoryOpt | Features.SignExt | Features.NontrappingFPToInt,
  );
}

async function compile(): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const options = '--outFile kernels.wasm --enable simd --runtime stub --importMemory --noAssert --debug --use abort=';
  const { error } = await asc.main(
    ['runtime/graphics/kernels/assembly/index.ts', ...options.split(' '), '--disableWarning', '112'],
    {
      stderr: process.stderr,
      writeFile(_name, content) {
        if (typeof content !== 'string') binary = content;
      },
    },
  );
  if (error || !binary) throw error ?? new Error('the compiler wrote no kernels');
  return binary;
}

const functionsOf = (text: string): string[] => text.split(/^(?= \(func )/m);

/** Helpers are inlined, since a call spills every vector register. A function with a loop gets the registers to itself. */
function optimize(module: binaryen.Module): void {
  for (const text of functionsOf(module.emitText())) {
    const name = /^ \(func \$(\S+)/.exec(text)?.[1];
    if (name === undefined || !text.includes('(loop')) continue;
    binaryen.setPassArgument('no-inline', name);
    module.runPasses(['no-inline']);
  }
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(1000);
  module.optimize();
}

/**
 * V8 builds a vector constant from three to five instructions wherever it is used, also inside a loop. A load stays
 * where it is put, so each function loads its constants from a table as it starts.
 */
function hoistConstants(text: string): string {
  const table: string[] = [];
  const [head = '', ...functions] = functionsOf(text).map((source) => {
    const used = new Set<number>();
    const body = source.replace(/\(v128\.const i32x4 ([^)]+)\)/g, (whole, lanes: string) => {
      if (/^(0x0+ ?)+$/.test(lanes)) return whole;
      if (!table.includes(lanes)) table.push(lanes);
      used.add(table.indexOf(lanes));
      return `(local.get $constant${table.indexOf(lanes)})`;
    });
    const locals = Array.from(used, (index) => `(local $constant${index} v128)`);
    const loads = Array.from(
      used,
      (index) => `(local.set $constant${index} (v128.load (i32.const ${CONSTANTS_START + index * 16})))`,
    );
    return body.replace(/^ \(func .*\n( +\(local .*\n)*/, (start) => `${start}${[...locals, ...loads].join('\n')}\n`);
  });
  if (CONSTANTS_START + table.length * 16 > CONSTANTS_END) throw new Error('the kernels have too many constants');
  const bytes = Buffer.alloc(table.length * 16);
  table.flatMap((lanes) => lanes.split(' ')).forEach((lane, index) => bytes.writeUInt32LE(Number(lane), index * 4));
  const data = `(data (i32.const ${CONSTANTS_START}) "${bytes.toString('hex').replace(/../g, '\\$&')}")\n`;
  return [head, data, ...functions].join('');
}

/**
 * On x86 without AVX, V8's baseline compiler may put the result of a swizzle in the register of its indices, and then
 * overwrites those before it reads them. It prefers the register of the first operand if nothing else needs that
 * value, so each swizzle gets a copy of its own. Of all other vector instructions, only two that the kernels do
 * without have the same fault.
 */
function guardSwizzles(text: string): string {
  const unsafe = /i16x8\.(q15mulr_sat_s|extmul_high_i8x16_s)/.exec(text);
  if (unsafe) throw new Error(`the kernels must not use ${unsafe[0]}, which V8 gets wrong without AVX`);
  // In this text, an operand starts on a line of its own, and its further lines are indented more or close it.
  const swizzle = /^( +)\(i8x16\.swizzle\n(.*\n(?:\1(?: {2}.*| \).*)\n)*)/m;
  let guarded = text;
  // One by one, since an operand may hold another swizzle.
  while (swizzle.test(guarded))
    guarded = guarded.replace(swizzle, '$1(i8x16.swizzle (v128.or (v128.const i32x4 0 0 0 0)\n$2$1  )\n');
  if (guarded.includes('swizzle\n')) throw new Error('a swizzle of the kernels was not guarded');
  return guarded;
}

const compiled = binaryen.readBinary(await compile());
enableFeatures(compiled);
optimize(compiled);
const module = binaryen.parseText(guardSwizzles(hoistConstants(compiled.emitText())));
enableFeatures(module);
binaryen.setDebugInfo(false);
if (!module.validate()) throw new Error('the optimised kernels are not valid');
writeFileSync('dist/built/kernels.js', `export default '${Buffer.from(module.emitBinary()).toString('base64')}';\n`);
