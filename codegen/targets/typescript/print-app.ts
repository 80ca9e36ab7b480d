import { classNameOf } from '../../../schema/fields/names';
import { jsonSchemas, schemaPathOf } from '../../../schema/format/schemas';
import { BUILT_IN_VARIABLES } from '../../../schema/format/variables';
import { slugOf } from '../../common/slug';
import { KeyedCache } from '../../common/keyed-cache';
import { lowerVariables } from '../../lower/lower-variables';
import { readsModel, usesCalc } from '../../lower/syntax';
import { designsOf, type Plan } from '../../plan/plan';
import { Code, INDENT, printLineComment } from './literal';
import {
  APP_LAYER_CLASS,
  basePathOf,
  printBaseClass,
  printPresenter,
  printUserClass,
  userPathOf,
} from './print-design';
import { printSyntax } from './print-syntax';
import { membersOf } from './print-type';
import { asCode, type Fill, fillTemplate } from '../templates';

/** Text files by path from the project's folder. */
export type TextFiles = Record<string, string>;

function printIds({ screens, resources, variableTypes }: Plan, fill: Fill): string {
  return fill('ids.ts', {
    screens: screens.map(({ name }) => name),
    languages: Object.keys(resources.languages),
    themes: Object.keys(resources.themes),
    colors: Object.keys(Object.values(resources.themes)[0] ?? {}),
    images: Object.keys(resources.images),
    videos: Object.keys(resources.videos ?? {}),
    icons: Object.keys(resources.icons?.codePoints ?? {}),
    styles: Object.keys(Object.values(resources.styles ?? {})[0] ?? {}),
    variables: membersOf([
      ...Object.entries(BUILT_IN_VARIABLES).map(([name, type]) => ({ name, type })),
      ...variableTypes,
    ]),
    texts: Object.entries(resources.texts).map(([name, { wildcards = {} }]) => ({
      name,
      wildcards: Object.entries(wildcards).map(([wildcard, { type, sample }]) => ({
        name: wildcard,
        type: type === 'text' ? 'TextId' : typeof sample,
      })),
    })),
  });
}

function printApp({ name, display, input, start, screens, appLayer, persistence }: Plan, fill: Fill): string {
  const layer = appLayer && { className: APP_LAYER_CLASS, images: appLayer.images };
  const code = fill('app.ts', {
    name,
    display: asCode(display, 1),
    input: input && asCode(input, 1),
    start: asCode(start, 1),
    screens: screens.map(({ name, images }) => ({ name, className: classNameOf(name), images })),
    appLayer: layer,
    persistence: persistence !== undefined,
  });
  // A template of the user's may know nothing of the app layer, or of persistence.
  const parts = [code];
  if (layer && !code.includes('defineAppLayer')) parts.push(fillTemplate('add-app-layer', layer));
  if (persistence && !code.includes('./persistence.js')) parts.push(fillTemplate('add-persistence', {}));
  return parts.join('\n');
}

function printModelBase(plan: Plan, fill: Fill): string {
  const imports = new Set(['Model']);
  const indent = INDENT.repeat(5);
  const definitions = lowerVariables(plan, (body, source) => {
    if (usesCalc(body)) imports.add('calc');
    const code = printSyntax(body, indent);
    return new Code(`(${readsModel(body) ? 'model' : ''}) =>\n${indent}${printLineComment(source, indent)}${code}`);
  });
  return fill('model-base.ts', { imports: [...imports].sort().join(', '), variables: asCode(definitions, 2) });
}

let schemaFiles: TextFiles | undefined;

/** The text files of `generated/`, but for the engine. With `cache`, one is printed only if its part of the plan has changed. */
export function printGeneratedFiles(plan: Plan, fill = fillTemplate, cache = new KeyedCache<string>()): TextFiles {
  const { resources, variables, computed, variableTypes, screens } = plan;
  const printed = (file: string, input: unknown, print: () => string) => [file, cache.get(file, input, print)] as const;
  schemaFiles ??= Object.fromEntries(
    jsonSchemas().map(({ part, schema }) => [schemaPathOf(part), `${JSON.stringify(schema)}\n`]),
  );
  return {
    'generated/app.ts': printApp(plan, fill),
    ...(plan.persistence && {
      'generated/persistence.ts': fill('persistence.ts', { settings: asCode(plan.persistence, 0) }),
    }),
    ...Object.fromEntries([
      printed('generated/ids.ts', [resources, variableTypes, screens.map(({ name }) => name)], () =>
        printIds(plan, fill),
      ),
      printed('generated/resources.ts', resources, () => fill('resources.ts', { resources: asCode(resources, 0) })),
      printed('generated/ModelBase.ts', [variables, computed], () => printModelBase(plan, fill)),
      ...designsOf(plan).map((design) => printed(basePathOf(design), design, () => printBaseClass(design, fill))),
    ]),
    ...schemaFiles,
  };
}

/** The files that are written once and then belong to the user: all of them, or those that `isWanted`. */
export function printUserFiles(
  plan: Plan,
  fill = fillTemplate,
  isWanted: (file: string) => boolean = () => true,
): TextFiles {
  const printers: Record<string, () => string> = {
    'package.json': () => fill('package.json', { packageName: slugOf(plan.name) }),
    'tsconfig.json': () => fill('tsconfig.json', {}),
    '.gitattributes': () => fill('gitattributes', {}),
    'src/Model.ts': () => fill('model.ts', {}),
  };
  for (const design of designsOf(plan)) printers[userPathOf(design)] = () => printUserClass(design, fill);
  for (const screen of plan.screens)
    printers[`src/${classNameOf(screen.name)}Presenter.ts`] = () => printPresenter(screen, fill);
  return Object.fromEntries(
    Object.entries(printers).flatMap(([file, print]) => (isWanted(file) ? [[file, print()]] : [])),
  );
}
