import type { Diagnostic } from '../../../schema/diagnostics/diagnostic';
import { classNameOf, methodNameOf } from '../../../schema/fields/names';
import type { UnwrittenCode } from './convert';

export const REPORT_FILE = 'IMPORT.md';

const HEADINGS: Readonly<Record<string, string>> = {
  'import-missing-asset': 'Missing, and replaced by a stand-in',
  'import-unsupported': 'Not understood, and left out',
  'import-changed': 'Changed',
  'import-incomplete': 'Unfinished in the original',
};

function fileOf({ design }: UnwrittenCode): string {
  return `src/${classNameOf(design.name)}${design.kind === 'screen' ? 'View' : 'Component'}.ts`;
}

/** One warning for each screen or component that has handlers to write. */
export function codeWarnings(unwritten: readonly UnwrittenCode[]): Diagnostic[] {
  return unwritten.map((code) => {
    const { design, handlers } = code;
    const methods = handlers.map(({ name }) => `\`${methodNameOf(name)}\``).join(', ');
    const message = `C++ cannot be converted; fill in ${methods} in ${fileOf(code)}`;
    return {
      severity: 'warning',
      code: 'import-code',
      message,
      ...design.node.placeOf('Name'),
      ...design.node.subject,
    };
  });
}

/** A list to work through after an import, in Markdown. */
export function printReport(
  file: string,
  unwritten: readonly UnwrittenCode[],
  diagnostics: readonly Diagnostic[],
): string {
  const code = unwritten.flatMap((code) => [
    `### ${fileOf(code)}`,
    code.handlers
      .map(({ name, replaces, place }) => {
        const origin = replaces === undefined ? 'a snippet, kept as its comment' : `the function \`${replaces}\``;
        return `- [ ] \`${methodNameOf(name)}\`: ${origin} (line ${place.line})`;
      })
      .join('\n'),
  ]);
  const warnings = Object.entries(HEADINGS).flatMap(([wanted, heading]) => {
    const lines = diagnostics
      .filter(({ code }) => code === wanted)
      .map(({ screen, component, widget, message, ...place }) => {
        const subject = [screen ?? component, widget].filter((name) => name !== undefined).join('.');
        const where = place.file === file ? `line ${place.line}` : `${place.file}, line ${place.line}`;
        return `- [ ] ${subject && `${subject}: `}${message.replace(/\s+/g, ' ')} (${where})`;
      });
    return lines.length > 0 ? [`## ${heading}`, lines.join('\n')] : [];
  });
  const sections = [...(code.length > 0 ? ['## Handlers to write', ...code] : []), ...warnings];
  return `${[
    `# Imported from ${file}`,
    'Code in the C++ classes of the original (views, presenters, containers and the model) is not converted; port it to `src/`.',
    sections.length > 0
      ? 'This is what else is left to do. Lines are those of the original. Delete this file when you are done.'
      : 'Nothing else is left to do.',
    ...sections,
  ].join('\n\n')}\n`;
}
