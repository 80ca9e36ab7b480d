import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCollapsed } from '../ui/hooks';

/** Rows that fold under a heading. */
export function Group({
  label,
  help,
  summary,
  tools,
  startsOpen,
  children,
}: {
  label: string;
  help: string;
  summary?: string;
  tools?: ReactNode;
  startsOpen: boolean;
  children: ReactNode;
}) {
  const [isOpen, toggle] = useCollapsed(startsOpen);
  return (
    <div role="group" aria-label={label}>
      <div className="group-head" data-help={help}>
        <button aria-expanded={isOpen} title={help.replaceAll('`', '')} onClick={toggle}>
          <ChevronRight />
          <span className="name">{label}</span>
          <span className="hint">{summary}</span>
        </button>
        {tools}
      </div>
      {isOpen && <div className="nested">{children}</div>}
    </div>
  );
}
