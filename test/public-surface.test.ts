import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { installedPath } from '../codegen/common/disk/installation';
import metadata from '../package.json' with { type: 'json' };
import { bindingField } from '../schema/fields/binding';
import { PARTS } from '../schema/format/project';
import { SCENARIOS } from '../schema/format/scenario';
import { interactionField } from '../schema/interactions/interaction';
import { commonFields } from '../schema/widgets/descriptor';
import { panelwright } from './support/commands';

// A program that is written against a release has to keep working in every later one. The reports in test/surface make
// each change to what it can use visible in review. If a change only adds, accept it with `npx vitest run public-surface -u`.
describe('the public surface is as recorded', () => {
  const typed = Object.entries(metadata.exports).flatMap(([name, { types }]) => (types ? [[name, types]] : []));

  it.each([...typed, ['diagnostic', 'dist/types/diagnostic.d.ts']])('of %s', async (name, types) => {
    const declarations = readFileSync(installedPath(types), 'utf8')
      .replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '')
      .split('\n')
      .filter((line) => line.trim() !== '' && !/^\s*private /.test(line));
    await expect(`${declarations.join('\n')}\n`).toMatchFileSnapshot(`surface/${name}.txt`);
  });

  // A save leaves defaults out, so changing one changes every project that relied on it. The type `Project` follows these.
  it('of the format', async () => {
    const described = new Map();
    const linesOf = (path, field) => {
      const { kind, integer, to, options, min, max, unit, rule, keyRule, required, bindable } = field;
      const facts = [
        integer ? 'integer' : (to ?? options?.join('|') ?? kind),
        (min ?? max) !== undefined && `${min ?? ''}..${max ?? ''}`,
        unit,
        (rule ?? keyRule)?.pattern,
        field.default !== undefined && `= ${JSON.stringify(field.default)}`,
        required && 'required',
        bindable && 'bindable',
      ];
      const line = `${path}: ${facts.filter(Boolean).join(' ')}`;
      const inner = field.fields ?? field.item ?? field.value ?? field.cases ?? field.resolve;
      if (!inner) return [line];
      if (described.has(inner)) return [`${line}, as ${described.get(inner)}`];
      described.set(inner, path);
      const members = (at, fields) =>
        Object.entries(fields).flatMap(([key, member]) =>
          commonFields[key] === member && at !== 'widget' ? [] : linesOf(`${at}.${key}`, member),
        );
      if (kind === 'recursive') return [`${path}: ${field.name}`, ...linesOf(field.name, field.resolve())];
      if (kind === 'object') return [line, ...members(path, field.fields)];
      if (kind !== 'variant') return [line, ...linesOf(`${path}[]`, inner)];
      const cases = Object.entries(field.cases).map(([name, { fields }]) => [`${path}(${field.tag} ${name})`, fields]);
      return [line, ...cases.flatMap(([at, fields]) => [at, ...members(at, fields)])];
    };
    const roots = [
      ['binding', bindingField],
      ['widget', { kind: 'object', fields: commonFields }],
      ['interaction', interactionField],
      ...[...Object.values(PARTS), SCENARIOS].map(({ schema, field }) => [schema, field]),
    ];
    await expect(`${roots.flatMap((root) => linesOf(...root)).join('\n')}\n`).toMatchFileSnapshot('surface/format.txt');
  });

  it('of the command line', async () => {
    const callsOf = (words) => {
      const help = panelwright(...words, '--help').stdout;
      const options = Array.from(
        help.matchAll(/^ {2}((?:-\w, )?--\S+(?: [<[]\S+)?)([^]*?)(?=^ {2}-|\n\n|\n$(?![^]))/gm),
        ([, flag, about]) =>
          `  ${flag} ${/\((choices|default):[^)]*\)/.exec(about.replace(/\s+/g, ' '))?.[0] ?? ''}`.trimEnd(),
      );
      const commands = Array.from(
        (help.split('Commands:')[1] ?? '').split('\n\n')[0].matchAll(/^ {2}(?!help)([a-z]+)/gm),
        ([, name]) => name,
      );
      return [help.split('\n')[0], ...options, ...commands.flatMap((name) => callsOf([...words, name]))];
    };
    await expect(`${callsOf([]).join('\n')}\n`).toMatchFileSnapshot('surface/command-line.txt');
  });
});
