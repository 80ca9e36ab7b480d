import type { Field, Fields } from '../../schema/fields/field';

export const code = (value: string | number | boolean): string => `\`${String(value)}\``;

/** Columns are not padded, so that one longer entry does not change every line. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

// Larger limits only keep numbers sane, and would be noise here.
const TELLING_LIMIT = 1000;
const MAX_OPTIONS = 12;

function rangeOf({ min, max }: { readonly min?: number; readonly max?: number }): string {
  return min !== undefined && max !== undefined && max < TELLING_LIMIT ? `, ${min} to ${max}` : '';
}

function typeOf(field: Field): string {
  switch (field.kind) {
    case 'number':
      return `${field.unit ?? (field.integer ? 'integer' : 'number')}${rangeOf(field)}`;
    case 'choice':
      return field.options.length > MAX_OPTIONS
        ? `${field.options.slice(0, 3).map(code).join(', ')}, …`
        : field.options.map(code).join(', ');
    case 'reference':
      return field.to;
    case 'color':
      return 'colour';
    case 'scalar':
      return 'value';
    case 'list':
      return `list of ${field.item.kind === 'list' ? 'lists' : typeOf(field.item)}`;
    case 'record':
      return `${typeOf(field.value)} by name`;
    case 'variant':
    case 'recursive':
      return 'object';
    default:
      return field.kind;
  }
}

function defaultOf(field: Field): string {
  return field.required
    ? 'required'
    : field.default === undefined
      ? ''
      : code(JSON.stringify(field.default).replace(/^"(.+)"$/, '$1'));
}

/** Turns fields into rows. The members of an object are spelt out once; a second one like it lists only what differs. */
export class FieldRows {
  private readonly spelt = new Map<string, { readonly name: string; readonly plain: readonly string[] }>();
  /** The fields that contain themselves, which are followed one level down. */
  private readonly entered = new Set<string>();

  of(fields: Fields, prefix = ''): string[][] {
    return Object.entries(fields).flatMap(([key, field]) => {
      const [path, members] = this.membersOf(prefix + key, field);
      const plain = members.map((cells) => cells.join().replace(path, ''));
      const shape = members.map(([name]) => name?.replace(path, '')).join();
      const first = members.length > 0 ? this.spelt.get(shape) : undefined;
      if (!first) this.spelt.set(shape, { name: prefix + key, plain });
      const notes = [
        field.changedBy && 'A binding works both ways.',
        first && `It has the members of ${code(first.name)}.`,
      ];
      const row = [
        code(prefix + key),
        typeOf(field),
        defaultOf(field),
        [field.help, ...notes].filter(Boolean).join(' '),
      ];
      return [row, ...members.filter((_, index) => plain[index] !== first?.plain[index])];
    });
  }

  private membersOf(path: string, field: Field): [string, string[][]] {
    if (field.kind === 'list') return this.membersOf(`${path}[]`, field.item);
    if (field.kind === 'object') return [path, this.of(field.fields, `${path}.`)];
    if (field.kind === 'variant') return [path, this.casesOf(path, field)];
    if (field.kind !== 'recursive' || this.entered.has(field.name)) return [path, []];
    this.entered.add(field.name);
    return this.membersOf(path, field.resolve());
  }

  /** A member that only some cases have, or that means something else in each, says which. */
  private casesOf(path: string, { tag, cases }: Extract<Field, { kind: 'variant' }>): string[][] {
    const all = Object.entries(cases);
    const owners = new Map<string, string[]>();
    for (const [name, { fields }] of all) {
      for (const row of new FieldRows().of(fields, `${path}.`).map((cells) => JSON.stringify(cells)))
        owners.set(row, [...(owners.get(row) ?? []), code(name)]);
    }
    const meanings = all.map(([name, { help }]) => `${code(name)}: ${help}`).join(' ');
    return [
      [code(`${path}.${tag}`), all.map(([name]) => code(name)).join(', '), 'required', meanings],
      ...Array.from(owners, ([row, names]) => {
        const cells = JSON.parse(row) as string[];
        return names.length === all.length
          ? cells
          : [...cells.slice(0, 3), `For ${names.join(', ')}: ${cells[3] ?? ''}`];
      }),
    ];
  }
}
