import type { Position } from '../diagnostics/positions';
import { quoted, suggestion } from '../diagnostics/suggest';
import { follows, idRule } from '../fields/names';
import { localeOf } from '../format/languages';
import type { Project } from '../format/project';
import { isOutdated, messageIn, sourceLanguageOf, writtenIn } from '../messages/fingerprints';
import { MessageError, parseMessage } from '../messages/message';
import { doubtAboutSpaces } from './cell-doubts';
import { fail, type Incoming, type Place, warn } from './decode';
import { COPY_OF_SOURCE, type Doubt, doubtAbout, hasSeveralWords, isBlank } from './doubts';
import type { Received } from './entries';
import { guarded, unguarded } from './guard';

/** `before` and `after` are equal where an outdated translation is confirmed as it is. */
export interface Change extends Position, Pick<Place, 'sheet'> {
  readonly id: string;
  readonly language: string;
  readonly before: string | undefined;
  readonly after: string;
  /** What the file shows it to be translated from, where that is not the source as the project has it. */
  readonly staleSource?: string;
}

const MAX_SUGGESTIONS = 50;

/** Line ends and the composition of accents change on the way without anyone meaning it. */
function isSame(a: string | undefined, b: string | undefined): boolean {
  const plain = (text: string | undefined) => text?.replace(/\r\n?/g, '\n').normalize();
  return a === b || plain(a) === plain(b);
}

/** Some systems write an accent apart from its letter. Full normalisation would also change ideographs and pointing. */
function composed(message: string): string {
  return message.replace(/\P{M}[\u0300-\u036f\u3099\u309a]+|[\u1100-\u11ff]+/gu, (found) => found.normalize());
}

/**
 * A spreadsheet that has read `007` or `56%` as a number gives back `7` or `56.00%`. One that has saved a CSV file as a
 * workbook gives back the apostrophes that guard its cells.
 */
function isMangled(before: string | undefined, { message, cell }: Received): boolean {
  if (!cell || before === undefined) return false;
  if (isSame(guarded(before), message) || isSame(unguarded(before), message)) return true;
  if (cell.kind === 'boolean') return before.toUpperCase() === message;
  return before.trim() !== '' && Number(before.replace(',', '.').replace(/\s?%$/, 'e-2')) === cell.number;
}

function faultIn(message: string): string | undefined {
  try {
    parseMessage(message);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof MessageError) return thrown.message;
    throw thrown;
  }
}

const isGuarded = (cell: Received['cell']): boolean => cell?.text.startsWith("'") === true;

const subjectOf = (id: string, language: string): string => `${quoted(id)} in ${quoted(language)}`;

/** Works out what a file changes, and gathers all that is wrong with it. */
export class Comparison {
  readonly changes: Change[] = [];
  readonly addedTexts = new Set<string>();
  private readonly seen = new Map<string, Received>();
  private readonly passedOver = new Set<string>();
  private readonly ids: ReadonlyMap<string, string>;

  constructor(
    private readonly project: Project,
    private readonly incoming: Incoming,
    private readonly adds: boolean,
  ) {
    this.ids = new Map(Object.keys(project.texts).map((id) => [id.normalize(), id]));
  }

  take(language: string, received: Received): void {
    const id = this.idOf(received);
    if (id === undefined) return;
    const { message, source, line, column, sheet } = received;
    const before = messageIn(this.project, language, id);
    const ownSource = messageIn(this.project, sourceLanguageOf(this.project), id);
    const isStale = source !== undefined && !isSame(source, ownSource ?? source);
    const change = { id, language, before, line, column, sheet };

    if (isSame(before, message) || isMangled(before, received)) {
      const confirms = received.isFinal && !received.doubt && !isStale && isOutdated(this.project, language, id);
      if (this.isFirst(id, language, received) && confirms && before !== undefined)
        this.changes.push({ ...change, after: before });
      return;
    }
    const doubt = received.doubt ?? this.doubtAbout(id, language, received);
    if (doubt) this.passOver(id, language, doubt, received);
    else if (this.isFirst(id, language, received) && this.isValid(id, language, received)) {
      if (!this.ids.has(id.normalize())) this.addedTexts.add(id);
      this.changes.push({ ...change, after: composed(message), staleSource: isStale ? source : undefined });
      this.remarkOn(id, language, received);
    }
  }

  private idOf(received: Received): string | undefined {
    const id = received.id.normalize();
    const known = this.ids.get(id) ?? this.ids.get(unguarded(id));
    if (known !== undefined) return known;
    if (this.adds && follows(idRule, id)) return id;
    if (!this.passedOver.has(id)) {
      const near = suggestion(id, this.passedOver.size < MAX_SUGGESTIONS ? this.ids.values() : []);
      const toAdd = received.doubt ? '' : '; add it with `--add`';
      const otherwise = this.adds ? `; an id must be ${idRule.expected}` : toAdd;
      const advice = near.includes('did you mean') ? near : otherwise;
      warn(
        this.incoming,
        'unknown-text',
        `the project has no text ${quoted(id)}, so it is passed over${advice}`,
        received,
      );
    }
    this.passedOver.add(id);
    return undefined;
  }

  private doubtAbout(id: string, language: string, { message, isFinal, cell }: Received): Doubt | undefined {
    const { project } = this;
    const first = sourceLanguageOf(project);
    const source = messageIn(project, first, id) ?? this.seen.get(`${first} ${id}`)?.message;
    const before = messageIn(project, language, id);
    const isNew = before === undefined;
    const isMeant = isFinal === true || isGuarded(cell);
    // A language may have no word for something, such as a unit. Only a message that is marked as meant can say so.
    if (isNew && isBlank(message) && isMeant) return undefined;
    // Some tools export the source wherever they have no translation.
    if (!isNew && !isFinal && isSame(message, source) && hasSeveralWords(message)) return COPY_OF_SOURCE;
    const aboutSpaces = cell && !isNew && !isMeant ? doubtAboutSpaces(message, before) : undefined;
    return (
      aboutSpaces ?? doubtAbout(message, messageIn(project, writtenIn(project, language, id), id) ?? source, source)
    );
  }

  /** Warns where a message that is taken may not be quite what the translator saw. */
  private remarkOn(id: string, language: string, received: Received): void {
    const { message, leftOut, cell } = received;
    const subject = subjectOf(id, language);
    if (leftOut !== undefined)
      warn(this.incoming, 'tool-markup', `${subject} is read without the tag ${quoted(leftOut)}`, received);
    const source = messageIn(this.project, sourceLanguageOf(this.project), id) ?? '';
    const isPadded = (text: string) => text !== text.trim();
    if (cell && !isGuarded(cell) && isPadded(message) && !isPadded(source)) {
      const remark = 'is read with the space at its start or end; remove that unless you mean it';
      warn(this.incoming, 'stray-space', `${subject} ${remark}`, received);
    }
    if (cell?.number === undefined || !/\d[.,]\d/.test(message)) return;
    const locale = localeOf(this.project.settings.languages.find((each) => each.id === language) ?? { id: language });
    if ((0.5).toLocaleString(locale).includes('.')) return;
    const cause = 'a workbook does not record its decimal sign; to choose it, format the cell as text';
    warn(this.incoming, 'decimal-sign', `${subject} is read as ${quoted(message)}, since ${cause}`, received);
  }

  private passOver(id: string, language: string, { code, reason, advice }: Doubt, place: Place): void {
    const ending = advice === undefined ? '' : `; ${advice}`;
    warn(this.incoming, code, `${subjectOf(id, language)} ${reason}, and is passed over${ending}`, place);
  }

  /** A later sheet may well be a copy of how things were, so only rows of one sheet have to agree. */
  private isFirst(id: string, language: string, received: Received): boolean {
    const twin = this.seen.get(`${language} ${id}`);
    if (!twin) this.seen.set(`${language} ${id}`, received);
    if (!twin || isSame(twin.message, received.message)) return !twin;
    const disagreement = `${subjectOf(id, language)} has another message in line ${twin.line}`;
    if (twin.sheet === received.sheet && this.ids.has(id.normalize()))
      fail(this.incoming, 'duplicate-text', `${disagreement}; keep one`, received, { text: id, language });
    else {
      const where = twin.sheet === received.sheet ? '' : ` of ${quoted(twin.sheet)}`;
      warn(this.incoming, 'duplicate-text', `${disagreement}${where}, so this one is passed over`, received);
    }
    return false;
  }

  /** A broken message stops the import, unless it is for a text that the project does not have. */
  private isValid(id: string, language: string, received: Received): boolean {
    const subject = subjectOf(id, language);
    const syntax = faultIn(received.message);
    const fault =
      received.cell?.kind === 'date'
        ? `the spreadsheet has made a date of ${subject}; format the cell as text, and type it again`
        : syntax && `${subject}: ${syntax}`;
    if (fault === undefined) return true;
    if (this.ids.has(id.normalize())) fail(this.incoming, 'invalid-message', fault, received, { text: id, language });
    else warn(this.incoming, 'invalid-message', `${fault}; it is not added`, received);
    return false;
  }
}
