import {
  Button,
  ColorArea,
  ColorPicker,
  ColorSlider,
  ColorThumb,
  Dialog,
  DialogTrigger,
  Popover,
  SliderTrack,
} from 'react-aria-components';
import { own } from '../../schema/fields/objects';
import { colorsOf } from '../../schema/format/themes';
import { useEditorState } from '../studio/context';
import { ParsedInput, type ParseResult } from '../ui/inputs';

export function Swatch({ color }: { color: string | undefined }) {
  return <span className="swatch" data-empty={color === undefined || undefined} style={{ color }} />;
}

/** Takes `#rgb`, `#rrggbb` and `#rrggbbaa`, with or without the `#`. */
function readHex(text: string): ParseResult<string> {
  const digits = text.trim().replace(/^#/, '').toLowerCase();
  if (/^([\da-f]{6}|[\da-f]{8})$/.test(digits)) return { value: `#${digits}` };
  return { fault: '', nearest: /^[\da-f]{3}$/.test(digits) ? `#${digits.replace(/./g, '$&$&')}` : undefined };
}

interface Props {
  label: string;
  value: string | undefined;
  placeholder?: string;
  /** Offers the theme's named colours too. */
  takesNames?: boolean;
  isOptional?: boolean;
  onChange: (value: string | undefined) => void;
}

export function ColorControl({ label, value, placeholder, takesNames, isOptional, onChange }: Props) {
  const named = useEditorState(({ project, theme }) => (takesNames ? colorsOf(project.themes, theme) : {}));
  const hex = value?.startsWith('#') ? value : own(named, value ?? '');
  const read = (text: string): ParseResult<string | undefined> => {
    if (text.trim() === '' && isOptional) return { value: undefined };
    return own(named, text.trim()) ? { value: text.trim() } : readHex(text);
  };
  const mixer = (
    <DialogTrigger>
      <Button className="swatch-button" aria-label={`Choose ${label.toLowerCase()}`}>
        <Swatch color={hex} />
      </Button>
      <Popover className="popover color-mixer" placement="left top" offset={12}>
        <Dialog aria-label={label}>
          <ColorPicker
            value={hex ?? '#808080'}
            onChange={(color) =>
              onChange(
                color
                  .toString('hexa')
                  .toLowerCase()
                  .replace(/(?<=^.{7})ff$/, ''),
              )
            }
          >
            <ColorArea className="color-area" colorSpace="hsb" xChannel="saturation" yChannel="brightness">
              <ColorThumb className="color-thumb" />
            </ColorArea>
            {(['hue', 'alpha'] as const).map((channel) => (
              <ColorSlider key={channel} className="color-slider" colorSpace="hsb" channel={channel}>
                <SliderTrack className="color-track">
                  <ColorThumb className="color-thumb" />
                </SliderTrack>
              </ColorSlider>
            ))}
          </ColorPicker>
          {takesNames && (
            <div className="named-colors" role="group" aria-label="Theme colours">
              {Object.entries(named).map(([name, color]) => (
                <button key={name} aria-pressed={name === value} onClick={() => onChange(name)}>
                  <Swatch color={color} />
                  <span className="name">{name}</span>
                </button>
              ))}
            </div>
          )}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
  return (
    <ParsedInput
      label={label}
      value={value}
      placeholder={placeholder}
      print={(color) => color ?? ''}
      read={read}
      onChange={onChange}
      before={mixer}
    />
  );
}
