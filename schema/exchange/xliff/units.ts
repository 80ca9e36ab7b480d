// Brings the units of both versions, and of each tool, into one form.
import type { Position } from '../../diagnostics/positions';
import { attributeOf, childOf, childrenOf, descendantsOf, type Element, textIn } from '../../reading/xml-tree';
import { byId, type CodeContent, type Piece, piecesIn, withPhraseCodes } from './inline';
import { type Progress, progressOf } from './progress';

export interface PlacedElement extends Element, Position {}

/** A sentence, which a translator does or leaves as one. */
export interface Segment {
  readonly source: readonly Piece[];
  readonly target: readonly Piece[];
  readonly progress: Progress;
}

export interface Unit extends Position {
  /** Its name, and then its id. */
  readonly names: readonly string[];
  /** What a tool that has renumbered it may have kept of its name. */
  readonly contexts: readonly string[];
  readonly isRenumbered: boolean;
  readonly source: readonly Piece[];
  /** Undefined where two parts claim one place in it. */
  readonly target: readonly Piece[] | undefined;
  readonly segments: readonly Segment[];
  /** A tool has cut it into segments, if only into one. */
  readonly isSegmented: boolean;
  /** Its target is a share of the translation of several units. */
  readonly isMerged: boolean;
  readonly language: string | undefined;
}

type Content = Pick<Unit, 'source' | 'target' | 'segments' | 'isSegmented'>;
type Read = (element: Element | undefined) => Piece[];

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Takes out the line breaks and the indentation that a formatter has put around and into a text. */
function withoutLayout(pieces: readonly Piece[]): Piece[] {
  const [first] = pieces;
  if (typeof first !== 'string' || !/^\n[ \t]/.test(first)) return [...pieces];
  return pieces.map((piece, index) => {
    if (typeof piece !== 'string') return piece;
    const lines = piece.split('\n').map((line, at) => (at === 0 ? line : line.replace(/^[ \t]+/, '')));
    if (index === 0) lines.shift();
    if (index === pieces.length - 1 && lines.at(-1) === '') lines.pop();
    return lines.join(' ');
  });
}

function segmentMarksIn(parent: Element | undefined): Element[] {
  return descendantsOf(parent, 'mrk').flatMap((mark) =>
    mark.attributes.mtype === 'seg' ? mark : segmentMarksIn(mark),
  );
}

function contentOfVersion1(unit: Element, read: Read): Content {
  const [source, segmented, target] = ['source', 'seg-source', 'target'].map((name) => childOf(unit, name));
  const whole = { source: read(source), target: read(target) };
  const tradosMarks = byId(childrenOf(childOf(unit, 'seg-defs'), 'seg'));
  const byMid = (parent: Element | undefined) =>
    new Map(segmentMarksIn(parent).map((mark, index) => [mark.attributes.mid ?? String(index), mark]));
  const sources = byMid(segmented);
  const targets = byMid(target);
  if (targets.size === 0) {
    const progress = progressOf(unit, unit, target, [...tradosMarks.values()][0]);
    return { ...whole, segments: [{ ...whole, progress }], isSegmented: false };
  }
  const segments = [...new Set([...sources.keys(), ...targets.keys()])].map((mid) => ({
    source: sources.has(mid) ? read(sources.get(mid)) : whole.source,
    target: read(targets.get(mid)),
    // Trados spells the space in the id of a segment that was split.
    progress: progressOf(unit, unit, target, tradosMarks.get(mid.replaceAll('_x0020_', ' '))),
  }));
  return { ...whole, segments, isSegmented: true };
}

function contentOfVersion2(unit: Element, read: Read): Content {
  const parts = childrenOf(unit, 'segment', 'ignorable').map((part, index) => {
    const target = childOf(part, 'target');
    const source = read(childOf(part, 'source'));
    const isSegment = part.name === 'segment';
    return {
      source,
      target: target || isSegment ? read(target) : source,
      progress: progressOf(unit, part, target),
      order: Number(target?.attributes.order ?? index + 1),
      isSegment,
    };
  });
  const ordered = parts.toSorted((a, b) => a.order - b.order);
  const isOrdered = ordered.every(({ order }, index) => order === index + 1);
  const segments = parts.filter(({ isSegment }) => isSegment);
  return {
    source: parts.flatMap(({ source }) => source),
    target: isOrdered ? ordered.flatMap(({ target }) => target) : undefined,
    segments,
    isSegmented: segments.length > 1,
  };
}

interface Surroundings {
  readonly tags: CodeContent['tags'];
  readonly keepsSpaces: boolean;
  readonly contexts: readonly string[];
  readonly isMerged: boolean;
}

function keepsSpaces(element: Element | undefined, inherited: boolean): boolean {
  const stated = element?.attributes['xml:space'];
  return stated === undefined ? inherited : stated === 'preserve';
}

function within(element: Element, outer: Surroundings): Surroundings {
  const contexts = childrenOf(element, 'context-group').flatMap((group) => childrenOf(group, 'context').map(textIn));
  return {
    tags: outer.tags,
    keepsSpaces: keepsSpaces(element, outer.keepsSpaces),
    contexts: [...contexts, ...outer.contexts],
    isMerged: outer.isMerged || element.attributes['merged-trans'] === 'yes',
  };
}

function unitOf(unit: PlacedElement, around: Surroundings): Unit {
  const content = { tags: around.tags, data: byId(childrenOf(childOf(unit, 'originalData'), 'data')) };
  const isPhrase = attributeOf(unit, 'confirmed') !== undefined;
  const read: Read = (element) => {
    const pieces = piecesIn(element, content);
    const tidy = keepsSpaces(element, around.keepsSpaces) ? pieces : withoutLayout(pieces);
    return isPhrase ? withPhraseCodes(tidy, unit) : tidy;
  };
  const { id = '', name, resname = name } = unit.attributes;
  const isNumbered = isPhrase || (/^\d+$/.test(id) && attributeOf(unit, 'status') !== undefined);
  const target = childOf(unit, 'target') ?? childOf(childOf(unit, 'segment'), 'target');
  const { line, column } = target ?? unit;
  return {
    ...(unit.name === 'unit' ? contentOfVersion2(unit, read) : contentOfVersion1(unit, read)),
    names: resname ? [resname, id] : [id],
    contexts: around.contexts,
    isRenumbered: !resname && (isNumbered || GUID.test(id)),
    isMerged: around.isMerged,
    language: target?.attributes['xml:lang'],
    line,
    column,
  };
}

function unitsBelow(parent: PlacedElement, outer: Surroundings): Unit[] {
  return childrenOf(parent, 'body', 'group', 'trans-unit', 'unit').flatMap((child) =>
    child.name.endsWith('unit') ? unitOf(child, within(child, outer)) : unitsBelow(child, within(child, outer)),
  );
}

export function unitsIn(file: PlacedElement, root: Element): Unit[] {
  const tags = byId(descendantsOf(childOf(file, 'header'), 'tag'));
  return unitsBelow(file, within(file, { tags, keepsSpaces: keepsSpaces(root, false), contexts: [], isMerged: false }));
}
