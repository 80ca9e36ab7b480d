import { Plus, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { placesOf } from '../../schema/edits/design';
import { addText } from '../../schema/edits/texts';
import type { ReferenceKind } from '../../schema/fields/field';
import { own } from '../../schema/fields/objects';
import { knownIds } from '../../schema/validation/references';
import { acceptedFiles, addAssetFiles, ASSET_KINDS } from '../editor/assets';
import { addNamed, askNewName } from '../editor/definitions';
import type { Editor } from '../editor/editor';
import { sourceAddress } from '../host/client';
import { chooseFiles } from '../host/local-files';
import { useEditor } from '../studio/context';
import { Glyph } from '../ui/layout';
import { type Choice, Picker } from '../ui/picker';
import { compareNaturally } from '../ui/strings';
import { type BoundPlace, type Maker, variableMakers } from './new-variables';

/** Of some 7,000, these come first. */
const COMMON_ICONS =
  `home cog menu arrow-left arrow-right chevron-left chevron-right chevron-up chevron-down plus minus check close
  power play pause stop refresh magnify pencil delete information alert bell lock lock-open account clock-outline timer-outline
  calendar thermometer water fire snowflake fan lightbulb flash battery wifi bluetooth volume-high weather-sunny`.split(
    /\s+/,
  );

/** Built-in variables come last. */
const rankOf = (kind: ReferenceKind, id: string): number =>
  kind === 'icon' && COMMON_ICONS.includes(id)
    ? COMMON_ICONS.indexOf(id) - COMMON_ICONS.length
    : Number(id.startsWith('$'));

function pictureOf({ folder, state }: Editor, kind: ReferenceKind, id: string): ReactNode {
  if (kind === 'icon') return <Glyph name={id} />;
  const file = kind === 'image' ? own(state.project.assets.images, id) : undefined;
  return file && <img className="tiny-picture" alt="" loading="lazy" src={sourceAddress(folder, file)} />;
}

function detailOf(editor: Editor, kind: ReferenceKind, id: string): string | undefined {
  const { project, language } = editor.state;
  if (kind === 'text') return own(own(project.translations, language), id);
  if (kind === 'widget') return placesOf(editor.content).get(id)?.widget.type;
  if (kind === 'typography') return `${own(project.typographies, id)?.size ?? '?'} px`;
  if (kind !== 'variable') return undefined;
  return own(editor.content?.properties, id) ? 'property' : (own(project.settings.variables, id)?.type ?? 'built in');
}

function makersOf(
  editor: Editor,
  { kind, variableTypes = ['number', 'boolean', 'string'], place }: ReferenceOptions,
): Maker[] {
  const asset = ASSET_KINDS.find((each) => each === kind);
  if (asset)
    return [
      ['Add a file…', async () => (await addAssetFiles(editor, await chooseFiles(acceptedFiles([asset]))))[0]?.id],
    ];
  if (kind === 'variable') return variableMakers(editor, variableTypes, place);
  if (kind === 'screen') return [['New screen…', () => addNamed(editor, kind, 'Screen', {})]];
  if (kind === 'component')
    return [['New component…', () => addNamed(editor, kind, 'Row', { width: 200, height: 48 })]];
  if (kind === 'typography') return [['New typography…', () => addNamed(editor, kind, 'typography', { size: 16 })]];
  if (kind !== 'text') return [];
  const makeText = async () => {
    const id = await askNewName(editor, kind, 'text');
    return id !== undefined && editor.apply(addText(id, id)) ? id : undefined;
  };
  return [['New text…', makeText]];
}

export interface ReferenceOptions {
  kind: ReferenceKind;
  /** Offers "None". */
  isOptional?: boolean;
  /** The types of variable that will do. */
  variableTypes?: readonly string[];
  /** What a variable is being chosen for. A new one starts with its value. */
  place?: BoundPlace;
  accepts?: (id: string) => boolean;
  onChange: (id: string | undefined) => void;
}

export function referenceChoices(editor: Editor, options: ReferenceOptions): Choice[] {
  const { kind, isOptional, accepts, onChange } = options;
  const ids = knownIds(editor.state.project, kind, editor.state.designPath).sort(
    (a, b) => rankOf(kind, a) - rankOf(kind, b) || (kind === 'variable' ? compareNaturally(a, b) : 0),
  );
  return [
    ...(isOptional ? [{ id: ' none', label: 'None', choose: () => onChange(undefined) }] : []),
    ...ids
      .filter((id) => accepts?.(id) ?? true)
      .map((id) => ({
        id,
        label: id,
        detail: detailOf(editor, kind, id),
        picture: pictureOf(editor, kind, id),
        choose: () => onChange(id),
      })),
    ...makersOf(editor, options).map(([label, make]) => ({
      id: ` ${label}`,
      label,
      isPinned: true,
      picture: label.startsWith('New') ? <Plus /> : <Upload />,
      choose: () => make().then((id) => id !== undefined && onChange(id)),
    })),
  ];
}

export type Offers = Pick<ReferenceOptions, 'accepts' | 'variableTypes'>;

interface Props extends ReferenceOptions {
  label: string;
  value: string | undefined;
  placeholder?: string;
  /** Narrows the list. Asked for only when it opens. */
  offers?: () => Offers;
}

export function ReferenceControl({ label, value, placeholder, offers, ...options }: Props) {
  const editor = useEditor();
  return (
    <Picker label={label} current={value} choices={() => referenceChoices(editor, { ...options, ...offers?.() })}>
      {value ? pictureOf(editor, options.kind, value) : undefined}
      <span className={value ? 'name' : 'name hint'}>
        {value || (placeholder ?? (options.isOptional ? 'None' : 'Choose…'))}
      </span>
    </Picker>
  );
}
