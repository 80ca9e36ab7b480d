import type { Diagnostic } from '../../../../schema/diagnostics/diagnostic';
import { byPlace } from '../../../../schema/reading/locate';

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;
export type Subject = Pick<Diagnostic, 'screen' | 'component' | 'widget' | 'text' | 'language'>;

/**
 * `import-unsupported`: not understood, so left out. `import-missing-asset`: replaced by a stand-in.
 * `import-incomplete`: unfinished in the original. `import-changed`: kept, but not as it was. `import-code`: to be written.
 */
export type ImportCode =
  'import-unsupported' | 'import-missing-asset' | 'import-incomplete' | 'import-changed' | 'import-code';

/** Gathers the warnings of one import. */
export class Report {
  private readonly warnings: Diagnostic[] = [];
  private readonly closingChecks: (() => void)[] = [];

  warn(code: ImportCode, place: Place, message: string, subject?: Subject): void {
    this.warnings.push({ severity: 'warning', code, message, ...place, ...subject });
  }

  onClose(check: () => void): void {
    this.closingChecks.push(check);
  }

  close(): Diagnostic[] {
    for (const check of this.closingChecks.splice(0)) check();
    return this.warnings.toSorted(byPlace);
  }
}
