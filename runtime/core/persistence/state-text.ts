// The text that a storage holds; docs/persistence.md states its format. Each value has a line and a checksum of its
// own, so damage to one loses no other.

/** For each variable, its value as JSON. */
export type Entries = ReadonlyMap<string, string>;

const HEADER = 'panelwright-state 1';
const ENTRY = /^([\da-f]{8}) (("(?:[^"\\\p{Control}]|\\["\\]|\\u[\da-f]{4})*") (.+))$/su;

/** The CRC-32 of zlib, which browsers do not offer. */
function checksumOf(text: string): string {
  let crc = ~0;
  for (const byte of new TextEncoder().encode(text)) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return (~crc >>> 0).toString(16).padStart(8, '0');
}

export function printState(entries: Entries): string {
  const lines = Array.from(entries, ([name, json]) => `${JSON.stringify(name)} ${json}`).sort();
  return [`${HEADER} ${lines.length}`, ...lines.map((line) => `${checksumOf(line)} ${line}`), ''].join('\n');
}

/** Gives all the entries that are whole, and says what is wrong if anything else is there or missing. */
export function parseState(text: string): { entries: Entries; damage?: string } {
  const lines = text.trim().split(/\r?\n/);
  const entries = new Map<string, string>();
  let firstBadLine: number | undefined;
  for (const [index, line] of lines.entries()) {
    const [, checksum, content = '', name = '', json = ''] = ENTRY.exec(line) ?? [];
    if (checksum === checksumOf(content)) entries.set(JSON.parse(name) as string, json);
    else if (index > 0) firstBadLine ??= index + 1;
  }
  const count = new RegExp(`^${HEADER} (\\d+)$`).exec(lines[0] ?? '')?.[1];
  if (count === undefined) return { entries, damage: `line 1 is not \`${HEADER}\` and a number` };
  if (firstBadLine !== undefined) return { entries, damage: `line ${firstBadLine} does not match its checksum` };
  if (entries.size !== Number(count)) return { entries, damage: `there are ${entries.size} of ${count} values` };
  return { entries };
}
