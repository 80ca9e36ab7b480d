import { ChevronRight, LoaderCircle, type LucideIcon } from 'lucide-react';
import { Component, type CSSProperties, type ReactNode, useLayoutEffect, useRef } from 'react';
import { messageOf } from '../../schema/diagnostics/diagnostic';
import { icons } from '../../schema/format/icons';
import { useCollapsed } from './hooks';

/** Shows what stands between backticks as code. */
export function Prose({ text }: { text: string }) {
  return text.split('`').map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}

/** One of the icons that widgets can show. */
export function Glyph({ name }: { name: string }) {
  return <i className="glyph" aria-hidden data-glyph={String.fromCodePoint(icons().get(name) ?? 0x20)} />;
}

export function Empty({
  icon: Icon,
  title,
  children,
  action,
}: {
  icon?: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}) {
  return (
    <div className="empty">
      {Icon && <Icon />}
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

/** Stands in for a panel that is still on its way. */
export function Loading({ what }: { what: string }) {
  return (
    <div className="empty">
      <LoaderCircle className="spinner" />
      <p>Loading {what}…</p>
    </div>
  );
}

interface SectionProps {
  title: string;
  startsOpen?: boolean;
  tools?: ReactNode;
  children: ReactNode;
}

export function Section({ title, startsOpen = true, tools, children }: SectionProps) {
  const [isOpen, toggle] = useCollapsed(startsOpen);
  return (
    <div className="section" role="group" aria-label={title}>
      <div className="section-head">
        <button aria-expanded={isOpen} aria-label={`${title} section`} onClick={toggle}>
          <ChevronRight />
          {title}
        </button>
        {tools}
      </div>
      {isOpen && <div className="section-body">{children}</div>}
    </div>
  );
}

/** Puts an element that lives outside React on the page. */
export function ElementHost({
  element,
  className,
  style,
}: {
  element: HTMLElement;
  className?: string;
  style?: CSSProperties;
}) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    holder.current?.append(element);
    return () => element.remove();
  }, [element]);
  return <div ref={holder} className={className} style={style} />;
}

/** Keeps a fault in one panel from taking the whole window, and the unsaved work, with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(thrown: unknown) {
    return { fault: messageOf(thrown) };
  }

  override render() {
    if (this.state.fault === undefined) return this.props.children;
    const retry = (
      <button className="button plain" onClick={() => this.setState({ fault: undefined })}>
        Try again
      </button>
    );
    return (
      <Empty title="This panel ran into a fault" action={retry}>
        Your work is safe, and can be saved. {this.state.fault}
      </Empty>
    );
  }
}
