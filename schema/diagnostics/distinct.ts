import { type Diagnostic, formatDiagnostic } from './diagnostic';

/** Keeps one of those that would be printed alike. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [formatDiagnostic(each), each])).values()];
}
