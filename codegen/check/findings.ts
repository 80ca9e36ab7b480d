import type { Rect } from '../../runtime/graphics/rect';
import type { WildcardValues } from '../../runtime/text/definitions';
import { type Problem, warning } from '../../schema/diagnostics/diagnostic';
import { type Acceptance, TEXT_FINDINGS } from '../../schema/format/accepted';
import type { Props } from '../plan/plan';

/** Where on a screen a fault shows. */
export interface Outline {
  /** `app.json` for the app layer. */
  readonly screen: string;
  readonly language: string;
  readonly theme: string;
  readonly area: Readonly<Rect>;
  readonly problem: Problem;
  /** The names that lead from the screen, through instances and lists, to the widget. */
  readonly widgets: readonly string[];
  /** What brings the fault about: changes to the widget's props, and values for its wildcards. */
  readonly state: Props;
  readonly wildcards: WildcardValues;
}

/** One occurrence of a fault. */
export interface Finding {
  readonly problem: Problem;
  readonly pixels?: number;
  /** The text has no room at all, so the fault is there in any font. */
  readonly hasNoRoom?: boolean;
  /** Findings with the same key are one fault, such as that of a component in each of its instances. */
  readonly key?: string;
  readonly outline?: Omit<Outline, 'problem'>;
}

export interface CheckResult {
  readonly problems: Problem[];
  readonly outlines: Outline[];
}

const SUBJECTS = ['text', 'language', 'screen', 'widget'] as const;

/** The entry for `accepted` in project.json that silences a problem; undefined if it cannot be accepted. */
export function acceptanceOf(
  problem: Pick<Problem, 'code' | (typeof SUBJECTS)[number]> & { component?: string },
): Acceptance | undefined {
  const code = TEXT_FINDINGS.find((each) => each === problem.code);
  const { text, language, screen, widget, component } = problem;
  return code && { code, text, language, screen: component === undefined ? screen : undefined, widget };
}

function covers(accepted: Acceptance, { problem, pixels = 0 }: Finding): boolean {
  return (
    accepted.code === problem.code &&
    pixels <= (accepted.pixels ?? Infinity) &&
    SUBJECTS.every((subject) => accepted[subject] === undefined || accepted[subject] === problem[subject])
  );
}

function keepWorst(worst: Map<unknown, Finding>, key: unknown, finding: Finding): void {
  const before = worst.get(key);
  if (!before || (finding.pixels ?? 0) > (before.pixels ?? 0)) worst.set(key, finding);
}

/** Drops what is accepted, and reports each fault once, at its worst. `isWhole` says that all was checked. */
export function settle(findings: readonly Finding[], accepted: readonly Acceptance[], isWhole: boolean): CheckResult {
  const used = new Set<Acceptance>();
  const worst = new Map<unknown, Finding>();
  const worstOutlined = new Map<unknown, Finding>();
  for (const finding of findings) {
    const covering = accepted.filter((each) => covers(each, finding));
    for (const each of covering) used.add(each);
    if (covering.length > 0) continue;
    const { key, outline } = finding;
    keepWorst(worst, key ?? finding, finding);
    if (outline)
      keepWorst(worstOutlined, JSON.stringify([key, outline.screen, outline.language, outline.widgets]), finding);
  }
  const outlines = [...worstOutlined.values()].flatMap(({ outline, problem }) =>
    outline ? { ...outline, problem } : [],
  );
  const idle = accepted.flatMap((each, index) =>
    isWhole && !used.has(each)
      ? warning('unused-acceptance', ['settings', 'accepted', index], 'no finding matches this any more; remove it')
      : [],
  );
  return { problems: [...Array.from(worst.values(), ({ problem }) => problem), ...idle], outlines };
}
