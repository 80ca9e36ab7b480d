import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { JsonPath } from '../../schema/fields/field';
import { IconButton } from '../ui/button';
import { useSlot } from './slot';

/** Move and remove, for one item of the list at `paths`. */
export function ItemTools({ paths, index, noun }: { paths: readonly JsonPath[]; index: number; noun: string }) {
  const { value, set } = useSlot(paths, `${noun}s`);
  const items: unknown[] = Array.isArray(value) ? value : [];
  const moveBy = (step: number) => set(items.toSpliced(index, 1).toSpliced(index + step, 0, items[index]));
  return (
    <>
      {index > 0 && (
        <IconButton className="on-hover" icon={ArrowUp} label={`Move ${noun} up`} onPress={() => moveBy(-1)} />
      )}
      {index === 0 && items.length > 1 && (
        <IconButton className="on-hover" icon={ArrowDown} label={`Move ${noun} down`} onPress={() => moveBy(1)} />
      )}
      <IconButton
        className="on-hover"
        icon={X}
        label={`Remove ${noun}`}
        onPress={() => set(items.toSpliced(index, 1))}
      />
    </>
  );
}
