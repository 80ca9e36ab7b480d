import { type RefObject, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { contentOf, sizeOf } from '../../schema/edits/design';
import type { DesignPath } from '../../schema/format/screen';
import { useEditor, useEditorState, useStudio } from '../studio/context';
import { useIsInView } from '../ui/hooks';

const PAUSE_MS = 300;

/** Has the worker draw a design into an image, and again whenever it may have changed. */
function Drawing({
  designPath: [part, name],
  width,
  into,
}: {
  designPath: DesignPath;
  width: number;
  into: RefObject<HTMLImageElement | null>;
}) {
  const { jobs } = useStudio();
  const [language, theme] = useEditorState((state) => [state.language, state.theme] as const);
  const inputs = useEditorState(({ committedProject: project }) => ({
    ...project,
    screens: contentOf(project, part === 'layers' ? ['screens', project.settings.startScreen] : [part, name]),
  }));
  useEffect(() => {
    const waiting = new AbortController();
    const image = into.current;
    const draw = async () => {
      const request = {
        designPath: [part, name] as const,
        language,
        theme,
        width: width * Math.max(devicePixelRatio, 2),
      };
      const picture = await jobs.run('picture', request, waiting.signal);
      if (picture) image?.setAttribute('src', URL.createObjectURL(picture));
    };
    // The canvas itself says why a design cannot be drawn.
    const timer = setTimeout(() => void draw().catch(() => undefined), image?.src ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      waiting.abort();
    };
  }, [jobs, part, name, language, theme, inputs, width, into]);
  return null;
}

/** A design's first frame, kept up to date while it is in view. It is as large as fits `width` and `height`. */
export function Thumbnail({ designPath, width, height }: { designPath: DesignPath; width: number; height: number }) {
  const image = useRef<HTMLImageElement>(null);
  const isInView = useIsInView(image);
  const display = useStore(useEditor().store, ({ committedProject }) => sizeOf(committedProject, designPath));
  const scale = Math.min(width / display.width, height / display.height, 1);
  const size = { width: Math.round(display.width * scale), height: Math.round(display.height * scale) };
  // Not a canvas: each of those is a layer, which the browser goes through for every frame of a drag.
  return (
    <>
      <img
        ref={image}
        className="thumbnail"
        alt=""
        draggable={false}
        style={size}
        onLoad={({ currentTarget }) => URL.revokeObjectURL(currentTarget.src)}
      />
      {isInView && <Drawing designPath={designPath} width={size.width} into={image} />}
    </>
  );
}
