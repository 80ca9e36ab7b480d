import { XmlElement, XmlText } from '@rgrove/parse-xml';
import { Positions } from '../../diagnostics/positions';
import { quoted } from '../../diagnostics/suggest';
import { parseXmlRoot, XML_DECLARATION } from '../../reading/parse-xml';
import { unpackZip } from '../../reading/unpack-zip';
import { childrenOf, withoutPrefix } from '../../reading/xml-tree';
import { type Incoming, refuse, textOf, warn } from '../decode';
import { type Doubt, hasSeveralWords, isBlank } from '../doubts';
import type { Delivery, Received } from '../entries';
import type { Progress } from './progress';
import { type Restored, restorer } from './restore';
import { SourceIndex } from './source-index';
import { type PlacedElement, type Unit, unitsIn } from './units';

const incomplete = (reason: string, advice?: string): Doubt => ({ code: 'incomplete-translation', reason, advice });
const EXPORT_IT = 'have the tool export the finished file in its original format';
const IN_PIECES = incomplete('is spread over several units', EXPORT_IT);
const GUESSED: Doubt = { code: 'fuzzy-translation', reason: 'is marked as a suggestion, or as needing more work' };

function rootOf(text: string, file: string): PlacedElement {
  const positions = new Positions(text);
  const convert = ({ name, attributes, children, start }: XmlElement): PlacedElement => ({
    name: withoutPrefix(name),
    attributes,
    children: children.flatMap<PlacedElement | string>((child) => {
      if (child instanceof XmlElement) return convert(child);
      return child instanceof XmlText ? child.text : [];
    }),
    ...positions.ofOffset(start),
  });
  return convert(parseXmlRoot(text, file));
}

/** memoQ packs its XLIFF into an archive, beside the skeleton of the original. */
function unpacked(incoming: Incoming): Incoming {
  const { bytes, file } = incoming;
  if (!/\.mqxlz$/i.test(file)) return incoming;
  const [content] = unpackZip(bytes, file, /\.mqxliff$/i)?.values() ?? [];
  return { ...incoming, bytes: content ?? refuse(file, 'syntax', "this is not memoQ's archive of an XLIFF file") };
}

/** Tools fill a target that nobody has touched with nothing, or with a copy of the source. */
function isUntouched(source: string, target: Restored, progress: Progress, isSegmented: boolean): boolean {
  if (target.unknown !== undefined && target.text !== source) return false;
  const isUnclaimed = progress === 'new' || progress === 'guess';
  if (!isSegmented) return target.text === '' ? progress !== 'final' : target.text === source && isUnclaimed;
  if (isBlank(target.text)) return !isBlank(source);
  if (target.text !== source || progress === 'final') return false;
  return isUnclaimed ? /\p{L}/u.test(source) : hasSeveralWords(source);
}

/** Undefined for a unit that nobody has begun. */
function receivedFrom(unit: Unit, id: string, ownSource: string | undefined): Received | undefined {
  const restore = restorer(unit.source, ownSource ?? '');
  const { text: message, leftOut, unknown } = restore(unit.target ?? []);
  const open = unit.segments.filter(({ source, target, progress }) =>
    isUntouched(restore(source).text, restore(target), progress, unit.isSegmented),
  );
  if (!unit.isSegmented && open.length === unit.segments.length) return undefined;

  function doubt(): Doubt | undefined {
    if (open.length === unit.segments.length) return incomplete('has no translated segment');
    if (open.length > 0) return incomplete(`has ${open.length} of its ${unit.segments.length} segments untranslated`);
    if (unit.isMerged) return IN_PIECES;
    if (!unit.target) return incomplete('has segments whose `order` leaves a gap or names one place twice');
    if (unknown !== undefined)
      return {
        code: 'tool-markup',
        reason: `holds the placeholder ${quoted(unknown)}, which its source does not explain`,
        advice: EXPORT_IT,
      };
    return unit.segments.some(({ progress }) => progress === 'guess') ? GUESSED : undefined;
  }
  const source = restore(unit.source);
  return {
    id,
    message,
    source: unit.source.length > 0 && source.unknown === undefined ? source.text : undefined,
    isFinal: unit.segments.every(({ progress }) => progress === 'final'),
    doubt: doubt(),
    leftOut,
    line: unit.line,
    column: unit.column,
  };
}

function messagesIn(incoming: Incoming, units: readonly Unit[], index: SourceIndex): Received[] {
  const ids = units.map((unit) => index.idOf(unit));
  return units.flatMap((unit, at) => {
    const id = ids[at];
    const received = receivedFrom(unit, id ?? '', id === undefined ? undefined : index.sourceOf(id));
    if (!received) return [];
    if (id === undefined) {
      const cause = `the tool has renumbered the unit ${quoted(received.source ?? unit.names[0])}, and no single text has that source`;
      warn(incoming, 'unknown-text', `${cause}, so it is passed over; ${EXPORT_IT}`, unit);
      return [];
    }
    // memoQ makes a unit of each sentence, and gives them all the same name.
    const isPiece = [at - 1, at + 1].some(
      (beside) => ids[beside] === id && index.textOf(units[beside]) !== index.textOf(unit),
    );
    return isPiece ? { ...received, doubt: IN_PIECES } : received;
  });
}

/** Reads either version. `sources` holds the project's texts, each with its message in the first language. */
export function readXliff(incoming: Incoming, sources: ReadonlyMap<string, string | undefined>): Delivery[] {
  const root = rootOf(textOf(unpacked(incoming), XML_DECLARATION), incoming.file);
  if (root.name !== 'xliff') return refuse(incoming.file, 'syntax', 'this is XML, but not XLIFF');
  const index = new SourceIndex(sources);
  const deliveries = childrenOf(root, 'file').map((file) => {
    const units = unitsIn(file, root);
    const labels = [
      file.attributes['target-language'],
      root.attributes.trgLang,
      ...units.map(({ language }) => language),
    ];
    const label = labels.find(Boolean) ?? '';
    return {
      label,
      isUnnamed: label === '',
      exportedAs: /^translations\/(.+)\.json$/.exec(file.attributes.original ?? '')?.[1],
      isLoose: true,
      line: file.line,
      column: file.column,
      messages: messagesIn(incoming, units, index),
    };
  });
  // Some tools add a `file` that only carries the original.
  const meant = deliveries.filter(({ isUnnamed, messages }) => !isUnnamed || messages.length > 0);
  return meant.length > 0 ? meant : deliveries;
}
