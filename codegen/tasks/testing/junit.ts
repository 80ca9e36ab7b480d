import { type Diagnostic, formatDiagnostic } from '../../../schema/diagnostics/diagnostic';

export interface ScenarioResult {
  /** The file's path below `tests/`, without `.json`. */
  readonly name: string;
  readonly file: string;
  readonly seconds: number;
  /** Empty if it passed. */
  readonly failures: readonly Diagnostic[];
}

function escaped(text: string): string {
  // XML cannot hold most control characters, even as references.
  return text
    .replace(/[^\P{Control}\t\n]|[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[<>&"\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The results in the JUnit XML that CI systems show. */
export function printJunit(suite: string, results: readonly ScenarioResult[]): string {
  const failed = results.filter(({ failures }) => failures.length > 0).length;
  const cases = results.map(({ name, file, seconds, failures }) => {
    const open = `    <testcase classname="${escaped(suite)}" name="${escaped(name)}" file="${escaped(file)}" time="${seconds.toFixed(3)}"`;
    const [first] = failures;
    if (!first) return `${open}/>`;
    return `${open}>\n      <failure message="${escaped(first.message)}">${escaped(failures.map(formatDiagnostic).join('\n'))}</failure>\n    </testcase>`;
  });
  const head = `  <testsuite name="${escaped(suite)}" tests="${results.length}" failures="${failed}">`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<testsuites>',
    head,
    ...cases,
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
