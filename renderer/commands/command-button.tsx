import { Circle } from 'lucide-react';
import { useEditorState, useStudio } from '../studio/context';
import { Button, IconButton, WithTooltip } from '../ui/button';
import { commandNamed, runCommand } from './commands';
import { printKeys } from '../ui/keys';

/** With `text`, a button with words; else one with the command's icon alone. */
export function CommandButton({
  id,
  text,
  look = 'quiet',
}: {
  id: string;
  text?: string;
  look?: 'quiet' | 'plain' | 'primary';
}) {
  const studio = useStudio();
  const command = commandNamed(id);
  const [isEnabled, isOn] = useEditorState((state) => [command.isEnabled?.(state) ?? true, command.isOn?.(state)]);
  const shortcut = printKeys(command.keys?.[0]);
  const props = { isDisabled: !isEnabled, onPress: () => runCommand(studio, command) };
  if (text === undefined)
    return (
      <IconButton icon={command.icon ?? Circle} label={command.label} shortcut={shortcut} isOn={isOn} {...props} />
    );
  return (
    <WithTooltip tip={command.label} shortcut={shortcut}>
      <Button icon={command.icon} look={look} aria-pressed={isOn} {...props}>
        {text}
      </Button>
    </WithTooltip>
  );
}
