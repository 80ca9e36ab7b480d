import { ChevronDown, Search } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import {
  Autocomplete,
  Dialog,
  DialogTrigger,
  Input,
  Menu,
  MenuItem,
  Popover,
  Pressable,
  TextField,
} from 'react-aria-components';
import { matcherFor } from './strings';

export interface Choice {
  /** What `current` is compared with. */
  readonly id: string;
  readonly label: string;
  readonly detail?: string;
  /** A sentence, which unlike `detail` is shown whole. */
  readonly help?: string;
  readonly picture?: ReactNode;
  /** Stays in the list whatever is searched for, as "New…" does. */
  readonly isPinned?: boolean;
  /** Is left out until a search finds it, since there are many of its kind. */
  readonly isSearchOnly?: boolean;
  readonly choose: () => unknown;
}

const MAX_SHOWN = 80;
/** One letter would find nearly all of the choices that only a search shows. */
const MIN_SEARCH_LENGTH = 2;

/** The lower, the better a label matches. */
function rankOf(label: string, search: string, matches: (text: string) => boolean): number {
  const wanted = search.trim().toLowerCase();
  if (label.toLowerCase() === wanted) return 0;
  if (label.toLowerCase().startsWith(wanted)) return 1;
  return matches(label) ? 2 : 3;
}

/** A list that narrows as the user types. The best matches come first. */
export function SearchList({
  label,
  choices,
  current,
  onDone,
}: {
  label: string;
  choices: readonly Choice[];
  current?: string;
  onDone: () => void;
}) {
  const [search, setSearch] = useState('');
  const menu = useRef<HTMLDivElement>(null);
  // The library links its items by id. Two with one id would hide those between them, or make a ring that it walks for ever.
  const items = useMemo(
    () => choices.map((choice, id) => ({ ...choice, id, isCurrent: choice.id === current })),
    [choices, current],
  );
  const matches = matcherFor(search);
  const found = items
    .filter(({ isSearchOnly }) => !isSearchOnly || search.trim().length >= MIN_SEARCH_LENGTH)
    .filter((choice) => !choice.isPinned && matches(`${choice.label} ${choice.detail ?? choice.help ?? ''}`))
    .sort((a, b) => rankOf(a.label, search, matches) - rankOf(b.label, search, matches));
  // The present choice is never among those that are left off.
  const at = search ? -1 : found.findIndex(({ isCurrent }) => isCurrent);
  if (at >= MAX_SHOWN) found.unshift(...found.splice(at, 1));
  const pinned = items.filter(({ isPinned }) => isPinned);
  const shown = search ? [...found.slice(0, MAX_SHOWN), ...pinned] : [...pinned, ...found.slice(0, MAX_SHOWN)];
  const take = (choice: Pick<Choice, 'choose'>) => {
    onDone();
    choice.choose();
  };
  // The library marks the best match after a typed letter, but none after Backspace or a paste.
  const takeBestOnEnter = (event: KeyboardEvent) => {
    const best = search ? shown[0] : undefined;
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || !best) return;
    if (menu.current?.querySelector('[data-focused]')) return;
    event.preventDefault();
    event.stopPropagation();
    take(best);
  };
  return (
    <Autocomplete inputValue={search} onInputChange={setSearch}>
      <TextField className="list-search" aria-label={label} autoFocus>
        <Search />
        <Input
          role="combobox"
          aria-expanded
          aria-haspopup="menu"
          placeholder={label}
          onKeyDownCapture={takeBestOnEnter}
          data-own-undo
        />
      </TextField>
      <Menu
        ref={menu}
        className="menu choices"
        aria-label={label}
        items={shown}
        renderEmptyState={() => <p className="hint">Nothing matches.</p>}
      >
        {(choice) => (
          <MenuItem
            className="menu-item"
            textValue={choice.label}
            data-current={choice.isCurrent || undefined}
            data-pinned={choice.isPinned}
            onAction={() => take(choice)}
          >
            {choice.picture}
            <span className="name">{choice.label}</span>
            {choice.detail && (
              <span className="detail" title={choice.detail}>
                {choice.detail}
              </span>
            )}
            {choice.help && <span className="explanation">{choice.help.replaceAll('`', '')}</span>}
          </MenuItem>
        )}
      </Menu>
      {found.length > MAX_SHOWN && <p className="hint more">Type to search {found.length - MAX_SHOWN} more.</p>}
    </Autocomplete>
  );
}

function LazyList({
  choices,
  ...props
}: {
  label: string;
  choices: () => readonly Choice[];
  current?: string;
  onDone: () => void;
}) {
  const [listed] = useState(choices);
  return <SearchList {...props} choices={listed} />;
}

interface PickerProps {
  label: string;
  /** Asked for only when the list opens. */
  choices: () => readonly Choice[];
  current?: string;
  /** Replaces the button that looks like a field. */
  trigger?: ReactNode;
  children?: ReactNode;
}

export function Picker({ label, choices, current, trigger, children }: PickerProps) {
  return (
    <DialogTrigger>
      {trigger ?? (
        <Pressable>
          <button type="button" className="picker" role="combobox" aria-haspopup="dialog" aria-label={label}>
            {children}
            <ChevronDown />
          </button>
        </Pressable>
      )}
      <Popover className="popover list" placement="bottom end" offset={4}>
        <Dialog aria-label={label}>
          {({ close }) => <LazyList label="Search" choices={choices} current={current} onDone={close} />}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
