import { APP_LAYER } from '../../runtime/core/app-error';
import { counted } from '../../schema/diagnostics/counted';
import type { Diagnostic } from '../../schema/diagnostics/diagnostic';
import type { Outline } from './findings';

/** What the page needs of an outline. */
interface Mark extends Pick<Outline, 'screen' | 'language' | 'area'> {
  readonly problem: Pick<Diagnostic, 'severity' | 'message'>;
}

export interface Report {
  readonly name: string;
  readonly display: { readonly width: number; readonly height: number };
  readonly languages: readonly string[];
  /** For each screen, a PNG file in base 64 for each language; none if it fails. */
  readonly screens: readonly { readonly name: string; readonly pictures: readonly string[] }[];
  readonly outlines: readonly Mark[];
  readonly diagnostics: readonly Diagnostic[];
}

const STYLE = `
:root { color-scheme: light dark; --error: #e5252a; --warning: #c77700; --line: #8884; font: 14px/1.45 system-ui, sans-serif }
body { margin: 0; padding: 24px; width: max-content; min-width: calc(100% - 48px) }
h1 { margin: 0; font-size: 22px } h2 { margin: 28px 0 8px; font-size: 16px } p { margin: 4px 0 8px }
table { border-collapse: collapse } th, td { padding: 8px 16px 8px 0; text-align: start; vertical-align: top }
thead th { position: sticky; top: 0; z-index: 1; background: Canvas } tbody tr { border-top: 1px solid var(--line) }
code { font: 0.92em ui-monospace, monospace; background: #8882; padding: 0 3px; border-radius: 3px }
figure { position: relative; margin: 0; width: var(--width); aspect-ratio: var(--ratio); overflow: hidden; outline: 1px solid var(--line) }
img { display: block; width: 100%; image-rendering: var(--rendering) }
figure span { position: absolute; box-sizing: border-box; border: 2px solid var(--tone); min-width: 6px; min-height: 6px }
figure b, li b { background: var(--tone); color: #fff; font-size: 11px; line-height: 15px; padding: 0 4px }
figure b { position: absolute; bottom: 100%; left: -2px } figure .high b { top: 100%; bottom: auto }
ul { list-style: none; margin: 8px 0 0; padding: 0; width: var(--width); overflow-wrap: anywhere } li { margin: 4px 0 }
.error { --tone: var(--error) } .warning { --tone: var(--warning) } #all td { max-width: 70ch }
body:has(#only:checked) .clean { display: none }
`;

const escaped = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
function prose(message: string): string {
  return escaped(message)
    .replace(/`([^`]+)`/g, '<code>$1</code>')
    .replace(/&#34;.*&#34;/, '<bdi>$&</bdi>');
}

function cellOf({ display }: Report, label: string, picture: string | undefined, outlines: readonly Mark[]): string {
  if (picture === undefined) return '<td>It cannot be drawn; see <a href="#all">the findings</a>.</td>';
  const percent = (length: number, whole: number) => `${((length * 100) / whole).toFixed(3)}%`;
  const marks = outlines.map(({ area: { x, y, width, height }, problem }, index) => {
    const place = `left:${percent(x, display.width)};top:${percent(y, display.height)};width:${percent(width, display.width)};height:${percent(height, display.height)}`;
    return `<span class="${problem.severity}${y < 16 ? ' high' : ''}" style="${place}" title="${escaped(problem.message)}"><b>${index + 1}</b></span>`;
  });
  const notes = outlines.map(
    ({ problem }, index) => `<li class="${problem.severity}"><b>${index + 1}</b> ${prose(problem.message)}</li>`,
  );
  const image = `<img alt="${escaped(label)}" src="data:image/png;base64,${picture}">`;
  return `<td><figure>${image}${marks.join('')}</figure>${notes.length > 0 ? `<ul>${notes.join('')}</ul>` : ''}</td>`;
}

function rowOf({ severity, code, message, file, line }: Diagnostic): string {
  return `<tr class="${severity}"><td style="color:var(--tone)">${severity}</td><td><code>${escaped(code)}</code></td><td>${escaped(file)}:${line}</td><td>${prose(message)}</td></tr>`;
}

/** One page that needs no other file and runs no script: every screen in every language, with its faults outlined. */
export function printReport(report: Report): string {
  const { name, display, languages, screens, outlines, diagnostics } = report;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  const rows = screens.map((screen) => {
    const here = outlines.filter((outline) => outline.screen === screen.name);
    const cells = languages.map((language, index) =>
      cellOf(
        report,
        `${screen.name} in ${language}`,
        screen.pictures[index],
        here.filter((outline) => outline.language === language),
      ),
    );
    return `<tr${here.length === 0 && screen.pictures.length > 0 ? ' class="clean"' : ''}><th scope="row">${escaped(screen.name)}</th>${cells.join('')}</tr>`;
  });
  // Tiny displays are enlarged by whole pixels, and large ones shrunk to fit several languages side by side.
  const width = Math.min(display.width * Math.max(Math.floor(320 / display.width), 1), 560);
  const sizes = `--width:${width}px;--ratio:${display.width}/${display.height};--rendering:${width > display.width ? 'pixelated' : 'auto'}`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width">
<title>${escaped(name)}: texts</title>
<style>${STYLE}</style>
<body style="${sizes}">
<h1>${escaped(name)}</h1>
<p>${counted(screens.filter((each) => each.name !== APP_LAYER).length, 'screen')} in ${counted(languages.length, 'language')}: <a href="#all">${counted(errors, 'error')} and ${counted(diagnostics.length - errors, 'warning')}</a>. A faulty text is shown with the values that bring the fault about.</p>
<label><input type="checkbox" id="only"> Only screens with faults</label>
<table>
<thead><tr><th>Screen</th>${languages.map((language) => `<th scope="col">${escaped(language)}</th>`).join('')}</tr></thead>
<tbody>
${rows.join('\n')}
</tbody>
</table>
<section id="all">
<h2>All findings</h2>
${diagnostics.length > 0 ? `<table><tbody>\n${diagnostics.map(rowOf).join('\n')}\n</tbody></table>` : '<p>None.</p>'}
</section>
</body>
</html>
`;
}
