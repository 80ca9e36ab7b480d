import type { Font } from '../../../../runtime/text/font';
import type { Diagnostic } from '../../../../schema/diagnostics/diagnostic';
import { byPlace } from '../../../../schema/reading/locate';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import type { Conversion } from '../convert';
import { type Acceptance, covers } from './accepted';
import { checkFit } from './check-fit';
import { checkTranslations } from './check-translations';
import { checkWildcards } from './check-wildcards';
import { CheckedProject } from './checked-project';
import type { Finding } from './finding';
import { type Placement, placementsIn } from './placements';
import { findingOfGap, unmeasuredTexts } from './unmeasured';

export interface CheckOptions {
  readonly openFont: (path: string) => Font;
  readonly accepted: readonly Acceptance[];
  /** By their ids in the original. Without them, all. */
  readonly languages?: readonly string[];
}

export interface CheckedOriginal {
  /** Each fault once, and each acceptance that is no longer needed. */
  readonly diagnostics: Diagnostic[];
  /** Every occurrence that is not accepted. */
  readonly findings: readonly Finding[];
  /** How many texts lack their font in a language, whether or not that is accepted. */
  readonly unmeasured: number;
  readonly neededAcceptances: readonly Acceptance[];
  readonly placements: ReadonlyMap<WidgetNode, readonly Placement[]>;
}

/** What keeps a project from being drawn and measured whole. */
export function gapsIn({ original, diagnostics }: Conversion): Diagnostic[] {
  const unknown = diagnostics.filter(({ code }) => code === 'import-unsupported');
  return [...original.absent, ...unknown.map((each) => ({ ...each, code: 'not-understood' }))].sort(byPlace);
}

/** Checks a TouchGFX project by the rules of TouchGFX's engine and converters. */
export function checkOriginal(
  conversion: Conversion,
  { openFont, accepted, languages }: CheckOptions,
): CheckedOriginal {
  const { original } = conversion;
  const project = new CheckedProject(original, openFont);
  const placements = placementsIn(conversion.project, original);
  const checkedLanguages = languages ?? [...original.languages.keys()];
  const unmeasuredByCause = unmeasuredTexts(project, checkedLanguages);
  const all: Finding[] = [
    ...gapsIn(conversion).map((gap) => findingOfGap(gap, unmeasuredByCause)),
    ...checkedLanguages.flatMap((language) => [
      ...checkTranslations(project, language),
      ...checkWildcards(project, language),
      ...checkFit(project, language, placements),
    ]),
  ];

  const needed = new Set<Acceptance>();
  const findings = all.filter((finding) => {
    const covering = accepted.filter((acceptance) => covers(acceptance, finding));
    for (const acceptance of covering) needed.add(acceptance);
    return covering.length === 0;
  });
  const firsts = new Map<unknown, Diagnostic>();
  for (const { diagnostic, key = diagnostic } of findings) if (!firsts.has(key)) firsts.set(key, diagnostic);
  // An entry for a language that was not checked may well be needed.
  const isNeeded = (acceptance: Acceptance) => languages !== undefined || needed.has(acceptance);
  const idle = accepted.flatMap((acceptance): Diagnostic[] => {
    if (isNeeded(acceptance) || !acceptance.place) return [];
    const message = 'no finding matches this any more; remove it';
    return [{ severity: 'warning', code: 'unused-acceptance', message, ...acceptance.place }];
  });
  const diagnostics = [...firsts.values(), ...idle].sort(byPlace);
  const unmeasured = new Set([...unmeasuredByCause.values()].flatMap((texts) => [...texts])).size;
  return { diagnostics, findings, unmeasured, neededAcceptances: accepted.filter(isNeeded), placements };
}
