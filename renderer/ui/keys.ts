const IS_MAC = navigator.userAgent.includes('Mac');

const MAC_SIGNS: Readonly<Record<string, string>> = { Mod: '⌘', Shift: '⇧', Alt: '⌥', Enter: '↩', Delete: '⌫' };

export function printKeys(keys: string | undefined): string | undefined {
  const parts = keys?.split('+');
  return IS_MAC
    ? parts?.map((part) => MAC_SIGNS[part] ?? part).join('')
    : parts?.map((part) => (part === 'Mod' ? 'Ctrl' : part)).join('+');
}

export const acceleratorOf = (keys: string | undefined): string | undefined => keys?.replace('Mod', 'CmdOrCtrl');

const SIGNS: Readonly<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Equal: '=',
  Minus: '-',
  Quote: "'",
};

/** Where Shift, Alt or the layout changes the character, the key's place counts. */
function nameOfKey(key: string, code: string): string {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  if (key === '+') return '=';
  if (key === '-') return key;
  return SIGNS[code] ?? /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key;
}

/** An event in the form of `Command.keys`. */
export function keysOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = nameOfKey(key, code);
  return [(IS_MAC ? metaKey : ctrlKey) && 'Mod', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}
