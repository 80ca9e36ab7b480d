import type { Message } from '../../../runtime/text/definitions';
import { own } from '../../../schema/fields/objects';
import type { Project } from '../../../schema/format/project';
import type { Wildcard } from '../../../schema/format/texts';

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const DIGITS = '0123456789 +-.,';

/** The parts of a message, with the case `other` for each plural or select. */
function plainPartsOf(message: Message): (string | { readonly wildcard: string })[] {
  if (typeof message === 'string') return [message];
  return message.flatMap((part) =>
    typeof part !== 'string' && 'cases' in part ? plainPartsOf(part.cases.other ?? '') : part,
  );
}

/** What a message shows whatever its wildcards hold. */
export function literalsOf(message: Message): string {
  return plainPartsOf(message)
    .filter((part) => typeof part === 'string')
    .join('');
}

/** A message as firmware gets it. Firmware fills in only a text that has wildcards, so only there are braces doubled. */
export function firmwareString(message: Message, hasWildcards: boolean): string {
  const printed = plainPartsOf(message).map((part) =>
    typeof part !== 'string' ? `{${part.wildcard}}` : hasWildcards ? part.replace(/[{}]/g, '$&$&') : part,
  );
  return printed.join('');
}

export function hasBranches(message: Message): boolean {
  return typeof message !== 'string' && message.some((part) => typeof part !== 'string' && 'cases' in part);
}

function charactersOfValue(wildcard: Wildcard | undefined): string {
  if (wildcard?.type === 'text') return '';
  if (wildcard?.type === 'string') return wildcard.characters ?? ASCII;
  if (wildcard?.type === 'integer' || wildcard?.type === 'decimal')
    return 'format' in wildcard && wildcard.format === 'hex' ? `${DIGITS}ABCDEF` : DIGITS;
  return ASCII;
}

/** The characters that showing a text can take, but for those of the texts that its wildcards can hold. */
export function charactersOfText(project: Project, id: string, message: Message): string {
  const wildcards = own(project.texts, id)?.wildcards;
  return plainPartsOf(message)
    .map((part) => (typeof part === 'string' ? part : charactersOfValue(own(wildcards, part.wildcard))))
    .join('');
}
