import { PSEUDO_LANGUAGES } from '../../../../schema/format/languages';
import { pseudoMessage } from '../../../../schema/messages/pseudo';
import type { Font } from '../../../../runtime/text/font';
import type { WidgetNode } from '../../../../schema/widgets/descriptor';
import type { Original } from '../convert';
import type { SourceDesign } from '../designs';
import type { Subject } from '../source/report';
import type { SourceNode } from '../source/source-node';
import type { SourceText, SourceTranslation } from '../texts/database';
import type { TextUse } from '../texts/labels';
import { isUntranslated } from '../texts/placeholders';
import { joinAtSlots, splitAtSlots } from '../texts/slots';
import { Fonts } from './fonts';

/** A use of a text, with the widget that shows it. */
export interface Site extends TextUse {
  readonly widget: WidgetNode;
  /** The widget in the original, and its name there. */
  readonly origin: SourceNode;
  readonly name: string;
  readonly subject: Subject;
}

function sitesOf({ uses, widgetsOf }: Original): Site[] {
  const byName = new Map<SourceDesign, Map<string, [WidgetNode, SourceNode]>>();
  for (const [design, { origins }] of widgetsOf)
    byName.set(design, new Map(Array.from(origins, (pair) => [pair[0].name, pair])));
  return uses.flatMap((use) => {
    const { design } = use.owner;
    const [widget, origin] = byName.get(design)?.get(use.owner.name) ?? [];
    // A button that cannot be seen is a touch area, whatever label it was left with.
    if (!widget || !origin || use.text.isStandIn || (widget.type === 'Button' && widget.alpha === 0)) return [];
    const name = origin.string('Name') || widget.name;
    return {
      ...use,
      widget,
      origin,
      name,
      subject: { [design.kind]: design.originalName, widget: name, text: use.text.id },
    };
  });
}

/** A project as the checks see it. */
export class CheckedProject {
  readonly sites: readonly Site[];
  readonly fonts: Fonts;
  /** The texts that widgets show, and those that are only ever the initial value of a wildcard. */
  readonly shown: ReadonlySet<SourceText>;
  readonly initialValues: ReadonlySet<SourceText>;

  constructor(
    readonly original: Original,
    openFont: (path: string) => Font,
  ) {
    this.sites = sitesOf(original);
    this.shown = new Set(this.sites.map(({ text }) => text));
    const initial = original.uses.flatMap(({ slots }) => slots.flatMap((slot) => slot?.initial ?? []));
    this.initialValues = new Set(initial.filter((text) => !this.shown.has(text)));
    this.fonts = new Fonts(original, this.initialValues, openFont);
  }

  /** Whether a language is made up from the first, to try longer texts. */
  isPseudo(language: string): boolean {
    return PSEUDO_LANGUAGES.includes(language) && !this.original.languages.has(language);
  }

  /** Undefined where nobody has written one yet. That is a finding of its own, and there is nothing to measure. */
  translationOf(text: SourceText, language: string): SourceTranslation | undefined {
    if (!this.isPseudo(language)) return isUntranslated(text, language) ? undefined : text.translations.get(language);
    const first = text.translations.get(this.original.database.languages[0] ?? '');
    if (!first) return undefined;
    const { literals, notes } = splitAtSlots(first.content);
    const madeUp = literals
      .map((literal) => pseudoMessage(literal, language))
      .filter((each) => typeof each === 'string');
    return { ...first, content: joinAtSlots({ literals: madeUp, notes }) };
  }
}
