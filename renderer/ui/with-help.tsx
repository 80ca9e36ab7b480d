import { type ReactNode, useState } from 'react';
import { Prose } from './layout';

/** Shows the help of whichever field the pointer is on, or else the focus. */
export function WithHelp({ className = '', children }: { className?: string; children: ReactNode }) {
  const [help, setHelp] = useState<string>();
  const follow = (target: EventTarget | null) =>
    setHelp(target instanceof Element ? target.closest<HTMLElement>('[data-help]')?.dataset.help : undefined);
  return (
    <>
      <div
        className={`scroll ${className}`}
        onPointerOver={({ target }) => follow(target)}
        onPointerLeave={() => follow(document.activeElement)}
        onFocus={({ target }) => follow(target)}
        onBlur={() => follow(null)}
      >
        {children}
      </div>
      <p className="help" role="note">
        <Prose text={help ?? 'Point at a property to see what it does.'} />
      </p>
    </>
  );
}
