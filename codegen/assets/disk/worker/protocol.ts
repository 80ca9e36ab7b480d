import type { MessagePort } from 'node:worker_threads';
import type { Frames } from '../../images/animation';
import type { Omission } from '../../omissions';

/** What only an SVG file needs: the size that it is drawn to fit, and the project's font files for its text. */
export interface SvgOptions {
  readonly width?: number;
  readonly height?: number;
  readonly fonts?: readonly Uint8Array[];
}

export interface Jobs {
  image: { request: SvgOptions & { readonly file: Uint8Array }; result: Frames };
  woff2: { request: Uint8Array; result: Uint8Array };
}

export interface Question<Name extends keyof Jobs> {
  readonly job: Name;
  readonly request: Jobs[Name]['request'];
}

export type Answer<Name extends keyof Jobs> =
  | { readonly result: Jobs[Name]['result']; readonly omissions: readonly Omission[] }
  | { readonly fault: string; readonly hasCrashed: boolean };

export interface Channel {
  readonly port: MessagePort;
  /** Set to 1 when there is an answer. */
  readonly signal: Int32Array;
}
