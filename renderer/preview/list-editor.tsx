import { ChevronRight, Plus, X } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../../schema/diagnostics/counted';
import { BLANKS, type ListType } from '../../schema/fields/data-types';
import type { ValueType } from '../../schema/fields/field';
import { isObject, valueAt } from '../../schema/fields/objects';
import { fieldOfType } from '../fields/field-types';
import { Row } from '../fields/row';
import { ValueControl } from '../fields/value-control';
import { Button, IconButton } from '../ui/button';
import { Grip } from '../ui/reorder';

const PAGE_SIZE = 20;

function blankItem({ items = 'string' }: ListType): unknown {
  if (typeof items === 'string') return BLANKS[items];
  return Object.fromEntries(Object.entries(items).map(([name, type]) => [name, BLANKS[type]]));
}

interface ItemProps {
  /** Such as `steps 2`. */
  label: string;
  index: number;
  type: ListType;
  item: unknown;
  onChange: (item: unknown) => void;
  onRemove: () => void;
}

function ItemRows({ label, index, type: { items = 'string' }, item, onChange, onRemove }: ItemProps) {
  const control = (name: string, type: ValueType, value: unknown, set: (value: unknown) => void) => {
    const field = fieldOfType(type);
    return field && <ValueControl label={name} field={field} value={value} isNeeded onChange={set} />;
  };
  const remove = <IconButton className="on-hover" icon={X} label={`Remove ${label}`} onPress={onRemove} />;
  const heading = `Item ${index + 1}`;
  if (typeof items === 'string') {
    return (
      <Row label={heading} tools={remove}>
        {control(label, items, item, onChange)}
      </Row>
    );
  }
  return (
    <>
      <Row label={heading} isSet tools={remove} />
      {Object.entries(items).map(([name, type]) => (
        <Row key={name} label={name}>
          {control(`${name} of ${label}`, type, valueAt(item, [name]), (value) =>
            onChange({ ...(isObject(item) && item), [name]: value }),
          )}
        </Row>
      ))}
    </>
  );
}

interface Props {
  name: string;
  type: ListType;
  items: readonly unknown[];
  onChange: (items: readonly unknown[]) => void;
}

/** A list variable of an app that runs. It starts folded, since the app may fill it with thousands of items. */
export function ListEditor({ name, type, items, onChange }: Props) {
  const [isOpen, setIsOpen] = useState(false);
  const [limit, setLimit] = useState(PAGE_SIZE);
  /** The first item that was added here. Those from it on are shown, however long the list is. */
  const [firstAdded, setFirstAdded] = useState(Infinity);
  const add = () => {
    onChange([...items, items.at(-1) ?? blankItem(type)]);
    if (items.length < firstAdded || items.length >= firstAdded + PAGE_SIZE) setFirstAdded(items.length);
    setIsOpen(true);
  };
  const rowsBetween = (start: number, end: number) =>
    items.slice(start, end).map((item, offset) => {
      const index = start + offset;
      const label = `${name} ${index + 1}`;
      return (
        <div key={index} className="gripped" data-reorder={index}>
          <Grip label={label} items={items} index={index} onChange={onChange} />
          <ItemRows
            label={label}
            index={index}
            type={type}
            item={item}
            onChange={(next) => onChange(items.with(index, next))}
            onRemove={() => onChange(items.toSpliced(index, 1))}
          />
        </div>
      );
    });
  const tailStart = Math.max(firstAdded, limit);
  const leftOut = Math.min(tailStart, items.length) - limit;
  return (
    <div role="group" aria-label={name}>
      <Row label={name} isSet tools={<IconButton icon={Plus} label={`Add to ${name}`} onPress={add} />}>
        <button className="list-summary" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          <ChevronRight />
          {counted(items.length, 'item')}
        </button>
      </Row>
      {isOpen && (
        <div className="list-items">
          {rowsBetween(0, limit)}
          {leftOut > 0 && (
            <Button look="quiet" onPress={() => setLimit(limit * 2)}>
              Show {Math.min(leftOut, limit)} more
            </Button>
          )}
          {rowsBetween(tailStart, tailStart + PAGE_SIZE)}
        </div>
      )}
    </div>
  );
}
