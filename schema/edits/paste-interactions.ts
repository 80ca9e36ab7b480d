// Copy and paste of interactions alone. Like widgets, they travel with all that they name.
import { valueAt } from '../fields/objects';
import type { Project } from '../format/project';
import type { DesignPath } from '../format/screen';
import type { Interaction } from '../interactions/interaction';
import { scopeOf } from '../scope/scope';
import { knownIds, type Reference } from '../validation/references';
import { type CopiedWidgets, copyParts, pasteDefinitions, type PasteOptions } from './clipboard';
import { designIn } from './design';
import { combine, type Edit, setValue } from './edit';
import { redirectEach } from './redirect';

export interface CopiedInteractions extends CopiedWidgets {
  /** The widget that they are about. One that they are pasted onto takes its place. */
  readonly subject?: string;
}

/** Without a `subject`, it is the widget that starts them all, if there is one. */
export function copyInteractions(
  project: Project,
  designPath: DesignPath,
  indexes: readonly number[],
  subject?: string,
): CopiedInteractions {
  const all = designIn(project, designPath).interactions ?? [];
  const interactions = indexes.flatMap((index) => all[index] ?? []);
  const [source, ...otherSources] = new Set(interactions.map(({ on }) => valueAt(on, ['of'])));
  const copied = copyParts(project, designPath, [], interactions);
  return {
    ...copied,
    definitions: copied.definitions.map((definition) => ({ ...definition, isPrivate: false })),
    subject: subject ?? (typeof source === 'string' && otherSources.length === 0 ? source : undefined),
  };
}

export interface InteractionPasteOptions extends Pick<PasteOptions, 'isSameProject' | 'assetIds'> {
  /** Each of these widgets gets its own copies, in place of the subject. */
  readonly onto?: readonly string[];
  /** Without it, they go to the end. */
  readonly index?: number;
}

export interface InteractionPaste {
  readonly edit: Edit;
  /** Of the first that was pasted. */
  readonly index: number;
  /** What they name, and is not here. Those parts stay, so that the user can choose something else. */
  readonly missing: readonly string[];
}

export function pasteInteractions(
  project: Project,
  designPath: DesignPath,
  copied: CopiedInteractions,
  options: InteractionPasteOptions = {},
): InteractionPaste {
  const { subject, references } = copied;
  const { onto = [] } = options;
  const { edits, renamed } = pasteDefinitions(project, copied, options);
  const scope = scopeOf(project, designPath);
  const missing = new Set<string>();

  const copyFor = (target: string | undefined): Interaction[] => {
    const nameFor = ({ kind, id, atKey }: Reference) => {
      if (atKey) return undefined;
      return kind === 'widget' && id === subject ? target : renamed.get(`${kind} ${id}`);
    };
    const interactions = structuredClone(copied.interactions);
    redirectEach({ interactions }, references, nameFor);
    for (const found of references.filter(({ kind }) => /^(widget|screen|language|theme)$/.test(kind))) {
      const id = nameFor(found) ?? found.id;
      if (!knownIds(project, found.kind, designPath).includes(id)) missing.add(id);
    }
    // Only buttons are clicked. For any other widget, the same gesture is a tap.
    const isButton = 'click' in scope.eventsOf(scope.widget(target));
    for (const { on } of interactions)
      if (on.event === 'click' && target !== undefined && on.of === target && !isButton) on.event = 'tap';
    return interactions;
  };

  const pasted = subject === undefined || onto.length === 0 ? copyFor(undefined) : onto.flatMap(copyFor);
  const present = designIn(project, designPath).interactions ?? [];
  const index = Math.min(options.index ?? Infinity, present.length);
  edits.push(setValue('', [...designPath, 'interactions'], present.toSpliced(index, 0, ...pasted)));
  return { edit: combine(`Paste interaction${pasted.length === 1 ? '' : 's'}`, edits), index, missing: [...missing] };
}
