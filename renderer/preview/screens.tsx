import { type ReactNode, useRef } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Size } from '../../runtime/graphics/rect';
import { own } from '../../schema/fields/objects';
import { DesignLayout } from '../editor/design-layout';
import { overflowingIn } from '../editor/state';
import { type LivePreview, widgetsOf } from '../engine/live-preview';
import { Outline } from '../panels/outline';
import { useEditorState, useProject, useStudio } from '../studio/context';
import { useSize } from '../ui/hooks';
import { ElementHost } from '../ui/layout';
import { Device, roomForDevice } from './device';

const GAP = 24;
const CAPTION = 24;

/** The largest scale at which `count` screens fit, in whole steps above life size. */
function scaleFor(count: number, screen: Size, room: Size): number {
  const scales = Array.from({ length: count }, (_, at) => {
    const across = at + 1;
    const down = Math.ceil(count / (at + 1));
    return Math.min(
      (room.width - GAP * (across + 1)) / across / screen.width,
      (room.height - GAP * (down + 1) - (count > 1 ? CAPTION * down : 0)) / down / screen.height,
    );
  });
  const best = Math.max(...scales, count > 1 ? 0.4 : 0.1);
  return best < 1 ? best : Math.min(Math.floor(best), 4);
}

function DirtyRectangles({ size }: { size: Size }) {
  const dirty = useStore(useStudio().simulator.store, (state) => state.dirty);
  return dirty.map((rect, index) => <Outline key={index} rect={rect} size={size} className="dirty" />);
}

function Shown({
  view,
  language,
  scale,
  children,
}: {
  view: LivePreview;
  language: string;
  scale: number;
  children?: ReactNode;
}) {
  const { screens, settings } = useProject();
  const screen = useStore(useStudio().simulator.store, (state) => state.screen);
  const overflowing = useEditorState((state) => overflowingIn(state, ['screens', screen], language));
  const { width, height } = view.size ?? settings.display;
  const layout = new DesignLayout(own(screens, screen), { width, height }, widgetsOf(view.app));
  return (
    <div
      className="outlined"
      style={{ width: width * scale, height: height * scale, imageRendering: scale >= 1 ? 'pixelated' : 'auto' }}
    >
      <ElementHost element={view.canvas} className="live-screen" />
      {overflowing.map(
        (name) =>
          layout.places.has(name) &&
          layout.isShown(name) && (
            <Outline key={name} rect={layout.rectOf(name)} size={layout.size} className="overflow" />
          ),
      )}
      {children}
    </div>
  );
}

export function PreviewScreens() {
  const { simulator } = useStudio();
  const holder = useRef<HTMLDivElement>(null);
  const room = useSize(holder);
  const { settings } = useProject();
  const [language, mirrors, showsDirty, wantsDevice] = useStore(
    simulator.store,
    useShallow((state) => [state.language, state.mirrors, state.showsDirty, state.showsDevice, state.screen] as const),
  );
  const size = simulator.view.size ?? settings.display;
  const showsDevice = wantsDevice && mirrors.size === 0;
  const scale = scaleFor(mirrors.size + 1, showsDevice ? roomForDevice(settings, size) : size, room);
  const main = (
    <Shown view={simulator.view} language={language} scale={scale}>
      {showsDirty && <DirtyRectangles size={size} />}
    </Shown>
  );
  return (
    <div ref={holder} className="preview-screens">
      {mirrors.size === 0 && (showsDevice ? <Device scale={scale}>{main}</Device> : main)}
      {mirrors.size > 0 &&
        [...new Set([...settings.languages.map(({ id }) => id), language])].map((id) => {
          const mirror = mirrors.get(id);
          return (
            <figure key={id}>
              {mirror ? <Shown view={mirror} language={id} scale={scale} /> : id === language && main}
              <figcaption>{id === language ? `${id} · takes input` : id}</figcaption>
            </figure>
          );
        })}
    </div>
  );
}
