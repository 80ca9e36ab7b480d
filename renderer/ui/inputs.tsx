import { Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { evaluateArithmetic } from './arithmetic';

/** What typed text means: a value, or why it is none. `nearest` is taken when the user leaves the field. */
export type ParseResult<Value> = { readonly value: Value } | { readonly fault: string; readonly nearest?: Value };

interface ParsedInputProps<Value> {
  label: string;
  value: Value;
  print: (value: Value) => string;
  read: (text: string) => ParseResult<Value>;
  onChange: (value: Value) => void;
  /** Waits for Enter or for the focus to leave, and does not report each keystroke. */
  waits?: boolean;
  onDone?: () => void;
  onArrow?: (steps: number) => void;
  placeholder?: string;
  multiline?: boolean;
  autoFocus?: boolean;
  dir?: 'auto' | 'ltr' | 'rtl';
  before?: ReactNode;
  after?: ReactNode;
}

/** A field that passes on only valid values, and shows what was typed until the user leaves it. */
export function ParsedInput<Value>(props: ParsedInputProps<Value>) {
  const { label, value, print, read, onChange, waits, onDone, onArrow, multiline, autoFocus } = props;
  const [typed, setTyped] = useState<string>();
  const [seen, setSeen] = useState(value);
  const [untyped, setUntyped] = useState(value);
  const reading = typed === undefined ? undefined : read(typed);
  if (!Object.is(seen, value)) {
    setSeen(value);
    if (!(reading && 'value' in reading && reading.value === value)) setTyped(undefined);
  }
  const fault = reading && 'fault' in reading ? reading.fault : undefined;

  const finish = () => {
    const taken =
      reading && ('value' in reading ? reading : reading.nearest !== undefined && { value: reading.nearest });
    setTyped(undefined);
    if (taken && taken.value !== value) onChange(taken.value);
    onDone?.();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Enter' && !(multiline && event.shiftKey)) {
      event.preventDefault();
      if (!waits || fault === undefined) finish();
    } else if (event.key === 'Escape') {
      // What was typed has taken effect already, and is taken back.
      if (typed !== undefined && !waits && untyped !== undefined && untyped !== value) onChange(untyped);
      setTyped(undefined);
      onDone?.();
    } else if (onArrow && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
      event.preventDefault();
      setTyped(undefined);
      onArrow((event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1));
    }
  };
  const Element = multiline ? 'textarea' : 'input';
  return (
    <div className="input" data-invalid={fault !== undefined || undefined}>
      {props.before}
      <Element
        aria-label={label}
        aria-invalid={fault !== undefined}
        value={typed ?? print(value)}
        placeholder={props.placeholder}
        dir={props.dir}
        autoFocus={autoFocus}
        autoComplete="off"
        spellCheck={false}
        rows={multiline ? 1 : undefined}
        data-own-undo={(waits && typed !== undefined) || undefined}
        onFocus={({ target }) => (!multiline || autoFocus) && target.select()}
        onChange={({ target }) => {
          if (typed === undefined) setUntyped(value);
          setTyped(target.value);
          const next = read(target.value);
          if (!waits && 'value' in next) onChange(next.value);
        }}
        onBlur={finish}
        onKeyDown={onKeyDown}
      />
      {props.after}
      {fault && (
        <span className="input-fault" role="alert">
          {fault}
        </span>
      )}
    </div>
  );
}

type Shared<Value> = Omit<ParsedInputProps<Value>, 'print' | 'read'>;

export function TextInput({ faultOf, ...props }: Shared<string> & { faultOf?: (text: string) => string | undefined }) {
  const read = (text: string): ParseResult<string> => {
    const fault = faultOf?.(text);
    return fault === undefined ? { value: text } : { fault };
  };
  return <ParsedInput {...props} print={String} read={read} />;
}

interface NumberInputProps extends Shared<number | undefined> {
  min?: number;
  max?: number;
  integer?: boolean;
  unit?: string;
  /** An empty field then means no value. */
  isOptional?: boolean;
}

/** Takes sums such as `480/2 - 12`, and steps with the arrow keys. */
export function NumberInput({
  min = -Infinity,
  max = Infinity,
  integer,
  unit,
  isOptional,
  ...props
}: NumberInputProps) {
  const fitted = (number: number) =>
    Math.min(Math.max(integer ? Math.round(number) : Number(number.toPrecision(12)), min), max) || 0;
  const read = (text: string): ParseResult<number | undefined> => {
    if (text.trim() === '') return isOptional ? { value: undefined } : { fault: '' };
    const number = evaluateArithmetic(text);
    if (number === undefined) return { fault: /^[-+.,\d\s*/()]*$/.test(text) ? '' : 'Give a number.' };
    if (number >= min && number <= max) return { value: fitted(number) };
    return { fault: number < min ? `At least ${min}.` : `At most ${max}.`, nearest: fitted(number) };
  };
  return (
    <ParsedInput
      {...props}
      print={(value) => String(value ?? '')}
      read={read}
      onArrow={(steps) => props.onChange(fitted((props.value ?? 0) + steps))}
      after={unit && <span className="unit">{unit}</span>}
    />
  );
}

interface SelectProps<Value> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
  /** Shown when no option has the value. */
  placeholder?: string;
}

export function Select<Value>({ label, value, options, onChange, placeholder }: SelectProps<Value>) {
  const isKnown = options.some((option) => option.value === value);
  return (
    <select
      className="select"
      aria-label={label}
      value={isKnown ? String(value) : ''}
      onChange={({ target }) => {
        const chosen = options.find((option) => String(option.value) === target.value);
        if (chosen) onChange(chosen.value);
      }}
    >
      {!isKnown && (
        <option value="" disabled>
          {placeholder}
        </option>
      )}
      {options.map((option) => (
        <option key={String(option.value)} value={String(option.value)}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

export function Switch({
  label,
  isOn,
  isMixed,
  onChange,
}: {
  label: string;
  isOn: boolean;
  isMixed?: boolean;
  onChange: (isOn: boolean) => void;
}) {
  return (
    <input
      type="checkbox"
      role="switch"
      className="switch"
      aria-label={label}
      data-mixed={isMixed || undefined}
      checked={isOn}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

export function SearchInput({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (value: string) => void;
}) {
  return (
    <div className="input search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        data-own-undo
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </div>
  );
}
