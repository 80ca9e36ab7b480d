import { createRoot } from 'react-dom/client';
import { connectCommands } from './commands/connect';
import { call } from './host/client';
import { CannotOpen, StartPage } from './start/start-page';
import { type Opened, Studio } from './studio/studio';
import { StudioWindow } from './window/window';
import { showAppearance } from './ui/appearance';
import { notifyError, withProgress } from './ui/notices';
import { Notices } from './ui/notices-view';

interface Opening {
  readonly folder: string;
  readonly opened: Promise<Opened>;
}

async function pageFor(opening: Opening | undefined) {
  if (!opening) return <StartPage />;
  try {
    const studio = Studio.start(await opening.opened);
    connectCommands(studio);
    return <StudioWindow studio={studio} />;
  } catch (thrown) {
    return <CannotOpen folder={opening.folder} cause={thrown} />;
  }
}

/** Shows a project, or without one the start page. */
export async function showPage(opening: Opening | undefined): Promise<void> {
  // A file that is dropped beside its target must not replace the page.
  for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());
  // The window still has the menus of the page before.
  window.panelwrightShell?.setMenus([]);
  call('preferences').then(({ appearance }) => showAppearance(appearance), notifyError);

  createRoot(document.body.appendChild(document.createElement('div'))).render(<Notices />);
  const page = await withProgress('Opening', () => pageFor(opening));
  createRoot(document.getElementById('root') ?? document.body).render(page);
}
