import { CircleAlert, LoaderCircle, X } from 'lucide-react';
import { Fragment, useState } from 'react';
import { useStore } from 'zustand';
import { capitalised } from '../../schema/fields/names';
import { Button, IconButton } from './button';
import { Prose } from './layout';
import { Modal } from './modal';
import { dismiss, type NameRequest, notices, type Question } from './notices';

function QuestionDialog({ question, close }: { question: Question; close: (answer?: string) => void }) {
  const { title, message, choices, refusal = 'Cancel', isDestructive, mustAnswer } = question;
  const mainLook = isDestructive ? 'danger' : 'primary';
  const footer = (
    <>
      {!mustAnswer && <Button onPress={() => close()}>{refusal}</Button>}
      {choices.map((choice) => {
        const isMain = choice === choices.at(-1);
        return (
          <Button key={choice} look={isMain ? mainLook : 'plain'} autoFocus={isMain} onPress={() => close(choice)}>
            {choice}
          </Button>
        );
      })}
    </>
  );
  return (
    <Modal title={title} onClose={mustAnswer ? undefined : close} footer={footer}>
      {typeof message === 'string' ? <p>{message}</p> : message}
    </Modal>
  );
}

function NameDialog({ request, close }: { request: NameRequest; close: (name?: string) => void }) {
  const [name, setName] = useState(request.initial);
  const fault = request.faultOf(name.trim());
  const footer = (
    <>
      <Button onPress={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" isDisabled={fault !== undefined}>
        {request.confirm}
      </Button>
    </>
  );
  return (
    <Modal title={request.title} onClose={close} onSubmit={() => close(name.trim())} footer={footer}>
      <div className="input large">
        <input
          aria-label="Name"
          autoFocus
          spellCheck={false}
          value={name}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setName(target.value)}
        />
      </div>
      <p className="fault" aria-live="polite">
        {fault && name !== '' && <Prose text={capitalised(fault)} />}
      </p>
    </Modal>
  );
}

export function Notices() {
  const { toasts, dialogs, tasks } = useStore(notices);
  const task = tasks.at(-1);
  return (
    <>
      {dialogs.map((dialog, index) => (
        <Fragment key={index}>
          {dialog.kind === 'question' && <QuestionDialog {...dialog} />}
          {dialog.kind === 'name' && <NameDialog {...dialog} />}
          {dialog.kind === 'custom' && dialog.content}
        </Fragment>
      ))}
      <div className="toasts" role="status" aria-label="Messages" data-react-aria-top-layer>
        {task && (
          <div className="toast progress">
            <LoaderCircle className="spinner" />
            {task.label}…
          </div>
        )}
        {toasts.map((toast) => (
          <div key={toast.message} className="toast">
            {toast.tone && <CircleAlert className="error" />}
            <span>
              <Prose text={toast.message} />
            </span>
            {toast.action && (
              <button
                className="link"
                onClick={() => {
                  dismiss(toast);
                  toast.action?.run();
                }}
              >
                {toast.action.label}
              </button>
            )}
            {toast.tone && <IconButton icon={X} label="Dismiss" onPress={() => dismiss(toast)} />}
          </div>
        ))}
      </div>
    </>
  );
}
