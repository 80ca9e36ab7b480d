import type { Diagnostic } from '../../../../schema/diagnostics/diagnostic';
import { quoted } from '../../../../schema/diagnostics/suggest';
import { byPlace } from '../../../../schema/reading/locate';

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;
export type Subject = Pick<Diagnostic, 'screen' | 'component' | 'widget' | 'text' | 'language'>;

/**
 * `import-unsupported`: not understood, so left out. `import-missing-asset`: replaced by a stand-in.
 * `import-incomplete`: unfinished in the original. `import-changed`: kept, but not as it was. `import-code`: to be written.
 */
export type ImportCode =
  'import-unsupported' | 'import-missing-asset' | 'import-incomplete' | 'import-changed' | 'import-code';

export const placeOfFile = (file: string): Place => ({ file, line: 1, column: 1 });

/** Gathers the warnings of one import. */
export class Report {
  /** The same faults as `import-missing-asset`, for a project that is read in place and gets no stand-ins. */
  readonly absent: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];
  private readonly closingChecks: (() => void)[] = [];

  warn(code: ImportCode, place: Place, message: string, subject?: Subject): void {
    this.warnings.push({ severity: 'warning', code, message, ...place, ...subject });
  }

  lacks(place: Place, cause: string, remedy: string, subject?: Subject): void {
    this.warn('import-missing-asset', place, `${cause}; ${remedy}`, subject);
    this.absent.push({ severity: 'warning', code: 'missing-asset', message: cause, ...place, ...subject });
  }

  renamed(place: Place, kind: string, from: string, to: string, subject?: Subject): void {
    if (from.normalize() === to) return;
    this.warn('import-changed', place, `the ${kind} ${quoted(from)} is now named ${quoted(to)}`, subject);
  }

  onClose(check: () => void): void {
    this.closingChecks.push(check);
  }

  close(): Diagnostic[] {
    for (const check of this.closingChecks.splice(0)) check();
    return this.warnings.toSorted(byPlace);
  }
}
