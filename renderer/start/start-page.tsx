import { FileInput, FileWarning, FolderOpen, LoaderCircle, Plus, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { ProjectCard, Welcome } from '../../electron/host/protocol';
import { formatDiagnostic, InputError } from '../../schema/diagnostics/diagnostic';
import { call, pageAddress, thumbnailAddress } from '../host/client';
import logo from '../logo.svg';
import { Button, IconButton } from '../ui/button';
import { Empty } from '../ui/layout';
import { describeError, notifyError } from '../ui/notices';
import { askForImport, askForNewProject } from './new-project';
import { choosePath } from './path-picker';

function open(choosing: Promise<string | undefined>): void {
  choosing.then((folder) => folder !== undefined && location.assign(pageAddress(folder)), notifyError);
}

function Card({
  card,
  detail,
  onOpen,
  children,
}: {
  card: ProjectCard;
  detail: string;
  onOpen: () => void;
  children?: ReactNode;
}) {
  const [isWaiting, setIsWaiting] = useState(true);
  const settle = () => setIsWaiting(false);
  return (
    <li className="project-card">
      <button title={detail} onClick={onOpen}>
        <span className="cover">
          {isWaiting && <LoaderCircle className="spinner" />}
          <img alt="" loading="lazy" src={thumbnailAddress(card.folder)} onLoad={settle} onError={settle} />
        </span>
        <strong className="name">{card.name}</strong>
        <span className="hint name">{detail}</span>
      </button>
      {children}
    </li>
  );
}

export function StartPage() {
  const [welcome, setWelcome] = useState<Welcome>();
  const load = () => call('welcome').then(setWelcome, notifyError);
  useEffect(() => void call('welcome').then(setWelcome, notifyError), []);
  if (!welcome) return null;
  const { recent, examples, projectsFolder } = welcome;
  return (
    <main className="start scroll">
      <header>
        <img src={logo} alt="" />
        <div>
          <h1>Panelwright</h1>
          <p className="hint">Screens for appliances, instruments and kiosks</p>
        </div>
        <span className="spacer" />
        <Button icon={FileInput} onPress={() => open(askForImport(''))}>
          Import from TouchGFX…
        </Button>
        <Button icon={FolderOpen} onPress={() => open(choosePath('project', projectsFolder))}>
          Open…
        </Button>
        <Button icon={Plus} look="primary" onPress={() => open(askForNewProject())}>
          New project
        </Button>
      </header>
      {recent.length > 0 && (
        <section aria-label="Recent projects">
          <h2>Recent</h2>
          <ul>
            {recent.map((card) => (
              <Card
                key={card.folder}
                card={card}
                detail={card.folder}
                onOpen={() => location.assign(pageAddress(card.folder))}
              >
                <IconButton
                  className="on-hover"
                  icon={X}
                  label={`Remove ${card.name} from this list`}
                  onPress={() => void call('forget', card).then(load, notifyError)}
                />
              </Card>
            ))}
          </ul>
        </section>
      )}
      <section aria-label="Examples">
        <h2>Start from an example</h2>
        <ul>
          {examples.map((card) => (
            <Card
              key={card.folder}
              card={card}
              detail={`${card.width} × ${card.height}`}
              onOpen={() => open(askForNewProject(card))}
            />
          ))}
        </ul>
      </section>
    </main>
  );
}

export function CannotOpen({ folder, cause }: { folder: string; cause: unknown }) {
  const actions = (
    <>
      <pre className="fault">
        {cause instanceof InputError ? cause.diagnostics.map(formatDiagnostic).join('\n') : describeError(cause)}
      </pre>
      <div className="tools">
        <Button onPress={() => location.assign(pageAddress())}>Start page</Button>
        <Button look="primary" onPress={() => location.reload()}>
          Try again
        </Button>
      </div>
    </>
  );
  return (
    <main className="fill">
      <Empty icon={FileWarning} title="This project cannot be opened" action={actions}>
        {folder}
      </Empty>
    </main>
  );
}
