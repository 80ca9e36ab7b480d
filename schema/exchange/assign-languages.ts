import { quoted, suggestion } from '../diagnostics/suggest';
import type { Language } from '../format/languages';
import { fileNameFault } from '../validation/check-settings';
import { type Incoming, warn } from './decode';
import type { Delivery } from './entries';
import { FITS, type Match, matchLanguage, tagNamedBy } from './match-language';

const LANGUAGE_TAG = /^[a-z]{2,3}([-_][a-z\d]{2,4}){0,2}$/i;

/** Of two columns that fit one language, such as `de` and `de-CH`, it is the better one's. Nothing is guessed in a tie. */
function matchesOf(deliveries: readonly Delivery[], languages: readonly Language[]): Map<Delivery, Match> {
  const matches = deliveries.flatMap((delivery) => {
    const match = matchLanguage(languages, delivery);
    return match ? [{ delivery, match, rank: FITS.indexOf(match.fit) }] : [];
  });
  const winners = matches.filter(({ delivery, match, rank }) =>
    matches.every((other) => {
      const isRival = other.match.language === match.language && other.delivery.sheet === delivery.sheet;
      if (!isRival || other.delivery.label === delivery.label) return true;
      return match.fit === 'region' ? rank < other.rank : rank <= other.rank;
    }),
  );
  return new Map(winners.map(({ delivery, match }) => [delivery, match]));
}

/** The id that the language would get in the project. */
function idToAdd(label: string, languages: readonly Language[]): string | undefined {
  const id = LANGUAGE_TAG.test(label) ? label.replaceAll('_', '-') : tagNamedBy(label, languages);
  const taken = languages.map((language) => language.id);
  return id !== undefined && fileNameFault(id, taken) === undefined ? id : undefined;
}

export interface Assignment {
  /** The id of each delivery's language. One that is left out has been warned of. */
  readonly ids: ReadonlyMap<Delivery, string>;
  readonly added: readonly Language[];
}

/** Decides which language each column or file is in. With `only`, the others are passed over in silence. */
export function assignLanguages(
  incoming: Incoming,
  deliveries: readonly Delivery[],
  languages: readonly Language[],
  { adds, only }: { adds: boolean; only?: string },
): Assignment {
  const matches = matchesOf(deliveries, languages);
  const ids = new Map<Delivery, string>();
  const added: Language[] = [];
  for (const delivery of deliveries) {
    const { label, isLoose } = delivery;
    const match = matches.get(delivery);
    if (only !== undefined) {
      if (match?.language.id === only) ids.set(delivery, only);
      continue;
    }
    const newId = idToAdd(label, languages);
    // Whoever adds languages from a table means `de-CH` as one beside `de`.
    const isBeside = adds && match?.fit === 'region' && !isLoose;
    if (match && !(isBeside && newId !== undefined)) ids.set(delivery, match.language.id);
    else if (adds && newId !== undefined) {
      const earlier = added.find(({ id }) => id.toLowerCase() === newId.toLowerCase());
      if (!earlier) added.push({ id: newId });
      ids.set(delivery, earlier?.id ?? newId);
    } else warn(incoming, 'unknown-language', whyPassedOver(delivery, languages, newId), delivery);
  }
  return { ids, added };
}

function whyPassedOver(delivery: Delivery, languages: readonly Language[], newId: string | undefined): string {
  const { label } = delivery;
  const known = languages.map(({ id }) => id);
  const advice = newId === undefined ? suggestion(label, known) : '; add it with `--add`';
  if (label === '') return `a column with no header is passed over${advice}`;
  const contested = matchLanguage(languages, delivery)?.language.id;
  if (contested === undefined) return `${quoted(label)} is no language of the project, and is passed over${advice}`;
  return `${quoted(label)} is passed over, since the file holds another that fits ${quoted(contested)}; head the one that you mean ${quoted(contested)}`;
}
