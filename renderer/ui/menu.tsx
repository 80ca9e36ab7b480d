import { Check, ChevronRight } from 'lucide-react';
import { Fragment, type MouseEvent, type ReactNode, useRef, useState } from 'react';
import { Menu, MenuItem, MenuTrigger, Popover, Separator, SubmenuTrigger } from 'react-aria-components';

export interface MenuAction {
  readonly label: string;
  readonly shortcut?: string;
  readonly isDisabled?: boolean;
  readonly isChecked?: boolean;
  readonly run?: () => unknown;
  readonly submenu?: MenuSections;
}

/** Groups, with a line between them. */
export type MenuSections = readonly (readonly MenuAction[])[];

function Entry({ label, shortcut, isDisabled, isChecked, run, submenu }: MenuAction) {
  const item = (
    <MenuItem className="menu-item" textValue={label} isDisabled={isDisabled} onAction={run}>
      <span className="name">{label}</span>
      {isChecked && <Check aria-label="on" />}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
      {submenu && <ChevronRight />}
    </MenuItem>
  );
  if (!submenu) return item;
  return (
    <SubmenuTrigger delay={80}>
      {item}
      <Popover className="popover" offset={0} crossOffset={-5}>
        <Entries label={label} sections={() => submenu} />
      </Popover>
    </SubmenuTrigger>
  );
}

function Entries({ label, sections, onClose }: { label: string; sections: () => MenuSections; onClose?: () => void }) {
  const [listed] = useState(sections);
  return (
    <Menu className="menu" aria-label={label} autoFocus={onClose && true} onClose={onClose}>
      {listed.map((section, index) => (
        <Fragment key={index}>
          {index > 0 && <Separator />}
          {section.map((action, at) => (
            <Entry key={at} {...action} />
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}

/** `children` is the button that opens it. */
export function DropMenu({
  label,
  sections,
  children,
}: {
  label: string;
  sections: () => MenuSections;
  children: ReactNode;
}) {
  return (
    <MenuTrigger>
      {children}
      <Popover className="popover" offset={4}>
        <Entries label={label} sections={sections} />
      </Popover>
    </MenuTrigger>
  );
}

/** Gives the element to render, and a function that opens the menu at the pointer. */
export function useContextMenu(label: string): [ReactNode, (event: MouseEvent, sections: MenuSections) => void] {
  const anchor = useRef<HTMLSpanElement>(null);
  const [opened, setOpened] = useState<{ left: number; top: number; sections: MenuSections }>();
  const element = (
    <>
      <span ref={anchor} style={{ position: 'fixed', left: opened?.left, top: opened?.top }} />
      <MenuTrigger isOpen={opened !== undefined} onOpenChange={() => setOpened(undefined)}>
        <Popover
          className="popover"
          triggerRef={anchor}
          placement="bottom start"
          offset={2}
          aria-label={label}
          aria-labelledby=""
        >
          <Entries label={label} sections={() => opened?.sections ?? []} onClose={() => setOpened(undefined)} />
        </Popover>
      </MenuTrigger>
    </>
  );
  const open = (event: MouseEvent, sections: MenuSections) => {
    event.preventDefault();
    setOpened({ left: event.clientX, top: event.clientY, sections });
  };
  return [element, open];
}
