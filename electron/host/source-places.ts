import { SourceMap, type SourceMapPayload } from 'node:module';
import type { ScriptPosition, SourcePlace } from './protocol';

const MARKER = '//# sourceMappingURL=data:application/json;base64,';

/** Finds where positions in a bundled script come from, by the source map at its end. */
export function placeFinderFor(script: string): (position: ScriptPosition) => SourcePlace | undefined {
  const encoded = script.slice(script.lastIndexOf(MARKER) + MARKER.length);
  const map = new SourceMap(JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload);
  return ({ line, column }) => {
    const entry = map.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry)) return undefined;
    return {
      file: decodeURIComponent(entry.originalSource),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  };
}
