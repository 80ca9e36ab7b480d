import { gzipSync } from 'node:zlib';
import type { AssetPlan } from '../../assets/asset-plan';
import type { AppContent, BuiltApp } from './built-app';

export interface SizeEntry {
  readonly what: string;
  readonly bytes: number;
  readonly gzipped: number;
}

const ASSET_KINDS: Readonly<Record<AssetPlan['kind'], string>> = {
  harfBuzz: 'Text shaping (HarfBuzz)',
  builtInFont: 'Fonts',
  font: 'Fonts',
  icons: 'Icons',
  image: 'Images',
  video: 'Videos',
};

const sizeOf = (what: string, content: string | Uint8Array): SizeEntry => ({
  what,
  bytes: Buffer.byteLength(content),
  gzipped: gzipSync(content).length,
});

function summed(sizes: readonly SizeEntry[]): SizeEntry[] {
  const sums = new Map<string, SizeEntry>();
  for (const { what, bytes, gzipped } of sizes) {
    const sum = sums.get(what);
    sums.set(what, { what, bytes: bytes + (sum?.bytes ?? 0), gzipped: gzipped + (sum?.gzipped ?? 0) });
  }
  return [...sums.values()];
}

function kindOfSource(file: string): string {
  if (file.startsWith('generated/engine/')) return 'Engine';
  return file.startsWith('generated/') || file === 'start.js' ? 'Screens and texts' : 'Your code';
}

/** What the bytes of a build are spent on, largest first, and then the total of its files. */
export function sizesOf(
  { files, script }: BuiltApp,
  assets: AppContent['assets'],
  plans: readonly AssetPlan[],
): SizeEntry[] {
  const code = sizeOf('', script.code);
  // The script is compressed as one, so its parts get their share of that.
  const sources = Array.from(script.sources, ([file, bytes]) => ({
    what: kindOfSource(file),
    bytes,
    gzipped: (bytes * code.gzipped) / code.bytes,
  }));
  const parts = summed([
    ...sources,
    ...plans.map(({ kind, file }) => sizeOf(ASSET_KINDS[kind], assets.get(file) ?? '')),
  ]);
  return [
    ...parts.sort((a, b) => b.gzipped - a.gzipped),
    ...summed(Array.from(files.values(), (content) => sizeOf('Total', content))),
  ];
}
