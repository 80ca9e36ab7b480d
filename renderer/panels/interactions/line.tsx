import { ChevronRight, CircleAlert, Ellipsis, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, memo, type MouseEvent, type PointerEvent } from 'react';
import type { Problem } from '../../../schema/diagnostics/diagnostic';
import { valueAt } from '../../../schema/fields/objects';
import type { DesignPath } from '../../../schema/format/screen';
import type { Interaction } from '../../../schema/interactions/interaction';
import { InteractionForm } from './form';
import { type Phrase, textOf } from './sentence';

export interface LineHandlers {
  onClick(event: MouseEvent, index: number): void;
  onPress(event: PointerEvent, index: number): void;
  onKey(event: KeyboardEvent, index: number): void;
  onMenu(event: MouseEvent, index: number): void;
}

interface Props {
  designPath: DesignPath;
  index: number;
  interaction: Interaction;
  sentence: readonly Phrase[];
  /** Of its worst problem. They are passed apart, since each check makes new objects. */
  severity: Problem['severity'] | undefined;
  message: string | undefined;
  isOpen: boolean;
  isSelected: boolean;
  isTabStop: boolean;
  /** Always the same object, so that a line is rendered only when it has changed. */
  handlers: { readonly current: LineHandlers | undefined };
}

const HELP = 'Click to edit, or drag to reorder. A right click copies, duplicates or deletes.';

function Sentence({ phrases }: { phrases: readonly Phrase[] }) {
  return phrases.map((phrase, at) => {
    if (typeof phrase === 'string') return phrase;
    return (
      <bdi key={at} data-look={phrase.look}>
        {phrase.text}
      </bdi>
    );
  });
}

export const InteractionLine = memo(function InteractionLine(props: Props) {
  const { designPath, index, interaction, sentence, severity, message, isOpen, isSelected, handlers } = props;
  const label = `Interaction ${index + 1}`;
  const lacksKey = valueAt(interaction.on, ['key']) === '';
  const onMenu = (event: MouseEvent) => handlers.current?.onMenu(event, index);
  return (
    <div className="interaction" role="group" aria-label={label} data-reorder={index} data-open={isOpen || undefined}>
      <div className="interaction-head" data-selected={isSelected || undefined} data-help={message ?? HELP}>
        <button
          className="interaction-line"
          title={textOf(sentence)}
          aria-expanded={isOpen}
          aria-description={isSelected ? 'Selected' : undefined}
          tabIndex={props.isTabStop ? 0 : -1}
          onClick={(event) => handlers.current?.onClick(event, index)}
          onPointerDown={(event) => handlers.current?.onPress(event, index)}
          onKeyDown={(event) => handlers.current?.onKey(event, index)}
          onContextMenu={onMenu}
        >
          <ChevronRight />
          <span className="sentence">
            {interaction.note && <span className="hint name">{interaction.note}</span>}
            <Sentence phrases={sentence} />
            {lacksKey && <span className="warning"> (never runs: name a key)</span>}
          </span>
          {severity === 'error' && <CircleAlert className="error" role="img" aria-label="Error" />}
          {severity === 'warning' && <TriangleAlert className="warning" role="img" aria-label="Warning" />}
        </button>
        {/* The keyboard reaches the same menu with the menu key, and each entry with a shortcut. */}
        <button className="icon-button" aria-label={`Menu of ${label.toLowerCase()}`} tabIndex={-1} onClick={onMenu}>
          <Ellipsis />
        </button>
      </div>
      {isOpen && <InteractionForm path={[...designPath, 'interactions', index]} interaction={interaction} />}
    </div>
  );
});
