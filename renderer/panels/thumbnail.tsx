import { type RefObject, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { type Board, contentOf, sizeOf } from '../../schema/edits/board';
import { useEditor, useEditorState, useStudio } from '../studio/context';
import { useIsInView } from '../ui/hooks';

const PAUSE_MS = 300;

/** Has the worker draw a board into an image, and again whenever it may have changed. */
function Drawing({
  board: [part, name],
  width,
  into,
}: {
  board: Board;
  width: number;
  into: RefObject<HTMLImageElement | null>;
}) {
  const { backstage } = useStudio();
  const [language, theme] = useEditorState((state) => [state.language, state.theme] as const);
  const inputs = useEditorState(({ restingProject: project }) => ({
    ...project,
    screens: contentOf(project, [part, name]),
  }));
  useEffect(() => {
    const [waiting, image] = [new AbortController(), into.current];
    const draw = async () => {
      const request = { board: [part, name] as const, language, theme, width: width * Math.max(devicePixelRatio, 2) };
      const picture = await backstage.run('picture', request, waiting.signal);
      if (picture) image?.setAttribute('src', URL.createObjectURL(picture));
    };
    // The canvas itself says why a board cannot be drawn.
    const timer = setTimeout(() => void draw().catch(() => undefined), image?.src ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      waiting.abort();
    };
  }, [backstage, part, name, language, theme, inputs, width, into]);
  return null;
}

/** A board's first frame, kept up to date while it is in view. It is as large as fits `width` and `height`. */
export function Thumbnail({ board, width, height }: { board: Board; width: number; height: number }) {
  const image = useRef<HTMLImageElement>(null);
  const isInView = useIsInView(image);
  const display = useStore(useEditor().store, ({ restingProject }) => sizeOf(restingProject, board));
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
      {isInView && <Drawing board={board} width={size.width} into={image} />}
    </>
  );
}
