import { attributeOf, type Element } from '../../reading/xml-tree';

/**
 * How far a translation is. A target that is `new` may be a copy of its source, and a `guess` is one that a tool has
 * proposed or a reviewer has turned down.
 */
export type Progress = 'new' | 'guess' | 'draft' | 'final';

/** Trados marks each segment. It has no mark for one that nobody has touched. */
function inTrados({ attributes: { conf, origin = '', percent = '0' } }: Element): Progress {
  if (conf === undefined || conf === 'Unspecified') return 'new';
  if (conf.startsWith('Rejected')) return 'guess';
  if (conf !== 'Draft') return 'final';
  if (origin === 'source') return 'new';
  const isProposed =
    /^(n?mt|adaptive-mt)$/.test(origin) || (/^(tm|auto-propagated)$/.test(origin) && Number(percent) < 100);
  return isProposed ? 'guess' : 'draft';
}

function inMemoQ(status: string, percent: number): Progress {
  if (status === 'NotStarted') return 'new';
  if (/Confirmed$|^Proofread$/.test(status)) return 'final';
  const isProposed =
    /^(MachineTranslated|AssembledFromFragments)$/.test(status) || (status === 'PreTranslated' && percent < 100);
  return isProposed || status === 'Rejected' ? 'guess' : 'draft';
}

function inPhrase(unit: Element, confirmed: string): Progress {
  if (confirmed !== '0') return 'final';
  const origin = attributeOf(unit, 'trans-origin');
  return origin === 'mt' || (origin === 'tm' && Number(attributeOf(unit, 'score')) < 1) ? 'guess' : 'new';
}

function inStandard(unit: Element, segment: Element, target: Element | undefined): Progress {
  const state = target?.attributes.state ?? segment.attributes.state;
  const qualifier = target?.attributes['state-qualifier'] ?? '';
  if (unit.attributes.approved === 'yes' || /^(translated|reviewed|final|signed-off)$/.test(state ?? ''))
    return 'final';
  // Weblate and the Translate Toolkit write a fuzzy entry with one of these states.
  if (/^needs-(translation|adaptation|l10n)$/.test(state ?? '')) return 'guess';
  if (/^(fuzzy-match|rejected-.*|.*-suggestion|leveraged-mt)$/.test(qualifier)) return 'guess';
  return state === 'new' || state === 'initial' || unit.attributes.translate === 'no' ? 'new' : 'draft';
}

/** A tool's own mark goes before the standard's, which it leaves as it found it. */
export function progressOf(
  unit: Element,
  segment: Element,
  target: Element | undefined,
  tradosMark?: Element,
): Progress {
  if (tradosMark) return inTrados(tradosMark);
  const status = attributeOf(unit, 'status');
  if (status !== undefined) return inMemoQ(status, Number(attributeOf(unit, 'percent') ?? 0));
  const confirmed = attributeOf(unit, 'confirmed');
  return confirmed === undefined ? inStandard(unit, segment, target) : inPhrase(unit, confirmed);
}
