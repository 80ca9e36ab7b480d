import { useCallback } from 'react';
import { Square } from 'lucide-react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Project } from '../../schema/format/project';
import { CommandButton } from '../commands/command-button';
import { LanguageAndTheme } from '../panels/language-and-theme';
import { useEditorState, useStudio } from '../studio/context';
import { Button } from '../ui/button';
import { Select } from '../ui/inputs';
import { Empty } from '../ui/layout';
import { ConsolePanel } from './console-panel';
import { RestartButtons } from './restart-buttons';
import { Values } from './values';

function RunTools({ project }: { project: Project }) {
  const { runningApp } = useStudio();
  const state = useStore(
    runningApp.store,
    useShallow(({ status, screen, language, theme }) => ({ status, screen, language, theme })),
  );
  const isOutdated = useEditorState(
    (now) => now.project !== project || Object.values(now.code).some(({ text, disk }) => text !== disk),
  );
  const setLook = ({ language, theme }: { language?: string; theme?: string }) => {
    if (language !== undefined) runningApp.setVariable('$language', language);
    if (theme !== undefined) runningApp.setVariable('$theme', theme);
  };
  return (
    <div className="panel-head tools wrapping" role="toolbar" aria-label="Run tools">
      {state.status === 'running' && (
        <>
          <Select
            label="Screen"
            value={state.screen}
            options={Object.keys(project.screens)
              .sort()
              .map((value) => ({ value, label: value }))}
            onChange={(screen) => runningApp.goTo(screen)}
          />
          <LanguageAndTheme {...state} onChange={setLook} />
        </>
      )}
      <RestartButtons
        project={project}
        onPowerCycle={() => runningApp.start()}
        onStartAfresh={() => runningApp.startAfresh()}
      />
      <span className="hint">{isOutdated ? 'Edited since this build.' : 'With your code, as last built.'}</span>
      <span className="spacer" />
      <CommandButton id="run" text="Build again" />
      <Button icon={Square} onPress={() => runningApp.stop()}>
        Stop
      </Button>
    </div>
  );
}

/**
 * The app with the user's code. It has an origin of its own, and does not know the host's token. The panel is hidden
 * and not removed in other workspaces, so that the app is as it was after a look at the code.
 */
export function RunPanel({ isShown }: { isShown: boolean }) {
  const { runningApp } = useStudio();
  const attach = useCallback((frame: HTMLIFrameElement | null) => runningApp.attach(frame), [runningApp]);
  const [build, starts, status, storedAtStart] = useStore(
    runningApp.store,
    useShallow((state) => [state.build, state.starts, state.status, state.storedAtStart] as const),
  );
  if (!build) return null;
  return (
    <section className="preview wide" aria-label="Running app" hidden={!isShown}>
      <div className="panel">
        <RunTools project={build.project} />
        <Group orientation="vertical">
          <Panel id="app" minSize={120} className="fill">
            <iframe
              key={starts}
              ref={attach}
              className="running-app"
              title="Your app"
              src={build.address}
              name={encodeURIComponent(storedAtStart)}
              sandbox="allow-scripts allow-same-origin"
              referrerPolicy="no-referrer"
            />
          </Panel>
          <Separator className="divider" aria-label="Height of the console" />
          <Panel id="console" defaultSize={200} minSize={42} className="fill">
            <ConsolePanel />
          </Panel>
        </Group>
      </div>
      <div className="panel details">
        <div className="panel-head">
          <h2>Values</h2>
        </div>
        <div className="scroll" tabIndex={0} role="group" aria-label="Values">
          {isShown && status === 'running' && <Values app={runningApp} project={build.project} />}
          {status === 'failed' && <Empty title="The app could not start">The console says why.</Empty>}
        </div>
      </div>
    </section>
  );
}
