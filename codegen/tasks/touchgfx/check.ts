import { writeFiles } from '../../../schema/disk/transaction';
import { ACCEPTED_FILE, acceptancesOf, printAccepted, readAccepted } from '../../importers/touchgfx/check/accepted';
import { checkOriginal } from '../../importers/touchgfx/check/check-original';
import type { Checked } from '../check';
import type { OpenedTouchGfx } from './open';
import { reportOn } from './report';

export interface CheckedTouchGfx extends Checked {
  /** Rewrites the file of accepted findings so that it covers all that were found, and gives how many it now holds. */
  acceptAll(): number;
}

/** Checks a TouchGFX project in place. `languages` are ids of the original, or pseudo-languages. */
export function checkTouchGfx(opened: OpenedTouchGfx, languages?: readonly string[]): CheckedTouchGfx {
  const { source, assets, original } = opened;
  const file = source.readAny(ACCEPTED_FILE);
  const accepted = file ? readAccepted(file) : [];
  const checked = checkOriginal(opened, { openFont: (path) => assets.openFont(path), accepted, languages });
  return {
    diagnostics: checked.diagnostics,
    unmeasured: checked.unmeasured,
    report: () => reportOn(opened, checked, languages ?? [...original.languages.keys()]),
    acceptAll() {
      const all = [...checked.neededAcceptances, ...acceptancesOf(checked.findings)];
      if (file || all.length > 0) writeFiles(source.path, { [file?.file ?? ACCEPTED_FILE]: printAccepted(all) });
      return all.length;
    },
  };
}
