import { ChevronDown } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useStore } from 'zustand';
import { slotOfPath } from '../../schema/format/project';
import { Viewport } from '../viewport/viewport';
import { CanvasErrorBanner } from '../viewport/canvas-error-banner';
import { cameraOf } from '../canvas/design-canvas';
import { CommandButton } from '../commands/command-button';
import { menuOf } from '../commands/commands';
import { DesignStrip } from '../panels/design-strip';
import { DraftBanner } from '../panels/draft-banner';
import { Inspector } from '../panels/inspector';
import { Layers } from '../panels/layers';
import { LanguageAndTheme } from '../panels/language-and-theme';
import { Palette } from '../panels/palette';
import { PreviewPanel } from '../preview/preview-panel';
import { editsOverrides, isRecordingIn } from '../editor/edit-routing';
import { StateBar } from '../panels/states/state-bar';
import { ValuesPanel } from '../preview/canvas-values-panel';
import { TimelinePanel } from '../panels/timelines/timeline-panel';
import { useEditorState, useStudio } from '../studio/context';
import { Button } from '../ui/button';
import { useIsNarrowerThan } from '../ui/hooks';
import { ErrorBoundary, Loading } from '../ui/layout';
import { DropMenu } from '../ui/menu';

const JsonDock = lazy(() => import('../code/json-dock'));

const LEAST_FOR_ALL_PANELS = 1140;
const GRID_SIZES = [2, 4, 5, 8, 10, 16];

function CanvasTools() {
  const studio = useStudio();
  const { editor, canvas } = studio;
  const zoom = useStore(canvas.store, (state) => cameraOf(state).zoom);
  const [language, theme] = useEditorState((state) => [state.language, state.theme] as const);
  const sections = () => [
    ...menuOf(studio, ['zoomIn', 'zoomOut', 'actualSize', 'fit', 'fitSelection'], ['grid', 'guides']),
    [
      {
        label: 'Grid size',
        submenu: [
          GRID_SIZES.map((grid) => ({
            label: `${grid} px`,
            isChecked: grid === editor.state.grid,
            run: () => editor.set({ grid }),
          })),
        ],
      },
    ],
  ];
  return (
    <div className="panel-head tools" role="toolbar" aria-label="Canvas tools">
      <LanguageAndTheme language={language} theme={theme} onChange={(change) => editor.set(change)} />
      <DropMenu label="Zoom" sections={sections}>
        <Button look="quiet" aria-label={`Zoom: ${Math.round(zoom * 100)}%`}>
          {Math.round(zoom * 100)}%
          <ChevronDown />
        </Button>
      </DropMenu>
      <span className="roomy">
        <CommandButton id="grid" />
        <CommandButton id="guides" />
      </span>
      <span className="spacer" />
      <span className="collapsing">
        <CommandButton id="dockJson" text="JSON" />
        <CommandButton id="dockPreview" text="Preview" />
      </span>
    </div>
  );
}

function CanvasRow() {
  const showsValues = useEditorState((state) => state.showsValues);
  const target = useEditorState((state) => {
    if (!editsOverrides(state)) return undefined;
    return isRecordingIn(state) ? 'key' : 'state';
  });
  return (
    <div className="canvas-row">
      <div className="canvas-frame" data-target={target}>
        <ErrorBoundary>
          <Viewport />
        </ErrorBoundary>
      </div>
      <ErrorBoundary>{showsValues && <ValuesPanel />}</ErrorBoundary>
    </div>
  );
}

export function DesignWorkspace() {
  const [dock, file] = useEditorState((state) => [state.dock, slotOfPath(state.designPath).file] as const);
  const showsTimelines = useEditorState((state) => state.showsTimelines);
  // A narrow window has no room for four columns, so there the side view takes the place of the first.
  const showsLeft = !useIsNarrowerThan(LEAST_FOR_ALL_PANELS) || dock === 'none';
  return (
    <Group>
      {showsLeft && (
        <>
          <Panel id="left" defaultSize={236} minSize={180} maxSize={420} groupResizeBehavior="preserve-pixel-size">
            <Group orientation="vertical">
              <Panel id="palette" defaultSize="52%" minSize={90} className="fill">
                <Palette />
              </Panel>
              <Separator className="divider" aria-label="Height of the layers" />
              <Panel id="layers" minSize={90} className="fill">
                <ErrorBoundary>
                  <Layers />
                </ErrorBoundary>
              </Panel>
            </Group>
          </Panel>
          <Separator className="divider" aria-label="Width of the left panels" />
        </>
      )}
      <Panel id="middle" minSize={320} className="fill">
        <Group>
          <Panel id="canvas" minSize={240} className="fill">
            <section className="panel stage" aria-label="Design">
              <CanvasTools />
              <StateBar />
              {dock !== 'json' && <DraftBanner file={file} />}
              <CanvasErrorBanner />
              <Group orientation="vertical" className="canvas-and-timelines">
                <Panel id="design" minSize={120} className="fill">
                  <CanvasRow />
                </Panel>
                {showsTimelines && (
                  <>
                    <Separator className="divider" aria-label="Height of the timelines" />
                    <Panel id="timelines" defaultSize={190} minSize={110} className="fill">
                      <ErrorBoundary>
                        <TimelinePanel />
                      </ErrorBoundary>
                    </Panel>
                  </>
                )}
              </Group>
              <DesignStrip />
            </section>
          </Panel>
          {dock !== 'none' && (
            <>
              <Separator className="divider" aria-label="Width of the side view" />
              <Panel id="dock" defaultSize="45%" minSize={240} className="fill">
                <ErrorBoundary key={dock}>
                  <Suspense fallback={<Loading what="the code editor" />}>
                    {dock === 'json' ? <JsonDock file={file} /> : <PreviewPanel />}
                  </Suspense>
                </ErrorBoundary>
              </Panel>
            </>
          )}
        </Group>
      </Panel>
      <Separator className="divider" aria-label="Width of the inspector" />
      <Panel
        id="inspector"
        defaultSize={304}
        minSize={260}
        maxSize={520}
        groupResizeBehavior="preserve-pixel-size"
        className="fill"
      >
        <Inspector />
      </Panel>
    </Group>
  );
}
