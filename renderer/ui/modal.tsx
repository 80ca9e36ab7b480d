import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal as AriaModal, ModalOverlay } from 'react-aria-components';
import { IconButton } from './button';

interface Props {
  title: string;
  /** Without it, the dialog cannot be dismissed. */
  onClose?: () => void;
  /** Enter, or a button of type `submit`. */
  onSubmit?: () => void;
  footer?: ReactNode;
  size?: 'narrow' | 'wide' | 'widest' | 'bare';
  children: ReactNode;
}

export function Modal({ title, onClose, onSubmit, footer, size = 'narrow', children }: Props) {
  return (
    <ModalOverlay
      className="backdrop"
      isOpen
      isDismissable={onClose !== undefined}
      isKeyboardDismissDisabled={!onClose}
      onOpenChange={() => onClose?.()}
    >
      <AriaModal className={`modal ${size}`}>
        <Dialog aria-label={title}>
          {size === 'bare' ? (
            children
          ) : (
            <form
              onSubmit={(event) => {
                event.preventDefault();
                onSubmit?.();
              }}
            >
              <Heading slot="title">{title}</Heading>
              <div className="modal-body">{children}</div>
              {footer && <div className="modal-footer">{footer}</div>}
              {onClose && <IconButton className="modal-close" icon={X} label="Close" onPress={() => onClose()} />}
            </form>
          )}
        </Dialog>
      </AriaModal>
    </ModalOverlay>
  );
}
