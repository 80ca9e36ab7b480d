import { Power, RotateCcw } from 'lucide-react';
import { planPersistence } from '../../codegen/plan/persistence';
import type { Project } from '../../schema/format/project';
import { IconButton } from '../ui/button';

interface Props {
  readonly project: Project;
  readonly onPowerCycle: () => void;
  readonly onStartAfresh: () => void;
}

/** An app that keeps nothing has only one way to restart. */
export function RestartButtons({ project: { settings }, onPowerCycle, onStartAfresh }: Props) {
  if (!planPersistence(settings.variables, settings.persist))
    return <IconButton icon={RotateCcw} label="Restart" onPress={onStartAfresh} />;
  return (
    <>
      <IconButton icon={Power} label="Power cycle: keep persistent values" onPress={onPowerCycle} />
      <IconButton icon={RotateCcw} label="Restart and forget persistent values" onPress={onStartAfresh} />
    </>
  );
}
