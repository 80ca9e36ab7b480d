import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import type { Workspace } from '../editor/state';
import { isDirty } from '../editor/unsaved';
import { ProblemsPanel } from '../panels/problems';
import { PreviewPanel } from '../preview/preview-panel';
import { RunPanel } from '../preview/run-panel';
import { TextsWorkspace } from '../texts/texts-workspace';
import { ErrorBoundary, Loading } from '../ui/layout';
import { AssetsWorkspace } from '../workspaces/assets';
import { DesignWorkspace } from '../workspaces/design';
import { MapWorkspace } from '../workspaces/map';
import { SettingsWorkspace } from '../workspaces/settings';
import { StylesWorkspace } from '../workspaces/styles';
import { VariablesWorkspace } from '../workspaces/variables';
import { StatusBar, TopBar } from './bars';
import { StudioContext, useEditorState, useStudio } from '../studio/context';
import type { Studio } from '../studio/studio';

const CodeWorkspace = lazy(() => import('../code/code-workspace'));

const WORKSPACES: Readonly<Record<Workspace, ReactNode>> = {
  design: <DesignWorkspace />,
  texts: <TextsWorkspace />,
  variables: <VariablesWorkspace />,
  styles: <StylesWorkspace />,
  assets: <AssetsWorkspace />,
  map: <MapWorkspace />,
  preview: <PreviewPanel isWide />,
  code: <CodeWorkspace />,
  settings: <SettingsWorkspace />,
};

function Title() {
  const title = useEditorState((state) => `${isDirty(state) ? '• ' : ''}${state.project.settings.name} – Panelwright`);
  useEffect(() => void (document.title = title), [title]);
  return null;
}

/** The first stop of Tab, which is seen only while it has the focus. */
function SkipToCanvas() {
  const { canvas } = useStudio();
  const isOnDesign = useEditorState(({ workspace }) => workspace === 'design');
  return (
    isOnDesign && (
      <button className="skip-link" onClick={() => canvas.element?.focus()}>
        Skip to the canvas
      </button>
    )
  );
}

function Workspaces() {
  const [workspace, showsProblems] = useEditorState((state) => [state.workspace, state.showsProblems] as const);
  const isRunning = useStore(useStudio().runningApp.store, ({ build }) => build !== undefined);
  const showsRun = isRunning && workspace === 'preview';
  return (
    <Group orientation="vertical">
      <Panel id="workspace" minSize={200} className="fill">
        <ErrorBoundary key={workspace}>
          <Suspense fallback={<Loading what="the code editor" />}>{!showsRun && WORKSPACES[workspace]}</Suspense>
        </ErrorBoundary>
        <ErrorBoundary>
          <RunPanel isShown={showsRun} />
        </ErrorBoundary>
      </Panel>
      {showsProblems && (
        <>
          <Separator className="divider" aria-label="Height of the problems" />
          <Panel id="problems" defaultSize={180} minSize={90} className="fill">
            <ProblemsPanel />
          </Panel>
        </>
      )}
    </Group>
  );
}

export function StudioWindow({ studio }: { studio: Studio }) {
  return (
    <StudioContext value={studio}>
      <Title />
      <div className="window">
        <SkipToCanvas />
        <TopBar />
        <main>
          <Workspaces />
        </main>
        <StatusBar />
      </div>
    </StudioContext>
  );
}
