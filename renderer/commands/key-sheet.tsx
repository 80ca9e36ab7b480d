import { Modal } from '../ui/modal';
import type { CommandMenu } from './command';
import { printKeys } from '../ui/keys';

type Line = readonly [does: string, keys: string | undefined];

/** What the canvas does that is no command. */
const GESTURES: readonly Line[] = [
  ['Add to the selection', 'Shift+click'],
  ['Edit a text, or go inside', 'Double click'],
  ['Move by one pixel', 'Arrow keys'],
  ['Move along one axis', 'Shift+drag'],
  ['Move without snapping', 'Mod+drag'],
  ['Move a copy', 'Alt+drag'],
  ['Resize in proportion', 'Shift+drag'],
  ['Resize about the middle', 'Alt+drag'],
  ['Cancel a drag', 'Escape'],
  ['Pan', 'Space+drag'],
  ['Zoom', 'Mod+wheel'],
];

export function KeySheet({ menus, onClose }: { menus: readonly CommandMenu[]; onClose: () => void }) {
  const groups = [
    { label: 'On the canvas', lines: GESTURES },
    ...menus.map(({ label, sections }) => ({
      label,
      lines: sections
        .flat()
        .flatMap(({ label: does, keys }): Line[] => (keys ? [[does.replace('…', ''), keys[0]]] : [])),
    })),
  ];
  return (
    <Modal title="Keys and mouse" size="widest" onClose={onClose}>
      <div className="key-sheet" role="group" aria-label="Shortcuts" tabIndex={0}>
        {groups.map(({ label, lines }) => (
          <section key={label}>
            <strong>{label}</strong>
            {lines.map(([does, keys]) => (
              <p key={does}>
                {does} <kbd>{printKeys(keys)}</kbd>
              </p>
            ))}
          </section>
        ))}
      </div>
    </Modal>
  );
}
