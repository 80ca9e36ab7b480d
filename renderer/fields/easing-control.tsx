import { curveOf } from '../../runtime/core/animation/easing';
import { EASINGS } from '../../schema/fields/animation';
import type { Field } from '../../schema/fields/field';
import { Picker } from '../ui/picker';
import { labelOf } from '../ui/strings';

export const isEasing = (field: Field): boolean => field.kind === 'choice' && field.options === EASINGS;

function Curve({ name }: { name: string }) {
  const ease = curveOf(EASINGS.find((each) => each === name) ?? 'linear');
  const points = Array.from({ length: 33 }, (_, step) => `${2 + (step * 20) / 32},${18 - 12 * ease(step / 32)}`);
  return (
    <svg className="curve" viewBox="0 0 24 24" aria-hidden>
      <polyline points={points.join(' ')} />
    </svg>
  );
}

export function EasingControl({
  label,
  options,
  value,
  onChange,
}: {
  label: string;
  options: readonly string[];
  value: string | undefined;
  onChange: (value: string) => void;
}) {
  return (
    <Picker
      label={label}
      current={value}
      choices={() =>
        options.map((id) => ({ id, label: labelOf(id), picture: <Curve name={id} />, choose: () => onChange(id) }))
      }
    >
      {value && <Curve name={value} />}
      <span className="name">{labelOf(value ?? 'auto')}</span>
    </Picker>
  );
}
