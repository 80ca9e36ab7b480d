import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Button as AriaButton,
  type ButtonProps,
  ToggleButton,
  ToggleButtonGroup,
  Tooltip,
  TooltipTrigger,
} from 'react-aria-components';

interface Props extends Omit<ButtonProps, 'children' | 'className'> {
  icon?: LucideIcon;
  look?: 'primary' | 'danger' | 'quiet' | 'plain';
  children?: ReactNode;
}

export function Button({ icon: Icon, look = 'plain', children, ...props }: Props) {
  return (
    <AriaButton className={`button ${look}`} {...props}>
      {Icon && <Icon />}
      {children}
    </AriaButton>
  );
}

export function WithTooltip({ tip, shortcut, children }: { tip: ReactNode; shortcut?: string; children: ReactNode }) {
  return (
    <TooltipTrigger delay={600} closeDelay={0}>
      {children}
      <Tooltip className="tooltip" placement="bottom" offset={6}>
        {tip}
        {shortcut && <kbd>{shortcut}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children' | 'className'> {
  icon: LucideIcon;
  label: string;
  shortcut?: string;
  /** Makes it a toggle. */
  isOn?: boolean;
  className?: string;
}

export function IconButton({ icon: Icon, label, shortcut, isOn, className = '', ...props }: IconButtonProps) {
  return (
    <WithTooltip tip={label} shortcut={shortcut}>
      <AriaButton className={`icon-button ${className}`} aria-label={label} aria-pressed={isOn} {...props}>
        <Icon />
      </AriaButton>
    </WithTooltip>
  );
}

interface SegmentsProps<Value> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: ReactNode }[];
  onChange: (value: Value) => void;
  className?: string;
}

export function SegmentedControl<Value extends string>({
  label,
  value,
  options,
  onChange,
  className = 'segments',
}: SegmentsProps<Value>) {
  return (
    <ToggleButtonGroup className={className} aria-label={label} disallowEmptySelection selectedKeys={[value]}>
      {options.map((option) => (
        <ToggleButton key={option.value} id={option.value} onPress={() => onChange(option.value)}>
          {option.label}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
