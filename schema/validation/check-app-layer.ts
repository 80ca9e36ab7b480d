import { type Problem, warning } from '../diagnostics/diagnostic';
import type { Project } from '../format/project';
import { APP_LAYER_PATH } from '../format/screen';

export function* checkAppLayer({ layers }: Project): Iterable<Problem> {
  if (layers?.app?.background === undefined) return;
  const message = 'the app layer has no background, since the screen shows through it; remove this, or add a Box';
  yield warning('invalid-value', [...APP_LAYER_PATH, 'background'], message, { atKey: true });
}
