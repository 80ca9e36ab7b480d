import { TICKS_PER_SECOND } from '../core/clock';
import type { Cancel } from '../core/listeners';
import type { DeviceInput, InputDevice } from './input-device';

export interface LoopHandlers {
  input(input: DeviceInput): void;
  /** Says in how many ticks the next frame is needed, unless there is input. */
  frame(now: number): number;
  error(error: unknown): void;
}

const TICK_MS = 1000 / TICKS_PER_SECOND;
// Node cannot wait for a device file without holding a thread, so inputs are polled at rest too. This is how long a
// first touch, or a change from outside the app, may go unnoticed.
const LONGEST_REST_TICKS = 3;
const ALERT_AFTER_INPUT_MS = 2000;

/**
 * Polls the inputs and runs a frame, 60 times a second, or less often while nothing is due. A slow device holds up
 * neither the others nor the frames.
 */
export function startDeviceLoop(devices: readonly InputDevice[], handlers: LoopHandlers): Cancel {
  const mayRest = devices.every(({ buffered }) => buffered);
  const pending = new Set<InputDevice>();
  const failing = new Set<InputDevice>();
  let isRunning = true;
  let hasRested = false;
  let alertUntil = 0;

  const deliver = (device: InputDevice, inputs: readonly DeviceInput[]): void => {
    failing.delete(device);
    if (inputs.length === 0) return;
    const now = performance.now();
    alertUntil = now + ALERT_AFTER_INPUT_MS;
    // The ticks that were slept through come first, or they would count towards a timer that the input starts.
    if (hasRested && isRunning) handlers.frame(now);
    hasRested = false;
    for (const input of inputs) if (isRunning) handlers.input(input);
  };
  // A loose wire fails on every poll, and is reported once.
  const fail = (device: InputDevice, error: unknown): void => {
    if (!failing.has(device)) handlers.error(error);
    failing.add(device);
  };
  const poll = (device: InputDevice): void => {
    const answer = device.poll();
    if (answer instanceof Promise) {
      pending.add(device);
      answer
        .then((inputs) => deliver(device, inputs))
        .catch((error: unknown) => fail(device, error))
        .finally(() => pending.delete(device));
    } else deliver(device, answer);
  };

  const wake = (): void => {
    const start = performance.now();
    for (const device of devices) {
      try {
        if (!pending.has(device)) poll(device);
      } catch (error) {
        fail(device, error);
      }
    }
    const wanted = isRunning ? handlers.frame(performance.now()) : 0;
    const ticks = mayRest && start >= alertUntil ? Math.min(wanted, LONGEST_REST_TICKS) : 1;
    hasRested = ticks > 1;
    if (isRunning) timer = setTimeout(wake, Math.max(Math.floor(start + ticks * TICK_MS - performance.now()), 1));
  };
  let timer = setTimeout(wake, TICK_MS);
  return () => {
    isRunning = false;
    clearTimeout(timer);
  };
}
