/** One thing that has happened on an input device. */
export type DeviceInput =
  /** A finger is down, in the digitiser's own coordinates; calibration maps them to the panel. */
  | { readonly type: 'touch'; readonly x: number; readonly y: number }
  /** `cancel` ends a touch that must have no effect. */
  | { readonly type: 'lift' | 'cancel' }
  /** A mouse has moved by so many pixels to the right and down, and its button is now down or up. */
  | { readonly type: 'mouse'; readonly dx: number; readonly dy: number; readonly pressed: boolean }
  /** Named as browsers name keys. */
  | { readonly type: 'key'; readonly key: string }
  /** A rotary encoder; clockwise is positive. */
  | { readonly type: 'turn'; readonly steps: number }
  /** The encoder is pressed. */
  | { readonly type: 'push' };

/** A touch controller, keys or an encoder. It is asked once a frame, and never while an earlier answer is pending. */
export interface InputDevice {
  /** True says that it keeps all that happens between calls, so that an idle app may ask it less often. */
  readonly buffered?: boolean;
  /** What has happened since the last call. */
  poll(): readonly DeviceInput[] | Promise<readonly DeviceInput[]>;
  /** Called when the app has stopped. */
  close?(): void | Promise<void>;
}
