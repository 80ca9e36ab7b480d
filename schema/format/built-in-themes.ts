import type { PixelFormat } from './display';

export type ColorRole =
  | 'background'
  | 'surface'
  | 'track'
  | 'outline'
  | 'text'
  | 'muted'
  | 'accent'
  | 'onAccent'
  | 'success'
  | 'warning'
  | 'danger';

export type BuiltInThemes = Readonly<Record<'light' | 'dark', Readonly<Record<ColorRole, string>>>>;

const FULL_COLOR: BuiltInThemes = {
  light: {
    background: '#f0f2f5',
    surface: '#ffffff',
    track: '#d3d8e0',
    outline: '#b8bfca',
    text: '#161b22',
    muted: '#5b6573',
    accent: '#2160e0',
    onAccent: '#ffffff',
    success: '#17824a',
    warning: '#b86200',
    danger: '#d02f2f',
  },
  dark: {
    background: '#101418',
    surface: '#212831',
    track: '#39414a',
    outline: '#4a5563',
    text: '#f0f3f7',
    muted: '#9ca6b5',
    accent: '#4a8aff',
    onAccent: '#08101c',
    success: '#42c784',
    warning: '#ffb242',
    danger: '#ff6b63',
  },
};

/** Each colour lies on a level that the display has, since rounding would make pale ones vanish. */
const SIXTY_FOUR_COLORS: BuiltInThemes = {
  light: {
    background: '#ffffff',
    surface: '#ffffff',
    track: '#aaaaaa',
    outline: '#aaaaaa',
    text: '#000000',
    muted: '#555555',
    accent: '#0055ff',
    onAccent: '#ffffff',
    success: '#00aa55',
    warning: '#aa5500',
    danger: '#aa0000',
  },
  dark: {
    background: '#000000',
    surface: '#000000',
    track: '#555555',
    outline: '#555555',
    text: '#ffffff',
    muted: '#aaaaaa',
    accent: '#55aaff',
    onAccent: '#000000',
    success: '#55ffaa',
    warning: '#ffaa55',
    danger: '#ff5555',
  },
};

/** Takes digits from 0 for black to f for white: for background, surface, track, outline, muted, accent and text. */
function grays(digits: string): Record<ColorRole, string> {
  const at = (index: number) => `#${digits.charAt(index).repeat(6)}`;
  const background = at(0);
  const surface = at(1);
  const track = at(2);
  const outline = at(3);
  const muted = at(4);
  const accent = at(5);
  const text = at(6);
  return {
    background,
    surface,
    track,
    outline,
    text,
    muted,
    accent,
    onAccent: surface,
    success: accent,
    warning: muted,
    danger: text,
  };
}

const BY_FORMAT: Partial<Record<PixelFormat, BuiltInThemes>> = {
  bw: { light: grays('fff0000'), dark: grays('000ffff') },
  gray2: { light: grays('ffa5500'), dark: grays('005aaff') },
  gray4: { light: grays('efb9520'), dark: grays('0246adf') },
  argb2222: SIXTY_FOUR_COLORS,
  abgr2222: SIXTY_FOUR_COLORS,
  rgba2222: SIXTY_FOUR_COLORS,
  bgra2222: SIXTY_FOUR_COLORS,
};

export const hasFewColors = (format: PixelFormat): boolean => format in BY_FORMAT;

/** Rounded to five bits of red and six of green, the usual light background would turn pink. */
const HIGH_COLOR: BuiltInThemes = { ...FULL_COLOR, light: { ...FULL_COLOR.light, background: '#eff3f7' } };

export function builtInThemes(format?: PixelFormat): BuiltInThemes {
  return (format && BY_FORMAT[format]) ?? (format === 'rgb565' ? HIGH_COLOR : FULL_COLOR);
}
