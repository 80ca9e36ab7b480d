import type { Cancel } from '../../core/listeners';
import type { Model } from '../../core/model';
import type { StateStorage } from '../../core/persistence/storage';

/** One key of `localStorage`. Where storage is blocked even naming it throws, so that is left to the calls. */
export function browserStorage(key: string): StateStorage {
  return {
    name: `\`${key}\` in the browser's storage`,
    read: () => localStorage.getItem(key) ?? undefined,
    write: (text) => localStorage.setItem(key, text),
  };
}

/** A hidden page gets no more ticks, and a phone may end it with no further event. */
export function saveWhenPageHides(model: Model): Cancel {
  const save = (): void => void model.$save();
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
  return () => {
    removeEventListener('pagehide', save);
    document.removeEventListener('visibilitychange', save);
  };
}
