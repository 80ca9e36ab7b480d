import type { Field } from '../../schema/fields/field';
import { follows } from '../../schema/fields/names';
import { NumberInput, ParsedInput, Select, Switch, TextInput } from '../ui/inputs';
import { labelOf, printValue } from '../ui/strings';
import { ColorControl } from './color-control';
import { EasingControl, isEasing } from './easing-control';
import { type Offers, ReferenceControl } from './reference-control';

interface Props {
  label: string;
  field: Field;
  value: unknown;
  isMixed?: boolean;
  /** The place cannot be left empty, though its field is not `required`: an item of a list, say. */
  isNeeded?: boolean;
  /** For a reference. */
  offers?: () => Offers;
  onChange: (value: unknown) => void;
}

function readScalar(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

/** The control for one plain value. */
export function ValueControl({ label, field, value: stored, isMixed, isNeeded, offers, onChange: store }: Props) {
  const isOptional = !field.required && !isNeeded;
  const mayBeEmpty = isOptional && field.default === undefined;
  const value = isMixed ? undefined : (stored ?? field.default);
  const text = typeof value === 'string' ? value : undefined;
  const placeholder = isMixed ? 'Mixed' : undefined;
  const onChange = (next: unknown) => store(isOptional && next === field.default ? undefined : next);
  const common = { label, placeholder, onChange };

  switch (field.kind) {
    case 'number':
      return (
        <NumberInput
          {...common}
          {...field}
          value={typeof value === 'number' ? value : undefined}
          isOptional={mayBeEmpty}
          placeholder={placeholder ?? (mayBeEmpty ? 'Auto' : '')}
        />
      );
    case 'boolean': {
      // With no default, unset is not the same as off: a style then leaves the property alone.
      const isUndecided = value === undefined && (mayBeEmpty || isMixed);
      return (
        <>
          <Switch label={label} isOn={value === true} isMixed={isUndecided} onChange={onChange} />
          {isUndecided && <span className="switch-note">{placeholder ?? 'Not set'}</span>}
        </>
      );
    }
    case 'string': {
      const { rule } = field;
      if (rule?.pattern.startsWith('^#')) return <ColorControl {...common} value={text} />;
      const faultOf = (typed: string) =>
        !rule || follows(rule, typed) || (typed === '' && isOptional)
          ? undefined
          : `It must be ${rule.expected.replaceAll('`', '')}.`;
      return (
        <TextInput
          {...common}
          value={text ?? ''}
          multiline={field.multiline}
          faultOf={faultOf}
          onChange={(typed) => onChange(typed === '' && mayBeEmpty ? undefined : typed)}
        />
      );
    }
    case 'color':
      return (
        <ColorControl {...common} value={text} takesNames isOptional={mayBeEmpty} placeholder={placeholder ?? 'Auto'} />
      );
    case 'choice': {
      if (!field.isVerbatim && isEasing(field))
        return <EasingControl label={label} options={field.options.map(String)} value={text} onChange={onChange} />;
      const options = field.options.map((option) => ({
        value: option,
        label: !field.isVerbatim && typeof option === 'string' && !/\d/.test(option) ? labelOf(option) : String(option),
      }));
      return (
        <Select<unknown>
          {...common}
          value={isMixed ? null : value}
          options={mayBeEmpty ? [{ value: undefined, label: 'Auto' }, ...options] : options}
        />
      );
    }
    case 'reference':
      return <ReferenceControl {...common} kind={field.to} value={text} isOptional={mayBeEmpty} offers={offers} />;
    default:
      return (
        <ParsedInput<unknown>
          {...common}
          value={value}
          print={printValue}
          read={(typed) => ({ value: typed === '' && isOptional ? undefined : readScalar(typed) })}
        />
      );
  }
}
