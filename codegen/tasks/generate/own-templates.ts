import Handlebars from 'handlebars';
import { type Diagnostic, fileError, InputError, messageOf } from '../../../schema/diagnostics/diagnostic';
import { quoted, suggestion } from '../../../schema/diagnostics/suggest';
import { listFiles, readBytes } from '../../../schema/disk/files';
import { decodeText } from '../../../schema/reading/decode-text';
import { type Fill, fillerWith, fillTemplate, type Template, TEMPLATE_NAMES } from '../../targets/templates';

const FOLDER = 'templates';
const REPLACEABLE = TEMPLATE_NAMES.filter((name) => /\.(ts|part)$/.test(name));

function compile(folder: string, file: string): [name: string, template: Template] {
  const name = file.slice(FOLDER.length + 1, -'.hbs'.length);
  if (!REPLACEABLE.includes(name)) {
    const advice = suggestion(name, REPLACEABLE, `name it after one of ${REPLACEABLE.join(', ')}`);
    throw new InputError(
      fileError('invalid-template', file, `there is no template ${quoted(name)} to replace${advice}`),
    );
  }
  const template = Handlebars.compile<object>(decodeText(readBytes(folder, file), file).replaceAll('\r\n', '\n'), {
    noEscape: true,
  });
  const guarded: Template = (data, options) => {
    try {
      return template(data, options);
    } catch (thrown) {
      if (thrown instanceof InputError) throw thrown;
      const lines = messageOf(thrown).split('\n');
      const line = Number(
        /on line (\d+)|- (\d+):\d+$/
          .exec(lines[0] ?? '')
          ?.slice(1)
          .join('') ?? 1,
      );
      throw new InputError({ ...fileError('invalid-template', file, lines.at(-1) ?? ''), line });
    }
  };
  return [name, guarded];
}

/** A project's own templates decide what code is written, so they are used only when the user asks for it. */
export function templatesOf(folder: string, useOwn: boolean): { fill: Fill; diagnostics: Diagnostic[] } {
  const files = listFiles(folder, FOLDER).filter((file) => file.endsWith('.hbs'));
  if (useOwn) return { fill: fillerWith(new Map(files.map((file) => compile(folder, file)))), diagnostics: [] };
  const ignored = (file: string): Diagnostic => ({
    ...fileError(
      'template-ignored',
      file,
      'the built-in template was used in its place; if you trust this one, add --templates',
    ),
    severity: 'warning',
  });
  return { fill: fillTemplate, diagnostics: files.map(ignored) };
}
