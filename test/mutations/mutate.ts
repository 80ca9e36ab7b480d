const EDGES = [0, 1, 0x7f, 0x80, 0xff, 0x1fff, 0x7fff, 0x8000, 0xffff, 0x7fffffff, 0x80000000, 0xffffffff];
const WORDS = [
  '',
  '-',
  '-1',
  '999999999',
  '1e999',
  '\n',
  ' ',
  '"',
  '{',
  '[',
  '\0',
  '..',
  '../',
  '/',
  '\\',
  '__proto__',
];

/** Gives a function that damages a file in up to three places, as disks, downloads and editors do. */
export function mutator(seed) {
  const below = (limit) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
  const anyOf = (items) => items[below(items.length)];
  const spliced = (file, at, removed, added) =>
    Buffer.concat([file.subarray(0, at), added, file.subarray(at + removed)]);
  const overwritten = (file, at, bytes) => spliced(file, at, bytes.length, bytes).subarray(0, file.length);
  const edge = () => {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(anyOf(EDGES));
    const kept = bytes.subarray(anyOf([0, 2, 3]));
    return below(2) ? kept : kept.reverse();
  };
  const changes = [
    (file, at) => overwritten(file, at, Buffer.of(below(256))),
    (file, at) => overwritten(file, at, Buffer.of(file[at] ^ (1 << below(8)))),
    (file, at) => overwritten(file, at, edge()),
    (file, at) => overwritten(file, at, edge()),
    (file, at) => overwritten(file, at, Buffer.alloc(below(file.length))),
    (file, at) => file.subarray(0, at),
    (file, at) => spliced(file, at, below(9), Buffer.from(anyOf(WORDS))),
    (file, at) => spliced(file, at, 0, file.subarray(at, at + below(64))),
  ];
  return (original) => {
    let file = Buffer.from(original);
    // Headers come first, and decide most.
    for (let left = 1 + below(3); left > 0; left--)
      file = anyOf(changes)(file, below(below(3) ? file.length : Math.min(file.length, 256)));
    return file;
  };
}
