import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, fileError } from '../../../schema/diagnostics/diagnostic';
import { listFiles, readBytes, readBytesIfPresent } from '../../../schema/disk/files';
import { methodNameOf } from '../../../schema/fields/names';
import { designsOf, isComponentPlan, type Plan } from '../../plan/plan';
import { basePathOf, userPathOf } from '../../targets/typescript/print-design';
import { printType } from '../../targets/typescript/print-type';

const decoder = new TextDecoder();

function warn(code: string, file: string, message: string): Diagnostic {
  return { ...fileError(code, file, message), severity: 'warning' };
}

function orphanAdvice(userClass: string): string {
  const fault = 'is gone, so it no longer compiles; move what you need from it';
  if (userClass.endsWith('View'))
    return `its screen ${fault} and from ${userClass.replace(/View$/, 'Presenter')}.ts, and delete both`;
  return `${userClass.endsWith('Layer') ? 'app.json' : 'its component'} ${fault}, and delete it`;
}

function findOrphans(folder: string, plan: Plan): Diagnostic[] {
  const bases = new Set(designsOf(plan).map(basePathOf));
  return listFiles(folder, 'src')
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => {
      const [base, name = ''] =
        /generated\/(?:screens|layers|components)\/([^'"/]+(?:View|Layer|Component))Base\b/.exec(
          decoder.decode(readBytes(folder, file)),
        ) ?? [];
      return base === undefined || bases.has(`${base}.ts`) ? [] : [warn('orphaned-code', file, orphanAdvice(name))];
    });
}

function findMissingHandlers(folder: string, plan: Plan): Diagnostic[] {
  return designsOf(plan).flatMap((design) => {
    const file = userPathOf(design);
    const bytes = design.handlers.length > 0 ? readBytesIfPresent(folder, file) : undefined;
    if (!bytes) return [];
    const words = new Set(decoder.decode(bytes).match(/\w+/g));
    return design.handlers
      .map(({ name, valueType }) => ({ method: methodNameOf(name), valueType }))
      .filter(({ method }) => !words.has(method))
      .map(({ method, valueType }) => {
        const signature = `protected override ${method}(${valueType ? `value: ${printType(valueType)}` : ''}): void`;
        const message = `an interaction calls \`${method}\`, which does nothing yet; add \`${signature}\``;
        return {
          ...warn('missing-handler', file, message),
          ...(!design.isAppLayer && { [isComponentPlan(design) ? 'component' : 'screen']: design.name }),
        };
      });
  });
}

function findDecomposedNames(folder: string): Diagnostic[] {
  const advice =
    'its accents are stored as separate characters, so `tsc` will not find it on this system; type its name again';
  return listFiles(folder, 'src')
    .filter((file) => file.endsWith('.ts') && !existsSync(join(folder, file.normalize())))
    .map((file) => warn('decomposed-name', file, advice));
}

/** The user's files are never changed, so where they have fallen out of step with the screens, the user is told. */
export function reviewUserCode(folder: string, plan: Plan): Diagnostic[] {
  return [...findOrphans(folder, plan), ...findMissingHandlers(folder, plan), ...findDecomposedNames(folder)];
}

/** Whether an id stands in quotes in the user's code, or starts as a string that is completed at run time does. */
export function namedInCode(folder: string): (id: string) => boolean {
  const files = listFiles(folder, 'src').filter((file) => /\.([cm]?[jt]sx?|json)$/.test(file));
  const code = files.map((file) => new TextDecoder().decode(readBytes(folder, file))).join('\n');
  const matches = (pattern: RegExp) => Array.from(code.matchAll(pattern), ([, found = '']) => found);
  const strings = new Set([/(?='([^'\n]+)')/g, /(?="([^"\n]+)")/g, /(?=`([^`\n]+)`)/g].flatMap(matches));
  const starts = [/`([^`$\n]+)\$\{/g, /'([^'\n]+)'\s*\+/g, /"([^"\n]+)"\s*\+/g].flatMap(matches);
  return (id) => strings.has(id) || starts.some((start) => id.startsWith(start));
}
